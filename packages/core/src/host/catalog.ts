import type { Settings } from "../activate/settings.ts";
import { discover, reinspect } from "../discover/index.ts";
import type { Candidate } from "../model.ts";

/** The plugins as last read from disk, and which one holds each name. */
export class Catalog {
  /** Highest precedence first. */
  #byName = new Map<string, Candidate[]>();
  /** Loaded by path, ahead of all others of their name. */
  readonly #pinned = new Map<string, Candidate>();
  /** Unloaded on request. They stay out until they are loaded again, or leave the disk. */
  readonly #excluded = new Set<string>();
  #warned = new Set<string>();
  readonly #settings: Settings;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  scan(): void {
    const { contract, logger } = this.#settings;
    const { candidates, warnings } = discover({ ...this.#settings, contractName: contract?.name });
    for (const warning of warnings) if (!this.#warned.has(warning)) logger.warn(warning);
    this.#warned = new Set(warnings);

    const pinned = [...this.#pinned.values()].flatMap((known) => reinspect(known, this.#settings) ?? []);
    const pinnedPaths = new Set(pinned.map(({ path }) => path));
    const before = new Map(this.all().map((known) => [known.path, known]));
    this.#pinned.clear();
    this.#byName = new Map();
    for (const found of [...pinned, ...candidates.filter(({ path }) => !pinnedPaths.has(path))]) {
      const candidate = named(found, found.path === undefined ? undefined : before.get(found.path));
      if (pinnedPaths.has(candidate.path)) this.#pinned.set(candidate.name, candidate);
      this.#byName.set(candidate.name, [...(this.#byName.get(candidate.name) ?? []), candidate]);
    }
    for (const name of this.#excluded) if (!this.#byName.has(name)) this.#excluded.delete(name);
  }

  /** Reads one plugin again. Gives nothing if it has left its place, or changed its name. */
  refresh(known: Candidate): Candidate | undefined {
    const found = reinspect(known, this.#settings);
    const candidate = found && named(found, known);
    if (candidate?.name !== known.name) return undefined;
    const rivals = this.#byName.get(known.name) ?? [];
    this.#byName.set(
      known.name,
      rivals.map((rival) => (rival === known ? candidate : rival)),
    );
    return candidate;
  }

  /** The plugin of this name as it lies on disk now. */
  reread(name: string): Candidate | undefined {
    const known = this.winner(name);
    return known && this.refresh(known);
  }

  all(): Candidate[] {
    return [...this.#byName.values()].flat();
  }

  winner(name: string): Candidate | undefined {
    return this.#excluded.has(name) ? undefined : this.#byName.get(name)?.[0];
  }

  winners(): Candidate[] {
    return [...this.#byName.keys()].flatMap((name) => this.winner(name) ?? []);
  }

  shadowed(): Candidate[] {
    return [...this.#byName].flatMap(([name, rivals]) => (this.#excluded.has(name) ? [] : rivals.slice(1)));
  }

  /** Puts a plugin ahead of all others of its name. Returns a function that undoes it. */
  pin(candidate: Candidate): () => void {
    const { name, path } = candidate;
    const rivals = this.#byName.get(name) ?? [];
    const previous = this.#pinned.get(name);
    this.#excluded.delete(name);
    this.#pinned.set(name, candidate);
    const others = rivals.filter((rival) => rival.path !== path && (!previous || rival.path !== previous.path));
    this.#byName.set(name, [candidate, ...others]);
    return () => {
      this.#byName.set(name, rivals);
      if (previous) this.#pinned.set(name, previous);
      else this.#pinned.delete(name);
    };
  }

  exclude(name: string): void {
    this.#pinned.delete(name);
    this.#excluded.add(name);
  }
}

/** A manifest that cannot be read gives no name. The plugin is still the one that was in that place. */
function named(found: Candidate, before: Candidate | undefined): Candidate {
  return found.error && before && before.name !== found.name ? { ...found, name: before.name } : found;
}
