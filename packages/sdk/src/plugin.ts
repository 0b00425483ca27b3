import type { Contract, Services } from "./contract.ts";
import type { Hooks } from "./handle.ts";
import type { Implementation } from "./handler.ts";
import type { HookDefinition, Within } from "./hook.ts";
import type { DefinedName, DefinitionOf, PluginHooks } from "./registry.ts";
import type { OutputOf, Schema } from "./schema.ts";

/** The global `AbortSignal`, found so that these types compile with neither Node's types nor the DOM's. */
type Signal = typeof globalThis extends { AbortSignal: { prototype: infer Global } }
  ? Global
  : { readonly aborted: boolean; readonly reason: unknown };

type AnyState = Record<string, unknown>;

/** `this` in handlers and defaults, and the argument of `setup`. */
export interface PluginContext<C extends Contract = Contract, Config = unknown, State extends object = AnyState> {
  readonly name: string;
  readonly version: string;
  /** The plugin's folder. */
  readonly dir: string;
  /** Its settings, as parsed by its `config` schema. */
  readonly config: Config;
  /** Formats its arguments as `console` does, and puts the plugin's name first. */
  readonly logger: Record<"debug" | "info" | "warn" | "error", (...args: unknown[]) => void>;
  /** As `host.hooks`. Taps belong to the plugin, and go when it does. */
  readonly hooks: Hooks<C>;
  /** The services that it `uses`. */
  readonly services: Partial<Services<C>>;
  /** Aborts when this version leaves service, before its running calls are waited for. */
  readonly stopping: Signal;
  /** Aborts at disposal. */
  readonly signal: Signal;
  /** Survives reloads. It starts empty. */
  readonly state: State;
  /** Runs at disposal, last first. */
  onDispose(dispose: () => unknown): void;
}

/** Handlers by hook name. A class can implement it. */
export type Handlers<C extends Contract = Contract> = {
  readonly [Name in keyof C["hooks"]]?: Implementation<C["hooks"][Name]>;
} & { readonly [Name in keyof PluginHooks]?: Implementation<DefinitionOf<C, Name>> };

/** A class instance fits no index signature, so each form that has one is paired with a form that has none. */
type HandlerTable<C extends Contract> = string extends keyof C["hooks"]
  ? Handlers<C> | (object & { readonly [Name in keyof PluginHooks]?: Handlers<C>[Name] })
  : Handlers<C> | (Handlers<C> & { readonly [name: DefinedName]: Implementation<HookDefinition> | undefined });

/** What a plugin's module exports. `S` is the type of its `config` schema. */
export interface Plugin<C extends Contract = Contract, S extends Schema = Schema, State extends object = AnyState> {
  /** Checks the plugin's settings and fills in their defaults. */
  config?: S;
  hooks?: NoInfer<HandlerTable<C> & ThisType<PluginContext<C, OutputOf<S>, State>>>;
  /** Hooks of its own, each callable as `<plugin>.<hook>`. */
  defines?: Readonly<Record<string, HookDefinition & Within<C, OutputOf<S>>>>;
  /** Two versions cannot be set up at once, so a reload disposes of the old one first. */
  exclusive?: boolean;
  setup?(context: PluginContext<NoInfer<C>, OutputOf<S>, State>): unknown;
}

/** What a plugin given in code has in place of a package.json. */
export interface PluginManifest {
  name: string;
  version?: string;
  requires?: Readonly<Record<string, string>>;
  optional?: Readonly<Record<string, string>>;
  engines?: Readonly<Record<string, string>>;
}

type Described<Name> = Partial<Omit<PluginManifest, "name">> & { name?: Name };
type Defined<P, Name> = P & Described<string> & ([Name] extends [never] ? unknown : { name: string });

/** Gives a plugin its types, and returns it as it is. */
export function definePlugin<
  C extends Contract,
  S extends Schema = Schema,
  State extends object = AnyState,
  Name extends string = never,
>(contract: C, plugin: Plugin<C, S, State> & Described<Name>): NoInfer<Defined<Plugin<C, S, State>, Name>>;
export function definePlugin<S extends Schema = Schema, State extends object = AnyState, Name extends string = never>(
  plugin: Plugin<Contract, S, State> & Described<Name>,
): NoInfer<Defined<Plugin<Contract, S, State>, Name>>;
export function definePlugin(...args: unknown[]): unknown {
  return args.at(-1);
}
