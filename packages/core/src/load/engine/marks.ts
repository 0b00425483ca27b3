/** A place in printed code, and the line and column (from 0) that it came from. */
export interface Mark {
  readonly offset: number;
  readonly line: number;
  readonly column: number;
}

export const LINE_BREAK = /\r\n?|[\n\u2028\u2029]/g;
const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

/** Reads the `mappings` of a source map. */
export function marksOf(code: string, mappings: string): Mark[] {
  const starts = [0, ...Array.from(code.matchAll(LINE_BREAK), (match) => match.index + match[0].length)];
  const marks: Mark[] = [];
  let at = 0;
  const hasField = (): boolean => at < mappings.length && mappings[at] !== "," && mappings[at] !== ";";
  const field = (): number => {
    let value = 0;
    for (let shift = 0, digit = 32; digit & 32; shift += 5) {
      digit = DIGITS.indexOf(mappings.charAt(at++));
      value |= (digit & 31) << shift;
    }
    return value & 1 ? -(value >>> 1) : value >>> 1;
  };
  for (let row = 0, offset = 0, line = 0, column = 0; at < mappings.length; at++) {
    if (hasField()) offset += field();
    if (hasField()) {
      field();
      line += field();
      column += field();
      marks.push({ offset, line, column });
    }
    if (hasField()) field();
    if (mappings[at] === ";") offset = starts[++row] ?? code.length;
  }
  return marks;
}

/** The most marks whose lines never go back. The others belong to code that was moved or made up. */
export function inSourceOrder(marks: readonly Mark[]): Mark[] {
  interface Chain {
    readonly mark: Mark;
    readonly before: Chain | undefined;
  }
  const best: Chain[] = [];
  for (const mark of marks) {
    let low = (best.at(-1)?.mark.line ?? 0) <= mark.line ? best.length : 0;
    for (let high = best.length; low < high;) {
      const middle = (low + high) >> 1;
      if ((best[middle]?.mark.line ?? 0) <= mark.line) low = middle + 1;
      else high = middle;
    }
    best[low] = { mark, before: best[low - 1] };
  }
  const chain: Mark[] = [];
  for (let link = best.at(-1); link !== undefined; link = link.before) chain.push(link.mark);
  return chain.reverse();
}
