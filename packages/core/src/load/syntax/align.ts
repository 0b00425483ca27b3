/** Puts a compiler's output back on the lines of its source, so that a stack trace is right even with no source map. */
import { SourceMap } from "node:module";
import type { Node, Span } from "oxc-parser";
import type { Source } from "../source.ts";
import { type Edited, Lines } from "./edits.ts";
import type { Anchors, Format } from "./model.ts";
import { parse } from "./parse.ts";
import { childrenOf } from "./walk.ts";

/** A place in the output, and where in the source it came from. */
interface Mark {
  readonly offset: number;
  readonly line: number;
  readonly column: number;
}

/** Before the first child of these a line may end. Elsewhere that could end a statement, as it does after `return`. */
const OPENERS =
  /^(?:Program|BlockStatement|StaticBlock|ClassBody|(?:Object|Array|Parenthesized|New)Expression|ArrowFunctionExpression|SwitchCase)$/;

export function align(source: Source, format: Format, { code, mappings }: { code: string; mappings: string }): Edited {
  const { program, comments } = parseOutput({ file: source.file, text: code }, format);
  const literals: Span[] = [];
  const [places, breaks] = [new Set<number>(), new Set<number>()];
  for (const pending: Node[] = [program]; pending.length > 0;) {
    const node = pending.pop()!;
    if (node.type === "Literal" || node.type === "TemplateElement") literals.push(node);
    if (node.type === "BlockStatement" || node.type === "ClassBody") breaks.add(node.end - 1);
    if (node.type !== "TemplateElement") places.add(node.start).add(node.end - 1);
    childrenOf(node).forEach((child, index) => {
      pending.push(child);
      if (mayBreakBefore(child, node, index)) breaks.add(child.start);
    });
  }

  const marks = marksAt(
    [...places].sort((a, b) => a - b),
    code,
    mappings,
  );
  const moving = new Set(inSourceOrder(marks.filter(({ offset }) => breaks.has(offset))));
  const flat = flatten(code, literals, comments());
  const original = new Lines(source.text);
  const anchors: Anchors = [];
  let [text, done, line, lineStart] = ["", 0, 0, 0];
  for (const mark of marks) {
    let piece = flat.slice(done, mark.offset);
    // What was indentation may go, but one space may part two words.
    if (moving.has(mark) && piece.endsWith("  ")) piece = `${piece.trimEnd()} `;
    for (const { index, 0: found } of piece.matchAll(/\r\n?|[\n\u2028\u2029]/g)) {
      line++;
      lineStart = text.length + index + found.length;
    }
    text += piece;
    done = mark.offset;
    if (moving.has(mark) && mark.line > line) {
      text += "\n".repeat(mark.line - line);
      [line, lineStart] = [mark.line, text.length];
    }
    if (moving.has(mark) && mark.line === line) text += " ".repeat(Math.max(0, lineStart + mark.column - text.length));
    anchors.push(text.length, original.offsetOf(mark.line, mark.column));
  }
  return { code: text + flat.slice(done), anchors };
}

/** A place in the output would mean nothing to the author. */
export function parseOutput(output: Source, format: Format): ReturnType<typeof parse> {
  try {
    return parse(output, format, "js");
  } catch (cause) {
    throw new SyntaxError(`${output.file} compiles to code that is not valid: ${(cause as Error).message}`, { cause });
  }
}

function mayBreakBefore(child: Node, parent: Node, index: number): boolean {
  if (child.type === "TemplateElement" || child.type === "TemplateLiteral") return false;
  if (parent.type === "ArrowFunctionExpression") return child === parent.body;
  if (/Function|Class(?!Body)|Method|Specifier/.test(parent.type)) return false;
  return (child.start > parent.start && (index > 0 || OPENERS.test(parent.type))) || parent.type === "Program";
}

function marksAt(offsets: readonly number[], code: string, mappings: string): Mark[] {
  const payload = { version: 3, file: "", sources: [""], sourcesContent: [], names: [], mappings, sourceRoot: "" };
  const [map, lines] = [new SourceMap(payload), new Lines(code)];
  return offsets.flatMap((offset) => {
    const [line, column] = lines.placeOf(offset);
    const entry = map.findEntry(line, column);
    const isExact = "generatedLine" in entry && entry.generatedLine === line && entry.generatedColumn === column;
    return isExact && entry.originalLine !== undefined
      ? [{ offset, line: entry.originalLine, column: entry.originalColumn }]
      : [];
  });
}

/** The code with comments and line breaks turned into spaces. Both compilers end every statement with a semicolon. */
function flatten(code: string, literals: readonly Span[], comments: readonly Span[]): string {
  const isComment = new Set(comments);
  const between = (start: number, end?: number): string => code.slice(start, end).replace(/[\r\n\t]/g, " ");
  let flat = "";
  for (const span of [...literals, ...comments].sort((a, b) => a.start - b.start)) {
    if (span.start < flat.length) continue;
    flat += between(flat.length, span.start);
    flat += isComment.has(span) ? " ".repeat(span.end - span.start) : code.slice(span.start, span.end);
  }
  return flat + between(flat.length);
}

/** The most marks whose lines never go back. The others belong to code that was moved or made up. */
function inSourceOrder(marks: readonly Mark[]): Mark[] {
  interface Chain {
    readonly mark: Mark;
    readonly before: Chain | undefined;
  }
  const best: Chain[] = [];
  for (const mark of marks) {
    let low = 0;
    for (let high = best.length; low < high;) {
      const middle = (low + high) >> 1;
      if (best[middle]!.mark.line <= mark.line) low = middle + 1;
      else high = middle;
    }
    best[low] = { mark, before: best[low - 1] };
  }
  const chain: Mark[] = [];
  for (let link = best.at(-1); link !== undefined; link = link.before) chain.push(link.mark);
  return chain;
}
