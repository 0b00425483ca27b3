import type { Chain, Rouse } from "./chain.ts";
import { reloading } from "./errors.ts";
import type { Router } from "./router.ts";

/**
 * Loads lazy plugins for a call that is already running. The call keeps the versions that it began with, so it goes on
 * along its own chain with these added, and waits for no other plugin.
 */
export function rouser(router: () => Router): Rouse {
  return async (chain, due, use) => {
    const { hook, definition, definer } = chain;
    const { carrier, waits, rules } = router();
    const needs = ({ absent }: Chain): Chain["absent"] =>
      absent.filter(({ name }) => due.some((version) => version.name === name));
    return router().enter({ hook, sync: false, origin: carrier.origin, needs }, async (now, generation) => {
      if (now.definition !== definition) throw reloading(hook, definer!.name, "was defined anew during this call");
      const woken = due.flatMap(({ name }) => generation.plugins.get(name) ?? []);
      const joined = chain.with(
        new Set(due),
        woken.filter((version) => version.isSetUp && version.hooks.has(hook)),
      );
      joined.calls++;
      waits.track(joined);
      try {
        return await use(joined.lineup(generation, rules), joined);
      } finally {
        joined.leave();
      }
    });
  };
}
