import type { Contract } from "./contract.ts";
import type { Answer, ErrorClass, Example, Hook, HookKind } from "./definition.ts";
import type { Given, Inferring, Literal, Opaque, Within } from "./inference.ts";
import type { Arguments, Param, Values } from "./param.ts";
import type { AnyState, PluginContext, UsedServices } from "./plugin.ts";
import type { View } from "./registry.ts";
import type { InputOf, Schema } from "./schema.ts";

/** On a sync hook no value fits, and the compiler's message says why. */
type IfAsync<Async extends boolean, T> = true extends Async ? T : { "this option needs async: true": never };

interface Options<P extends readonly Param[], Async extends boolean, Result> {
  params?: P;
  /** Called with `promise()` rather than `call()`. Handlers may then be async. */
  async?: Async;
  /** `"throw"`, the default, fails the call. `"skip"` reports the error and runs the other handlers. */
  onError?: "throw" | "skip";
  /** Errors that are answers. An instance reaches the caller as it is: never wrapped, skipped, logged or counted. */
  throws?: readonly ErrorClass[] | undefined;
  /** Milliseconds for each handler of an async hook. */
  timeout?: IfAsync<Async, number> | undefined;
  description?: string | undefined;
  /** What to use instead. A plugin that implements the hook gets this as a warning. */
  deprecated?: string | undefined;
  /** Calls that `mortise check` makes. */
  examples?: NoInfer<readonly Example<Readonly<Arguments<P>>, Result>[]>;
}

interface Parallel<Async extends boolean> {
  /** Handlers of an async hook start together. Results still follow handler order. */
  parallel?: false | IfAsync<Async, true>;
}

interface Replay {
  /** A plugin loaded or reloaded later gets the most recent call. */
  replay?: boolean;
}

interface Returns<R> {
  /** Checks what each handler returns. */
  returns?: R;
}

/**
 * Nothing, once `R` is known. But the compiler reads a function with no parameters before it knows `R`, and without
 * this it would widen `() => "deny"` to a function that returns any string.
 */
type KeepLiterals<R> = [R] extends [never] ? Literal | PromiseLike<Literal> : never;

interface Default<P extends readonly Param[], Async extends boolean, R, This> {
  /** Answers when no handler does. */
  default?: (this: NoInfer<This>, ...args: Opaque<P, Values<P>>) => Answer<Async, InputOf<R>> | KeepLiterals<R>;
}

type FirstKey = keyof Options<[], true, unknown> | "parallel" | "returns" | "default";
type Flowing<P extends readonly Param[]> = InputOf<P[0]["schema"]>;

interface HookMakers {
  /** Every handler runs, and the call has no result. */
  event<const P extends readonly Param[] = [], Async extends boolean = false>(
    options?: Options<P, Async, undefined> & Parallel<Async> & Replay,
  ): Opaque<P, Hook<"event", P, Async, unknown, void>>;

  /** The call gives the first result that is not `undefined`, or else what `default` returns. */
  first<
    const P extends readonly Param[] = [],
    Async extends boolean = false,
    R extends Schema = Schema,
    Keys extends FirstKey = never,
    C extends Contract = Contract,
    Config = unknown,
    State extends object = AnyState,
    Use = string,
    Seen = never,
  >(
    options?: Options<P, Async, InputOf<R> | undefined> &
      Parallel<Async> &
      Returns<R> &
      Default<P, Async, R, PluginContext<C, Config, State, UsedServices<C, Use>, View<string, unknown, Seen>>> &
      Given<Keys>,
  ): Opaque<P, Hook<"first", P, Async, InputOf<R>, InputOf<R> | ("default" extends Keys ? never : undefined)>> &
    Inferring<P, Within<C, Config, State, Use, Seen>>;
  /**
   * Cannot be called. The compiler puts off a call that may return a generic function until it has read the rest of
   * the plugin, and only so does `this.config` have its type in a `default`.
   */
  first<T>(never: never, called: never): () => T;

  /** The first argument passes through each handler. One that returns `undefined` keeps it. */
  waterfall<const P extends readonly [Param, ...Param[]], Async extends boolean = false>(
    options: Options<P, Async, Flowing<P>> & { params: P },
  ): Opaque<P, Hook<"waterfall", P, Async, Flowing<P>, Flowing<P>>>;

  /** The call gives all results that are not `undefined`, in handler order. `returns` describes one of them. */
  collect<const P extends readonly Param[] = [], Async extends boolean = false, R extends Schema = Schema>(
    options?: Options<P, Async, readonly InputOf<R>[]> & Parallel<Async> & Returns<R>,
  ): Opaque<P, Hook<"collect", P, Async, InputOf<R>, Exclude<InputOf<R>, undefined>[]>>;

  /** Starts again from the first handler whenever one returns a value. */
  loop<const P extends readonly Param[] = [], Async extends boolean = false>(
    options?: Options<P, Async, undefined>,
  ): Opaque<P, Hook<"loop", P, Async, unknown, void>>;
}

/** Faults are kept, not thrown: `defineContract` and the host report them together, each with its hook's name. */
function maker(kind: HookKind): (options?: unknown) => never {
  return (options = {}) => {
    const isObject = typeof options === "object" && options !== null && !Array.isArray(options);
    const given = isObject ? Object.entries(options).filter(([, value]) => value !== undefined) : [["params", null]];
    const defaults = { params: [], async: false, parallel: false, replay: false, onError: "throw" };
    const definition = { ...defaults, ...Object.fromEntries(given), kind };
    for (const key of ["params", "throws"]) {
      if (Array.isArray(definition[key])) definition[key] = Object.freeze([...definition[key]]);
    }
    return Object.freeze(definition) as never;
  };
}

/** Declares a hook, for a contract or for a plugin's `defines`. */
export const hook: Readonly<HookMakers> = Object.freeze({
  event: maker("event"),
  first: maker("first"),
  waterfall: maker("waterfall"),
  collect: maker("collect"),
  loop: maker("loop"),
});
