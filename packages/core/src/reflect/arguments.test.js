import { hook, param, typed } from "@mortise/sdk";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { failureOf, start } from "../../../../test/support.js";
import { bindArguments } from "./arguments.ts";
import { describeHook } from "./describe.ts";

const eventOf = (schemas) => hook.event({ params: Object.entries(schemas).map((entry) => param(...entry)) });
const bind = (definition, args) => bindArguments("pad", definition, args);
const refusal = (definition, args) => bind(definition, args).then(expect.unreachable, (error) => error);

describe.each([
  ["zod", eventOf({ text: z.string(), width: z.number(), fill: z.string().default(" ") })],
  ["valibot", eventOf({ text: v.string(), width: v.number(), fill: v.optional(v.string(), " ") })],
])("%s", (_, pad) => {
  test("arguments go by position or by name, and are never replaced", async () => {
    expect(await bind(pad, ["a", 2])).toEqual(["a", 2, undefined]);
    expect(await bind(pad, { fill: "-", width: 2, text: "a" })).toEqual(["a", 2, "-"]);
  });

  test("the error has the signature and every bad argument", async () => {
    const error = await refusal(pad, { text: 1, widht: 2 });
    expect(error).toMatchObject({ code: "ARGUMENT_INVALID", hook: "pad" });
    expect(error.hint).toContain("(text: string, width: number, fill?: string) => void");
    expect(error.problems).toMatchObject([
      { param: "widht", message: expect.stringContaining('did you mean "width"?') },
      { param: "text", expected: "string", found: "1" },
      { param: "width", message: expect.stringContaining("missing") },
    ]);
  });

  test.each([[["a", 2, "-", 4]], ["a"], [null], [new Map()], [new Date(0)]])("%o is refused", async (args) => {
    expect((await refusal(pad, args)).problems).toMatchObject([{ code: "ARGUMENT_INVALID" }]);
  });

  test("the description is JSON", () => {
    const description = describeHook("pad", pad, { owner: undefined, handlers: [], lazy: [] });
    expect(JSON.parse(JSON.stringify(description))).toStrictEqual(description);
    expect(description.params.map(({ type, optional }) => [type, optional])).toEqual([
      ["string", false],
      ["number", false],
      ["string", true],
    ]);
  });
});

test("unchecked parameters are counted, and inherited names are no arguments", async () => {
  const definition = eventOf({ constructor: typed(), extra: typed().optional() });
  expect((await refusal(definition, {})).problems).toMatchObject([{ param: "constructor" }]);
  expect(await bind(definition, { constructor: 1 })).toEqual([1, undefined]);
});

test("a schema may be async, or throw", async () => {
  const cause = new Error("no");
  const definition = eventOf({
    a: z.string().refine(async (text) => text === "ok"),
    b: z.string().refine(async () => false),
    c: v.custom(() => {
      throw cause;
    }),
  });
  expect((await refusal(definition, ["ok", "", ""])).problems).toMatchObject([{ param: "b" }, { param: "c", cause }]);
});

test("an error repeats neither a huge key nor every unknown one", async () => {
  const keys = ["k".repeat(1e6), ...Array.from({ length: 1e5 }, (_, index) => `key${index}`)];
  const error = await bindArguments("h", hook.event(), Object.fromEntries(keys.map((key) => [key, 1]))).catch((e) => e);
  expect(JSON.stringify(error).length).toBeLessThan(5000);
  expect(error.message).toContain("and 99991 more");
});

test("nor a huge hook name", async () => {
  const error = await failureOf((await start()).invoke("h".repeat(1e6)));
  expect(error.code).toBe("UNKNOWN_HOOK");
  expect(JSON.stringify(error).length).toBeLessThan(2000);
});
