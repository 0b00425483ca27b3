/**
 * Generated code gives every handler its own call site, and so its own inline cache. That is what makes naming the
 * plugin in an error free. The source holds made-up names and numbers only: no text from a user gets into it.
 */
import type { HookDefinition } from "@mortise/sdk";
import type { Validator } from "./checks.ts";
import type { Runner } from "./types.ts";
import { nesting, type Step } from "./step.ts";

/** Handlers beyond this many share their code: compiling it for each would cost more than it saves. */
const OWN_CODE_FOR = 64;

let serial = 0;

export function generate<T>(scope: Record<string, unknown>, body: string): T {
  // V8 shares inline caches between functions of equal source, so each source is made unique.
  const source = `"use strict"; /* ${serial++} */\n${body}`;
  return new Function(...Object.keys(scope), source)(...Object.values(scope)) as T;
}

export function argumentNames({ params }: HookDefinition): string[] {
  return params.map((_, index) => `a${index}`);
}

/** Whether handlers get the call's own record, `x`, after the hook's arguments. */
export function carriesRecord({ kind, parallel }: HookDefinition): boolean {
  return parallel || kind === "collect" || kind === "loop";
}

/** The functions that tapable runs: plain taps for a sync hook, callback taps for an async one. */
export function generateTaps(definition: HookDefinition, steps: readonly Step[]): Runner[] {
  const names = argumentNames(definition);
  const params = [...names, ...(carriesRecord(definition) ? ["x"] : []), ...(definition.async ? ["done"] : [])];
  const sources: string[] = [];
  const makerOf = steps.map((step, index) => {
    const body = (definition.async ? asyncBody : syncBody)(definition, step, `f(${names.join()})`);
    // V8 inlines only so many bytes of code into one call. Parameters and bound functions take the fewest.
    const source = `(s, f, i) => function (${params.join()}) { ${body} }`;
    return index >= OWN_CODE_FOR && source === sources.at(-1) ? sources.length - 1 : sources.push(source) - 1;
  });
  type Maker = (step: Step, bound: unknown, index: number) => Runner;
  const makers = generate<Maker[]>({ nesting, v: steps[0]?.validator }, `return [${sources.join(",\n")}];`);
  return steps.map((step, index) =>
    makers[makerOf[index]!]!(step, Function.prototype.bind.call(step.fn, step.context), index),
  );
}

function syncBody(definition: HookDefinition, { validator, skips }: Step, call: string): string {
  return `
    ${skips ? "const depth = nesting.depth++;" : ""}
    try {
      const r = ${call};
      if (typeof r?.then === "function") throw s.promised(r);
      ${validator ? "if (r !== undefined) { const w = v.validate(r); if (w.issues || w.then) throw s.invalid(w, r); }" : ""}
      ${definition.kind === "collect" ? "if (r !== undefined) x.results.push(r);" : ""}
      ${definition.kind === "loop" ? "if (r !== undefined) s.again(x);" : ""}
      ${skips ? "nesting.depth = depth; s.entry.failures = 0;" : ""}
      return r;
    } catch (e) {
      ${skips ? "nesting.depth = depth;" : ""}
      s.fail(e);
    }`;
}

function asyncBody(definition: HookDefinition, { validator, skips }: Step, call: string): string {
  const tally = carriesRecord(definition) && !definition.parallel ? "x" : "undefined";
  const accept = validator || skips || tally === "x" ? `s.accept(r, done, ${tally})` : "done(null, r)";
  return `
    ${definition.parallel ? "done = x.recorder(i, done);" : ""}
    let r;
    try {
      r = ${call};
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

/** Runs `next` if every argument passes its schema, and `slow` if one fails or answers with a promise. */
export function generateGuard(validators: readonly (Validator | undefined)[], next: Runner, slow: Runner): Runner {
  const names = validators.map((_, index) => `a${index}`).join();
  const checked = validators.flatMap((validator, index) => (validator ? [index] : []));
  return generate(
    { validators, next, slow },
    `${checked.map((index) => `const v${index} = validators[${index}];`).join("\n")}
    return function (${names}) {
      let w;
      ${checked.map((index) => `w = v${index}.validate(a${index}); if (w.issues || w.then) return slow(w, ${names});`).join("\n")}
      return next(${names});
    };`,
  );
}
