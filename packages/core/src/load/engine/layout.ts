/**
 * oxc prints code afresh. These two steps put each token back on its line, so that stack traces and debuggers are right
 * with no source map, and so with no process-wide hook.
 */
import { inSourceOrder, LINE_BREAK, type Mark, marksOf } from "./marks.ts";

/** Printed code with its comments and line breaks turned into spaces, and the marks that lie between tokens. */
export interface Flat {
  readonly text: string;
  readonly marks: readonly Mark[];
}

const NOTABLE = /["'`{}/\n]/g;
const BLANK = /\n\t*|\/\/.*|\/\*[^]*?\*\//y;
const STRING = /"[^"\\]*(?:\\[^][^"\\]*)*"|'[^'\\]*(?:\\[^][^'\\]*)*'/y;
const TEMPLATE_PART = /[`}][^`\\$]*(?:(?:\\[^]|\$(?!\{))[^`\\$]*)*(?:`|\$\{)/y;
const PATTERN = /\/(?:[^\\/[]|\\.|\[(?:[^\\\]]|\\.)*\])+\//y;
const DIVISION = /(?<= )\/=?\s/y;

/** Relies on oxc's way of printing: every statement ends in a semicolon, and operators stand between spaces. */
export function flatten(code: string, mappings: string): Flat {
  const all = marksOf(code, mappings);
  const marks: Mark[] = [];
  const braces: ("block" | "template")[] = [];
  let text = "";
  let next = 0;
  const endOf = (token: RegExp, at: number): number => {
    token.lastIndex = at;
    return token.test(code) ? token.lastIndex : 0;
  };

  NOTABLE.lastIndex = 0;
  while (NOTABLE.test(code)) {
    const at = NOTABLE.lastIndex - 1;
    const char = code[at];
    for (let mark = all[next]; mark !== undefined && mark.offset <= at; mark = all[++next]) marks.push(mark);
    let end = char === "\n" || char === "/" ? endOf(BLANK, at) : 0;
    if (end > 0) {
      text += code.slice(text.length, at) + " ".repeat(end - at);
    } else if (char === "{") {
      braces.push("block");
    } else if (char === "`" || (char === "}" && braces.pop() === "template")) {
      end = endOf(TEMPLATE_PART, at);
      if (code[end - 1] === "{") braces.push("template");
    } else if (char === "/") {
      if (marks.at(-1)?.offset === at || endOf(DIVISION, at) === 0) end = endOf(PATTERN, at);
    } else if (char !== "}") {
      end = endOf(STRING, at);
    }
    while ((all[next]?.offset ?? end) < end) next++;
    NOTABLE.lastIndex = Math.max(end, at + 1);
  }
  return { text: text + code.slice(text.length), marks: marks.concat(all.slice(next)) };
}

const ENDS_A_STATEMENT = /(?<![\w$.#])(?:(return|throw)|yield|async|break|continue|using) +$/;

/** An imported name has no mark of its own, so a call of one is placed by its bracket. */
function isGap(text: string, offset: number): boolean {
  return " ([{,.".includes(text.charAt(offset - 1)) || text.startsWith(")(", offset - 1);
}

/** The code from offset `from` on, with each token on its line, and in its column where there is room. */
export function layOut({ text, marks }: Flat, from = 0): string {
  let code = "";
  let line = 0;
  let column = 0;
  for (const mark of inSourceOrder(marks.filter(({ offset }) => offset >= from))) {
    const { offset } = mark;
    if (offset > 0 && (offset === from || !isGap(text, offset))) continue;
    const spaced = code === "" ? text.slice(from, offset).trimStart() : text.slice(from, offset);
    let piece = spaced.trimEnd();
    if (piece.length < spaced.length) piece += " ";
    code += piece;
    column += piece.length;
    from = offset;
    if (piece.includes("`") || piece.includes("${")) {
      const rows = piece.split(LINE_BREAK);
      line += rows.length - 1;
      if (rows.length > 1) column = rows.at(-1)?.length ?? 0;
    }
    if (mark.line > line) {
      const keyword = ENDS_A_STATEMENT.exec(piece);
      if ((keyword && !keyword[1]) || text.startsWith("=>", offset)) continue;
      // The brackets that allowed a line break after `return` are gone; a comma expression allows it too.
      code += (keyword ? "0," : "") + "\n".repeat(mark.line - line);
      line = mark.line;
      column = 0;
    }
    if (mark.line === line && mark.column > column) {
      code += " ".repeat(mark.column - column);
      column = mark.column;
    }
  }
  return code + text.slice(from);
}
