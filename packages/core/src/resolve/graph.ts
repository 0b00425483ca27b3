/** Graph algorithms without recursion, since a chain of plugins can be longer than the stack is deep. */

export type Edges<T> = (node: T) => readonly T[];

const LONGEST_PATH_SHOWN = 20;

/** By UTF-16 code unit, so that no locale changes the order. */
export function compareNames(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

export function append<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

interface Visit<T> {
  readonly node: T;
  readonly edges: readonly T[];
  /** Its place on the stack of open nodes. */
  readonly place: number;
  lowest: number;
  next: number;
}

/** Tarjan's strongly connected components of all that `starts` reach. Each comes after those that it points to. */
export function components<T>(starts: Iterable<T>, edgesOf: Edges<T>): T[][] {
  const found: T[][] = [];
  const places = new Map<T, number>();
  const open: T[] = [];
  const path: Visit<T>[] = [];
  const enter = (node: T): void => {
    const place = open.push(node) - 1;
    places.set(node, place);
    path.push({ node, edges: edgesOf(node), place, lowest: place, next: 0 });
  };

  for (const start of starts) {
    if (!places.has(start)) enter(start);
    for (let visit = path.at(-1); visit; visit = path.at(-1)) {
      if (visit.next < visit.edges.length) {
        const target = visit.edges[visit.next++]!;
        const place = places.get(target);
        if (place === undefined) enter(target);
        else visit.lowest = Math.min(visit.lowest, place);
        continue;
      }
      path.pop();
      if (visit.lowest < visit.place) {
        const parent = path.at(-1)!;
        parent.lowest = Math.min(parent.lowest, visit.lowest);
      } else {
        const members = open.splice(visit.place);
        for (const member of members) places.set(member, Infinity);
        found.push(members);
      }
    }
  }
  return found;
}

/** A shortest way from `start` back to itself among `members`, without the repeated end. Empty if there is none. */
export function cycleThrough<T>(start: T, members: ReadonlySet<T>, edgesOf: Edges<T>): T[] {
  const cameFrom = new Map<T, T | undefined>([[start, undefined]]);
  for (const node of cameFrom.keys()) {
    for (const target of edgesOf(node)) {
      if (target === start) {
        const cycle: T[] = [];
        for (let step: T | undefined = node; step !== undefined; step = cameFrom.get(step)) cycle.push(step);
        return cycle.reverse();
      }
      if (members.has(target) && !cameFrom.has(target)) cameFrom.set(target, node);
    }
  }
  return [];
}

/** `a → b → a`, starting at `names[from]`. Every member reports its cycle, so the middle of a long one is left out. */
export function showCycle(names: readonly string[], from: number): string {
  const shown = Math.min(names.length, LONGEST_PATH_SHOWN);
  const steps = Array.from({ length: shown }, (_, step) => names[(from + step) % names.length]);
  if (shown < names.length) steps.push(`… ${names.length - shown} more`);
  return [...steps, names[from]].join(" → ");
}
