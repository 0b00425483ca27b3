import type { Contract, Services } from "./contract.ts";
import type { HookDefinition } from "./definition.ts";
import type { MortiseError } from "./errors.ts";
import type { Callers, Hooks, Undo } from "./handle.ts";
import type { ArgumentsOf, IsUntyped, ResultOf } from "./handler.ts";
import type { NamedArguments } from "./param.ts";
import type { Configs, DefinitionOf, KnownName, UntypedName } from "./registry.ts";
import type { HostDescription, PluginInfo, Trace, TraceOptions } from "./reports.ts";

/** A name that is known only at run time passes. A literal must be a hook's. */
type Callable<C extends Contract, Name> = string extends Name
  ? Name
  : Name extends KnownName<C> | UntypedName<Name>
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

/** A step in a plugin's life. */
export type HostEvent = "loaded" | "reloaded" | "unloaded" | "failed";

/** What a listener gets, by event. */
export interface HostEvents extends Record<HostEvent, PluginInfo> {
  /** One of the plugin's handlers is left out after failing too often. */
  quarantined: PluginInfo;
  /** An error that no caller gets: from a skipped handler, a disposer, or a plugin's stray work. */
  error: MortiseError;
}

type SettingsOf<Name> = Name extends keyof Configs ? Configs[Name] : unknown;

/** The plugins that were in service at one moment. None of them is disposed of until it is released. */
export interface Snapshot<C extends Contract = Contract> extends Disposable {
  readonly hooks: Callers<C>;
  readonly services: Services<C>;
  readonly invoke: Invoke<C>;
  readonly trace: TraceCall<C>;
  /** The names of the plugins in it. */
  readonly plugins: readonly string[];
  /** Runs a function, such as a service's method, with its `this.hooks` calls going through the snapshot. */
  run<Result>(fn: () => Result): Result;
  /** Lets its plugins go. Later calls through it fail with `SNAPSHOT_RELEASED`. */
  release(): void;
}

/** A running set of plugins. */
export interface Host<C extends Contract = Contract> extends AsyncDisposable {
  readonly contract: C;
  /** Each stays the same object for the host's life. */
  readonly hooks: Hooks<C>;
  /** Calls any hook by name, with arguments as an array or by parameter name. They are always checked. */
  readonly invoke: Invoke<C>;
  /** Makes a call as `invoke` does, and reports each handler's part in it. */
  readonly trace: TraceCall<C>;
  /** The services that are provided now. */
  readonly services: Services<C>;
  /** Holds the plugins now in service. `without` leaves out the handlers of those named, and of all that require them. */
  snapshot(options?: { readonly without?: readonly string[] | undefined }): Snapshot<C>;
  definition(name: string): HookDefinition | undefined;
  /** As `definition`, but loads the lazy plugin that defines the hook, and rejects with `UNKNOWN_HOOK` if none does. */
  resolve(hook: string): Promise<HookDefinition>;
  /** Every hook with its signature and handlers, as JSON. */
  describe(): HostDescription;
  plugins(): PluginInfo[];
  /** Loads the plugin at a path, or else the installed package of that name. */
  load(path: string): Promise<PluginInfo>;
  /** Replaces a plugin, and those that depend on it, with what is on disk. On failure the old version stays. */
  reload(name: string): Promise<PluginInfo>;
  unload(name: string): Promise<void>;
  /** Reloads a plugin with new settings. If they or its setup fail, the old ones stay. */
  configure<Name extends string>(name: Name, settings: NoInfer<SettingsOf<Name>>): Promise<PluginInfo>;
  /** The settings that a plugin was given, before its schema parsed them. */
  settings(name: string): unknown;
  /** Brings back a disabled plugin, and those that went with it. */
  enable(name: string): Promise<PluginInfo>;
  /** Takes a plugin, and those that depend on it, out of service until it is enabled. */
  disable(name: string): Promise<PluginInfo>;
  /** Replaces the `order` option. */
  reorder(names: readonly string[]): Promise<void>;
  /** Finds plugins that fail `test` together, of which none can be spared. A throw or `false` is a failure. */
  bisect(test: (snapshot: Snapshot<C>) => unknown): Promise<{ plugins: string[]; runs: number }>;
  on<Event extends keyof HostEvents>(event: Event, listener: (subject: HostEvents[Event]) => unknown): Undo;
  /** The same for a step in a plugin's life. It comes last, so `Parameters<Host["on"]>` has a plugin's listener. */
  on<Event extends keyof HostEvents>(event: Event & HostEvent, listener: (plugin: PluginInfo) => unknown): Undo;
  /** Lets running calls finish, then disposes of every plugin, dependents first. */
  close(): Promise<void>;
}
