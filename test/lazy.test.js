import { hook, typed } from "@mortise/core";
import { expect, test } from "vitest";
import { contractOf, failureOf, folder, latch, pluginOf, start, statusesOf, write } from "./support.js";

const names = { params: [], returns: typed(), async: true };
const contract = contractOf({
  one: hook.collect(names),
  two: hook.collect(names),
  lenient: hook.collect({ ...names, onError: "skip" }),
  sync: hook.event({ params: [] }),
});

function plugin(name, hooks, manifest = { lazy: hooks }, more = "") {
  return {
    [`plugins/${name}/package.json`]: { name, type: "module", plugin: manifest },
    [`plugins/${name}/index.js`]: `
      export const hooks = { ${hooks.map((each) => `"${each}": () => "${name}"`)} };
      export function setup(ctx) { return ctx.config.setup?.(ctx); }
      ${more}`,
  };
}

async function hostOf(plugins, options) {
  const root = folder(Object.assign({}, ...plugins));
  return Object.assign(await start({ root, contract, ...options }), { root });
}

const crash = `throw new Error("imported");`;

test("a lazy plugin is not imported until one of its hooks is called", async () => {
  const host = await hostOf([plugin("a", ["one"]), plugin("b", ["two"], undefined, crash)]);
  expect(pluginOf(host, "a")).toMatchObject({ status: "lazy", hooks: ["one"] });
  expect([host.hooks.one.isUsed(), host.describe().hooks[0].lazy]).toEqual([true, ["a"]]);
  expect(await host.hooks.one.promise()).toEqual(["a"]);
  expect(statusesOf(host)).toEqual({ a: "active", b: "lazy" });
});

test("concurrent first calls load it once, with the result of an eager load", async () => {
  const plugins = [
    plugin("a", ["one", "two"], { lazy: ["one", "two"], requires: { c: "*" } }),
    plugin("b", ["one"], {}),
    plugin("c", ["one"]),
  ];
  let setups = 0;
  const lazy = await hostOf(plugins, { config: { a: { setup: () => void setups++ } } });
  const eager = await hostOf(plugins, { lazy: false });
  expect(Object.values(statusesOf(eager))).toEqual(["active", "active", "active"]);
  const calls = (host) => Promise.all([host.hooks.two.promise(), host.hooks.one.promise(), host.invoke("one")]);
  expect(await calls(lazy)).toEqual(await calls(eager));
  expect(setups).toBe(1);
});

test("an active plugin that requires it loads it", async () => {
  const host = await hostOf([
    plugin("a", ["one"]),
    plugin("b", ["two"], { requires: { a: "*" } }),
    plugin("c", ["one"]),
  ]);
  expect(statusesOf(host)).toEqual({ a: "active", b: "active", c: "lazy" });
});

test("it fails with a plugin that it requires, at any remove", async () => {
  const broken = () => Promise.reject(new Error("no"));
  const host = await hostOf(
    [
      plugin("a", ["one"], { lazy: ["one"], requires: { b: "*" } }),
      plugin("b", ["one"], { lazy: ["one"], requires: { base: "*" } }),
      plugin("base", [], {}),
      plugin("c", ["one"]),
    ],
    { config: { base: { setup: broken } } },
  );
  expect(statusesOf(host)).toEqual({ a: "failed", b: "failed", base: "failed", c: "lazy" });
  expect(pluginOf(host, "a").error.code).toBe("DEPENDENCY_FAILED");
});

test("a hook that it defines can be called by name", async () => {
  const more = `import { hook, typed } from "mortise";
    export const defines = { pi: hook.first({ params: [], returns: typed(), async: true, default: () => 3 }) };`;
  const files = [plugin("math", [], { lazy: ["math.pi"] }, more)];
  expect(await (await hostOf(files)).invoke("math.pi")).toBe(3);
  expect(await (await hostOf(files)).hooks["math.pi"].promise()).toBe(3);
});

test.each([
  [["sync"], "MANIFEST_INVALID"],
  [["other.thing"], "UNKNOWN_HOOK"],
])("listing %j fails at start-up, without an import", async (lazy, code) => {
  expect(pluginOf(await hostOf([plugin("a", [], { lazy }, crash)]), "a").error.code).toBe(code);
});

test("implementing a hook that is not listed fails its checks", async () => {
  const host = await hostOf([plugin("a", ["one", "two"], { lazy: ["one"] })]);
  expect(await failureOf(host.hooks.one.promise())).toMatchObject({ plugin: "a", hook: "two" });
});

test("a failure at the first call follows each hook's onError, until a reload mends it", async () => {
  const host = await hostOf([plugin("a", ["one", "lenient"], undefined, crash), plugin("b", ["one", "lenient"])]);
  expect(await host.hooks.lenient.promise()).toEqual(["b"]);
  for (const call of [host.hooks.one.promise, () => host.invoke("one")]) {
    expect(await failureOf(call)).toMatchObject({ code: "IMPORT_FAILED", plugin: "a" });
  }
  write(host.root, plugin("a", ["one", "lenient"]));
  await host.reload("a");
  expect(await host.hooks.one.promise()).toEqual(["a", "b"]);
});

test("a setup can wake a lazy plugin, and a first call does not wait for an unrelated reload", async () => {
  const [config, arrived, held] = [{ setup() {} }, latch(), latch()];
  const host = await hostOf([plugin("a", ["one"]), plugin("b", ["two"]), plugin("eager", [], {})], {
    config: { eager: config },
  });
  config.setup = async (ctx) => (arrived.open(await ctx.hooks.one.promise()), held);
  const reloading = host.reload("eager");
  expect(await arrived).toEqual(["a"]);
  expect(await host.hooks.two.promise()).toEqual(["b"]);
  held.open();
  await reloading;
});

test("a setup that calls the hook of its own lazy dependent does not wait for itself", async () => {
  const config = { setup: (ctx) => ctx.hooks.one.promise() };
  const host = await hostOf(
    [plugin("a", ["one"], { lazy: ["one"], requires: { base: "*" } }), plugin("base", [], {})],
    { config: { base: config } },
  );
  await host.reload("base");
  expect(statusesOf(host)).toEqual({ a: "lazy", base: "active" });
});

test("a reload leaves it lazy, and after an unload no call loads it", async () => {
  const host = await hostOf([plugin("a", ["one"])]);
  write(host.root, plugin("a", ["two"]));
  expect(await host.reload("a")).toMatchObject({ status: "lazy", hooks: ["two"] });
  await host.unload("a");
  expect([await host.hooks.one.promise(), await host.hooks.two.promise()]).toEqual([[], []]);
});
