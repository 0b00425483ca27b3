/* eslint-disable @typescript-eslint/no-empty-object-type -- users fill these interfaces in by declaration merging */
import type { Contract } from "./contract.ts";
import type { HookDefinition } from "./hook.ts";

/**
 * The types of hooks that plugins define, by full name. One that is not listed takes and gives `unknown`.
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

export type KnownName<C extends Contract> = (keyof C["hooks"] | keyof PluginHooks) & string;

export type DefinitionOf<C extends Contract, Name> = Name extends keyof PluginHooks
  ? Extract<PluginHooks[Name], HookDefinition>
  : Name extends keyof C["hooks"]
    ? C["hooks"][Name]
    : HookDefinition;
