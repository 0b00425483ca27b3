/** yup's Standard Schema always answers with a promise, so what must be known at once comes from its own interface. */
import type { Schema } from "@mortise/sdk";
import { isRecord, type SchemaIssue } from "@mortise/sdk/internal";

interface YupSchema extends Schema {
  validateSync(value: unknown, options: object): unknown;
  describe(): Record<string, unknown>;
}

interface YupError {
  readonly name?: string;
  readonly message?: string;
  readonly path?: string;
  readonly errors: readonly string[];
  readonly inner: readonly YupError[];
}

export function isYup(schema: Schema): schema is YupSchema {
  return schema["~standard"].vendor === "yup" && "validateSync" in schema;
}

function issuesOf({ path, errors, inner }: YupError): SchemaIssue[] {
  return inner.length > 0 ? inner.flatMap(issuesOf) : errors.map((message) => ({ message, path: path ? [path] : [] }));
}

/** It gives a promise only when one of the schema's tests does. */
export function syncValidator(schema: YupSchema): Schema["~standard"] {
  const validate: Schema["~standard"]["validate"] = (value) => {
    try {
      return { value: schema.validateSync(value, { abortEarly: false }) };
    } catch (thrown) {
      const error = thrown as YupError | undefined;
      if (error?.name === "ValidationError") return { issues: issuesOf(error) };
      if (!error?.message?.includes("returned a Promise during a synchronous validate")) throw thrown;
      return Promise.resolve({ issues: [{ message: error.message }] });
    }
  };
  return { version: 1, vendor: "yup", validate };
}

/** Read from a description: trying `undefined` would start the async tests, and yup drops their promises. */
export function mayBeAbsent(described: unknown): boolean {
  if (!isRecord(described)) return false;
  if (described.default === undefined) return described.optional === true;
  // An absent object is built from the defaults of its fields, and then checked.
  return !isRecord(described.fields) || Object.values(described.fields).every(mayBeAbsent);
}
