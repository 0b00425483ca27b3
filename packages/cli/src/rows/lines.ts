import { MortiseError } from "@mortise/core";
import { decoderFor, isUndecided } from "./encoding.ts";
import type { Decoder } from "./encoding.ts";
import { argumentError } from "./model.ts";
import type { Line, RowSource } from "./model.ts";

/** The most text that is held at once: one line, or one JSON document. Half of what a string can hold. */
export const MAX_TEXT = 2 ** 28;

// Small batches die young, which keeps the heap small whatever the size of the source's chunks.
const SLICE = 16_384;

const LINE_BREAK = /\r\n?|\n/g;

export function tooLong(what: string, file: string | undefined, line: number): MortiseError {
  const hint = "give one row per line, as CSV or JSON Lines";
  return new MortiseError({ code: "LIMIT_EXCEEDED", message: `${what} is longer than 256 MiB`, file, line, hint });
}

/** The lines of a source, in batches: each is given as soon as its last byte has arrived. */
export async function* linesOf({ name: file, stream }: RowSource): AsyncGenerator<Line[]> {
  let decoder: Decoder | undefined;
  let start = Buffer.alloc(0);
  let partial = "";
  let afterReturn = false;
  // A line is given before the "\n" of its "\r\n" may have come, so it is the next line that records the break.
  let lineBreak = "";
  let number = 0;

  function toLine(using: Decoder, raw: string, above: string): Line {
    const text = using.line(raw);
    number++;
    if (typeof text !== "string") return { number, above, text: "", fault: text };
    if (text.includes("\0")) {
      const fault = { message: "this is binary data, not text", hint: "save the rows as CSV, JSON or plain text" };
      if (number === 1) throw argumentError([fault], { file, line: 1 });
      return { number, above, text: "", fault };
    }
    // Joined files have a byte-order mark in the middle, and `copy` on Windows ends one with Ctrl-Z.
    return { number, above, text: text === "\x1a" ? "" : text.replace(/^\ufeff+/, "") };
  }

  function split(using: Decoder, bytes?: Buffer): Line[] {
    const text = using.chunk(bytes);
    const joined = afterReturn && text.startsWith("\n");
    const rest = joined ? text.slice(1) : text;
    const parts = rest.split(LINE_BREAK);
    const breaks = [joined ? "\r\n" : lineBreak, ...(rest.match(LINE_BREAK) ?? [])];
    lineBreak = breaks.at(-1)!;
    if (text !== "") afterReturn = text.endsWith("\r");
    parts[0] = partial + parts[0];
    if (parts[0].length > MAX_TEXT) throw tooLong("this line", file, number + 1);
    partial = bytes || parts.at(-1) === "" ? (parts.pop() ?? "") : "";
    return parts.map((raw, index) => toLine(using, raw, breaks[index]!));
  }

  for await (const chunk of stream) {
    let bytes = Buffer.from(chunk.buffer, chunk.byteOffset, chunk.byteLength);
    if (!decoder) {
      bytes = start = Buffer.concat([start, bytes]);
      if (isUndecided(start)) continue;
      decoder = decoderFor(start, file);
      start = Buffer.alloc(0);
    }
    for (let at = 0; at < bytes.length; at += SLICE) yield split(decoder, bytes.subarray(at, at + SLICE));
  }
  decoder ??= decoderFor(start, file);
  yield [...split(decoder, start), ...split(decoder)];
}

export function isBlank(line: Line): boolean {
  return !line.fault && line.text.trim() === "";
}
