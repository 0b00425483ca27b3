import { existsSync } from "node:fs";
import { isBuiltin } from "node:module";
import { basename, dirname, extname, isAbsolute, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { type NapiResolveOptions, ResolverFactory } from "oxc-resolver";
import { lookAt } from "../../discover/site.ts";
import { packageNameOf } from "../failure.ts";
import type { Miss, Syntax } from "../module.ts";
import { isFile, isTypeScript, type Source } from "../source.ts";
import { pathAndParents, realPath } from "../territory.ts";
import { mapImport } from "./imports-field.ts";
import { forgetScopes, scopeOf } from "./scope.ts";
import { forgetTsconfigs, tsconfigIn } from "./tsconfig.ts";

export interface Target {
  /** A real path, or else a URL such as `node:fs`. */
  readonly file: string;
  readonly suffix: string;
  /** The tsconfig.json whose `paths` led to it. */
  readonly tsconfig?: Source;
}

const EXTENSIONS = [".js", ".json", ".node", ".ts", ".tsx", ".mjs", ".mts", ".cjs", ".cts", ".jsx"];
const ALIASES: Record<string, string[]> = {
  ".js": [".js", ".ts", ".tsx"],
  ".jsx": [".jsx", ".tsx"],
  ".mjs": [".mjs", ".mts"],
  ".cjs": [".cjs", ".cts"],
};

const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(" ");
const conditions = Array.from(flags.matchAll(/(?:^|\s)(?:--conditions|-C)[= ](\S+)/g), ([, name = ""]) => name);

const conditionsFor = (syntax: Syntax): string[] => ["node", "node-addons", "module-sync", syntax, ...conditions];
const optionsFor = (syntax: Syntax): NapiResolveOptions => ({
  conditionNames: conditionsFor(syntax),
  extensions: EXTENSIONS,
  extensionAlias: ALIASES,
  nodePath: syntax === "require",
  builtinModules: true,
});
const forImport = new ResolverFactory(optionsFor("import"));
const resolvers = { import: forImport, require: forImport.cloneWithOptions(optionsFor("require")) };
/** For each syntax and tsconfig.json, a resolver that knows its `paths`. */
const aliasing = new Map<string, ResolverFactory>();
const realDirs = new Map<string, string>();

/** Drops all that was learnt about files and folders. */
export function forgetDisk(): void {
  forImport.clearCache();
  realDirs.clear();
  forgetScopes();
  forgetTsconfigs();
  aliasing.clear();
}

/** Node's resolution, widened to TypeScript's. Gives the resolver's complaint where there is no target. */
export function locate({ from, specifier, syntax }: Miss): Target | string {
  if (isBuiltin(specifier)) return { file: specifier.replace(/^(?:node:)?/, "node:"), suffix: "" };
  const isPath = /^\.\.?(?:[\\/]|$)/.test(specifier) || isAbsolute(specifier);
  if (syntax === "import" && (isPath ? /[%?#]/.test(specifier) : URL.canParse(specifier))) {
    const url = new URL(specifier, pathToFileURL(from));
    if (url.protocol !== "file:") return { file: specifier, suffix: "" };
    return locatePath(fileURLToPath(url), url.search + url.hash, syntax);
  }
  if (isPath) return locatePath(resolve(dirname(from), specifier), "", syntax, /(?:^|\/)\.{0,2}$/.test(specifier));
  const target = ask(dirname(from), specifier, syntax);
  if (typeof target !== "string") return target;
  if (target.startsWith("JSONError")) return locateUnaided({ from, specifier, syntax });
  return locateAlias({ from, specifier, syntax }) ?? target;
}

/** By `paths` and `baseUrl` in tsconfig.json. They come last, so that they never give a second copy of a package. */
function locateAlias({ from, specifier, syntax }: Miss): Target | undefined {
  const tsconfig = isTypeScript(from) && specifier !== "mortise" ? tsconfigIn(dirname(from)) : undefined;
  if (!tsconfig?.options.paths && !tsconfig?.options.baseUrl) return undefined;
  const configFile = tsconfig.source.file;
  const resolver =
    aliasing.get(syntax + configFile) ?? new ResolverFactory({ ...optionsFor(syntax), tsconfig: { configFile } });
  aliasing.set(syntax + configFile, resolver);
  const { path } = resolver.sync(dirname(from), specifier);
  return path === undefined || /\.d\.[cm]?ts$/.test(path)
    ? undefined
    : { file: path, suffix: "", tsconfig: tsconfig.source };
}

/** For an importer whose package.json the resolver cannot read. */
function locateUnaided({ from, specifier, syntax }: Miss): Target | string {
  const name = packageNameOf(specifier);
  if (name === undefined) {
    const { manifest, imports } = scopeOf(from);
    const mapped = mapImport(imports, specifier, conditionsFor(syntax));
    if (manifest === undefined || mapped === undefined) return `"${specifier}" is not defined in package.json`;
    return locate({ from: manifest.file, specifier: mapped, syntax });
  }
  // A package can be found from within itself.
  const home = Array.from(pathAndParents(dirname(from)), (dir) => join(dir, "node_modules", name)).find(existsSync);
  return home === undefined ? "" : ask(home, specifier, syntax);
}

/** The resolver would read `?` and `#` in a path as in a URL, so it is asked only about folders. */
function locatePath(path: string, suffix: string, syntax: Syntax, isFolder = false): Target | string {
  for (const name of isFolder ? [] : spellingsOf(path)) {
    const file = realFile(name);
    if (file !== undefined) return { file, suffix };
  }
  const manifest = join(path, "package.json");
  if (isFile(manifest)) return ask(path, "./", syntax);
  const index = EXTENSIONS.map((end) => join(path, `index${end}`)).find(isFile);
  return index === undefined ? "" : { file: realPath(index), suffix };
}

/** The files that a path can mean, best first. */
export function spellingsOf(path: string): string[] {
  const extension = extname(path);
  const stem = path.slice(0, path.length - extension.length);
  return [...(ALIASES[extension] ?? [extension]).map((end) => stem + end), ...EXTENSIONS.map((end) => path + end)];
}

/** The real path of a regular file. Files in one folder share the walk along its links. */
function realFile(path: string): string | undefined {
  const stats = lookAt(path);
  if (!stats?.isFile()) return stats?.isSymbolicLink() && isFile(path) ? realPath(path) : undefined;
  const dir = dirname(path);
  let real = realDirs.get(dir);
  if (real === undefined) realDirs.set(dir, (real = realPath(dir)));
  return real === dir ? path : join(real, basename(path));
}

function ask(dir: string, request: string, syntax: Syntax): Target | string {
  scopeOf(join(dir, "package.json"));
  const { path, builtin, error = "" } = resolvers[syntax].sync(dir, request);
  const file = builtin?.resolved ?? path;
  return file === undefined ? error : { file, suffix: "" };
}

/** The error that Node gives, since plugins test its `code`. */
export function notFound({ from, specifier, syntax }: Miss, complaint: string): Error {
  const fail = (code: string, message = complaint): Error => Object.assign(new Error(message), { code });
  if (complaint.startsWith("JSONError")) return fail("ERR_INVALID_PACKAGE_CONFIG");
  if (/is not (?:exported|defined)/.test(complaint)) {
    return fail(specifier.startsWith("#") ? "ERR_PACKAGE_IMPORT_NOT_DEFINED" : "ERR_PACKAGE_PATH_NOT_EXPORTED");
  }
  if (syntax === "require")
    return fail("MODULE_NOT_FOUND", `Cannot find module '${specifier}'\nRequire stack:\n- ${from}`);
  const kind = packageNameOf(specifier) === specifier ? "package" : "module";
  return fail("ERR_MODULE_NOT_FOUND", `Cannot find ${kind} '${specifier}' imported from ${from}`);
}
