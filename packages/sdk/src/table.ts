/** The type of one plugin's `hooks`, worked out from its own keys. */
import type { Contract } from "./contract.ts";
import type { HookDefinition } from "./definition.ts";
import type { Handler, Implementation, IsUntyped } from "./handler.ts";
import type { Literal } from "./inference.ts";
import type { ContractHandlers } from "./plugin.ts";
import type { DefinedName, DefinitionOf, OwnName, Plugins, TypedName, UntypedName } from "./registry.ts";

/**
 * The declared plugins that a plugin sees. To know their hooks the compiler must read their handlers, which may be
 * those that it is reading now. So one that may itself be declared sees just those that it lists or implements hooks of.
 */
export type SeenBy<Name, Own, Keys, Listed> = string extends Name
  ? [Own] extends [never]
    ? keyof Plugins
    : Listed | Implemented<Exclude<Keys, `${string}.${Own & string}`>>
  : Name extends keyof Plugins
    ? Exclude<Listed | Implemented<Keys>, Name>
    : keyof Plugins;

type Implemented<Keys, Owner = keyof Plugins> = Owner extends string
  ? [Extract<Keys, `${Owner}.${string}`>] extends [never]
    ? never
    : Owner
  : never;

/** A `hook.first` that is written in place is read last, so that its `default` has `this`. Until then it has only a name. */
export type SoFar<Own extends PropertyKey, Defines> = {
  [Key in Own]: Key extends keyof Defines ? Defines[Key] : unknown;
};

type OptionalName<Marks> = Marked<Marks, keyof Marks> extends infer Name ? Name : never;
type Marked<Marks, Key> = Key extends keyof Marks
  ? unknown extends Marks[Key]
    ? never
    : true extends Marks[Key]
      ? Key
      : never
  : never;

/** Takes any function, but `() => "deny"` keeps its literal: the compiler may read it before it knows the hook. */
type Early = {
  handler(...args: unknown[]): Literal | PromiseLike<Literal> | NonNullable<unknown> | null | undefined | void;
}["handler"];

type Entry<H extends HookDefinition> = Implementation<H, IsUntyped<H> extends true ? Early : Handler<H>>;

type Others<Names, V> = { readonly [Name in Names & string]?: Entry<DefinitionOf<Contract, Name, V>> };

/** With no contract any plain name may be a hook's, or a field of a class. */
type Fields<Keys> = {
  readonly [Name in Exclude<Keys, DefinedName> & string]?:
    Entry<HookDefinition> | NonNullable<unknown> | null | undefined;
};

/** A key that this leaves out gets the compiler's own "did you mean". */
export type Table<C extends Contract, V, Keys, Marks> = object &
  (string extends keyof C["hooks"] ? Fields<Keys> : ContractHandlers<C>) &
  Others<
    TypedName<V> | Extract<Keys, OwnName<V>> | UntypedName<Keys, V> | Exclude<OptionalName<Marks>, keyof C["hooks"]>,
    V
  >;
