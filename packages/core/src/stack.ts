import { dirname, join, normalize, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import type { Candidate } from "./model.ts";
import { fieldOf } from "./thrown.ts";

export interface Frame {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

// The location starts at the first root of a path, as the path itself may hold spaces and brackets.
const FRAME = /^\s+at (?:async )?(?:.*? \()??((?:file:\/\/|\/|[A-Za-z]:[\\/]|\\\\).*):(\d+):(\d+)\)?$/;
/** A frame in `eval` gives the place of that call, and then one in the evaluated text. */
const WITHIN_EVAL = /\)+, <anonymous>:\d+:\d+\)$/;

/** The frames of a stack that lie in files, innermost first. */
export function framesOf(stack: string): Frame[] {
  return stack.split("\n").flatMap((text) => {
    const [, location, line, column] = FRAME.exec(text.replace(WITHIN_EVAL, ")")) ?? [];
    try {
      const file = location?.startsWith("file:") ? fileURLToPath(location) : location && normalize(location);
      return file ? [{ file, line: Number(line), column: Number(column) }] : [];
    } catch {
      return [];
    }
  });
}

/** Where in a plugin's own files something was thrown, as messages show it. Without such a frame, its entry. */
export function placeIn({ origin, dir, entry, label }: Candidate, thrown: unknown): Partial<Frame> {
  if (entry === undefined || label === undefined) return { file: label };
  const isOwn = ({ file }: Frame): boolean =>
    file === entry || (origin !== "file" && file.startsWith(dir + sep) && !file.includes("node_modules", dir.length));
  const frame = framesOf(fieldOf(thrown, "stack") ?? "").find(isOwn);
  return frame ? { ...frame, file: join(dirname(label), relative(dirname(entry), frame.file)) } : { file: label };
}
