import { isBlank } from "./lines.ts";
import type { Line } from "./model.ts";

/** How many lines with text are looked at to find the header and the separator. */
export const SAMPLE = 30;

// Input that pauses this long comes from someone who waits for an answer before sending more.
const PAUSE_MS = 100;

export interface Sample {
  lines: Line[];
  /** The input paused before the sample was full. */
  paused: boolean;
}

/** Batches of lines, with a look at the first ones before they are taken. */
export class Feed {
  readonly #batches: AsyncGenerator<Line[]>;
  #held: Line[] = [];
  #pending: Promise<IteratorResult<Line[]>> | undefined;

  constructor(batches: AsyncGenerator<Line[]>) {
    this.#batches = batches;
  }

  /** The next lines, from the first that has text. There are none only at the end of the input. */
  async sample(): Promise<Sample> {
    for (;;) {
      const first = this.#held.findIndex((line) => !isBlank(line));
      this.#held = first === -1 ? [] : this.#held.slice(first);
      let filled = 0;
      const last = this.#held.findIndex((line) => !isBlank(line) && ++filled === SAMPLE);
      if (last !== -1) return { lines: this.#held.slice(0, last + 1), paused: false };
      if (filled > 0 && !(await this.#arrives())) return { lines: [...this.#held], paused: true };
      const batch = await this.#next();
      if (!batch) return { lines: [...this.#held], paused: false };
      // Blank lines can be part of a quoted cell, but a file of little else must not fill the memory.
      this.#held = this.#held.concat(batch);
      if (this.#held.length > 100_000 && filled > 0) return { lines: [...this.#held], paused: false };
    }
  }

  /** Discards the sampled lines up to this one. */
  dropThrough(number: number): void {
    this.#held = this.#held.filter((line) => line.number > number);
  }

  async *rest(): AsyncGenerator<Line[]> {
    yield this.#held.splice(0);
    for (let batch; (batch = await this.#next());) yield batch;
  }

  /** Releases the source. A read that is under way cannot be cut short, so that is not waited for. */
  async close(): Promise<void> {
    const closed = this.#batches.return(undefined).catch(() => undefined);
    if (!this.#pending) await closed;
  }

  async #next(): Promise<Line[] | undefined> {
    const next = this.#pending ?? this.#batches.next();
    this.#pending = undefined;
    const result = await next;
    return result.done ? undefined : result.value;
  }

  #arrives(): Promise<boolean> {
    const pending = (this.#pending ??= this.#batches.next());
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, PAUSE_MS, false);
      const arrived = (): void => {
        clearTimeout(timer);
        resolve(true);
      };
      pending.then(arrived, arrived);
    });
  }
}
