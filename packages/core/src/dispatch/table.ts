import { MortiseError } from "@mortise/sdk";
import { shortened, suggest } from "@mortise/sdk/internal";
import { orderHandlers } from "../resolve/order.ts";
import { createEntry, type Entry, type Interception, type Lineup, type Owner, type Runner } from "./entry.ts";
import { Slot, type Defined, type Mode } from "./slot.ts";
import type { View } from "./view.ts";

/** Every hook and who is on it. `swap` is the one step that changes which plugins are in service. */
export class HookTable {
  readonly slots = new Map<string, Slot>();
  readonly owners = new Map<string, Owner>();
  readonly #route: (slot: Slot, mode: Mode) => Runner;
  readonly #published: (slot: Slot) => void;

  constructor(route: (slot: Slot, mode: Mode) => Runner, published: (slot: Slot) => void) {
    this.#route = route;
    this.#published = published;
  }

  slot(name: string): Slot {
    let slot = this.slots.get(name);
    if (!slot) this.slots.set(name, (slot = new Slot(name, this.#route)));
    return slot;
  }

  changed(slot: Slot): void {
    slot.invalidate();
    if (slot.defined || slot.sleepers.size > 0) this.#published(slot);
  }

  /** To be told of every new handler, in service or not. */
  noteConstraints({ hook, before, after }: Entry): void {
    for (const name of [...before, ...after]) this.slot(hook).mentioned.add(name);
  }

  /** The hooks that these plugins define, implement or intercept. */
  slotsOf(owners: Iterable<Owner>): Set<Slot> {
    const slots = new Set<Slot>();
    for (const owner of owners) {
      for (const { hook } of owner.entries) slots.add(this.slot(hook));
      for (const { hook } of owner.interceptors) slots.add(this.slot(hook));
      for (const hook of owner.defines.keys()) slots.add(this.slot(hook));
    }
    return slots;
  }

  swap(leaving: readonly Owner[], entering: readonly Owner[]): void {
    for (const owner of leaving) {
      this.owners.delete(owner.name);
      for (const entry of owner.entries) this.slot(entry.hook).entries.delete(entry);
      for (const interception of owner.interceptors) this.slot(interception.hook).interceptors.delete(interception);
      for (const hook of owner.defines.keys()) this.slot(hook).defined = undefined;
    }
    for (const owner of entering) this.owners.set(owner.name, owner);
    this.install(entering);
    for (const slot of this.slotsOf(leaving)) {
      if (!slot.defined) slot.replay = undefined;
      this.changed(slot);
    }
  }

  /** Puts in handlers and hooks without listing their owners as plugins: the contract's and the configuration's. */
  install(owners: readonly Owner[]): void {
    for (const owner of owners) {
      for (const entry of owner.entries) this.slot(entry.hook).entries.add(entry);
      for (const interception of owner.interceptors) this.slot(interception.hook).interceptors.add(interception);
      for (const [hook, definition] of owner.defines) this.slot(hook).defined = { definition, owner };
    }
    for (const slot of this.slotsOf(owners)) this.changed(slot);
  }

  defined(name: string, view?: View): Defined | undefined {
    const slot = this.slots.get(name);
    return view ? view.definedIn(slot, name) : slot?.defined;
  }

  names(view?: View): string[] {
    const names = [...this.slots.values()].filter((slot) => slot.defined || slot.sleepers.size > 0);
    return [...new Set([...names.map((slot) => slot.name), ...(view?.definedNames() ?? [])])];
  }

  unknown(name: string): MortiseError {
    const hook = shortened(name);
    const others = this.names().filter((other) => other !== name);
    const hint = suggest(name, others, "host.describe() lists the hooks");
    return new MortiseError({ code: "UNKNOWN_HOOK", hook, message: `there is no hook "${hook}"`, hint });
  }

  /** A hook's handlers in running order, whether or not they can run yet. Throws `ORDER_CYCLE`. */
  ordered(slot: Slot, view?: View, extra: readonly Entry[] = []): Entry[] {
    const entries = [...(view?.merge(slot, slot.entries, (owner) => owner.entries) ?? slot.entries), ...extra];
    const dependenciesOf = (name: string): readonly string[] =>
      (view?.owners.get(name) ?? this.owners.get(name))?.dependencies ?? [];
    const placed = entries.filter((entry) => entry.source !== "config");
    return [
      ...entries.filter((entry) => entry.source === "config"),
      ...orderHandlers(slot.name, placed, dependenciesOf),
    ];
  }

  lineup(slot: Slot, view?: View): Lineup {
    const defined = this.defined(slot.name, view);
    if (!defined) throw this.unknown(slot.name);
    const { definition, owner } = defined;
    const entries = this.ordered(slot, view).filter((entry) => !entry.quarantined && canRun(entry));
    if (definition.default) {
      const fn = definition.default as Entry["fn"];
      const place = { plugin: owner.name, stage: 0, before: [], after: [] };
      entries.push(createEntry({ ...place, hook: slot.name, role: "default", fn }, "plugin", owner));
    }
    const interceptors = view?.merge(slot, slot.interceptors, (each) => each.interceptors) ?? slot.interceptors;
    return { hook: slot.name, definition, entries, interceptors: [...interceptors].filter(canRun) };
  }
}

/** A plugin's taps work from the moment it makes them; its declared handlers wait until `setup` is done. */
function canRun(item: Entry | Interception): boolean {
  const phase = item.owner?.phase ?? "ready";
  return phase === "ready" || (phase === "starting" && (!("source" in item) || item.source === "tap"));
}
