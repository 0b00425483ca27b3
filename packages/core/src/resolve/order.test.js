import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { orderHandlers } from "./order.ts";

const place = (plugin, more) => ({ plugin, stage: 0, before: [], after: [], ...more });
const sort = (handlers, needs = {}) =>
  orderHandlers("run", handlers, (name) => (Object.hasOwn(needs, name) ? needs[name] : []));

/** `{ plugin: placement }` to the names in running order. */
function order(placements, needs) {
  const handlers = Object.entries(placements).map(([plugin, more]) => place(plugin, more));
  return sort(handlers, needs)
    .map(({ plugin }) => plugin)
    .join(" ");
}

function outcome(handlers, needs) {
  try {
    return { sorted: sort(handlers, needs) };
  } catch (error) {
    return { error };
  }
}

test.each([
  ["names by code unit, whatever the locale", { b: {}, é: {}, a: {}, Z: {}, z: {} }, {}, "Z a b z é"],
  ["a lower stage first", { a: { stage: 1 }, b: {}, c: { stage: -0.5 } }, {}, "c b a"],
  ["infinite stages", { b: { stage: Infinity }, a: { stage: Infinity, after: ["x"] }, c: {} }, {}, "c a b"],
  ["before and after", { a: { after: ["b"] }, b: {}, c: { before: ["b"] } }, {}, "c b a"],
  ["absent names and its own are ignored", { b: { before: ["b", "x"] }, a: { after: ["y"] } }, {}, "a b"],
  ["`before` moves the one that asks", { a: { stage: -9 }, b: {}, z: { stage: 9, before: ["a"] } }, {}, "z a b"],
  ["`after` moves the one that asks", { a: { stage: -9, after: ["z"] }, b: {}, z: { stage: 9 } }, {}, "b z a"],
  ["a waiting handler keeps its stage where it can", { a: { stage: -9, after: ["z"] }, b: {}, z: {} }, {}, "z a b"],
  ["dependencies before dependents", { a: {}, b: {}, z: {} }, { a: ["z"] }, "b z a"],
  ["dependencies through a plugin off the hook", { a: {}, z: {} }, { a: ["m"], m: ["z"] }, "z a"],
  ["dependencies through another stage", { a: {}, m: { stage: 1 }, z: {} }, { a: ["m"], m: ["z"] }, "z a m"],
  ["a dependency off the hook changes nothing", { a: {}, b: {} }, { a: ["z"] }, "a b"],
  ["a dependency in a lower stage changes nothing", { a: {}, b: {}, z: { stage: -1 } }, { a: ["z"] }, "z a b"],
  ["stage beats dependencies", { a: {}, z: { stage: -1 } }, { z: ["a"] }, "z a"],
  ["`before` beats only its own dependency", { a: {}, d: {}, e: { before: ["d"] } }, { a: ["d"], e: ["d"] }, "e d a"],
  ["a dependent follows a dependency that waits", { a: {}, d: { after: ["x"] }, x: {} }, { a: ["d"] }, "x d a"],
  ["plugins that name each other", { a: {}, b: {}, c: {} }, { a: ["b"], b: ["c"], c: ["b"] }, "b a c"],
  ["names of Object's members", { constructor: {}, toString: { before: ["constructor"] } }, {}, "toString constructor"],
])("%s", (_, placements, needs, expected) => {
  expect(order(placements, needs)).toBe(expected);
});

test("one plugin's handlers keep their order", () => {
  const [first, second, other] = [place("z"), place("z"), place("a", { after: ["z"] })];
  const handlers = [first, other, second];
  expect(sort(handlers).map((handler) => handlers.indexOf(handler))).toEqual([0, 2, 1]);
});

test("a cycle names its plugins and its path, and no bystander", () => {
  const handlers = [place("c", { before: ["a"] }), place("b", { before: ["c"], after: ["a"] }), place("a")];
  const { error } = outcome([...handlers, place("bystander", { after: ["a"] })]);
  expect(error).toMatchObject({ code: "ORDER_CYCLE", hook: "run" });
  expect(error.problems.map(({ plugin }) => plugin)).toEqual(["a", "b", "c"]);
  expect(error.message).toContain("a → b → c → a");
});

describe("5,000 handlers", () => {
  const names = Array.from({ length: 5000 }, (_, index) => `p${String(index).padStart(4, "0")}`);
  const next = (index) => names.slice(index + 1, index + 2);
  const chain = Object.fromEntries(names.map((name, index) => [name, next(index)]));
  const backwards = names.toReversed().join(" ");
  const each = (placement) => Object.fromEntries(names.map((name) => [name, placement(name)]));

  test("in a chain of `after`", () => expect(order(each((name) => ({ after: chain[name] })))).toBe(backwards));
  test("in a chain of dependencies", () =>
    expect(
      order(
        each(() => ({})),
        chain,
      ),
    ).toBe(backwards));
  test("in one cycle", () => {
    const { error } = outcome(names.map((name, index) => place(name, { before: [names[(index + 1) % 5000]] })));
    expect(error.problems).toHaveLength(5000);
    expect(error.problems[0].message).toContain("4980 more");
  });
});

describe("for any handlers", () => {
  const names = [..."abcdefgh"];
  const some = fc.oneof({ arbitrary: fc.constant([]), weight: 3 }, fc.subarray(names, { maxLength: 2 }));
  const placement = fc.record({ stage: fc.constantFrom(0, 0, 0, -1, 1), before: some, after: some });
  const handlers = fc
    .tuple(fc.subarray(names), fc.array(placement, { minLength: 8, maxLength: 8 }))
    .map(([chosen, placements]) => chosen.map((plugin, index) => place(plugin, placements[index])));
  const needs = fc.dictionary(fc.constantFrom(...names), fc.subarray(names, { maxLength: 2 }));
  const check = (...parts) => fc.assert(fc.property(...parts), { seed: 20, numRuns: 1500 });
  const mustPrecede = (a, b) => a !== b && (a.before.includes(b.plugin) || b.after.includes(a.plugin));

  test("every constraint holds, or a real cycle is reported", () => {
    check(handlers, needs, (given, needed) => {
      const { sorted, error } = outcome(given, needed);
      if (error) {
        const cycle = error.problems.map(({ plugin }) => given.find((handler) => handler.plugin === plugin));
        expect(error.code).toBe("ORDER_CYCLE");
        return cycle.every((handler, index) => mustPrecede(handler, cycle[(index + 1) % cycle.length]));
      }
      expect(sorted.toSorted((a, b) => given.indexOf(a) - given.indexOf(b))).toEqual(given);
      return sorted.every((late, index) => sorted.slice(0, index).every((early) => !mustPrecede(late, early)));
    });
  });

  test("the order of discovery never matters", () => {
    const shuffled = handlers.chain((all) =>
      fc.tuple(fc.constant(all), fc.shuffledSubarray(all, { minLength: all.length })),
    );
    check(shuffled, needs, ([given, mixed], needed) => {
      const flipped = Object.fromEntries(Object.entries(needed).map(([name, list]) => [name, list.toReversed()]));
      const [one, other] = [outcome(given, needed), outcome(mixed, flipped)];
      expect(other.sorted).toEqual(one.sorted);
      expect(other.error?.message).toBe(one.error?.message);
    });
  });

  test("without `before` and `after`, it is stage, then dependencies, then name", () => {
    check(handlers, needs, (given, needed) => {
      const acyclic = Object.fromEntries(
        names.map((name) => [name, (needed[name] ?? []).filter((other) => other > name)]),
      );
      const reaches = (from, to) => acyclic[from].some((name) => name === to || reaches(name, to));
      const left = given.map(({ plugin, stage }) => place(plugin, { stage }));
      const sorted = sort(left, acyclic);
      const waits = (a) => left.some((b) => b.stage < a.stage || (b.stage === a.stage && reaches(a.plugin, b.plugin)));
      for (const handler of sorted)
        expect(
          left.splice(
            left.findIndex((a) => !waits(a)),
            1,
          ),
        ).toEqual([handler]);
    });
  });
});
