import type { HookKind, MortiseError } from "@mortise/sdk";
import { combined } from "../thrown.ts";
import type { Done } from "./step.ts";

interface Outcome {
  readonly error: MortiseError | null;
  readonly result: unknown;
}

/**
 * Collects the outcomes of one parallel call in handler order. tapable's own parallel hooks stop at the first
 * error, which would hide the other failures and let a plugin be disposed of while its handler still runs.
 */
export class Gather {
  readonly #outcomes: (Outcome | undefined)[] = [];
  readonly #kind: HookKind;
  readonly #done: Done;
  /** Handlers before this one have all finished without an answer. */
  #cursor = 0;
  #answered = false;

  constructor(kind: HookKind, done: Done) {
    this.#kind = kind;
    this.#done = done;
  }

  recorder(index: number, finished: () => void): Done {
    return (error, result) => {
      this.#outcomes[index] = { error, result };
      if (this.#kind === "first" && !this.#answered) this.#answerEarly();
      finished();
    };
  }

  #answerEarly(): void {
    for (let next; (next = this.#outcomes[this.#cursor]) && !next.error; this.#cursor++) {
      if (next.result === undefined) continue;
      this.#answered = true;
      return this.#done(null, next.result);
    }
  }

  /** Every handler has finished. */
  finish(): void {
    if (this.#answered) return;
    const errors = this.#outcomes.flatMap((outcome) => outcome?.error ?? []);
    if (errors.length > 0) return this.#done(combined(errors));
    const results = this.#outcomes.map((outcome) => outcome?.result).filter((result) => result !== undefined);
    this.#done(null, this.#kind === "collect" ? results : undefined);
  }
}
