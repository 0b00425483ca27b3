import { realpathSync } from "node:fs";
import { dirname, sep } from "node:path";
import type { Candidate } from "../model.ts";

const NODE_MODULES = `${sep}node_modules${sep}`;

/** Here a path can differ from the file's real name in letter case. */
export const IGNORES_CASE = process.platform === "win32" || process.platform === "darwin";

/** Tells the plugins' own files from those of the application and of dependencies. */
export class Territory {
  readonly #dirs: readonly string[];
  readonly #places = new Set<string>();

  constructor(dirs: readonly string[]) {
    this.#dirs = dirs;
  }

  /** Looks at the plugin folders again: one may have appeared, or be a link that now points elsewhere. */
  refresh(): void {
    for (const dir of this.#dirs) this.#places.add(realPath(dir));
  }

  claim({ origin, dir, entry }: Candidate): void {
    if (entry === undefined) return;
    this.#places.add(entry);
    if (origin !== "file") this.#places.add(dir);
  }

  has(file: string): boolean {
    if (file.endsWith(".node")) return false;
    const dependency = file.lastIndexOf(NODE_MODULES);
    const outermost = dependency < 0 ? 0 : dependency + 1;
    for (let end = file.length; end > outermost; end = file.lastIndexOf(sep, end - 1)) {
      if (this.#places.has(file.slice(0, end))) return true;
    }
    return false;
  }
}

export function* pathAndParents(path: string): Generator<string> {
  for (let previous = ""; path !== previous; previous = path, path = dirname(path)) yield path;
}

/** The nearest of `folders` that is `path` or holds it. */
export function enclosing(path: string, folders: ReadonlySet<string>): string | undefined {
  for (const folder of pathAndParents(path)) if (folders.has(folder)) return folder;
  return undefined;
}

export function isInstalled(file: string): boolean {
  return file.includes(NODE_MODULES);
}

export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}
