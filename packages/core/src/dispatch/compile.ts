import { abandon } from "../deadline.ts";
import { validatorOf } from "../validate/schema.ts";
import { asyncAround, syncAround } from "./around.ts";
import { checkArguments } from "./checks.ts";
import { generateGuard } from "./generate.ts";
import { withInterceptors } from "./intercept.ts";
import { buildSequence } from "./sequence.ts";
import { Step } from "./step.ts";
import type { Counter, Lineup, Rules, Runner } from "./types.ts";

export interface Compiled {
  readonly run: Runner;
  /** For a caller that has checked the arguments itself. */
  readonly unchecked: Runner;
}

/** Turns a hook's handlers into the function that a call runs. */
export function compile(lineup: Lineup, rules: Rules, usage: Counter): Compiled {
  const { definition, entries, interceptors, accepted } = lineup;
  const bare = buildSequence(lineup, rules, usage);
  let run = bare;
  for (const entry of entries.filter(({ role }) => role === "around").reverse()) {
    const around = definition.async ? asyncAround : syncAround;
    run = around(new Step(entry, lineup, rules), guarded(run, lineup, rules));
  }
  if (accepted) run = announced(run, accepted);
  if (interceptors.length > 0) run = withInterceptors(run, lineup, rules);

  // A bare sequence counts its own calls. Every layer around it can wait or throw before that count begins.
  const whole = (outer: Runner): Runner => (definition.async && outer !== bare ? counted(outer, usage) : outer);
  return { run: whole(guarded(run, lineup, rules)), unchecked: whole(run) };
}

function guarded(run: Runner, { hook, definition }: Lineup, rules: Rules): Runner {
  const validators = definition.params.map((param) => validatorOf(param.schema, definition.async));
  if (!rules.validate || !validators.some(Boolean)) return run;
  return generateGuard(validators, run, (verdict, ...args) => {
    abandon(verdict);
    const pending = checkArguments(hook, definition, args);
    return pending ? pending.then(() => run(...args)) : run(...args);
  });
}

function announced(run: Runner, accepted: (args: unknown[]) => void): Runner {
  return (...args) => (accepted(args), run(...args));
}

function counted(run: Runner, usage: Counter): Runner {
  return async (...args) => {
    usage.calls++;
    try {
      return await run(...args);
    } finally {
      usage.leave();
    }
  };
}
