import type { MortiseError } from "@mortise/sdk";
import type { Candidate } from "../model.ts";
import { append } from "../resolve/graph.ts";
import { resolvePlugins } from "../resolve/index.ts";
import { dependenciesOf, dependentsIn, reach } from "./graph.ts";
import type { Services } from "./services.ts";

export type Change = (
  | { readonly kind: "put"; readonly candidates: readonly Candidate[] }
  | { readonly kind: "remove" | "wake"; readonly names: readonly string[] }
) & {
  /** Any failure undoes the whole change. */
  readonly strict?: boolean;
  /** The caller is told of failures, so they are not logged. */
  readonly answered?: boolean;
};

/** What a change involves, worked out from manifests alone. */
export interface Plan {
  readonly change: Change;
  /** The plugins that the change names. */
  readonly seeds: ReadonlySet<string>;
  /** Every plugin whose standing can change, in the version that it would have. */
  readonly candidates: ReadonlyMap<string, Candidate>;
  /** Those that work now. The change is undone if one of them fails. */
  readonly working: ReadonlySet<string>;
  /** Those that can load, dependencies first. */
  readonly order: readonly Candidate[];
  /** Those in `order` that are imported now. The rest stay lazy. */
  readonly needed: ReadonlySet<string>;
  readonly failed: ReadonlyMap<string, MortiseError>;
}

export function planChange(change: Change, services: Services): Plan {
  const { registry, settings } = services;
  const { members } = registry;
  const seeds = new Set(change.kind === "put" ? change.candidates.map(({ name }) => name) : change.names);
  const candidates = involved(change, services);
  const isWorking = (name: string): boolean => !!members.get(name)?.instance || members.get(name)?.status === "lazy";
  const working = new Set(change.kind === "put" ? [...candidates.keys()].filter(isWorking) : []);

  // Lazy dependencies join, since they may have to load. Others only lend their version and standing.
  const outside = new Map<string, Candidate>();
  for (const candidate of candidates.values()) {
    for (const name of dependenciesOf(candidate)) {
      const member = members.get(name);
      if (!member || candidates.has(name) || seeds.has(name)) continue;
      const error = member.status === "failed" ? member.error : undefined;
      if (member.status === "lazy" && change.kind !== "remove") candidates.set(name, member.candidate);
      else outside.set(name, { ...member.candidate, requires: {}, optional: {}, error });
    }
  }

  const resolved = resolvePlugins([...candidates.values(), ...outside.values()], settings);
  const order = resolved.order.filter(({ name }) => candidates.has(name));
  const failures = [...resolved.failed].filter(([{ name }]) => candidates.has(name));
  const failed = new Map(failures.map(([{ name }, error]) => [name, error]));

  const wanted = order.filter(({ name, lazy }) => {
    const member = members.get(name);
    const woken = change.kind === "wake" && seeds.has(name);
    const wasLoaded = member?.instance !== undefined || (member?.status === "failed" && member.awaitedOn.length > 0);
    return !lazy || !settings.lazy || woken || wasLoaded;
  });
  const loadable = new Map(order.map((candidate) => [candidate.name, candidate]));
  const needed = reach(
    wanted.map(({ name }) => name),
    (name) => dependenciesOf(loadable.get(name)!).filter((other) => loadable.has(other)),
  );
  return { change, seeds, candidates, working, order, needed, failed };
}

function involved(change: Change, services: Services): Map<string, Candidate> {
  const { members } = services.registry;
  const inEffect = (name: string): [string, Candidate] => [name, members.get(name)!.candidate];
  if (change.kind === "put") {
    const given = new Map(change.candidates.map((candidate) => [candidate.name, candidate]));
    if (members.size === 0) return given;
    const names = reach(given.keys(), followers(change.candidates, services));
    return new Map([...names].map((name) => [name, given.get(name) ?? services.reread(name) ?? inEffect(name)[1]]));
  }
  if (change.kind === "wake") return new Map(change.names.map(inEffect));
  // A plugin that lists a removed one as optional runs on without it.
  const current = Array.from(members.values(), (member) => member.candidate);
  const requirers = dependentsIn(current, ({ requires }) => Object.keys(requires));
  const lost = [...reach(change.names, requirers)].filter((name) => !change.names.includes(name));
  return new Map(lost.map(inEffect));
}

/** For each name, the plugins that must reload when it does. */
function followers(
  changed: readonly Candidate[],
  { registry, loader, settings }: Services,
): (name: string) => string[] {
  const known = [...changed];
  for (const { candidate, tried } of registry.members.values()) {
    known.push(candidate);
    if (tried !== candidate) known.push(tried);
  }
  const dependents = dependentsIn(known, dependenciesOf);
  return (name) => {
    if (settings.disabled.has(name)) return [];
    const others = [...loader.sharing([name]), ...(registry.members.get(name)?.holdsBack ?? [])];
    return [...dependents(name), ...others.filter((other) => registry.members.has(other))];
  };
}

/** Splits changed plugins into sets that do not touch, so that a failure in one does not hold back another. */
export function independentGroups(changed: readonly Candidate[], services: Services): Candidate[][] {
  if (changed.length < 2) return changed.map((candidate) => [candidate]);
  const next = followers(changed, services);
  const links = new Map<string, string[]>();
  const linksOf = (name: string): string[] => links.get(name) ?? [];
  const waiting = new Map(changed.map((candidate) => [candidate.name, candidate]));
  for (const name of reach(waiting.keys(), next)) {
    for (const other of next(name)) {
      append(links, name, other);
      append(links, other, name);
    }
  }
  const groups: Candidate[][] = [];
  for (const first of waiting.keys()) {
    const group = [...reach([first], linksOf)].flatMap((name) => waiting.get(name) ?? []);
    for (const { name } of group) waiting.delete(name);
    groups.push(group);
  }
  return groups;
}
