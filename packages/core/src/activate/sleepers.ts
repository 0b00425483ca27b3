import { Lookup } from "../filter/lookup.ts";
import { conditionsOf, type Condition, type Subject } from "../filter/match.ts";
import type { Version } from "./version.ts";

/**
 * Sorts out which of the plugins that are absent from a hook a call has need of. A lazy plugin whose manifest has a
 * filter for the hook is needed only by a call that matches, and so is one that has failed to load.
 */
export class Sleepers {
  /** Those with a filter. */
  readonly versions: Version[] = [];
  /** Those that every call needs. */
  readonly others: Version[] = [];
  readonly #lookup: Lookup;

  constructor(absent: readonly Version[], subject: Subject | undefined) {
    const filters: Condition[][] = [];
    for (const version of absent) {
      const asleep = subject && (version.state === "lazy" || version.state === "failed");
      const conditions = asleep ? conditionsOf(version.candidate.filters?.get(subject.hook), subject) : [];
      // A key that names no parameter is reported when the plugin loads, so it must not keep it from loading.
      const isFiltered = conditions.length > 0 && conditions.every(({ param }) => param >= 0);
      (isFiltered ? this.versions : this.others).push(version);
      if (isFiltered) filters.push(conditions);
    }
    this.#lookup = new Lookup(filters);
  }

  /** Throws `ARGUMENT_INVALID` if a filter cannot read an argument. */
  matching(args: readonly unknown[]): Version[] {
    const found: Version[] = [];
    for (let at = -1; (at = this.#lookup.next(args, at + 1)) < this.versions.length;) found.push(this.versions[at]!);
    return found;
  }
}
