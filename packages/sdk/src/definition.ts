/** What a hook is. Contracts and plugins build on this, and the makers in hook.ts build on them. */
import type { Param } from "./param.ts";
import type { Schema } from "./schema.ts";

export type HookKind = "event" | "first" | "waterfall" | "collect" | "loop";

/** A call that `mortise check` makes. */
export interface Example<Args = readonly unknown[], Result = unknown> {
  readonly args: Args;
  readonly result?: Result;
}

/** A class whose instances a handler may throw as its answer. */
export type ErrorClass = abstract new (...args: never) => unknown;

/** An extension point, as plain frozen data. */
export interface HookDefinition {
  readonly kind: HookKind;
  readonly params: readonly Param[];
  readonly returns?: Schema;
  readonly default?: (...args: never[]) => unknown;
  readonly async: boolean;
  readonly parallel: boolean;
  readonly replay: boolean;
  readonly onError: "throw" | "skip";
  readonly throws?: readonly ErrorClass[];
  readonly timeout?: number;
  readonly description?: string;
  readonly deprecated?: string;
  readonly examples?: readonly Example[];
}

/** A definition with its types: `Value` is what one handler answers, and `Result` what a call gives. */
export interface Hook<
  Kind extends HookKind,
  P extends readonly Param[],
  Async extends boolean,
  Value,
  Result,
> extends HookDefinition {
  readonly kind: Kind;
  readonly params: P;
  readonly async: Async;
  /** For the compiler only: absent at run time. */
  readonly "~types"?: { readonly value: Value; readonly result: Result };
}

/** Anything but a promise, so that an async function on a sync hook is a compile error even where any result will do. */
type Settled = void | null | string | number | bigint | boolean | symbol | (object & { readonly then?: undefined });

/** How a function on a hook gives a `T`. */
export type Answer<Async extends boolean, T> = true extends Async
  ? T | PromiseLike<T>
  : unknown extends T
    ? Settled
    : T;
