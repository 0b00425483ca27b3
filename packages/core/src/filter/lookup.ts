import { matches, valueOf, type Condition } from "./match.ts";

/** The filters that test one key for equality: their places, in order, by each value that they accept. */
interface Table {
  readonly key: Condition;
  /** Most values have one place, and a number is quicker to reach than an array. */
  readonly places: Map<unknown, number | number[]>;
}

/**
 * Finds the next of many filters that matches. Equality is looked up, and only the other filters are tried in turn.
 * It keeps nothing from one question to the next, so it stays right when a handler changes an argument.
 */
export class Lookup {
  readonly #tables: Table[];
  /** For each place, what is left to test once it has been found. */
  readonly #rest: (readonly Condition[] | undefined)[] = [];
  /** For each place, the first from there on that is in no table. */
  readonly #unlisted: Int32Array;

  constructor(filters: readonly (readonly Condition[])[]) {
    const keys = tellingKeys(filters);
    const tables = new Map<string, Table>();
    filters.forEach((conditions, place) => {
      const key = keys[place];
      const rest = conditions.filter((condition) => condition !== key);
      this.#rest.push(rest.length > 0 ? rest : undefined);
      if (!key) return;
      if (!tables.has(key.key)) tables.set(key.key, { key, places: new Map() });
      const { places } = tables.get(key.key)!;
      for (const value of key.literals!) {
        const earlier = places.get(value);
        if (typeof earlier === "object") earlier.push(place);
        else places.set(value, earlier === undefined ? place : [earlier, place]);
      }
    });
    this.#tables = [...tables.values()];
    this.#unlisted = new Int32Array(filters.length + 1).fill(filters.length);
    for (let place = filters.length - 1; place >= 0; place--) {
      this.#unlisted[place] = keys[place] ? this.#unlisted[place + 1]! : place;
    }
  }

  /** The first place at or after `from` whose filter matches, or else the number of filters. */
  next(args: readonly unknown[], from: number): number {
    const end = this.#rest.length;
    for (let listed = -1; from < end; from++) {
      if (listed < from) listed = this.#listed(args, from);
      from = Math.min(listed, this.#unlisted[from]!);
      if (from === end) break;
      const rest = this.#rest[from];
      if (rest === undefined || matches(rest, args)) return from;
    }
    return end;
  }

  #listed(args: readonly unknown[], from: number): number {
    const tables = this.#tables;
    let first = this.#rest.length;
    for (let at = 0; at < tables.length; at++) {
      const { key, places } = tables[at]!;
      const found = places.get(valueOf(key, args));
      const place = typeof found === "object" ? firstFrom(found, from) : found;
      if (place !== undefined && place >= from && place < first) first = place;
    }
    return first;
  }
}

/** For each filter, the equality that tells it best from the others: of a method and a path, the path. */
function tellingKeys(filters: readonly (readonly Condition[])[]): (Condition | undefined)[] {
  const values = new Map<string, Set<unknown>>();
  for (const { key, literals } of filters.flat()) {
    if (!values.has(key)) values.set(key, new Set());
    for (const value of literals ?? []) values.get(key)!.add(value);
  }
  const variety = ({ key }: Condition): number => values.get(key)!.size;
  return filters.map(
    (conditions) => conditions.filter((each) => each.literals).sort((a, b) => variety(b) - variety(a))[0],
  );
}

/** The first of these sorted places that is at or after `from`, or else the last. */
function firstFrom(places: readonly number[], from: number): number {
  let low = 0;
  for (let high = places.length - 1; low < high;) {
    const middle = (low + high) >> 1;
    if (places[middle]! < from) low = middle + 1;
    else high = middle;
  }
  return places[low]!;
}
