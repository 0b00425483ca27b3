/** All that depends on oxc-transform. Its module transform is deprecated, so the version is pinned. */
import { extname } from "node:path";
import type { TsconfigCompilerOptions } from "oxc-resolver";
import { type HelperMode, moduleRunnerTransformSync, type OxcError, transformSync } from "oxc-transform";
import { placed } from "../failure.ts";
import type { Source } from "../source.ts";
import { flatten, layOut } from "./layout.ts";
import { lex } from "./lex.ts";

/** One `import` or `export … from` statement. */
export interface Request {
  readonly specifier: string;
  readonly names: readonly string[];
  /** It is an `export *`. */
  star: boolean;
}

export interface Lowered {
  readonly requests: readonly Request[];
  /** One line, which hands `DECLARE` a getter for each export and a setter for each request. */
  readonly head: string;
  /** Line for line as in the source. */
  readonly body: string;
}

export const DECLARE = "__mortise_declare__";
export const IMPORT = "__vite_ssr_dynamic_import__";
export const META = "__vite_ssr_import_meta__";
export const HELPERS = "babelHelpers";
/** The name that an anonymous default export is left with. Its declaration is as long as `export default`. */
export const DEFAULT = "$dflt$";
const OXC_DEFAULT = "__vite_ssr_export_default__";

/** For these targets TypeScript assigns class fields, and leaves out those with no value. */
const OLD_TARGET = /^es(?:[356]|201\d|202[01])$/i;
/** Assigning moves a field off its line. Only setters, decorators and parameter properties can tell that it is done. */
const SEES_ASSIGNMENT = /\bextends\b|(?<![\w"'`/]|\* )@[\w$(]|[(,]\s*(?:public|private|protected|readonly)\s/;
/** oxc only warns of this, and then gives code that does something else. */
const MISTRANSLATED = /^Namespaces exporting non-const/;
const TEXT = String.raw`"(?:[^"\\]|\\.)*"`;
const HOISTED = new RegExp(
  String.raw`\s*(?:${TEXT};` +
    String.raw`|Object\.defineProperty\(__vite_ssr_exports__, (?<name>${TEXT}), \{[^{]*\{\s*return (?<value>(?:${TEXT}|[^;"])+);\s*\}\s*\}\);` +
    String.raw`|(?:const (?<local>\w+) = )?await __vite_ssr_import__\(\s*(?<specifier>${TEXT})(?<names>(?:${TEXT}|[^;"])*);` +
    String.raw`|__vite_ssr_exportAll__\((?<star>\w+)\);)`,
  "gy",
);
const DEFAULT_DECLARATION = new RegExp(String.raw`const ${OXC_DEFAULT} = (?:((?:async )?function\*?) ?(?=\())?`);

/** JavaScript for TypeScript, line for line. */
export function stripTypes(source: Source, configured: TsconfigCompilerOptions): string {
  const text = withoutHashbang(source.text);
  const assigns = !(configured.useDefineForClassFields ?? !OLD_TARGET.test(configured.target ?? ""));
  const { code, map, errors } = transformSync(source.file, text, {
    sourcemap: true,
    sourceType: /\.m/.test(extname(source.file)) ? "module" : "unambiguous",
    target: "node20.19",
    ...(assigns && {
      assumptions: { setPublicClassFields: SEES_ASSIGNMENT.test(text) },
      typescript: { removeClassFieldsWithoutInitializer: true },
    }),
    helpers: { mode: "External" as HelperMode },
    decorator: { legacy: configured.experimentalDecorators, emitDecoratorMetadata: configured.emitDecoratorMetadata },
    jsx:
      configured.jsx === "react"
        ? { runtime: "classic", pragma: configured.jsxFactory, pragmaFrag: configured.jsxFragmentFactory }
        : { importSource: configured.jsxImportSource },
  });
  check(errors, source, text);
  return layOut(flatten(code, map?.mappings ?? ""));
}

/** Turns an ES module into the parts of a function. */
export function lowerModule(source: Source, javascript: string): Lowered {
  const input = splitMixedImports(withoutHashbang(javascript));
  const { code, map, errors } = moduleRunnerTransformSync("module.mjs", input, { sourcemap: true });
  check(errors, source, input);
  const { text, marks } = flatten(code, map?.mappings ?? "");
  const requests = new Map<string, Request>();
  const getters: string[] = [];
  let end = 0;
  for (const { 0: statement, groups = {} } of text.matchAll(HOISTED)) {
    const { name, value, local = `__mortise_import_${requests.size}__`, specifier, names = "", star = "" } = groups;
    end += statement.length;
    if (name !== undefined) getters.push(`[${name}, () => ${value === OXC_DEFAULT ? DEFAULT : value}]`);
    if (specifier !== undefined) {
      const imported = Array.from(names.matchAll(new RegExp(TEXT, "g")), ([literal]) => unquote(literal));
      requests.set(local, { specifier: unquote(specifier), names: imported, star: false });
    }
    const starred = requests.get(star);
    if (starred) starred.star = true;
  }
  const locals = [...requests.keys()];
  const setters = locals.map((local) => `(namespace) => ${local} = namespace`);
  // oxc makes an expression of `export default function () {}`, which a cycle needs hoisted.
  const isDeclared = /\bexport\s+default\s+(?:async\s+)?function[\s*]*\(/.test(input);
  const renamed = text.replace(DEFAULT_DECLARATION, (whole, keyword: string = "") =>
    (isDeclared && keyword ? `${keyword} ${DEFAULT}` : `const ${DEFAULT} = ${keyword}`).padEnd(whole.length),
  );
  return {
    requests: [...requests.values()],
    head: `${locals.map((local) => `var ${local};`).join("")} ${DECLARE}([${getters.join()}], [${setters.join()}]);`,
    body: layOut({ text: renamed, marks }, end),
  };
}

/** oxc loses the first binding of `import a, * as b`. */
function splitMixedImports(code: string): string {
  if (!/,\s*\*\s*as\b/.test(code)) return code;
  for (const { type, importStart, importEnd, start } of (lex(code)?.[0] ?? []).toReversed()) {
    const [mixed, first] = /^(import\s+[^\s,{]+\s*),(?=\s*\*)/.exec(code.slice(importStart, start)) ?? [];
    if (type !== "static" || mixed === undefined) continue;
    const from = code.slice(start - 1, importEnd).replace(/[\r\n]/g, "");
    code = `${code.slice(0, importStart)}${first} from ${from}; import ${code.slice(importStart + mixed.length)}`;
  }
  return code;
}

export function withoutHashbang(text: string): string {
  return text.startsWith("#!") ? `//${text.slice(2)}` : text;
}

function unquote(literal: string): string {
  const asJson = literal.replace(/\\(?:x(..)|.)/g, (escape, hex?: string) => (hex ? `\\u00${hex}` : escape));
  return JSON.parse(asJson.replaceAll("\t", "\\t")) as string;
}

function check(errors: readonly OxcError[], { file }: Source, text: string): void {
  const error = errors.find(({ severity, message }) => (severity as string) === "Error" || MISTRANSLATED.test(message));
  if (error === undefined) return;
  // oxc counts bytes. Of two labels, such as a declaration and its repeat, the later is the fault.
  const bytes = Math.max(0, ...error.labels.map(({ start }) => start));
  throw placed(new SyntaxError(error.message), { file, text }, Buffer.from(text).toString("utf8", 0, bytes).length);
}
