/** The compiler looks for no unknown keys in what a function returns, so these types do, for a factory's plugin. */
import type { Contract, Services } from "./contract.ts";
import type { Plugin, PluginManifest } from "./plugin.ts";

/** Refuses the keys of an object literal that are not `Known`. A class instance may have any. */
type Only<T, Known, Why extends string> =
  T extends Record<string, unknown>
    ? string extends keyof T
      ? unknown
      : { [Stray in Exclude<keyof T, Known>]?: Record<Why, Stray> }
    : unknown;

type Member<T, Key> = Key extends keyof T ? NonNullable<T[Key]> : unknown;

type ExactEntry<Entry, Wanted> = Only<Entry, keyof Wanted, "a handler has no such option"> &
  (Entry extends { filter: infer Tests }
    ? { filter: Only<Tests, keyof Member<Wanted, "filter">, "no parameter has this path"> }
    : unknown);

type ExactHooks<Given, Table> = Only<Given, keyof Table, "there is no such hook"> & {
  [Name in keyof Given & keyof Table]?: ExactEntry<Given[Name], Extract<Table[Name], { handler: unknown }>>;
};

export type Exact<C extends Contract, P, Table> = Only<
  P,
  keyof Plugin | keyof PluginManifest | "state",
  "a plugin has no such key"
> &
  (P extends { hooks: infer Given } ? { hooks: ExactHooks<Given, Table> } : unknown) &
  (P extends { provides: infer Given }
    ? { provides: Only<Given, keyof Services<C>, "there is no such service"> }
    : unknown);
