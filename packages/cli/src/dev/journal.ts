import { MortiseError, type HostEvent, type PluginInfo, type Problem } from "@mortise/core";
import { alongside, type Listeners } from "../listeners.ts";
import { bold, dim, duration, green, indent, red, yellow, type Line, type Span } from "../output/text.ts";
import type { Log, Session } from "../session.ts";

const EVENTS = ["loaded", "reloaded", "unloaded", "failed"] as const;

const clock = (): Span => dim(`${new Date().toTimeString().slice(0, 8)} `);

/** Shows what happens to the plugins while `dev` runs. */
export class Journal {
  readonly #session: Session;
  /** A plugin that is rolled back carries the problems of the one that failed, which has its own event. */
  readonly #shown = new WeakSet<Problem>();

  constructor(session: Session) {
    this.#session = session;
  }

  /** Listeners for the `on` option, which also call the project's own. */
  listeners(own: Listeners | undefined): Listeners {
    const ours = EVENTS.map((event) => [event, (plugin: PluginInfo) => this.#record(event, plugin)] as const);
    return alongside(own, { ...Object.fromEntries(ours), error: (error) => this.#hear(error) });
  }

  /** A plugin's errors are taken from the `error` event. */
  readonly log: Log = (level, message, { code }) => {
    if (code === undefined) this.#session.log(level, message);
  };

  /** Tells what became of an edit to the config. Under `--json` too this goes to stderr. */
  edit(applied: boolean, file: string, outcome: string, error?: unknown): void {
    const line = [clock(), applied ? green("✓ applied ") : red("✗ refused "), bold(file), outcome];
    this.#session.terminal.note([line, ...(error === undefined ? [] : [...indent(this.#session.explain(error)), []])]);
  }

  /** If the error is a plugin's failure, its `failed` event follows in the same turn, and says more. */
  #hear(error: MortiseError): void {
    if (error.plugin === undefined) return;
    queueMicrotask(() => {
      if (!error.problems.every((problem) => this.#shown.has(problem))) this.#session.log("error", error.message);
    });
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
    const lines: Line[] = [[clock(), mark, ` ${event} `, bold(name), dim(` ${version}`), time, kept]];
    if (failed && error) lines.push(...indent(this.#explainOnce(error)), []);
    this.#session.terminal.note(lines);
  }

  #explainOnce({ problems }: MortiseError): Line[] {
    const [first, ...more] = problems.filter((problem) => !this.#shown.has(problem));
    if (!first) return [];
    for (const problem of problems) this.#shown.add(problem);
    // A plugin that is tried again may fail with the very same problem, which is then news again.
    setImmediate(() => problems.forEach((problem) => this.#shown.delete(problem)));
    return this.#session.explain(new MortiseError(first, more));
  }
}
