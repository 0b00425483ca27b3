import { endOfValue } from "./json-text.ts";
import { argumentError, past, quote } from "./model.ts";
import type { Cell, Fault } from "./model.ts";

// Word processors put curly quotes in place of straight ones.
const CLOSERS: Readonly<Record<string, string>> = { '"': '"', "'": "'", "“": "”", "„": "“”", "‘": "’" };
const NAME = /[\p{L}\p{N}_$-]+=/uy;
const SPACE = /\s*/y;
const BARE = /\S*/y;

/** Splits a typed line as a shell would, except that backslashes, inner apostrophes and JSON stay as they are. */
export function splitWords(line: string): string[] {
  const words = scanWords(line);
  if (!Array.isArray(words)) throw argumentError([words]);
  return words.map(spell);
}

/** The words of a line, with `name` set on each that has the form `name=value`. */
export function scanWords(line: string): Cell[] | Fault {
  const words: Cell[] = [];
  // After one bracket that is never closed, searching from each later one would take quadratic time.
  let pairsUp = true;
  for (let at = past(SPACE, line, 0); at < line.length; at = past(SPACE, line, at)) {
    const start = past(NAME, line, at);
    const name = start > at ? line.slice(at, start - 1) : undefined;
    const closers = CLOSERS[line.charAt(start)];
    if (closers === undefined) {
      const json: number = pairsUp && (line[start] === "{" || line[start] === "[") ? endOfValue(line, start) : start;
      pairsUp &&= json !== -1;
      at = past(BARE, line, Math.max(start, json));
      words.push({ text: line.slice(start, at), form: "word", name });
      continue;
    }
    const quoted = readQuoted(line, start + 1, closers);
    if (!quoted) {
      return {
        message: `the quote that starts ${quote(line.slice(start))} is not closed`,
        hint: "end it with the same quote, followed by a space or the end of the line",
      };
    }
    words.push({ text: quoted.text, form: "quoted", name });
    at = quoted.end;
  }
  return words;
}

/** A word with its `name=` put back. */
export function spell({ name, text }: Cell): string {
  return name === undefined ? text : `${name}=${text}`;
}

function readQuoted(line: string, start: number, closers: string): { text: string; end: number } | undefined {
  let text = "";
  for (let at = start; at < line.length; at++) {
    const char = line.charAt(at);
    if (closers === '"' && (char === "\\" || char === '"') && line[at + 1] === '"') text += line.charAt(++at);
    else if (!closers.includes(char)) text += char;
    else if (past(BARE, line.charAt(at + 1), 0) === 0) return { text, end: at + 1 };
    else if (char === '"') return undefined;
    else text += char;
  }
  return undefined;
}
