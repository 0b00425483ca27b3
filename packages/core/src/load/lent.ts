import { basename, dirname, isAbsolute, join, resolve } from "node:path";
import { realPath } from "./territory.ts";

/** A source file and what it compiles to are one module. */
const ENDING = /\.(?:[cm][jt]s|[jt]sx?)$/;

/** The application's own modules, which plugins get in place of whatever the same specifier would load. */
export class Lent {
  readonly #byName = new Map<string, object>();
  readonly #byStem = new Map<string, object>();

  constructor(root: string, modules: Readonly<Record<string, object>>) {
    for (const [key, exports] of Object.entries(modules)) {
      if (isPath(key)) this.#byStem.set(stemOf(resolve(root, key)), exports);
      else this.#byName.set(key, exports);
    }
  }

  get hasPaths(): boolean {
    return this.#byStem.size > 0;
  }

  named(specifier: string): object | undefined {
    return this.#byName.get(specifier);
  }

  /** The file need not exist. */
  at(path: string): object | undefined {
    return this.hasPaths ? this.#byStem.get(stemOf(path)) : undefined;
  }
}

export function isPath(specifier: string): boolean {
  return /^\.\.?(?:[\\/]|$)/.test(specifier) || isAbsolute(specifier);
}

function stemOf(path: string): string {
  const stem = realAsFarAsItExists(path).replace(ENDING, "");
  return process.platform === "win32" ? stem.toLowerCase() : stem;
}

function realAsFarAsItExists(path: string): string {
  const real = realPath(path);
  return real !== path || dirname(path) === path ? real : join(realAsFarAsItExists(dirname(path)), basename(path));
}
