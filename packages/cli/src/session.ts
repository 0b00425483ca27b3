import { basename } from "node:path";
import { createHost, type Host, type HostOptions, type Logger } from "@mortise/core";
import { CommandError, FAILED, WRONG_USAGE, WrongUsage, type ExitCode } from "./failure.ts";
import { errorLines, reportLines, warningLines } from "./output/error.ts";
import { toJson } from "./output/json.ts";
import type { Terminal } from "./output/terminal.ts";
import { dim, linesOf, type Line } from "./output/text.ts";
import { loadProject, type Project } from "./project.ts";

export type Level = "debug" | "info" | "warn" | "error";

/** What the host says of a line that it logs. One about no plugin has no fields. */
export interface LogFields {
  readonly plugin?: string;
  /** The line is an error, which the `error` event gives too. */
  readonly code?: string;
  readonly hook?: string;
  /** The line is one of the warnings in the entry that this event gives. */
  readonly event?: string;
}

export type Log = (level: Level, message: string, fields: LogFields) => void;

function loggerInto(log: Log, fields: LogFields = {}): NonNullable<HostOptions["logger"]> {
  const at = (level: Level) => (message: string) => log(level, message, fields);
  const child = (more: LogFields): Logger => loggerInto(log, { ...fields, ...more });
  return { debug: at("debug"), info: at("info"), warn: at("warn"), error: at("error"), child };
}

/** The options that every command takes. */
export interface Flags {
  readonly config?: string;
  readonly verbose?: boolean;
  readonly json?: boolean;
}

/** One run of the command: its output, its project and the hosts that it must close. */
export class Session {
  readonly terminal: Terminal;
  flags: Flags = {};
  /** Set when the command is being cut short. Work in progress should stop and say no more. */
  stopping = false;
  /** The base of the relative paths in errors. */
  root = process.cwd();
  /** Set when a prompt has standard input. */
  prompting = false;
  /** Set when stdout is a stream of JSON values, one a line. */
  jsonLines = false;
  closing = false;
  errorsLogged = 0;
  readonly #closers: (() => unknown)[] = [];
  #project: Promise<Project> | undefined;

  constructor(terminal: Terminal) {
    this.terminal = terminal;
  }

  project(): Promise<Project> {
    return (this.#project ??= loadProject(this.flags.config).then((project) => {
      this.root = project.root;
      for (const file of project.ignored) {
        this.log("warn", `${basename(file)} is ignored, as ${basename(project.configFile ?? "")} is beside it`);
      }
      return project;
    }));
  }

  /** A host on the project's options. The project's own logger is replaced, since it may write to stdout. */
  async open(overrides: HostOptions = {}, log: Log = this.log.bind(this)): Promise<Host> {
    const { options } = await this.project();
    this.#proceed();
    const logger = loggerInto(log);
    const opening = createHost({ ...options, watch: false, guardProcess: false, logger, ...overrides });
    this.onClose(() => opening.then((host) => host.close()).catch(() => {}));
    const host = await opening;
    this.#proceed();
    return host;
  }

  log(level: Level, message: string): void {
    if (level === "debug" && !this.flags.verbose) return;
    if (level === "error") this.errorsLogged++;
    if (level === "error") this.terminal.note(reportLines(message));
    else if (level === "warn") this.terminal.note(warningLines(message));
    else this.terminal.note(linesOf(message).map((line) => [level === "debug" ? dim(line) : line]));
  }

  /** Prints a command's result in the form that was asked for. */
  report(data: unknown, lines: () => Line[]): void {
    if (this.flags.json) this.printJson(data);
    else this.terminal.print(lines());
  }

  printJson(data: unknown): void {
    this.terminal.printText(`${toJson(data, this.jsonLines ? 0 : 2)}\n`);
  }

  explain(error: unknown): Line[] {
    return errorLines(error, this.root, this.flags.verbose ?? false);
  }

  /** Prints an error, and gives the exit code that it calls for. */
  fail(error: unknown): ExitCode {
    if (!this.stopping) this.terminal.note(this.explain(error instanceof WrongUsage ? error.cause : error));
    return error instanceof WrongUsage ? WRONG_USAGE : error instanceof CommandError ? error.exitCode : FAILED;
  }

  onClose(closer: () => unknown): void {
    this.#closers.push(closer);
  }

  async close(): Promise<void> {
    this.closing = true;
    for (const closer of this.#closers.splice(0).reverse()) await closer();
  }

  #proceed(): void {
    if (this.stopping) throw new CommandError(FAILED, "interrupted");
  }
}
