/**
 * A lazy plugin whose filter did not match when a call began may match once an `around` or a handler has changed an
 * argument. The call then waits for it, and goes on as it would have if the plugin had been there from the start.
 */
import type { Counter, Entry, Layer, Lineup, Resume } from "./types.ts";

/** Gives the `around`s and handlers of a lineup as one function. */
type Build = (lineup: Lineup, usage: Counter) => Layer;

export function resumeOf(lineup: Lineup, build: Build): Resume | undefined {
  const { sleepers, definition } = lineup;
  if (!sleepers) return undefined;
  return (last, args, observer, again) => {
    if (last?.role === "default") return undefined;
    return sleepers.wake(args, async (woken, usage) => {
      const run = (entries: readonly Entry[], kind = definition.kind): unknown =>
        build({ ...woken, entries, definition: { ...definition, kind } }, usage)(args, observer);
      const rest = remaining(lineup, woken, last);
      if (definition.kind !== "loop" || last?.role !== "handler") return run(rest);
      // The rest of a round is a search for the first handler that asks for another.
      if (again || (await run(rest, "first")) !== undefined) await run(woken.entries.filter(isInner));
      return undefined;
    });
  };
}

const isInner = ({ role }: Entry): boolean => role !== "around";

/** The entries of `woken` that are yet to have their turn once `last` has had its own. */
function remaining(before: Lineup, woken: Lineup, last: Entry | undefined): Entry[] {
  const after = ({ entries }: Lineup): Entry[] => {
    const running = [...entries.filter((entry) => !isInner(entry)), ...entries.filter(isInner)];
    return running.slice(last ? running.indexOf(last) + 1 : 0);
  };
  // A new plugin's `before` or `after` may move the others, and none of them may run twice or not at all.
  const [old, added] = [new Set(after(before)), new Set(after(woken))];
  const isNew = ({ owner }: Entry): boolean => owner !== undefined && before.sleepers!.names.has(owner.name);
  const isDefault = ({ role }: Entry): boolean => role === "default";
  const handlers = woken.entries.filter((entry) => !isDefault(entry) && (isNew(entry) ? added : old).has(entry));
  return [...handlers, ...before.entries.filter(isDefault)];
}
