import type { HookDefinition, HookKind } from "@mortise/sdk";
import { createRequire } from "node:module";
import type { Counter, Lineup, Rules, Runner } from "./types.ts";
import { Gather } from "./gather.ts";
import { argumentNames, carriesRecord, generate, generateTaps } from "./generate.ts";
import { tapableInterceptor } from "./intercept.ts";
import { Step, type Done } from "./step.ts";

/** The part of a tapable hook that is used here. Its own types assume arguments that are known statically. */
interface TapableHook {
  tap(name: string, fn: Runner): void;
  tapAsync(name: string, fn: Runner): void;
  intercept(interceptor: object): void;
  callAsync: Runner;
}

// Required rather than imported, which spares Node from scanning it for named exports.
const tapable = createRequire(import.meta.url)("tapable") as Record<string, new (names: string[]) => TapableHook>;

const FLOW: Record<HookKind, string> = { event: "", collect: "", first: "Bail", waterfall: "Waterfall", loop: "Loop" };

function createHook(lineup: Lineup, definition: HookDefinition, steps: readonly Step[], rules: Rules): TapableHook {
  const { kind, async, parallel } = definition;
  const Hook = tapable[parallel ? "AsyncParallelHook" : `${async ? "AsyncSeries" : "Sync"}${FLOW[kind]}Hook`]!;
  const hook = new Hook([...argumentNames(definition), ...(carriesRecord(definition) ? ["x"] : [])]);
  generateTaps(definition, steps).forEach((fn, index) => {
    hook[async ? "tapAsync" : "tap"](steps[index]!.entry.plugin.trim() || "unnamed", fn);
  });
  for (const interception of lineup.interceptors) hook.intercept(tapableInterceptor(interception, definition, rules));
  return hook;
}

/** Runs a hook's handlers and its `default` through a tapable hook of their own. */
export function buildSequence(lineup: Lineup, rules: Rules, usage: Counter): Runner {
  const { definition } = lineup;
  const steps = lineup.entries
    .filter((entry) => entry.role !== "around")
    .map((entry) => new Step(entry, lineup, rules));
  return definition.parallel ? parallel(lineup, steps, rules, usage) : series(lineup, definition, steps, rules, usage);
}

function series(lineup: Lineup, definition: HookDefinition, steps: Step[], rules: Rules, usage: Counter): Runner {
  const { kind } = definition;
  const names = argumentNames(definition);
  const args = carriesRecord(definition) ? [...names, "x"] : names;
  const record = carriesRecord(definition) ? "const x = { results: [], rounds: 0 };" : "";
  const result = kind === "collect" ? "x.results" : kind === "first" || kind === "waterfall" ? "r" : "undefined";
  // Only a stack overflow gets out of `callAsync`, and then there is no room to call `done`.
  const body = definition.async
    ? `return new Promise((resolve, reject) => {
        usage.calls++;
        const done = (e, r) => { if (e) reject(e); else resolve(${result}); usage.leave(); };
        try { hook.callAsync(${[...args, "done"].join()}); } catch (e) { usage.calls--; throw e; }
      });`
    : `const r = hook.call(${args.join()}); return ${result};`;
  const hook = createHook(lineup, definition, steps, rules);
  return generate({ hook, usage }, `return function (${names.join()}) { ${record} ${body} };`);
}

function parallel(lineup: Lineup, steps: Step[], rules: Rules, usage: Counter): Runner {
  const { definition } = lineup;
  const fallback = steps.at(-1)?.entry.role === "default" ? steps.pop() : undefined;
  const otherwise = fallback && series(lineup, { ...definition, parallel: false }, [fallback], rules, usage);
  const hook = createHook(lineup, definition, steps, rules);
  return (...args) =>
    new Promise((resolve, reject) => {
      const done: Done = (error, result) => {
        if (error) reject(error);
        else resolve(result === undefined && otherwise ? otherwise(...args) : result);
      };
      const gather = new Gather(definition.kind, done);
      usage.calls++;
      try {
        hook.callAsync(...definition.params.map((_, index) => args[index]), gather, (overflow: unknown) => {
          // Handlers give their errors to `gather`, unless the stack has no room left for that.
          if (overflow) reject(overflow);
          gather.finish();
          usage.leave();
        });
      } catch (overflow) {
        usage.calls--;
        throw overflow;
      }
    });
}
