import { MortiseError, type Problem } from "@mortise/sdk";
import { AsyncLocalStorage, AsyncResource } from "node:async_hooks";
import { setTimeout as delay } from "node:timers/promises";
import type { Callable, Candidate } from "../model.ts";
import { describeThrown } from "../thrown.ts";
import { callAround, callPlain, failureOf, type Succeeded, type Target } from "./call.ts";
import { Crash, givenUp, RELEASED } from "./crash.ts";
import type { Thread } from "./thread.ts";

const FIRST_DELAY_MS = 50;
const LONGEST_DELAY_MS = 5000;

export interface Charge {
  readonly candidate: Candidate;
  readonly crashLimit: number;
  /** Makes a worker that has run none of the plugin's code. */
  spawn(): Thread;
  /** Imports the plugin in such a worker, and sets it up. */
  revive(thread: Thread): Promise<void>;
  report(text: string): void;
  giveUp(error: MortiseError): void;
}

/** Sends calls to a plugin's worker, and replaces a worker that crashes while they wait. */
export class Supervisor {
  thread: Thread;
  givenUp = false;
  /** Marks the calls that a restarting worker makes itself, which cannot wait for the restart to end. */
  readonly #ownCalls = new AsyncLocalStorage<{ thread?: Thread }>();
  readonly #charge: Charge;
  /** The latest call of each handler on a `replay` hook, for a new worker. */
  readonly #replays = new Map<string, [Target, unknown[]]>();
  #restart: Promise<void> | undefined;
  #ended: Crash | undefined;
  /** Cuts the wait before a restart short. */
  #cancel: AbortController | undefined;
  #crashes = 0;

  constructor(charge: Charge) {
    this.thread = charge.spawn();
    this.#charge = charge;
  }

  get restarting(): boolean {
    return this.#restart !== undefined;
  }

  /** The plugin is set up. Before that, a crash only fails its load. */
  protect(): void {
    // A restart belongs to no call, whichever of them noticed the crash.
    this.thread.onCrash = AsyncResource.bind((crash: Crash) => void (this.#restart = this.#recover(crash)));
    if (this.thread.crash) this.thread.onCrash(this.thread.crash);
  }

  /** The plugin is being disposed of, so a crash is final. */
  standDown(): void {
    this.thread.onCrash = undefined;
    this.thread.holdsProcess = true;
    this.thread.link.notify("abort");
    if (!this.#restart) return;
    this.#ended ??= new Crash(this.#charge.candidate, RELEASED);
    this.#cancel?.abort();
  }

  /** Undoes {@link standDown}. Gives true when there is a new worker, which has yet to import the plugin. */
  async resume(): Promise<boolean> {
    if (this.givenUp || !(this.#restart ?? this.thread.crash)) return false;
    await this.release();
    await this.#restart;
    this.#restart = this.#ended = undefined;
    this.thread = this.#charge.spawn();
    return true;
  }

  release(): Promise<void> {
    this.#ended ??= new Crash(this.#charge.candidate, RELEASED);
    this.#cancel?.abort();
    return this.thread.release();
  }

  call(target: Target, args: unknown[]): Promise<unknown> {
    if (this.#restart || this.#ended || this.thread.watchdog.doubt) return this.#callLater(target, args);
    return (target.role === "around" ? callAround : callPlain)(this.thread, target, args, this.#succeeded);
  }

  readonly #succeeded: Succeeded = (target, args) => {
    if (target.role === "schema") return;
    this.#crashes = 0;
    if (target.definition?.replay && target.role !== "around") this.#replays.set(target.key, [target, args]);
  };

  async #callLater(target: Target, args: unknown[]): Promise<unknown> {
    if (this.#restart && this.#ownCalls.getStore()?.thread === this.thread) {
      // As at the first setup: taps and defined hooks work, and declared handlers are not yet in place.
      if (target.role === "around") return (args[0] as Callable)();
      return target.role === "handler" ? undefined : callPlain(this.thread, target, args);
    }
    // Nothing in a restart keeps the process alive, but a call that waits for it must.
    const hold = setInterval(() => {}, LONGEST_DELAY_MS);
    try {
      for (let wait; !this.#ended && (wait = this.#restart ?? this.thread.watchdog.doubt);) await wait;
    } finally {
      clearInterval(hold);
    }
    if (this.#ended) throw failureOf(this.#ended, target, args);
    return this.call(target, args);
  }

  async #recover(first: Crash): Promise<void> {
    const { candidate, crashLimit } = this.#charge;
    for (let crash: Crash | undefined = first; crash && !this.#ended;) {
      if (++this.#crashes >= crashLimit) {
        this.givenUp = true;
        this.#ended = new Crash(candidate, givenUp(crash, this.#crashes));
        return this.#charge.giveUp(new MortiseError(this.#ended.problem));
      }
      const ms = Math.min(FIRST_DELAY_MS * 2 ** (this.#crashes - 1), LONGEST_DELAY_MS);
      this.#charge.report(`${crash.problem.code}: ${crash.message}; restarting in ${ms} ms`);
      const { signal } = (this.#cancel = new AbortController());
      await Promise.allSettled([this.thread.release(), delay(ms, undefined, { ref: false, signal })]);
      if (!this.#ended) crash = await this.#ownCalls.run({}, () => this.#attempt());
    }
    if (this.#ended) return;
    this.#restart = undefined;
    this.thread.holdsProcess = true;
    this.protect();
  }

  /** Gives the reason when the new worker fails too. */
  async #attempt(): Promise<Crash | undefined> {
    try {
      // What a worker asks of the host, on behalf of no call, runs in the async context in which it was made.
      const thread = (this.thread = this.#ownCalls.getStore()!.thread = this.#charge.spawn());
      thread.holdsProcess = false;
      await this.#charge.revive(thread);
      for (const [target, args] of this.#replays.values()) {
        await callPlain(thread, target, args).catch((thrown: unknown) => {
          if (thread.crash) throw thrown;
          this.#charge.report(`replaying hook "${target.hook}" failed: ${describeThrown(thrown)}`);
        });
      }
      return undefined;
    } catch (cause) {
      const reason = cause instanceof MortiseError ? cause.problems[0]!.message : describeThrown(cause);
      const problem: Problem = { code: "PLUGIN_CRASHED", message: `its restart failed: ${reason}`, cause };
      const crash = new Crash(this.#charge.candidate, problem);
      this.thread.end(crash);
      return crash;
    } finally {
      // While it is enabled, older versions of Node track every promise in the process.
      this.#ownCalls.disable();
    }
  }
}
