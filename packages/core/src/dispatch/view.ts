import type { AsyncLocalStorage } from "node:async_hooks";
import type { Chain, Replay } from "./chain.ts";
import type { Entry, Interception, Owner } from "./entry.ts";
import type { Defined, Slot } from "./slot.ts";

/**
 * The hooks as they would be with some plugins in place of those in service. A new version calls through one while
 * it is set up, and an old version while it finishes, so each meets the dependencies that it was checked against.
 */
export class View {
  readonly owners = new Map<string, Owner>();
  /** Whether a call goes on without a lazy or reloading plugin, because that plugin waits for this view's own work. */
  readonly ignores: (plugin: string) => boolean;
  /** Calls of the `replay` hooks that its own plugins define. They count only once those are in service. */
  readonly replays = new Map<Slot, Replay>();
  /** While set, marks all that its calls lead to. */
  marker: AsyncLocalStorage<true> | undefined;
  readonly #users: Owner[] = [];
  readonly #defined = new Map<string, Defined>();
  readonly #chains = new Map<Slot, { chain: Chain; revision: number }>();
  /** Its plugins by hook, made on first use. Without it, thousands of setups that call a hook take quadratic time. */
  #byHook: Map<string, Set<Owner>> | undefined;

  constructor(owners: Iterable<Owner>, ignores: (plugin: string) => boolean) {
    this.ignores = ignores;
    for (const owner of owners) this.add(owner);
  }

  add(owner: Owner): void {
    owner.view = this;
    this.#users.push(owner);
    if (!owner.permanent) this.#show(owner);
  }

  #show(owner: Owner): void {
    this.owners.set(owner.name, owner);
    for (const [name, definition] of owner.defines) this.#defined.set(name, { definition, owner });
    this.#byHook = undefined;
  }

  /** Goes on showing those of these plugins that its own depend on. The list has dependencies first. */
  retain(leaving: readonly Owner[]): void {
    const needed = new Set([...this.owners.values()].flatMap((owner) => owner.dependencies));
    for (const owner of leaving.toReversed()) {
      if (owner.permanent || !needed.has(owner.name) || this.owners.has(owner.name)) continue;
      this.#show(owner);
      for (const name of owner.dependencies) needed.add(name);
    }
    this.#dropChains();
  }

  /** Takes out a plugin that failed, so that the version in service, if any, shows through. */
  delete(owner: Owner): void {
    this.owners.delete(owner.name);
    for (const name of owner.defines.keys()) this.#defined.delete(name);
    for (const slot of this.replays.keys()) if (owner.defines.has(slot.name)) this.replays.delete(slot);
    this.#dropChains();
  }

  /** Notes that one of its plugins has a handler or an interceptor on a hook. */
  note(owner: Owner, hook: string): void {
    this.#byHook?.set(hook, (this.#byHook.get(hook) ?? new Set<Owner>()).add(owner));
  }

  *#ownersOn(hook: string): Iterable<Owner> {
    if (!this.#byHook) {
      this.#byHook = new Map();
      for (const owner of this.owners.values()) {
        for (const item of [...owner.entries, ...owner.interceptors]) this.note(owner, item.hook);
      }
    }
    for (const owner of this.#byHook.get(hook) ?? []) if (this.owners.get(owner.name) === owner) yield owner;
  }

  remember(slot: Slot, replay: Replay): void {
    if (this.#defined.has(slot.name)) this.replays.set(slot, replay);
    else slot.replay = replay;
  }

  /** Its plugins have entered service. */
  publishReplays(): void {
    for (const [slot, replay] of this.replays) slot.replay = replay;
  }

  definedIn(slot: Slot | undefined, name: string): Defined | undefined {
    const own = this.#defined.get(name);
    if (own) return own;
    return this.#replaces(slot?.defined?.owner) ? undefined : slot?.defined;
  }

  #replaces(owner: Owner | undefined): boolean {
    return owner !== undefined && !owner.permanent && this.owners.has(owner.name);
  }

  definedNames(): Iterable<string> {
    return this.#defined.keys();
  }

  /** Handlers or interceptors of a hook: those in service that this view does not replace, and its own. */
  *merge<T extends Entry | Interception>(
    slot: Slot,
    live: Iterable<T>,
    ownOf: (owner: Owner) => Iterable<T>,
  ): Iterable<T> {
    for (const item of live) if (!this.#replaces(item.owner)) yield item;
    for (const owner of this.#ownersOn(slot.name)) {
      for (const item of ownOf(owner)) if (item.hook === slot.name) yield item;
    }
  }

  chain(slot: Slot, build: () => Chain): Chain {
    const { revision } = slot;
    const known = this.#chains.get(slot);
    if (known?.revision === revision) return known.chain;
    known?.chain.usage.retire();
    const chain = build();
    this.#chains.set(slot, { chain, revision });
    return chain;
  }

  close(): void {
    for (const owner of this.#users) if (owner.view === this) owner.view = undefined;
    this.#dropChains();
  }

  #dropChains(): void {
    for (const { chain } of this.#chains.values()) chain.usage.retire();
    this.#chains.clear();
  }
}
