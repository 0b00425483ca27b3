/** Source maps for V8 and for Node. Lines are right without one, so one is made only when a tool is there to read it. */
import { SourceMap, type SourceMapPayload } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { attempt, runInNode } from "../own.ts";
import { isDebugged } from "../flags.ts";
import { readText, type Source } from "../source.ts";
import { Lines } from "../syntax/edits.ts";
import type { Translation } from "../syntax/model.ts";

/** The code of a function, and how to get from a place in it to one in the source. */
export interface Layout {
  readonly code: string;
  /** The length of what stands before the file's first line. */
  readonly start: number;
  /** Its functions and branches are at their offsets in the source. */
  readonly exact?: boolean;
  /** Undefined for what stands before or after the file's text. */
  originOf(offset: number): number | undefined;
}

export interface Attachment {
  /** The name to compile under. */
  readonly name: string;
  /** To follow the code. */
  readonly comment: string;
  /** Node applies the map to stack traces. */
  readonly applied?: boolean;
  readonly holder?: unknown;
}

/** The files that a map leads to, and the place in one of them for a place in the file that was loaded. */
interface Origins {
  readonly sources: readonly string[];
  readonly sourcesContent: readonly (string | null)[] | undefined;
  find(line: number, column: number): [source: number, line: number, column: number] | undefined;
}

/** Spelt out in a comment, it would be taken for the map of the present file. */
const MAP_KEYWORD = ["source", "MappingURL"].join("");
const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
/** A reader takes the nearest mapping before a place as it is, so there is one wherever a token may begin. */
const STOPS = /[\w$]+|\S|\r\n?|\n/g;

/** Coverage is written as the process ends, when a plugin may long be gone. */
const heldUntilExit: unknown[] = [];
let scripts = 0;

export function whoWantsMaps(): "coverage" | "stacks" | "debugger" | undefined {
  if (process.env.NODE_V8_COVERAGE) return "coverage";
  if (process.sourceMapsEnabled) return "stacks";
  return isDebugged ? "debugger" : undefined;
}

export function mapFor(source: Source, translation: Translation, layout: Layout, name: string): Attachment {
  const reader = whoWantsMaps();
  // A debugger may attach later, and would make little of a compiler's output.
  if (reader === undefined && !translation.generated) return { name, comment: "" };
  const url = pathToFileURL(source.file).href;
  const applied = process.sourceMapsEnabled;
  // Node finds a map by the script's name, and may hold one for the file from an earlier version or from tsx.
  if (applied) name = `${url}?mortise=${++scripts}`;
  if (layout.exact) return { name, comment: "" };
  const origins = attempt(() => originsIn(translation.sourceMapUrl, url)) ?? {
    sources: [url],
    sourcesContent: [source.text],
    find: (line, column) => [0, line, column],
  };
  const { sources, sourcesContent } = origins;
  const commentFor = (code: string): string => {
    const mappings = mappingsOf(source, layout, origins, new Lines(code));
    const json = JSON.stringify({ version: 3, sources, sourcesContent, names: [], mappings });
    return `\n//# ${MAP_KEYWORD}=data:application/json;base64,${Buffer.from(json).toString("base64")}`;
  };
  if (reader === undefined || reader === "debugger") return { name, comment: commentFor(layout.code) };
  // Node takes maps only from what it compiles itself, and notes the length of each line. So it is given a blank twin.
  // Coverage needs only offsets, and Node 20 miscounts those of every line but the first.
  const twin = applied ? layout.code.replace(/./g, " ") : " ".repeat(layout.code.length);
  const comment = commentFor(twin);
  const holder = runInNode(twin + comment, name);
  if (reader === "coverage") heldUntilExit.push(holder);
  return { name, comment: applied ? comment : "", applied, holder };
}

/** By the map that a built file names. */
function originsIn(mapUrl: string | undefined, fileUrl: string): Origins | undefined {
  if (mapUrl === undefined) return undefined;
  const url = new URL(mapUrl, fileUrl);
  const [, kind = "", data = ""] = /^data:(.*?),(.*)/.exec(mapUrl) ?? [];
  const inline = kind.endsWith("base64") ? Buffer.from(data, "base64").toString() : decodeURIComponent(data);
  const payload = JSON.parse(inline || readText(fileURLToPath(url))) as SourceMapPayload;
  const map = new SourceMap(payload);
  const root = (payload.sourceRoot ?? "").replace(/[^/]$/, "$&/");
  return {
    sources: payload.sources.map((source) => new URL(root + source, inline ? fileUrl : url).href),
    sourcesContent: payload.sourcesContent,
    find(line, column) {
      const entry = map.findEntry(line, column);
      const index = "originalSource" in entry ? payload.sources.indexOf(entry.originalSource) : -1;
      return "originalLine" in entry && index >= 0 ? [index, entry.originalLine, entry.originalColumn] : undefined;
    },
  };
}

function mappingsOf(source: Source, { code, start, originOf }: Layout, origins: Origins, generated: Lines): string {
  const original = new Lines(source.text);
  const end = Math.max(0, source.text.trimEnd().length - 1);
  const last = [0, 0, 0, 0];
  let [mappings, row, separator] = ["", 0, ""];
  for (const { index } of code.matchAll(STOPS)) {
    // The function around the file covers all of it.
    const at = originOf(index) ?? (index < start ? 0 : index === code.length - 1 ? Infinity : undefined);
    const origin = at === undefined ? [] : origins.find(...original.placeOf(Math.min(at, end)));
    if (origin === undefined) continue;
    const [line, column] = generated.placeOf(index);
    if (line > row) [separator, row, last[0]] = [";".repeat(line - row), line, 0];
    mappings += separator;
    separator = ",";
    [column, ...origin].forEach((value, field) => {
      mappings += encode(value - last[field]!);
      last[field] = value;
    });
  }
  return mappings;
}

function encode(value: number): string {
  let digits = "";
  for (let rest = value < 0 ? (-value << 1) | 1 : value << 1; digits === "" || rest > 0; rest >>>= 5) {
    digits += DIGITS[(rest & 31) | (rest > 31 ? 32 : 0)];
  }
  return digits;
}
