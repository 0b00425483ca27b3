/** Compares the values of two evaluations of a config file, in which nothing that the file makes is identical. */
import { inspect } from "node:util";
import type { Schema } from "@mortise/core";
import { jsonSchemaOf, typeText } from "@mortise/core/internal";

/** A value as it was when the file gave it. The application may change it afterwards. */
export interface Likeness {
  readonly value: unknown;
  readonly text: string;
  /** Of an array or a plain object. */
  readonly parts?: ReadonlyMap<string, Likeness>;
}

const isPlain = (value: object): boolean =>
  Array.isArray(value) || [null, Object.prototype].includes(Object.getPrototypeOf(value) as object | null);

/** Loaders differ in the blanks that they leave in place of types. */
const sourceOf = (fn: unknown): string => Function.prototype.toString.call(fn).replace(/\s+/g, "");

export function likenessOf(value: unknown, seen = new Map<unknown, Likeness>()): Likeness {
  if (Object(value) !== value) return { value, text: inspect(value, { maxStringLength: null }) };
  const object = value as object;
  if ("~standard" in object)
    return { value, text: typeText(value as Schema) + JSON.stringify(jsonSchemaOf(value as Schema)) };
  if (typeof value === "function") return { value, text: sourceOf(value) };
  if (!isPlain(object))
    return { value, text: inspect(value, { depth: 4, maxArrayLength: null, maxStringLength: null }) };
  const known = seen.get(value);
  if (known) return known;
  const parts = new Map<string, Likeness>();
  const likeness = { value, text: Array.isArray(value) ? `[${value.length}]` : "{}", parts };
  seen.set(value, likeness);
  for (const [key, field] of Object.entries(Object.getOwnPropertyDescriptors(value))) {
    // A getter is not run, as it may open what it gives.
    const part: unknown = "value" in field ? field.value : Reflect.get(field, "get");
    if (field.enumerable && part !== undefined) parts.set(key, likenessOf(part, seen));
  }
  return likeness;
}

/** `trusted` says of a function, or an object that is not plain, whether the same text makes it the same. */
export function isAlike(
  a: Likeness | undefined,
  b: Likeness | undefined,
  trusted: (value: unknown) => boolean = () => true,
  met = new Map<Likeness, Likeness>(),
): boolean {
  if (Object.is(a?.value, b?.value)) return true;
  if (!a || !b || a.text !== b.text) return false;
  if (!a.parts || !b.parts) return trusted(b.value);
  if (met.get(a) === b) return true;
  met.set(a, b);
  return (
    a.parts.size === b.parts.size && [...a.parts].every(([key, part]) => isAlike(part, b.parts!.get(key), trusted, met))
  );
}

/** The functions in a value, and the objects that are not plain. */
export function codeIn(likeness: Likeness | undefined): unknown[] {
  const all = new Set(likeness && [likeness]);
  for (const each of all) for (const part of each.parts?.values() ?? []) all.add(part);
  return [...all].filter(({ value, parts }) => !parts && Object(value) === value).map(({ value }) => value);
}
