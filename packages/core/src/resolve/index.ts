/** Decides from manifests alone which plugins can load, and in what order. */
import { MortiseError, type Problem } from "@mortise/sdk";
import type { Candidate } from "../model.ts";
import { append, compareNames, components, cycleThrough, type Edges } from "./graph.ts";
import { Heap } from "./heap.ts";
import {
  dependencyCycle,
  engineProblems,
  failedDependency,
  incompatibleDependency,
  missingDependency,
  type Surroundings,
} from "./problems.ts";
import { satisfies } from "./versions.ts";

export { dependencyFailed } from "./problems.ts";

export interface Resolution {
  /** Dependencies first, and otherwise by name. */
  readonly order: Candidate[];
  readonly failed: Map<Candidate, MortiseError>;
}

type Present = ReadonlyMap<string, Candidate>;

const byName = (a: Candidate, b: Candidate): number => compareNames(a.name, b.name);

/** Each candidate has a name of its own. Disabled ones are in neither list. */
export function resolvePlugins(candidates: readonly Candidate[], surroundings: Surroundings): Resolution {
  const present = new Map(candidates.map((candidate) => [candidate.name, candidate]));
  for (const name of surroundings.disabled) present.delete(name);
  const enabled = [...present.values()].sort(byName);
  const failed = findFailures(enabled, present, surroundings);
  for (const { name } of failed.keys()) present.delete(name);
  const sound = enabled.filter((candidate) => !failed.has(candidate));
  return { order: dependenciesFirst(sound, present), failed };
}

function lookUp(ranges: Candidate["requires"], present: Present): Candidate[] {
  const found: Candidate[] = [];
  for (const name of Object.keys(ranges)) if (present.has(name)) found.push(present.get(name)!);
  return found;
}

function findFailures(
  enabled: readonly Candidate[],
  present: Present,
  surroundings: Surroundings,
): Map<Candidate, MortiseError> {
  const failed = new Map<Candidate, MortiseError>();
  const requiredBy: Edges<Candidate> = (candidate) => lookUp(candidate.requires, present);

  const problemsOf = (candidate: Candidate, cycle: Problem | undefined): Problem[] => {
    const problems = engineProblems(candidate, surroundings);
    if (cycle) problems.push(cycle);
    for (const name of Object.keys(candidate.requires)) {
      const dependency = present.get(name);
      const range = candidate.requires[name]!;
      if (!dependency) problems.push(missingDependency(candidate, name, present, surroundings));
      else if (isOutOfRange(dependency, range)) problems.push(incompatibleDependency(candidate, dependency, range));
      else if (!cycle && failed.has(dependency))
        problems.push(failedDependency(candidate, name, failed.get(dependency)!));
    }
    for (const dependency of lookUp(candidate.optional, present)) {
      const range = candidate.optional[dependency.name]!;
      if (isOutOfRange(dependency, range)) problems.push(incompatibleDependency(candidate, dependency, range));
    }
    return problems;
  };

  for (const members of components(enabled, requiredBy)) {
    const cycles = cyclesAmong(members, requiredBy);
    for (const candidate of members) {
      const problems = candidate.error ? [] : problemsOf(candidate, cycles?.get(candidate));
      const error = problems[0] ? new MortiseError(problems[0], problems.slice(1)) : candidate.error;
      if (error) failed.set(candidate, error);
    }
  }
  return failed;
}

/** The version of a plugin that could not be read may be unknown. */
function isOutOfRange(dependency: Candidate, range: string): boolean {
  return !dependency.error && !satisfies(dependency.version, range);
}

function cyclesAmong(members: Candidate[], requiredBy: Edges<Candidate>): Map<Candidate, Problem> | undefined {
  const first = members[0]!;
  if (members.length === 1 && !Object.hasOwn(first.requires, first.name)) return undefined;
  const problems = new Map<Candidate, Problem>();
  const tangle = new Set(members);
  for (const start of members.sort(byName)) {
    if (problems.has(start)) continue;
    const cycle = cycleThrough(start, tangle, requiredBy);
    const names = cycle.map(({ name }) => name);
    cycle.forEach((member, place) => {
      if (!problems.has(member)) problems.set(member, dependencyCycle(member, names, place));
    });
  }
  return problems;
}

function dependenciesFirst(sound: Candidate[], present: Present): Candidate[] {
  const named = new Map<Candidate, Candidate[]>();
  for (const candidate of sound) {
    const found = lookUp(candidate.requires, present).concat(lookUp(candidate.optional, present));
    if (found.length > 0) named.set(candidate, found);
  }
  if (named.size === 0) return sound;

  const waiting = new Map<Candidate, number>();
  const dependents = new Map<Candidate, Candidate[]>();
  for (const members of components(named.keys(), (candidate) => named.get(candidate) ?? [])) {
    const tangle = new Set(members);
    for (const candidate of members) {
      for (const dependency of named.get(candidate) ?? []) {
        // An optional dependency that closes a cycle gives no order.
        if (tangle.has(dependency) && !Object.hasOwn(candidate.requires, dependency.name)) continue;
        append(dependents, dependency, candidate);
        waiting.set(candidate, (waiting.get(candidate) ?? 0) + 1);
      }
    }
  }

  const order: Candidate[] = [];
  const ready = new Heap(byName);
  for (const candidate of sound) if (!waiting.has(candidate)) ready.push(candidate);
  for (let next = ready.pop(); next; next = ready.pop()) {
    order.push(next);
    for (const dependent of dependents.get(next) ?? []) {
      const left = waiting.get(dependent)! - 1;
      waiting.set(dependent, left);
      if (left === 0) ready.push(dependent);
    }
  }
  return order;
}
