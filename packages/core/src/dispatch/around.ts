/** On a "skip" hook a failed `around` is left out: the call ends as `next` last did, or runs without it. */
import { isThenable } from "../deadline.ts";
import { matches } from "../filter/match.ts";
import { preview } from "../validate/schema.ts";
import { argumentValidators, checkArguments, type Validator } from "./checks.ts";
import { Clock } from "./clock.ts";
import { nesting, Step } from "./step.ts";
import type { Entry, Layer, Lineup, Observer, Rules, Runner } from "./types.ts";

export function withAround(inner: Layer, entry: Entry, lineup: Lineup, rules: Rules): Layer {
  const step = new Step(entry, lineup, rules);
  const validators = argumentValidators(lineup.definition, rules);
  const run = lineup.definition.async ? asyncAround : syncAround;
  return (args, observer) => {
    if (step.when?.() === false) return inner(args, observer);
    if (matches(step.conditions, args)) return run(new Turn(step, lineup, validators, inner, args, observer));
    observer?.filtered?.(entry, args);
    return inner(args, observer);
  };
}

/** One `around` in one call. */
class Turn {
  readonly step: Step;
  readonly args: unknown[];
  /** What the handlers inside have thrown, which is not the `around`'s doing. */
  readonly passing = new Set<unknown>();
  readonly #lineup: Lineup;
  readonly #validators: readonly (Validator | undefined)[];
  readonly #inner: Layer;
  readonly #observer: Observer | undefined;
  /** The values that `next` has given, which have been through the result's schema. */
  #checked: Set<unknown> | undefined;

  constructor(
    step: Step,
    lineup: Lineup,
    validators: readonly (Validator | undefined)[],
    inner: Layer,
    args: unknown[],
    observer: Observer | undefined,
  ) {
    this.step = step;
    this.args = args;
    this.#lineup = lineup;
    this.#validators = validators;
    this.#inner = inner;
    this.#observer = observer;
  }

  /** Arguments that `next` is not given keep their values. */
  completed(given: unknown[]): unknown[] {
    return this.args.map((value, index) => (index < given.length ? given[index] : value));
  }

  checkArguments(args: unknown[]): Promise<void> | undefined {
    return checkArguments(this.#lineup, this.#validators, args, this.args);
  }

  inner(args = this.args): unknown {
    return this.#inner(args, this.#observer);
  }

  /** Notes what `next` gives. */
  gave(result: unknown): unknown {
    if (this.step.validator) for (const item of this.#items(result)) (this.#checked ??= new Set()).add(item);
    return result;
  }

  /** The values in the `around`'s result that the hook's schema has yet to see. */
  unchecked(result: unknown): unknown[] {
    const items = this.#items(result);
    return this.step.validator ? items.filter((item) => !this.#checked?.has(item)) : [];
  }

  #items(result: unknown): unknown[] {
    if (this.step.definition.kind !== "collect") return result === undefined ? [] : [result];
    if (Array.isArray(result)) return result;
    const details = { found: preview(result), hint: "return what next() gives" };
    throw this.step.error("RESULT_INVALID", "must return an array", details);
  }

  watched(work: () => unknown): unknown {
    return this.#observer ? this.step.watched(this.#observer, this.args, work) : work();
  }

  /** What the call gives for the `around`'s result. */
  succeed(result: unknown): unknown {
    const { kind } = this.step.definition;
    this.step.entry.failures = 0;
    if (kind === "event" || kind === "loop") return undefined;
    return kind === "waterfall" && result === undefined ? this.args[0] : result;
  }

  /** Throws, unless the `around` is to be left out. What fails inside it is not for it to skip, or to be counted for. */
  fail(thrown: unknown): void {
    if (this.step.skips && this.passing.has(thrown)) throw thrown;
    this.step.fail(thrown);
  }
}

function syncAround(turn: Turn): unknown {
  const { step } = turn;
  const depth = Number(step.skips);
  let last: (() => unknown) | undefined;
  const next: Runner = (...given) => {
    const args = turn.completed(given);
    void turn.checkArguments(args);
    nesting.depth -= depth;
    try {
      const result = turn.gave(turn.inner(args));
      last = () => result;
      return result;
    } catch (error) {
      turn.passing.add(error);
      last = () => {
        throw error;
      };
      throw error;
    } finally {
      nesting.depth += depth;
    }
  };
  const work = (): unknown => {
    let result: unknown;
    nesting.depth += depth;
    try {
      result = step.fn(next, ...turn.args);
    } finally {
      nesting.depth -= depth;
    }
    if (isThenable(result)) throw step.promised(result);
    for (const item of turn.unchecked(result)) void step.check(item, turn.args[0]);
    return result;
  };
  try {
    return turn.succeed(turn.watched(work));
  } catch (thrown) {
    turn.fail(thrown);
    return last ? last() : turn.inner();
  }
}

async function asyncAround(turn: Turn): Promise<unknown> {
  const { step } = turn;
  const clock = new Clock(step);
  /** Each call of `next`, and whether it got past the check of its arguments. */
  const calls: { outcome?: Promise<unknown>; begun: boolean }[] = [];
  const next: Runner = (...given) => {
    const call: (typeof calls)[number] = { begun: false };
    calls.push(call);
    call.outcome = clock.pausedFor(async () => {
      const args = turn.completed(given);
      const pending = turn.checkArguments(args);
      if (pending) await pending;
      call.begun = true;
      try {
        return turn.gave(await turn.inner(args));
      } catch (error) {
        turn.passing.add(error);
        throw error;
      }
    });
    // A call of `next` that is not awaited is no unhandled rejection.
    call.outcome.catch(() => {});
    return call.outcome;
  };
  const work = async (): Promise<unknown> => {
    const result = await clock.limit(step.fn(next, ...turn.args));
    for (const item of turn.unchecked(result)) await step.check(item, turn.args[0]);
    return result;
  };
  try {
    return turn.succeed(await turn.watched(work));
  } catch (thrown) {
    turn.fail(thrown);
  } finally {
    clock.stop();
  }
  for (const call of calls.toReversed()) {
    await call.outcome!.catch(() => {});
    if (call.begun) return call.outcome;
  }
  return turn.inner();
}
