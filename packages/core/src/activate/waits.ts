import { AsyncResource } from "node:async_hooks";
import { within } from "../deadline.ts";
import type { Generation } from "./generation.ts";
import { reach } from "./graph.ts";
import type { Hold, Work } from "./hold.ts";
import type { Version } from "./version.ts";

/** How long to wait for something that may itself be waiting for the waiter, in a way that cannot be seen from here. */
export const PATIENCE_MS = 1000;

/** All of a host's waiting: of calls for transactions, of transactions for each other, and of drains for holds. */
export class Waits {
  readonly works = new Set<Work>();
  /** The holds whose count is above zero. The chains of the current generation are listed only once they are replaced. */
  readonly holds = new Set<Hold>();
  readonly #waiting = new Set<() => void>();
  readonly #home = new AsyncResource("mortise");

  /** Runs work in the async context of `createHost`, so that a plugin's timers never act as the request that woke it. */
  atHome<T>(work: () => T): T {
    return this.#home.runInAsyncScope(work);
  }

  /** Resolves as soon as a condition holds, or with false after `ms`. It is asked again at each `notify`. */
  async until(condition: () => boolean, ms = Infinity): Promise<boolean> {
    if (condition()) return true;
    let ask!: () => void;
    const met = new Promise<boolean>((resolve) => this.#waiting.add((ask = () => condition() && resolve(true))));
    const outcome = await within(met, ms, () => new Error()).catch(() => false);
    this.#waiting.delete(ask);
    return outcome;
  }

  /** Resolves at the next `notify`. */
  change(ms?: number): Promise<boolean> {
    let asked = 0;
    return this.until(() => asked++ > 0, ms);
  }

  /** A condition: that one of the transactions which are running now has ended, if there are any. */
  endOfAny(): () => boolean {
    const running = [...this.works];
    return () => running.length === 0 || running.some((work) => !this.works.has(work));
  }

  notify(): void {
    for (const ask of this.#waiting) ask();
  }

  track(hold: Hold): void {
    if (hold.calls === 0 || hold.onIdle) return;
    this.holds.add(hold);
    hold.onIdle = () => {
      hold.onIdle = undefined;
      this.holds.delete(hold);
      this.notify();
    };
  }

  holdsOn(versions: readonly Version[]): Hold[] {
    return [...this.holds].filter((hold) => versions.some((version) => hold.reaches(version)));
  }

  /** Waits until each of these has been idle once. Gives those that have not by the time `ms` are over. */
  async idle<H extends Hold>(holds: readonly H[], ms: number): Promise<H[]> {
    let busy = [...holds];
    await this.until(() => (busy = busy.filter(({ calls }) => calls > 0)).length === 0, ms);
    return busy;
  }

  /** The running transaction that a plugin has to wait for: its own, or that of a lazy plugin that it needs. */
  workFor(plugin: string, current: Generation): Work | undefined {
    const names = [...reach([plugin], (name) => lazyNeeds(name, current))];
    return [...this.works].find((work) => names.some((name) => work.names.has(name)));
  }

  /** Makes a transaction wait for those that came first to one of these services. */
  async claim(work: Work, services: readonly string[]): Promise<void> {
    const isWanted = (other: Work): boolean => services.some((service) => other.services.has(service));
    await this.outwait(
      work,
      [...this.works].filter(isWanted).flatMap(({ names }) => [...names]),
    );
    for (const service of services) work.services.add(service);
  }

  /** Makes a transaction wait for the others that change these plugins. Gives whether there were any. */
  async outwait(work: Work, plugins: readonly string[]): Promise<boolean> {
    const others = [...this.works].filter((other) => other !== work && plugins.some((name) => other.names.has(name)));
    if (others.length === 0) return false;
    for (const { names } of others) for (const name of names) work.waitsFor.add(name);
    this.notify();
    return this.until(() => others.every((other) => !this.works.has(other)));
  }

  /** Notes that a transaction waits for a plugin. Gives false if that plugin waits for the transaction in turn. */
  mayWait(work: Work, plugin: string, current: Generation): boolean {
    const needs = (name: string): string[] => [
      ...lazyNeeds(name, current),
      ...[...this.works].flatMap((other) => (other.names.has(name) ? [...other.waitsFor] : [])),
    ];
    if (work.names.has(plugin) || [...reach([plugin], needs)].some((name) => work.names.has(name))) return false;
    work.waitsFor.add(plugin);
    return true;
  }
}

function lazyNeeds(name: string, { plugins }: Generation): string[] {
  const isLazy = (each: string): boolean => plugins.get(each)?.state === "lazy";
  return isLazy(name) ? plugins.get(name)!.dependencies.filter(isLazy) : [];
}
