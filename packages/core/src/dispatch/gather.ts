import { MortiseError, type HookKind } from "@mortise/sdk";
import { combined } from "../thrown.ts";
import type { Done, Failure } from "./step.ts";
import type { Observer, Rules } from "./types.ts";

interface Outcome {
  readonly failure: Failure | null;
  readonly result: unknown;
}

/**
 * Collects the outcomes of one parallel call in handler order. tapable's own parallel hooks stop at the first
 * error, which would hide the other failures and let a plugin be disposed of while its handler still runs.
 */
export class Gather {
  readonly observer: Observer | undefined;
  readonly #outcomes: (Outcome | undefined)[] = [];
  readonly #kind: HookKind;
  readonly #rules: Rules;
  readonly #done: Done;
  /** Handlers before this one have all finished without an answer. */
  #cursor = 0;
  #answered = false;

  constructor(kind: HookKind, rules: Rules, observer: Observer | undefined, done: Done) {
    this.#kind = kind;
    this.#rules = rules;
    this.observer = observer;
    this.#done = done;
  }

  /** For the handler that starts now. */
  recorder(finished: () => void): Done {
    const index = this.#outcomes.push(undefined) - 1;
    return (failure, result) => {
      this.#outcomes[index] = { failure, result };
      if (this.#kind === "first" && !this.#answered) this.#answerEarly();
      finished();
    };
  }

  #answerEarly(): void {
    for (let next; (next = this.#outcomes[this.#cursor]) && !isFault(next.failure); this.#cursor++) {
      if (!next.failure && next.result === undefined) continue;
      this.#answered = true;
      return this.#done(next.failure, next.result);
    }
  }

  /** Every handler has finished. */
  finish(): void {
    if (this.#answered) return;
    const failures = this.#outcomes.flatMap((outcome) => (outcome?.failure ? [outcome.failure] : []));
    const faults = failures.filter(isFault);
    // On a `first` hook a fault has come before any answer, and so decides.
    const answer = this.#kind === "first" ? undefined : failures.find((failure) => !isFault(failure));
    if (answer) {
      for (const fault of faults) this.#rules.report(fault);
      return this.#done(answer);
    }
    if (faults.length > 0) return this.#done(combined(faults));
    const results = this.#outcomes.map((outcome) => outcome?.result).filter((result) => result !== undefined);
    this.#done(null, this.#kind === "collect" ? results : undefined);
  }
}

function isFault(failure: Failure | null): failure is MortiseError {
  return failure instanceof MortiseError;
}
