import fc from "fast-check";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { hook, param, typed } from "@mortise/core";
import { argumentsFromWords, splitWords } from "./index.ts";

const taking = (schemas) => hook.first({ params: Object.entries(schemas).map((entry) => param(...entry)) });
const call = (schemas, ...words) => argumentsFromWords("f", taking(schemas), words);
const value = async (schema, word) => (await call({ x: schema }, word))[0];
const refusal = (...args) => call(...args).then(expect.unreachable, (error) => error);

describe.each([
  ["zod", { string: z.string(), number: z.number(), bigint: z.bigint(), boolean: z.boolean(), Date: z.date() }],
  ["valibot", { string: v.string(), number: v.number(), bigint: v.bigint(), boolean: v.boolean(), Date: v.date() }],
  ["typed", Object.fromEntries(["string", "number", "bigint", "boolean", "Date"].map((type) => [type, typed(type)]))],
])("with %s", (_, schemas) => {
  test.each([
    ["string", "10", "10"],
    ["string", "true", "true"],
    ["string", '{"a":1}', '{"a":1}'],
    ["string", "", ""],
    ["number", "10", 10],
    ["number", "-1.5", -1.5],
    ["number", "+.5e1", 5],
    ["number", "−3", -3],
    ["number", "0.10000000000000001", 0.1],
    ["bigint", "9007199254740993", 9007199254740993n],
    ["boolean", "FALSE", false],
    ["boolean", "yes", true],
    ["boolean", "0", false],
    ["Date", "2024-02-29", new Date("2024-02-29T00:00:00Z")],
    ["Date", "2024-02-29 12:30+01:00", new Date("2024-02-29T11:30:00Z")],
  ])("a %s is read from %j", async (type, word, expected) => {
    expect(await value(schemas[type], word)).toEqual(expected);
  });

  test.each([
    ["number", "", /number/],
    ["number", "ten", /number/],
    ["number", "1,5", /decimal point/],
    ["number", "9007199254740993", /lose digits/],
    ["number", "3.14159265358979323846", /lose digits/],
    ["number", "1e999", /lose digits/],
    ["number", "1e-999", /lose digits/],
    ["bigint", "1.5", /bigint/],
    ["Date", "2023-02-30", /date/i],
    ["Date", "01/02/2024", /2024-12-31/],
  ])("a %s is not read from %j", async (type, word, reason) => {
    const error = await refusal({ x: schemas[type] }, word);
    expect(error).toMatchObject({ code: "ARGUMENT_INVALID", hook: "f", problems: [{ param: "x" }] });
    expect(error.message).toMatch(reason);
  });
});

test.each([
  ["a union with string", z.union([z.number(), z.string()]), "10", "10"],
  ["an enum", z.enum(["1", "2"]), "1", "1"],
  ["a literal", z.union([z.literal("all"), z.literal(1)]), "1", 1],
  ["a coercing schema", z.coerce.boolean(), "false", false],
  ["a transform of text", z.string().transform(Number), "10", "10"],
  ["a nullable", v.nullable(v.number()), "null", null],
  ["an array", v.array(v.number()), "[1, 2]", [1, 2]],
  ["an object", z.object({ n: z.number() }), '{"n":1,"more":2}', { n: 1, more: 2 }],
  ["a URL", z.instanceof(URL), "file:///a", new URL("file:///a")],
  ["an async schema", z.number().refine(async (n) => n > 0), "1", 1],
  ["a schema that throws on other types", z.custom((n) => n.toFixed(0) === "1"), "1", 1],
  ["typed, a number", typed(), "10", 10],
  ["typed, leading zeros", typed(), "007", "007"],
  ["typed, JSON", typed("Page"), '{"title":"x"}', { title: "x" }],
  ["typed, a JSON string", typed(), '"10"', "10"],
  ["typed, text", z.unknown(), "[draft]", "[draft]"],
])("reads %s", async (_, schema, word, expected) => {
  expect(await value(schema, word)).toEqual(expected);
});

test.each([
  [z.number().max(5), "10", /too big/i],
  [z.number().int(), "1.5", /expected int/],
  [z.string().min(3), "10", /too small/i],
  [v.pipe(v.number(), v.maxValue(5)), "10", /<=5/],
  [v.pipe(v.string(), v.minLength(3)), "10", /length/],
  [z.object({ n: z.number() }), '{"n":"x"}', /n: .*expected number/],
  [z.array(z.number()), "[1,", /not valid JSON/],
  [z.array(z.number()), "[9007199254740993]", /lose digits/],
  [typed(), "9007199254740993", /lose digits/],
])("gives the reason of the reading that nearly fits (%#)", async (schema, word, reason) => {
  expect((await refusal({ x: schema }, word)).message).toMatch(reason);
});

describe("names", () => {
  const schemas = { a: z.number(), constructor: z.string(), c: typed("number").optional() };

  test.each([
    ["constructor=x -1", [-1, "x"]],
    ["c=3 1 x", [1, "x", 3]],
    ["1 other=2", [1, "other=2"]],
    ["1 constructor=a=b", [1, "a=b"]],
  ])("%s", async (line, expected) => {
    expect(await call(schemas, ...line.split(" "))).toEqual(expected);
  });

  test("reports every fault, with the signature", async () => {
    const error = await refusal(schemas, "a=x", "a=2");
    expect(error.problems.map((problem) => problem.param)).toEqual(["a", "a", "constructor"]);
    expect(error.message).toMatch(/given twice[^]*is missing[^]*f\(a, constructor, c\?\)/);
    expect((await refusal(schemas, "1", "x", "3", "4")).message).toContain("too many arguments");
    expect((await refusal(schemas, "1", "x", "d=3")).hint).toBe('there is no parameter "d"');
  });
});

test("every number survives being printed and read", async () => {
  const property = fc.asyncProperty(fc.double({ noNaN: true, noDefaultInfinity: true }), async (number) => {
    for (const word of [number.toString(), number.toPrecision(17)]) {
      expect(await value(v.number(), word)).toBe(Number(word));
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

describe("splitWords", () => {
  test.each([
    ["  a \t b ", ["a", "b"]],
    [`"a b" 'c d' ""`, ["a b", "c d", ""]],
    [`don't 'it's fine'`, ["don't", "it's fine"]],
    [String.raw`C:\new "say \"hi\"" "a ""b"" c"`, [String.raw`C:\new`, 'say "hi"', 'a "b" c']],
    ["“a b” c", ["a b", "c"]],
    ['text="a b" x={"k": [1, 2]} [1, 2]', ["text=a b", 'x={"k": [1, 2]}', "[1, 2]"]],
  ])("%s", (line, words) => expect(splitWords(line)).toEqual(words));

  test("refuses an open quote", () => expect(() => splitWords('a "b c')).toThrow(/not closed/));
});
