import type { HookKind } from "@mortise/sdk";
import { createRequire } from "node:module";
import { Cursor, parallelCursor, seriesCursor, syncCursors } from "./cursor.ts";
import { fused } from "./fuse.ts";
import { Gather } from "./gather.ts";
import { argumentNames, generate, generateTaps, tapArguments, type Shape } from "./generate.ts";
import { tell } from "./intercept.ts";
import { Step, type Done } from "./step.ts";
import type { Counter, Lineup, Observer, Resume, Rules, Runner } from "./types.ts";

/** The part of a tapable hook that is used here. Its own types assume arguments that are known statically. */
interface TapableHook {
  tap(name: string, fn: Runner): void;
  tapAsync(name: string, fn: Runner): void;
  intercept(interceptor: object): void;
  callAsync: Runner;
}

/** What a sequence is built from. */
export interface Parts {
  readonly lineup: Lineup;
  readonly rules: Rules;
  readonly usage: Counter;
  readonly resume: Resume | undefined;
}

// Required rather than imported, which spares Node from scanning it for named exports.
const tapable = createRequire(import.meta.url)("tapable") as Record<string, new (names: string[]) => TapableHook>;

const FLOW: Record<HookKind, string> = { event: "", collect: "", first: "Bail", waterfall: "Waterfall", loop: "Loop" };

/**
 * Runs a hook's handlers and its `default` through a tapable hook of their own. An `observed` sequence takes the call's
 * observer after the hook's arguments.
 */
export function buildSequence(parts: Parts, observed: boolean): Runner {
  const { lineup, rules } = parts;
  const steps = lineup.entries.filter(({ role }) => role !== "around").map((entry) => new Step(entry, lineup, rules));
  const shape = { definition: lineup.definition, observed };
  return (shape.definition.parallel ? parallel : series)(parts, shape, steps);
}

function tapsOf({ resume }: Parts, shape: Shape, steps: readonly Step[]): Runner[] {
  const { async, parallel } = shape.definition;
  const one = resume ? undefined : fused(shape, steps);
  if (one) return [one];
  const tapped = async ? steps : steps.filter((step) => !step.isOptional);
  const taps = generateTaps(shape, tapped);
  if (parallel) return steps.some((step) => step.isOptional) ? [parallelCursor(new Cursor(steps), taps)] : taps;
  if (resume) return [seriesCursor(shape, new Cursor(steps), taps, resume)];

  const tapOf = new Map(tapped.map((step, index) => [step, taps[index]!]));
  let syncCursor: ((cursor: Cursor) => Runner) | undefined;
  return steps.flatMap((step, start) => {
    if (!step.isOptional) return tapOf.get(step)!;
    if (steps[start - 1]?.isOptional) return [];
    let end = start;
    while (steps[end]?.isOptional) end++;
    const cursor = new Cursor(steps.slice(start, end));
    if (async) return seriesCursor(shape, cursor, taps.slice(start, end));
    return (syncCursor ??= syncCursors(shape, steps))(cursor);
  });
}

function createHook(parts: Parts, shape: Shape, steps: readonly Step[]): TapableHook {
  const { lineup, rules } = parts;
  const { kind, async, parallel, params } = shape.definition;
  const Hook = tapable[parallel ? "AsyncParallelHook" : `${async ? "AsyncSeries" : "Sync"}${FLOW[kind]}Hook`]!;
  const hook = new Hook(tapArguments(shape));
  for (const fn of tapsOf(parts, shape, steps)) hook[async ? "tapAsync" : "tap"]("mortise", fn);
  if (lineup.interceptors.some(({ interceptor }) => interceptor.loop)) {
    hook.intercept({ loop: (...args: unknown[]) => tell("loop", args.slice(0, params.length), lineup, rules) });
  }
  return hook;
}

function series(parts: Parts, shape: Shape, steps: Step[]): Runner {
  const { definition, observed } = shape;
  const { kind } = definition;
  const params = [...argumentNames(definition), ...(observed ? ["observer"] : [])];
  const args = tapArguments(shape);
  const fields = [kind === "collect" && "results: []", kind === "loop" && "rounds: 0", observed && "observer"];
  const course = args.includes("x") ? `const x = { ${fields.filter(Boolean).join()} };` : "";
  const result = kind === "collect" ? "x.results" : kind === "first" || kind === "waterfall" ? "r" : "undefined";
  // Only a stack overflow gets out of `callAsync`, and then there is no room to call `done`.
  const body = definition.async
    ? `return new Promise((resolve, reject) => {
        usage.calls++;
        const done = (e, r) => { if (e) reject(e); else resolve(${result}); usage.leave(); };
        try { hook.callAsync(${[...args, "done"].join()}); } catch (e) { usage.calls--; throw e; }
      });`
    : `const r = hook.call(${args.join()}); return ${result};`;
  const scope = { hook: createHook(parts, shape, steps), usage: parts.usage };
  return generate(scope, `return function (${params.join()}) { ${course} ${body} };`);
}

function parallel(parts: Parts, shape: Shape, steps: Step[]): Runner {
  const { rules, usage } = parts;
  const { definition, observed } = shape;
  const { length } = definition.params;
  const fallback = steps.at(-1)?.entry.role === "default" ? steps.pop() : undefined;
  const alone = { observed, definition: { ...definition, parallel: false } };
  const otherwise = fallback && series({ ...parts, resume: undefined }, alone, [fallback]);
  const hook = createHook(parts, shape, steps);
  return (...args) =>
    new Promise((resolve, reject) => {
      const done: Done = (failure, result) => {
        if (failure) reject(failure);
        else resolve(result === undefined && otherwise ? otherwise(...args) : result);
      };
      const gather = new Gather(definition.kind, rules, args[length] as Observer | undefined, done);
      usage.calls++;
      try {
        hook.callAsync(...args.slice(0, length), gather, (failure: unknown) => {
          // Handlers give theirs to `gather`. This is an argument that no filter could read, or a stack with no room.
          if (failure) reject(failure);
          else gather.finish();
          usage.leave();
        });
      } catch (overflow) {
        usage.calls--;
        throw overflow;
      }
    });
}
