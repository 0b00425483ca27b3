import type { Contract } from "./contract.ts";
import type { Hooks, Undo } from "./handle.ts";
import type { ArgumentsOf, IsUntyped, ResultOf } from "./handler.ts";
import type { HookDefinition } from "./hook.ts";
import type { HostEvent } from "./options.ts";
import type { NamedArguments } from "./param.ts";
import type { DefinedName, DefinitionOf, KnownName } from "./registry.ts";
import type { HostDescription, PluginInfo, Trace, TraceOptions } from "./reports.ts";

/** A name that is known only at run time passes. A literal must be a hook's. */
type Callable<C extends Contract, Name> = string extends Name
  ? Name
  : Name extends KnownName<C> | DefinedName
    ? Name
    : KnownName<C>;

type ByName<H extends HookDefinition> = Readonly<ArgumentsOf<H>> | NamedArguments<H["params"]>;

type Given<H extends HookDefinition> =
  IsUntyped<H> extends true ? [args?: unknown] : [] extends ArgumentsOf<H> ? [args?: ByName<H>] : [args: ByName<H>];

// Going through `infer`, here and in `Hooks`, lets the host of one contract pass as a plain `Host`.
type Invoke<C extends Contract> = C extends infer Same extends Contract
  ? <Name extends string>(
      name: Callable<Same, Name>,
      ...args: NoInfer<Given<DefinitionOf<Same, Name>>>
    ) => Promise<ResultOf<DefinitionOf<Same, Name>>>
  : never;

type TraceCall<C extends Contract> = C extends infer Same extends Contract
  ? <Name extends string>(
      name: Callable<Same, Name>,
      ...args: NoInfer<[...Given<DefinitionOf<Same, Name>>, options?: TraceOptions]>
    ) => Promise<Trace>
  : never;

/** A running set of plugins. */
export interface Host<C extends Contract = Contract> extends AsyncDisposable {
  readonly contract: C;
  /** Each stays the same object for the host's life. */
  readonly hooks: Hooks<C>;
  /** Calls any hook by name, with arguments as an array or by parameter name. They are always checked. */
  readonly invoke: Invoke<C>;
  /** Makes a call as `invoke` does, and reports each handler's part in it. */
  readonly trace: TraceCall<C>;
  definition(name: string): HookDefinition | undefined;
  /** Every hook with its signature and handlers, as JSON. */
  describe(): HostDescription;
  plugins(): PluginInfo[];
  /** Loads the plugin at a path. */
  load(path: string): Promise<PluginInfo>;
  /** Replaces a plugin, and those that depend on it, with what is on disk. On failure the old version stays. */
  reload(name: string): Promise<PluginInfo>;
  unload(name: string): Promise<void>;
  on(event: HostEvent, listener: (plugin: PluginInfo) => unknown): Undo;
  /** Lets running calls finish, then disposes of every plugin, dependents first. */
  close(): Promise<void>;
}
