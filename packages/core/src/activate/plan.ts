/** What a change will do, decided from plain data before any plugin's code runs. */
import type { MortiseError } from "@mortise/sdk";
import type { Candidate } from "../model.ts";
import { resolvePlugins } from "../resolve/index.ts";
import { clusters, dependenciesOf, dependentsIn, reach } from "./graph.ts";
import type { Settings } from "./settings.ts";
import type { Version } from "./version.ts";

export interface Change {
  readonly put?: readonly Candidate[];
  readonly remove?: readonly string[];
  readonly wake?: readonly string[];
  /** Any failure undoes the whole change. */
  readonly strict?: boolean;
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
  /** The plugins in sets that do not touch, so that a failure in one does not hold back another. */
  readonly groups: readonly (readonly string[])[];
}

export interface Plan extends Reach {
  /** The plugins that the change names. */
  readonly seeds: ReadonlySet<string>;
  /** Those that work now and are meant to go on. If one of them fails, the change to its group is undone. */
  readonly working: ReadonlySet<string>;
  /** Those that can load, dependencies first. */
  readonly order: readonly Candidate[];
  /** Those in `order` that are imported now. The rest stay lazy. */
  readonly needed: ReadonlySet<string>;
  readonly failed: ReadonlyMap<string, MortiseError>;
}

const hasCode = (plugin?: Standing): boolean => ["active", "crashed", "draining"].includes(plugin?.state ?? "");
const requiredBy = ({ requires }: Candidate): string[] => Object.keys(requires);

export function reachOf(change: Change, plugins: Plugins, disabled: ReadonlySet<string>, disk: Disk): Reach {
  const { put = [], remove = [], wake = [] } = change;
  const candidates = new Map([...put, ...wake.map((name) => plugins.get(name)!.candidate)].map((c) => [c.name, c]));
  const removed = new Set(remove);
  if (plugins.size === 0 || wake.length > 0) return { change, candidates, removed, groups: [[...candidates.keys()]] };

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
  const groups = clusters([...candidates.keys(), ...removed], (name) => links.get(name) ?? []);
  return { change, candidates, removed, groups };
}

export function planChange(
  reached: Reach,
  plugins: Plugins,
  settings: Pick<Settings, "contract" | "disabled" | "lazy">,
): Plan {
  const { change, removed } = reached;
  const { put = [], wake = [] } = change;
  const candidates = new Map(reached.candidates);
  const seeds = new Set([...put.map(({ name }) => name), ...wake, ...removed]);
  const places = new Set(put.map(({ path }) => path));
  const deleted = [...removed].filter((name) => !places.has(plugins.get(name)!.candidate.path ?? ""));
  const orphans = reach(deleted, dependentsIn(deleted.length > 0 ? candidates.values() : [], requiredBy));
  const works = (name: string): boolean => hasCode(plugins.get(name)) || plugins.get(name)?.state === "lazy";
  const working = new Set(
    put.length > 0 ? [...candidates.keys()].filter((name) => works(name) && !orphans.has(name)) : [],
  );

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
    settings,
  );
  const order = resolved.order.filter(({ name }) => candidates.has(name));
  const failures = [...resolved.failed].filter(([{ name }]) => candidates.has(name));
  const failed = new Map(failures.map(([{ name }, error]) => [name, error]));

  const wanted = order.filter(({ name, lazy }) => {
    const plugin = plugins.get(name);
    const wasLoaded = hasCode(plugin) || (plugin?.state === "failed" && plugin.hooks.size > 0);
    return !lazy || !settings.lazy || wasLoaded || (wake.length > 0 && seeds.has(name));
  });
  const loadable = new Map(order.map((candidate) => [candidate.name, candidate]));
  const needed = reach(
    wanted.map(({ name }) => name),
    (name) => dependenciesOf(loadable.get(name)!).filter((other) => loadable.has(other)),
  );
  return { change, seeds, candidates, removed, groups, working, order, needed, failed };
}

/** The plugins whose change has to be undone after these failures. */
export function undoneBy(failures: ReadonlyMap<string, unknown>, plan: Plan): Set<string> {
  const { change, groups, working, seeds, removed } = plan;
  const isDoomed = (group: readonly string[]): boolean => {
    const failed = group.filter((name) => failures.has(name));
    if (failed.some((name) => working.has(name))) return true;
    if (group.some((name) => removed.has(name))) return failed.some((name) => seeds.has(name));
    return group.some((name) => working.has(name)) && group.every((name) => !seeds.has(name) || failures.has(name));
  };
  if (failures.size === 0 || (working.size + removed.size === 0 && !change.strict)) return new Set();
  return new Set((change.strict ? groups : groups.filter(isDoomed)).flat());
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
