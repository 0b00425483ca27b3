/** Finds the plugin that an error came from, by the files in its stack. */
import { realpathSync } from "node:fs";
import { dirname, sep } from "node:path";
import type { Candidate } from "../model.ts";
import { framesOf } from "../stack.ts";
import { fieldOf } from "../thrown.ts";

interface Suspect {
  readonly candidate: Candidate;
}

/** The suspects that own the innermost frame that any of them owns. Two hosts can run the same plugin. */
export function findCulprits<T extends Suspect>(thrown: unknown, suspects: readonly T[]): T[] {
  const message = fieldOf(thrown, "message") ?? "";
  const stack = peekStack(thrown) ?? "";
  const main = mainFile();
  // A message can quote the stack of another error.
  for (const { file } of framesOf(message.includes("\n") ? stack.replace(message, "") : stack)) {
    const claims = suspects.map(({ candidate }) => claimOn(file, candidate, main));
    const closest = claims.reduce((a, b) => Math.max(a, b), 0);
    if (closest > 0) return suspects.filter((_, index) => claims[index] === closest);
  }
  return [];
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
    return realpathSync.native(process.argv[1] ?? "");
  } catch {
    return "";
  }
}
