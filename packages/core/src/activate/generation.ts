import { append } from "../resolve/graph.ts";
import { Chain } from "./chain.ts";
import type { Work } from "./hold.ts";
import type { Choices } from "./settings.ts";
import type { Part, Version } from "./version.ts";

/** A version of each plugin, and the chain of each hook. It never changes; the next one shares what stays the same. */
export class Generation {
  #providers: Map<string, Version> | undefined;
  #pending: Version[] | undefined;

  /** In `plugins`, dependencies come before their dependents. */
  constructor(
    readonly choices: Choices,
    readonly plugins: ReadonlyMap<string, Version> = new Map(),
    readonly chains: ReadonlyMap<string, Chain> = new Map(),
    /** Where plugins are left out: those from before that, among which the rest keep their order. */
    readonly whole?: ReadonlyMap<string, Version>,
  ) {}

  /** With these versions in place of any of their names, and without the plugins that are named. */
  with(entering: readonly Version[], removed: Iterable<string> = [], choices = this.choices): Generation {
    const plugins = new Map(this.plugins);
    const leaving = new Set(entering.filter(({ permanent }) => permanent));
    const listed = entering.filter(({ permanent }) => !permanent);
    const touched = new Map<string, Version[]>();
    for (const name of [...removed, ...listed.map(({ name }) => name)]) {
      const old = plugins.get(name);
      if (!old) continue;
      plugins.delete(name);
      leaving.add(old);
      for (const hook of old.hooks.keys()) touched.set(hook, []);
    }
    for (const version of listed) plugins.set(version.name, version);
    for (const version of entering) for (const hook of version.hooks.keys()) append(touched, hook, version);

    const chains = new Map(this.chains);
    for (const [hook, versions] of touched) {
      const chain = this.chain(hook).with(leaving, versions);
      if (chain.versions.size + chain.parts.length > 0) chains.set(hook, chain);
      else chains.delete(hook);
    }
    return new Generation(choices, plugins, chains, this.whole);
  }

  without(names: Iterable<string>): Generation {
    const { choices, plugins, chains } = this.with([], names);
    return new Generation(choices, plugins, chains, this.plugins);
  }

  isLeftOut(name: string): boolean {
    return this.whole?.has(name) === true && !this.plugins.has(name);
  }

  /** With or without one tap, interceptor or handler. */
  amended(part: Part, present: boolean): Generation {
    const chain = this.chain(part.hook).amended(part, present);
    return new Generation(this.choices, this.plugins, new Map(this.chains).set(part.hook, chain));
  }

  /** Throws `ORDER_CYCLE`. */
  reordered(order: readonly string[]): Generation {
    const chains = Array.from(
      this.chains,
      ([hook, { versions, parts }]) => [hook, new Chain(hook, versions, parts)] as const,
    );
    const next = new Generation({ ...this.choices, order }, this.plugins, new Map(chains));
    for (const [, chain] of chains) chain.ordered(next);
    return next;
  }

  /** By service. A paused provider keeps its place. */
  get providers(): ReadonlyMap<string, Version> {
    const provides = ({ code, state }: Version): boolean => code !== undefined || state === "paused";
    return (this.#providers ??= new Map(
      [...this.plugins.values()]
        .filter(provides)
        .flatMap((version) => version.needs.provides.map((service) => [service, version])),
    ));
  }

  /** The stand-ins that are yet to get their code. */
  get pending(): readonly Version[] {
    return (this.#pending ??= [...this.plugins.values()].filter(({ state }) => state === "lazy" || state === "paused"));
  }

  chain(hook: string): Chain {
    return this.chains.get(hook) ?? new Chain(hook);
  }

  has(version: Version): boolean {
    return version.permanent || this.plugins.get(version.name) === version;
  }

  hookNames(): string[] {
    return [...this.chains.values()].filter(({ exists }) => exists).map(({ hook }) => hook);
  }
}

/** What calls see in place of the current generation. */
export interface View {
  on(current: Generation): Generation;
  /** The same plugins and definitions, perhaps without the latest taps. It spares a copy for each of many taps. */
  roughly?(current: Generation): Generation;
  /** The transaction that cannot go on until these calls have ended. */
  readonly blocks: Work | undefined;
  /** By hook, the plugins that left service with those that call here. No call of theirs goes on without one. */
  readonly companions?: ReadonlyMap<string, readonly string[]> | undefined;
}

/**
 * The current generation, whichever that is, with some versions in place of those in service. New versions call through
 * one while they are set up, and old ones while they drain, so each meets the dependencies that it was checked against.
 */
export class Branch implements View {
  blocks: Work | undefined;
  /** Whether the calls that were running when its versions left service have yet to end. */
  finishing = false;
  companions: View["companions"];
  readonly #versions = new Map<string | Version, Version>();
  #removed: Iterable<string> = [];
  /** `amendments` are the taps that have come or gone since `result` was made. */
  #made: { base: Generation; result: Generation; amendments: [Part, boolean][] } | undefined;

  constructor(versions: Iterable<Version> = []) {
    for (const version of versions) this.set(version, true);
  }

  find(name: string): Version | undefined {
    return this.#versions.get(name);
  }

  on(current: Generation): Generation {
    // Each amendment copies the table of chains, so after many it is cheaper to begin again.
    if (this.#made && this.#made.amendments.length > 4) this.#made = undefined;
    this.roughly(current);
    const made = this.#made!;
    for (const [part, present] of made.amendments.splice(0)) made.result = made.result.amended(part, present);
    return made.result;
  }

  roughly(current: Generation): Generation {
    if (this.#made?.base !== current)
      this.#made = { base: current, result: current.with([...this.#versions.values()], this.#removed), amendments: [] };
    return this.#made.result;
  }

  set(version: Version, present: boolean): void {
    // The contract may share its name with a plugin.
    const key = version.permanent ? version : version.name;
    this.#versions.delete(key);
    if (present) this.#versions.set(key, version);
    this.#made = undefined;
  }

  remove(names: Iterable<string>): void {
    this.#removed = names;
    this.#made = undefined;
  }

  amend(part: Part, present: boolean): void {
    this.#made?.amendments.push([part, present]);
  }

  /** From now on it shows what is in service, and keeps no version in memory. */
  clear(): void {
    this.#versions.clear();
    this.#removed = [];
    this.#made = this.blocks = undefined;
  }
}

/** The current generation itself, for calls that the same transaction waits for as for those of another view. */
export class Unchanged implements View {
  constructor(private readonly other: View) {}

  on(current: Generation): Generation {
    return current;
  }

  get blocks(): Work | undefined {
    return this.other.blocks;
  }
}
