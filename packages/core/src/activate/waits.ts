import { hostClosed } from "../dispatch/router.ts";
import { reach } from "./graph.ts";
import { planChange, type Change, type Plan } from "./plan.ts";
import type { Services } from "./services.ts";
import { transact, type Outcome } from "./transaction.ts";

export type Apply = (change: Change) => Promise<Outcome>;

/**
 * Decides when transactions run. Loads, reloads and unloads go one at a time. Waking a lazy plugin waits only for a
 * transaction that involves it, because the call that wakes it may come from another plugin's `setup`.
 */
export class Scheduler {
  readonly #services: Services;
  readonly #running = new Map<Plan, Promise<unknown>>();
  readonly #listeners: (() => void)[] = [];
  #queue: Promise<unknown> = Promise.resolve();

  constructor(services: Services) {
    this.#services = services;
  }

  /** Runs a job, which may apply several changes, after all earlier jobs. */
  enqueue<T>(job: (apply: Apply) => Promise<T>): Promise<T> {
    const result = this.#queue.then(() => {
      this.#assertOpen();
      return job(async (change) => {
        while (this.#running.size > 0) await Promise.all(this.#running.values());
        this.#assertOpen();
        const outcome = await this.#run(change);
        for (let names; (names = this.#owedReplays()).length > 0;) await this.wake(names);
        return outcome;
      });
    });
    this.#queue = result.catch(() => {});
    return result;
  }

  async wake(wanted: readonly string[]): Promise<void> {
    const { registry, router } = this.#services;
    if (router.ended) throw hostClosed();
    const involved = [...reach(wanted, (name) => registry.wakesWith(name))];
    for (const [plan, done] of this.#running) {
      // The caller looks again afterwards, and asks anew for any plugin that still sleeps.
      if (involved.some((name) => plan.candidates.has(name) || plan.seeds.has(name))) return void (await done);
    }
    await this.#run({ kind: "wake", names: wanted });
  }

  /** Lazy plugins that list a `replay` hook which has been called. That call is their first. */
  #owedReplays(): string[] {
    const { table, closed } = this.#services.router;
    const names = new Set<string>();
    for (const { replay, sleepers } of closed ? [] : table.slots.values()) {
      if (replay) for (const [name, error] of sleepers) if (!error) names.add(name);
    }
    return [...names];
  }

  onSettled(listener: () => void): void {
    this.#listeners.push(listener);
  }

  /** Settles when no transaction is running or waiting. */
  async idle(): Promise<void> {
    await this.#queue;
    await Promise.all(this.#running.values());
  }

  #run(change: Change): Promise<Outcome> {
    const plan = planChange(change, this.#services);
    const outcome = transact(plan, this.#services).finally(() => {
      this.#running.delete(plan);
      for (const listener of this.#listeners) listener();
    });
    this.#running.set(
      plan,
      outcome.catch(() => {}),
    );
    return outcome;
  }

  #assertOpen(): void {
    if (this.#services.isClosed()) throw hostClosed();
  }
}
