import type { MortiseError } from "@mortise/sdk";
import { isThenable } from "../deadline.ts";
import type { Step } from "./step.ts";

/** Times an `around`'s own work. It stands still during `next`, whose handlers have their own limits. */
export class Clock {
  readonly #step: Step;
  #timer: NodeJS.Timeout | undefined;
  #expire: ((error: MortiseError) => void) | undefined;
  #inside = 0;
  #stopped = false;
  #spent = 0;
  #since = 0;

  constructor(step: Step) {
    this.#step = step;
  }

  limit(result: unknown): unknown {
    if (this.#step.timeout === undefined || !isThenable(result)) return result;
    return new Promise((resolve, reject) => {
      this.#expire = reject;
      result.then(resolve, reject);
      this.#run();
    });
  }

  async pausedFor(work: () => unknown): Promise<unknown> {
    // The call is over, and the plugins inside it may be gone.
    if (this.#stopped) throw this.#step.blame("next() was called after the call had ended");
    this.#pause();
    this.#inside++;
    try {
      return await work();
    } finally {
      this.#inside--;
      this.#run();
    }
  }

  stop(): void {
    this.#stopped = true;
    this.#pause();
  }

  #pause(): void {
    if (!this.#timer) return;
    clearTimeout(this.#timer);
    this.#step.timers.delete(this.#timer);
    this.#timer = undefined;
    this.#spent += performance.now() - this.#since;
  }

  #run(): void {
    const expire = this.#expire;
    if (!expire || this.#inside > 0 || this.#stopped) return;
    this.#pause();
    this.#since = performance.now();
    this.#timer = setTimeout(() => expire(this.#step.late()), Math.max(this.#step.timeout! - this.#spent, 0));
    this.#step.timers.add(this.#timer);
  }
}
