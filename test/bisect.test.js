import fc from "fast-check";
import { defineContract, hook, param, typed } from "mortise";
import { expect, test } from "vitest";
import { failureOf, folder, latch, logsOf, pluginOf, start, statusesOf } from "./support.js";

const contract = defineContract({
  name: "app",
  version: "1.0.0",
  hooks: {
    who: hook.collect({ params: [] }),
    later: hook.collect({ async: true, params: [] }),
    outer: hook.first({ async: true, params: [] }),
    lint: hook.collect({ params: [], onError: "skip" }),
    ready: hook.event({ params: [param("value", typed())], replay: true }),
  },
  services: { store: typed() },
});

/** A plugin that answers with its name. */
const named = (name, more) => ({ name, ...more, hooks: { who: () => name, later: () => name, ...more?.hooks } });
const needing = (...names) => ({ requires: Object.fromEntries(names.map((name) => [name, "*"])) });
const hostOf = (plugins, options) =>
  start({ contract, plugins: plugins.map((each) => (typeof each === "string" ? named(each) : each)), ...options });

/** A test that fails when all of these answer. */
const without =
  (...names) =>
  ({ hooks }) => {
    const present = hooks.who.call();
    return !names.every((name) => present.includes(name));
  };

test.for([
  ["false", (passes) => passes],
  ["a throw", (passes) => void expect(passes).toBe(true)],
  ["a promise of false", async (passes) => passes],
  ["a rejection", async (passes) => void expect(passes).toBe(true)],
  ["false, and no other falsy value,", (passes) => passes && 0],
])("%s is a failure", async ([, answer]) => {
  const host = await hostOf(["a", "b", "c"]);
  let runs = 0;
  const found = await host.bisect((snapshot) => (runs++, answer(without("b")(snapshot))));
  expect(found).toEqual({ plugins: ["b"], runs });
});

test("among 200, one culprit takes at most 12 runs at every position, and two that clash at most 30", async () => {
  const names = Array.from({ length: 200 }, (_, at) => `p${String(at).padStart(3, "0")}`);
  const host = await hostOf(names);
  for (const name of names) {
    const { plugins, runs } = await host.bisect((snapshot) => !snapshot.plugins.includes(name));
    expect([plugins, runs <= 12]).toEqual([[name], true]);
  }
  for (const pair of ["p000 p001", "p000 p199", "p099 p100", "p037 p151", "p198 p199"].map((text) => text.split(" "))) {
    const { plugins, runs } = await host.bisect(without(...pair));
    expect([plugins, runs <= 30]).toEqual([pair, true]);
  }
});

test("what a culprit requires is present and not named, and a dependent is not blamed for it", async () => {
  const host = await hostOf([named("a", needing("m")), named("m", needing("z")), "z", "other"]);
  expect((await host.bisect(without("a", "z"))).plugins).toEqual(["a"]);
  expect((await host.bisect(without("z"))).plugins).toEqual(["z"]);
});

test("a service's provider is present wherever its user is, unless the use is optional", async () => {
  const host = await hostOf([
    named("cart", { uses: ["store"] }),
    named("easy", { uses: ["store?"] }),
    named("redis", { provides: { store: () => ({}) } }),
  ]);
  expect((await host.bisect(without("cart", "redis"))).plugins).toEqual(["cart"]);
  expect((await host.bisect(without("easy", "redis"))).plugins).toEqual(["easy", "redis"]);
  expect((await host.bisect(({ services }) => services.store === undefined)).plugins).toEqual(["redis"]);
});

test("a required plugin, and what it needs, are in every run", async () => {
  const host = await hostOf(["a", named("auth", needing("keys")), "keys", "z"], { required: ["auth"] });
  const sets = [];
  const found = await host.bisect((snapshot) => (sets.push(snapshot.hooks.who.call()), without("auth", "z")(snapshot)));
  expect(found.plugins).toEqual(["z"]);
  for (const set of sets) expect(set).toEqual(expect.arrayContaining(["auth", "keys"]));
  expect((await failureOf(host.bisect(without("keys")))).message).toContain("fails with none");
});

test("on random dependency graphs, the answer fails and none of it can be spared", async () => {
  const index = fc.nat(11);
  const graphs = fc.record({
    // Names are shuffled, so that their order says nothing of the dependencies.
    names: fc.shuffledSubarray([..."abcdefghijkl"], { minLength: 12 }),
    edges: fc.array(fc.tuple(index, index), { maxLength: 16 }),
    provider: index,
    users: fc.array(index, { maxLength: 3 }),
    required: fc.array(index, { maxLength: 1 }),
    clashes: fc.array(fc.array(index, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 3 }),
  });
  let answered = 0;
  const property = fc.asyncProperty(graphs, async ({ names, edges, provider, users, required, clashes }) => {
    const requires = (at) => edges.flatMap(([from, to]) => (from === at && to < at ? to : []));
    const uses = (at) => users.includes(at) && provider < at;
    const plugins = names.map((name, at) =>
      named(name, {
        ...needing(...requires(at).map((other) => names[other])),
        ...(at === provider && { provides: { store: () => ({}) } }),
        ...(uses(at) && { uses: ["store"] }),
      }),
    );
    const completed = (some) => {
      const all = new Set([...some.map((name) => names.indexOf(name)), ...required]);
      for (const at of all) for (const other of [...requires(at), ...(uses(at) ? [provider] : [])]) all.add(other);
      return Array.from(all, (at) => names[at]);
    };
    const fails = (present) => clashes.some((clash) => clash.every((at) => present.includes(names[at])));

    const host = await hostOf(plugins, { strict: true, required: required.map((at) => names[at]) });
    const sets = [];
    const found = await host
      .bisect(({ hooks }) => !fails(sets[sets.push(hooks.who.call()) - 1]))
      .catch((error) => error);
    await host.close();
    for (const set of sets) expect(set.toSorted()).toEqual(completed(set).sort());
    if (fails(completed([]))) return void expect(found.message).toContain("fails with none");
    answered++;
    expect(found).toEqual({ plugins: found.plugins.toSorted(), runs: sets.length });
    expect(fails(completed(found.plugins))).toBe(true);
    for (const name of found.plugins)
      expect(fails(completed(found.plugins.filter((other) => other !== name)))).toBe(false);
  });
  await fc.assert(property, { seed: 14, numRuns: 100 });
  expect(answered).toBeGreaterThan(75);
});

test.for([
  ["passes with all", () => () => true],
  ["fails with none", () => () => false],
  [
    "different answers for one set",
    (runs = 0) =>
      () =>
        runs++ > 0,
  ],
  [
    "different answers for one set of plugins: b",
    (runs = 0) =>
      (snapshot) =>
        snapshot.plugins.join() === "b" ? runs++ > 0 : without("b")(snapshot),
  ],
])("BISECT_FAILED says: %s", async ([reason, testOf]) => {
  const error = await failureOf((await hostOf(["a", "b", "c"])).bisect(testOf()));
  expect(error).toMatchObject({ code: "BISECT_FAILED", message: expect.stringContaining(reason) });
});

test("it needs a function and an open host", async () => {
  const host = await hostOf(["a", "b"]);
  expect((await failureOf(host.bisect("a"))).code).toBe("OPTIONS_INVALID");
  const closing = host.bisect(() => (void host.close(), false));
  expect((await failureOf(closing)).code).toBe("HOST_CLOSED");
});

test("a handler's own calls leave out the same plugins, after an await too", async () => {
  const outer = async function () {
    await null;
    return this.hooks.later.promise();
  };
  const host = await hostOf(["a", named("front", { hooks: { outer } }), "z"]);
  const found = await host.bisect(async ({ hooks }) => !(await hooks.outer.promise())?.includes("z"));
  expect(found.plugins).toEqual(["front", "z"]);
});

test("the host serves as usual meanwhile, nothing is set up again, and each snapshot is released", async () => {
  let setups = 0;
  const host = await hostOf([named("a", { setup: () => void setups++ }), "b"]);
  const [snapshots, served] = [[], new Set()];
  await host.bisect((snapshot) => {
    snapshots.push(snapshot);
    served.add(host.hooks.who.call().join());
    return without("b")(snapshot);
  });
  expect([[...served], setups]).toEqual([["a,b"], 1]);
  for (const { hooks } of snapshots) expect((await failureOf(() => hooks.who.call())).code).toBe("SNAPSHOT_RELEASED");
});

test("a plugin can be reloaded or unloaded during a search", async () => {
  const host = await hostOf(["a", "b", "c", "d"]);
  const [began, changed] = [latch(), latch()];
  const search = host.bisect(async (snapshot) => (began.open(), await changed, without("c")(snapshot)));
  await began;
  await Promise.all([host.reload("a"), host.unload("b")]);
  changed.open();
  expect((await search).plugins).toEqual(["c"]);
});

test("its calls are not replayed, logged or counted towards quarantine", async () => {
  const heard = [];
  const lint = () => {
    throw new Error("odd");
  };
  const plugins = [named("a", { hooks: { lint, ready: (value) => void heard.push(value) } }), "b"];
  const host = await hostOf(plugins, { limits: { failures: 1 } });
  host.hooks.ready.call("live");
  await host.bisect(
    (snapshot) => (snapshot.hooks.lint.call(), snapshot.hooks.ready.call("probe"), without("a")(snapshot)),
  );
  expect([pluginOf(host, "a").quarantined, logsOf(host)]).toEqual([[], []]);
  await host.reload("a");
  expect(heard.at(-1)).toBe("live");
});

test.for(["sleepy", "worker", "eu"])("it finds a lazy, an isolated or an instanced plugin: %s", async (culprit) => {
  const source = "export const hooks = { later() { return this.name; } };";
  const root = folder({
    "plugins/sleepy/package.json": { type: "module", plugin: { lazy: ["later"] } },
    "plugins/sleepy/index.js": source,
    "plugins/bucket.mjs": source,
    "plugins/broken.mjs": "export const = ;",
    "plugins/off.mjs": source,
    "plugins/worker.mjs": source,
  });
  const options = { isolate: ["worker"], instances: { eu: "bucket", us: "bucket" }, disabled: ["off"] };
  const host = await start({ contract, root, ...options });
  expect(statusesOf(host)).toMatchObject({ sleepy: "lazy", broken: "failed" });
  const found = await host.bisect(async ({ hooks }) => !(await hooks.later.promise()).includes(culprit));
  expect(found.plugins).toEqual([culprit]);
});
