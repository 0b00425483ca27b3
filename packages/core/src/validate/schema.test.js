import { hook, param, typed } from "@mortise/sdk";
import * as v from "valibot";
import { expect, test } from "vitest";
import { z } from "zod";
import { describeIssues, preview, typeText } from "./schema.ts";
import { signatureOf } from "./signature.ts";

test.each([
  ["string", z.string().optional(), v.optional(v.string())],
  ["number", z.number().int(), v.pipe(v.number(), v.integer())],
  ["string", z.string().transform(Number), v.pipe(v.string(), v.transform(Number))],
  ["Date", z.date().optional(), v.date()],
  ["bigint", z.bigint(), v.bigint()],
  ["unknown", z.any(), v.any()],
  ["true", z.literal(true), v.literal(true)],
  ['"a" | "b"', z.enum(["a", "b"]), v.picklist(["a", "b"])],
  ["(string | null)[]", z.array(z.string().nullable()), v.array(v.nullable(v.string()))],
  ["[string, number]", z.tuple([z.string(), z.number()]), v.tuple([v.string(), v.number()])],
  ["Record<string, number>", z.record(z.string(), z.number()), v.record(v.string(), v.number())],
  [
    "{ a: string; b?: boolean }[]",
    z.array(z.object({ a: z.string(), b: z.boolean().default(true) })),
    v.array(v.object({ a: v.string(), b: v.optional(v.boolean()) })),
  ],
])("zod and valibot both read as %s", (text, ...schemas) => {
  expect(schemas.map((schema) => typeText(schema))).toEqual([text, text]);
});

test.each([
  ["string", { expression: "string >= 3", input: () => ({ type: "string", minLength: 3 }) }],
  ["Date", { expression: "Date" }],
])("an optional arktype schema reads as %s", (text, defined) => {
  // As in arktype, a type is a function, and making JSON Schema throws where it has no form for the type.
  const type = ({ input, ...members }) =>
    Object.assign(() => {}, members, { "~standard": { vendor: "arktype", jsonSchema: { input } } });
  expect(typeText(type({ in: { exclude: () => type(defined) } }))).toBe(text);
});

test("a schema that holds itself has a finite text", () => {
  const tree = z.object({ children: z.array(z.lazy(() => tree)) });
  expect(typeText(tree)).toBe("{ children: unknown[] }");
});

const a = param("a", z.string());
const b = param("b", v.optional(v.number()));

test.each([
  ["(a: string, b?: number) => string", hook.waterfall({ params: [a, b] })],
  ["(b: number | undefined, a: string) => void", hook.loop({ params: [b, a] })],
  ["() => Promise<void>", hook.event({ async: true })],
  ["() => string | undefined", hook.first({ returns: z.string() })],
  ["() => string", hook.first({ returns: z.string(), default: () => "" })],
  ["(page?: Page) => unknown[]", hook.collect({ params: [param("page", typed("Page").optional())] })],
])("signature %s", (text, definition) => {
  expect(signatureOf(definition)).toBe(text);
});

test.each([
  ["zod", z.object({ list: z.array(z.string("bad")) })],
  ["valibot", v.object({ list: v.array(v.string("bad")) })],
])("issues of %s have their paths, and are cut short", (_, schema) => {
  const { issues } = schema["~standard"].validate({ list: Array(8).fill(1) });
  expect(describeIssues(issues)).toMatch(/^list\[0\]: bad; .*list\[4\]: bad; and 3 more$/);
});

test("a preview is one short line, whatever the value", () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  for (const value of [proxy, "a\n".repeat(1e5), new Error("a\nb"), Array(1e5).fill({ a: 1 }), Symbol("a")]) {
    expect(preview(value)).toMatch(/^.{1,120}$/);
  }
  expect(preview("5")).toBe('"5"');
});
