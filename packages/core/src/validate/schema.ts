import type { Schema } from "@mortise/sdk";
import { shortened, UNCHECKED_VENDOR, type SchemaIssue } from "@mortise/sdk/internal";
import { inspect } from "node:util";
import { abandon, isThenable } from "../deadline.ts";
import { fieldOf } from "../thrown.ts";
import { jsonText, valibotText, yupText } from "./type-text.ts";
import { isYup, mayBeAbsent, syncValidator } from "./yup.ts";
import { isRefinedZod, onceValidator } from "./zod.ts";

type Json = Record<string, unknown>;

/** What some libraries, `typed` and the stand-ins for a worker's schemas add to the standard properties. */
interface Extras {
  readonly text?: string;
  readonly optional?: boolean;
  readonly jsonSchema?: { input(options: object): Json };
}

const MOST_ISSUES = 5;
const LONGEST_ISSUE = 1000;
const LONGEST_PREVIEW = 120;
/** Types that JSON Schema cannot express, by zod's name for them. */
const BEYOND_JSON = new Map(Object.entries({ date: "Date", bigint: "bigint", map: "Map", set: "Set", file: "File" }));

const extrasOf = (schema: Schema): Extras => schema["~standard"] as Extras;

/** Whether it is a `typed<T>()`, from this copy of the package or another. */
export function isUnchecked(schema: Schema): boolean {
  return schema["~standard"].vendor === UNCHECKED_VENDOR;
}

/** What checks a value of a hook that is `async` or not. Undefined for a schema that checks nothing. */
export function validatorOf(schema: Schema | undefined, async: boolean): Schema["~standard"] | undefined {
  if (schema === undefined || isUnchecked(schema)) return undefined;
  if (isRefinedZod(schema)) return onceValidator(schema, async);
  return !async && isYup(schema) ? syncValidator(schema) : schema["~standard"];
}

/** Whether a parameter may be left out. A schema that cannot say so at once counts as required. */
export function acceptsUndefined(schema: Schema): boolean {
  const { optional } = extrasOf(schema);
  if (isUnchecked(schema) || optional === true) return optional === true;
  try {
    if (isYup(schema)) return mayBeAbsent(schema.describe());
    const verdict = schema["~standard"].validate(undefined);
    abandon(verdict);
    return !isThenable(verdict) && !verdict.issues;
  } catch {
    return false;
  }
}

export function keysOf({ path }: SchemaIssue): PropertyKey[] {
  return Array.from(path ?? [], (segment) => (typeof segment === "object" ? segment?.key : segment));
}

/** `reword` is asked only about the issues that are shown. */
export function describeIssues(issues: readonly SchemaIssue[], reword = (issue: SchemaIssue) => issue): string {
  // Not `map`: arktype's issues are an array of its own class.
  const all = Array.from(issues);
  const shown = all.slice(0, MOST_ISSUES).map((each) => {
    const issue = reword(each);
    const [keys, message] = [keysOf(issue), shortened(String(issue.message), LONGEST_ISSUE)];
    const place = keys.map((key) => (typeof key === "string" ? `.${shortened(key)}` : `[${preview(key)}]`)).join("");
    return place === "" ? message : `${place.replace(/^\./, "")}: ${message}`;
  });
  if (all.length > MOST_ISSUES) shown.push(`and ${all.length - MOST_ISSUES} more`);
  return shown.join("; ") || "the schema refuses it";
}

/** arktype has no JSON Schema for a type that admits `undefined`, which is how it writes an optional parameter. */
function describable(schema: Schema): Schema {
  if (schema["~standard"].vendor !== "arktype") return schema;
  return (schema as { in?: { exclude(type: string): Schema } }).in?.exclude("undefined") ?? schema;
}

/** What a schema accepts, where its library can say. */
export function jsonSchemaOf(schema: Schema): Json | undefined {
  try {
    const options = { target: "draft-2020-12", libraryOptions: { unrepresentable: "any" } };
    const json = extrasOf(describable(schema)).jsonSchema?.input(options);
    const saysSomething = json && Object.keys(json).some((key) => key !== "$schema");
    return saysSomething ? (JSON.parse(JSON.stringify(json)) as Json) : undefined;
  } catch {
    return undefined;
  }
}

const texts = new WeakMap<Schema, string>();

/** A schema as a TypeScript type, less any `undefined`: a signature shows that with `?`. */
export function typeText(schema: Schema | undefined): string {
  if (schema === undefined) return "unknown";
  let text = texts.get(schema);
  if (text === undefined) texts.set(schema, (text = findText(schema)));
  return text;
}

function findText(schema: Schema): string {
  try {
    const given = extrasOf(schema).text;
    if (typeof given === "string") return given;
    if (isYup(schema)) return yupText(schema.describe());
    // Wrapped to offer JSON Schema, a valibot schema has none of its own fields.
    if (schema["~standard"].vendor === "valibot" && "type" in schema) return valibotText(schema);
    const text = jsonText(jsonSchemaOf(schema));
    if (text !== "unknown") return text;
    if (schema["~standard"].vendor === "arktype") return fieldOf(describable(schema), "expression") ?? text;
    const inner = (schema as { def?: { innerType?: unknown } }).def?.innerType ?? schema;
    return BEYOND_JSON.get(fieldOf(inner, "type") ?? "") ?? text;
  } catch {
    return "unknown";
  }
}

/** A value on one short line. Never throws, and runs none of the value's own inspection code. */
export function preview(value: unknown): string {
  let text: string;
  try {
    const brief = { depth: 1, maxArrayLength: 5, maxStringLength: 60, breakLength: Infinity, compact: true };
    text =
      typeof value === "string"
        ? JSON.stringify(value.slice(0, LONGEST_PREVIEW))
        : inspect(value, { ...brief, customInspect: false }).replace(/\n\s*/g, " ");
  } catch {
    return "a value that cannot be shown";
  }
  return text.length > LONGEST_PREVIEW ? `${text.slice(0, LONGEST_PREVIEW - 1)}…` : text;
}
