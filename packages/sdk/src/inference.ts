/** Types that steer the compiler's inference, and describe no value. */

/** For the compiler only: carries the type of `this` from a plugin to the defaults in its `defines`. */
export type Within<C, Config, State, Use, Seen> = {
  "~this"?(contract: C, config: Config, state: State, use: Use, seen: Seen): void;
};

/** `T` while `Pending` is being inferred, and nothing afterwards. */
export type Inferring<Pending, T> = [Pending] extends [never] ? T : unknown;

/** As the expected type of a result, this keeps its literals from being widened. */
export type Literal = "" | 0 | 0n | boolean | [Literal] | Literal[] | { [key: string]: Literal };

/** As `NoInfer`, but it leaves no trace in messages. With it, only the options decide a hook's type. */
export type Opaque<Pending, T> = [T][Pending extends unknown ? 0 : never];

/** Takes a `T["type"]` where `Open` depends on a type parameter, and nothing where it is known. */
export type IfGeneric<Open, T extends { type: unknown }> = T[Open extends unknown ? never : "type"];

/** Lets the compiler infer which options were given. */
export type Given<Keys extends PropertyKey> = { [Key in Keys]?: unknown };
