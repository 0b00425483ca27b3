import { existsSync } from "node:fs";
import { sep } from "node:path";
import { setTimeout as delay } from "node:timers/promises";

/** How long a file may be missing before it counts as removed. Unloading a plugin would lose its state. */
export const GRACE_MS = 100;

/** Files that never stop going missing hold the host up this many times. */
const MOST_WAITS = 10;

/** Knows since when each path has been missing, so that half of a replacement is not taken for a removal. */
export class Absences {
  readonly #since = new Map<string, number>();

  isGone(path: string): boolean {
    if (existsSync(path)) this.#since.delete(path);
    else if (!this.#since.has(path)) this.#since.set(path, performance.now());
    return this.#since.has(path);
  }

  /** Something came or went at this path. What was missing there may have been back meanwhile. */
  moved(path: string): void {
    for (const gone of this.#since.keys()) if (gone === path || gone.startsWith(path + sep)) this.#since.delete(gone);
  }

  /** Resolves at a moment when each of the paths is there, or has been missing for long enough. */
  async settled(paths: ReadonlySet<string>): Promise<void> {
    for (const gone of this.#since.keys()) if (!paths.has(gone)) this.#since.delete(gone);
    for (let waits = 0; waits < MOST_WAITS; waits++) {
      let latest = -Infinity;
      for (const path of paths) if (this.isGone(path)) latest = Math.max(latest, this.#since.get(path)!);
      const left = latest + GRACE_MS - performance.now();
      if (left <= 0) return;
      await delay(Math.ceil(left));
    }
  }
}
