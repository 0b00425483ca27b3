import { append, components, type Edges } from "./graph.ts";

/** Tells which plugins still wait for a dependency's handler, also through plugins that have no handler here. */
export class DependencyGate {
  /** For each plugin, its own handlers yet to be placed. */
  readonly #handlers = new Map<string, number>();
  /** For each plugin, its dependencies that are not yet clear. */
  readonly #waiting = new Map<string, number>();
  readonly #dependents = new Map<string, string[]>();

  /** `plugins` has a name for each handler. */
  constructor(plugins: readonly string[], dependenciesOf: Edges<string>) {
    for (const plugin of plugins) this.#handlers.set(plugin, (this.#handlers.get(plugin) ?? 0) + 1);
    for (const members of components(this.#handlers.keys(), dependenciesOf)) {
      // Plugins that name each other (as `optional` allows) have no order among them: their counts are not yet set.
      const counts = members.map((plugin) => {
        const pending = dependenciesOf(plugin).filter((name) => this.#waiting.has(name) && !this.#isClear(name));
        for (const name of pending) append(this.#dependents, name, plugin);
        return pending.length;
      });
      members.forEach((plugin, index) => this.#waiting.set(plugin, counts[index]!));
    }
  }

  holds(plugin: string): boolean {
    return this.#waiting.get(plugin) !== 0;
  }

  /** Notes that one of a plugin's handlers has its place, and gives the plugins that no longer wait. */
  place(plugin: string): string[] {
    this.#handlers.set(plugin, this.#handlers.get(plugin)! - 1);
    const freed = [plugin];
    for (const name of freed) {
      if (!this.#isClear(name)) continue;
      for (const dependent of this.#dependents.get(name) ?? []) {
        const left = this.#waiting.get(dependent)! - 1;
        this.#waiting.set(dependent, left);
        if (left === 0) freed.push(dependent);
      }
    }
    return freed.slice(1);
  }

  #isClear(plugin: string): boolean {
    return !this.holds(plugin) && !this.#handlers.get(plugin);
  }
}
