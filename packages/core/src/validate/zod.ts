/**
 * zod's Standard Schema tries a value synchronously, and tries it again if that throws or meets a promise. So a
 * refinement that is async or throws would run twice, and a throw would always come as a rejection.
 */
import type { Schema } from "@mortise/sdk";
import { isRecord, type SchemaIssue } from "@mortise/sdk/internal";
import { fieldOf } from "../thrown.ts";

type Parsed = { success: true; data: unknown } | { success: false; error: { issues: SchemaIssue[] } };

interface ZodSchema extends Schema {
  safeParse(value: unknown): Parsed;
  safeParseAsync(value: unknown): Promise<Parsed>;
}

/** The kinds of schema and check that run the user's code, or may lead to some, by their names in zod 4 and 3. */
const OPEN = new Set<unknown>(["custom", "transform", "promise", "lazy", "ZodEffects", "ZodPromise", "ZodLazy"]);
const MET_PROMISE = /Promise during synchronous parse|encountered during synchronous parse/;

const verdicts = new WeakMap<Schema, boolean>();

/** Whether it is a zod schema with a refinement or a transform anywhere in it. */
export function isRefinedZod(schema: Schema): schema is ZodSchema {
  if (schema["~standard"].vendor !== "zod" || !("safeParseAsync" in schema)) return false;
  if (!verdicts.has(schema)) verdicts.set(schema, runsCode(schema, new Set()));
  return verdicts.get(schema)!;
}

function definitionOf(part: unknown): Record<string, unknown> | undefined {
  const { _zod, _def } = (isRecord(part) ? part : {}) as { _zod?: { def?: unknown }; _def?: unknown };
  return (_zod?.def ?? _def) as Record<string, unknown> | undefined;
}

function runsCode(part: unknown, seen: Set<unknown>): boolean {
  const def = definitionOf(part);
  if (!def || seen.has(def)) return false;
  seen.add(def);
  // A codec is a pipe with a `transform` of its own.
  if (OPEN.has(def.type) || OPEN.has(def.check) || OPEN.has(def.typeName) || def.transform) return true;
  const shape: unknown = typeof def.shape === "function" ? def.shape() : def.shape;
  // Reading `defaultValue` would run the function that makes one.
  const inner = Object.keys(def).flatMap((key) => (key === "defaultValue" ? [] : def[key]));
  return [...inner, ...Object.values(shape ?? {})].some((each) => runsCode(each, seen));
}

const verdictOf = (parsed: Parsed): { value: unknown } | { issues: SchemaIssue[] } =>
  parsed.success ? { value: parsed.data } : { issues: parsed.error.issues };

/** Runs the schema once. On a sync hook it gives a promise only when a refinement does. */
export function onceValidator(schema: ZodSchema, async: boolean): Schema["~standard"] {
  const validate: Schema["~standard"]["validate"] = (value) => {
    if (async) return schema.safeParseAsync(value).then(verdictOf);
    try {
      return verdictOf(schema.safeParse(value));
    } catch (thrown) {
      const message = fieldOf(thrown, "message") ?? "";
      if (!MET_PROMISE.test(message)) throw thrown;
      return Promise.resolve({ issues: [{ message }] });
    }
  };
  return { version: 1, vendor: "zod", validate };
}
