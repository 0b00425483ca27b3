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
    return new Generation(choices, plugins, chains);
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
  readonly #versions: Set<Version>;
  #removed: Iterable<string> = [];
  #made: { base: Generation; result: Generation } | undefined;

  constructor(versions: Iterable<Version> = []) {
    this.#versions = new Set(versions);
  }

  on(current: Generation): Generation {
    if (this.#made?.base === current) return this.#made.result;
    const result = current.with([...this.#versions], this.#removed);
    this.#made = { base: current, result };
    return result;
  }

  set(version: Version, present: boolean): void {
    this.#versions[present ? "add" : "delete"](version);
    this.#made = undefined;
  }

  remove(names: Iterable<string>): void {
    this.#removed = names;
    this.#made = undefined;
  }

  amend(part: Part, present: boolean): void {
    if (this.#made) this.#made.result = this.#made.result.amended(part, present);
  }

  /** From now on it shows what is in service, and keeps no version in memory. */
  clear(): void {
    this.#versions.clear();
    this.#removed = [];
    this.#made = this.blocks = undefined;
  }
}
