import type { HookDefinition } from "@mortise/sdk";
import { compile, type Compiled } from "../dispatch/compile.ts";
import { createEntry, type Entry, type Lineup, type Rules, type Sleepers as Wakeable } from "../dispatch/types.ts";
import { orderHandlers, underOrder } from "../resolve/order.ts";
import { Hold } from "./hold.ts";
import { remembering } from "./replay.ts";
import { Sleepers } from "./sleepers.ts";
import type { Part, Version } from "./version.ts";

/** The plugins among which a chain's handlers are put in order. */
export interface Among {
  readonly plugins: ReadonlyMap<string, Version>;
  readonly whole?: ReadonlyMap<string, Version> | undefined;
  readonly choices: { readonly order: readonly string[] };
}

/** Loads these lazy plugins for a call that is running on a chain, and gives `use` its lineup with them in it. */
export type Rouse = (chain: Chain, due: readonly Version[], use: Parameters<Wakeable["wake"]>[1]) => Promise<unknown>;

export interface ChainRules extends Rules {
  readonly rouse: Rouse;
}

/** One hook in a generation: who is on it. It never changes, and its running calls hold its versions. */
export class Chain extends Hold {
  readonly definer: Version | undefined;
  readonly definition: HookDefinition | undefined;
  /** The stand-ins on it, and the versions that were not set up when it was made. */
  readonly absent: readonly Version[];
  #ordered: Entry<Version>[] | undefined;
  #sleepers: Sleepers | undefined;
  /** By whether it checks schemas. */
  readonly #compiled: [Compiled?, Compiled?] = [];

  constructor(
    readonly hook: string,
    readonly versions: ReadonlySet<Version> = new Set(),
    readonly parts: readonly Part[] = [],
  ) {
    super();
    const absent: Version[] = (this.absent = []);
    for (const version of versions) {
      if (version.defines.has(hook)) this.definer = version;
      if (!version.isSetUp) absent.push(version);
    }
    this.definition = this.definer?.defines.get(hook);
  }

  with(leaving: ReadonlySet<Version>, entering: readonly Version[]): Chain {
    const versions = new Set(this.versions);
    for (const version of leaving) versions.delete(version);
    const parts = this.parts.filter(({ owner }) => !owner || !leaving.has(owner));
    for (const version of entering) {
      versions.add(version);
      for (const part of version.hooks.get(this.hook)!) if (!("fn" in part && part.quarantined)) parts.push(part);
    }
    return new Chain(this.hook, versions, parts);
  }

  amended(part: Part, present: boolean): Chain {
    const { hook, versions, parts } = this;
    if (!present)
      return new Chain(
        hook,
        versions,
        parts.filter((other) => other !== part),
      );
    return new Chain(hook, part.owner ? new Set(versions).add(part.owner) : versions, [...parts, part]);
  }

  reaches(version: Version): boolean {
    return this.versions.has(version) && (version.code?.kind !== "contract" || this.definition?.default !== undefined);
  }

  /** Whether the hook can be named: it is defined, or a plugin stands in on it. */
  get exists(): boolean {
    return this.definition !== undefined || this.absent.some(({ code }) => !code);
  }

  get isUsed(): boolean {
    return (this.definition !== undefined && this.parts.length > 0) || this.absent.some(({ code }) => !code);
  }

  get entries(): Entry<Version>[] {
    return this.parts.filter((part) => "fn" in part);
  }

  /** Its handlers in running order. Throws `ORDER_CYCLE`. */
  ordered({ plugins, whole, choices }: Among): readonly Entry<Version>[] {
    if (this.#ordered) return this.#ordered;
    const { entries } = this;
    const placed = entries.filter(({ source }) => source !== "config");
    return (this.#ordered = [
      ...entries.filter(({ source }) => source === "config"),
      ...underOrder(choices.order, placed, (all) =>
        orderHandlers(this.hook, all, (name) => (plugins.get(name) ?? whole?.get(name))?.dependencies ?? []),
      ),
    ]);
  }

  get #asleep(): Sleepers {
    const { hook, definition, absent, parts } = this;
    // A plugin that joined a running call of a `replay` hook would hear that call twice.
    const filters = definition && !(definition.replay && parts.length > 0);
    return (this.#sleepers ??= new Sleepers(absent, filters ? { hook, definition } : undefined));
  }

  /** The absent plugins that a call with these arguments needs, or that every call needs. */
  needs(args?: readonly unknown[]): readonly Version[] {
    const { versions, others } = this.#asleep;
    return args && versions.length > 0 ? [...others, ...this.#asleep.matching(args)] : others;
  }

  #wakeable({ rouse }: ChainRules): Wakeable | undefined {
    const sleepers = this.#asleep;
    if (sleepers.versions.length === 0) return undefined;
    const isDue = ({ state, required }: Version): boolean =>
      state === "lazy" || required || this.definition!.onError === "throw";
    return {
      names: new Set(sleepers.versions.map(({ name }) => name)),
      wake: (args, use) => {
        try {
          const due = sleepers.matching(args).filter(isDue);
          return due.length > 0 ? rouse(this, due, use) : undefined;
        } catch (unreadable) {
          return Promise.reject(unreadable as Error);
        }
      },
    };
  }

  /** Only for a hook that is defined. */
  lineup(among: Among, rules: ChainRules): Lineup {
    const [hook, definer, definition] = [this.hook, this.definer!, this.definition!];
    const entries = [...this.ordered(among)];
    // A plugin's taps work from the moment it makes them; its declared handlers wait until `setup` is done.
    const unready = entries.filter(({ owner, source }) => owner && !owner.isSetUp && source !== "tap");
    const when = new Map(unready.map((entry) => [entry, () => entry.owner!.isSetUp]));
    if (definition.default && definer.code) {
      const place = { plugin: definer.name, stage: 0, before: [], after: [] };
      const fn = definition.default as Entry["fn"];
      entries.push(createEntry({ ...place, hook, role: "default", fn }, "plugin", definer));
    }
    const interceptors = this.parts.filter((part) => "interceptor" in part);
    const accepted = definition.replay ? remembering(hook, definer, this.versions) : undefined;
    return { hook, definition, entries, interceptors, when, accepted, sleepers: this.#wakeable(rules) };
  }

  compiled(among: Among, rules: ChainRules, validate = rules.validate): Compiled {
    return (this.#compiled[Number(validate)] ??= compile(this.lineup(among, rules), { ...rules, validate }, this));
  }
}
