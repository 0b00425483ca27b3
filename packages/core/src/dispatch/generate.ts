/**
 * Generated code gives every handler its own call site, and so its own inline cache. That is what makes naming the
 * plugin in an error free. The source holds made-up names and numbers only: no text from a user gets into it.
 */
import type { HookDefinition } from "@mortise/sdk";
import { threw } from "./checks.ts";
import { isSamePrimitive, nesting, type Step } from "./step.ts";
import type { Runner } from "./types.ts";

/** Handlers beyond this many share their code: compiling it for each would cost more than it saves. */
export const OWN_CODE_FOR = 64;

/** What decides the form of a hook's generated code. */
export interface Shape {
  readonly definition: HookDefinition;
  /** Whether it is for the calls that a trace or a channel's subscriber follows. */
  readonly observed: boolean;
}

let serial = 0;

export function generate<T>(scope: Record<string, unknown>, body: string): T {
  // V8 shares inline caches between functions of equal source, so each source is made unique.
  const source = `"use strict"; /* ${serial++} */\n${body}`;
  return new Function(...Object.keys(scope), source)(...Object.values(scope)) as T;
}

export function argumentNames({ params }: HookDefinition): string[] {
  return params.map((_, index) => `a${index}`);
}

/** The hook's arguments, and after them `x`, the call's course, where its taps have a use for one. */
export function tapArguments({ definition, observed }: Shape): string[] {
  const { kind, async } = definition;
  return [...argumentNames(definition), ...(observed || async || kind === "collect" || kind === "loop" ? ["x"] : [])];
}

/** One function for each step: a plain tap for a sync hook, a callback tap for an async one. */
export function generateTaps(shape: Shape, steps: readonly Step[]): Runner[] {
  const { async } = shape.definition;
  const params = [...tapArguments(shape), ...(async ? ["done"] : [])];
  const sources: string[] = [];
  const shared = new Map<string, number>();
  const makerOf = steps.map((step, index) => {
    // V8 inlines only so many bytes of code into one call. Parameters and bound functions take the fewest.
    const source = `(s, f) => function (${params.join()}) { ${(async ? asyncBody : syncBody)(shape, step)} }`;
    if (index < OWN_CODE_FOR && !shape.observed) return sources.push(source) - 1;
    return shared.get(source) ?? shared.set(source, sources.push(source) - 1).get(source)!;
  });
  const makers = generate<((step: Step, fn: Runner) => Runner)[]>(scopeOf(steps), `return [${sources.join(",\n")}];`);
  return steps.map((step, index) => makers[makerOf[index]!]!(step, step.fn));
}

/** One function that runs any of these steps of a sync hook. It takes the step, and then what a tap takes. */
export function generateStepper(shape: Shape, steps: readonly Step[]): Runner {
  const validator = steps[0]?.validator;
  const bodyOf = (skips: boolean): string => syncBody(shape, { validator, skips });
  const skipping = steps.some(({ skips }) => skips) ? `if (s.skips) { ${bodyOf(true)} return; }` : "";
  const params = ["s", ...tapArguments(shape)].join();
  return generate(scopeOf(steps), `return function (${params}) { const f = s.fn; ${skipping} ${bodyOf(false)} };`);
}

function scopeOf(steps: readonly Step[]): Record<string, unknown> {
  return { nesting, threw, same: isSamePrimitive, v: steps[0]?.validator };
}

function callOf({ definition, observed }: Shape): string {
  const names = argumentNames(definition).join();
  return observed ? `s.observed([${names}], x)` : `f(${names})`;
}

function syncBody(shape: Shape, { validator, skips }: Pick<Step, "validator" | "skips">): string {
  const { kind } = shape.definition;
  const check = `
    if (r !== undefined ${kind === "waterfall" ? "&& (r !== a0 || !same(r, a0))" : ""}) {
      let w;
      try { w = v.validate(r); } catch (e) { w = threw(e); }
      if (w.issues || w.then) throw s.invalid(w, r);
    }`;
  const take = `
    if (typeof r?.then === "function") throw s.promised(r);
    ${validator ? check : ""}
    ${kind === "collect" ? "if (r !== undefined) x.results.push(r);" : ""}
    ${kind === "loop" ? "if (r !== undefined) s.again(x);" : ""}`;
  return `
    ${skips ? "const depth = nesting.depth++;" : ""}
    try {
      const r = ${callOf(shape)};
      ${shape.observed ? "" : take}
      ${skips ? "nesting.depth = depth; s.entry.failures = 0;" : ""}
      return r;
    } catch (e) {
      ${skips ? "nesting.depth = depth;" : ""}
      s.fail(e);
    }`;
}

function asyncBody(shape: Shape, { validator, skips }: Step): string {
  const { kind, parallel } = shape.definition;
  const takes = !shape.observed && (validator || skips || kind === "loop" || (kind === "collect" && !parallel));
  const accept = takes ? `s.accept(r, ${kind === "waterfall" ? "a0" : "undefined"}, x, done)` : "done(null, r)";
  return `
    ${parallel ? "done = x.recorder(done);" : ""}
    let r;
    try {
      r = ${callOf(shape)};
      if (typeof r?.then === "function") {
        (r.constructor === Promise ? r : Promise.resolve(r)).then((r) => { ${accept}; }, (e) => { done(s.judge(e)); });
        return;
      }
    } catch (e) {
      done(s.judge(e));
      return;
    }
    ${accept};`;
}
