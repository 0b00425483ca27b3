import { hook, param } from "@mortise/sdk";
import Joi from "joi";
import { inspect } from "node:util";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import * as yup from "yup";
import { z } from "zod";
import { contractOf, failureOf, logsOf, pluginOf, start } from "../../../../test/support.js";
import { typeText } from "./schema.ts";

async function configured(config, settings) {
  let seen;
  const plugins = [{ name: "p", config, setup: (ctx) => void (seen = ctx.config) }];
  const host = await start({
    contract: contractOf({}),
    plugins,
    config: settings === undefined ? {} : { p: settings },
  });
  const { error, warnings } = pluginOf(host, "p");
  return { seen, error, warnings, printed: inspect([error, error?.problems, logsOf(host)], { depth: 9 }) };
}

describe.each([
  ["zod", z.object({ suffix: z.string().default("!") }), z.object({ key: z.string() })],
  ["valibot", v.object({ suffix: v.optional(v.string(), "!") }), v.object({ key: v.string() })],
  ["joi", Joi.object({ suffix: Joi.string().default("!") }), Joi.object({ key: Joi.string().required() })],
  ["yup", yup.object({ suffix: yup.string().default("!") }), yup.object({ key: yup.string().required() })],
])("with no settings, %s", (_, defaulted, demanding) => {
  test("gives its defaults", async () => expect((await configured(defaulted)).seen).toEqual({ suffix: "!" }));

  test("names the key that it needs", async () => {
    const { error } = await configured(demanding);
    expect(error).toMatchObject({ code: "CONFIG_INVALID", message: expect.stringContaining("missing: key: ") });
  });
});

test.each([
  ["required", Joi.object({ n: Joi.number().default(1) }).required(), { n: 1 }],
  ["defaulted", Joi.object({ n: Joi.number().required() }).default({ n: 2 }), { n: 2 }],
  ["optional", Joi.object({ n: Joi.number().required() }).optional(), undefined],
  ["a text", Joi.string(), undefined],
  ["one of several", Joi.alternatives(Joi.string(), Joi.object({ n: Joi.number().default(3) })), { n: 3 }],
])("a joi schema that is %s as a whole", async (_, config, expected) => {
  expect(await configured(config)).toMatchObject({ seen: expected, error: undefined });
});

test("a joi rule between keys holds with no settings", async () => {
  const { error } = await configured(Joi.object({ a: Joi.any(), b: Joi.any() }).or("a", "b"));
  expect(error.message).toContain("at least one of [a, b]");
});

test("a misspelt setting that yup keeps gets a warning", async () => {
  const { warnings } = await configured(yup.object({ suffix: yup.string() }), { sufix: "?" });
  expect(warnings).toEqual([expect.stringContaining('did you mean "suffix"?')]);
});

describe("a refused setting is printed nowhere", () => {
  const fail = (value) => {
    throw Object.assign(new Error(`cannot use ${value}`), { value });
  };
  const telling = ({ input }) => `${input} will not do`;
  const rules = [
    ["zod's own message", z.object, z.string().regex(/^tk_/)],
    ["a zod message that quotes it", z.object, z.any().refine(() => false, { error: telling })],
    ["a zod transform that throws", z.object, z.any().transform(fail)],
    ["a URL that cannot be parsed", z.object, z.any().transform((text) => new URL(text))],
    ["JSON that cannot be parsed", z.object, z.any().transform((text) => JSON.parse(`[${text},,`))],
    ["a valibot type", v.object, v.boolean()],
    ["a valibot list", v.object, v.picklist(["one", "two"])],
    ["a valibot pipe", v.object, v.pipe(v.string(), v.trim(), v.toUpperCase(), v.email())],
    ["a valibot message that quotes it", v.object, v.boolean(telling)],
    ["a joi pattern", Joi.object.bind(Joi), Joi.string().trim().uppercase().pattern(/^tk_/, "token")],
    ["a joi rule that throws", Joi.object.bind(Joi), Joi.any().custom(fail)],
    ["a yup type", yup.object, yup.boolean()],
    ["a yup tuple", yup.object, yup.tuple([yup.number(), yup.number()])],
    ["a yup message that quotes it", yup.object, yup.mixed().test("t", "${value} will not do", () => false)],
    ["a yup test that throws", yup.object, yup.mixed().test("t", "", fail)],
  ];
  const values = ["qzx-0123456789-jvk", ' qzx"\n\\jvk ', "qzx", 918273, { inner: "qzx-jvk" }, ["qzx-jvk"]];

  test.each(rules)("%s", async (_, object, rule) => {
    for (const token of values) {
      const { error, printed } = await configured(object({ token: rule }), { token });
      expect(error.code).toBe("CONFIG_INVALID");
      expect(printed).not.toMatch(/qzx|jvk|918273/i);
    }
  });

  test.each([
    [z.object({ n: z.number().gt(1) }), { n: 1 }, "n: Too small: expected number to be >1"],
    [z.object({ n: z.enum(["production"]) }), { n: "productio" }, 'n: Invalid input: expected "production"'],
    [v.object({ n: v.pipe(v.number(), v.gtValue(1)) }), { n: 1 }, "n: Invalid value: Expected >1\n"],
    [Joi.object({ n: Joi.string().pattern(/^t/) }), { n: "x" }, 'n: "n" fails to match the required pattern: /^t/'],
    [yup.object({ n: yup.number() }), { n: "x" }, "n: n must be a `number` type\n"],
  ])("and the rule that it broke still is: %#", async (config, settings, text) => {
    expect((await configured(config, settings)).error.message).toContain(text);
  });

  test("what a schema threw keeps its name, code and frames", async () => {
    const { error } = await configured(
      z.string().transform((text) => new URL(text)),
      "qzx",
    );
    expect(error.cause).toMatchObject({ name: "TypeError", code: "ERR_INVALID_URL" });
    expect(error.cause.stack).toContain("libraries.test.js");
  });

  test("nor are values that a plugin gives in place of a schema", async () => {
    expect((await configured({ token: "qzx" })).printed).not.toContain("qzx");
  });
});

describe("yup on a synchronous hook", () => {
  const params = [param("page", yup.object({ n: yup.number().required() })), param("note", yup.string())];
  const contract = contractOf({ count: hook.first({ params, returns: yup.number().min(1), default: () => 1 }) });

  test("checks arguments and results at once", async () => {
    const host = await start({ contract, plugins: [{ name: "p", hooks: { count: (page) => page.n } }] });
    expect(host.hooks.count.call({ n: 2 })).toBe(2);
    expect((await failureOf(() => host.hooks.count.call({}))).message).toContain("n: n is a required field");
    expect((await failureOf(() => host.hooks.count.call({ n: 0 }))).code).toBe("RESULT_INVALID");
    expect(host.describe().hooks[0].signature).toBe("(page: { n: number }, note?: string) => number");
  });

  test("an async test still needs an async hook", async () => {
    const params = [
      param(
        "n",
        yup.number().test("t", "", async () => true),
      ),
    ];
    const host = await start({
      contract: contractOf({ now: hook.event({ params }), later: hook.event({ params, async: true }) }),
    });
    await host.hooks.later.promise(1);
    expect((await failureOf(() => host.hooks.now.call(1))).code).toBe("CONTRACT_INVALID");
  });
});

const tree = z.object({ kids: z.array(z.lazy(() => tree)) }).meta({ id: "Tree" });
const offering = { "~standard": { ...v.string()["~standard"], jsonSchema: { input: () => ({ type: "string" }) } } };

test.each([
  [
    "{ by: { name: string } }",
    z.object({ by: z.object({ name: z.string() }).meta({ id: "Person" }) }).meta({ id: "Post" }),
  ],
  ["{ kids: Tree[] }", tree],
  ["string", offering],
  ['("a" | "b")[] | null', yup.array(yup.string().oneOf(["a", "b"])).nullable()],
  ["[Date, boolean]", yup.tuple([yup.date(), yup.boolean()])],
  ["{ a: string; b?: number }", Joi.object({ a: Joi.string().required(), b: Joi.number() })],
])("a schema reads as %s", (text, schema) => expect(typeText(schema)).toBe(text));
