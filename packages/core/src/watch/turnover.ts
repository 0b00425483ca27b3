import { lookAt } from "../discover/site.ts";

/** A name is remembered for this many looks after it last came or went. */
const LOOKS = 5;

/** Notices folders that go and come back in quick succession, as in `rm -r dist && build`. */
export class Turnover {
  readonly #recent = new Map<string, { repeated: boolean; looks: number }>();

  /** Something at this path came or went. */
  note(path: string): void {
    this.#recent.set(path, { repeated: this.#recent.has(path), looks: LOOKS });
  }

  /** Whether a folder has come back since the last look. */
  look(): boolean {
    let found = false;
    for (const [path, entry] of this.#recent) {
      found ||= entry.repeated && lookAt(path)?.isDirectory() === true;
      entry.repeated = false;
      if (--entry.looks === 0) this.#recent.delete(path);
    }
    return found;
  }
}
