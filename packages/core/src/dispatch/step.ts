import { MortiseError, type ErrorCode, type HookDefinition, type Problem } from "@mortise/sdk";
import { abandon, isThenable, within } from "../deadline.ts";
import { conditionsOf, type Condition } from "../filter/match.ts";
import { placeIn } from "../stack.ts";
import { describeThrown, fieldOf } from "../thrown.ts";
import { validatorOf } from "../validate/schema.ts";
import { isAnswer } from "./answers.ts";
import {
  asyncSchemaError,
  mismatch,
  resultSchema,
  settled,
  verdictOn,
  type Validator,
  type Verdict,
} from "./checks.ts";
import { intercepted } from "./intercept.ts";
import type { Entry, Lineup, Observer, Rules, Runner } from "./types.ts";

/** What fails a call: a `MortiseError`, or an error that is an answer. */
export type Failure = object;

export type Done = (failure: Failure | null, result?: unknown) => void;

/** What one call carries from handler to handler. */
export interface Course {
  /** Those of a `collect` hook. */
  readonly results: unknown[];
  /** Those of a `loop` hook. */
  rounds: number;
  readonly observer: Observer | undefined;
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
  /** The handler, bound to its plugin's context. */
  readonly fn: Runner;
  /** Its filter. */
  readonly conditions: readonly Condition[];
  readonly when: (() => boolean) | undefined;
  /** Milliseconds. An isolated plugin's worker keeps its own time. */
  readonly timeout: number | undefined;
  readonly timers: Rules["timers"];
  readonly #rules: Rules;

  constructor(entry: Entry, lineup: Lineup, rules: Rules) {
    const { definition } = lineup;
    this.entry = entry;
    this.definition = definition;
    this.#rules = rules;
    this.timers = rules.timers;
    this.validator = rules.validate ? validatorOf(resultSchema(definition), definition.async) : undefined;
    this.skips = definition.onError === "skip" && entry.role !== "default" && !entry.owner?.required;
    this.conditions = conditionsOf(entry.filter, lineup);
    this.when = lineup.when?.get(entry);
    const timeout = (this.timeout = entry.owner?.isolated ? undefined : definition.timeout);
    const fn = intercepted(entry, lineup, rules);
    this.fn = timeout === undefined || entry.role === "around" ? fn : this.#timed(fn, timeout);
  }

  /** Whether some calls pass it by. */
  get isOptional(): boolean {
    return this.conditions.length > 0 || this.when !== undefined;
  }

  #timed(fn: Runner, ms: number): Runner {
    return (...args) => {
      const result = fn(...args);
      return isThenable(result) ? within(result, ms, () => this.late(), this.timers) : result;
    };
  }

  error(code: ErrorCode, what: string, details: Partial<Problem> = {}): MortiseError {
    const { plugin, hook, role, owner } = this.entry;
    const message = `the ${role === "around" ? "`around` handler" : role} of hook "${hook}" ${what}`;
    const place = owner && placeIn(owner.candidate, details.cause);
    return new MortiseError({ ...details, ...place, code, plugin, hook, message });
  }

  late(): MortiseError {
    const hint = "look for a promise that never settles, or raise the hook's `timeout`";
    return this.error("TIMEOUT", `took more than ${this.timeout} ms`, { hint });
  }

  promised(result: unknown): MortiseError {
    abandon(result);
    const hint = "do the slow work in setup(), or ask the application for an async hook";
    return this.error("RESULT_INVALID", "returned a promise, but the hook is synchronous", { hint });
  }

  invalid(verdict: Verdict, result: unknown): MortiseError {
    if (isThenable(verdict)) return asyncSchemaError(this.entry.hook, verdict);
    const details = mismatch(resultSchema(this.definition), verdict, result);
    return this.error("RESULT_INVALID", `returned an invalid result: ${details.message}`, details);
  }

  /** Counts one more round of a `loop` hook. */
  again(course: Course): void {
    const { loopRounds } = this.#rules.limits;
    if (++course.rounds < loopRounds) return;
    const hint = "return undefined once there is nothing left to do, or raise `limits.loopRounds`";
    throw this.error("LIMIT_EXCEEDED", `still asked for another round after ${loopRounds}`, { hint });
  }

  /** An answer passes through. So does an error that already names its source, so that nested calls wrap it only once. */
  blame(thrown: unknown): Failure {
    if (thrown instanceof MortiseError && (ALREADY_BLAMED.has(thrown.code) || (thrown.plugin && thrown.hook))) {
      return thrown;
    }
    if (isAnswer(thrown, this.definition, this.#rules)) return thrown as Failure;
    if (isOverflow(thrown)) {
      const hint = "look for a handler that calls its own hook without end";
      return this.error("LIMIT_EXCEEDED", "overflowed the stack", { hint, cause: thrown });
    }
    return this.error("HANDLER_FAILED", `failed: ${describeThrown(thrown)}`, { cause: thrown });
  }

  /** What fails the call, or null when the failure was reported and the call goes on. */
  judge(thrown: unknown): Failure | null {
    const failure = this.blame(thrown);
    if (!(failure instanceof MortiseError)) {
      this.entry.failures = 0;
      return failure;
    }
    // Skipping an overflow at every level would retry the recursion from each of them.
    if (!this.skips || (nesting.depth > 0 && isOverflow(failure.cause))) return failure;
    this.#rules.skipped(this.entry, failure);
    return null;
  }

  fail(thrown: unknown): void {
    const failure = this.judge(thrown);
    if (failure) throw failure;
  }

  /**
   * Throws `RESULT_INVALID` for a bad result, given the handler's first argument. Returns a promise only when the
   * schema does.
   */
  check(result: unknown, first: unknown): Promise<void> | undefined {
    const { validator, definition } = this;
    if (!validator || (definition.kind === "waterfall" && isSamePrimitive(result, first))) return undefined;
    const conclude = (verdict: Verdict): undefined => {
      if (isThenable(verdict) || verdict.issues) throw this.invalid(verdict, result);
    };
    const verdict = verdictOn(result, validator);
    return definition.async && isThenable(verdict) ? settled(verdict).then(conclude) : conclude(verdict);
  }

  /** Checks a result and notes it in the call's course. Gives it back, or a promise of it. */
  #take(result: unknown, first: unknown, course: Course): unknown {
    const note = (): unknown => {
      const { kind, parallel } = this.definition;
      if (result !== undefined && kind === "loop") this.again(course);
      if (result !== undefined && kind === "collect" && !parallel) course.results.push(result);
      this.entry.failures = 0;
      return result;
    };
    return (result === undefined ? undefined : this.check(result, first))?.then(note) ?? note();
  }

  /** Hands on an async handler's result, once it has passed its check. */
  accept(result: unknown, first: unknown, course: Course, done: Done): void {
    let taken: unknown;
    try {
      taken = this.#take(result, first, course);
    } catch (thrown) {
      return done(this.judge(thrown));
    }
    if (Object.is(taken, result)) return done(null, result);
    (taken as Promise<unknown>).then(
      () => done(null, result),
      (thrown: unknown) => done(this.judge(thrown)),
    );
  }

  /** Runs the handler and the check of its result as one piece of work, which the call's observer follows. */
  observed(args: unknown[], course: Course): unknown {
    return this.watched(course.observer!, args, () => {
      const result = this.fn(...args);
      if (!isThenable(result)) return this.#take(result, args[0], course);
      if (!this.definition.async) throw this.promised(result);
      return Promise.resolve(result).then((value) => this.#take(value, args[0], course));
    });
  }

  /** The observer sees a failure as the caller would, whether or not it is then skipped. */
  watched(observer: Observer, args: unknown[], work: () => unknown): unknown {
    const refuse = (thrown: unknown): never => {
      throw this.blame(thrown);
    };
    return observer.watch(this.entry, args, () => {
      try {
        const outcome = work();
        return outcome instanceof Promise ? outcome.catch(refuse) : outcome;
      } catch (thrown) {
        return refuse(thrown);
      }
    });
  }
}

/** The same object is no proof of the same value: the handler may have changed what is in it. */
export function isSamePrimitive(value: unknown, other: unknown): boolean {
  return Object.is(value, other) && Object(value) !== value;
}

function isOverflow(thrown: unknown): boolean {
  return fieldOf(thrown, "name") === "RangeError" && fieldOf(thrown, "message") === "Maximum call stack size exceeded";
}
