import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { MortiseError } from "@mortise/core";

export interface Outcome {
  /** Absolute paths. */
  written: string[];
  /** Files that were there already, and were left alone. */
  kept: string[];
  /** Commands to try next. */
  next: string[];
}

/** Writes the files that do not exist yet. */
export async function writeNew(dir: string, files: Readonly<Record<string, string>>): Promise<Omit<Outcome, "next">> {
  const written: string[] = [];
  const kept: string[] = [];
  await makeFolder(dir);
  for (const [name, text] of Object.entries(files)) {
    const path = join(dir, name);
    try {
      // The exclusive flag also refuses a link, even one that leads nowhere.
      await writeFile(path, text, { flag: "wx" });
      written.push(path);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw unwritable(path, error);
      kept.push(path);
    }
  }
  return { written, kept };
}

export async function makeFolder(dir: string): Promise<void> {
  try {
    await mkdir(dir, { recursive: true });
  } catch (error) {
    throw unwritable(dir, error);
  }
}

function unwritable(file: string, cause: unknown): MortiseError {
  const { code, message } = cause as NodeJS.ErrnoException;
  const blocked = code === "EEXIST" || code === "ENOTDIR";
  return new MortiseError({
    code: "OPTIONS_INVALID",
    file,
    message: blocked ? "a file is in the way of this folder" : `cannot write here: ${message}`,
    hint: blocked ? "move that file, or choose another name" : "check the folder's permissions and the free space",
    cause,
  });
}
