import type { HookKind } from "./definition.ts";
import type { MortiseError } from "./errors.ts";

export type PluginStatus = "active" | "lazy" | "failed" | "disabled" | "shadowed";

/** A plugin's entry in `host.plugins()`. */
export interface PluginInfo {
  name: string;
  version: string;
  /** The folder or file. A plugin given in code has none. */
  path: string | undefined;
  status: PluginStatus;
  /** The hooks that it implements. */
  hooks: string[];
  /** Version ranges by plugin name, from its manifest. */
  requires: Record<string, string>;
  optional: Record<string, string>;
  /** Hooks on which its handler is left out after failing too often. */
  quarantined: string[];
  warnings: string[];
  /** Milliseconds that its latest load or reload took. */
  loadMs?: number;
  /** JSON Schema of its settings, where the schema library offers it. */
  configSchema?: Record<string, unknown>;
  /** The services that it uses, as it lists them: an optional one ends in "?". */
  uses?: string[];
  /** The services that it provides. */
  provides?: string[];
  /** The plugin that the `instances` option runs under this name. */
  instanceOf?: string;
  /** The `required` option names it. */
  required?: true;
  error?: MortiseError;
}

export interface ValueDescription {
  /** The type as a signature shows it, such as `string` or `number[]`. */
  type: string;
  /** JSON Schema, where the schema library offers it. */
  schema?: Record<string, unknown>;
}

/** One test of a filter, as JSON. A `RegExp` is given by its source and flags. */
export type TestDescription =
  | string
  | number
  | boolean
  | { regex: string; flags?: string }
  | { glob: string }
  | { not: TestDescription }
  | TestDescription[];

export interface HandlerDescription {
  plugin: string;
  role: "handler" | "around";
  /** A plugin's module, the `handlers` option, or a tap. */
  source: "plugin" | "config" | "tap";
  stage: number;
  before: string[];
  after: string[];
  /** Tests by parameter name, or by a dotted path into a parameter. */
  filter?: Record<string, TestDescription>;
}

export interface HookDescription {
  name: string;
  kind: HookKind;
  signature: string;
  async: boolean;
  parallel: boolean;
  replay: boolean;
  onError: "throw" | "skip";
  /** The names of the classes in its `throws`, and in the contract's. */
  throws?: string[];
  timeout?: number;
  description?: string;
  deprecated?: string;
  /** The plugin that defines it. A hook of the contract has none. */
  owner?: string;
  params: (ValueDescription & { name: string; optional: boolean })[];
  returns?: ValueDescription;
  hasDefault: boolean;
  /** In running order. */
  handlers: HandlerDescription[];
  /** Lazy plugins that the first call loads, or the first that matches their filter. */
  lazy: string[];
  /** The filters in those plugins' manifests, by plugin name. */
  lazyFilters?: Record<string, Record<string, TestDescription>>;
}

export interface ServiceDescription {
  name: string;
  /** The type as a signature shows it. */
  type: string;
  /** JSON Schema, where the schema library offers it. */
  schema?: Record<string, unknown>;
  /** The plugin that provides it. */
  provider?: string;
  /** Whether the application gives one. */
  application: boolean;
  /** The plugins that use it. */
  users: string[];
}

export interface HostDescription {
  name: string;
  version: string;
  hooks: HookDescription[];
  /** Absent when the contract has none. */
  services?: ServiceDescription[];
}

export interface TraceStep {
  /** For a `default`, the plugin that defines the hook, or the contract's name. */
  plugin: string;
  role: "handler" | "around" | "default";
  /** `pending`: a parallel handler that was still running when the call ended. `filtered`: its filter did not match. */
  status: "returned" | "failed" | "pending" | "unreached" | "filtered";
  /** How many `around`s enclose the step. */
  depth: number;
  args: unknown[];
  result?: unknown;
  error?: MortiseError;
  ms: number;
}

export interface Trace {
  result: unknown;
  error: MortiseError | undefined;
  /** In the order they started, then those never reached. */
  steps: TraceStep[];
  ms: number;
}

export interface TraceOptions {
  /** Run only this plugin's handlers, and the hook's `default`. */
  only?: string;
}
