/**
 * What a call means, with nothing generated, indexed, cached or loaded late. It shares no code with the host.
 * `hook` is { kind, parallel, skips, fallback, checks }, and `steps` are { plugin, role, filter, fn } in running order.
 * The arguments are (text, page). `check(value)` says whether the schema of `text` and of results accepts a value.
 */
export async function interpret(hook, steps, given, { check, isAnswer }) {
  const { kind, parallel, skips, fallback, checks } = hook;
  const reported = [];
  const trace = [];
  const arounds = steps.filter(({ role }) => role === "around");
  const handlers = [...steps.filter(({ role }) => role === "handler"), ...(fallback ? [fallback] : [])];
  const hasResult = kind !== "event" && kind !== "loop";

  function blamed(thrown, { plugin }) {
    if (isAnswer(thrown) || thrown.faults?.[0].plugin) return thrown;
    return fault("HANDLER_FAILED", plugin);
  }

  function checkArgument(text) {
    if (checks && !check(text)) throw fault("ARGUMENT_INVALID");
  }

  function checkResult(value, step, [text]) {
    if (!checks || !hasResult || value === undefined || (kind === "waterfall" && value === text)) return;
    if (!check(value)) throw fault("RESULT_INVALID", step.plugin);
  }

  function isMeant(step, args) {
    const meant = matches(step.filter, args);
    if (!meant) trace.push(`${step.plugin} ${step.role} filtered`);
    return meant;
  }

  /** Runs work as one step of the trace, and gives the error that the caller would get. */
  async function noted(step, work) {
    const at = trace.push("") - 1;
    try {
      const result = await work();
      trace[at] = `${step.plugin} ${step.role} returned`;
      return result;
    } catch (thrown) {
      trace[at] = `${step.plugin} ${step.role} failed`;
      throw blamed(thrown, step);
    }
  }

  function skip(error, step) {
    if (!skips || step.role === "default" || isAnswer(error)) throw error;
    reported.push(...error.faults);
  }

  function handle(step, args) {
    return noted(step, async () => {
      const result = await step.fn(...args);
      checkResult(result, step, args);
      return result;
    }).catch((error) => skip(error, step));
  }

  async function inSeries([text, page]) {
    const results = [];
    for (let at = 0; at < handlers.length; at++) {
      if (!isMeant(handlers[at], [text, page])) continue;
      const result = await handle(handlers[at], [text, page]);
      if (result === undefined) continue;
      if (kind === "first") return result;
      if (kind === "waterfall") text = result;
      if (kind === "loop") at = -1;
      results.push(result);
    }
    return { waterfall: text, collect: results }[kind];
  }

  async function together(args) {
    const chosen = handlers.filter((step) => step !== fallback && isMeant(step, args));
    const outcomes = await Promise.allSettled(chosen.map((step) => handle(step, args)));
    const errors = outcomes.flatMap(({ reason }) => reason ?? []);
    const faults = errors.flatMap((error) => error.faults ?? []);
    const decisive = outcomes.find(({ value, reason }) => reason ?? value !== undefined);
    if (kind === "first" && !decisive) return fallback && handle(fallback, args);
    if (kind === "first" && !decisive.reason) return decisive.value;
    const answer = (kind === "first" ? [decisive.reason] : errors).find(isAnswer);
    if (answer && kind !== "first") reported.push(...faults);
    if (errors.length > 0) throw answer ?? { faults };
    return kind === "collect" ? outcomes.flatMap(({ value }) => (value === undefined ? [] : [value])) : undefined;
  }

  async function from(depth, args) {
    const step = arounds[depth];
    if (!step) return parallel ? together(args) : inSeries(args);
    if (!isMeant(step, args)) return from(depth + 1, args);
    const inside = [];
    const seen = [];
    const next = async (...given) => {
      const changed = [...given, ...args.slice(given.length)];
      if (changed[0] !== args[0]) checkArgument(changed[0]);
      inside.push(from(depth + 1, changed));
      const result = await inside.at(-1);
      seen.push(...[result].flat());
      return result;
    };
    try {
      const result = await noted(step, async () => {
        const value = await step.fn(next, ...args);
        if (kind === "collect" && !Array.isArray(value)) throw fault("RESULT_INVALID", step.plugin);
        for (const item of [value].flat().filter((each) => !seen.includes(each))) checkResult(item, step, args);
        return value;
      });
      return hasResult ? (result ?? (kind === "waterfall" ? args[0] : undefined)) : undefined;
    } catch (error) {
      if ((await Promise.allSettled(inside)).some(({ reason }) => reason === error)) throw error;
      skip(error, step);
      return inside.at(-1) ?? from(depth + 1, args);
    }
  }

  try {
    checkArgument(given[0]);
    return { outcome: { result: await from(0, given) }, reported, trace };
  } catch (error) {
    return { outcome: isAnswer(error) ? { answer: error.message } : { faults: error.faults }, reported, trace };
  }
}

const fault = (code, plugin) => ({ faults: [{ code, plugin }] });

function matches(filters, [text, page]) {
  return filters.flatMap(Object.entries).every(([key, test]) => {
    if (key === "text") return passes(text, test);
    return page.meta !== undefined && passes(page.meta.lang, test);
  });
}

function passes(value, test) {
  if (Array.isArray(test)) return test.some((each) => passes(value, each));
  if (typeof test !== "object") return value === test;
  if ("not" in test) return !passes(value, test.not);
  if (typeof value !== "string") return false;
  // The only globs that are drawn are a star and an ending.
  return "glob" in test ? value.endsWith(test.glob.slice(1)) : new RegExp(test.regex).test(value);
}
