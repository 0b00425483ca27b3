/* eslint-disable @typescript-eslint/no-empty-object-type -- users fill these interfaces in by declaration merging */
import type { Contract, Definitions } from "./contract.ts";
import type { HookDefinition } from "./definition.ts";
import type { InputOf } from "./schema.ts";

/**
 * Plugins whose hooks and settings have their types everywhere, by name.
 *
 * ```ts
 * declare module "mortise" {
 *   interface Plugins { math: typeof math }
 * }
 * ```
 */
export interface Plugins {}

/**
 * The types of single hooks that plugins define, by full name. A hook that is neither here nor in {@link Plugins} takes
 * and gives `unknown`.
 *
 * ```ts
 * declare module "mortise" {
 *   interface PluginHooks { "math.add": typeof add }
 * }
 * ```
 */
export interface PluginHooks {}

/** The types of plugins' settings in the host's `config` option, by plugin name. Filled in as {@link PluginHooks} is. */
export interface PluginConfigs {}

/** The name of a hook that a plugin defines. */
export type DefinedName = `${string}.${string}`;

/**
 * A declared type may be a plugin, a factory, or a module that exports either. It is read by its keys: to match it with
 * `infer` the compiler would compare its `hooks`, whose type depends on this one.
 */
type Exported<P> = "default" extends keyof P ? P["default"] : P;

type DefinesOf<P> = "~defines" extends keyof P
  ? NonNullable<P["~defines"]>
  : "defines" extends keyof P
    ? NonNullable<P["defines"]>
    : P extends (...args: never) => { defines: infer Defines } | Promise<{ defines: infer Defines }>
      ? Defines
      : {};

type OwnSettings<P> = "config" extends keyof P
  ? InputOf<NonNullable<P["config"]>>
  : P extends (...args: infer Args) => unknown
    ? Args extends []
      ? unknown
      : Args[0]
    : unknown;

/** What the application may give a plugin as its settings. A schema beside a factory decides over its parameter. */
export type SettingsFor<P> =
  Exported<P> extends (...args: never) => unknown
    ? OwnSettings<"config" extends keyof P ? P : Exported<P>>
    : OwnSettings<Exported<P>>;

/** Settings by plugin name. */
export type Configs = PluginConfigs & {
  [Name in Exclude<keyof Plugins, keyof PluginConfigs>]: SettingsFor<Plugins[Name]>;
};

/** What a plugin knows of hooks that plugins define: its own, and those of the declared plugins that it sees. */
export type View<Name, Defines, Seen> = { name: Name; defines: Defines; seen: Seen };

/** The application sees every declared plugin, and has no hooks of a plugin's kind. */
export type FullView = { seen: keyof Plugins };

/**
 * `T` itself. To find the bound of a generic type the compiler tries every name that it might hold, which would read
 * every declared plugin, the one at hand included. This has no bound.
 */
type Unbound<T> = [T] extends [infer Same] ? Same : never;

type Seen<V> = Unbound<V extends { seen: infer Names } ? Names & keyof Plugins : never>;
type DeclaredBy<Owner> = string extends Owner ? Definitions : DefinesOf<Exported<Plugins[Owner & keyof Plugins]>>;

/** A plugin's hooks, each as `[full name, definition]`. There are none if its type does not list them. */
type Entries<Owner, Defines, Key = keyof Defines> = string extends keyof Defines
  ? never
  : Key extends keyof Defines & string
    ? [`${Owner & string}.${Key}`, Defines[Key] extends HookDefinition ? Defines[Key] : HookDefinition]
    : never;

type DeclaredEntries<Owner> = Unbound<Owner extends unknown ? Entries<Owner, DeclaredBy<Owner>> : never>;
type OwnEntries<V> = V extends View<infer Name, infer Defines, unknown> ? Entries<Name, Defines> : never;

type NameIn<Entry> = Entry extends [infer Name extends string, unknown] ? Name : never;

type Find<Entry, Name> = Entry extends [infer Pattern, infer Definition]
  ? Name extends Pattern
    ? Definition
    : never
  : never;

/** Where the plugin's name is not known this is a pattern: anything, a dot, and one of its hooks. */
export type OwnName<V> = NameIn<OwnEntries<V>>;

/** The full names of hooks that plugins define, as far as their types are known. */
export type TypedName<V = FullView> = keyof PluginHooks | NameIn<DeclaredEntries<Seen<V>>>;

export type KnownName<C extends Contract> = (keyof C["hooks"] | TypedName) & string;

type Listing<Owner> = Owner extends unknown ? (string extends keyof DeclaredBy<Owner> ? never : Owner) : never;

/** The plugins whose hooks are all known, so that any other name is a mistake. */
export type ClosedOwner<V = FullView> = string &
  (
    | Listing<Seen<V>>
    | (V extends View<infer Name, infer Defines, unknown>
        ? string extends Name | keyof Defines
          ? never
          : Name
        : never)
  );

/** Those of the names that may be hooks of plugins whose types are not known. A plugin's name may hold dots. */
export type UntypedName<Name, V = FullView> = string extends Name
  ? DefinedName
  : Name extends `${ClosedOwner<V>}.${string}`
    ? Extract<Name, `${ClosedOwner<V>}.${DefinedName}`>
    : Extract<Name, DefinedName>;

export type DefinitionOf<C extends Contract, Name, V = FullView> = Name extends keyof PluginHooks
  ? Extract<PluginHooks[Name], HookDefinition>
  : Name extends TypedName<V>
    ? Extract<Find<DeclaredEntries<Seen<V>>, Name>, HookDefinition>
    : Name extends OwnName<V>
      ? Extract<Find<OwnEntries<V>, Name>, HookDefinition>
      : Name extends keyof C["hooks"]
        ? C["hooks"][Name]
        : HookDefinition;
