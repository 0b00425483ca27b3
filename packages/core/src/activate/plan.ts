/** What a change will do, decided from plain data before any plugin's code runs. */
import type { MortiseError } from "@mortise/sdk";
import type { Candidate } from "../model.ts";
import { resolvePlugins } from "../resolve/index.ts";
import { clusters, dependenciesOf, dependentsIn, reach } from "./graph.ts";
import type { Choices, Settings } from "./settings.ts";
import type { Version } from "./version.ts";

export interface Change {
  readonly put?: readonly Candidate[];
  readonly remove?: readonly string[];
  readonly wake?: readonly string[];
  /** They hold only if the plugins that the change names load. A removed plugin that they disable stays listed. */
  readonly choices?: Partial<Choices>;
  /** It is the host's start. */
  readonly start?: boolean;
  /** The caller is told of failures, so they are not logged. */
  readonly answered?: boolean;
}

/** What planning needs to know of the plugins as they are. */
export type Standing = Pick<Version, "name" | "candidate" | "state" | "dependencies" | "error" | "attempt"> & {
  readonly hooks: { readonly size: number };
};
type Plugins = ReadonlyMap<string, Standing>;

/** What lies on disk. */
export interface Disk {
  /** The other plugins that import a changed file of this one. */
  sharing(name: string): readonly string[];
  reread(name: string): Candidate | undefined;
}

/** A change with everything that follows from it. */
export interface Reach {
  readonly change: Change;
  /** Every plugin whose standing can change and that stays, in the version that it would have. */
  readonly candidates: ReadonlyMap<string, Candidate>;
  readonly removed: ReadonlySet<string>;
  readonly choices: Choices;
  /** The plugins in sets that do not touch, so that a failure in one does not hold back another. */
  readonly groups: readonly (readonly string[])[];
}

export interface Plan extends Reach {
  /** The plugins that the change names. */
  readonly seeds: ReadonlySet<string>;
  /** Those that work now, and those that are required. If one of them fails, the change to its group is undone. */
  readonly working: ReadonlySet<string>;
  /** The plugins that leave for good, rather than for another name. Those that need one may fail for the lack of it. */
  readonly deleted: ReadonlySet<string>;
  readonly required: ReadonlySet<string>;
  /** Any failure undoes the whole change. */
  readonly strict: boolean;
  /** Those that can load, dependencies first. */
  readonly order: readonly Candidate[];
  /** Those in `order` that are imported now. The rest stay lazy. */
  readonly needed: ReadonlySet<string>;
  readonly failed: ReadonlyMap<string, MortiseError>;
}

const hasCode = (plugin?: Standing): boolean => ["active", "crashed", "draining"].includes(plugin?.state ?? "");
const requiredBy = ({ requires }: Candidate): string[] => Object.keys(requires);

/** `drawn` has the plugins that use a service that changes, each with the plugin that changes it. */
export function reachOf(
  change: Change,
  now: { plugins: Plugins; choices: Choices },
  disk: Disk,
  drawn: ReadonlyMap<string, string>,
): Reach {
  const [{ put = [], remove = [], wake = [] }, { plugins }] = [change, now];
  const choices = { ...now.choices, ...change.choices };
  const { disabled } = choices;
  const candidates = new Map([...put, ...wake.map((name) => plugins.get(name)!.candidate)].map((c) => [c.name, c]));
  const removed = new Set(remove);
  const reached = { change, candidates, removed, choices };
  if (plugins.size === 0 || wake.length > 0) return { ...reached, groups: [[...candidates.keys()]] };

  for (const name of drawn.keys()) candidates.set(name, disk.reread(name) ?? plugins.get(name)!.candidate);
  const known = [...plugins.values()].flatMap(({ candidate, attempt }) => [candidate, attempt?.candidate ?? []].flat());
  const dependents = dependentsIn([...put, ...known], dependenciesOf);
  // A plugin that lists a removed one as optional runs on without it.
  const requirers = dependentsIn(remove.length > 0 ? known : [], requiredBy);
  const links = new Map<string, string[]>();
  const changed = reach(candidates.keys(), (name) => {
    const held = plugins.get(name)?.attempt?.holdsBack.filter((other) => plugins.has(other)) ?? [];
    const sharing = (): string[] => disk.sharing(name).filter((other) => plugins.has(other));
    const followers = disabled.has(name) || removed.has(name) ? [] : [...dependents(name), ...sharing(), ...held];
    for (const other of followers.filter((each) => !candidates.has(each) && !removed.has(each))) {
      const found = disk.reread(other);
      if (!found && held.includes(other)) removed.add(other);
      else candidates.set(other, found ?? plugins.get(other)!.candidate);
    }
    return (links.set(name, followers), followers);
  });
  // A plugin that goes as another comes may only have been renamed or moved, so the two are one change.
  const arrivals = put.map(({ name }) => name).filter((name) => !plugins.has(name));
  const lost = reach(removed, (name) => {
    links.set(name, [...(links.get(name) ?? []), ...requirers(name), ...(removed.has(name) ? arrivals : [])]);
    return requirers(name).filter((other) => !changed.has(other));
  });
  for (const name of lost) if (!removed.has(name)) candidates.set(name, plugins.get(name)!.candidate);
  const firstInstances = new Map(put.map(({ instanceOf, name }) => [instanceOf, name]));
  const linksOf = (name: string): string[] => {
    const instanceOf = candidates.get(name)?.instanceOf;
    return [links.get(name) ?? [], drawn.get(name) ?? [], (instanceOf && firstInstances.get(instanceOf)) ?? []].flat();
  };
  return { ...reached, groups: clusters([...candidates.keys(), ...removed], linksOf) };
}

export function planChange(
  reached: Reach,
  plugins: Plugins,
  settings: Pick<Settings, "contract" | "lazy" | "required" | "strict" | "verify">,
): Plan {
  const [{ change, removed, choices }, { contract, required }] = [reached, settings];
  const { put = [], wake = [] } = change;
  const candidates = new Map(reached.candidates);
  const seeds = new Set([...put.map(({ name }) => name), ...wake, ...removed]);
  const places = new Set(put.map(({ path }) => path));
  const deleted = new Set([...removed].filter((name) => !places.has(plugins.get(name)!.candidate.path ?? "")));
  const orphans = reach(deleted, dependentsIn(deleted.size > 0 ? candidates.values() : [], requiredBy));
  const works = (name: string): boolean =>
    required.has(name) || hasCode(plugins.get(name)) || plugins.get(name)?.state === "lazy";
  const working = new Set(wake.length > 0 ? [] : [...candidates.keys()].filter(works));

  // Lazy dependencies join, since they may have to load. Others only lend their version and standing.
  const outside = new Map<string, Candidate>();
  const groups = reached.groups.map((group) => {
    const needs = (name: string): string[] => {
      const listed = candidates.has(name) ? dependenciesOf(candidates.get(name)!) : [];
      return listed.filter((other) => {
        const plugin = plugins.get(other);
        if (!plugin || candidates.has(other) || removed.has(other)) return false;
        if (plugin.state === "lazy" && !orphans.has(name)) return candidates.set(other, plugin.candidate);
        const error = plugin.state === "failed" || plugin.state === "crashed" ? plugin.error : undefined;
        return !outside.set(other, { ...plugin.candidate, requires: {}, optional: {}, error });
      });
    };
    return [...reach(group, needs)];
  });

  const resolved = resolvePlugins(
    [...candidates.values(), ...[...outside.values()].filter(({ name }) => !candidates.has(name))],
    { contract, disabled: choices.disabled },
  );
  const order = resolved.order.filter(({ name }) => candidates.has(name));
  const failures = [...resolved.failed].filter(([{ name }]) => candidates.has(name));
  const failed = new Map(failures.map(([{ name }, error]) => [name, error]));

  const wanted = order.filter(({ name, lazy }) => {
    const plugin = plugins.get(name);
    const wasLoaded = hasCode(plugin) || (plugin?.state === "failed" && plugin.hooks.size > 0);
    // New settings can be checked, and a version verified, only once the plugin is imported.
    const isTried =
      (seeds.has(name) && (change.wake ?? change.choices?.config)) || (settings.verify && change.put && !change.start);
    return !lazy || !settings.lazy || wasLoaded || isTried || required.has(name);
  });
  const loadable = new Map(order.map((candidate) => [candidate.name, candidate]));
  const needed = reach(
    wanted.map(({ name }) => name),
    (name) => dependenciesOf(loadable.get(name)!).filter((other) => loadable.has(other)),
  );
  const strict = change.start === true && settings.strict;
  return { ...reached, seeds, candidates, groups, working, deleted, required, strict, order, needed, failed };
}

/** The plugins whose change has to be undone after these failures. */
export function undoneBy(failures: ReadonlyMap<string, Pick<MortiseError, "code">>, plan: Plan): Set<string> {
  const { change, groups, working, seeds, removed, deleted, required } = plan;
  const isDoomed = (group: readonly string[]): boolean => {
    const deletes = group.some((name) => deleted.has(name));
    const isOrphan = (name: string): boolean =>
      deletes && !required.has(name) && ["DEPENDENCY_MISSING", "DEPENDENCY_FAILED"].includes(failures.get(name)!.code);
    const failed = group.filter((name) => failures.has(name) && !isOrphan(name));
    if (failed.some((name) => plan.strict || working.has(name) || failures.get(name)!.code === "VERIFY_FAILED"))
      return true;
    if (change.choices || group.some((name) => removed.has(name))) return failed.some((name) => seeds.has(name));
    return group.some((name) => working.has(name)) && group.every((name) => !seeds.has(name) || failed.includes(name));
  };
  const canBeUndone = !change.wake && (!change.start || plan.strict || working.size > 0);
  return new Set(failures.size > 0 && canBeUndone ? groups.filter(isDoomed).flat() : []);
}

/** The plugins that can be set up only once their old versions are gone: exclusive ones, and their dependents. */
export function exclusiveIn(entering: readonly Version[], leaving: readonly Version[]): Set<string> {
  const both = [...entering, ...leaving];
  const exclusive = both.filter(({ code }) => code?.checked.exclusive);
  const isSame = (a: Version) => (b: Version) => a.name === b.name || (a.candidate.path ?? a) === b.candidate.path;
  const clashes = exclusive.flatMap((one) =>
    entering.some(isSame(one)) && leaving.some(isSame(one)) ? both.filter(isSame(one)) : [],
  );
  if (clashes.length === 0) return new Set();
  const dependents = dependentsIn(both, ({ dependencies }) => dependencies);
  return reach(
    clashes.map(({ name }) => name),
    dependents,
  );
}
