import type { Settings } from "../activate/settings.ts";
import { discover, reinspect } from "../discover/index.ts";
import type { Candidate } from "../model.ts";
import { append } from "../resolve/graph.ts";
import { instanceOf, instanceOfNothing } from "./instances.ts";

/** The plugins as last read from disk, and which one holds each name. */
export class Catalog {
  /** Highest precedence first. */
  #byName = new Map<string, Candidate[]>();
  /** Loaded by path, ahead of all others of their name. */
  readonly #pinned = new Map<string, Candidate>();
  /** Unloaded on request. They stay out until they are loaded again, or leave the disk. */
  readonly #excluded = new Set<string>();
  /** The names of the instances of each plugin that has any. */
  readonly #instances = new Map<string, string[]>();
  /** Those plugins that have been found at some time. The instances of one that has gone leave with it. */
  readonly #found = new Set<string>();
  #warned = new Set<string>();

  constructor(private readonly settings: Settings) {
    for (const [name, plugin] of settings.instances) append(this.#instances, plugin, name);
  }

  scan(): void {
    const { contract, logger, instances } = this.settings;
    const { candidates, warnings } = discover({ ...this.settings, contractName: contract?.name });
    for (const warning of warnings) if (!this.#warned.has(warning)) logger.warn(warning);
    this.#warned = new Set(warnings);

    const pinned = [...this.#pinned.values()].flatMap((known) => reinspect(known, this.settings) ?? []);
    const pinnedPaths = new Set(pinned.map(({ path }) => path));
    const before = new Map([...this.#byName.values()].flat().map((known) => [known.path, known]));
    this.#pinned.clear();
    this.#byName = new Map();
    for (const found of [...pinned, ...candidates.filter(({ path }) => !pinnedPaths.has(path))]) {
      const candidate = named(found, found.path === undefined ? undefined : before.get(found.path));
      if (pinnedPaths.has(candidate.path)) this.#pinned.set(candidate.name, candidate);
      append(this.#byName, candidate.name, candidate);
    }
    for (const name of this.#excluded) if (!this.#byName.has(instances.get(name) ?? name)) this.#excluded.delete(name);
  }

  /** Reads one plugin again. Gives false if it has left its place, or changed its name. */
  refresh({ name, instanceOf: plugin = name, path }: Candidate): boolean {
    const rivals = this.#byName.get(plugin) ?? [];
    const known = rivals.find((rival) => rival.path === path);
    const found = known && reinspect(known, this.settings);
    const candidate = found && named(found, known);
    if (candidate?.name !== plugin) return false;
    this.#byName.set(plugin, rivals.with(rivals.indexOf(known!), candidate));
    return true;
  }

  /** The plugin of this name as it lies on disk now. */
  reread(name: string): Candidate | undefined {
    const known = this.winner(name);
    return known && (this.refresh(known) || known.origin === "code") ? this.winner(name) : undefined;
  }

  /** The names that a plugin on disk runs under: its own, or those of its instances. */
  namesOf(plugin: string): readonly string[] {
    return this.#instances.get(plugin) ?? (this.settings.instances.has(plugin) ? [] : [plugin]);
  }

  all(): Candidate[] {
    return [...this.#byName.values()]
      .flat()
      .concat([...this.settings.instances.keys()].flatMap((name) => this.winner(name) ?? []));
  }

  winner(name: string): Candidate | undefined {
    const plugin = this.settings.instances.get(name);
    if (this.#excluded.has(name)) return undefined;
    if (plugin === undefined) return this.#instances.has(name) ? undefined : this.#byName.get(name)?.[0];
    const found = this.#byName.get(plugin)?.[0];
    if (found) return (this.#found.add(plugin), instanceOf(found, name));
    return this.#found.has(plugin)
      ? undefined
      : instanceOfNothing(name, plugin, this.#byName.keys(), this.settings.root);
  }

  winners(): Candidate[] {
    return [...new Set([...this.#byName.keys(), ...this.settings.instances.keys()])].flatMap(
      (name) => this.winner(name) ?? [],
    );
  }

  shadowed(): Candidate[] {
    return [...this.#byName].flatMap(([name, rivals]) =>
      this.#excluded.has(name) ? [] : rivals.slice(Math.min(this.namesOf(name).length, 1)),
    );
  }

  /** Puts a plugin ahead of all others of its name. Returns a function that undoes it. */
  pin(candidate: Candidate): () => void {
    const { name, path } = candidate;
    const rivals = this.#byName.get(name) ?? [];
    const previous = this.#pinned.get(name);
    for (const each of this.namesOf(name)) this.#excluded.delete(each);
    this.#pinned.set(name, candidate);
    const others = rivals.filter((rival) => rival.path !== path && (!previous || rival.path !== previous.path));
    this.#byName.set(name, [candidate, ...others]);
    return () => {
      this.#byName.set(name, rivals);
      if (previous) this.#pinned.set(name, previous);
      else this.#pinned.delete(name);
    };
  }

  /** Undoes `exclude`, and looks for plugins that have come since the last scan. */
  include(names: readonly string[]): void {
    for (const name of names) this.#excluded.delete(name);
    this.scan();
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
