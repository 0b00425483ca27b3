/** Drawn hooks, plugins and calls: the host must do what the plain interpreter does. */
import { hook, MortiseError, param, typed } from "@mortise/core";
import fc from "fast-check";
import { tracingChannel } from "node:diagnostics_channel";
import { readFileSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import { expect, test } from "vitest";
import { entryOf, functionOf, Refusal } from "./calls/acts.mjs";
import { interpret } from "./calls/interpreter.js";
import { contractOf, folder, logsOf, start, statusesOf } from "./support.js";

const seed = Number(process.env.SEED ?? 1);
const plain = (fields) => fc.record(fields, { noNullPrototype: true });
const maybe = (arbitrary, freq = 2) => fc.option(arbitrary, { nil: undefined, freq });

const word = fc.constantFrom("a", "b", "ab");
const value = fc.oneof({ weight: 8, arbitrary: word }, fc.constantFrom("bad", "toss"));
const simple = fc.oneof(word, word, fc.array(word, { maxLength: 2 }), fc.constantFrom({ regex: "^a" }, { glob: "*b" }));
const anyTest = fc.oneof(simple, simple, simple, plain({ not: simple }));
const oneKey = fc.dictionary(fc.constantFrom("text", "page.meta.lang"), anyTest, {
  minKeys: 1,
  maxKeys: 1,
  noNullPrototype: true,
});
const twoKeys = plain({ text: anyTest, "page.meta.lang": anyTest });
const filter = fc.oneof({ weight: 4, arbitrary: oneKey }, twoKeys);
const plan = (...acts) => plain({ act: fc.constantFrom(...acts), value, late: fc.boolean() });
const handler = plan("give", "give", "give", "echo", "rest", "rest", "edit", "edit", "throw", "refuse");
const around = plan(
  ...["pass", "change", "change", "edit", "give", "twice", "replace", "spoil", "mask", "throw", "refuse"],
);

/** In calm ones, filtered handlers change the arguments and never fail, so calls get far. Bare ones use no feature. */
function scenarios(options) {
  const wild = scenariosOf(options, false);
  const stripped = ({ name, stage, handler }) => (handler ? { name, stage, handler } : []);
  const bare = wild.map((drawn) => ({
    ...drawn,
    skips: false,
    checks: false,
    plugins: drawn.plugins.flatMap(stripped),
  }));
  return fc.oneof(wild, wild, scenariosOf(options, true), scenariosOf(options, true), bare);
}

/** `lazy` draws a manifest's filter. */
function scenariosOf({ async, lazy = fc.constant(undefined), most = 7 }, calm) {
  const kinds = calm
    ? ["waterfall", "waterfall", "loop", "collect"]
    : ["event", "first", "waterfall", "collect", "loop"];
  const calmRoles = plain({
    handler: plain({ act: fc.constantFrom("give", "edit"), value: word, late: fc.boolean() }),
  });
  const roles = fc.oneof({ weight: 6, arbitrary: plain({ handler }) }, plain({ around }), plain({ handler, around }));
  const plugin = fc.tuple(
    plain({ stage: fc.nat(2), filter: maybe(filter, calm ? 4 : 2), lazy }),
    calm ? calmRoles : roles,
  );
  return plain({
    kind: fc.constantFrom(...kinds),
    async,
    parallel: fc.constantFrom(false, false, true),
    skips: fc.boolean(),
    checks: fc.boolean(),
    fallback: maybe(handler),
    plugins: fc.array(plugin, { minLength: calm ? most : 0, maxLength: most, size: "max" }),
    calls: fc.array(fc.tuple(value, maybe(plain({ lang: maybe(word, 5) }), 5)), { minLength: 3, maxLength: 3 }),
  }).map((drawn) => {
    const fit = (act) => act && { ...act, late: act.late && drawn.async };
    return {
      ...drawn,
      parallel: drawn.parallel && drawn.async && !["waterfall", "loop"].includes(drawn.kind),
      fallback: drawn.kind === "first" ? fit(drawn.fallback) : undefined,
      plugins: drawn.plugins.map(([rest, { handler, around }], index) => {
        return { ...rest, name: `p${index}`, handler: fit(handler), around: fit(around) };
      }),
    };
  });
}

function definitionOf({ kind, async, parallel, skips, checks, fallback }, checked) {
  const validate = (text) => {
    if (text !== undefined) checked.push(text);
    if (text === "toss") throw new Error("tossed");
    return text === "bad" ? { issues: [{ message: "bad" }] } : { value: text };
  };
  const schema = checks ? { "~standard": { version: 1, vendor: "test", validate } } : typed();
  const fn = fallback && entryOf({ name: "app", handler: fallback }, kind).handler;
  return hook[kind]({
    params: [param("text", schema), param("page", typed())],
    async,
    onError: skips ? "skip" : "throw",
    throws: [Refusal],
    ...(parallel && { parallel }),
    ...(["first", "collect"].includes(kind) && { returns: schema }),
    default: fn,
  });
}

const argumentsOf = ([text, meta]) => [text, { meta: meta && { ...meta }, fuel: 2 }];

async function expected(scenario, call) {
  const [ran, checked] = [[], []];
  const stepOf = (plugin, role, act, filters, as = role) => {
    const fn = functionOf(plugin, as, act, scenario.kind, (line) => ran.push(line));
    return { plugin, role, filter: filters.filter(Boolean), fn };
  };
  const steps = scenario.plugins
    .toSorted((a, b) => a.stage - b.stage)
    .flatMap((each) =>
      ["handler", "around"].flatMap((role) =>
        each[role] ? stepOf(each.name, role, each[role], [each.filter, each.lazy]) : [],
      ),
    );
  const fallback = scenario.fallback && stepOf("app", "default", scenario.fallback, [], "handler");
  const check = (text) => (checked.push(text), text !== "bad" && text !== "toss");
  const isAnswer = (thrown) => thrown instanceof Refusal;
  const args = argumentsOf(call);
  const said = await interpret({ ...scenario, fallback }, steps, args, { check, isAnswer });
  const reported = said.reported.map(({ code, plugin }) => `${code} ${plugin}`);
  return { ...said, reported, ran, checked };
}

/** Makes a call in one of four ways, and tells of it as the interpreter does. */
async function observed(host, name, scenario, call, way, checked) {
  const [args, logs, listener] = [argumentsOf(call), logsOf(host), { start() {} }];
  logs.length = checked.length = 0;
  let trace;
  const ways = {
    plain: () => host.hooks[name][scenario.async ? "promise" : "call"](...args),
    heard: () => (tracingChannel("mortise.handler").subscribe(listener), ways.plain()),
    invoke: () => host.invoke(name, args),
    async trace() {
      const { result, error, steps } = await host.trace(name, args);
      trace = steps.flatMap(({ plugin, role, status }) =>
        status === "unreached" ? [] : `${plugin} ${role} ${status}`,
      );
      if (error) throw error;
      return result;
    },
  };
  const outcome = await (async () => ({ result: await ways[way]() }))().catch((error) => {
    if (!(error instanceof MortiseError)) return { answer: error.constructor === Refusal && error.message };
    return { faults: error.problems.map(({ code, plugin }) => ({ code, plugin })) };
  });
  tracingChannel("mortise.handler").unsubscribe(listener);
  if (scenario.parallel) await setImmediate();
  const lines = (level) => logs.filter((line) => line.level === level).map(({ message }) => message);
  const reported = lines("error").map((text) => /^(\w+) +plugin "(\w+)"/.exec(text).slice(1).join(" "));
  return { outcome, reported, trace, ran: lines("info").map((line) => line.replace(/^\[\w+\] /, "")), checked };
}

async function compare(host, name, scenario, ways, checked, { traces = true } = {}) {
  for (const [index, call] of scenario.calls.entries()) {
    const got = await observed(host, name, scenario, call, ways[index], checked);
    const want = await expected(scenario, call);
    // A trace gives a bad argument as a rejection, and does not wait for the rest of a parallel `first`.
    if (!got.trace || !traces || (scenario.parallel && scenario.kind === "first")) got.trace = want.trace = [];
    const lists = scenario.parallel ? ["reported", "trace", "ran", "checked"] : [];
    for (const list of lists) for (const side of [got, want]) side[list].sort();
    expect(got, JSON.stringify({ ...scenario, call, way: ways[index] })).toEqual(want);
  }
}

const ways = fc.array(fc.constantFrom("plain", "plain", "heard", "invoke", "trace"), { minLength: 3, maxLength: 3 });
const limits = { failures: 1000 };
const acts = readFileSync(new URL("calls/acts.mjs", import.meta.url), "utf8");

test("plugins given in code", async () => {
  const property = fc.asyncProperty(scenarios({ async: fc.boolean() }), ways, async (scenario, chosen) => {
    const checked = [];
    const contract = contractOf({ h: definitionOf(scenario, checked) });
    const plugins = scenario.plugins.map((each) => ({ name: each.name, hooks: { h: entryOf(each, scenario.kind) } }));
    const host = await start({ contract, plugins, limits, strict: true });
    await compare(host, "h", scenario, chosen, checked);
    await host.close();
  });
  await fc.assert(property, { seed, numRuns: 700 });
});

test("lazy plugins, which load only once a call has matched", async () => {
  globalThis.entryOf = entryOf;
  const drawn = scenarios({ async: fc.constant(true), lazy: maybe(filter, 4), most: 5 });
  let asleep = 0;
  const property = fc.asyncProperty(drawn, ways, async (scenario, chosen) => {
    const files = scenario.plugins.flatMap((each) => [
      [`plugins/${each.name}/package.json`, { name: each.name, plugin: { lazy: each.lazy && { h: each.lazy } } }],
      [
        `plugins/${each.name}/index.cjs`,
        `exports.hooks = { h: globalThis.entryOf(${JSON.stringify(each)}, "${scenario.kind}") };`,
      ],
    ]);
    const checked = [];
    const contract = contractOf({ h: definitionOf(scenario, checked) });
    const host = await start({ contract, root: folder(Object.fromEntries(files)), limits, strict: true });
    await compare(host, "h", scenario, chosen, checked, { traces: false });
    asleep += Object.values(statusesOf(host)).filter((status) => status === "lazy").length;
    await host.close();
  });
  await fc.assert(property, { seed, numRuns: 200 }).finally(() => delete globalThis.entryOf);
  expect(asleep).toBeGreaterThan(50);
});

test("isolated plugins, beside others", async () => {
  const isolate = ["p0", "p2"];
  const drawn = fc.sample(fc.tuple(scenarios({ async: fc.constant(true), most: 4 }), ways), { seed, numRuns: 150 });
  for (const [scenario] of drawn) {
    // A worker changes only its copy of the page, and the late handlers of a parallel `first` outlast the call.
    scenario.parallel &&= scenario.kind !== "first";
    for (const each of scenario.plugins.filter(({ name }) => isolate.includes(name))) {
      if (each.handler?.act === "edit" || (each.handler?.act === "give" && scenario.kind === "loop"))
        each.handler.act = "rest";
      if (each.around?.act === "edit") each.around.act = "pass";
    }
  }
  const planOf = (name) => drawn.map(([{ plugins, kind }]) => [plugins.find((each) => each.name === name), kind]);
  const hooksOf = (plans) => plans.flatMap(([each, kind], n) => (each ? [[`h${n}`, entryOf(each, kind)]] : []));
  const source = (name) =>
    `${acts}\nexport const hooks = Object.fromEntries(${JSON.stringify(planOf(name))}
      .flatMap(([each, kind], n) => (each ? [["h" + n, entryOf(each, kind)]] : [])));`.replace(
      /^export (?!const)/gm,
      "",
    );
  const checked = [];
  const host = await start({
    contract: contractOf(Object.fromEntries(drawn.map(([scenario], n) => [`h${n}`, definitionOf(scenario, checked)]))),
    root: folder(Object.fromEntries(isolate.map((name) => [`plugins/${name}.mjs`, source(name)]))),
    plugins: ["p1", "p3"].map((name) => ({ name, hooks: Object.fromEntries(hooksOf(planOf(name))) })),
    ...{ isolate, limits, strict: true },
  });
  for (const [n, [scenario, chosen]] of drawn.entries()) await compare(host, `h${n}`, scenario, chosen, checked);
});
