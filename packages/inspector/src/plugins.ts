/** Follows a host's plugins, and tells the page about them without their secrets. */
import { isDeepStrictEqual } from "node:util";
import type { Host, PluginInfo } from "@mortise/core";
import { fieldOf } from "./form.ts";
import { frameOf } from "./frame.ts";
import type { Fault, Happening, PluginDetail, PluginRow } from "./protocol.ts";
import { faultsOf } from "./record/faults.ts";
import { Place } from "./secrets/marks.ts";
import { Scrubber } from "./secrets/scrubber.ts";
import { learnSchema, learnValue, mask, unmask } from "./secrets/settings.ts";

const EVENTS = ["loaded", "reloaded", "unloaded", "failed", "quarantined"] as const;
const MOST_HAPPENINGS = 30;
const MOST_UNHEARD = 50;

export class Plugins {
  revision = 0;
  /** How many errors no caller got. */
  errors = 0;
  /** Latest first. */
  readonly happenings: Happening[] = [];
  readonly #unheard: { time: number; faults: Fault[] }[] = [];
  readonly #scrubber = new Scrubber();
  /** The schema of each plugin's latest version that had code. It still tells the secrets while the plugin is out. */
  readonly #schemas = new Map<string, unknown>();
  /** When each error was first seen. Its file may have been edited since. */
  readonly #since = new WeakMap<object, number>();
  readonly #host: Host;
  readonly #undo: (() => void)[];
  #learnt = -1;
  #byName = new Map<string, PluginInfo>();

  constructor(host: Host) {
    this.#host = host;
    this.#undo = EVENTS.map((event) =>
      host.on(event, (plugin) => {
        this.#learn(plugin);
        this.happenings.unshift({ id: ++this.revision, time: Date.now(), event, plugin: plugin.name });
        this.happenings.splice(MOST_HAPPENINGS);
      }),
    );
    const hear = (error: unknown): void => {
      this.#unheard.unshift({ time: Date.now(), faults: faultsOf(error) });
      this.#unheard.splice(MOST_UNHEARD);
      this.errors++;
    };
    this.#undo.push(host.on("error", hear));
    this.scrubber();
  }

  /** One that knows every secret that the plugins have now, or have had. */
  scrubber(): Scrubber {
    if (this.#learnt !== this.revision) {
      this.#learnt = this.revision;
      const plugins = this.#host.plugins().filter(({ status }) => status !== "shadowed");
      this.#byName = new Map(plugins.map((plugin) => [plugin.name, plugin]));
      for (const plugin of plugins) this.#learn(plugin);
    }
    return this.#scrubber;
  }

  rows(): PluginRow[] {
    const scrubber = this.scrubber();
    return this.#host.plugins().map((plugin) => {
      const { name, version, path, status, hooks, requires, optional, quarantined, loadMs, instanceOf } = plugin;
      return {
        ...{ name, version, path, status, hooks, requires, optional, quarantined, loadMs, instanceOf },
        uses: plugin.uses ?? [],
        provides: plugin.provides ?? [],
        required: plugin.required === true,
        warnings: plugin.warnings.map((warning) => scrubber.text(warning)),
        error: plugin.error?.code,
      };
    });
  }

  detail(name: string): PluginDetail | undefined {
    const scrubber = this.scrubber();
    const plugin = this.#byName.get(name);
    if (!plugin) return undefined;
    const place = this.#placeOf(name);
    const own = plugin.error ? faultsOf(plugin.error) : [];
    const unheard = this.#unheard
      .filter(({ faults }) => faults[0]?.plugin === name && !isDeepStrictEqual(faults, own))
      .slice(0, 5);
    return {
      faults: this.explain(own, plugin.error && this.#since.get(plugin.error)),
      unheard: unheard.map(({ time, faults }) => ({ time, faults: this.explain(faults, time) })),
      form: fieldOf("settings", place, false, scrubber),
      settings: mask(this.#settingsOf(name), place, scrubber),
      withheld: !this.#schemas.has(name),
    };
  }

  /** Faults as the page gets them: with their source as it was at `time`, and without secrets. */
  explain(faults: readonly Fault[], time?: number): Fault[] {
    const scrubber = this.scrubber();
    return faults.map((fault) => {
      const plugin = fault.plugin === undefined ? undefined : this.#byName.get(fault.plugin);
      const clean = scrubber.fault({ ...fault, frame: frameOf(fault, plugin?.path, time) });
      if (!plugin || this.#schemas.has(plugin.name)) return clean;
      const wary = new Scrubber();
      learnValue(this.#settingsOf(plugin.name), this.#placeOf(plugin.name), wary);
      return wary.fault(clean);
    });
  }

  /** Applies what the form sent. Its secrets are learnt first, as a refusal may quote them. */
  async configure(name: string, sent: unknown): Promise<void> {
    const settings = unmask(sent, this.#host.settings(name));
    learnValue(settings, new Place(this.#schemas.get(name)), this.#scrubber);
    await this.#host.configure(name, settings);
  }

  close(): void {
    for (const undo of this.#undo) undo();
  }

  /** Until a plugin's schema is seen, any of its settings may be marked secret there. */
  #placeOf(name: string): Place {
    return this.#schemas.has(name) ? new Place(this.#schemas.get(name)) : new Place(undefined, [], true);
  }

  #settingsOf(name: string): unknown {
    try {
      return this.#host.settings(name);
    } catch {
      // It has just been unloaded.
      return undefined;
    }
  }

  #learn({ name, status, configSchema, error }: PluginInfo): void {
    if (error && !this.#since.has(error)) this.#since.set(error, Date.now());
    if (configSchema || status === "active") this.#schemas.set(name, configSchema);
    const place = new Place(this.#schemas.get(name));
    learnSchema(place, this.#scrubber);
    learnValue(this.#settingsOf(name), place, this.#scrubber);
  }
}
