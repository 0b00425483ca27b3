import type { InputOf, Schema } from "./schema.ts";

export interface Param<Name extends string = string, S extends Schema = Schema> {
  readonly name: Name;
  readonly schema: S;
}

/** One parameter of a hook. Its name serves calls by name, signatures and messages. */
export function param<Name extends string, S extends Schema>(name: Name, schema: S): Param<Name, S> {
  return Object.freeze({ name, schema });
}

/** The arguments that a handler receives. */
export type Values<P extends readonly Param[]> = { -readonly [I in keyof P]: InputOf<P[I]["schema"]> };

/** Splits off the last parameters that accept `undefined`: those that a caller may leave out. */
type Split<P extends readonly Param[], Optional extends readonly Param[] = []> = P extends readonly [
  ...infer Rest extends readonly Param[],
  infer Last extends Param,
]
  ? undefined extends InputOf<Last["schema"]>
    ? Split<Rest, [Last, ...Optional]>
    : { required: P; optional: Optional }
  : { required: P; optional: Optional };

/** The arguments that a caller gives. */
export type Arguments<P extends readonly Param[]> =
  Split<P> extends { required: infer R extends readonly Param[]; optional: infer O extends readonly Param[] }
    ? [...Values<R>, ...Partial<Values<O>>]
    : never;

type Named<P extends Param> = { readonly [Each in P as Each["name"]]: InputOf<Each["schema"]> };
type Omissible<P extends Param> = P extends Param ? (undefined extends InputOf<P["schema"]> ? P : never) : never;

/** The same by parameter name, where any parameter that accepts `undefined` may be left out. */
export type NamedArguments<P extends readonly Param[]> = P extends readonly []
  ? Record<string, never>
  : Named<Exclude<P[number], Omissible<P[number]>>> & Partial<Named<Omissible<P[number]>>>;
