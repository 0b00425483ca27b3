import { hook, param, typed } from "@mortise/core";
import fc from "fast-check";
import Joi from "joi";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { contractOf, start } from "../../../../test/support.js";
import { compareContracts } from "./compare.ts";
import { Inclusion } from "./inclusion.ts";

const LETTERS = { breaking: "B", compatible: "c", unknown: "?" };
/** Each change as its aspect, then its effect on plugins and on callers. */
const brief = ({ changes }) =>
  changes.map(({ aspect, plugins, callers }) => `${aspect} ${LETTERS[plugins]}${LETTERS[callers]}`).join(", ");

async function compare(...definitions) {
  const hosts = await Promise.all(definitions.map((h) => start({ contract: contractOf(h ? { h } : {}) })));
  return compareContracts(...hosts.map((host) => JSON.parse(JSON.stringify(host.describe()))));
}

const [text, number] = [z.string(), z.number()];
const [a, b, c] = ["a", "b", "c"].map((name) => param(name, text));
const taking = (...params) => hook.event({ params });
const answering = (options) => hook.first({ returns: text, ...options });
const later = (options) => hook.event({ async: true, ...options });

// prettier-ignore
test.each([
  [undefined, taking(), "added cc"],
  [taking(), undefined, "removed BB"],
  [answering(), hook.collect({ returns: text }), "kind BB"],
  [taking(), later(), "async cB"],
  [later(), taking(), "async Bc"],
  [answering(), answering({ default: () => "" }), "default cc"],
  [answering({ default: () => "" }), answering(), "default cB"],
  [answering(), answering({ deprecated: "use g" }), "deprecated cc"],
  [answering(), answering({ description: "Answers" }), ""],
  [later({ replay: true }), later(), "replay Bc"],
  [later(), later({ parallel: true }), "parallel ?c"],
  [later(), later({ timeout: 5 }), "timeout ?c"],
  [later({ timeout: 5 }), later(), "timeout cc"],
  [later({ onError: "skip" }), later(), "onError cB"],
  [later(), later({ throws: [RangeError] }), "throws cc"],
  [later({ throws: [RangeError, TypeError] }), later({ throws: [TypeError] }), "throws BB"],
  [taking(a), taking(a, b), "parameter cB"],
  [taking(a), taking(a, param("b", text.optional())), "parameter cc"],
  [taking(a, b), taking(a), "parameter BB"],
  [taking(a, b), taking(b, a), "order BB"],
  [taking(a, b), taking(a, c, b), "order BB, parameter cB"],
  [taking(a, b), taking(a, c), "parameter cB"],
  [taking(a), taking(param("a", text.optional())), "parameter Bc"],
  [taking(param("a", text.optional()), b), taking(a, b), "parameter cB"],
  [hook.waterfall({ params: [a] }), hook.waterfall({ params: [param("a", text.min(1))] }), "parameter BB"],
  [hook.waterfall({ params: [a, b] }), hook.waterfall({ params: [a, param("b", text.min(1))] }), "parameter cB"],
])("hooks: %#", async (before, after, expected) => {
  expect(brief(await compare(before, after))).toBe(expected);
});

test("the contract's `throws` count as each hook's own", async () => {
  const throws = [RangeError];
  const contracts = [
    contractOf({ h: later({ throws }) }),
    { ...contractOf({ h: later() }), throws },
    contractOf({ h: later() }),
  ];
  const [own, common, none] = await Promise.all(
    contracts.map(async (contract) => (await start({ contract })).describe()),
  );
  expect([brief(compareContracts(own, common)), brief(compareContracts(common, none))]).toEqual(["", "throws BB"]);
});

const treeOf = (leaf) => {
  const tree = z.object({ leaf, kids: z.array(z.lazy(() => tree)) });
  return tree;
};
const shape = (kind, size) => z.object({ kind: z.literal(kind), size });
const shapes = (...members) => z.discriminatedUnion("kind", members);

describe("types", () => {
  const asParameter = async (...schemas) => brief(await compare(...schemas.map((each) => taking(param("a", each)))));
  const asResult = async (...schemas) => brief(await compare(...schemas.map((returns) => answering({ returns }))));

  // prettier-ignore
  test.each([
    [text, z.union([text, number])],
    [text, text.nullable()],
    [z.enum(["a"]), z.enum(["b", "a"])],
    [z.enum(["a", "b"]), text],
    [z.literal(true), z.boolean()],
    [z.int(), number],
    [number.gt(0), number.gte(0)],
    [number.multipleOf(4), number.multipleOf(2)],
    [z.int().min(1).max(2), z.literal([1, 2, 3])],
    [z.email(), text],
    [text.max(3), text.max(4)],
    [z.array(text), z.array(text.nullable())],
    [z.tuple([text, text]), z.array(text)],
    [z.object({ a: text }), z.object({ a: text.optional() })],
    [z.object({ a: text, b: text }), z.object({ a: text })],
    [z.intersection(z.object({ a: text }), z.object({ b: text })), z.object({ a: text })],
    [z.record(text, z.int()), z.record(text, number)],
    [z.object({ a: z.int() }).meta({ id: "A" }), z.object({ a: number }).meta({ id: "B" })],
    [treeOf(z.int()), treeOf(number)],
    [shapes(shape("a", z.int()), shape("b", text)), shapes(shape("a", number), shape("b", text))],
    [shapes(shape("a", text)), shapes(shape("a", text), shape("b", text))],
    [Joi.string().valid("a").required(), Joi.string().required()],
  ])("one is narrower than the other: %#", async (narrow, wide) => {
    expect([await asParameter(narrow, wide), await asParameter(wide, narrow)]).toEqual(["parameter Bc", "parameter cB"]);
    expect([await asResult(narrow, wide), await asResult(wide, narrow)]).toEqual(["result cB", "result Bc"]);
  });

  // prettier-ignore
  test.each([
    [text, number, "parameter BB"],
    [z.object({ a: text }), z.object({ a: text, b: text.optional() }), "parameter cc"],
    [z.strictObject({ a: text }), z.strictObject({ a: text, b: text.optional() }), "parameter cc"],
    [z.object({ a: text }), z.strictObject({ a: text }), "parameter cB"],
    [z.union([text, number]).describe("x"), z.union([number, text]), ""],
    [treeOf(text), treeOf(text), ""],
    [z.looseObject({ a: text }), z.looseObject({ a: text }), ""],
    [z.int().gt(0), z.int().gte(1), ""],
    [typed("Page"), typed("Post"), "parameter ??"],
    [text, typed("string"), "parameter ??"],
    [text.regex(/a/), text.regex(/b/), "parameter ??"],
    [z.object({ at: text }), z.object({ at: z.date() }), "parameter ??"],
    [z.object({ a: z.boolean() }), z.union([z.object({ a: z.literal(true) }), z.object({ a: z.literal(false) })]), "parameter c?"],
  ])("neither is: %#", async (before, after, expected) => {
    expect(await asParameter(before, after)).toBe(expected);
  });

  test("the place of a change is named", async () => {
    const page = (tag) => taking(param("page", z.object({ id: text, tags: z.array(tag) })));
    const { changes } = await compare(page(text), page(text.nullable()));
    expect(changes[0].message).toContain('parameter "page" is wider at tags[]: ');
  });

  test.each([typed("Page"), z.date(), z.object({ at: z.date() })])(
    "one that may hide a change is listed: %#",
    async (schema) => {
      const { changes, uncompared } = await compare(taking(param("a", schema), b), taking(param("a", schema), b));
      expect([changes, uncompared]).toMatchObject([[], [{ name: "h", part: 'parameter "a"' }]]);
    },
  );

  test("what is called compatible never has a value that zod refuses, and a type fits itself", () => {
    const leaves = [text, text.min(2), text.max(1), number, number.gt(0), z.int(), z.int().min(0).max(1), z.null()];
    leaves.push(z.boolean(), z.literal(0), z.literal(1), z.enum(["a", "bb"]), text.regex(/a/), number.multipleOf(2));
    const { schema } = fc.letrec((tie) => ({
      schema: fc.oneof(
        { maxDepth: 2 },
        fc.constantFrom(...leaves),
        fc.tuple(tie("schema"), tie("schema")).map((pair) => z.union(pair)),
        tie("schema").chain((x) =>
          fc.constantFrom(
            z.array(x),
            z.tuple([x]),
            z.record(text, x),
            z.strictObject({ k: x }),
            z.strictObject({ k: x.optional() }),
          ),
        ),
      ),
    }));
    const scalars = ["", "a", "b", "bb", -1, 0, 0.5, 1, 2, true, false, null];
    const wrapped = (values) => [
      [],
      {},
      ...values.flatMap((value) => [[value], [value, value], { k: value }, { j: value }]),
    ];
    const values = [...scalars, ...wrapped([...scalars, ...wrapped(scalars)])];
    let proven = 0;
    const property = fc.property(schema, schema, (given, wanted) => {
      const [mine, again, theirs] = [given, given, wanted].map((each) => z.toJSONSchema(each, { io: "input" }));
      expect(new Inclusion(mine, again, true).fit().effect).toBe("compatible");
      if (new Inclusion(mine, theirs, true).fit().effect !== "compatible") return;
      proven++;
      expect(values.filter((value) => given.safeParse(value).success && !wanted.safeParse(value).success)).toEqual([]);
    });
    fc.assert(property, { seed: 5, numRuns: 1500 });
    expect(proven).toBeGreaterThan(30);
  });
});

describe("services", () => {
  const db = (more) => ({
    name: "db",
    type: "string",
    schema: { type: "string" },
    application: false,
    users: [],
    ...more,
  });
  const wide = { type: "string | null", schema: { type: ["string", "null"] } };
  const given = { application: true };

  test.each([
    [undefined, db(), "added cc"],
    [db(), undefined, "removed BB"],
    [db(), db({ provider: "p", users: ["q"] }), ""],
    [db(), db(wide), "type BB"],
    [db(wide), db(), "type Bc"],
    [db({ ...wide, ...given }), db(given), "type BB"],
    [db({ type: "A", schema: undefined }), db({ type: "B", schema: undefined }), "type ??"],
    [db(given), db(), "application Bc"],
    [db(given), db({ provider: "p" }), "application cc"],
    [db(given), db({ provider: "p", users: ["p"] }), "application Bc"],
  ])("%#", (before, after, expected) => {
    const [was, is] = [before, after].map((service) => ({ hooks: [], ...(service && { services: [service] }) }));
    expect(brief(compareContracts(was, is))).toBe(expected);
  });
});
