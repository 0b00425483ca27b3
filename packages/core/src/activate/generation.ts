import { append } from "../resolve/graph.ts";
import { Chain } from "./chain.ts";
import type { Work } from "./hold.ts";
import type { Part, Version } from "./version.ts";

/** A version of each plugin, and the chain of each hook. It never changes; the next one shares what stays the same. */
export class Generation {
  /** Dependencies come before their dependents. */
  readonly plugins: ReadonlyMap<string, Version>;
  readonly chains: ReadonlyMap<string, Chain>;

  constructor(plugins: Generation["plugins"] = new Map(), chains: Generation["chains"] = new Map()) {
    this.plugins = plugins;
    this.chains = chains;
  }

  /** With these versions in place of any of their names, and without the plugins that are named. */
  with(entering: readonly Version[], removed: Iterable<string> = []): Generation {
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
    return new Generation(plugins, chains);
  }

  /** With or without one tap, interceptor or handler. */
  amended(part: Part, present: boolean): Generation {
    return new Generation(
      this.plugins,
      new Map(this.chains).set(part.hook, this.chain(part.hook).amended(part, present)),
    );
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
}

/**
 * The current generation, whichever that is, with some versions in place of those in service. New versions call through
 * one while they are set up, and old ones while they drain, so each meets the dependencies that it was checked against.
 */
export class Branch implements View {
  blocks: Work | undefined;
  /** Whether the calls that were running when its versions left service have yet to end. */
  finishing = false;
  readonly #versions: Set<Version>;
  #removed: readonly string[];
  #made: { base: Generation; result: Generation } | undefined;

  constructor(versions: Iterable<Version> = [], removed: readonly string[] = []) {
    this.#versions = new Set(versions);
    this.#removed = removed;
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
