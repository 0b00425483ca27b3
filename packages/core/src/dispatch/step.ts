import { MortiseError, type ErrorCode, type HookDefinition, type Problem } from "@mortise/sdk";
import { abandon, isThenable, within } from "../deadline.ts";
import type { Callable } from "../model.ts";
import { placeIn } from "../stack.ts";
import { describeThrown, fieldOf } from "../thrown.ts";
import { validatorOf } from "../validate/schema.ts";
import { asyncSchemaError, mismatch, resultSchema, type Validator, type Verdict } from "./checks.ts";
import type { Entry, Lineup, Rules } from "./types.ts";

export type Done = (error: MortiseError | null, result?: unknown) => void;

/** What a `collect` or `loop` call carries from handler to handler. */
export interface Tally {
  readonly results: unknown[];
  rounds: number;
}

const ALREADY_BLAMED: ReadonlySet<ErrorCode> = new Set(["HANDLER_FAILED", "RESULT_INVALID", "PLUGIN_RELOADING"]);

/** How many synchronous "skip" handlers are on the stack. */
export const nesting = { depth: 0 };

/** One handler in one chain: judges its result, and puts its plugin's name on its failures. */
export class Step {
  readonly entry: Entry;
  readonly definition: HookDefinition;
  readonly validator: Validator | undefined;
  /** Whether a failure is reported rather than thrown. A `default` has nothing to fall back on. */
  readonly skips: boolean;
  readonly fn: Callable;
  readonly context: unknown;
  /** Milliseconds. An isolated plugin's worker keeps its own time. */
  readonly timeout: number | undefined;
  readonly timers: Rules["timers"];
  readonly #rules: Rules;

  constructor(entry: Entry, { definition, when }: Lineup, rules: Rules) {
    this.entry = entry;
    this.definition = definition;
    this.#rules = rules;
    this.timers = rules.timers;
    this.validator = rules.validate ? validatorOf(resultSchema(definition), definition.async) : undefined;
    this.skips = definition.onError === "skip" && entry.role !== "default";
    this.context = entry.owner?.context;
    this.timeout = entry.owner?.isolated ? undefined : definition.timeout;
    const fn = this.timeout === undefined || entry.role === "around" ? entry.fn : this.#timed(this.timeout);
    const watched = rules.observer?.watch(entry, fn) ?? fn;
    const test = when?.get(entry);
    this.fn = test ? this.#onlyWhen(test, watched) : watched;
  }

  #onlyWhen(test: () => boolean, fn: Callable): Callable {
    const isAround = this.entry.role === "around";
    return (...args) => (test() ? fn.apply(this.context, args) : isAround ? (args[0] as Callable)() : undefined);
  }

  #timed(ms: number): Callable {
    return (...args) => {
      const result = this.entry.fn.apply(this.context, args);
      return isThenable(result) ? within(result, ms, () => this.late(), this.timers) : result;
    };
  }

  #error(code: ErrorCode, what: string, details: Partial<Problem> = {}): MortiseError {
    const { plugin, hook, role, owner } = this.entry;
    const message = `the ${role === "around" ? "`around` handler" : role} of hook "${hook}" ${what}`;
    const place = owner && placeIn(owner.candidate, details.cause);
    return new MortiseError({ ...details, ...place, code, plugin, hook, message });
  }

  late(): MortiseError {
    const hint = "look for a promise that never settles, or raise the hook's `timeout`";
    return this.#error("TIMEOUT", `took more than ${this.timeout} ms`, { hint });
  }

  promised(result: unknown): MortiseError {
    abandon(result);
    const hint = "do the slow work in setup(), or ask the application for an async hook";
    return this.#error("RESULT_INVALID", "returned a promise, but the hook is synchronous", { hint });
  }

  invalid(verdict: Verdict, result: unknown): MortiseError {
    if (isThenable(verdict)) return asyncSchemaError(this.entry.hook, verdict);
    const details = mismatch(resultSchema(this.definition), verdict, result);
    return this.#error("RESULT_INVALID", `returned an invalid result: ${details.message}`, details);
  }

  /** Counts one more round of a `loop` hook. */
  again(tally: Tally): void {
    const { loopRounds } = this.#rules.limits;
    if (++tally.rounds < loopRounds) return;
    const hint = "return undefined once there is nothing left to do, or raise `limits.loopRounds`";
    throw this.#error("LIMIT_EXCEEDED", `still asked for another round after ${loopRounds}`, { hint });
  }

  /** An error that already names its source passes through, so that nested calls wrap it only once. */
  blame(thrown: unknown): MortiseError {
    if (thrown instanceof MortiseError && (ALREADY_BLAMED.has(thrown.code) || (thrown.plugin && thrown.hook))) {
      return thrown;
    }
    if (isOverflow(thrown)) {
      const hint = "look for a handler that calls its own hook without end";
      return this.#error("LIMIT_EXCEEDED", "overflowed the stack", { hint, cause: thrown });
    }
    return this.#error("HANDLER_FAILED", `failed: ${describeThrown(thrown)}`, { cause: thrown });
  }

  /** The error that fails the call, or null when it was reported and the call goes on. */
  judge(thrown: unknown): MortiseError | null {
    const error = this.blame(thrown);
    this.#rules.observer?.failed(this.entry, error);
    // Skipping an overflow at every level would retry the recursion from each of them.
    if (!this.skips || (nesting.depth > 0 && isOverflow(error.cause))) return error;
    this.#rules.skipped(this.entry, error);
    return null;
  }

  fail(thrown: unknown): void {
    const error = this.judge(thrown);
    if (error) throw error;
  }

  /** Checks an async handler's result and hands it on. */
  accept(result: unknown, done: Done, tally: Tally | undefined): void {
    let verdict: Verdict | undefined;
    try {
      verdict = result === undefined ? undefined : this.validator?.validate(result);
      if (isThenable(verdict)) {
        verdict.then(
          (settled) => this.#conclude(settled, result, done, tally),
          (thrown: unknown) => done(this.judge(thrown)),
        );
        return;
      }
    } catch (thrown) {
      return done(this.judge(thrown));
    }
    this.#conclude(verdict, result, done, tally);
  }

  #conclude(verdict: Awaited<Verdict> | undefined, result: unknown, done: Done, tally: Tally | undefined): void {
    try {
      if (verdict?.issues) throw this.invalid(verdict, result);
      if (result !== undefined && tally) {
        if (this.definition.kind === "loop") this.again(tally);
        else tally.results.push(result);
      }
    } catch (thrown) {
      return done(this.judge(thrown));
    }
    this.entry.failures = 0;
    done(null, result);
  }
}

function isOverflow(thrown: unknown): boolean {
  return fieldOf(thrown, "name") === "RangeError" && fieldOf(thrown, "message") === "Maximum call stack size exceeded";
}
