/** From an importer and a specifier to a module. */
import { extname, isAbsolute } from "node:path";
import { coded } from "../failure.ts";
import { givenModule, HOST_COPY, LENT, type Miss, type Module, type Syntax } from "../module.ts";
import { outsideModule } from "../outside.ts";
import { builtin } from "../own.ts";
import type { Endings } from "../resolve/files.ts";
import { forgetDisk, locate, notFound, type Target } from "../resolve/index.ts";
import type { Request } from "../syntax/model.ts";

const CODE = /^(?:\.[cm]?[jt]s|\.[jt]sx|)$/;

/** Whether `import` takes a file for JavaScript or TypeScript. */
export const isCode = (file: string): boolean => CODE.test(extname(file));

export function targetOf(request: Miss, { realm }: Module, endings?: Endings): Target {
  const search = { lent: realm.lent, endings };
  const target = locate(request, search);
  if (target) return target;
  if (request.specifier === "mortise") return { file: HOST_COPY, suffix: "", lent: realm.mortise };
  // The plugin may have written the file a moment ago.
  forgetDisk();
  const late = locate(request, search);
  if (late) return late;
  throw notFound(request);
}

export function lookUp(
  importer: Module,
  specifier: string,
  syntax: Syntax,
  how: { from?: string; endings?: Endings } = {},
): Module {
  const { from = importer.file, endings } = how;
  const { realm } = importer;
  let target: Target;
  try {
    target = targetOf({ from, specifier, syntax }, importer, endings);
  } catch (error) {
    const isSame = (miss: Miss): boolean => miss.specifier === specifier && miss.from === from;
    if (!importer.misses.some(isSame)) importer.misses.push({ from, specifier, syntax });
    throw error;
  }
  const { file, suffix, lent } = target;
  if (lent) return givenModule(realm, file === HOST_COPY ? HOST_COPY : LENT, lent);
  // It differs from importer to importer.
  if (file === "node:module") return givenModule(realm, file, builtin("node:module"));
  // `require` runs a file of any other kind as JavaScript. To `import` it is Node's to load, or to refuse.
  const isOurs =
    isAbsolute(file) && specifier !== "mortise" && (syntax === "require" || isCode(file) || file.endsWith(".json"));
  const own = isOurs ? realm.obtain(file, suffix, importer.copy) : undefined;
  if (own !== undefined) importer.imports.add(own);
  return own ?? outsideModule(file, suffix, realm);
}

/**
 * JSON needs no attribute. Any other, such as `type: "text"`, is refused, as the file would else be run. For an unknown
 * key, the language has a statement throw another kind of error than `import()`.
 */
export function checkAttributes(
  { file, given }: Module,
  attributes: Request["attributes"],
  UnknownKey: ErrorConstructor,
): void {
  for (const [key, value] of attributes) {
    if (key !== "type" || value !== "json") {
      const message = `Import attribute "${key}" with value "${value}" is not supported`;
      throw coded("ERR_IMPORT_ATTRIBUTE_UNSUPPORTED", message, key === "type" ? TypeError : UnknownKey);
    }
    if (!given && !file.endsWith(".json") && !file.startsWith("data:application/json")) {
      throw coded("ERR_IMPORT_ATTRIBUTE_TYPE_INCOMPATIBLE", `Module "${file}" is not of type "json"`, TypeError);
    }
  }
}

/** The attributes in the second argument of `import()`. */
export function attributesIn(options: unknown): [string, string][] {
  if (options === undefined) return [];
  if (Object(options) !== options) throw new TypeError("The second argument of import() must be an object");
  const given = (options as { with?: unknown }).with;
  if (given === undefined) return [];
  if (Object(given) !== given) throw new TypeError("The 'with' option must be an object");
  const attributes = Object.entries(given as object);
  if (attributes.some(([, value]) => typeof value !== "string"))
    throw new TypeError("Import attribute values must be strings");
  return attributes as [string, string][];
}
