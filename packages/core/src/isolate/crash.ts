import { MortiseError, type Problem } from "@mortise/sdk";
import type { Candidate } from "../model.ts";
import { describeThrown, fieldOf } from "../thrown.ts";

/** The end of a worker. Each call that it fails gets an error of its own, which names that call's hook. */
export class Crash extends Error {
  readonly problem: Problem;

  constructor({ name, label }: Candidate, problem: Problem) {
    super(problem.message);
    this.problem = { ...problem, plugin: name, file: label };
  }

  during(stage: string, hook?: string): MortiseError {
    return new MortiseError({ ...this.problem, hook, message: `${stage} failed: ${this.message}` });
  }
}

export const STUCK: Problem = {
  code: "TIMEOUT",
  message: "its worker stopped responding and was ended",
  hint: "look for an endless loop, or raise `timeout`",
};

export const RELEASED: Problem = { code: "PLUGIN_CRASHED", message: "the plugin was unloaded and its worker ended" };

export function exited(exitCode: number): Problem {
  const message = `its worker exited with code ${exitCode}`;
  return { code: "PLUGIN_CRASHED", message, hint: "throw an error instead of calling process.exit()" };
}

export function threw(cause: unknown, memoryMb: number | undefined): Problem {
  if (fieldOf(cause, "code") !== "ERR_WORKER_OUT_OF_MEMORY") {
    const message = `its worker ended on an uncaught error: ${describeThrown(cause)}`;
    return { code: "PLUGIN_CRASHED", message, cause, hint: STRAY_HINT };
  }
  const message = `its worker ran out of memory${memoryMb === undefined ? "" : ` (\`memoryMb\` is ${memoryMb})`}`;
  return { code: "PLUGIN_CRASHED", message, cause, hint: "look for a leak, or raise `memoryMb`" };
}

export const STRAY_HINT = "catch errors in timers and listeners, and await every promise";

export function unreadable(cause: unknown): Problem {
  const message = `a message from its worker could not be read: ${describeThrown(cause)}`;
  return { code: "PLUGIN_CRASHED", message, cause, hint: "look for a value that is nested thousands of levels deep" };
}

export function givenUp({ problem }: Crash, crashes: number): Problem {
  const times = crashes === 1 ? "a crash" : `${crashes} crashes in a row`;
  const message = `the plugin was given up after ${times}; the last time, ${problem.message}`;
  return { ...problem, code: "PLUGIN_CRASHED", message, hint: "fix the plugin, then reload it" };
}
