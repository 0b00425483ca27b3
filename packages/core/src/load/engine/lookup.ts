/** From an importer and a specifier to a module, and from a module to its code. */
import { isAbsolute } from "node:path";
import { placed } from "../failure.ts";
import { createModule, type Miss, type Module, type Syntax } from "../module.ts";
import { outsideModule } from "../outside.ts";
import { requireSource, type Source } from "../source.ts";
import { type Code, compile } from "./compile.ts";
import { forgetDisk, locate, notFound, type Target } from "./resolve.ts";
import { scopeOf } from "./scope.ts";
import { tsconfigFor } from "./tsconfig.ts";

/** Stands for the host's copy of this package where a file name would. */
export const HOST_COPY = "mortise:host";

export function targetOf(request: Miss, importer?: Module): Target {
  let target = locate(request);
  if (typeof target === "string" && request.specifier === "mortise") return { file: HOST_COPY, suffix: "" };
  if (typeof target === "string") {
    // The plugin may have written the file a moment ago.
    forgetDisk();
    target = locate(request);
  }
  if (typeof target !== "string") return target;
  const isSame = ({ specifier, from }: Miss): boolean => specifier === request.specifier && from === request.from;
  if (importer && !importer.misses.some(isSame)) importer.misses.push(request);
  throw notFound(request, target);
}

export function lookUp(importer: Module, specifier: string, syntax: Syntax, from = importer.file): Module {
  const { file, suffix, tsconfig } = targetOf({ from, specifier, syntax }, importer);
  const { realm } = importer;
  if (tsconfig) importer.tsconfig = tsconfig;
  // These two differ from importer to importer.
  if (file === HOST_COPY || file === "node:module") return createModule(realm, file, suffix, true);
  const own = isAbsolute(file) && specifier !== "mortise" ? realm.obtain(file, suffix) : undefined;
  if (own !== undefined) importer.imports.add(own);
  return own ?? outsideModule(file, suffix, realm.mortise);
}

/** Reads the file as it is now. Only for a module that has not begun to run. */
export function codeOf(module: Module): Code {
  let source: Source;
  try {
    source = module.source = requireSource(module.file);
  } catch (error) {
    throw placed(error as Error, { file: module.file, text: "" }, -1);
  }
  const { manifest, type } = scopeOf(module.file);
  // The application's own package.json is not the plugin's to follow.
  if (manifest && module.realm.owns(manifest.file)) module.manifest = manifest;
  const tsconfig = tsconfigFor(source);
  if (tsconfig) module.tsconfig = tsconfig.source;
  return compile(source, type, tsconfig?.options);
}
