import { extname } from "node:path";
import { pathToFileURL } from "node:url";
import { compileFunction, constants } from "node:vm";
import type { TsconfigCompilerOptions } from "oxc-resolver";
import { faultOffset } from "../../discover/json.ts";
import { placed } from "../failure.ts";
import type { Namespace } from "../native.ts";
import { isTypeScript, type Source } from "../source.ts";
import { helpers } from "./helpers.ts";
import { lex } from "./lex.ts";
import { DECLARE, HELPERS, IMPORT, lowerModule, META, type Request, stripTypes, withoutHashbang } from "./oxc.ts";

export type Declare = (getters: [string, () => unknown][], setters: ((namespace: Namespace) => void)[]) => void;
export type DynamicImport = (specifier: unknown, options?: ImportCallOptions) => Promise<Namespace>;

export interface EsmCode {
  readonly format: "module";
  readonly requests: readonly Request[];
  /** It has a top-level await. */
  readonly async: boolean;
  /** TypeScript that a compiler would turn into CommonJS, and whose imports are so a `require`. */
  readonly hybrid: boolean;
  /** It is given `require`, `__filename` and `__dirname`. */
  readonly requires: boolean;
  /** The first step declares the bindings, and the second runs the body. */
  readonly create: (declare: Declare, load: DynamicImport, meta: object, ...commonJs: unknown[]) => () => Steps;
}

export type Steps = { next(): unknown };

export interface CommonJsCode {
  readonly format: "commonjs";
  readonly javascript: string;
  readonly run: (this: unknown, ...scope: unknown[]) => void;
}

export type Code = EsmCode | CommonJsCode;

const FILE_SCOPE = ["require", "__filename", "__dirname"];
const IMPORT_EQUALS = /\bimport\s+[\w$]+\s*=\s*require\b/;
/** What oxc leaves of imports and exports that were all types. */
const EMPTY_EXPORT = /\bexport\s*\{\s*\};\s*$/;
const EXPORTS_ASSIGNED = /(?<=^|;)([ \t]*)module\.exports =(?!=)/m;
/** As long as `import`, so that columns stay. */
const SHORT_IMPORT = "$mport";

/** Compiled functions hold no state, so one serves every evaluation of a content. */
const cache = new WeakMap<Source, { type: unknown; options: unknown; code: Code }>();

/** `type` is that of the nearest package.json. */
export function compile(source: Source, type: unknown, options: TsconfigCompilerOptions | undefined): Code {
  let entry = cache.get(source);
  if (entry === undefined || entry.type !== type || entry.options !== options) {
    cache.set(source, (entry = { type, options, code: translate(source, type, options ?? {}) }));
  }
  return entry.code;
}

function translate(source: Source, type: unknown, options: TsconfigCompilerOptions): Code {
  const extension = extname(source.file);
  if (extension === ".json") return compileJson(source);
  const declared = /^\.m[jt]s$/.test(extension) ? "module" : /^\.c[jt]s$/.test(extension) ? "commonjs" : type;
  const typed = isTypeScript(source.file);
  let javascript = typed ? stripTypes(source, options) : source.text;
  if (declared === "module" && !(typed && /^export\s*=/m.test(source.text)))
    return compileEsm(source, javascript, false);
  if (typed && /\bexports\b/.test(javascript)) javascript = withExportsAssigned(javascript);
  if (declared === "commonjs" && !typed) return compileCommonJs(source, javascript);
  const asEsm = (): Code => compileEsm(source, javascript, typed);
  if (lex(javascript)?.[3]) return asEsm();
  try {
    return compileCommonJs(source, javascript);
  } catch (error) {
    // A top-level await alone makes a module. So may syntax that the lexer gave up on.
    if (/\bawait\b|^\s*(?:import|export)\b/m.test(javascript)) return asEsm();
    throw error;
  }
}

/** TypeScript may have `import` statements and yet export as CommonJS does, by `export =` or `module.exports =`. */
function withExportsAssigned(javascript: string): string {
  const rest = javascript.replace(EMPTY_EXPORT, "");
  const [, exported, , isModule] = lex(rest) ?? [];
  if (!isModule) return /\bmodule\.exports\b|(?<![\w$.])exports\.[\w$]+ =/.test(rest) ? rest : javascript;
  if (exported?.length !== 0 || !EXPORTS_ASSIGNED.test(rest)) return javascript;
  const assigning = rest.replace(EXPORTS_ASSIGNED, (_, indent: string) => `${indent}var $exports$$ =`);
  return `${assigning} export { $exports$$ as default, $exports$$ as "module.exports" };`;
}

function compileEsm(source: Source, javascript: string, hybrid: boolean): EsmCode {
  const { requests, head, body } = lowerModule(source, javascript);
  const async = awaitsAtTop(body);
  const code = `"use strict"; return ${async ? "async " : ""}function* () { ${head} yield;\n${body}\n};`;
  const requires = hybrid ? /require|__(?:dir|file)name/.test(body) : IMPORT_EQUALS.test(source.text);
  const scope = [DECLARE, IMPORT, META, ...(requires ? FILE_SCOPE : [])];
  const create = evaluate(source, code, scope, pathToFileURL(source.file).href, -1) as EsmCode["create"];
  return { format: "module", requests, async, hybrid, requires, create };
}

function compileCommonJs(source: Source, javascript: string): CommonJsCode {
  let code = withoutHashbang(javascript);
  for (const found of (/\bimport\s*\(/.test(code) && lex(code)?.[0]) || []) {
    if (found.type !== "dynamic") continue;
    code = code.slice(0, found.importStart) + SHORT_IMPORT + code.slice(found.importStart + SHORT_IMPORT.length);
  }
  const scope = ["exports", "require", "module", "__filename", "__dirname", SHORT_IMPORT];
  return { format: "commonjs", javascript, run: evaluate(source, code, scope, source.file, 0) as CommonJsCode["run"] };
}

function compileJson(source: Source): CommonJsCode {
  const { text } = source;
  try {
    JSON.parse(text);
  } catch (error) {
    throw placed(error as Error, source, faultOffset(text));
  }
  const run = (_exports: unknown, _require: unknown, module: unknown): void => {
    (module as NodeJS.Module).exports = JSON.parse(text);
  };
  return { format: "commonjs", javascript: "", run };
}

function evaluate({ file }: Source, code: string, scope: string[], filename: string, lineOffset: number): unknown {
  // An `import()` that only `eval` reveals goes to Node.
  const importModuleDynamically = constants.USE_MAIN_CONTEXT_DEFAULT_LOADER;
  const options = { filename, lineOffset, importModuleDynamically };
  if (!isTypeScript(file) || !code.includes(HELPERS)) return compileFunction(code, scope, options);
  const compiled = compileFunction(code, [...scope, HELPERS], options);
  return function (this: unknown, ...values: unknown[]): unknown {
    return Reflect.apply(compiled, this, [...values, helpers]);
  };
}

/** A static block forbids `await` at its own level, where a plain function would take `await (x)` for a call. */
function awaitsAtTop(body: string): boolean {
  if (!body.includes("await")) return false;
  try {
    new Function(`(class { static { ${body}\n} })`);
    return false;
  } catch {
    return true;
  }
}
