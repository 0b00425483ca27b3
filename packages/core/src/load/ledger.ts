import type { Miss, Module } from "./module.ts";
import { isChanged, readSource, type Source } from "./source.ts";
import { enclosing, pathAndParents } from "./territory.ts";

/** What a plugin's last try read, and what it looked for in vain. */
interface Trail {
  readonly files: Map<string, Source | undefined>;
  readonly misses: Set<Miss>;
}

/** Remembers what each plugin was loaded from, so as to tell which ones a change on disk concerns. */
export class Ledger {
  readonly #trails = new Map<string, Trail>();
  /** From each file, and each folder above one, to plugins. Filled on demand: most hosts never ask. */
  readonly #index = new Map<string, Set<string>>();
  readonly #unindexed = new Set<string>();
  readonly #seeking = new Set<string>();

  filesOf(name: string): string[] {
    return [...(this.#trails.get(name)?.files.keys() ?? [])];
  }

  missesOf(name: string): Iterable<Miss> {
    return this.#trails.get(name)?.misses ?? [];
  }

  /** The plugins that looked for something in vain. */
  seeking(): Iterable<string> {
    return this.#seeking;
  }

  addModules(name: string, modules: Iterable<Module>): void {
    const { files } = this.#open(name);
    for (const module of modules) {
      // A try can fail before it has read all that it found.
      module.source ??= readSource(module.file);
      if (!files.has(module.file)) files.set(module.file, module.source);
      for (const read of module.settings ?? []) if (!files.has(read.file)) files.set(read.file, read);
    }
  }

  /** Only for a failed try. A plugin that got by without a file may well write it itself. */
  addMisses(name: string, modules: Iterable<Module>): void {
    const { misses } = this.#open(name);
    for (const module of modules) for (const miss of module.misses) misses.add(miss);
    if (misses.size > 0) this.#seeking.add(name);
  }

  /** Adds files as they are now. */
  addFiles(name: string, paths: Iterable<string>): void {
    const { files } = this.#open(name);
    for (const path of paths) if (!files.has(path)) files.set(path, readSource(path));
  }

  forget(name: string): void {
    for (const path of this.#index.size > 0 ? this.#placesOf(name) : []) {
      const names = this.#index.get(path);
      if (names?.delete(name) && names.size === 0) this.#index.delete(path);
    }
    this.#trails.delete(name);
    this.#unindexed.delete(name);
    this.#seeking.delete(name);
  }

  /** The plugins with a file at or below these paths that no longer holds what they read. */
  changedAt(paths: ReadonlySet<string>): string[] {
    this.#fillIndex();
    const near = new Set([...paths].flatMap((path) => [...(this.#index.get(path) ?? [])]));
    return [...near].filter((name) =>
      [...(this.#trails.get(name)?.files ?? [])].some(
        ([file, source]) => enclosing(file, paths) !== undefined && isChanged(file, source),
      ),
    );
  }

  #open(name: string): Trail {
    const trail = this.#trails.get(name) ?? { files: new Map(), misses: new Set() };
    this.#trails.set(name, trail);
    this.#unindexed.add(name);
    return trail;
  }

  #fillIndex(): void {
    for (const name of this.#unindexed) {
      for (const path of this.#placesOf(name)) this.#index.set(path, (this.#index.get(path) ?? new Set()).add(name));
    }
    this.#unindexed.clear();
  }

  #placesOf(name: string): Set<string> {
    const places = new Set<string>();
    for (const file of this.filesOf(name)) {
      for (const path of pathAndParents(file)) {
        if (places.has(path)) break;
        places.add(path);
      }
    }
    return places;
  }
}
