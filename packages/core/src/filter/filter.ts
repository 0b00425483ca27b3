/** A checked filter is JSON, so the one form serves `describe()`, a manifest and the way out of a worker. */
import { isDeepStrictEqual } from "node:util";

export type Literal = string | number | boolean;

export type Test = Literal | { regex: string; flags?: string } | { glob: string } | { not: Test } | Test[];

/** Tests by parameter name, or by a dotted path into a parameter. All of them must hold. */
export type Filter = Readonly<Record<string, Test>>;

/** Where a key leads: the parameter's position, or -1 if it names none, and the path from there. */
export function locate(key: string, params: readonly { readonly name: string }[]): { param: number; path: string[] } {
  const parts = key.split(".");
  // A parameter's name may hold dots too. The longest name that fits is meant.
  for (let length = parts.length; length > 0; length--) {
    const name = parts.slice(0, length).join(".");
    const param = params.findIndex((each) => each.name === name);
    if (param >= 0) return { param, path: parts.slice(length) };
  }
  return { param: -1, path: [] };
}

/** The filter that matches what both do. */
export function both(first: Filter | undefined, second: Filter | undefined): Filter | undefined {
  if (!first || !second) return first ?? second;
  const tests = new Map(Object.entries(first));
  for (const [key, test] of Object.entries(second)) {
    const other = tests.get(key) ?? test;
    // There is no "and" among the tests, but "neither fails" says the same.
    tests.set(key, isDeepStrictEqual(other, test) ? test : { not: [{ not: other }, { not: test }] });
  }
  return Object.fromEntries(tests);
}
