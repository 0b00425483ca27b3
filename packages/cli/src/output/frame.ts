import { readFileSync, statSync } from "node:fs";
import { dirname, isAbsolute, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { dim, escapeLine, red, type Line } from "./text.ts";

export interface Position {
  readonly file: string;
  readonly line: number;
  readonly column?: number | undefined;
}

const OWN_FOLDER = dirname(fileURLToPath(import.meta.url)) + sep;
const MAX_BYTES = 8 * 1024 * 1024;
const CONTEXT = 2;
const WIDTH = 100;

/** A path as the user would type it from the working directory. */
export function shortPath(path: string): string {
  if (!isAbsolute(path)) return path;
  const near = relative(process.cwd(), path) || ".";
  return near.length < path.length ? near : path;
}

/** The innermost place in the user's own code on the stack of a thrown value. */
export function thrownAt(thrown: unknown): Position | undefined {
  try {
    const frames = String((thrown as Error).stack).matchAll(/^\s+at (?:async )?(?:.*? \()?(.+):(\d+):(\d+)\)?$/gm);
    for (const [, place = "", line, column] of frames) {
      const file = place.startsWith("file:") ? fileURLToPath(place) : place;
      if (!isAbsolute(file) || file.startsWith(OWN_FOLDER) || file.includes(`${sep}node_modules${sep}`)) continue;
      return { file, line: Number(line), column: Number(column) };
    }
  } catch {
    // Not everything that can be thrown has a stack that can be read.
  }
  return undefined;
}

function sourceLines(file: string): string[] {
  try {
    const stats = statSync(file);
    if (!stats.isFile() || stats.size > MAX_BYTES) return [];
    return new TextDecoder()
      .decode(readFileSync(file))
      .replace(/\r?\n$/, "")
      .split(/\r?\n/);
  } catch {
    return [];
  }
}

/** The lines around a position, with a mark under it. Empty when the file cannot be read. */
export function codeFrame({ file, line, column }: Position): Line[] {
  const source = sourceLines(file);
  // A file that ends too early is reported on the line after its last.
  if (source.length === 0 || line > source.length + 1) return [];
  const last = Math.max(line, Math.min(line + CONTEXT, source.length));
  const gutter = (label: number | string): string => ` ${String(label).padStart(String(last).length)} │ `;
  const offset = column !== undefined && column > WIDTH ? column - WIDTH / 2 : 0;
  const visible = (text: string, end: number): string => escapeLine(text.slice(offset, end)).replaceAll("\t", "  ");

  const frame: Line[] = [];
  for (let at = Math.max(1, line - CONTEXT); at <= last; at++) {
    const text = source[at - 1] ?? "";
    const shown = visible(text, offset + WIDTH) + (text.length > offset + WIDTH ? "…" : "");
    frame.push([at === line ? red(">") : " ", dim(gutter(at)), shown]);
    if (at === line && column !== undefined) {
      frame.push([" ", dim(gutter("")), " ".repeat(visible(text, column - 1).length), red("^")]);
    }
  }
  return frame;
}
