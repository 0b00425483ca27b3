import { realpathSync } from "node:fs";
import { basename, dirname, sep } from "node:path";
import type { Candidate } from "../model.ts";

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
    for (const path of pathAndParents(file)) {
      if (this.#places.has(path)) return true;
      if (basename(path) === "node_modules") break;
    }
    return false;
  }
}

export function* pathAndParents(path: string): Generator<string> {
  for (let previous = ""; path !== previous; previous = path, path = dirname(path)) yield path;
}

export function isInstalled(file: string): boolean {
  return file.includes(`${sep}node_modules${sep}`);
}

export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}
