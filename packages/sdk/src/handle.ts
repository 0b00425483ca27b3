import type { Contract } from "./contract.ts";
import type { HookDefinition } from "./definition.ts";
import type { MortiseError } from "./errors.ts";
import type { Filter } from "./filter.ts";
import type { ArgumentsOf, Handler, IsUntyped, Order, ResultOf, ValueOf } from "./handler.ts";
import type { Values } from "./param.ts";
import type { ClosedOwner, DefinedName, DefinitionOf, FullView, OwnName, TypedName } from "./registry.ts";

export type Undo = () => void;

/** A tap counts as a plugin of this name. One made by a plugin takes the plugin's name. */
export interface TapOptions extends Order {
  name: string;
}

type TapAs<H extends HookDefinition> = string | (TapOptions & { filter?: Filter<H> });

type TapInfo = {
  name: string;
  type: string;
  fn: (...args: unknown[]) => unknown;
};

/** Follows the calls to a hook. Only `call` can fail one, by throwing. */
export interface Interceptor<H extends HookDefinition = HookDefinition> {
  name?: string;
  call?(...args: Values<H["params"]>): void;
  /** Before each handler. */
  tap?(tap: TapInfo): void;
  /** Before each round of a `loop` hook. */
  loop?(...args: Values<H["params"]>): void;
  result?(result: Exclude<ResultOf<H>, undefined | void>): void;
  error?(error: MortiseError): void;
  /** After a call that gave no result. */
  done?(): void;
  /** For each handler, whenever the hook's handlers have changed. */
  register?(tap: TapInfo): TapInfo | void;
}

type Handle<H extends HookDefinition> = {
  readonly name: string;
  /** Whether any handler, interceptor or lazy plugin would see a call. */
  isUsed(): boolean;
  tap(options: TapAs<H>, handler: Handler<H>): Undo;
  intercept(interceptor: Interceptor<H>): Undo;
};

type SyncHandle<H extends HookDefinition> = Handle<H> & {
  call(...args: ArgumentsOf<H>): ResultOf<H>;
};

type Callback<H extends HookDefinition> = (error?: unknown, result?: ValueOf<H>) => void;

type AsyncHandle<H extends HookDefinition> = Handle<H> & {
  promise(...args: ArgumentsOf<H>): Promise<ResultOf<H>>;
  tapPromise(options: TapAs<H>, handler: Handler<H>): Undo;
  tapAsync(options: TapAs<H>, handler: (...args: [...Values<H["params"]>, Callback<H>]) => void): Undo;
};

/** A hook as a caller holds it: with `call` if it is sync, with `promise` if it is async. */
export type HookHandle<H extends HookDefinition = HookDefinition> =
  IsUntyped<H> extends true ? SyncHandle<H> & AsyncHandle<H> : true extends H["async"] ? AsyncHandle<H> : SyncHandle<H>;

/** A hook as a snapshot holds it: it can be called, and not tapped. */
type Caller<H extends HookDefinition> = Pick<
  HookHandle<H>,
  keyof HookHandle<H> & ("name" | "isUsed" | "call" | "promise")
>;

/** A name that fits several patterns gets the intersection of their types. An untyped member then gives way. */
type Loose<Self, Key extends keyof HookHandle> = "~typed" extends keyof Self ? unknown : HookHandle[Key];

/** A hook in a snapshot, if its plugin is not declared. It takes and gives `unknown`. */
export interface UntypedCaller {
  readonly name: Loose<this, "name">;
  isUsed: Loose<this, "isUsed">;
  call: Loose<this, "call">;
  promise: Loose<this, "promise">;
}

/** A hook of a plugin that is not declared. It takes and gives `unknown`. */
export interface UntypedHandle extends UntypedCaller {
  tap: Loose<this, "tap">;
  tapPromise: Loose<this, "tapPromise">;
  tapAsync: Loose<this, "tapAsync">;
  intercept: Loose<this, "intercept">;
}

type Typed = { readonly "~typed"?: true };

/** What any other name under a declared plugin gives. Nothing on it can be called, and the compiler's message says why. */
type Misspelt<V> = {
  readonly [Owner in ClosedOwner<V> as `${Owner}.${string}`]: Typed & {
    readonly [Key in keyof HookHandle]: { "this plugin defines no such hook": Owner };
  };
};

type HandleTable<C extends Contract, V> = {
  readonly [Name in keyof C["hooks"]]: HookHandle<C["hooks"][Name]>;
} & { readonly [Name in TypedName<V>]: HookHandle<DefinitionOf<C, Name, V>> } & {
  readonly [Name in OwnName<V>]: HookHandle<DefinitionOf<C, Name, V>> & Typed;
} & Misspelt<V> & { readonly [name: DefinedName]: UntypedHandle };

/**
 * `host.hooks`, and `hooks` in a plugin's context. Going through `infer` lets a context of one contract pass as a
 * context of any.
 */
export type Hooks<C extends Contract = Contract, View = FullView> = C extends infer Same extends Contract
  ? View extends infer V
    ? HandleTable<Same, V>
    : never
  : never;

type CallerTable<C extends Contract> = {
  readonly [Name in keyof C["hooks"]]: Caller<C["hooks"][Name]>;
} & { readonly [Name in TypedName]: Caller<DefinitionOf<C, Name>> } & Misspelt<FullView> & {
    readonly [name: DefinedName]: UntypedCaller;
  };

/** A snapshot's `hooks`. */
export type Callers<C extends Contract> = C extends infer Same extends Contract ? CallerTable<Same> : never;
