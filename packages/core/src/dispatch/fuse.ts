/**
 * Runs all of a hook's handlers as one tap, in the two cases where a tap for each cannot keep up with tapable alone.
 * On a sync waterfall of short handlers, their `try` blocks use up what V8 will inline; here they share one. In an async
 * series, each handler costs three closures a call, tapable's and ours; here all share two.
 */
import { argumentNames, generate, OWN_CODE_FOR, type Shape } from "./generate.ts";
import type { Step } from "./step.ts";
import type { Runner } from "./types.ts";

/** Undefined unless every handler runs on every call, and has nothing done with its result but to hand it on. */
export function fused(shape: Shape, steps: readonly Step[]): Runner | undefined {
  const { kind, async, parallel } = shape.definition;
  const kinds = async ? ["event", "first", "waterfall"] : ["waterfall"];
  if (shape.observed || parallel || !kinds.includes(kind) || steps.length < 2 || steps.length > OWN_CODE_FOR) return;
  if (steps.some((step) => step.validator !== undefined || step.skips || step.isOptional)) return;
  const handlers = Object.fromEntries(steps.map(({ fn }, index) => [`f${index}`, fn]));
  return generate({ steps, ...handlers }, (async ? asyncSeries : syncWaterfall)(shape, [...steps.keys()]));
}

function syncWaterfall({ definition }: Shape, places: number[]): string {
  const names = argumentNames(definition).join();
  const run = (n: number): string =>
    `i = ${n}; r = f${n}(${names}); if (r !== undefined) { if (typeof r?.then === "function") break run; a0 = r; }`;
  return `return function (${names}) {
    let i = 0, r;
    try {
      run: {
        ${places.map(run).join("\n")}
        return a0;
      }
      throw steps[i].promised(r);
    } catch (e) {
      throw steps[i].blame(e);
    }
  };`;
}

function asyncSeries({ definition }: Shape, places: number[]): string {
  const { kind } = definition;
  const names = argumentNames(definition);
  return `return function (${[...names, "x", "done"].join()}) {
    let i = -1;
    const failed = (e) => { done(steps[i].blame(e)); };
    const next = (r) => {
      try {
        run: for (;;) {
          ${kind === "first" ? "if (r !== undefined) break;" : ""}
          ${kind === "waterfall" ? "if (r !== undefined) a0 = r;" : ""}
          switch (++i) {
            ${places.map((n) => `case ${n}: r = f${n}(${names.join()}); break;`).join("\n")}
            default: break run;
          }
          if (typeof r?.then === "function") {
            (r.constructor === Promise ? r : Promise.resolve(r)).then(next, failed);
            return;
          }
        }
      } catch (e) {
        return failed(e);
      }
      done(null, ${kind === "waterfall" ? "a0" : "r"});
    };
    next(undefined);
  };`;
}
