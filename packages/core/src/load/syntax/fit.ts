/**
 * Coverage tools read V8's offsets against the file on disk. So under them, spaces and comments make way for the text
 * that was put in, until each function and branch is at its offset in the source again.
 */
import type { Node, Span } from "oxc-parser";
import type { Source } from "../source.ts";
import { type Edited, splice } from "./edits.ts";
import type { Splice } from "./model.ts";
import { parse } from "./parse.ts";
import { childrenOf } from "./walk.ts";

/** Those whose runs V8 counts. */
const COUNTED =
  /^(?:Function(?:Declaration|Expression)|ArrowFunctionExpression|BlockStatement|SwitchCase|(?:Return|Throw)Statement)$/;
const LINE_BREAK = /[\n\r]/;
/** Beside one of these, no space is needed. */
const SEPARATOR = /[\n\r{}()[\];,]|[\w$][=:]|[=:][\w$]/;

/** `originOf` gives the offset in the source for one in the code, and undefined for what stands before or after it. */
export function fit(
  source: Source,
  code: string,
  originOf: (offset: number) => number | undefined,
): Edited & { exact: boolean } {
  const { program, comments } = parse({ file: source.file, text: code }, "commonjs", "js");
  const literals: Span[] = [];
  const pins = new Set<number>();
  const isCopied = (offset: number): boolean => source.text[originOf(offset) ?? -1] === code[offset];
  for (const pending: Node[] = [program]; pending.length > 0;) {
    const node = pending.pop()!;
    if (node.type === "Literal" || node.type === "TemplateElement") literals.push(node);
    if (COUNTED.test(node.type) && isCopied(node.start)) pins.add(node.start).add(node.end);
    for (const child of childrenOf(node)) pending.push(child);
  }

  const gaps = gapsIn(code, literals, comments());
  const splices: Splice[] = [];
  let [shift, next, exact] = [0, 0, true];
  for (const pin of [...pins].sort((a, b) => a - b)) {
    const origin = originOf(pin);
    if (origin === undefined) continue;
    for (; next < gaps.length && gaps[next]!.end <= pin; next++) {
      const { start, end, least } = gaps[next]!;
      const spare = Math.min(pin + shift - origin, end - start - least);
      if (spare <= 0) continue;
      splices.push([start, end - start, " ".repeat(end - start - spare)]);
      shift -= spare;
    }
    exact &&= !LINE_BREAK.test(source.text.slice(Math.min(origin, pin + shift), Math.max(origin, pin + shift)));
  }
  return { ...splice(code, splices), exact };
}

/** The stretches of spaces and comments, and how much of each must stay. A comment of several lines is one for each line. */
function gapsIn(code: string, literals: readonly Span[], comments: readonly Span[]): (Span & { least: number })[] {
  const masks = [
    ...literals.map(({ start, end }): Splice => [start, end - start, "x".repeat(end - start)]),
    ...comments.flatMap(({ start, end }): Splice[] => {
      const text = code.slice(start, end);
      if (!text.includes("\n")) return [[start, text.length, " ".repeat(text.length)]];
      return [[start, text.length, `xx${text.slice(2, -2).replace(/./g, " ")}xx`]];
    }),
  ];
  const masked = splice(
    code,
    masks.sort((a, b) => a[0] - b[0]),
  ).code;
  return Array.from(masked.matchAll(/[ \t]+/g), ({ index: start, 0: { length } }) => {
    const end = start + length;
    return { start, end, least: SEPARATOR.test(`${masked[start - 1] ?? "\n"}${masked[end] ?? "\n"}`) ? 0 : 1 };
  });
}
