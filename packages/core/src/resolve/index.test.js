import { MortiseError } from "@mortise/sdk";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { resolvePlugins } from "./index.ts";

const plugin = (name, more) => ({ name, version: "1.0.0", engines: {}, requires: {}, optional: {}, ...more });
const any = (...names) => Object.fromEntries(names.map((name) => [name, "*"]));
const needs = (name, ...others) => plugin(name, { requires: any(...others) });
const broken = (name) =>
  plugin(name, { error: new MortiseError({ code: "ENTRY_NOT_FOUND", plugin: name, message: "gone" }) });

function resolve(candidates, disabled = []) {
  const result = resolvePlugins(candidates, {
    contract: { name: "notes", version: "1.2.0" },
    disabled: new Set(disabled),
  });
  const errors = Object.fromEntries([...result.failed].map(([{ name }, error]) => [name, error]));
  const codes = Object.fromEntries(Object.entries(errors).map(([name, { code }]) => [name, code]));
  return { ...result, names: result.order.map(({ name }) => name), errors, codes };
}

test("dependencies come first, and otherwise names decide", () => {
  const candidates = [needs("a", "z"), plugin("z"), plugin("c"), plugin("b", { optional: any("c", "absent") })];
  expect(resolve(candidates).names).toEqual(["c", "b", "z", "a"]);
});

test("a disabled plugin neither loads nor fails", () => {
  const candidates = [plugin("a"), plugin("b"), broken("c"), broken("d")];
  const { order, failed } = resolve(candidates, ["b", "d"]);
  expect([order, [...failed.keys()]]).toEqual([[candidates[0]], [candidates[2]]]);
});

test.each([
  [{ notes: "^1.0.0", node: ">=20" }, undefined],
  [{ blog: "^9.0.0", npm: "please-use-pnpm" }, undefined],
  [{ notes: "^2.0.0" }, "HOST_INCOMPATIBLE"],
  [{ node: "<10" }, "HOST_INCOMPATIBLE"],
  [{ notes: "newest" }, "MANIFEST_INVALID"],
])("engines %j give %s", (engines, code) => {
  expect(resolve([plugin("a", { engines })]).codes.a).toBe(code);
});

test("all of a plugin's problems are in one report", () => {
  const requires = { markdwon: "*", old: "^2.0.0", off: "*", bad: "^5.0.0" };
  const candidates = [
    plugin("a", { engines: { notes: "^2" }, requires }),
    ...["markdown", "old", "off"].map((name) => plugin(name)),
  ];
  const { problems } = resolve([...candidates, broken("bad")], ["off"]).errors.a;
  expect(problems).toMatchObject([
    { code: "HOST_INCOMPATIBLE", plugin: "a", expected: "^2", found: "1.2.0" },
    { code: "DEPENDENCY_MISSING", hint: expect.stringContaining('did you mean "markdown"') },
    { code: "DEPENDENCY_INCOMPATIBLE", expected: "^2.0.0", found: "1.0.0" },
    { code: "DEPENDENCY_MISSING", message: expect.stringContaining("disabled") },
    { code: "DEPENDENCY_FAILED", cause: { code: "ENTRY_NOT_FOUND" } },
  ]);
});

test("a failure takes only the plugins that require it", () => {
  const { names, codes, errors } = resolve([
    broken("a"),
    needs("b", "a"),
    needs("c", "b"),
    plugin("d", { optional: any("a") }),
  ]);
  expect(names).toEqual(["d"]);
  expect(codes).toEqual({ a: "ENTRY_NOT_FOUND", b: "DEPENDENCY_FAILED", c: "DEPENDENCY_FAILED" });
  expect(errors.c.cause).toBe(errors.a);
});

test("an optional dependency that is there must be in range", () => {
  const candidates = [plugin("a", { optional: { b: "^2.0.0" } }), plugin("b")];
  expect(resolve(candidates).codes).toEqual({ a: "DEPENDENCY_INCOMPATIBLE" });
  expect(resolve(candidates, ["b"]).names).toEqual(["a"]);
});

test("each plugin in a cycle is told its path", () => {
  const { names, codes, errors } = resolve([
    needs("a", "b"),
    needs("b", "c"),
    needs("c", "a"),
    needs("d", "a"),
    needs("e", "e"),
    plugin("f"),
  ]);
  expect(names).toEqual(["f"]);
  expect(codes).toMatchObject({ a: "DEPENDENCY_CYCLE", c: "DEPENDENCY_CYCLE", d: "DEPENDENCY_FAILED" });
  expect(errors.b.message).toContain("b → c → a → b");
  expect(errors.e.message).toContain("e → e");
});

test("an optional dependency may close a cycle", () => {
  expect(resolve([needs("a", "b"), plugin("b", { optional: any("a", "b") })]).names).toEqual(["b", "a"]);
});

test("names of Object's members are ordinary", () => {
  const { names, codes } = resolve([needs("__proto__", "constructor"), plugin("constructor"), needs("a", "toString")]);
  expect([names, codes]).toEqual([["constructor", "__proto__"], { a: "DEPENDENCY_MISSING" }]);
});

describe("a chain of 5,000", () => {
  const chain = Array.from({ length: 4999 }, (_, index) => needs(`p${index}`, `p${index + 1}`));

  test("resolves", () => {
    expect(resolve([...chain, plugin("p4999")]).order.slice(1)).toEqual(chain.toReversed());
  });

  test.each([
    ["DEPENDENCY_FAILED", broken("p4999")],
    ["DEPENDENCY_CYCLE", needs("p4999", "p0")],
  ])("fails with a short %s", (code, last) => {
    const { failed, errors } = resolve([...chain, last]);
    expect([failed.size, errors.p0.code]).toEqual([5000, code]);
    expect(errors.p0.message.length).toBeLessThan(500);
  });
});

test("for any plugins, just those with sound requirements load, in one order however they were found", () => {
  const names = [..."abcdefg"];
  const listed = fc.subarray(names, { maxLength: 2 }).map((some) => any(...some));
  const described = fc.record({ requires: fc.oneof(fc.constant({}), listed), optional: listed });
  const plugins = fc
    .tuple(fc.shuffledSubarray(names), fc.array(described, { minLength: 7, maxLength: 7 }))
    .map(([found, details]) => found.map((name, index) => plugin(name, details[index])));
  const messages = ({ errors }) => names.map((name) => errors[name]?.message);

  const property = fc.property(plugins, (candidates) => {
    const result = resolve(candidates);
    const loaded = [];
    const canLoad = ({ requires }) => Object.keys(requires).every((name) => loaded.includes(name));
    for (const candidate of result.order) {
      expect(canLoad(candidate)).toBe(true);
      loaded.push(candidate.name);
    }
    expect([...result.failed.keys()].filter(canLoad)).toEqual([]);
    expect(loaded.length + result.failed.size).toBe(candidates.length);

    const other = resolve(candidates.toSorted((a, b) => names.indexOf(a.name) - names.indexOf(b.name)));
    expect([other.names, messages(other)]).toEqual([loaded, messages(result)]);
  });
  fc.assert(property, { seed: 21, numRuns: 1000 });
});
