import type { ByService, Contract, Services } from "./contract.ts";
import type { HostEvents, Snapshot } from "./host.ts";
import type { Plugin, PluginManifest } from "./plugin.ts";
import type { KnownName, DefinedName, Configs } from "./registry.ts";

/** Gets one string for each message. `console` and pino fit. */
export interface Logger {
  debug(message: string): void;
  info(message: string): void;
  warn(message: string): void;
  error(message: string): void;
}

/** Apart from `Logger`, whose keys are the levels. */
export type ParentLogger = Logger & {
  /** Lines about a plugin go through `child({ plugin })`, with `code` and `hook` where they apply. */
  child?(fields: Record<string, string>): Logger;
};

type Limits = {
  /** Size of a package.json. The default is 1 MiB. */
  manifestBytes?: number | undefined;
  /** The default is 10,000. */
  plugins?: number | undefined;
  /** Rounds of one call to a `loop` hook. The default is 100,000. */
  loopRounds?: number | undefined;
  /** Failures in a row before a handler on a `"skip"` hook is left out. The default is 5. */
  failures?: number | undefined;
  /** Crashes in a row before an isolated plugin is given up. The default is 5. */
  crashes?: number | undefined;
};

/** Parameters of methods are compared both ways, so the options of one contract pass as those of any. */
type Verify<C extends Contract> = { check(next: Snapshot<C>): unknown }["check"];

/** An option that is `undefined` has its default. */
export interface HostOptions<C extends Contract = Contract> {
  /** The application's hooks. Without one, only those that plugins define exist. */
  contract?: C | undefined;
  /** The base of relative paths, and the package whose dependencies are searched. The default is the working directory. */
  root?: string | undefined;
  /** Folders that plugins are dropped into. The default is `["plugins"]`. */
  dirs?: readonly string[] | undefined;
  /** `true`, the default: dependencies of `root` whose manifest has `engines.<contract name>`. Or their names, or `false`. */
  packages?: boolean | readonly string[] | undefined;
  /** Plugins given in code, and paths of plugins. */
  plugins?: NoInfer<readonly (string | (Plugin<C> & PluginManifest))[]> | undefined;
  /** `"./file.ts#export"` by hook name: handlers that run ahead of all plugins. */
  handlers?: NoInfer<{ readonly [Name in KnownName<C> | DefinedName]?: string }> | undefined;
  /** Settings by plugin name. */
  config?: Readonly<Partial<Configs> & Record<string, unknown>> | undefined;
  /** Names of plugins to leave out. */
  disabled?: readonly string[] | undefined;
  /** Plugins that must be in service. The host does not start without them, and nothing takes them out. */
  required?: readonly string[] | undefined;
  /** The plugin to run under each name, with its own module variables, settings and state: `{ eu: "bucket" }`. */
  instances?: Readonly<Record<string, string>> | undefined;
  /** These plugins run in this order on every hook, whatever their `stage`. */
  order?: readonly string[] | undefined;
  /** The application's value for any of the contract's services. A plugin that provides one takes its place. */
  services?:
    NoInfer<ByService<C, { readonly [Name in keyof Services<C>]?: Services<C>[Name] | undefined }>> | undefined;
  /** What plugins get when they import a name, or a file given by its path from `root`. */
  modules?: Readonly<Record<string, object>> | undefined;
  /** How many independent `setup`s may run at once. The default is 1. */
  concurrency?: number | undefined;
  /** Checks a change before it is switched in: `true` runs the hooks' `examples`, a function gets the host as it would be. */
  verify?: boolean | NoInfer<Verify<C>> | undefined;
  /** Follows changes on disk. `polling` may be an interval; it and `settle` are in milliseconds. */
  watch?: boolean | { polling?: boolean | number | undefined; settle?: number | undefined } | undefined;
  /** Rejects when any plugin fails, with nothing left running. Otherwise the rest load and failures are logged. */
  strict?: boolean | undefined;
  /** `false` skips schema checks on typed calls. `invoke` always checks. */
  validate?: boolean | undefined;
  /** `false` loads lazy plugins at once. */
  lazy?: boolean | undefined;
  /** Milliseconds for each import, setup, drain and disposal. The default is 10,000. */
  timeout?: number | undefined;
  /** Plugins to run in worker threads. */
  isolate?: readonly string[] | Readonly<Record<string, { memoryMb?: number | undefined }>> | undefined;
  /** Catches a plugin's stray exceptions and rejections. */
  guardProcess?: boolean | undefined;
  logger?: Logger | ParentLogger | undefined;
  limits?: Limits | undefined;
  /** Listeners that also hear start-up. */
  on?: { readonly [Event in keyof HostEvents]?: (subject: HostEvents[Event]) => unknown } | undefined;
}

/** Gives the default export of a `mortise.config.ts` its types, and returns it as it is. */
export function defineConfig<C extends Contract = Contract>(options: HostOptions<C>): HostOptions<C> {
  return options;
}
