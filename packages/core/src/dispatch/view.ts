import type { Chain } from "./chain.ts";
import type { Entry, Interception, Owner } from "./entry.ts";
import type { Defined, Slot } from "./slot.ts";

/**
 * The hooks as they would be with some plugins in place of those in service. A new version calls through one while
 * it is set up, and an old version while it finishes, so each meets the dependencies that it was checked against.
 */
export class View {
  readonly owners = new Map<string, Owner>();
  /** Whether a call goes on without a lazy plugin, because loading it would wait for this view's own work. */
  readonly ignores: (lazy: string) => boolean;
  readonly #users: Owner[] = [];
  readonly #defined = new Map<string, Defined>();
  readonly #chains = new Map<Slot, { chain: Chain; revision: number }>();

  constructor(owners: Iterable<Owner>, ignores: (lazy: string) => boolean) {
    this.ignores = ignores;
    for (const owner of owners) this.add(owner);
  }

  add(owner: Owner): void {
    owner.view = this;
    this.#users.push(owner);
    if (owner.permanent) return;
    this.owners.set(owner.name, owner);
    for (const [name, definition] of owner.defines) this.#defined.set(name, { definition, owner });
  }

  /** Takes out a plugin that failed, so that the version in service, if any, shows through. */
  delete(owner: Owner): void {
    this.owners.delete(owner.name);
    for (const name of owner.defines.keys()) this.#defined.delete(name);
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
  merge<T extends Entry | Interception>(slot: Slot, live: Iterable<T>, ownOf: (owner: Owner) => Iterable<T>): T[] {
    const merged = [...live].filter(({ owner }) => !this.#replaces(owner));
    for (const owner of this.owners.values()) {
      for (const item of ownOf(owner)) if (item.hook === slot.name) merged.push(item);
    }
    return merged;
  }

  chain(slot: Slot, revision: number, build: () => Chain): Chain {
    const known = this.#chains.get(slot);
    if (known?.revision === revision) return known.chain;
    known?.chain.usage.retire();
    const chain = build();
    this.#chains.set(slot, { chain, revision });
    return chain;
  }

  close(): void {
    for (const { chain } of this.#chains.values()) chain.usage.retire();
    for (const owner of this.#users) if (owner.view === this) owner.view = undefined;
    this.#chains.clear();
  }
}
