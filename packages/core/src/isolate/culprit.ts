/** Finds the plugin that an error came from, by the files in its stack. */
import { realpathSync } from "node:fs";
import { dirname, sep } from "node:path";
import { fileURLToPath } from "node:url";
import type { Candidate } from "../model.ts";
import { fieldOf } from "../thrown.ts";

interface Suspect {
  readonly candidate: Candidate;
}

interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

// The location starts at the first root of a path, as the path itself may hold spaces and brackets.
const FRAME = /^\s+at (?:async )?(?:.*? \()??((?:file:\/\/|\/|[A-Za-z]:\\|\\\\).*):(\d+):(\d+)\)?$/;

/** The suspects that own the innermost frame that any of them owns. Two hosts can run the same plugin. */
export function findCulprits<T extends Suspect>(thrown: unknown, suspects: readonly T[]): (T & { place: Place })[] {
  const message = fieldOf(thrown, "message") ?? "";
  // A message can quote the stack of another error.
  const search = (stack = ""): (T & { place: Place })[] =>
    ownersIn(message.includes("\n") ? stack.replace(message, "") : stack, suspects);
  // The finished stack has the positions that source maps give.
  return search(peekStack(thrown)).length > 0 ? search(fieldOf(thrown, "stack")) : [];
}

/**
 * Reads a stack and leaves it unformatted. Once it is formatted, Node no longer prints the line of source above the
 * application's own unhandled rejections.
 */
function peekStack(thrown: unknown): string | undefined {
  const { prepareStackTrace } = Error;
  let peeked: string | undefined;
  Reflect.set(Error, "prepareStackTrace", (_: unknown, sites: unknown[]) => {
    peeked = sites.map((site) => `  at ${site}`).join("\n");
    throw new Error("only looking");
  });
  const formatted = fieldOf(thrown, "stack");
  Reflect.set(Error, "prepareStackTrace", prepareStackTrace);
  return formatted ?? peeked;
}

function ownersIn<T extends Suspect>(stack: string, suspects: readonly T[]): (T & { place: Place })[] {
  const main = mainFile();
  for (const place of framesOf(stack)) {
    const claims = suspects.map(({ candidate }) => claimOn(place.file, candidate, main));
    const closest = claims.reduce((a, b) => Math.max(a, b), 0);
    if (closest > 0) return suspects.filter((_, index) => claims[index] === closest).map((it) => ({ ...it, place }));
  }
  return [];
}

function framesOf(stack: string): Place[] {
  return stack.split("\n").flatMap((text) => {
    const [, location, line, column] = FRAME.exec(text) ?? [];
    try {
      const file = location?.startsWith("file:") ? fileURLToPath(location) : location;
      return file ? [{ file, line: Number(line), column: Number(column) }] : [];
    } catch {
      return [];
    }
  });
}

/** The length of the plugin's path that holds the file, so that the inner of two nested plugins wins; else 0. */
function claimOn(file: string, { origin, dir, entry }: Candidate, main: string): number {
  if (entry === undefined) return 0;
  if (file === entry) return file.length;
  if (origin === "file") return 0;
  // A folder that holds the application as well is not the plugin's alone.
  const own = [dir, dirname(entry)].find((folder) => !main.startsWith(folder + sep));
  return own !== undefined && file.startsWith(own + sep) ? own.length : 0;
}

function mainFile(): string {
  try {
    return realpathSync(process.argv[1] ?? "");
  } catch {
    return "";
  }
}
