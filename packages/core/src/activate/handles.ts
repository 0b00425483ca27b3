import type { Runner } from "../dispatch/types.ts";
import { generate } from "../dispatch/generate.ts";
import { instanceHook } from "../validate/scope.ts";
import type { Chain } from "./chain.ts";
import type { Call, Router } from "./router.ts";
import { addInterceptor, addTap, type TapStyle } from "./taps.ts";
import type { Version } from "./version.ts";

/** A hook as the application or one plugin holds it. Its functions stay valid across reloads, detached or not. */
export interface Handle extends Record<TapStyle, (options: unknown, fn: unknown) => () => void> {
  readonly name: string;
  readonly call: Runner;
  readonly promise: Runner;
  isUsed(): boolean;
  intercept(interceptor: unknown): () => void;
}

/** The short cut to a hook's chain in the current generation. */
interface Slot {
  chain: Chain | undefined;
  /** Whether a call needs no decision of the router's. */
  direct: boolean;
  call: Runner;
  promise: Runner;
}

/** Makes the `hooks` of the host and of each plugin. */
export class Handles {
  /** `host.hooks`. A hook appears when it can first be called, and stays. */
  // Object.create(null) would give a dictionary, in which every call has to look its hook up.
  readonly ofHost = Object.setPrototypeOf({}, null) as Record<string, Handle>;
  readonly #slots = new Map<string, Slot>();
  readonly #router: Router;

  constructor(router: Router) {
    this.#router = router;
    router.onSwitch = ({ chains }) => {
      for (const [hook, chain] of chains)
        if (!(hook in this.ofHost) && chain.exists) this.ofHost[hook] = this.#create(hook);
      for (const [hook, slot] of this.#slots)
        if (slot.chain !== chains.get(hook) || router.phase !== "open") this.#aim(slot, hook);
    };
  }

  /** A plugin's `hooks`. Handles are made on first use, since most plugins use few hooks or none. */
  of(version: Version): Record<string, Handle> {
    // An instance knows its own hooks by its plugin's name.
    const own = (name: string | symbol): string =>
      typeof name === "string" ? instanceHook(name, version.candidate) : "";
    const exists = (name: string | symbol): name is string =>
      this.#router.seenBy(version).chains.get(own(name))?.exists === true;
    const get = (made: Record<string, Handle>, name: string | symbol): Handle | undefined =>
      exists(name) ? (made[name] ??= this.#create(own(name), version)) : undefined;
    return handleTable(exists, get, () => this.#router.seenBy(version).hookNames());
  }

  #create(hook: string, caller?: Version): Handle {
    const router = this.#router;
    const slot = this.#slots.get(hook) ?? this.#aim({ chain: undefined, direct: false } as Slot, hook);
    const tap = (style: TapStyle) => (options: unknown, fn: unknown) =>
      addTap(router, hook, caller, style, options, fn);
    const runner = (mode: "call" | "promise"): Runner => {
      if (!caller) return generate({ slot }, `return (...args) => slot.${mode}(...args);`);
      const routed = routedBy(router, { hook, caller, sync: mode === "call" });
      return (...args) => (slot.direct && caller.inService && !router.carrier.origin ? slot[mode] : routed)(...args);
    };
    return {
      name: hook,
      call: runner("call"),
      promise: runner("promise"),
      isUsed: () => router.seenBy(caller, true).chain(hook).isUsed,
      tap: tap("tap"),
      tapPromise: tap("tapPromise"),
      tapAsync: tap("tapAsync"),
      intercept: (interceptor) => addInterceptor(router, hook, caller, interceptor),
    };
  }

  #aim(slot: Slot, hook: string): Slot {
    const router = this.#router;
    const chain = (slot.chain = router.current.chains.get(hook));
    slot.direct = router.phase === "open" && chain?.definition !== undefined && chain.absent.length === 0;
    const check = (): void => router.assertOpen();
    slot.call = routedBy(router, { hook, sync: true }, check);
    slot.promise = routedBy(router, { hook, sync: false }, check);
    const mode = chain?.definition?.async ? "promise" : "call";
    if (slot.direct)
      slot[mode] = (...args) => (slot[mode] = chain!.compiled(router.current, router.rules).run)(...args);
    return this.#slots.set(hook, slot).get(hook)!;
  }
}

/** A function that asks the router at each call. If it is async, it gives every failure as a rejection. */
export function routedBy(router: Router, call: Call, check?: () => void): Runner {
  const run: Runner = (...args) => (check?.(), router.call(call, args));
  if (call.sync) return run;
  return (...args) => {
    try {
      return Promise.resolve(run(...args));
    } catch (error) {
      return Promise.reject(error as Error);
    }
  };
}

/** An object whose keys are the hooks that exist at the moment. `get` may keep its handles in `made`. */
export function handleTable<H>(
  exists: (name: string | symbol) => boolean,
  get: (made: Record<string, H>, name: string | symbol) => H | undefined,
  ownKeys: () => string[],
): Record<string, H> {
  return new Proxy(Object.create(null) as Record<string, H>, {
    get,
    has: (_, name) => exists(name),
    ownKeys,
    getOwnPropertyDescriptor: (made, name) =>
      exists(name) ? { value: get(made, name), enumerable: true, configurable: true, writable: true } : undefined,
  });
}
