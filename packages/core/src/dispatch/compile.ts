import { withAround } from "./around.ts";
import { isHeard, withChannels } from "./channels.ts";
import { argumentValidators, checkArguments, judgeArguments, threw, type Validator, type Verdict } from "./checks.ts";
import { argumentNames, generate } from "./generate.ts";
import { withInterceptors } from "./intercept.ts";
import { resumeOf } from "./resume.ts";
import { buildSequence } from "./sequence.ts";
import type { Counter, Entry, Layer, Lineup, Observer, Rules, Runner } from "./types.ts";

export interface Compiled {
  readonly run: Runner;
  /** For a caller that has checked the arguments itself. */
  readonly unchecked: Runner;
  /** As `unchecked`, with an observer that follows the call. */
  readonly observed: Layer;
}

/**
 * Turns a hook's handlers into the function that a call runs. From the outside in, a call passes the channels, the
 * check of its arguments, the interceptors, the `around`s and the sequence of handlers. It meets only those in use.
 */
export function compile(lineup: Lineup, rules: Rules, usage: Counter): Compiled {
  const { definition, interceptors, accepted } = lineup;
  const { enclosed, bare } = enclose(lineup, rules, usage);
  const announced: Layer = accepted ? (args, observer) => (accepted(args), enclosed(args, observer)) : enclosed;
  const inner = interceptors.length > 0 ? withInterceptors(announced, lineup, rules) : announced;
  const validators = argumentValidators(definition, rules);

  const after = (pending: Promise<void> | undefined, args: unknown[], observer?: Observer): unknown =>
    pending ? pending.then(() => inner(args, observer)) : inner(args, observer);
  const checked: Layer = (args, observer) => after(checkArguments(lineup, validators, args), args, observer);
  // A bare sequence counts its own calls. Every layer around it can wait or throw before that count begins.
  const whole = <A>(run: (args: unknown[], more?: A) => unknown): typeof run =>
    definition.async ? counted(run, usage) : run;
  const published = (layer: Layer): Layer => whole(withChannels(layer, lineup, rules));
  const [plain, heard] = [whole(inner), published(inner)];
  const doubted = whole<Verdict[]>((args, verdicts) => after(judgeArguments(lineup, args, verdicts!), args));

  const observed: Layer = (args, observer) => (isHeard() ? heard : plain)(args, observer);
  let run: Runner | undefined;
  return {
    observed,
    unchecked: (...args) => observed(definition.params.map((_, index) => args[index])),
    // A trace and `invoke` never ask for it, and so generate no code for it.
    get run() {
      if (run) return run;
      const direct = inner === enclosed ? bare?.() : undefined;
      return (run = generateEntry(lineup, validators, { heard: published(checked), doubted, plain, direct }));
    },
  };
}

/** The `around`s and the handlers. `bare` gives all that a call needs of them when there is no `around`. */
function enclose(lineup: Lineup, rules: Rules, usage: Counter): { enclosed: Layer; bare?: () => Runner } {
  const resume = resumeOf(lineup, (rest, holder) => counted(enclose(rest, rules, holder).enclosed, holder));
  const parts = { lineup, rules, usage, resume };
  let unobserved: Runner | undefined;
  let observed: Runner | undefined;
  const sequence = (): Runner => (unobserved ??= buildSequence(parts, false));
  const resumable = (layer: Layer, last?: Entry): Layer =>
    resume ? (args, observer) => resume(last, args, observer, false) ?? layer(args, observer) : layer;

  let enclosed: Layer = (args, observer) =>
    observer ? (observed ??= buildSequence(parts, true))(...args, observer) : sequence()(...args);
  const arounds = lineup.entries.filter(({ role }) => role === "around");
  for (const entry of arounds.toReversed()) enclosed = withAround(resumable(enclosed, entry), entry, lineup, rules);
  return { enclosed: resumable(enclosed), ...(arounds.length === 0 && !resume && { bare: sequence }) };
}

function counted<A>(run: (args: unknown[], more?: A) => unknown, usage: Counter): typeof run {
  return async (args, more) => {
    usage.calls++;
    try {
      return await run(args, more);
    } finally {
      usage.leave();
    }
  };
}

/** Where a call goes: when a channel has a subscriber, when a schema has not said yes at once, and otherwise. */
interface Ways {
  readonly heard: Layer;
  readonly doubted: (args: unknown[], verdicts: Verdict[]) => unknown;
  readonly plain: Layer;
  /** The same as `plain`, if nothing lies between a call and the handlers. */
  readonly direct: Runner | undefined;
}

function generateEntry({ definition }: Lineup, validators: readonly (Validator | undefined)[], ways: Ways): Runner {
  const names = argumentNames(definition).join();
  const checked = validators.flatMap((validator, index) => (validator ? [index] : []));
  const verdicts = validators.map((validator, index) => (validator ? `w${index}` : "undefined"));
  const guard = `
    ${checked.map((n) => `let w${n}; try { w${n} = v${n}.validate(a${n}); } catch (e) { w${n} = threw(e); }`).join("\n")}
    if (${checked.map((n) => `w${n}.issues || w${n}.then`).join(" || ")}) return doubted([${names}], [${verdicts.join()}]);`;
  return generate(
    { ...ways, isHeard, threw, ...Object.fromEntries(checked.map((n) => [`v${n}`, validators[n]])) },
    `return function (${names}) {
      if (isHeard()) return heard([${names}]);
      ${checked.length > 0 ? guard : ""}
      return ${ways.direct ? `direct(${names})` : `plain([${names}])`};
    };`,
  );
}
