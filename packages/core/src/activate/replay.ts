import { buildChain, type Replay } from "./chain.ts";
import type { Owner } from "./entry.ts";
import type { Router } from "./router.ts";

const delivered = new WeakMap<Replay, WeakSet<Owner>>();

/** For each `replay` hook whose latest call a plugin has not had, a function that gives it that call. */
export function missedCalls({ table, rules }: Router, owner: Owner): (() => unknown)[] {
  const calls: (() => unknown)[] = [];
  for (const slot of table.slotsOf([owner])) {
    const replay = owner.view?.replays.get(slot) ?? slot.replay;
    const definition = replay && table.defined(slot.name, owner.view)?.definition;
    if (!replay || !definition?.replay || replay.heard(owner) || delivered.get(replay)?.has(owner)) continue;
    delivered.set(replay, (delivered.get(replay) ?? new WeakSet()).add(owner));
    const entries = [...owner.entries].filter((entry) => entry.hook === slot.name);
    calls.push(() => {
      const { run, usage } = buildChain({ hook: slot.name, definition, entries, interceptors: [] }, rules);
      try {
        return run(...replay.args);
      } finally {
        usage.retire();
      }
    });
  }
  return calls;
}
