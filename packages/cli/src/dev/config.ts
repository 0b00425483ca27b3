import { statSync } from "node:fs";
import { MortiseError, type Host } from "@mortise/core";
import { followConfig, within, type ConfigFile } from "@mortise/core/internal";
import { CommandError, FAILED } from "../failure.ts";
import { shortPath } from "../output/frame.ts";
import { DEFAULT_TIMEOUT, type Project } from "../project.ts";
import type { Session } from "../session.ts";
import { Baseline, record, stepsBetween, type Choices, type Edit, type Step } from "./edit.ts";
import type { Journal } from "./journal.ts";

/** A change is taken once two looks agree, so that a file is not read while it is being written. */
const LOOK_MS = 100;

function stampOf(file: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(file);
    return [ino, size, mtimeMs, ctimeMs].join();
  } catch {
    return "none";
  }
}

function take(host: Host, step: Step): Promise<unknown> {
  if (step.verb === "reorder") return host.reorder(step.order);
  return step.verb === "configure" ? host.configure(step.name, step.settings?.value) : host[step.verb](step.name);
}

/** A step that fails for the lack of another plugin is tried again after the rest, which may bring that plugin. */
async function takeAll(host: Host, steps: readonly Step[], taken: (step: Step) => void): Promise<void> {
  const postponed: Step[] = [];
  for (const step of steps) {
    try {
      await take(host, step);
      taken(step);
    } catch (error) {
      const lacks = error instanceof MortiseError && error.code.startsWith("DEPENDENCY_");
      if (!lacks || postponed.push(step) === steps.length) throw error;
    }
  }
  if (postponed.length > 0) await takeAll(host, postponed, taken);
}

const optionOf = (step: Step): string =>
  step.verb === "reorder" ? "order" : step.verb === "configure" ? `config.${step.name}` : "disabled";

const quoted = (options: Iterable<string>): string =>
  new Intl.ListFormat("en-GB").format(Array.from(new Set(options), (option) => `\`${option}\``));

/** Keeps a running host in line with the config file, and with the application's files that it imports. */
export class ConfigFollower {
  #applied!: Choices;
  #wanted!: Choices;
  /** The files of the last edit. */
  #label = "";
  /** The last edit could not be read. */
  #isBroken = false;
  /** A plugin has changed, which an edit that was refused, or that names a missing plugin, may be waiting for. */
  #retry = false;

  private constructor(
    private readonly session: Session,
    private readonly journal: Journal,
    private readonly file: ConfigFile,
    private readonly baseline: Baseline,
    private readonly timeout: number,
  ) {}

  /** Call it before the host starts, while the options are still as the file gave them. */
  static async of(session: Session, journal: Journal, project: Project): Promise<ConfigFollower | undefined> {
    const { configFile, options } = project;
    if (configFile === undefined) return undefined;
    const baseline = new Baseline(options);
    return new ConfigFollower(
      session,
      journal,
      await followConfig(configFile),
      baseline,
      options.timeout ?? DEFAULT_TIMEOUT,
    );
  }

  start(host: Host): void {
    this.#applied = this.baseline.choices();
    this.#wanted = this.#applied;
    for (const event of ["loaded", "reloaded", "unloaded", "failed"] as const)
      host.on(event, () => (this.#retry = true));
    let [taken, last] = ["", ""];
    const look = async (): Promise<void> => {
      const stamp = this.file.files().map(stampOf).join(" ");
      if (stamp === last && stamp !== taken) await this.#follow(host, this.file.look());
      else if (this.#retry) await this.#apply(host);
      if (stamp === last) taken = stamp;
      last = stamp;
      if (!this.session.closing) timer.refresh();
    };
    const timer = setTimeout(() => void look(), LOOK_MS);
    this.session.onClose(() => clearTimeout(timer));
  }

  async #follow(host: Host, changed: readonly string[]): Promise<void> {
    if (changed.length === 0) return;
    const { session, timeout } = this;
    const label = changed.map(shortPath).join(", ");
    let edit: Edit;
    try {
      const late = (): Error => new CommandError(FAILED, `importing the config file took more than ${timeout} ms`);
      edit = this.baseline.compare(await within(this.file.read(), timeout, late), this.#applied);
    } catch (error) {
      this.#isBroken = true;
      return this.journal.edit(false, label, "; nothing has changed", error);
    }
    const wasBehind = this.#isBroken || stepsBetween(this.#applied, this.#wanted).length > 0;
    [this.#wanted, this.#label, this.#isBroken] = [edit.wanted, label, false];
    const steps = stepsBetween(this.#applied, edit.wanted);
    for (const step of steps.filter((each) => !canTake(host, each)))
      session.log(
        "warn",
        `option ${quoted([optionOf(step)])} waits for a plugin named "${"name" in step && step.name}"`,
      );
    await this.#apply(host);
    if (edit.restart.length > 0)
      session.log("warn", `${label} changed ${quoted(edit.restart)}; restart \`mortise dev\` to apply that`);
    else if (steps.length === 0 && wasBehind) session.log("info", `${label} agrees with the running host again`);
    else if (steps.length === 0)
      session.log("info", `${label} changed, but no option seems to; any other edit needs a restart`);
  }

  /** Takes the steps one by one, and takes them all back if one is refused. */
  async #apply(host: Host): Promise<void> {
    const steps = stepsBetween(this.#applied, this.#wanted).filter((step) => canTake(host, step));
    const undo: Step[] = [];
    try {
      await takeAll(host, steps, (step) => undo.unshift(record(this.#applied, step)));
      if (steps.length > 0) this.journal.edit(true, this.#label, `: ${quoted(steps.map(optionOf))}`);
    } catch (error) {
      // A plugin's own failure has been shown with its event.
      const isShown = host.plugins().some((plugin) => plugin.error === error);
      let outcome = "; nothing has changed";
      for (const step of undo) {
        await take(host, step).then(
          () => record(this.#applied, step),
          () => (outcome = "; a part of it could not be taken back"),
        );
      }
      if (!this.session.closing) this.journal.edit(false, this.#label, outcome, isShown ? undefined : error);
    } finally {
      // Those events were its own.
      this.#retry = false;
    }
  }
}

function canTake(host: Host, step: Step): boolean {
  return step.verb === "reorder" || host.plugins().some(({ name }) => name === step.name);
}
