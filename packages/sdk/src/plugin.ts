import type { ByService, Contract, Services } from "./contract.ts";
import type { HookDefinition } from "./definition.ts";
import type { Hooks } from "./handle.ts";
import type { Implementation } from "./handler.ts";
import type { Within } from "./inference.ts";
import type { DefinedName, DefinitionOf, FullView, Plugins, TypedName } from "./registry.ts";
import type { OutputOf, Schema } from "./schema.ts";

/** The global `AbortSignal`, found so that these types compile with neither Node's types nor the DOM's. */
type Signal = typeof globalThis extends { AbortSignal: { prototype: infer Global } }
  ? Global
  : { readonly aborted: boolean; readonly reason: unknown };

export type AnyState = Record<string, unknown>;

/**
 * `this` in handlers, providers and defaults, and the argument of `setup`. `Used` is the type of `services`. `View` is
 * for `definePlugin` to fill in.
 */
export interface PluginContext<
  C extends Contract = Contract,
  Config = unknown,
  State extends object = AnyState,
  Used = Partial<Services<C>>,
  View = FullView,
> {
  readonly name: string;
  readonly version: string;
  /** The plugin's folder. */
  readonly dir: string;
  /** Its settings, as parsed by its `config` schema. */
  readonly config: Config;
  /** Formats its arguments as `console` does, and puts the plugin's name first. */
  readonly logger: Record<"debug" | "info" | "warn" | "error", (...args: unknown[]) => void>;
  /** As `host.hooks`. Taps belong to the plugin, and go when it does. */
  readonly hooks: Hooks<C, View>;
  /** The services that it `uses`. */
  readonly services: Used;
  /** Aborts when this version leaves service, before its running calls are waited for. */
  readonly stopping: Signal;
  /** Aborts at disposal. */
  readonly signal: Signal;
  /** Survives reloads. It starts empty. */
  readonly state: State;
  /** Runs at disposal, last first. */
  onDispose(dispose: () => unknown): void;
}

/** An entry of `uses`. */
export type UseName<C extends Contract> = `${keyof Services<C> & string}${"" | "?"}`;

/** A plugin's `uses`. A list whose entries the compiler does not know passes, as that of a plain `Plugin`. */
export type Uses<Use> = readonly Use[] | (readonly string[] & { readonly 0?: never });

/** `this.services`, given the entries of `uses`. */
export type UsedServices<C extends Contract, Use> =
  UseName<C> extends Use
    ? Partial<Services<C>>
    : {
          readonly [Name in keyof Services<C> & (Use extends `${infer Bare}?` ? Bare : Use)]:
            Services<C>[Name] | (`${Name & string}?` extends Use ? undefined : never);
        } extends infer Used
      ? { readonly [Name in keyof Used]: Used[Name] }
      : never;

export type Providers<C extends Contract> = ByService<
  C,
  { readonly [Name in keyof Services<C>]?: () => Services<C>[Name] | PromiseLike<Services<C>[Name]> }
>;

/** Put off until `C` is known: a declared plugin's own type has `Handlers` in it. */
type Declared<C> = TypedName<C extends unknown ? FullView : never>;

export type ContractHandlers<C extends Contract> = {
  readonly [Name in keyof C["hooks"]]?: Implementation<C["hooks"][Name]>;
};

/** Handlers by hook name. A class can implement it. */
export type Handlers<C extends Contract = Contract> = ContractHandlers<C> & {
  readonly [Name in Declared<C>]?: Implementation<DefinitionOf<C, Name>>;
};

/** A class instance fits no index signature, so each form that has one is paired with a form that has none. */
type HandlerTable<C extends Contract> = string extends keyof C["hooks"]
  ? Handlers<C> | (object & { readonly [Name in Declared<C>]?: Implementation<DefinitionOf<C, Name>> })
  : Handlers<C> | (Handlers<C> & { readonly [name: DefinedName]: Implementation<HookDefinition> | undefined });

/** What a plugin's module exports. `S` is the type of its `config` schema, and `Use` the entries of its `uses`. */
export interface Plugin<
  C extends Contract = Contract,
  S extends Schema = Schema,
  State extends object = AnyState,
  Use extends string = UseName<C>,
> {
  /** Checks the plugin's settings and fills in their defaults. */
  config?: S;
  /** The services that it needs. One that ends in "?" is `undefined` while nobody provides it. */
  uses?: Uses<Use>;
  /** Makes the value of each service that it provides, after its `setup`. */
  provides?: NoInfer<Providers<C> & ThisType<PluginContext<C, OutputOf<S>, State, UsedServices<C, Use>>>>;
  hooks?: NoInfer<HandlerTable<C> & ThisType<PluginContext<C, OutputOf<S>, State, UsedServices<C, Use>>>>;
  /** Hooks of its own, each callable as `<plugin>.<hook>`. */
  defines?: Readonly<Record<string, HookDefinition & Within<C, OutputOf<S>, State & AnyState, Use, keyof Plugins>>>;
  /** Two versions cannot be set up at once, so a reload disposes of the old one first. */
  exclusive?: boolean;
  setup?(context: PluginContext<NoInfer<C>, OutputOf<S>, State, NoInfer<UsedServices<C, Use>>>): unknown;
}

/** What a plugin given in code has in place of a package.json. */
export interface PluginManifest {
  name: string;
  version?: string;
  requires?: Readonly<Record<string, string>>;
  optional?: Readonly<Record<string, string>>;
  engines?: Readonly<Record<string, string>>;
}
