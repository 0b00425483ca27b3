/** Standard Schemas written out, so that this folder needs no dependency. With zod, `number` is `z.number()`. */
import type { Schema } from "mortise";

function schema<T>(expected: string, json: object, accepts: (value: unknown) => value is T): Schema<T> {
  const standard = {
    version: 1 as const,
    vendor: "math",
    validate: (value: unknown) => (accepts(value) ? { value } : { issues: [{ message: `expected ${expected}` }] }),
    // What `mortise describe` shows, and how `mortise call` knows to read "5" as a number.
    jsonSchema: { input: () => ({ ...json }), output: () => ({ ...json }) },
  };
  return { "~standard": standard };
}

const isNumber = (value: unknown): value is number => Number.isFinite(value);

export const number = schema("a finite number", { type: "number" }, isNumber);

export const string = schema("a string", { type: "string" }, (value) => typeof value === "string");

export const numbers = schema(
  "an array of finite numbers",
  { type: "array", items: { type: "number" } },
  (value) => Array.isArray(value) && value.every(isNumber),
);

export function integer(minimum: number, maximum: number): Schema<number> {
  return schema(
    `a whole number from ${minimum} to ${maximum}`,
    { type: "integer", minimum, maximum },
    (value): value is number => isNumber(value) && Number.isInteger(value) && value >= minimum && value <= maximum,
  );
}
