/** Source maps for V8 and for Node. Lines are right without one, so one is made only when a tool is there to read it. */
import { SourceMap, type SourceMapPayload } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { attempt, builtin, runInNode } from "../own.ts";
import { readText, type Source } from "../source.ts";
import { Lines, offsetBefore } from "../syntax/edits.ts";
import type { Anchors, Translation } from "../syntax/model.ts";

/** The code of a function, and how to get from a place in it to one in the source. */
export interface Layout {
  readonly code: string;
  /** The stretch that came from the file. */
  readonly start: number;
  readonly end: number;
  readonly rounds: readonly Anchors[];
}

export interface Attachment {
  /** The name to compile under. */
  readonly name: string;
  /** To follow the code. */
  readonly comment: string;
  readonly holder: unknown;
}

/** The files that a map leads to, and the place in one of them for a place in the file that was loaded. */
interface Origins {
  readonly sources: readonly string[];
  readonly sourcesContent: readonly (string | null)[] | undefined;
  find(line: number, column: number): [source: number, line: number, column: number] | undefined;
}

const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
/** A reader takes the nearest mapping before a place as it is, so there is one wherever a token may begin. */
const STOPS = /[\w$]+|\S|\r\n?|\n/g;

let scripts = 0;

export const mapsAreApplied = (): boolean => process.sourceMapsEnabled;

export function whoWantsMaps(): "stacks" | "coverage" | "debugger" | undefined {
  if (mapsAreApplied()) return "stacks";
  if (process.env.NODE_V8_COVERAGE) return "coverage";
  return process.features.inspector && builtin("node:inspector").url() ? "debugger" : undefined;
}

export function mapFor(source: Source, translation: Translation, layout: Layout, name: string): Attachment | undefined {
  const reader = whoWantsMaps();
  // A debugger may attach later, and would make little of a compiler's output.
  if (reader === undefined && !translation.generated) return undefined;
  const url = pathToFileURL(source.file).href;
  const origins = attempt(() => originsIn(translation.sourceMapUrl, url)) ?? {
    sources: [url],
    sourcesContent: [source.text],
    find: (line, column) => [0, line, column],
  };
  const { sources, sourcesContent } = origins;
  const map = { version: 3, sources, sourcesContent, names: [], mappings: mappingsOf(source, layout, origins) };
  const comment = `\n//# ${"sourceMappingURL"}=data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString("base64")}`;
  if (reader === undefined || reader === "debugger") return { name, comment, holder: undefined };
  // Node finds a map by the script's name, and may hold one for the file from an earlier version or from tsx.
  if (reader === "stacks") name = `${url}?mortise=${++scripts}`;
  // It takes maps only from what it compiles itself, and notes the length of each line. So it is given a blank twin.
  return { name, comment, holder: runInNode(layout.code.replace(/./g, " ") + comment, name) };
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

function mappingsOf(source: Source, { code, start, end, rounds }: Layout, origins: Origins): string {
  const [generated, original] = [new Lines(code), new Lines(source.text)];
  const last = [0, 0, 0, 0];
  let [mappings, row, separator] = ["", 0, ""];
  for (const { index } of `${code.slice(start, end)}\n`.matchAll(STOPS)) {
    const origin = origins.find(...original.placeOf(Math.min(offsetBefore(rounds, index), source.text.length)));
    if (origin === undefined) continue;
    const [line, column] = generated.placeOf(start + index);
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
