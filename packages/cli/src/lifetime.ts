import { constants } from "node:os";
import { CommandError, FAILED } from "./failure.ts";
import { dim } from "./output/text.ts";
import type { Session } from "./session.ts";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** A signal so soon after the first is no wish to skip disposal: npm passes on a Ctrl-C that the terminal has sent too. */
const GRACE_MS = 1000;

/** Runs a command, then disposes of its plugins and ends the process, however the command ends. */
export function supervise(session: Session, command: () => Promise<number>): void {
  const { terminal } = session;
  let ending = false;
  let exiting = false;
  let overdue = false;
  let exitCode = 0;

  // Exits by force, since a plugin may have left a timer or a socket behind.
  function exit(code: number): never {
    exiting = true;
    process.exit(code);
  }

  async function end(code: number): Promise<void> {
    exitCode ||= code;
    if (ending) return;
    ending = true;
    setTimeout(() => (overdue = true), GRACE_MS).unref();
    const waiting = [dim("Waiting for plugins to finish. Press Ctrl-C to quit at once.")];
    const slow = setTimeout(() => terminal.live && terminal.note([waiting]), GRACE_MS).unref();
    await session.close();
    clearTimeout(slow);
    await terminal.drain();
    if (terminal.broken && terminal.broken.code !== "EPIPE") {
      exitCode ||= session.fail(new CommandError(FAILED, `cannot write the result: ${terminal.broken.message}`));
      await terminal.drain();
    }
    exit(exitCode);
  }

  function abort(code: number): void {
    session.stopping = true;
    void end(code);
  }

  for (const signal of SIGNALS) {
    const code = 128 + constants.signals[signal];
    process.on(signal, () => (overdue ? exit(code) : abort(code)));
  }
  process.on("uncaughtException", (error) => abort(session.fail(error)));
  process.on("beforeExit", () => {
    const hint = "look in the plugins and the config file for a promise that never settles";
    const code = session.fail(
      new CommandError(FAILED, "the work never finished, and nothing is left to wait for", hint),
    );
    if (ending) exit(exitCode || code);
    abort(code);
  });
  // Without this, a plugin could make a check pass by ending the process early.
  process.on("exit", (code) => {
    if (exiting) return;
    session.fail(new CommandError(FAILED, `a plugin or the config file ended the process, with exit code ${code}`));
    process.exitCode = FAILED;
  });

  void command()
    .catch((error: unknown) => session.fail(error))
    .then((code) => (session.stopping ? undefined : end(code)));
}
