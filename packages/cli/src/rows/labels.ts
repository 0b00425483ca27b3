/** `typed<T>("number")` checks nothing, but its label says what a text should become. */
import type { Schema } from "@mortise/core";

export interface Label {
  text: string;
  optional: boolean;
}

const TYPES = new Set(["string", "number", "bigint", "boolean", "null", "undefined", "Date", "URL"]);

export function labelOf(schema: Schema): Label | undefined {
  const { vendor, text, optional } = schema["~standard"] as Schema["~standard"] & Partial<Label>;
  return vendor === "mortise" && text !== undefined ? { text, optional: optional === true } : undefined;
}

/** A schema for a label that names only simple types, such as `string` or `number | null`. */
export function schemaFor({ text }: Label): Schema | undefined {
  const types = text.split("|").map((type) => type.trim());
  if (!types.every((type) => TYPES.has(type))) return undefined;
  const refusal = { issues: [{ message: `expected ${text}` }] };
  return {
    "~standard": {
      version: 1,
      vendor: "mortise",
      validate: (value) => (types.includes(typeOf(value)) ? { value } : refusal),
    },
  };
}

function typeOf(value: unknown): string {
  if (value instanceof Date) return "Date";
  if (value instanceof URL) return "URL";
  return value === null ? "null" : typeof value;
}
