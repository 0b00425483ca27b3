import { hook, param, typed } from "@mortise/sdk";
import fc from "fast-check";
import picomatch from "picomatch";
import { describe, expect, test } from "vitest";
import { checkFilter } from "./check.ts";
import { both } from "./filter.ts";
import { globMatcher } from "./glob.ts";
import { Lookup } from "./lookup.ts";
import { conditionsOf, matches } from "./match.ts";

const definition = hook.event({ params: [param("file", typed()), param("page", typed())] });
const site = { hook: "h", definition, code: "PLUGIN_INVALID" };

function check(given) {
  const problems = [];
  return { filter: checkFilter(given, site, problems), problems };
}

function matcher(given) {
  const { filter, problems } = check(given);
  expect(problems).toEqual([]);
  const conditions = conditionsOf(filter, site);
  return (...args) => matches(conditions, args);
}

describe("a test", () => {
  test.each([
    ["*.md", ["*.md"], ["a.md"]],
    [1, [1], ["1", true, 1n]],
    [false, [false], [0, "", undefined, null]],
    [/^1/, ["12"], ["21", 12, ["12"]]],
    [{ regex: "^a", flags: "i" }, ["Ab"], ["ba"]],
    [{ regex: /^a/i }, ["Ab"], ["ba"]],
    [["a", /^b/, [3]], ["a", "bc", 3], ["c"]],
    [[], [], ["a", undefined]],
    [{ not: ["a", "b"] }, ["c", 1, undefined], ["a", "b"]],
    [
      { glob: "**/*.md" },
      ["a.md", "x/y/a.md", "/x/.y/a.md", "./a.md", "../../x/a.md", "C:\\x\\a.md", "a\nb.md"],
      ["a.mdx", "a.MD", "", 5, undefined],
    ],
    [{ glob: "docs/*.{md,txt}" }, ["docs/a.md", "./docs/a.txt", "docs\\a.md"], ["docs/x/a.md", "../docs/a.md"]],
    [{ glob: "!**/*.md" }, ["a.txt"], ["a.md", "../a.md", 5]],
    [{ glob: "routes/[id].ts" }, ["routes/[id].ts"], ["routes/x.ts"]],
  ])("%o", (given, accepted, refused) => {
    const accepts = matcher({ file: given });
    expect([...accepted, ...refused].filter((value) => accepts(value))).toEqual(accepted);
  });

  test.each([/a/g, /a/y])("%o keeps no state, and the author's RegExp is left alone", (expression) => {
    const accepts = matcher({ file: expression });
    expect([accepts("a"), accepts("a"), accepts("a"), expression.lastIndex]).toEqual([true, true, true, 0]);
  });
});

describe("a path", () => {
  test("reads getters and elements, and all keys must match", () => {
    const accepts = matcher({ "file.pathname": "/a", "page.tags.0": "x" });
    expect(accepts(new URL("file:///a"), { tags: ["x"] })).toBe(true);
    expect(accepts(new URL("file:///a"), { tags: ["y"] })).toBe(false);
  });

  test("through a missing value matches nothing, but an absent last field is a value like any other", () => {
    const accepts = matcher({ "page.meta.draft": { not: true } });
    const pages = [undefined, null, {}, { meta: null }, { meta: { draft: true } }, { meta: {} }];
    expect(pages.map((page) => accepts("", page))).toEqual([false, false, false, false, false, true]);
  });

  test("may start with a parameter whose name holds a dot", () => {
    const dotted = hook.event({ params: [param("a", typed()), param("a.b", typed())] });
    const conditions = conditionsOf({ "a.b.c": 1, "a.c": 2 }, { hook: "h", definition: dotted });
    expect(matches(conditions, [{ c: 2 }, { c: 1 }])).toBe(true);
  });

  test("that cannot be read is an error and no miss", () => {
    const page = Object.defineProperty({}, "lang", { get: () => JSON.parse("{") });
    const refusal = expect.objectContaining({ code: "ARGUMENT_INVALID", cause: expect.any(SyntaxError) });
    expect(() => matcher({ "page.lang": "en" })("", page)).toThrow(refusal);
  });
});

describe("checking", () => {
  test("gives JSON that shares nothing with what was given", () => {
    const list = ["en", -0];
    const { filter } = check({ file: { not: [/a\/b/i, { glob: "*.md" }] }, "page.lang": list });
    list.push("de");
    expect(filter).toStrictEqual({
      file: { not: [{ regex: "a\\/b", flags: "i" }, { glob: "*.md" }] },
      "page.lang": ["en", 0],
    });
    expect(check({})).toEqual({ filter: undefined, problems: [] });
  });

  test.each(
    [
      ...["a", null, [], /a/, () => true, new Map(), { "file..x": 1 }],
      ...[undefined, null, NaN, 1n, () => true, {}, new Date(0), { lang: "en" }].map((file) => ({ file })),
      ...[{ regex: "(" }, { regex: 1 }, { regex: "a", flags: "q" }, { glob: "a", not: "b" }].map((file) => ({ file })),
      ...["", "[a", "*.{md", "a)", "[z-a]", ["a"]].map((glob) => ({ file: { glob } })),
    ].map((given) => [given]),
  )("refuses %o", (given) => {
    expect(check(given).problems).toMatchObject([{ code: "PLUGIN_INVALID", hook: "h" }]);
  });

  test("refuses a test that contains itself", () => {
    const circle = [];
    circle.push(circle);
    expect(check({ file: circle }).problems).toMatchObject([{ code: "PLUGIN_INVALID" }]);
  });

  test("names each key that is no parameter", () => {
    expect(check({ fiel: "a", "constructor.name": "b" }).problems).toMatchObject([
      { code: "SIGNATURE_MISMATCH", hint: 'did you mean "file"?' },
      { code: "SIGNATURE_MISMATCH", found: "constructor.name" },
    ]);
  });
});

describe("for any filters and arguments", () => {
  const literal = fc.constantFrom("a", "b", "ab", 1, true);
  const simple = fc.oneof(literal, fc.array(literal, { maxLength: 3 }), fc.constant({ regex: "^a" }));
  const anyTest = fc.oneof(simple, simple, fc.record({ not: simple }, { noNullPrototype: true }));
  const filter = fc.dictionary(fc.constantFrom("file", "page.lang", "page"), anyTest);
  const args = fc.tuple(literal, fc.oneof(literal, fc.record({ lang: literal }), fc.constant(undefined)));
  const holds = (given, values) => matches(conditionsOf(given, site), values);

  test("the lookup finds what a scan finds", () => {
    const property = fc.property(fc.array(filter, { maxLength: 12 }), args, (filters, values) => {
      const lookup = new Lookup(filters.map((each) => conditionsOf(each, site)));
      for (let from = 0; from <= filters.length; from++) {
        const scanned = filters.findIndex((each, place) => place >= from && holds(each, values));
        expect(lookup.next(values, from)).toBe(scanned < 0 ? filters.length : scanned);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test("two filters joined match what both do", () => {
    const property = fc.property(filter, filter, args, (first, second, values) => {
      expect(holds(both(first, second), values)).toBe(holds(first, values) && holds(second, values));
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

test("one of 1,000 routes is found with one reading of each key", () => {
  const routes = Array.from({ length: 1000 }, (_, n) => ({ "page.method": "GET", "page.path": `/${n}` }));
  const lookup = new Lookup(routes.map((route) => conditionsOf(route, site)));
  const read = [];
  const page = new Proxy({ method: "GET", path: "/900" }, { get: (fields, key) => (read.push(key), fields[key]) });
  expect([lookup.next(["", page], 0), read]).toEqual([900, ["path", "method"]]);
});

test("the short cuts for plain globs agree with picomatch", () => {
  const text = (...parts) =>
    fc.array(fc.constantFrom(...parts), { minLength: 1, maxLength: 5 }).map((all) => all.join(""));
  const globs = fc.oneof(
    text("**/", "*", "?", "a", ".md", "/", "**"),
    text("a", ".", "md").map((end) => `**/*${end}`),
  );
  const paths = text("a", ".md", "md", "/", ".", "a/").filter((path) => !/^\.\.?\//.test(path));
  const property = fc.property(globs, paths, (glob, path) => {
    expect(globMatcher(glob)(path)).toBe(picomatch(glob, { dot: true, windows: false })(path));
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});
