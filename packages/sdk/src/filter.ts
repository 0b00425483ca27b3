import type { HookDefinition } from "./definition.ts";
import type { Param } from "./param.ts";
import type { InputOf } from "./schema.ts";

type Literal = string | number | boolean;

type Pattern = RegExp | { readonly regex: RegExp | string; readonly flags?: string } | { readonly glob: string };

/** What a value of type `T` is held against. A literal means "equal", and an array "any of these". */
export type FilterTest<T = unknown> =
  | (unknown extends T ? Literal | Pattern : T extends string ? T | Pattern : Extract<T, Literal>)
  | readonly FilterTest<T>[]
  | { readonly not: FilterTest<T> };

type Callable = ((...args: never) => unknown) | (abstract new (...args: never) => unknown);

type KeysOf<T> = T extends unknown ? keyof { [Key in keyof T as Exclude<Key, symbol>]: 0 } : never;
type NamedKeysOf<T> = T extends unknown ? keyof { [Key in keyof T as string extends Key ? never : Key]: 0 } : never;
type At<T, Key> = T extends unknown ? (Key extends keyof T ? T[Key] : never) : never;

/** A union, or an object with methods: a syntax tree or a request, whose paths multiply too fast to list them all. */
type IsWide<T, All = T> = T extends unknown
  ? [All] extends [T]
    ? [Extract<T[keyof T], Callable>] extends [never]
      ? false
      : true
    : true
  : never;

type Less<Steps> = Steps extends 3 ? 2 : Steps extends 2 ? 1 : 0;

/** The paths to the value at `Path` and to those within it, each as `[path, type]`. */
type Paths<Path extends string, T, Steps> = unknown extends T
  ? [Path | `${Path}.${string}`, unknown]
  : | ([Extract<T, Literal>] extends [never] ? never : [Path, Extract<T, Literal>])
    | Within<Path, Exclude<Extract<T, object>, Callable | Literal>, Steps>;

type Within<Path extends string, T, Steps> = [T] extends [never]
  ? never
  : Steps extends 0
    ? [`${Path}.${string}`, unknown]
    : [T] extends [readonly unknown[]]
      ? [`${Path}.length`, number] | Paths<`${Path}.${number}`, T[number], Less<Steps>>
      : | (true extends IsWide<T>
            ? Members<Path, T, NamedKeysOf<T>, Less<Less<Steps>>>
            : Members<Path, T, NamedKeysOf<T>, Less<Steps>>)
        | (string extends KeysOf<T> ? Indexed<Path, At<T, string>> : never);

type Members<Path extends string, T, Key, Steps> = Key extends string | number
  ? Paths<`${Path}.${Key}`, At<T, Key>, Steps>
  : never;

/** A pattern also covers every longer path, so it can have a type only where the values hold nothing. */
type Indexed<Path extends string, T> = [
  `${Path}.${string}`,
  [Exclude<Extract<T, object>, readonly Literal[]>] extends [never] ? T : unknown,
];

type ParamPaths<P> = P extends Param
  ? string extends P["name"]
    ? [string, unknown]
    : Paths<P["name"], InputOf<P["schema"]>, 3>
  : never;

/**
 * Tests that a call's arguments must all pass, by parameter name or by a dotted path into a parameter. A path has its
 * type for up to three steps, and anything goes beyond them.
 */
export type Filter<H extends HookDefinition = HookDefinition> = {
  readonly [Entry in ParamPaths<H["params"][number]> as Entry[0] & string]?: FilterTest<Entry[1]>;
};
