import type { Candidate } from "../model.ts";
import { append } from "../resolve/graph.ts";

export function dependenciesOf({ requires, optional }: Candidate): string[] {
  return [...Object.keys(requires), ...Object.keys(optional)];
}

/** The starting names and all that `next` leads to. A set grows while it is read, so no depth overflows the stack. */
export function reach(start: Iterable<string>, next: (name: string) => Iterable<string>): Set<string> {
  const reached = new Set(start);
  for (const name of reached) for (const other of next(name)) reached.add(other);
  return reached;
}

/** For each name, the plugins that list it. */
export function dependentsIn(
  candidates: Iterable<Candidate>,
  listed: (candidate: Candidate) => string[],
): (name: string) => string[] {
  const dependents = new Map<string, string[]>();
  for (const candidate of candidates) {
    for (const name of listed(candidate)) append(dependents, name, candidate.name);
  }
  return (name) => dependents.get(name) ?? [];
}
