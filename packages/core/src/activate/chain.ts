import type { HookDefinition } from "@mortise/sdk";
import { compile, type Compiled } from "../dispatch/compile.ts";
import { createEntry, type Entry, type Lineup, type Rules } from "../dispatch/types.ts";
import { orderHandlers } from "../resolve/order.ts";
import { Hold } from "./hold.ts";
import { remembering } from "./replay.ts";
import type { Part, Version } from "./version.ts";

/** The plugins among which a chain's handlers are put in order. */
export interface Among {
  readonly plugins: ReadonlyMap<string, Version>;
}

/** One hook in a generation: who is on it. It never changes, and its running calls hold its versions. */
export class Chain extends Hold {
  readonly definer: Version | undefined;
  readonly definition: HookDefinition | undefined;
  /** The stand-ins on it, and the versions that were not set up when it was made. */
  readonly absent: readonly Version[];
  #ordered: Entry<Version>[] | undefined;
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
  ordered({ plugins }: Among): readonly Entry<Version>[] {
    if (this.#ordered) return this.#ordered;
    const { entries } = this;
    const placed = entries.filter(({ source }) => source !== "config");
    return (this.#ordered = [
      ...entries.filter(({ source }) => source === "config"),
      ...orderHandlers(this.hook, placed, (name) => plugins.get(name)?.dependencies ?? []),
    ]);
  }

  /** Only for a hook that is defined. */
  lineup(among: Among): Lineup {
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
    return { hook, definition, entries, interceptors, when, accepted };
  }

  compiled(among: Among, rules: Rules, validate = rules.validate): Compiled {
    return (this.#compiled[Number(validate)] ??= compile(this.lineup(among), { ...rules, validate }, this));
  }
}
