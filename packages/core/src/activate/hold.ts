import type { Counter } from "../dispatch/types.ts";
import type { Version } from "./version.ts";

/** A transaction, as those who wait for it see it. */
export interface Work {
  /** The plugins that it changes. */
  readonly names: ReadonlySet<string>;
  /** The plugins that the calls it waits for have had to wait for in turn. */
  readonly waitsFor: Set<string>;
  /** The services that it changes, or that the lazy plugins it wakes use. */
  readonly services: Set<string>;
}

/** Something that keeps versions from being disposed of for as long as its count is above zero. */
export abstract class Hold implements Counter {
  calls = 0;
  onIdle: (() => void) | undefined = undefined;

  abstract reaches(version: Version): boolean;

  /** Hears that a transaction waits for it. */
  block(_work: Work): void {}

  /** Hears that a drain has stopped waiting for it. */
  expire(): void {}

  leave(): void {
    if (--this.calls === 0) this.onIdle?.();
  }
}
