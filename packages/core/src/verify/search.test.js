import fc from "fast-check";
import { expect, test } from "vitest";
import { searchCulprits } from "./search.ts";

const namesOf = (count) => Array.from({ length: count }, (_, at) => `p${at}`);

async function search(plugins, fails) {
  const sets = [];
  const culprits = await searchCulprits(plugins, async (set) => (sets.push(set), fails(new Set(set))));
  return { culprits: culprits.toSorted(), sets };
}

test("among 200, one culprit takes at most 12 runs wherever it is", async () => {
  const plugins = namesOf(200);
  for (const culprit of plugins) {
    const { culprits, sets } = await search(plugins, (set) => set.has(culprit));
    expect(culprits).toEqual([culprit]);
    expect(sets.length).toBeLessThanOrEqual(12);
  }
});

test("among 200, two that clash take at most 30 runs, whether near or far apart", async () => {
  const plugins = namesOf(200);
  const wrong = [];
  for (const [at, a] of plugins.entries()) {
    for (const b of plugins.filter((_, other) => other > at && (other === at + 1 || other % 22 === 1))) {
      let runs = 0;
      const found = await searchCulprits(plugins, async (set) => (runs++, set.includes(a) && set.includes(b)));
      if (runs > 30 || found.join() !== `${b},${a}`) wrong.push({ a, b, runs, found });
    }
  }
  expect(wrong).toEqual([]);
});

test("for any steady test, the answer fails, has none to spare, and is the last set tried", async () => {
  const plugins = namesOf(6);
  // A table of answers by set, so one plugin may also hide another's fault.
  const tables = fc.array(fc.boolean(), { minLength: 62, maxLength: 62 }).map((middle) => [false, ...middle, true]);
  const property = fc.asyncProperty(tables, async (table) => {
    const fails = (set) => table[plugins.reduce((sum, name, at) => sum + (set.has(name) ? 2 ** at : 0), 0)];
    const { culprits, sets } = await search(plugins, fails);
    expect(fails(new Set(culprits))).toBe(true);
    expect(culprits.filter((name) => fails(new Set(culprits.filter((other) => other !== name))))).toEqual([]);
    expect(sets.at(-1).toSorted()).toEqual(culprits);
  });
  await fc.assert(property, { seed: 14, numRuns: 500 });
});

test.for([1, 2, 7, 200])("among %i, a test that fails only the first time is reported", async (count) => {
  let runs = 0;
  await expect(search(namesOf(count), () => runs++ === 0)).rejects.toThrow("different answers");
});

test("a test with answers by chance ends, and never names a set whose last run passed", async () => {
  const property = fc.asyncProperty(fc.infiniteStream(fc.boolean()), async (coins) => {
    let [runs, last] = [0, undefined];
    const toss = () => (last = ++runs <= 2 ? runs === 1 : coins.next().value);
    const outcome = await search(namesOf(9), toss).catch((error) => error);
    if (outcome instanceof Error) expect(outcome.message).toContain("different answers");
    else expect([last, outcome.culprits.includes(undefined)]).toEqual([true, false]);
  });
  await fc.assert(property, { seed: 14, numRuns: 500 });
});
