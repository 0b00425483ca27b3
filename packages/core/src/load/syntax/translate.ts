/** From the text of a file to the body of a function: parse, then edit in place. */
import { compileFunction } from "node:vm";
import type { Node } from "oxc-parser";
import { isTypeScript, type Source } from "../source.ts";
import { parseOutput } from "./align.ts";
import { offsetAfter, offsetBefore } from "./edits.ts";
import { editMetadata, generate, needsCompiler } from "./generate.ts";
import type { Anchors, Format, ModuleRecord, Options, Splice, Translation } from "./model.ts";
import { languageOf, parse, type Parsed } from "./parse.ts";
import { emptyRecord, holds, passedOnBy, recordOf, type Rules } from "./record.ts";
import { namesFor, survey, type Survey } from "./survey.ts";

export const COMMONJS_SCOPE = ["exports", "require", "module", "__filename", "__dirname"];
const MAP_COMMENT = /^[#@] sourceMappingURL=(\S+)\s*$/;
const PLAIN = { async: false, hybrid: false, generated: false, configured: false };

export function translate(given: Source, options: Options): Translation {
  const source = { file: given.file, text: given.text.startsWith("#!") ? `//${given.text.slice(2)}` : given.text };
  return isTypeScript(source.file) ? fromTypeScript(source, options) : fromJavaScript(source, options.format);
}

function fromJavaScript(source: Source, declared: Format | undefined): Translation {
  const { text } = source;
  // As under Node, a file of no declared format is CommonJS if it can be.
  const fault = declared === undefined ? faultAsCommonJs(source) : undefined;
  const format = declared ?? (fault ? "module" : "commonjs");
  if (
    format === "commonjs" &&
    !["import", "getBuiltinModule", "sourceMappingURL"].some((word) => text.includes(word))
  ) {
    return { ...emptyRecord(), ...PLAIN, format, code: text, anchors: [], names: namesFor(text), borrowed: [] };
  }
  let parsed: Parsed;
  try {
    parsed = parse(source, format);
  } catch (error) {
    throw fault && !/\b(?:import|export|await)\b/.test(fault.message) ? fault : error;
  }
  const seen = survey(text, parsed.program, "js", {});
  const rules: Rules = { typed: false, elides: false, ambient: false, isOptional: () => false };
  const record = format === "module" ? recordOf(source, seen, rules) : emptyRecord();
  const comments = text.includes("sourceMappingURL") ? parsed.comments() : [];
  const sourceMapUrl = comments.map(({ value }) => MAP_COMMENT.exec(value)?.[1]).findLast(Boolean);
  return { ...PLAIN, ...finish(seen, record, format, []), async: seen.awaits, borrowed: [], sourceMapUrl };
}

function faultAsCommonJs({ file, text }: Source): Error | undefined {
  try {
    compileFunction(text, COMMONJS_SCOPE, { filename: file });
    return undefined;
  } catch (error) {
    return error as Error;
  }
}

function fromTypeScript(source: Source, options: Options): Translation {
  const language = languageOf(source.file);
  const [{ program }, goal] = parseTypeScript(source, options.format);
  const written = survey(source.text, program, language, options);
  const rules: Rules = {
    typed: true,
    elides: !options.verbatimModuleSyntax,
    ambient: language === "dts",
    isOptional: () => false,
  };
  let [seen, record] = [written, recordOf(source, written, rules)];
  const rounds: Anchors[] = [];

  const generated = needsCompiler(written.features);
  if (generated) {
    const { code, anchors } = generate(source, goal, written.features, options);
    const output = { file: source.file, text: code };
    const passedOn = new Set(program.body.flatMap(passedOnBy));
    const typesOnly = new Set(
      program.body.flatMap(importedBy).filter((name) => !written.uses.has(name) && !passedOn.has(name)),
    );
    seen = survey(code, parseOutput(output, goal).program, "js", {});
    const designs = options.emitDecoratorMetadata ? editMetadata(seen.program, seen.edits, seen.names.runtime) : [];
    const isOptional = (name: string): boolean =>
      rules.elides &&
      typesOnly.has(name) &&
      (seen.uses.get(name) ?? []).every(({ node }) => designs.some((span) => holds(span, node)));
    record = { ...recordOf(output, seen, { ...rules, elides: false, isOptional }), types: record.types };
    rounds.push(anchors);
  }

  const has = (type: Node["type"]): boolean => program.body.some((node) => node.type === type);
  const hybrid = options.format !== "module" || (has("TSExportAssignment") && !rules.ambient);
  const gives = record.locals.length + record.indirects.length + record.stars.length > 0;
  const assignsExports =
    hybrid && !gives && (has("TSExportAssignment") || seen.globals.has("module") || seen.globals.has("exports"));
  const needsModule = gives || record.requests.length > 0 || seen.awaits || seen.hasMeta;
  const looksLikeModule = program.body.some(({ type }) => /^(?:Import|Export)/.test(type));
  const format = hybrid && !needsModule && (assignsExports || !looksLikeModule) ? "commonjs" : "module";

  const requires = hybrid || written.importsByRequire;
  const borrowed = [
    ...(requires ? ["require", "__filename", "__dirname"] : []),
    ...(assignsExports ? ["module", "exports"] : []),
  ];
  if (assignsExports && format === "module") {
    for (const name of ["default", "module.exports"])
      record.locals.push([name, { local: "module.exports", settles: "run" }]);
  }
  const configured = (["fields", "decorators", "jsx"] as const).some((feature) => written.features.has(feature));
  return { ...finish(seen, record, format, rounds), async: seen.awaits, hybrid, borrowed, generated, configured };
}

/** A file that is no module by declaration may be a script, with a `return` at its top level. */
function parseTypeScript(source: Source, declared: Format | undefined): [Parsed, Format] {
  try {
    return [parse(source, "module"), "module"];
  } catch (error) {
    if (declared === "module" || !(error instanceof SyntaxError)) throw error;
    try {
      return [parse(source, "commonjs"), "commonjs"];
    } catch {
      throw error;
    }
  }
}

function importedBy(node: Node): string[] {
  return node.type === "ImportDeclaration" ? node.specifiers.map(({ local }) => local.name) : [];
}

/** Applies the edits. Splices move to their places in the code, and other offsets to theirs in the source. */
function finish(
  seen: Survey,
  record: ModuleRecord,
  format: Format,
  rounds: Anchors[],
): ModuleRecord & Pick<Translation, "format" | "code" | "anchors" | "names"> {
  const { edits, names } = seen;
  // The function that a module becomes would lend it an `arguments`.
  for (const use of format === "module" ? (seen.globals.get("arguments") ?? []) : []) {
    edits.replace(use.node.start, use.node.end, `${use.shorthand ? "arguments:" : ""}${names.hidden}rguments`);
  }
  const { code, anchors } = edits.apply();
  const moved = ([offset, length, text]: Splice): Splice => [offsetAfter(anchors, offset), length, text];
  const located = <T extends { at: number }>(item: T): T => ({ ...item, at: offsetBefore(rounds, item.at) });
  // A use may have been erased along with the statement that held it.
  const isLeft = ([offset]: Splice): boolean => code[offset] !== " ";
  return {
    ...record,
    format,
    code,
    names,
    anchors: [...rounds, anchors],
    requests: record.requests.map(located),
    imports: record.imports.map((item) => ({ ...located(item), uses: item.uses.map(moved).filter(isLeft) })),
    indirects: record.indirects.map(([exported, wanted]) => [exported, located(wanted)]),
    hoisting: record.hoisting.map(moved),
    evals: record.evals.map(moved),
  };
}
