import { isBuiltin } from "node:module";
import { basename, dirname, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { ResolverFactory } from "oxc-resolver";
import { packageNameOf, placed } from "../failure.ts";
import type { Miss, Syntax } from "../module.ts";
import { isFile, readSource, type Source } from "../source.ts";
import { pathAndParents, realPath } from "../territory.ts";

export interface Target {
  /** A real path, or else a URL such as `node:fs`. */
  readonly file: string;
  readonly suffix: string;
}

export interface Scope {
  readonly manifest?: Source;
  readonly type?: unknown;
}

const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(" ");
const conditions = Array.from(flags.matchAll(/(?:^|\s)(?:--conditions|-C)[= ](\S+)/g), ([, name = ""]) => name);

const optionsFor = (syntax: Syntax): ConstructorParameters<typeof ResolverFactory>[0] & object => ({
  conditionNames: ["node", "node-addons", "module-sync", syntax, ...conditions],
  extensions: [".js", ".json", ".node", ".ts", ".tsx", ".mjs", ".mts", ".cjs", ".cts", ".jsx"],
  extensionAlias: { ".js": [".js", ".ts", ".tsx"], ".mjs": [".mjs", ".mts"], ".cjs": [".cjs", ".cts"] },
  nodePath: syntax === "require",
  builtinModules: true,
});
const forImport = new ResolverFactory(optionsFor("import"));
const resolvers = { import: forImport, require: forImport.cloneWithOptions(optionsFor("require")) };
const scopes = new Map<string, Scope>();

/** Drops all that was learnt about files and folders. */
export function forgetDisk(): void {
  forImport.clearCache();
  scopes.clear();
}

/** Node's resolution, widened to TypeScript's. Gives the resolver's complaint where there is no target. */
export function locate({ from, specifier, syntax }: Miss): Target | string {
  if (isBuiltin(specifier)) return { file: specifier.replace(/^(?:node:)?/, "node:"), suffix: "" };
  let dir = dirname(from);
  let request = specifier;
  let suffix = "";
  if (syntax === "import" && /^(?:\.{0,2}\/|file:)/.test(specifier)) {
    if (/^file:|[%?#]/.test(specifier)) {
      const url = new URL(specifier, pathToFileURL(from));
      suffix = url.search + url.hash;
      request = fileURLToPath(url);
    }
  } else if (syntax === "import" && URL.canParse(specifier)) {
    return { file: specifier, suffix };
  }
  if (/[?#]/.test(request) && packageNameOf(request) === undefined && !request.startsWith("#")) {
    // The resolver would take these characters of a path for a query or a fragment.
    const path = resolve(dir, request);
    if (isFile(path)) return { file: realPath(path), suffix };
    [dir, request] = [dirname(path), `./${basename(path)}`];
  }
  const { path, builtin, error = "" } = resolvers[syntax].sync(dir, request);
  const file = builtin?.resolved ?? path;
  return file === undefined ? error : { file, suffix };
}

/** The error that Node gives, since plugins test its `code`. */
export function notFound({ from, specifier, syntax }: Miss, complaint: string): Error {
  const fail = (code: string, message: string): Error => Object.assign(new Error(message), { code });
  if (/is not exported|is not defined by/.test(complaint)) return fail("ERR_PACKAGE_PATH_NOT_EXPORTED", complaint);
  if (specifier.startsWith("#") && /not defined/.test(complaint))
    return fail("ERR_PACKAGE_IMPORT_NOT_DEFINED", complaint);
  if (complaint.startsWith("JSON")) return fail("ERR_INVALID_PACKAGE_CONFIG", complaint);
  if (syntax === "require")
    return fail("MODULE_NOT_FOUND", `Cannot find module '${specifier}'\nRequire stack:\n- ${from}`);
  const kind = packageNameOf(specifier) === specifier ? "package" : "module";
  return fail("ERR_MODULE_NOT_FOUND", `Cannot find ${kind} '${specifier}' imported from ${from}`);
}

/** The package that a file belongs to. */
export function scopeOf(file: string): Scope {
  const dir = dirname(file);
  const scope = scopes.get(dir) ?? readScope(dir);
  scopes.set(dir, scope);
  return scope;
}

function readScope(start: string): Scope {
  for (const dir of pathAndParents(start)) {
    if (basename(dir) === "node_modules") break;
    const path = join(dir, "package.json");
    const manifest = isFile(path) ? readSource(path) : undefined;
    if (manifest === undefined) continue;
    try {
      return { manifest, type: (JSON.parse(manifest.text) as Scope | null)?.type };
    } catch (error) {
      throw placed(error as Error, manifest, -1);
    }
  }
  return {};
}
