/** One reason why a schema refuses a value. */
export interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

type Verdict<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] };

/** A [Standard Schema](https://standardschema.dev), as zod, valibot and arktype make them. */
export interface Schema<Input = unknown, Output = Input> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => Verdict<Output> | Promise<Verdict<Output>>;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

/** What a schema accepts. Arguments and results have this type, since a check never replaces them. */
export type InputOf<S> = S extends Schema ? NonNullable<S["~standard"]["types"]>["input"] : unknown;

/** What a schema parses a value into. A plugin's `config` has this type. */
export type OutputOf<S> = S extends Schema ? NonNullable<S["~standard"]["types"]>["output"] : unknown;

/** The schema that {@link typed} makes. */
export interface Typed<T> extends Schema<T> {
  /** The same type or `undefined`. As a last parameter it may be left out, also in a call by name. */
  optional(): Typed<T | undefined>;
}

export const UNCHECKED_VENDOR = "mortise";

/** A type with no run-time check. `text` is how signatures show it, as in `typed<Page>("Page")`. */
export function typed<T>(text = "unknown"): Typed<T> {
  return unchecked(String(text), false);
}

function unchecked<T>(text: string, optional: boolean): Typed<T> {
  const validate = (value: unknown): Verdict<T> => ({ value: value as T });
  return Object.freeze({
    "~standard": Object.freeze({ version: 1, vendor: UNCHECKED_VENDOR, validate, text, optional }),
    optional: () => unchecked<T | undefined>(text, true),
  });
}

/** A schema may be a function, as arktype's are. */
export function isSchema(value: unknown): value is Schema {
  return typeof (value as Partial<Schema> | null | undefined)?.["~standard"]?.validate === "function";
}

/** What a `$ref` within one JSON Schema points at, or undefined. */
export function followRef(root: unknown, ref: string): unknown {
  if (ref !== "#" && !ref.startsWith("#/")) return undefined;
  let node = root;
  for (const step of ref.split("/").slice(1)) {
    const key = step.replaceAll("~1", "/").replaceAll("~0", "~");
    if (typeof node !== "object" || node === null || !Object.hasOwn(node, key)) return undefined;
    node = Reflect.get(node, key);
  }
  return node;
}
