import type { Candidate } from "../model.ts";
import { append } from "../resolve/graph.ts";

export function dependenciesOf({ requires, optional }: Candidate): string[] {
  return [...Object.keys(requires), ...Object.keys(optional)];
}

/** The starting items and all that `next` leads to. A set grows while it is read, so no depth overflows the stack. */
export function reach<T>(start: Iterable<T>, next: (item: T) => Iterable<T>): Set<T> {
  const reached = new Set(start);
  for (const item of reached) for (const other of next(item)) reached.add(other);
  return reached;
}

/** For each name, the plugins that list it. */
export function dependentsIn<T extends { readonly name: string }>(
  plugins: Iterable<T>,
  listed: (plugin: T) => readonly string[],
): (name: string) => string[] {
  const dependents = new Map<string, string[]>();
  for (const plugin of plugins) for (const name of listed(plugin)) append(dependents, name, plugin.name);
  return (name) => dependents.get(name) ?? [];
}

/** Splits items into lists that no link joins, in either direction. Each list keeps their order. */
export function clusters<T>(items: readonly T[], linksOf: (item: T) => Iterable<T>): T[][] {
  const links = new Map<T, T[]>();
  for (const item of items) {
    for (const other of linksOf(item)) {
      append(links, item, other);
      append(links, other, item);
    }
  }
  const firsts = new Map<T, T>();
  const found = new Map<T, T[]>();
  for (const item of items) {
    if (!firsts.has(item)) for (const other of reach([item], (each) => links.get(each) ?? [])) firsts.set(other, item);
    append(found, firsts.get(item)!, item);
  }
  return [...found.values()];
}
