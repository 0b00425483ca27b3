/** Node's resolution, and where that finds nothing, TypeScript's. It remembers nothing that `forgetDisk` does not drop. */
import { isBuiltin } from "node:module";
import { dirname, join, resolve, sep } from "node:path";
import { child } from "../../discover/site.ts";
import { coded, packageNameOf } from "../failure.ts";
import { isPath, type Lent } from "../lent.ts";
import type { Miss } from "../module.ts";
import { isTypeScript } from "../source.ts";
import { preservesSymlinks } from "../flags.ts";
import { asFile, asFolder, type Endings, forgetFolders, NODE, realFile, TYPESCRIPT } from "./files.ts";
import { findInPackage, type Found, fromUrl } from "./packages.ts";
import { forgetPackages, scopeOf } from "./scope.ts";
import { bestPattern, importedAs } from "./subpaths.ts";
import { forgetTsconfigs, tsconfigFor } from "./tsconfig.ts";

export interface Target {
  /** A real path, or else a URL such as `node:fs`. */
  readonly file: string;
  readonly suffix: string;
  /** What the application gives in its place. */
  readonly lent?: object;
}

export interface Search {
  readonly lent?: Lent | undefined;
  /** In place of TypeScript's. */
  readonly endings?: Endings;
}

const PLAIN = /^\.(?:\/[^/.][^/]*)+$/;
const packageFiles = new Map<string, Found | undefined>();

/** Drops all that was learnt about files and folders. */
export function forgetDisk(): void {
  packageFiles.clear();
  forgetFolders();
  forgetPackages();
  forgetTsconfigs();
}

/** Undefined where there is no such file. Throws, as Node does, where a package.json stands in the way. */
export function locate(request: Miss, search: Search = {}): Target | undefined {
  const { from, specifier, syntax } = request;
  const lent = search.lent?.named(specifier);
  if (lent) return { file: specifier, suffix: "", lent };
  if (isBuiltin(specifier)) return { file: specifier.replace(/^(?:node:)?/, "node:"), suffix: "" };
  if (specifier.startsWith("node:")) throw coded("ERR_UNKNOWN_BUILTIN_MODULE", `No such built-in module: ${specifier}`);
  const isRelative = isPath(specifier);
  if (syntax === "import" && (isRelative ? /[%?#]/.test(specifier) : URL.canParse(specifier))) {
    if (!isRelative && new URL(specifier).protocol !== "file:") return { file: specifier, suffix: "" };
    return locatePath(fromUrl(specifier, from), request, search);
  }
  if (isRelative) return locatePath({ path: pathFrom(from, specifier), suffix: "" }, request, search);
  try {
    const target = specifier.startsWith("#") ? locateImported(request, search) : locatePackage(request, search);
    return target ?? locateAlias(request, search);
  } catch (error) {
    const target = locateAlias(request, search);
    if (target === undefined) throw error;
    return target;
  }
}

/** Most specifiers have nothing in them to normalise, and `resolve` is slow. */
function pathFrom(from: string, specifier: string): string {
  const isPlain = sep === "/" && PLAIN.test(specifier);
  return isPlain ? child(dirname(from), specifier.slice(2)) : resolve(dirname(from), specifier);
}

function locatePath({ path, suffix }: Found, { from, specifier, syntax }: Miss, search: Search): Target | undefined {
  const { lent, endings = TYPESCRIPT } = search;
  const isFolder = /(?:^|[\\/])\.{0,2}$/.test(specifier);
  const lentAt = (file: string): Target | undefined => {
    const exports = lent?.at(file);
    return exports && { file, suffix, lent: exports };
  };
  const exact = isFolder ? undefined : (lentAt(path) ?? targetAt({ path, suffix }, search));
  if (exact) return exact;
  // What Node's `require` would find comes first, except in TypeScript, where a file comes before a folder.
  for (const tried of syntax === "require" && !isTypeScript(from) ? [NODE, endings] : [endings]) {
    const file = (isFolder ? undefined : asFile(path, tried)) ?? asFolder(path, tried);
    if (file !== undefined) return targetAt({ path: file, suffix }, search);
  }
  return lentAt(join(path, "index"));
}

function locatePackage(request: Miss, search: Search): Target | undefined {
  const key = `${request.syntax}\0${dirname(request.from)}\0${request.specifier}`;
  if (!packageFiles.has(key)) packageFiles.set(key, findInPackage(request, NODE) ?? findInPackage(request, TYPESCRIPT));
  const found = packageFiles.get(key);
  const target = found && targetAt(found, search);
  return target && preservesSymlinks && !target.lent ? { file: found.path, suffix: found.suffix } : target;
}

function locateImported({ from, specifier, syntax }: Miss, search: Search): Target | undefined {
  const scope = scopeOf(from);
  if (syntax === "require" && scope?.fields.imports == null) return undefined;
  const mapped = scope && importedAs(scope.fields.imports, specifier, scope.manifest.file, syntax);
  if (scope === undefined || mapped === undefined) {
    const message = `Package import specifier "${specifier}" is not defined${scope ? ` in ${scope.manifest.file}` : ""}`;
    throw coded("ERR_PACKAGE_IMPORT_NOT_DEFINED", message, TypeError);
  }
  const request = { from: scope.manifest.file, specifier: mapped, syntax };
  return isPath(mapped) ? locatePath(fromUrl(mapped, request.from), request, search) : locate(request, search);
}

/** By `paths` and `baseUrl` in tsconfig.json. They come last, so that they never give a second copy of a package. */
function locateAlias(request: Miss, search: Search): Target | undefined {
  const { from, specifier } = request;
  const {
    paths = {},
    pathsBase = "",
    baseUrl,
  } = (isTypeScript(from) && specifier !== "mortise" && tsconfigFor(from)) || {};
  const best = Object.hasOwn(paths, specifier)
    ? { key: specifier, star: "" }
    : bestPattern(Object.keys(paths), specifier, 0);
  const places = (best ? paths[best.key]! : []).map((path) =>
    resolve(
      pathsBase,
      path.replace("*", () => best!.star),
    ),
  );
  if (baseUrl !== undefined) places.push(resolve(baseUrl, specifier));
  for (const path of places) {
    const target = locatePath({ path, suffix: "" }, request, search);
    if (target && (search.endings || !/\.d\.[cm]?ts$/.test(target.file))) return target;
  }
  return undefined;
}

function targetAt({ path, suffix }: Found, { lent }: Search): Target | undefined {
  const file = realFile(path);
  const exports = file === undefined ? undefined : lent?.at(file);
  return file === undefined ? undefined : { file, suffix, ...(exports && { lent: exports }) };
}

/** The error that Node gives, since plugins test its `code`. */
export function notFound({ from, specifier, syntax }: Miss): Error {
  if (syntax === "require") {
    const error = coded("MODULE_NOT_FOUND", `Cannot find module '${specifier}'\nRequire stack:\n- ${from}`);
    return Object.assign(error, { requireStack: [from] });
  }
  const kind = packageNameOf(specifier) === specifier ? "package" : "module";
  return coded("ERR_MODULE_NOT_FOUND", `Cannot find ${kind} '${specifier}' imported from ${from}`);
}
