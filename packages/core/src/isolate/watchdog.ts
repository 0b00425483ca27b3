import type { Link } from "./link.ts";
import type { WorkerMethods } from "./protocol.ts";

const TICK_MS = 100;

/** How long a worker may stay silent after a call has run out of time. */
const GRACE_MS = 500;

/** Tells a worker that is slow from one that is stuck, by whether it still answers. */
export class Watchdog {
  /** Requests whose own time limit is running. While there is one, that limit decides. */
  timed = 0;
  /** Set from a timeout until the worker has answered or ended. New calls wait, rather than die with it. */
  doubt: Promise<void> | undefined;
  readonly #link: Link<WorkerMethods>;
  readonly #timeout: number;
  readonly #stuck: () => void;
  #ticker: NodeJS.Timeout | undefined;
  #replies = 0;
  #silentMs = 0;

  constructor(link: Link<WorkerMethods>, timeout: number, stuck: () => void) {
    this.#link = link;
    this.#timeout = timeout;
    this.#stuck = stuck;
  }

  /** A request is waiting. The ticker ends by itself, so a run of calls does not pay for a timer each. */
  watch(): void {
    if (this.#ticker) return;
    const tickMs = Math.min(TICK_MS, this.#timeout / 2);
    this.#silentMs = 0;
    this.#ticker = setInterval(() => this.#tick(tickMs), tickMs).unref();
  }

  suspect(): void {
    if (this.doubt) return;
    this.#silentMs = 0;
    this.doubt = this.#ping().then(() => (this.doubt = undefined));
  }

  #ping(): Promise<void> {
    return this.#link.request("ping").catch(() => {});
  }

  // Silence is counted in ticks and not read from a clock, so a pause of this thread is not held against the worker.
  #tick(tickMs: number): void {
    const { busy, replies } = this.#link;
    if (!busy) {
      clearInterval(this.#ticker);
      this.#ticker = undefined;
    } else if (replies !== this.#replies || replies === 0) {
      // It has made progress, or is still starting and has run none of the plugin's code.
      this.#replies = replies;
      this.#silentMs = 0;
    } else {
      if (this.#silentMs === 0) void this.#ping();
      const patience = this.doubt ? Math.min(GRACE_MS, this.#timeout) : this.#timeout;
      if (this.#silentMs >= patience && this.timed === 0) this.#stuck();
      this.#silentMs += tickMs;
    }
  }
}
