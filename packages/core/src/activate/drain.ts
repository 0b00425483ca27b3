import type { Logger } from "@mortise/sdk";
import { within } from "../deadline.ts";
import { busyUsage } from "../dispatch/usage.ts";
import { View } from "../dispatch/view.ts";
import type { Instance } from "./instance.ts";
import { stageTimedOut } from "./stages.ts";

const PATIENCE_MS = 1000;

/** Takes plugins out of use: lets their calls finish, then disposes of them. Lists have dependencies first. */
export class Retirement {
  /** Settles when everything handed to `later` so far is gone. */
  done: Promise<void> = Promise.resolve();
  readonly #timeout: number;
  readonly #logger: Logger;
  readonly #views = new Set<View>();
  #draining = 0;

  constructor(timeout: number, logger: Logger) {
    this.#timeout = timeout;
    this.#logger = logger;
  }

  /** Groups go one after another, so that an earlier group's dependencies outlive it. Never rejects. */
  later(instances: readonly Instance[]): Promise<void> {
    if (instances.length === 0) return Promise.resolve();
    for (const earlier of this.#views) earlier.retain(instances);
    const view = new View(instances, () => false);
    this.#views.add(view);
    return (this.done = this.done.then(async () => {
      await this.now(instances);
      view.close();
      this.#views.delete(view);
    }));
  }

  /** Waits for what `later` gave, but not for long behind running calls: one of them may be waiting for the caller. */
  async follow(retired: Promise<void>): Promise<void> {
    try {
      await within(retired, PATIENCE_MS, () => new Error());
    } catch {
      if (this.#draining === 0) await this.follow(retired);
    }
  }

  async now(instances: readonly Instance[]): Promise<void> {
    await this.drain(instances);
    await this.#dispose(instances);
  }

  /** Disposes of a closed host's plugins, which are drained already. No lazy plugin is loaded for a disposer's call. */
  async last(instances: readonly Instance[]): Promise<void> {
    const view = new View(instances, () => true);
    await this.#dispose(instances);
    view.close();
  }

  async #dispose(instances: readonly Instance[]): Promise<void> {
    for (const instance of instances.toReversed()) {
      await instance.dispose();
      await instance.release();
    }
  }

  async drain(all: readonly Instance[]): Promise<void> {
    const instances = all.filter((instance) => instance.phase !== "disposed");
    const deadline = performance.now() + this.#timeout;
    this.#draining++;
    try {
      for (let usage; (usage = busyUsage(instances));) {
        await within(usage.idle(), Math.max(deadline - performance.now(), 0), () => new Error());
      }
    } catch {
      for (const { candidate } of instances.filter((instance) => busyUsage([instance]))) {
        this.#logger.error(stageTimedOut(candidate, "drain", this.#timeout).message);
      }
    }
    this.#draining--;
  }
}
