/** Turns a package.json into data, however it was saved. */
import { closeSync, constants, fstatSync, openSync, readSync } from "node:fs";
import type { Problem } from "@mortise/sdk";
import { isRecord } from "@mortise/sdk/internal";
import { describeThrown, fieldOf } from "../thrown.ts";
import { lookAt } from "./site.ts";

export type Fields = Readonly<Record<string, unknown>>;

export type Reading =
  | { readonly text: string; readonly fields: Fields; readonly problem?: undefined }
  | { readonly text: string; readonly fields?: undefined; readonly problem: Problem };

// Opening a FIFO would otherwise wait for a writer.
const WITHOUT_WAITING = constants.O_RDONLY | (constants.O_NONBLOCK ?? 0) | (constants.O_NOCTTY ?? 0);

const scratch = Buffer.allocUnsafeSlow(16 * 1024);

function invalid(text: string, details: Omit<Problem, "code">): Reading {
  return { text, problem: { code: "MANIFEST_INVALID", ...details } };
}

/** Gives `undefined` where there is no such file. */
export function readManifest(path: string, mostBytes: number): Reading | undefined {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, WITHOUT_WAITING);
    return readSmall(descriptor, mostBytes) ?? readAny(descriptor, mostBytes);
  } catch (cause) {
    const code = fieldOf(cause, "code");
    // Were a dangling link taken for no manifest, the plugin would run with none of its versions checked.
    if ((code === "ENOENT" || code === "ENOTDIR") && !lookAt(path)) return undefined;
    const message = `package.json cannot be read: ${describeThrown(cause)}`;
    return invalid("", { message, hint: "check that it is a file, or a link to one, that this user may read", cause });
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** Nearly every manifest is sound, short and UTF-8, and takes one read. A read at a position takes nothing from a FIFO. */
function readSmall(descriptor: number, mostBytes: number): Reading | undefined {
  try {
    const length = readSync(descriptor, scratch, 0, scratch.length, 0);
    if (length === scratch.length || length > mostBytes) return undefined;
    const text = scratch.toString(undefined, 0, length);
    const fields: unknown = JSON.parse(text);
    return isRecord(fields) ? { text, fields } : undefined;
  } catch {
    return undefined;
  }
}

function readAny(descriptor: number, mostBytes: number): Reading {
  const stats = fstatSync(descriptor);
  if (!stats.isFile())
    return invalid("", { message: "package.json is not a regular file", hint: "replace it with a file, or remove it" });
  if (stats.size > mostBytes) {
    return invalid("", {
      message: `package.json has ${stats.size} bytes, and the limit is ${mostBytes}`,
      hint: "move the data to a file of its own, or raise `limits.manifestBytes`",
    });
  }
  const bytes = Buffer.allocUnsafe(stats.size);
  let length = 0;
  for (let read = -1; read !== 0 && length < bytes.length; length += read) {
    read = readSync(descriptor, bytes, length, bytes.length - length, length);
  }
  return parseManifest(bytes.subarray(0, length));
}

function parseManifest(bytes: Buffer): Reading {
  const text = decode(bytes);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (cause) {
    return invalid(text, { ...describeSyntax(text), cause });
  }
  if (isRecord(value)) return { text, fields: value };
  return invalid(text, { message: "package.json must hold an object", hint: 'write it as { "name": "…" }' });
}

/** JSON begins with an ASCII character, so UTF-16 shows itself even without a byte-order mark. */
function decode(bytes: Buffer): string {
  let text: string;
  if (bytes[0] === 0xff || bytes[1] === 0) text = bytes.toString("utf16le");
  else if (bytes[0] === 0xfe || bytes[0] === 0)
    text = Buffer.from(bytes.subarray(0, bytes.length & ~1))
      .swap16()
      .toString("utf16le");
  else text = bytes.toString();
  return text.startsWith("\uFEFF") ? text.slice(1) : text;
}

function describeSyntax(text: string): Omit<Problem, "code"> {
  if (text.trim() === "") return { message: "package.json is empty", hint: "write {} in it, or remove it" };
  if (text.includes("\0")) return { message: "package.json is not UTF-8 or UTF-16 text", hint: "save it as UTF-8" };
  const offset = faultOffset(text);
  const lines = text.slice(0, offset).split(/\r\n|\r|\n/);
  const [line, column] = [lines.length, lines.at(-1)!.length + 1];
  const [fault, hint] = explain(text.slice(0, offset).trimEnd().at(-1), text.codePointAt(offset));
  return { message: `package.json is not valid JSON: ${fault} at line ${line}, column ${column}`, line, column, hint };
}

function explain(previous: string | undefined, codePoint: number | undefined): [fault: string, hint: string] {
  if (codePoint === undefined) return ["it ends too early", "close every string, list and object"];
  const found = String.fromCodePoint(codePoint);
  if (previous === "," && "]}".includes(found)) return [`a trailing comma before ${found}`, "remove the comma"];
  if (found === "/") return ["a comment", "remove it: JSON has no comments"];
  if ("'‘’“”„".includes(found)) return [`the quote ${found}`, 'use straight double quotes (")'];
  const shown = /[!-~]/.test(found) ? found : `U+${codePoint.toString(16).toUpperCase().padStart(4, "0")}`;
  return [`unexpected ${shown}`, "look for a missing comma, quote or bracket, or a stray character"];
}

/** V8 gives a position for only some faults, so search for the longest start of the text that could still be JSON. */
export function faultOffset(text: string): number {
  let [sound, broken] = [0, text.length + 1];
  while (broken - sound > 1) {
    const middle = (sound + broken) >>> 1;
    if (couldContinue(text.slice(0, middle))) sound = middle;
    else broken = middle;
  }
  return sound;
}

function couldContinue(start: string): boolean {
  try {
    JSON.parse(start);
    return true;
  } catch (error) {
    const message = describeThrown(error);
    const position = /at position (\d+)(?: \(.*\))?$/.exec(message)?.[1];
    return position === undefined ? message.startsWith("Unexpected end") : Number(position) >= start.length;
  }
}
