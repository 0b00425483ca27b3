import { AsyncLocalStorage } from "node:async_hooks";
import { isThenable } from "../deadline.ts";
import type { View } from "./generation.ts";
import type { Stage } from "./life.ts";

/** Where a call that does not run on the current generation was made. The calls of its handlers are made there too. */
export interface Origin {
  readonly view: View;
  /** The call is part of a `setup`, which goes on without the plugins that are set up after it, or of a disposer. */
  readonly stage?: Stage | undefined;
  /** It outlasts a synchronous call, so what such a call leaves running belongs to it too. */
  readonly lasting?: boolean;
  readonly probe?: boolean;
  /** At zero it is over. A timer that one of its handlers started then calls as any other would. */
  calls: number;
  leave(): void;
}

export function originIn(view: View, stage?: Stage): Origin {
  const origin: Origin = { view, stage, calls: 0, leave: () => void origin.calls-- };
  return origin;
}

/** Takes an origin from a call to the calls that its handlers make. */
export class Carrier {
  readonly #storage = new AsyncLocalStorage<Origin>();
  /** Enough for a synchronous call. */
  #now: Origin | undefined;
  #users = 0;
  #kept: (() => void) | undefined;

  get origin(): Origin | undefined {
    const origin = this.#now ?? (this.#users > 0 ? this.#storage.getStore() : undefined);
    return origin && origin.calls > 0 ? origin : undefined;
  }

  run<T>(origin: Origin, async: boolean, work: () => T): T {
    // A nested call does not add to its origin's life, or handlers that call each other in turn would never let it end.
    const stored = async || origin.lasting === true;
    if (origin === this.origin && (!stored || this.#storage.getStore() === origin)) return work();
    const outer = this.#now;
    const stop = stored && !this.#kept ? this.#use() : undefined;
    const end = (): void => (origin.leave(), stop?.());
    let result: T | undefined;
    this.#now = origin;
    origin.calls++;
    try {
      result = stored ? this.#storage.run(origin, work) : work();
      return async && isThenable(result) ? (Promise.resolve(result).finally(end) as T) : result;
    } finally {
      this.#now = outer;
      if (!async || !isThenable(result)) end();
    }
  }

  /** For a host that takes snapshots, where switching it for each would cost more than it saves. */
  stayOn(): void {
    this.#kept ??= this.#use();
  }

  close(): void {
    this.#kept?.();
    this.#kept = undefined;
  }

  /** While the storage is on, older versions of Node track every promise in the process. So it is on only while used. */
  #use(): () => void {
    this.#users++;
    return () => void (--this.#users === 0 && this.#storage.disable());
  }
}
