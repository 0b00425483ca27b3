/** Finds where JSON values lie in a text. `JSON.parse` alone gives neither positions nor a number's own digits. */
import { past } from "./model.ts";

export interface Piece {
  text: string;
  offset: number;
}

const SCALAR = /[^\s,:[\]{}"]*/y;
const GAP = /[\s,:]*/y;
const TOKEN = /"|-?\d[\d.eE+-]*/g;

/** The index after the value that starts at `start`, or -1 when a bracket or string in it is not closed. */
export function endOfValue(text: string, start: number): number {
  if (text[start] === '"') return endOfString(text, start);
  if (text[start] !== "[" && text[start] !== "{") return Math.max(past(SCALAR, text, start), start + 1);
  for (let at = start, depth = 0; at !== -1 && at < text.length;) {
    const char = text[at];
    at = char === '"' ? endOfString(text, at) : at + 1;
    if (char === "[" || char === "{") depth++;
    else if ((char === "]" || char === "}") && --depth === 0) return at;
  }
  return -1;
}

/** The values that follow each other in a text. One that is never closed takes the rest. */
export function* piecesOf(text: string, base = 0): Generator<Piece> {
  for (let at = past(GAP, text, 0); at < text.length;) {
    const found = endOfValue(text, at);
    const end = found === -1 ? text.length : found;
    yield { text: text.slice(at, end), offset: base + at };
    at = past(GAP, text, end);
  }
}

/** An array's items, or an object's keys and values in turn. */
export function membersOf({ text, offset }: Piece): Generator<Piece> {
  return piecesOf(text.slice(1, -1), offset + 1);
}

/** The numbers in valid JSON, as written. */
export function* numbersIn(text: string): Generator<string> {
  for (let at = 0; ;) {
    TOKEN.lastIndex = at;
    const match = TOKEN.exec(text);
    if (!match) return;
    at = match[0] === '"' ? endOfString(text, match.index) : TOKEN.lastIndex;
    if (match[0] !== '"') yield match[0];
  }
}

export function parseJson(text: string): { value: unknown; error?: undefined } | { error: string } {
  try {
    return { value: JSON.parse(text) };
  } catch (error) {
    return { error: (error as Error).message.replace(/\s+/g, " ") };
  }
}

function endOfString(text: string, start: number): number {
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === "\\") at++;
    else if (text[at] === '"') return at + 1;
  }
  return -1;
}
