import { MortiseError, type Snapshot } from "@mortise/sdk";
import type { Generation } from "../activate/generation.ts";
import { reach } from "../activate/graph.ts";
import { needsOf, protectedIn } from "../activate/required.ts";
import { compareNames, components } from "../resolve/graph.ts";
import { preview } from "../validate/schema.ts";
import { searchCulprits } from "./search.ts";

/** `host.bisect()`. Each run has a snapshot of its own, so a long search holds up no reload. */
export async function bisect(
  test: unknown,
  current: () => Generation,
  required: ReadonlySet<string>,
  snapshot: (without: readonly string[]) => Snapshot,
): Promise<{ plugins: string[]; runs: number }> {
  if (typeof test !== "function") {
    throw new MortiseError({
      code: "OPTIONS_INVALID",
      message: "host.bisect() needs a function",
      found: preview(test),
    });
  }
  const needs = (name: string): string[] => (current().plugins.has(name) ? needsOf(current().plugins.get(name)!) : []);
  const suspects = (): string[] => {
    const fixed = protectedIn(current().plugins, required);
    // A failed plugin that stands on hooks makes their calls fail, so it can be the culprit.
    const present = [...current().plugins.values()].filter(({ code, hooks }) => code || hooks.size > 0);
    return present.map(({ name }) => name).filter((name) => !fixed.has(name));
  };
  let runs = 0;
  const all = new Set(suspects());
  const ordered = components(all, needs)
    .flat()
    .filter((name) => all.has(name));
  const culprits = await searchCulprits(ordered, async (plugins) => {
    const kept = reach(plugins, needs);
    const trial = snapshot(suspects().filter((name) => !kept.has(name)));
    runs++;
    try {
      return (await test(trial)) === false;
    } catch {
      return true;
    } finally {
      trial.release();
    }
  });
  return { plugins: culprits.sort(compareNames), runs };
}
