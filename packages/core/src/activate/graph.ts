import type { Candidate } from "../model.ts";
import { append } from "../resolve/graph.ts";
import { Heap } from "../resolve/heap.ts";

export function dependenciesOf({ requires, optional }: Candidate): string[] {
  return Object.keys(requires).concat(Object.keys(optional));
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

/** Works on items in their order, up to `limit` at once. Each waits for those before it that it depends on. */
export function runInOrder<T extends { readonly name: string; readonly dependencies: readonly string[] }>(
  items: readonly T[],
  limit: number,
  work: (item: T) => Promise<void>,
): Promise<void> {
  const places = new Map(items.map(({ name }, place) => [name, place]));
  const followers = new Map<number, number[]>();
  const free = new Heap<number>((a, b) => a - b);
  const blockers = items.map(({ dependencies }, place) => {
    const earlier = dependencies.flatMap((name) => places.get(name) ?? []).filter((other) => other < place);
    for (const other of earlier) append(followers, other, place);
    if (earlier.length === 0) free.push(place);
    return earlier.length;
  });
  let running = 0;
  return new Promise((resolve, reject) => {
    function finish(place: number): void {
      running--;
      for (const other of followers.get(place) ?? []) if (--blockers[other]! === 0) free.push(other);
      begin();
    }
    function begin(): void {
      for (let place; running < limit && (place = free.pop()) !== undefined; running++) {
        work(items[place]!).then(finish.bind(null, place), reject);
      }
      if (running === 0) resolve();
    }
    begin();
  });
}
