import type { Anchors, Splice } from "./model.ts";

interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
  /** Orders the edits at one offset: what closes a node, then what opens the next, then what replaces text. */
  readonly rank: number;
}

export interface Edited {
  readonly code: string;
  readonly anchors: Anchors;
}

const LINE_BREAK = /[\n\r\u2028\u2029]/;
const NO_LINE_BREAK = /[^\n\r\u2028\u2029]/g;
const TRIVIA = /(?:\s+|\/\/.*|\/\*[^]*?\*\/)*/y;
const TOKEN = /[\p{ID_Continue}$]+|[^]/uy;
const REPLACES = 1;

/** Changes to a text that keep every line where it is, and every column where there is room. */
export class Edits {
  readonly text: string;
  readonly #edits: Edit[] = [];

  constructor(text: string) {
    this.text = text;
  }

  /** Writes over a stretch, and blanks the rest of it. Edits within the stretch are dropped. */
  replace(start: number, end: number, text = ""): void {
    this.#edits.push({ start, end, text, rank: REPLACES });
  }

  insert(at: number, text: string): void {
    this.#edits.push({ start: at, end: at, text, rank: 0 });
  }

  /** Inserts what closes a node. A node is edited before those within it, so later text comes first. */
  close(at: number, text: string, outermost = false): void {
    this.#edits.push({ start: at, end: at, text, rank: outermost ? -1 : -2 - this.#edits.length });
  }

  /** The first token at or after an offset. Only for a place where the tree says that no literal stands. */
  tokenAt(offset: number): { start: number; end: number; text: string } {
    TRIVIA.lastIndex = offset;
    TRIVIA.test(this.text);
    const start = (TOKEN.lastIndex = TRIVIA.lastIndex);
    const text = TOKEN.exec(this.text)?.[0] ?? "";
    return { start, end: start + text.length, text };
  }

  /** The offset of the next such token, on the same terms. */
  find(wanted: string, offset: number): number {
    let token = this.tokenAt(offset);
    while (token.text !== wanted && token.text !== "") token = this.tokenAt(token.end);
    return token.start;
  }

  spansLines(start: number, end: number): boolean {
    return LINE_BREAK.test(this.text.slice(start, end));
  }

  apply(): Edited {
    const splices: Splice[] = [];
    let done = 0;
    this.#edits.sort((a, b) => a.start - b.start || a.rank - b.rank || b.end - a.end);
    for (const { start, end, text } of this.#edits) {
      if (start < done) continue;
      const blank = this.text.slice(start, end).replace(NO_LINE_BREAK, " ");
      const room = blank.search(LINE_BREAK);
      splices.push([start, end - start, text + blank.slice(room < 0 ? text.length : Math.min(room, text.length))]);
      done = end;
    }
    return splice(this.text, splices);
  }
}

/** Applies splices that are in order and do not overlap. */
export function splice(text: string, splices: readonly Splice[]): Edited {
  const anchors: Anchors = [];
  let code = "";
  let done = 0;
  for (const [offset, length, put] of splices) {
    code += text.slice(done, offset) + put;
    done = offset + length;
    if (put.length !== length) anchors.push(code.length, done);
  }
  return { code: code + text.slice(done), anchors };
}

/** The index of the last anchor whose edited (0) or original (1) offset is at most this one, or -2. */
function anchorAt(anchors: Anchors, side: 0 | 1, offset: number): number {
  let low = 0;
  for (let high = anchors.length / 2; low < high;) {
    const middle = (low + high) >> 1;
    if (anchors[2 * middle + side]! <= offset) low = middle + 1;
    else high = middle;
  }
  return 2 * low - 2;
}

/** Where copied text went. */
export function offsetAfter(anchors: Anchors, offset: number): number {
  const index = anchorAt(anchors, 1, offset);
  return offset + (anchors[index] ?? 0) - (anchors[index + 1] ?? 0);
}

/** Where text came from, through rounds of edits. Text that was put in belongs to what follows it. */
export function offsetBefore(rounds: readonly Anchors[], offset: number): number {
  return rounds.reduceRight((at, anchors) => {
    const index = anchorAt(anchors, 0, at);
    const [from, next] = [anchors[index + 1] ?? 0, anchors[index + 3] ?? Infinity];
    return Math.min(from + at - (anchors[index] ?? 0), next < from ? Infinity : next);
  }, offset);
}

/** Turns offsets into lines and columns, both from 0, and back. */
export class Lines {
  readonly #starts: Anchors = [0, 0];

  constructor(text: string) {
    for (const { index, 0: found } of text.matchAll(/\r\n?|[\n\u2028\u2029]/g)) {
      this.#starts.push(index + found.length, this.#starts.length / 2);
    }
  }

  placeOf(offset: number): [line: number, column: number] {
    const index = anchorAt(this.#starts, 0, offset);
    return [index / 2, offset - this.#starts[index]!];
  }

  offsetOf(line: number, column: number): number {
    return (this.#starts[2 * line] ?? this.#starts.at(-2)!) + column;
  }
}
