// A type that users' values can have, but that is not exported here, must be an alias rather than an interface: their
// declaration files can spell out an alias, and can only name an interface.
export { defineContract, type Contract, type Services } from "./contract.ts";
export { definePlugin } from "./define-plugin.ts";
export type { Hook, HookDefinition, HookKind } from "./definition.ts";
export { MortiseError, type ErrorCode, type Problem } from "./errors.ts";
export type { Filter, FilterTest } from "./filter.ts";
export type { HookHandle, Hooks, Interceptor, TapOptions, UntypedCaller, UntypedHandle } from "./handle.ts";
export type { ArgumentsOf, Around, Handler, ResultOf } from "./handler.ts";
export { hook } from "./hook.ts";
export type { Host, HostEvent, HostEvents, Snapshot } from "./host.ts";
export { defineConfig, type HostOptions, type Logger } from "./options.ts";
export { param, type Param } from "./param.ts";
export type { Handlers, Plugin, PluginContext, PluginManifest } from "./plugin.ts";
export type { PluginConfigs, PluginHooks, Plugins } from "./registry.ts";
export type * from "./reports.ts";
export { typed, type Schema, type Typed } from "./schema.ts";
