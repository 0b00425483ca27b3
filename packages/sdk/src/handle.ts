import type { Contract } from "./contract.ts";
import type { MortiseError } from "./errors.ts";
import type { ArgumentsOf, Handler, IsUntyped, Order, ResultOf, ValueOf } from "./handler.ts";
import type { HookDefinition } from "./hook.ts";
import type { Values } from "./param.ts";
import type { DefinedName, DefinitionOf, PluginHooks } from "./registry.ts";

export type Undo = () => void;

/** A tap counts as a plugin of this name. One made by a plugin takes the plugin's name. */
export interface TapOptions extends Order {
  name: string;
}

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
  tap(options: string | TapOptions, handler: Handler<H>): Undo;
  intercept(interceptor: Interceptor<H>): Undo;
};

type SyncHandle<H extends HookDefinition> = Handle<H> & {
  call(...args: ArgumentsOf<H>): ResultOf<H>;
};

type Callback<H extends HookDefinition> = (error?: unknown, result?: ValueOf<H>) => void;

type AsyncHandle<H extends HookDefinition> = Handle<H> & {
  promise(...args: ArgumentsOf<H>): Promise<ResultOf<H>>;
  tapPromise(options: string | TapOptions, handler: Handler<H>): Undo;
  tapAsync(options: string | TapOptions, handler: (...args: [...Values<H["params"]>, Callback<H>]) => void): Undo;
};

/** A hook as a caller holds it: with `call` if it is sync, with `promise` if it is async. */
export type HookHandle<H extends HookDefinition = HookDefinition> =
  IsUntyped<H> extends true ? SyncHandle<H> & AsyncHandle<H> : true extends H["async"] ? AsyncHandle<H> : SyncHandle<H>;

type HandleTable<C extends Contract> = {
  readonly [Name in keyof C["hooks"]]: HookHandle<C["hooks"][Name]>;
} & { readonly [Name in keyof PluginHooks]: HookHandle<DefinitionOf<C, Name>> } & {
  readonly [name: DefinedName]: HookHandle;
};

/**
 * `host.hooks`, and `hooks` in a plugin's context. Going through `infer` lets a context of one contract pass as a
 * context of any.
 */
export type Hooks<C extends Contract = Contract> = C extends infer Same extends Contract ? HandleTable<Same> : never;

/** A hook as a snapshot holds it: it can be called, and not tapped. */
type Caller<H extends HookDefinition> = Pick<
  HookHandle<H>,
  keyof HookHandle<H> & ("name" | "isUsed" | "call" | "promise")
>;

type CallerTable<C extends Contract> = {
  readonly [Name in keyof C["hooks"]]: Caller<C["hooks"][Name]>;
} & { readonly [Name in keyof PluginHooks]: Caller<DefinitionOf<C, Name>> } & {
  readonly [name: DefinedName]: Caller<HookDefinition>;
};

/** A snapshot's `hooks`. */
export type Callers<C extends Contract> = C extends infer Same extends Contract ? CallerTable<Same> : never;
