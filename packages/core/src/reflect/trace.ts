import type { MortiseError, Trace, TraceStep } from "@mortise/sdk";
import { isThenable } from "../deadline.ts";
import { compile } from "../dispatch/compile.ts";
import type { Counter, Entry, Lineup, Observer, Rules } from "../dispatch/types.ts";
import type { Callable } from "../model.ts";

class Recorder implements Observer {
  readonly #steps: TraceStep[] = [];
  readonly #latest = new Map<Entry, TraceStep>();
  readonly #entries: readonly Entry[];
  readonly #arounds: readonly Entry[];

  constructor(entries: readonly Entry[]) {
    this.#arounds = entries.filter((entry) => entry.role === "around");
    this.#entries = [...this.#arounds, ...entries.filter((entry) => entry.role !== "around")];
  }

  #step(entry: Entry, status: TraceStep["status"], args: unknown[]): TraceStep {
    const depth = entry.role === "around" ? this.#arounds.indexOf(entry) : this.#arounds.length;
    return { plugin: entry.plugin, role: entry.role, status, depth, args, ms: 0 };
  }

  watch(entry: Entry, fn: Callable): Callable {
    return (...args) => {
      const step = this.#step(entry, "pending", entry.role === "around" ? args.slice(1) : args);
      this.#steps.push(step);
      this.#latest.set(entry, step);
      const began = performance.now();
      const stop = (): void => void (step.ms = performance.now() - began);
      const returned = (result: unknown): void => {
        stop();
        if (step.status === "pending") Object.assign(step, { status: "returned", result });
      };
      try {
        const result = fn.apply(entry.owner?.context, args);
        if (!isThenable(result)) {
          returned(result);
          return result;
        }
        // Some thenables run their work on every then(), so the call and the trace share one promise.
        const promise = Promise.resolve(result);
        promise.then(returned, stop);
        return promise;
      } finally {
        stop();
      }
    };
  }

  failed(entry: Entry, error: MortiseError): void {
    Object.assign(this.#latest.get(entry) ?? {}, { status: "failed", error });
  }

  steps(): TraceStep[] {
    const unreached = this.#entries.filter((entry) => !this.#latest.has(entry));
    return [
      ...this.#steps.map((step) => ({ ...step })),
      ...unreached.map((entry) => this.#step(entry, "unreached", [])),
    ];
  }
}

/** Makes one call with code of its own, so that no other call is slowed or recorded. */
export async function traceCall(
  whole: Lineup,
  usual: Rules,
  usage: Counter,
  args: unknown[],
  only: string | undefined,
): Promise<Trace> {
  const entries = whole.entries.filter(
    ({ plugin, role }) => only === undefined || plugin === only || role === "default",
  );
  const observer = new Recorder(entries);
  const rules = { ...usual, validate: true, observer };
  // A call to one plugin alone is a probe: it is not replayed, and does not count toward quarantine.
  const { unchecked } =
    only === undefined
      ? compile(whole, rules, usage)
      : compile({ ...whole, entries, interceptors: [], accepted: undefined }, { ...rules, skipped: () => {} }, usage);
  const began = performance.now();
  const outcome: Pick<Trace, "result" | "error"> = { result: undefined, error: undefined };
  try {
    outcome.result = await unchecked(...args);
  } catch (error) {
    outcome.error = error as MortiseError;
  }
  return { ...outcome, steps: observer.steps(), ms: performance.now() - began };
}
