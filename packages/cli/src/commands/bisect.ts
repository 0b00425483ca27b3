import { isDeepStrictEqual } from "node:util";
import { MortiseError, param, typed, type HookDefinition, type Host, type Trace } from "@mortise/core";
import { resultSchema, within } from "@mortise/core/internal";
import { CommandError, FAILED, OK, WRONG_USAGE, WrongUsage, type ExitCode } from "../failure.ts";
import { bold, count, dim, green, paragraphs, red, type Line } from "../output/text.ts";
import { briefValue } from "../output/value.ts";
import { DEFAULT_TIMEOUT } from "../project.ts";
import { argumentsFromWords } from "../rows/index.ts";
import type { Session } from "../session.ts";
import { hasResult, prepareCall } from "./hook.ts";
import { argumentList, tree } from "./trace.ts";

export interface BisectFlags {
  readonly expect?: string;
  readonly keep?: string[];
}

/** One call, with these plugins present. */
interface Run {
  readonly present: readonly string[];
  readonly trace: Trace;
  /** Undefined if the call went as it should. */
  readonly symptom: string | undefined;
}

type Expected = { readonly value: unknown } | undefined;

/** The text of `--expect`, converted by the schema of the hook's result. */
async function expectedOf(hook: string, definition: HookDefinition, text: string | undefined): Promise<Expected> {
  if (text === undefined) return undefined;
  if (!hasResult(definition))
    throw new CommandError(WRONG_USAGE, `hook "${hook}" gives no result to expect`, "leave out --expect");
  // The schema of a `collect` hook is that of one item.
  const schema = (definition.kind !== "collect" && resultSchema(definition)) || typed();
  try {
    const [value] = await argumentsFromWords(hook, { ...definition, params: [param("v", schema)] }, [`v=${text}`]);
    if (definition.kind !== "collect" || Array.isArray(value)) return { value };
  } catch (error) {
    if (!(error instanceof MortiseError)) throw error;
  }
  const hint = definition.kind === "collect" ? "give a JSON array" : `\`mortise describe ${hook}\` shows its type`;
  throw new CommandError(WRONG_USAGE, `--expect ${text} is not a result that hook "${hook}" can give`, hint);
}

/**
 * What is wrong with a call, coarsely. Leaving plugins out causes faults of its own, such as a hook that is gone or
 * that nobody answers, and only the fault that the call has with all plugins is being looked for.
 */
function symptomOf({ error, result }: Trace, expected: Expected): string | undefined {
  if (error instanceof MortiseError)
    return error.plugin === undefined ? error.code : `${error.code} in ${error.plugin}`;
  // One of the hook's `throws` passes as it is.
  if (error !== undefined) return (error as Error).constructor.name;
  if (!expected || isDeepStrictEqual(result, expected.value)) return undefined;
  return result === undefined ? "no result" : "another result";
}

/** A search must end, even when a call does not. */
async function inTime(call: Promise<Trace>, hook: string, ms: number): Promise<Trace> {
  const message = `hook "${hook}" did not finish within ${ms} ms`;
  const hint = "look for a promise that never settles, or raise the `timeout` option";
  const began = performance.now();
  return within(call, ms, () => new MortiseError({ code: "TIMEOUT", hook, message, hint })).catch((error: unknown) => ({
    result: undefined,
    error: error as MortiseError,
    steps: [],
    ms: performance.now() - began,
  }));
}

function progressLine(runs: readonly Run[]): Line {
  const [first, { present, trace, symptom }] = [runs[0]!, runs.at(-1)!];
  const all = first.present.length;
  const size = `${String(present.length).padStart(String(all).length)} of ${count(all, "plugin")}`;
  const what = symptom === "another result" ? `→ ${briefValue(trace.result)}` : symptom;
  const verdict =
    symptom === undefined
      ? [green("✓ passes")]
      : symptom === first.symptom
        ? [red("✗ fails"), dim(`  ${what}`)]
        : [dim(`- differs  ${what}`)];
  return [dim(`run ${String(runs.length).padEnd(2)}  `), size, "  ", ...verdict];
}

/** The host's reason, in the words of the command. It tries all plugins first, and then none. */
function reworded(error: MortiseError, runs: readonly Run[], expected: Expected): MortiseError {
  const fault = (message: string, hint: string): MortiseError => new MortiseError({ code: error.code, message, hint });
  if (runs.length === 1 && runs[0]!.symptom === undefined) {
    const hint = expected
      ? "give arguments with which it fails"
      : "if its result is wrong, give the right one with --expect";
    return fault("the call passes with all plugins", hint);
  }
  if (runs.length > 2) return error;
  const hint = expected
    ? "if the right result needs some plugins, name them with --keep"
    : "look at the hook's `default`, the `handlers` option, required plugins, and what a `setup` did";
  return fault("the call fails with none of the plugins that can be left out", hint);
}

async function openKeeping(session: Session, keep: readonly string[]): Promise<Host> {
  const { required = [] } = (await session.project()).options;
  try {
    return await session.open(keep.length > 0 && Array.isArray(required) ? { required: keep.concat(required) } : {});
  } catch (error) {
    const [problem] = error instanceof MortiseError && error.code === "PLUGIN_REQUIRED" ? error.problems : [];
    if (!problem || !keep.includes(problem.plugin!) || problem.cause) throw error;
    const message = `--keep names it, but it is not in service`;
    const hint = problem.hint?.startsWith("did you mean") ? problem.hint : "`mortise list` shows the plugins";
    throw new WrongUsage(new MortiseError({ code: "UNKNOWN_PLUGIN", plugin: problem.plugin, message, hint }));
  }
}

export async function bisect(session: Session, name: string, words: string[], flags: BisectFlags): Promise<ExitCode> {
  const { timeout = DEFAULT_TIMEOUT } = (await session.project()).options;
  const host = await openKeeping(session, flags.keep ?? []);
  const { definition, args } = await prepareCall(host, name, words);
  const expected = await expectedOf(name, definition, flags.expect);

  const runs: Run[] = [];
  let found: Awaited<ReturnType<Host["bisect"]>>;
  try {
    found = await host.bisect(async (snapshot) => {
      // A handler may change an object that it is given.
      const fresh = await argumentsFromWords(name, definition, words);
      const ms = timeout + (definition.timeout ?? 0) * snapshot.plugins.length;
      const trace = await inTime(snapshot.trace(name, fresh), name, Math.min(ms, 2 ** 31 - 1));
      const symptom = symptomOf(trace, expected);
      runs.push({ present: snapshot.plugins, trace, symptom });
      if (!session.stopping) session.terminal.note([progressLine(runs)]);
      return symptom === undefined || symptom !== runs[0]!.symptom;
    });
  } catch (error) {
    if (!(error instanceof MortiseError) || error.code !== "BISECT_FAILED") throw error;
    session.terminal.note([[]]);
    session.fail(reworded(error, runs, expected));
    return FAILED;
  }

  // A search ends by trying its answer once more, on a snapshot with just those plugins and what they need.
  const { present, trace } = runs.at(-1)!;
  const { plugins } = found;
  const names = new Intl.ListFormat("en-GB").format(plugins);
  session.terminal.note([[]]);
  session.report({ ...found, present, trace }, () =>
    paragraphs([
      [
        [
          bold(names),
          plugins.length > 1 ? " make the call fail together" : " makes the call fail",
          dim(`  ${count(found.runs, "run")}`),
        ],
      ],
      trace.error && trace.steps.length === 0 ? [] : tree(name, definition, argumentList(args), trace),
    ]),
  );
  if (trace.error) session.terminal.note([[], ...session.explain(trace.error)]);
  return OK;
}
