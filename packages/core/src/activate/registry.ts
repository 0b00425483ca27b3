import type { MortiseError, PluginContext, PluginInfo, PluginStatus } from "@mortise/sdk";
import { quarantineNotice } from "../dispatch/router.ts";
import type { HookTable } from "../dispatch/table.ts";
import type { Candidate } from "../model.ts";
import { dependenciesOf } from "./graph.ts";
import type { Instance } from "./instance.ts";

/** One plugin name, across its versions. */
export interface Member {
  /** The version in effect. */
  candidate: Candidate;
  /** The version last tried. It differs after a failed reload. */
  tried: Candidate;
  status: PluginStatus;
  instance?: Instance;
  error?: MortiseError;
  loadMs?: number;
  /** `ctx.state`. */
  readonly state: PluginContext["state"];
  /** Hooks whose calls load it first, or fail because it could not be loaded. */
  awaitedOn: readonly string[];
  /** While it is in a transaction: the plugins that this transaction's calls have had to wait for. */
  waitsFor?: ReadonlySet<string>;
  /** Plugins whose change was rolled back because this one failed. They are tried again with its next change. */
  holdsBack: readonly string[];
}

export function newMember(candidate: Candidate, status: PluginStatus): Member {
  return { candidate, tried: candidate, status, state: {}, awaitedOn: [], holdsBack: [] };
}

/** The host's plugins. Only a transaction changes who is in it. */
export class Registry {
  /** Dependencies come before their dependents. */
  readonly members = new Map<string, Member>();
  /** Entries that have been imported, and that Node may therefore remember. */
  readonly imported = new Set<string>();
  readonly #table: HookTable;

  constructor(table: HookTable) {
    this.#table = table;
  }

  put(member: Member): void {
    this.members.delete(member.candidate.name);
    this.members.set(member.candidate.name, member);
  }

  instances(names?: ReadonlySet<string>): Instance[] {
    const instances: Instance[] = [];
    for (const [name, { instance }] of this.members)
      if (instance && (names?.has(name) ?? true)) instances.push(instance);
    return instances;
  }

  /** The lazy plugins that would load with this one, if it is lazy itself. */
  wakesWith(name: string): string[] {
    const isLazy = (each: string): boolean => this.members.get(each)?.status === "lazy";
    return isLazy(name) ? dependenciesOf(this.members.get(name)!.candidate).filter(isLazy) : [];
  }

  /** Plugins that failed over a version and list one of these as optional. They may load once it is gone. */
  keptOutBy(names: readonly string[]): string[] {
    const isKeptOut = ({ error, tried }: Member): boolean =>
      error?.code === "DEPENDENCY_INCOMPATIBLE" && names.some((name) => name in tried.optional);
    return names.length === 0 ? [] : [...this.members].filter(([, member]) => isKeptOut(member)).map(([name]) => name);
  }

  /** Makes calls to these hooks, and no others, wait for the plugin; or, with an error, fail. */
  awaitOn(member: Member, hooks: readonly string[], error?: MortiseError): void {
    const { name } = member.candidate;
    for (const hook of new Set([...member.awaitedOn, ...hooks])) {
      const slot = this.#table.slot(hook);
      if (hooks.includes(hook)) slot.sleepers.set(name, error);
      else slot.sleepers.delete(name);
      this.#table.changed(slot);
    }
    member.awaitedOn = hooks;
  }
}

export function warningsOf({ candidate, instance }: Member): string[] {
  return [...candidate.warnings, ...(instance?.blueprint.checked.warnings ?? [])];
}

export function infoOf(member: Member): PluginInfo {
  const { candidate, status, instance, error, loadMs, awaitedOn } = member;
  const entries = [...(instance?.entries ?? [])];
  const quarantined = entries.filter((entry) => entry.quarantined);
  return {
    name: candidate.name,
    version: candidate.version,
    path: candidate.path,
    status,
    hooks: [...new Set([...entries.map((entry) => entry.hook), ...awaitedOn])],
    requires: { ...candidate.requires },
    optional: { ...candidate.optional },
    quarantined: quarantined.map((entry) => entry.hook),
    warnings: [...warningsOf(member), ...quarantined.map(quarantineNotice)],
    ...(loadMs !== undefined && { loadMs }),
    ...(error && { error }),
  };
}
