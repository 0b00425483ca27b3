import { MortiseError } from "@mortise/sdk";
import { isThenable } from "../deadline.ts";
import { preview } from "../validate/schema.ts";
import type { Runner } from "./types.ts";
import { nesting, type Step } from "./step.ts";

/** Arguments that `next` is not given keep their values. */
function completed(given: unknown[], original: unknown[]): unknown[] {
  return given.length < original.length ? [...given, ...original.slice(given.length)] : given;
}

/** The values in an `around`'s result that the hook's result schema describes. */
function itemsOf({ definition, entry }: Step, result: unknown): unknown[] {
  if (definition.kind !== "collect") return result === undefined ? [] : [result];
  if (Array.isArray(result)) return result;
  throw new MortiseError({
    code: "RESULT_INVALID",
    plugin: entry.plugin,
    hook: entry.hook,
    file: entry.owner?.candidate.label,
    message: `the \`around\` handler of hook "${entry.hook}" must return an array`,
    found: preview(result),
    hint: "return what next() gives",
  });
}

function callResult({ definition: { kind }, entry }: Step, result: unknown, args: unknown[]): unknown {
  entry.failures = 0;
  if (kind === "event" || kind === "loop") return undefined;
  return kind === "waterfall" && result === undefined ? args[0] : result;
}

/** On a "skip" hook a failed `around` is left out: the call gives what `next` last gave, or runs without it. */
export function syncAround(step: Step, inner: Runner): Runner {
  const depth = Number(step.skips);
  return (...args) => {
    let last: { result: unknown } | undefined;
    let failure: Failure | undefined;
    const next: Runner = (...given) => {
      nesting.depth -= depth;
      try {
        return (last = { result: inner(...completed(given, args)) }).result;
      } catch (error) {
        failure = { error };
        throw error;
      } finally {
        nesting.depth += depth;
      }
    };
    try {
      let result: unknown;
      nesting.depth += depth;
      try {
        result = step.fn.call(step.context, next, ...args);
      } finally {
        nesting.depth -= depth;
      }
      if (isThenable(result)) throw step.promised(result);
      for (const item of itemsOf(step, result)) {
        const verdict = step.validator?.validate(item);
        if (verdict && (isThenable(verdict) || verdict.issues)) throw step.invalid(verdict, item);
      }
      return callResult(step, result, args);
    } catch (thrown) {
      if (isPassedOn(step, thrown, failure)) throw thrown;
      step.fail(thrown);
      return last ? last.result : inner(...args);
    }
  };
}

export function asyncAround(step: Step, inner: Runner): Runner {
  return async (...args) => {
    const clock = new Clock(step);
    let last: Promise<unknown> | undefined;
    let failure: Failure | undefined;
    const next: Runner = (...given) => {
      const call = clock.pausedFor(() => inner(...completed(given, args)));
      call.catch((error: unknown) => (failure = { error }));
      return (last = call);
    };
    try {
      const result = await clock.limit(step.fn.call(step.context, next, ...args));
      for (const item of itemsOf(step, result)) {
        const verdict = await step.validator?.validate(item);
        if (verdict?.issues) throw step.invalid(verdict, item);
      }
      return callResult(step, result, args);
    } catch (thrown) {
      if (isPassedOn(step, thrown, failure)) throw thrown;
      const error = step.judge(thrown);
      if (error) throw error;
      return (
        last?.catch((cause: unknown) => (isRefusal(cause) ? inner(...args) : Promise.reject(cause))) ?? inner(...args)
      );
    } finally {
      clock.stop();
    }
  };
}

/** What `next` threw. */
interface Failure {
  readonly error: unknown;
}

/** `next` was given bad arguments. A handler's own `ARGUMENT_INVALID` is wrapped, or names its plugin. */
function isRefusal(error: unknown): boolean {
  return error instanceof MortiseError && error.code === "ARGUMENT_INVALID" && error.plugin === undefined;
}

/** On a "skip" hook only the `default` can fail inside an `around`, and that is not the `around`'s failure. */
function isPassedOn({ skips }: Step, thrown: unknown, failure: Failure | undefined): boolean {
  return skips && failure !== undefined && failure.error === thrown && !isRefusal(thrown);
}

/** Times an `around`'s own work. It stands still during `next`, whose handlers have their own limits. */
class Clock {
  readonly #step: Step;
  #timer: NodeJS.Timeout | undefined;
  #expire: ((error: MortiseError) => void) | undefined;
  #inside = 0;
  #stopped = false;
  #spent = 0;
  #since = 0;

  constructor(step: Step) {
    this.#step = step;
  }

  limit(result: unknown): unknown {
    if (this.#step.timeout === undefined || !isThenable(result)) return result;
    return new Promise((resolve, reject) => {
      this.#expire = reject;
      result.then(resolve, reject);
      this.#run();
    });
  }

  async pausedFor(work: () => unknown): Promise<unknown> {
    // The call is over, and the plugins inside it may be gone.
    if (this.#stopped) throw this.#step.blame("next() was called after the call had ended");
    this.#pause();
    this.#inside++;
    try {
      return await work();
    } finally {
      this.#inside--;
      this.#run();
    }
  }

  stop(): void {
    this.#stopped = true;
    this.#pause();
  }

  #pause(): void {
    if (!this.#timer) return;
    clearTimeout(this.#timer);
    this.#step.timers.delete(this.#timer);
    this.#timer = undefined;
    this.#spent += performance.now() - this.#since;
  }

  #run(): void {
    const expire = this.#expire;
    if (!expire || this.#inside > 0 || this.#stopped) return;
    this.#pause();
    this.#since = performance.now();
    this.#timer = setTimeout(() => expire(this.#step.late()), Math.max(this.#step.timeout! - this.#spent, 0));
    this.#step.timers.add(this.#timer);
  }
}
