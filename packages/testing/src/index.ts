import { fileURLToPath } from "node:url";
import { createHost, MortiseError } from "@mortise/core";
import type { Contract, Host, HostOptions, Logger } from "@mortise/core";
import { nameAt } from "@mortise/core/internal";
import { isRecord, type SettingsFor } from "@mortise/sdk/internal";

/** One message that a plugin, or the host, has logged. */
export interface LogEntry {
  level: "debug" | "info" | "warn" | "error";
  message: string;
}

/** A plugin object, a factory, or the path or file URL of a plugin's folder or file. */
export type PluginSource = object | string;

type PassedOn = "root" | "dirs" | "packages" | "timeout" | "limits" | "services" | "modules" | "instances";

/** Other plugins as a list, or plugin objects and factories by name. */
type Others = readonly PluginSource[] | Readonly<Record<string, object>>;

/** Settings whose fields the compiler does not know are left to the plugin's schema. */
type Unchecked<Given> = unknown extends Given ? Given : string extends keyof Given ? Given : never;

export interface TestOptions<
  C extends Contract = Contract,
  Settings = unknown,
  Plugins extends Others = readonly PluginSource[],
> extends Pick<HostOptions<C>, PassedOn> {
  /** The settings of the plugin under test. */
  config?: Settings;
  /** Other plugins, such as those it requires. An object needs a `name`, or a key to name it. */
  plugins?: Plugins;
  /** The settings of the other plugins, by name. */
  configOf?: Readonly<Record<string, unknown>>;
  /** The name for a plugin object that has none. The default is "plugin". */
  name?: string;
}

export type TestHost<C extends Contract = Contract> = Host<C> & {
  /** Everything logged so far, oldest first. */
  readonly logs: LogEntry[];
};

/**
 * Starts a real, strict host around one plugin. It discovers no other plugin unless told to, and rejects with the
 * report that an application would get. Close it with `close()` or `await using`.
 */
export async function testPlugin<C extends Contract = Contract, P extends PluginSource = PluginSource, Given = never>(
  contract: C | undefined,
  plugin: P,
  options: TestOptions<NoInfer<C>, NoInfer<SettingsFor<P>> | Unchecked<Given>, Others> = {},
): Promise<TestHost<C>> {
  const { config, configOf, plugins = [], name = "plugin", ...rest } = options;
  const subject = withName(toPlugin(plugin), name);
  const settings = new Map(Object.entries(configOf ?? {}));
  if (config !== undefined) {
    settings.set(typeof subject === "string" ? nameAt(subject, rest.root) : subject.name, config);
  }

  const logs: LogEntry[] = [];
  const host = await createHost({
    dirs: [],
    packages: false,
    ...rest,
    contract,
    plugins: [subject, ...listOf(plugins)],
    config: Object.fromEntries(settings),
    strict: true,
    lazy: false,
    logger: loggerInto(logs),
  } as HostOptions<C>);
  return Object.assign(host, { logs });
}

function listOf(plugins: Others): (object | string)[] {
  if (Array.isArray(plugins)) return plugins.map(toPlugin);
  if (!isRecord(plugins) || plugins instanceof URL || Symbol.iterator in plugins) {
    const message = "testPlugin's `plugins` is neither an array nor plugins by name";
    throw new MortiseError({ code: "OPTIONS_INVALID", message, hint: "write [other], or { other }" });
  }
  return Object.entries(plugins).map(([name, source]) => {
    const plugin = toPlugin(source);
    if (typeof plugin !== "string") return withName(plugin, name);
    throw new MortiseError({
      code: "OPTIONS_INVALID",
      message: `testPlugin cannot name a plugin on disk "${name}": its manifest, folder or file names it`,
      hint: "give `plugins` as an array",
    });
  });
}

function toPlugin(source: unknown): object | string {
  // A factory is known only as a module's default export.
  if (typeof source === "function") return { default: source };
  if (source instanceof URL || (typeof source === "string" && source.startsWith("file:"))) {
    if (new URL(source).protocol === "file:") return fileURLToPath(source);
  } else if ((typeof source === "string" && source !== "") || (typeof source === "object" && source !== null)) {
    return source;
  }
  throw new MortiseError({
    code: "OPTIONS_INVALID",
    message: "testPlugin needs a plugin object, a path or a file URL",
    found: source instanceof URL ? source.href : source === "" ? "an empty string" : typeof source,
    hint: 'from a test in the plugin\'s folder, pass new URL(".", import.meta.url)',
  });
}

function withName(plugin: object | string, name: string): { name: string } | string {
  if (typeof plugin === "string") return plugin;
  if ("name" in plugin && typeof plugin.name === "string") return plugin as { name: string };
  const fields: PropertyDescriptorMap = { name: { value: name, enumerable: true } };
  // What `setup` keeps on `this`, in private fields too, belongs to the object itself.
  if ("setup" in plugin && typeof plugin.setup === "function") {
    fields.setup = { value: plugin.setup.bind(plugin), enumerable: true };
  }
  // A copy would lose a class's methods, and what marks a module as one. Its getters, too, must run on the object itself.
  return new Proxy(Object.create(plugin, fields) as { name: string }, {
    get: (named, key): unknown => Reflect.get(Object.hasOwn(named, key) ? named : plugin, key),
  });
}

function loggerInto(logs: LogEntry[]): Logger {
  const at = (level: LogEntry["level"]) => (message: string) => void logs.push({ level, message });
  return { debug: at("debug"), info: at("info"), warn: at("warn"), error: at("error") };
}
