export interface Limits {
  readonly calls: number;
  readonly bytes: number;
}

interface Item {
  readonly id: number;
  readonly hook: string;
  bytes: number;
  /** Set while it is on the shelf. */
  kept: boolean;
}

interface Row<T> {
  readonly items: T[];
  bytes: number;
}

/** The recent calls, within limits. The hook that takes the most room gives way, so a busy one pushes out no rare one. */
export class Shelf<T extends Item> {
  readonly #rows = new Map<string, Row<T>>();
  readonly #limits: Limits;
  #count = 0;
  #bytes = 0;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  add(item: T): void {
    let row = this.#rows.get(item.hook);
    if (!row) this.#rows.set(item.hook, (row = { items: [], bytes: 0 }));
    row.items.push(item);
    item.kept = true;
    if (++this.#count > this.#limits.calls) this.#dropFromLargest(({ items }) => items.length);
  }

  grow(item: T, bytes: number): void {
    if (!item.kept) return;
    item.bytes += bytes;
    this.#rows.get(item.hook)!.bytes += bytes;
    this.#bytes += bytes;
    while (this.#bytes > this.#limits.bytes) this.#dropFromLargest((row) => row.bytes);
  }

  /** Latest first. */
  all(): T[] {
    return [...this.#rows.values()].flatMap(({ items }) => items).sort((a, b) => b.id - a.id);
  }

  clear(): void {
    for (const item of this.all()) item.kept = false;
    this.#rows.clear();
    this.#count = this.#bytes = 0;
  }

  #dropFromLargest(sizeOf: (row: Row<T>) => number): void {
    let largest: Row<T> | undefined;
    for (const row of this.#rows.values()) if (!largest || sizeOf(row) > sizeOf(largest)) largest = row;
    const item = largest!.items.shift()!;
    item.kept = false;
    largest!.bytes -= item.bytes;
    this.#bytes -= item.bytes;
    this.#count--;
    if (largest!.items.length === 0) this.#rows.delete(item.hook);
  }
}
