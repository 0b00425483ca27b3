import { abandon } from "../deadline.ts";
import { asyncAround, syncAround } from "./around.ts";
import { validatorOf } from "../validate/schema.ts";
import { checkArguments } from "./checks.ts";
import type { Lineup, Owner, Rules, Runner } from "./entry.ts";
import { generateGuard } from "./generate.ts";
import { withInterceptors } from "./intercept.ts";
import { buildSequence } from "./sequence.ts";
import { Step } from "./step.ts";
import { Usage } from "./usage.ts";

/** A hook's handlers at one moment, ready to call. It never changes, so a running call keeps the one it began on. */
export interface Chain {
  readonly run: Runner;
  readonly usage: Usage;
}

/** The most recent call of a `replay` hook, and the plugins that have had it. */
export interface Replay {
  readonly args: unknown[];
  readonly heard: (owner: Owner) => boolean;
}

export function buildChain(lineup: Lineup, rules: Rules, remember?: (replay: Replay) => void): Chain {
  const { definition, entries, interceptors } = lineup;
  const owners = new Set([...entries, ...interceptors].flatMap(({ owner }) => owner ?? []));
  const usage = new Usage(owners);
  const arounds = entries.filter((entry) => entry.role === "around");

  let run = buildSequence(lineup, rules, usage);
  for (const entry of arounds.toReversed()) {
    const around = definition.async ? asyncAround : syncAround;
    run = around(new Step(entry, lineup, rules), guarded(run, lineup, rules));
  }
  // Inside the interceptors, so that a call which one of them refuses is not replayed.
  if (definition.replay && remember) run = remembered(run, hearing(owners), remember);
  if (interceptors.length > 0) run = withInterceptors(run, lineup, rules);

  const plain = run;
  run = guarded(run, lineup, rules);
  // A bare sequence counts its own calls. Every layer around it can wait or throw before that count begins.
  const layered = run !== plain || arounds.length > 0 || interceptors.length > 0;
  return { run: definition.async && layered ? counted(run, usage) : run, usage };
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

/** Holds the plugins weakly: a remembered call must not keep an old version in memory. */
function hearing(owners: Iterable<Owner>): Replay["heard"] {
  const heard = new WeakSet(owners);
  return heard.has.bind(heard);
}

function remembered(run: Runner, heard: Replay["heard"], remember: (replay: Replay) => void): Runner {
  return (...args) => {
    remember({ args, heard });
    return run(...args);
  };
}

function counted(run: Runner, usage: Usage): Runner {
  return async (...args) => {
    usage.calls++;
    try {
      return await run(...args);
    } finally {
      usage.leave();
    }
  };
}
