import type { Contract } from "./contract.ts";
import type { Plugin, PluginManifest } from "./plugin.ts";
import type { KnownName, DefinedName, PluginConfigs } from "./registry.ts";
import type { PluginInfo } from "./reports.ts";

/** Gets one string for each message. `console` and pino fit. */
export interface Logger {
  debug(message: string): void;
  info(message: string): void;
  warn(message: string): void;
  error(message: string): void;
}

export type HostEvent = "loaded" | "reloaded" | "unloaded" | "failed";

export interface HostOptions<C extends Contract = Contract> {
  /** The application's hooks. Without one, only those that plugins define exist. */
  contract?: C;
  /** The base of relative paths, and the package whose dependencies are searched. The default is the working directory. */
  root?: string;
  /** Folders that plugins are dropped into. The default is `["plugins"]`. */
  dirs?: readonly string[];
  /** `true`, the default: dependencies of `root` whose manifest has `engines.<contract name>`. Or their names, or `false`. */
  packages?: boolean | readonly string[];
  /** Plugins given in code, and paths of plugins. */
  plugins?: NoInfer<readonly (string | (Plugin<C> & PluginManifest))[]>;
  /** `"./file.ts#export"` by hook name: handlers that run ahead of all plugins. */
  handlers?: NoInfer<{ readonly [Name in KnownName<C> | DefinedName]?: string }>;
  /** Settings by plugin name. */
  config?: Readonly<Partial<PluginConfigs> & Record<string, unknown>>;
  /** Names of plugins to leave out. */
  disabled?: readonly string[];
  /** Follows changes on disk. `polling` may be an interval; it and `settle` are in milliseconds. */
  watch?: boolean | { polling?: boolean | number; settle?: number };
  /** Rejects when any plugin fails, with nothing left running. Otherwise the rest load and failures are logged. */
  strict?: boolean;
  /** `false` skips schema checks on typed calls. `invoke` always checks. */
  validate?: boolean;
  /** `false` loads lazy plugins at once. */
  lazy?: boolean;
  /** Milliseconds for each import, setup, drain and disposal. The default is 10,000. */
  timeout?: number;
  /** Plugins to run in worker threads. */
  isolate?: readonly string[] | Readonly<Record<string, { memoryMb?: number }>>;
  /** Catches a plugin's stray exceptions and rejections. */
  guardProcess?: boolean;
  logger?: Logger;
  limits?: {
    /** Size of a package.json. The default is 1 MiB. */
    manifestBytes?: number;
    /** The default is 10,000. */
    plugins?: number;
    /** Rounds of one call to a `loop` hook. The default is 100,000. */
    loopRounds?: number;
    /** Failures in a row before a handler on a `"skip"` hook is left out. The default is 5. */
    failures?: number;
    /** Crashes in a row before an isolated plugin is given up. The default is 5. */
    crashes?: number;
  };
  /** Listeners that also hear start-up. */
  on?: { readonly [Event in HostEvent]?: (plugin: PluginInfo) => unknown };
}

/** Gives the default export of a `mortise.config.ts` its types, and returns it as it is. */
export function defineConfig<C extends Contract = Contract>(options: HostOptions<C>): HostOptions<C> {
  return options;
}
