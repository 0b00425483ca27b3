/** The plain data that one stage hands to the next. */
import type { HookDefinition, Logger, MortiseError, PluginContext } from "@mortise/sdk";
import type { Filter } from "./filter/filter.ts";

export type Callable = (this: unknown, ...args: unknown[]) => unknown;

/** What discovery knows of a plugin before any of its code runs. Never changed once made. */
export interface Candidate {
  readonly name: string;
  readonly version: string;
  readonly origin: "code" | "folder" | "file" | "package";
  /** The plugin that this is one of several instances of. Each has its own evaluation of the plugin's files. */
  readonly instanceOf?: string;
  /** Absolute, as found: links are not followed. Absent for a plugin given in code. */
  readonly path?: string;
  /** The real folder: the plugin's own, a single file's parent, or the host's root for one given in code. */
  readonly dir: string;
  /** The real path of the module to import. */
  readonly entry?: string;
  /** The entry (or else the path) as messages show it: relative to the root where it lies inside. */
  readonly label?: string;
  readonly engines: Readonly<Record<string, string>>;
  readonly requires: Readonly<Record<string, string>>;
  readonly optional: Readonly<Record<string, string>>;
  /** Full hook names. Absent for a plugin that loads at once. */
  readonly lazy?: readonly string[];
  /** The filters in `lazy`, by full hook name. */
  readonly filters?: ReadonlyMap<string, Filter> | undefined;
  /** The plugin itself, when given in code. */
  readonly object?: unknown;
  /** Equal for two readings of a plugin if, and only if, its place, manifest, entry path and error are the same. */
  readonly fingerprint: string;
  readonly warnings: readonly string[];
  /** Why it cannot be loaded. */
  readonly error?: MortiseError;
}

/** What decides a handler's place among the others on its hook. */
export interface Placement {
  readonly plugin: string;
  readonly stage: number;
  readonly before: readonly string[];
  readonly after: readonly string[];
}

export interface CheckedHandler extends Placement {
  /** The full name, such as `render` or `math.add`. */
  readonly hook: string;
  readonly role: "handler" | "around";
  /** Called with the plugin's context as `this`. */
  readonly fn: Callable;
  readonly filter?: Filter | undefined;
}

/** The services that a plugin uses and provides. */
export interface Needs {
  /** By name: whether it can do without. */
  readonly uses: ReadonlyMap<string, boolean>;
  readonly provides: readonly string[];
}

/** A plugin that has passed every load-time check and is ready to be set up. */
export interface CheckedPlugin {
  readonly handlers: readonly CheckedHandler[];
  /** By full name. */
  readonly defines: ReadonlyMap<string, HookDefinition>;
  /** As parsed by the plugin's schema. */
  readonly config: unknown;
  readonly exclusive: boolean;
  /** Absent for a plugin that has nothing to do with services. */
  readonly services?: { readonly uses: Needs["uses"]; readonly provides: ReadonlyMap<string, Callable> };
  readonly configSchema?: () => Record<string, unknown> | undefined;
  readonly warnings: readonly string[];
  /** May run again after a disposal, when an exclusive plugin's new version fails. */
  readonly setup?: (context: PluginContext) => unknown;
  /** Frees what loading took, such as a worker. Called once, last of all, whether or not `setup` ran. */
  readonly release?: () => Promise<void>;
}

/** The application's logger, made safe. */
export interface Log extends Logger {
  /** The logger for lines about a plugin. */
  about(fields: Record<string, string | undefined>): Log;
}

export interface Limits {
  /** Size of a package.json. */
  readonly manifestBytes: number;
  readonly plugins: number;
  readonly loopRounds: number;
  /** Failures in a row before a handler on a "skip" hook is left out. */
  readonly failures: number;
  /** Crashes in a row before an isolated plugin is given up. */
  readonly crashes: number;
}
