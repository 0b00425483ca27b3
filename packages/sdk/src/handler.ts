import type { Answer, HookDefinition, HookKind } from "./definition.ts";
import type { Filter, FilterTest } from "./filter.ts";
import type { Arguments, Values } from "./param.ts";

type TypesOf<H> = "~types" extends keyof H ? NonNullable<H["~types"]> : { value: unknown; result: unknown };

/** What one handler answers. */
export type ValueOf<H extends HookDefinition> = TypesOf<H> extends { value: infer Value } ? Value : never;

/** What a call to a hook gives, once awaited. */
export type ResultOf<H extends HookDefinition> = TypesOf<H> extends { result: infer Result } ? Result : never;

/** The arguments of a call to a hook. */
export type ArgumentsOf<H extends HookDefinition> = Arguments<H["params"]>;

/** Whether the compiler knows nothing of this hook. */
export type IsUntyped<H extends HookDefinition> = HookKind extends H["kind"] ? true : false;

/** Parameters of methods are compared both ways, so an author may annotate what the compiler cannot know. */
type Untyped = {
  handler(...args: unknown[]): unknown;
  around(next: (...args: unknown[]) => unknown, ...args: unknown[]): unknown;
};

/** A function that implements a hook. */
export type Handler<H extends HookDefinition = HookDefinition> =
  IsUntyped<H> extends true
    ? Untyped["handler"]
    : (...args: Values<H["params"]>) => Answer<H["async"], ValueOf<H> | undefined | void>;

/** Runs the rest of the call. Arguments that it is not given keep their values. */
type Next<H extends HookDefinition> = (
  ...args: Partial<Values<H["params"]>>
) => true extends H["async"] ? Promise<ResultOf<H>> : ResultOf<H>;

type AroundResult<H extends HookDefinition> = H["kind"] extends "event" | "loop"
  ? unknown
  : H["kind"] extends "waterfall"
    ? ResultOf<H> | undefined | void
    : ResultOf<H>;

/** A function that wraps a whole call to a hook. */
export type Around<H extends HookDefinition = HookDefinition> =
  IsUntyped<H> extends true
    ? Untyped["around"]
    : (next: Next<H>, ...args: Values<H["params"]>) => Answer<H["async"], AroundResult<H>>;

/** A handler's place among the others on its hook. */
export type Order = {
  /** Lower runs first. The default is 0. */
  stage?: number;
  /** Plugins that it runs before, whatever their stage. Absent ones are ignored. */
  before?: string | readonly string[];
  after?: string | readonly string[];
};

/** Nothing, once `H` is known. But what a factory returns is read before that, and its literals must not be widened. */
type KeepTests<H> = [H] extends [never] ? Record<string, FilterTest<"" | 0 | boolean>> : never;

type Placed<H extends HookDefinition> = Order & {
  /** It runs only for calls whose arguments match. */
  filter?: Filter<H> | KeepTests<H>;
  /** This version of the contract may lack the hook. The handler is then unused, with no error. */
  optional?: boolean;
};

/** What a plugin's `hooks` holds for one hook. */
export type Implementation<H extends HookDefinition, Fn = Handler<H>> =
  Fn | (Placed<H> & { handler: Fn; around?: Around<H> }) | (Placed<H> & { handler?: Fn; around: Around<H> });
