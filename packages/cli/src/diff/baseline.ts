/** Reads an earlier `mortise describe --json`, however a shell or an editor saved it. */
import { isUtf8 } from "node:buffer";
import { isDeepStrictEqual, stripVTControlCharacters } from "node:util";
import type { HostDescription } from "@mortise/core";
import { isRecord } from "@mortise/sdk/internal";
import { CommandError, WRONG_USAGE } from "../failure.ts";
import { endOfValue, parseJson } from "../rows/json-text.ts";

const HINT = "make it with `mortise describe --json`, at the version to compare with";

/** Each object that is never closed costs a search to the end of the file. */
const MOST_FAULTS = 50;

function decode(bytes: Buffer): string {
  const start = bytes.subarray(0, 2).toString("hex");
  if (start === "fffe" || (bytes[0] !== 0 && bytes[1] === 0)) return new TextDecoder("utf-16le").decode(bytes);
  if (start === "feff" || bytes[0] === 0) return new TextDecoder("utf-16be").decode(bytes);
  // Without `stream`, some versions of Node decode Windows-1252 as Latin-1.
  return isUtf8(bytes) ? bytes.toString() : new TextDecoder("windows-1252").decode(bytes, { stream: true });
}

/** The objects that begin a line. npm's banner, and whatever was logged, may stand around them. */
function objectsIn(text: string): { objects: Record<string, unknown>[]; faults: string[] } {
  const objects: Record<string, unknown>[] = [];
  const faults: string[] = [];
  const opening = /^[ \t\ufeff]*\{(?=\s*["/])/gm;
  while (faults.length < MOST_FAULTS && opening.exec(text)) {
    const start = opening.lastIndex - 1;
    const end = endOfValue(text, start);
    const parsed = end === -1 ? { error: "it is cut short" } : parseJson(text.slice(start, end));
    if (parsed.error === undefined) objects.push(parsed.value as Record<string, unknown>);
    else
      faults.push(
        `the JSON that starts on line ${text.slice(0, start).split(/\r\n?|\n/).length} is not valid: ${parsed.error}`,
      );
    if (parsed.error === undefined) opening.lastIndex = end;
  }
  return { objects, faults };
}

/** A name of a type, with `?` where it may be absent; a choice of words; a list of one shape; or shapes by key. */
type Shape = string | Set<unknown> | [Shape] | { [key: string]: Shape };

const VALUE = { type: "string", schema: "object?" };
const SHAPE: Shape = {
  name: "string",
  version: "string",
  hooks: [
    {
      ...{ name: "string", signature: "string", deprecated: "string?" },
      ...{ async: "boolean", parallel: "boolean", replay: "boolean", hasDefault: "boolean" },
      kind: new Set(["event", "first", "waterfall", "collect", "loop"]),
      onError: new Set(["throw", "skip"]),
      "throws?": ["string"],
      params: [{ name: "string", optional: "boolean", ...VALUE }],
      "returns?": VALUE,
      handlers: [{ plugin: "string" }],
      lazy: ["string"],
    },
  ],
  "services?": [{ name: "string", application: "boolean", users: ["string"], ...VALUE }],
};

function misfit(value: unknown, shape: Shape, path: string): string | undefined {
  const wrong = (wanted: string): string => `${path.slice(1)} is ${value === undefined ? "missing" : `not ${wanted}`}`;
  if (typeof shape === "string") {
    const type = shape.replace("?", "");
    const fits = value === undefined ? type !== shape : typeof value === type && value !== null;
    return fits ? undefined : wrong(type === "object" ? "an object" : `a ${type}`);
  }
  if (shape instanceof Set) return shape.has(value) ? undefined : wrong(`one of ${[...shape].join(", ")}`);
  if (Array.isArray(shape)) {
    if (!Array.isArray(value)) return wrong("a list");
    return value.map((item, index) => misfit(item, shape[0], `${path}[${index}]`)).find(Boolean);
  }
  if (!isRecord(value)) return wrong("an object");
  for (const [written, inner] of Object.entries(shape)) {
    const key = written.replace("?", "");
    const fault = key !== written && value[key] === undefined ? undefined : misfit(value[key], inner, `${path}.${key}`);
    if (fault) return fault;
  }
  return undefined;
}

export function parseBaseline(bytes: Buffer, name: string): HostDescription {
  const refuse = (reason: string, hint = HINT): CommandError =>
    new CommandError(WRONG_USAGE, `${name} is not a description of a contract: ${reason}`, hint);
  const text = stripVTControlCharacters(decode(bytes));
  if (text.trim() === "") throw refuse("it is empty");
  if (text.includes("\0")) throw refuse("it is not UTF-8 or UTF-16 text", "save it as UTF-8");
  const { objects, faults } = objectsIn(text);
  const [first, ...more] = objects.filter((each) => "hooks" in each);
  if (!first) throw refuse(faults[0] ?? (objects.length > 0 ? 'its JSON has no "hooks"' : "it holds no JSON object"));
  if (more.some((other) => !isDeepStrictEqual(other, first))) {
    throw refuse(`it holds ${more.length + 1} of them`, "keep one; `>>` adds to a file where `>` replaces it");
  }
  const fault = misfit(first, SHAPE, "");
  if (fault) throw refuse(fault);
  return first as unknown as HostDescription;
}
