import type { HookDefinition, MortiseError } from "@mortise/sdk";
import type { Chain, Replay } from "./chain.ts";
import type { Entry, Interception, Owner, Runner } from "./entry.ts";
import type { View } from "./view.ts";

/** A hook's definition, and the plugin (or the contract's stand-in) that made it. */
export interface Defined {
  readonly definition: HookDefinition;
  readonly owner: Owner;
}

/** Holds calls back while an exclusive plugin is between versions. */
export interface Gate {
  readonly plugin: string;
  readonly opened: Promise<void>;
  /** The old version, for as long as calls are still finishing on it. */
  draining: View | undefined;
}

export type Mode = "call" | "promise";

/** The lasting place of one hook name. What fills it comes and goes with the plugins. */
export class Slot {
  readonly name: string;
  defined: Defined | undefined;
  readonly entries = new Set<Entry>();
  readonly interceptors = new Set<Interception>();
  /** Lazy plugins that list this hook and are not loaded, each with its error once loading it has failed. */
  readonly sleepers = new Map<string, MortiseError | undefined>();
  /** Every name that a handler of this hook has had in `before` or `after`. */
  readonly mentioned = new Set<string>();
  gate: Gate | undefined;
  replay: Replay | undefined;
  /** Grows with every change that could alter a chain of this hook, in service or in a view. */
  revision = 0;
  /** By whether they check schemas. */
  readonly chains = new Map<boolean, Chain>();
  /** What the application's calls run. After a change, each finds its target again on first use. */
  call!: Runner;
  promise!: Runner;
  readonly #route: (slot: Slot, mode: Mode) => Runner;

  constructor(name: string, route: (slot: Slot, mode: Mode) => Runner) {
    this.name = name;
    this.#route = route;
    this.invalidate();
  }

  invalidate(): void {
    this.revision++;
    for (const chain of this.chains.values()) chain.usage.retire();
    this.chains.clear();
    this.call = (...args) => (this.call = this.#route(this, "call"))(...args);
    this.promise = (...args) => (this.promise = this.#route(this, "promise"))(...args);
  }
}
