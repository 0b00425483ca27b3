import type { HookDefinition } from "@mortise/sdk";
import type { HookTable } from "../dispatch/table.ts";
import type { View } from "../dispatch/view.ts";
import type { HookScope } from "../validate/plugin.ts";

/** The hooks that a plugin is checked against: those of its transaction, and afterwards those in service. */
export class Scope implements HookScope {
  readonly #table: HookTable;
  #draft: { view: View; changing: ReadonlyMap<string, unknown> } | undefined;

  constructor(table: HookTable, draft?: { view: View; changing: ReadonlyMap<string, unknown> }) {
    this.#table = table;
    this.#draft = draft;
  }

  get(name: string): HookDefinition | undefined {
    const defined = this.#table.defined(name, this.#draft?.view);
    // An old version's hooks say nothing about those of a new one that is yet to be checked.
    return defined && (defined.owner.permanent || this.has(defined.owner.name)) ? defined.definition : undefined;
  }

  names(): string[] {
    return this.#table.names(this.#draft?.view);
  }

  has(plugin: string): boolean {
    return (this.#draft?.changing.has(plugin) ? this.#draft.view : this.#table).owners.has(plugin);
  }

  /** An isolated plugin keeps its scope, which must not keep the other plugins of its transaction in memory. */
  settle(): void {
    this.#draft = undefined;
  }
}
