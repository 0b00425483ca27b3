import type { MortiseError, Trace, TraceStep } from "@mortise/sdk";
import { isThenable } from "../deadline.ts";
import { compile } from "../dispatch/compile.ts";
import type { Counter, Entry, Lineup, Observer, Rules } from "../dispatch/types.ts";

const isAround = ({ role }: Entry): boolean => role === "around";

class Recorder implements Observer {
  readonly #steps: TraceStep[] = [];
  /** The handlers that the call has come to, whether or not they ran. */
  readonly #met = new Set<Entry>();
  /** The `around`s that the call has come to, outermost first, and whether each encloses what follows. */
  readonly #arounds = new Map<Entry, boolean>();

  #add(entry: Entry, status: TraceStep["status"], args: unknown[]): TraceStep {
    this.#met.add(entry);
    if (isAround(entry)) this.#arounds.set(entry, status !== "filtered");
    const step = { plugin: entry.plugin, role: entry.role, status, depth: this.#depth(entry), args: [...args], ms: 0 };
    this.#steps.push(step);
    return step;
  }

  #depth(entry?: Entry): number {
    let depth = 0;
    for (const [around, encloses] of this.#arounds) {
      if (around === entry) break;
      if (encloses) depth++;
    }
    return depth;
  }

  watch(entry: Entry, args: unknown[], work: () => unknown): unknown {
    const step = this.#add(entry, "pending", args);
    const began = performance.now();
    const end = (outcome: Partial<TraceStep>): void =>
      void Object.assign(step, outcome, { ms: performance.now() - began });
    const returned = (result: unknown): void => end({ status: "returned", result });
    const failed = (error: unknown): void => end({ status: "failed", error: error as MortiseError });
    try {
      const outcome = work();
      if (isThenable(outcome)) outcome.then(returned, failed);
      else returned(outcome);
      return outcome;
    } catch (error) {
      failed(error);
      throw error;
    }
  }

  filtered(entry: Entry, args: unknown[]): void {
    this.#add(entry, "filtered", args);
  }

  /** The steps so far. Then the lazy plugins that stayed asleep, and the handlers that were never reached. */
  finish({ entries, sleepers }: Lineup, args: unknown[]): TraceStep[] {
    const seen = new Set(this.#steps.map(({ plugin }) => plugin));
    for (const plugin of [...(sleepers?.names ?? [])].filter((name) => !seen.has(name)).sort()) {
      this.#steps.push({ plugin, role: "handler", status: "filtered", depth: this.#depth(), args: [...args], ms: 0 });
    }
    const running = [...entries.filter(isAround), ...entries.filter((entry) => !isAround(entry))];
    for (const entry of running) if (!this.#met.has(entry)) this.#add(entry, "unreached", []);
    return this.#steps.map((step) => ({ ...step }));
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
  const observer = new Recorder();
  // A call to one plugin alone is a probe: it is not replayed, and does not count toward quarantine.
  const probe = { entries, interceptors: [], accepted: undefined, sleepers: undefined };
  const lineup = only === undefined ? whole : { ...whole, ...probe };
  const { observed } = compile(
    lineup,
    { ...usual, validate: true, ...(only !== undefined && { skipped() {} }) },
    usage,
  );
  const began = performance.now();
  const outcome: Pick<Trace, "result" | "error"> = { result: undefined, error: undefined };
  try {
    outcome.result = await observed([...args], observer);
  } catch (error) {
    outcome.error = error as MortiseError;
  }
  return { ...outcome, steps: observer.finish(lineup, args), ms: performance.now() - began };
}
