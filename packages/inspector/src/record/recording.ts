/** Writes down one call while it runs. */
import type { CallDetail, Span, Step } from "../protocol.ts";
import { capture } from "./capture.ts";
import { faultsOf } from "./faults.ts";
import { isObject } from "./passive.ts";
import type { Shelf } from "./shelf.ts";

export interface Call extends Omit<CallDetail, "values" | "label"> {
  /** Each distinct value once, as JSON: a copy of known size that holds nothing of the original. */
  readonly values: string[];
  bytes: number;
  kept: boolean;
  /** Found when the call is first listed. */
  label?: string;
}

/** How a call or a handler ended, as its channel tells it. */
export interface Ending {
  readonly args: readonly unknown[];
  readonly result?: unknown;
  readonly error?: unknown;
}

export const NOT_KEPT = -1;
const MOST_STEPS = 2000;
/** About what V8 needs for a call or a step without its values, and for each value beside its characters. */
const SPAN_BYTES = 400;
const VALUE_BYTES = 40;

/** It lives only as long as the call's message, so what it remembers of the real values goes when the call does. */
export class Recording {
  readonly call: Call;
  readonly #shelf: Shelf<Call>;
  readonly #mostBytes: number;
  readonly #byJson = new Map<string, number>();
  readonly #byPrimitive = new Map<unknown, number>();
  /** What the latest step handed on, or answered. */
  #handedOn: number | undefined;

  constructor(call: Call, args: readonly unknown[], shelf: Shelf<Call>, mostBytes: number) {
    this.call = call;
    this.#shelf = shelf;
    this.#mostBytes = mostBytes;
    shelf.add(call);
    shelf.grow(call, SPAN_BYTES);
    call.args = this.#keepEach(args);
  }

  beginStep(plugin: string, role: string, args: readonly unknown[], at: number, depth: number): Step | undefined {
    const { call } = this;
    if (!call.kept || call.steps.length >= MOST_STEPS || call.bytes > 2 * this.#mostBytes) return void call.omitted++;
    this.#shelf.grow(call, SPAN_BYTES);
    const given = this.#keepEach(args);
    const step: Step = {
      plugin,
      role,
      at,
      depth,
      status: "running",
      ms: 0,
      args: given,
      left: given,
      result: NOT_KEPT,
      changed: false,
      answered: false,
    };
    call.steps.push(step);
    return step;
  }

  endStep(step: Step, ending: Ending, ms: number): void {
    this.#end(step, ending, ms);
    const { args, result } = ending;
    step.left = step.args.map((before, at) => {
      if (!isObject(args[at])) return before;
      return args[at] === result ? step.result : this.#keep(args[at]);
    });
    const differs = (before: number, after: number): boolean =>
      before !== after && before !== NOT_KEPT && after !== NOT_KEPT;
    const around = step.role === "around";
    if (this.call.kind === "waterfall" && step.args.length > 0) {
      const given = (around ? this.#handedOn : undefined) ?? step.args[0]!;
      this.#handedOn = result === undefined || step.status === "failed" ? step.left[0]! : step.result;
      step.flow = [given, this.#handedOn];
      step.changed = differs(given, this.#handedOn);
    } else if (result !== undefined && (this.call.kind === "first" || this.call.kind === "collect")) {
      // On a `collect` hook an `around` returns the list that it was given, so only one that ran no handler answers.
      const isOwn = this.call.kind === "first" ? step.result !== this.#handedOn : this.#handedOn === undefined;
      step.answered = !around || isOwn;
      this.#handedOn = step.result;
    }
    // What happens to an `around`'s arguments may be the work of the handlers inside it.
    if (!around) step.changed ||= step.args.some((before, at) => differs(before, step.left[at]!));
  }

  end(ending: Ending, ms: number): void {
    this.#end(this.call, ending, ms);
  }

  #end(span: Span, ending: Ending, ms: number): void {
    span.ms = ms;
    span.status = "error" in ending ? "failed" : "returned";
    if (span.status === "returned") span.result = this.#keep(ending.result);
    else if (this.#hasRoom()) {
      span.faults = faultsOf(ending.error);
      this.#shelf.grow(this.call, SPAN_BYTES + 2 * JSON.stringify(span.faults).length);
    }
  }

  #hasRoom(): boolean {
    return this.call.kept && this.call.bytes < this.#mostBytes;
  }

  #keepEach(args: readonly unknown[]): number[] {
    return args.map((value) => this.#keep(value));
  }

  #keep(value: unknown): number {
    let index = this.#byPrimitive.get(value);
    if (index !== undefined) return index;
    if (!this.#hasRoom()) return NOT_KEPT;
    const json = JSON.stringify(capture(value));
    index = this.#byJson.get(json);
    // Two texts that differ only beyond the cut are still two values.
    if (index === undefined || typeof value === "string") {
      const bytes = VALUE_BYTES + 2 * json.length;
      if (this.call.bytes + bytes > this.#mostBytes) return NOT_KEPT;
      this.#byJson.set(json, (index = this.call.values.push(json) - 1));
      this.#shelf.grow(this.call, bytes);
    }
    if (!isObject(value)) this.#byPrimitive.set(value, index);
    return index;
  }
}
