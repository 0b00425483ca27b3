import type { Owner, Runner } from "./entry.ts";
import { generate } from "./generate.ts";
import type { Router } from "./router.ts";
import type { Mode, Slot } from "./slot.ts";
import { addInterceptor, addTap, type TapStyle } from "./taps.ts";

/** A hook as the application or one plugin holds it. Its functions stay valid across reloads, detached or not. */
export interface Handle extends Record<TapStyle, (options: unknown, fn: unknown) => () => void> {
  readonly name: string;
  readonly call: Runner;
  readonly promise: Runner;
  isUsed(): boolean;
  intercept(interceptor: unknown): () => void;
}

export function createHandle(router: Router, slot: Slot, owner?: Owner): Handle {
  const tap = (style: TapStyle) => (options: unknown, fn: unknown) => addTap(router, slot, owner, style, options, fn);
  const direct = (mode: Mode): Runner => generate({ slot }, `return (...args) => slot.${mode}(...args);`);
  return {
    name: slot.name,
    call: owner ? (...args) => router.runnerFor(owner, slot, "call")(...args) : direct("call"),
    promise: owner ? (...args) => router.runnerFor(owner, slot, "promise")(...args) : direct("promise"),
    isUsed: () => slot.sleepers.size + slot.interceptors.size > 0 || hasHandlers(router, slot, owner),
    tap: tap("tap"),
    tapPromise: tap("tapPromise"),
    tapAsync: tap("tapAsync"),
    intercept: (interceptor) => addInterceptor(router, slot, owner, interceptor),
  };
}

function hasHandlers({ table }: Router, slot: Slot, owner: Owner | undefined): boolean {
  if (!table.defined(slot.name, owner?.view)) return false;
  for (const entry of owner?.view?.merge(slot, slot.entries, (each) => each.entries) ?? slot.entries) {
    if (!entry.quarantined) return true;
  }
  return false;
}

/** A plugin's `hooks`. Handles are made on first use, since most plugins use few hooks or none. */
export function hooksOf(router: Router, owner: Owner): Record<string, Handle> {
  const { table } = router;
  const exists = (name: string | symbol): name is string =>
    typeof name === "string" && (table.defined(name, owner.view) ?? table.slots.get(name)?.sleepers.size ?? 0) !== 0;
  const get = (made: Record<string, Handle>, name: string | symbol): Handle | undefined =>
    exists(name) ? (made[name] ??= createHandle(router, table.slot(name), owner)) : undefined;
  return handleTable(exists, get, () => table.names(owner.view));
}

/** An object whose keys are the hooks that exist at the moment. `get` may keep its handles in `made`. */
export function handleTable(
  exists: (name: string | symbol) => boolean,
  get: (made: Record<string, Handle>, name: string | symbol) => Handle | undefined,
  ownKeys: () => string[],
): Record<string, Handle> {
  return new Proxy(Object.create(null) as Record<string, Handle>, {
    get,
    has: (_, name) => exists(name),
    ownKeys,
    getOwnPropertyDescriptor: (made, name) =>
      exists(name) ? { value: get(made, name), enumerable: true, configurable: true, writable: true } : undefined,
  });
}
