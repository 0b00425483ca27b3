import { MortiseError, type HostEvent, type PluginInfo, type Problem } from "@mortise/core";
import { bold, dim, duration, green, indent, red, yellow, type Line } from "../output/text.ts";
import type { Level, Session } from "../session.ts";

const EVENTS = ["loaded", "reloaded", "unloaded", "failed"] as const;

type Listeners = Partial<Record<HostEvent, (plugin: PluginInfo) => unknown>>;

/** Shows what happens to the plugins while `dev` runs. */
export class Journal {
  readonly #session: Session;
  /** Errors that the host has logged, held for a moment in case an event gives the same error with more detail. */
  readonly #held = new Set<string>();
  readonly #shown = new Set<string>();
  /** A plugin that is rolled back carries the problems of the one that failed, which has its own event. */
  readonly #problems = new Set<Problem>();

  constructor(session: Session) {
    this.#session = session;
  }

  /** Listeners for the `on` option, which also call the project's own. */
  listeners(own: Listeners = {}): Listeners {
    const listener = (event: HostEvent) => (plugin: PluginInfo) => {
      this.#record(event, plugin);
      return own[event]?.(plugin);
    };
    return { ...own, ...Object.fromEntries(EVENTS.map((event) => [event, listener(event)])) };
  }

  log(level: Level, message: string): void {
    if (level !== "error" || message.startsWith("[")) return this.#session.log(level, message);
    this.#held.add(message);
    setImmediate(() => this.#release());
  }

  #release(): void {
    for (const message of this.#held) {
      if (![...this.#shown].some((shown) => message.includes(shown))) this.#session.log("error", message);
    }
    this.#held.clear();
    this.#shown.clear();
    this.#problems.clear();
  }

  #record(event: HostEvent, plugin: PluginInfo): void {
    if (this.#session.closing) return;
    if (this.#session.jsonLines) return this.#session.printJson({ event, time: new Date(), plugin });
    const { name, version, status, error, loadMs } = plugin;
    const failed = event === "failed";
    const mark = failed ? red("✗") : event === "unloaded" ? yellow("-") : green("✓");
    const time = loadMs === undefined || failed || event === "unloaded" ? "" : ` in ${duration(loadMs)}`;
    const survivor = error?.code === "PLUGIN_CRASHED" ? "it" : "its last good version";
    const kept = failed && status === "active" ? `; ${survivor} is still running` : "";
    const clock = dim(`${new Date().toTimeString().slice(0, 8)} `);
    const lines: Line[] = [[clock, mark, ` ${event} `, bold(name), dim(` ${version}`), time, kept]];
    if (failed && error) lines.push(...indent(this.#explainOnce(error)), []);
    this.#session.terminal.note(lines);
  }

  #explainOnce({ problems }: MortiseError): Line[] {
    const [first, ...more] = problems.filter((problem) => !this.#problems.has(problem));
    if (!first) return [];
    const error = new MortiseError(first, more);
    for (const problem of problems) this.#problems.add(problem);
    this.#shown.add(error.message);
    setImmediate(() => this.#release());
    return this.#session.explain(error);
  }
}
