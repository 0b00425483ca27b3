/** Hook definitions in a form that can cross between threads. Their schemas and `default` stay where they are. */
import type { HookDefinition, Schema } from "@mortise/sdk";
import { abandon, isThenable } from "../deadline.ts";
import type { Callable } from "../model.ts";
import { classesOf } from "../thrown.ts";
import { acceptsUndefined, isUnchecked, jsonSchemaOf, typeText, validatorOf } from "../validate/schema.ts";
import { cloneFault } from "./clone.ts";

type Standard = Schema["~standard"];
type Verdict = Awaited<ReturnType<Standard["validate"]>>;

interface PackedSchema {
  /** Absent for a schema that checks nothing. */
  readonly key: string | undefined;
  readonly vendor: string;
  readonly text: string;
  readonly optional: boolean;
  readonly json: unknown;
  /** Its verdict on `undefined`. Signatures need that at once, to show which parameters are optional. */
  readonly absent: Verdict | undefined;
}

export interface PackedDefinition extends Omit<HookDefinition, "params" | "returns" | "default" | "throws"> {
  readonly params: { readonly name: string; readonly schema: PackedSchema }[];
  readonly returns: PackedSchema | undefined;
  readonly default: string | undefined;
  /** The classes' names. */
  readonly throws: string[] | undefined;
}

/** Keeps a function for the other thread to call, and gives its key. */
export type Keep = (part: string, fn: Callable) => string;

/** Gives a function that calls the one kept under a key. */
export type Reach = (key: string, role: "default" | "schema") => Callable;

export function packDefinition(definition: HookDefinition, keep: Keep): PackedDefinition {
  const { params, returns, default: fallback, examples } = definition;
  return {
    ...definition,
    params: params.map(({ name, schema }, index) => ({ name, schema: packSchema(schema, `param ${index}`, keep) })),
    returns: returns && packSchema(returns, "returns", keep),
    default: fallback && keep("default", fallback as Callable),
    throws: definition.throws?.map(({ name }) => name),
    examples: examples?.filter((example) => cloneFault(example, "") === undefined),
  };
}

export function unpackDefinition(packed: PackedDefinition, reach: Reach): HookDefinition {
  const { params, returns, default: fallback, examples, throws, ...rest } = packed;
  return Object.freeze({
    ...rest,
    params: params.map(({ name, schema }) => ({ name, schema: standIn(schema, reach) })),
    ...(returns && { returns: standIn(returns, reach) }),
    ...(fallback !== undefined && { default: reach(fallback, "default") }),
    ...(examples && { examples }),
    ...(throws && { throws: throws.map(classNamed) }),
  });
}

/** Stands for a class in the other thread. Any error of a class with that name counts as an instance. */
function classNamed(name: string): new () => Error {
  const isInstance = (value: unknown): boolean => value instanceof Error && classesOf(value).includes(name);
  const type = class extends Error {};
  return Object.defineProperties(type, { name: { value: name }, [Symbol.hasInstance]: { value: isInstance } });
}

function packSchema(schema: Schema, part: string, keep: Keep): PackedSchema {
  const standard = schema["~standard"];
  const validate: Callable = async (value) => plain(await validatorOf(schema, true)!.validate(value));
  return {
    key: isUnchecked(schema) ? undefined : keep(part, validate),
    // Under its library's name, a stand-in would be searched for that library's own fields.
    vendor: isUnchecked(schema) ? standard.vendor : "mortise-isolated",
    text: typeText(schema),
    optional: acceptsUndefined(schema),
    json: jsonSchemaOf(schema),
    absent: verdictOnAbsence(standard),
  };
}

function verdictOnAbsence(standard: Standard): Verdict | undefined {
  try {
    const verdict = standard.validate(undefined);
    abandon(verdict);
    return isThenable(verdict) ? undefined : plain(verdict);
  } catch {
    return undefined;
  }
}

/** A check never replaces its value, so only the issues need to cross, without the library's own additions. */
function plain({ issues }: Verdict): Verdict {
  if (!issues) return { value: undefined };
  const keyOf = (step: PropertyKey | { key: PropertyKey }): PropertyKey => {
    const key = typeof step === "object" ? step.key : step;
    return typeof key === "number" ? key : String(key);
  };
  return { issues: Array.from(issues, ({ message, path }) => ({ message, path: path && Array.from(path, keyOf) })) };
}

function standIn({ key, json, absent, ...shown }: PackedSchema, reach: Reach): Schema {
  const remote = key === undefined ? undefined : reach(key, "schema");
  const validate = (value: unknown): Verdict | Promise<Verdict> => {
    if (!remote) return { value };
    if (value === undefined && absent) return absent;
    return (remote(value) as Promise<Verdict>).then((verdict) => (verdict.issues ? verdict : { value }));
  };
  const jsonSchema = json === undefined ? undefined : { input: () => structuredClone(json) };
  const standard = { version: 1 as const, ...shown, validate, jsonSchema };
  return { "~standard": standard };
}
