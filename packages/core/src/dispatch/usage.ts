import type { Owner } from "./entry.ts";

/** Counts the async calls that are running on one chain, so that its plugins outlive them. */
export class Usage {
  calls = 0;
  retired = false;
  #waiting: (() => void)[] = [];
  readonly #owners: ReadonlySet<Owner>;

  constructor(owners: ReadonlySet<Owner>) {
    this.#owners = owners;
    for (const owner of owners) owner.usages.add(this);
  }

  leave(): void {
    if (--this.calls === 0 && (this.retired || this.#waiting.length > 0)) this.#settle();
  }

  /** The chain takes no more calls. */
  retire(): void {
    this.retired = true;
    if (this.calls === 0) this.#settle();
  }

  idle(): Promise<void> {
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  #settle(): void {
    if (this.retired) for (const owner of this.#owners) owner.usages.delete(this);
    for (const resolve of this.#waiting.splice(0)) resolve();
  }
}

/** A chain on which one of these plugins has a call running. */
export function busyUsage(owners: Iterable<Owner>): Usage | undefined {
  for (const owner of owners) for (const usage of owner.usages) if (usage.calls > 0) return usage;
  return undefined;
}
