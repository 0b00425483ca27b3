import { hook, typed } from "@mortise/core";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { contractOf, failureOf, folder, latch, logsOf, nextEvent, pluginOf, start, write } from "./support.js";

const contract = contractOf({
  now: hook.collect({ params: [], returns: typed() }),
  slow: hook.collect({ params: [], returns: typed(), async: true }),
  ready: hook.event({ params: [], replay: true }),
});

/** The files of one version, such as "a2". It notes its life in `config.log`, and stops at any latch of `config.at`. */
function version(id, { requires = {}, exclusive = false, more = "" } = {}) {
  const [name, major] = id;
  return {
    [`plugins/${name}/package.json`]: { name, version: `${major}.0.0`, type: "module", plugin: { requires } },
    [`plugins/${name}/id.ts`]: `export const id: string = "${id}";`,
    [`plugins/${name}/index.ts`]: `
      import { hook, typed } from "mortise";
      import { id } from "./id.ts";
      export const exclusive = ${exclusive};
      export const defines = { id: hook.first({ params: [], returns: typed(), default: () => id }) };
      export const hooks = {
        now: () => id,
        async slow() { return (await this.config.at["call " + id]?.(this)) ?? id; },
        ready() { this.config.log.push("ready " + id); },
      };
      export async function setup(ctx) {
        ctx.config.log.push("+" + id);
        ctx.onDispose(() => ctx.config.log.push("-" + id));
        await ctx.config.at["setup " + id]?.(ctx);
      }
      ${more}`,
  };
}

async function running(versions, options) {
  const root = folder(Object.assign({}, ...versions));
  const config = { log: [], at: {} };
  const host = await start({ root, contract, strict: true, config: { a: config, b: config, c: config }, ...options });
  config.log.length = logsOf(host).length = 0;
  /** Holds a plugin at a point. Gives a promise of its arrival, with `release`. */
  const hold = (point) => {
    const [arrived, released] = [latch(), latch()];
    config.at[point] = () => (arrived.open(), released);
    return Object.assign(arrived, { release: released.open });
  };
  return { host, root, ...config, hold, save: (...next) => next.forEach((files) => write(root, files)) };
}

const refuse = () => Promise.reject(new Error("refused"));
const needsA = { requires: { a: "*" } };

test("only the plugin and its dependents reload, and the old ones serve until all are set up", async () => {
  const { host, log, hold, save } = await running([version("a1"), version("b1", needsA), version("c1")]);
  save(version("a2"), version("b2", needsA), version("c2"));
  const held = hold("setup b2");
  const reloading = host.reload("a");
  await held;
  expect(host.hooks.now.call()).toEqual(["a1", "b1", "c1"]);
  held.release();
  expect(await reloading).toMatchObject({ name: "a", version: "2.0.0", status: "active" });
  expect(host.hooks.now.call()).toEqual(["a2", "b2", "c1"]);
  expect(log).toEqual(["+a2", "+b2", "-b1", "-a1"]);
});

test("a running call finishes on its version, with that version's dependencies, before disposal", async () => {
  const { host, log, at, save } = await running([version("a1"), version("b1", needsA)]);
  const released = latch();
  at["call b1"] = (ctx) => released.then(() => `b1 with ${ctx.hooks["a.id"].call()}`);
  at["setup b2"] = (ctx) => log.push(`b2 with ${ctx.hooks["a.id"].call()}`);
  const call = host.hooks.slow.promise();
  save(version("a2"), version("b2", needsA));
  const reloading = host.reload("a");
  await nextEvent(host, "reloaded", "b");
  expect([await host.hooks.slow.promise(), log]).toEqual([
    ["a2", "b2"],
    ["+a2", "+b2", "b2 with a2"],
  ]);
  released.open();
  expect(await call).toEqual(["a1", "b1 with a1"]);
  await reloading;
  expect(log.slice(3)).toEqual(["-b1", "-a1"]);
});

test("a handler can await the reload of its own plugin, and still outlives its call", async () => {
  const { host, log, at, save } = await running([version("a1")], { timeout: Infinity });
  save(version("a2"));
  at["call a1"] = async (ctx) => `${(await host.reload("a")).version}, aborted: ${ctx.signal.aborted}`;
  expect(await host.hooks.slow.promise()).toEqual(["2.0.0, aborted: false"]);
  await expect.poll(() => log).toEqual(["+a2", "-a1"]);
});

test("a call that never ends holds disposal back only until the timeout", async () => {
  const { host, log, hold } = await running([version("a1")], { timeout: 1500 });
  const held = hold("call a1");
  void host.hooks.slow.promise();
  await held;
  await host.unload("a");
  await expect.poll(() => log, { timeout: 20_000 }).not.toEqual([]);
  expect([log, logsOf(host)[0].message]).toEqual([["-a1"], expect.stringMatching(/TIMEOUT {2}plugin "a"[^]*drain/)]);
});

test.each([
  ["IMPORT_FAILED", ({ save }) => save(version("a2", { more: "const (" })), []],
  ["PLUGIN_INVALID", ({ save }) => save({ "plugins/a/index.ts": "export {};" }), []],
  ["MANIFEST_INVALID", ({ save }) => save({ "plugins/a/package.json": "{," }), []],
  ["DEPENDENCY_MISSING", ({ save }) => save(version("a2", { requires: { z: "*" } })), []],
  ["ENTRY_NOT_FOUND", ({ root }) => rmSync(join(root, "plugins/a"), { recursive: true }), []],
  ["SETUP_FAILED", ({ save, at }) => (save(version("a2")), (at["setup a2"] = refuse)), ["+a2", "-a2"]],
])("%s keeps the old version, and the next good one recovers", async (code, spoil, made) => {
  const world = await running([version("a1"), version("b1", needsA)]);
  const { host, log, save } = world;
  spoil(world);
  const failed = nextEvent(host, "failed");
  expect(await failureOf(host.reload("a"))).toMatchObject({ code, plugin: "a" });
  expect(await failed).toMatchObject({ name: "a", version: "1.0.0", status: "active", error: { code } });
  expect([host.hooks.now.call(), log, pluginOf(host, "b").error]).toEqual([["a1", "b1"], made, undefined]);
  save(version("a3"));
  expect((await host.reload("a")).error).toBeUndefined();
  expect(host.hooks.now.call()).toEqual(["a3", "b1"]);
});

describe("a dependent that fails against the new version", () => {
  test("rolls the whole change back", async () => {
    const { host, log, at, save } = await running([version("a1"), version("b1", needsA)]);
    save(version("a2"));
    at["setup b1"] = refuse;
    const error = await failureOf(host.reload("a"));
    expect(error).toMatchObject({ code: "SETUP_FAILED", plugin: "b", message: expect.stringContaining("rolled back") });
    expect([host.hooks.now.call(), log]).toEqual([
      ["a1", "b1"],
      ["+a2", "+b1", "-b1", "-a2"],
    ]);
  });

  test("brings that change along once it is fixed", async () => {
    const { host, save } = await running([version("a1"), version("b1", { requires: { a: "^1" } })]);
    save(version("a2"));
    expect((await failureOf(host.reload("a"))).code).toBe("DEPENDENCY_INCOMPATIBLE");
    save(version("b2", { requires: { a: "^2" } }));
    await host.reload("b");
    expect([host.hooks.now.call(), pluginOf(host, "a").error]).toEqual([["a2", "b2"], undefined]);
  });
});

test("state, the application's taps and interceptors survive, and the new version gets the replay", async () => {
  const { host, log, at, save } = await running([version("a1")]);
  const { now } = host.hooks;
  now.tap("tap", () => "tap");
  now.intercept({ call: () => log.push("intercepted") });
  at["call a1"] = (ctx) => (ctx.state.kept = "kept");
  at["call a2"] = (ctx) => ctx.state.kept;
  await host.hooks.slow.promise();
  host.hooks.ready.call();
  save(version("a2"));
  await host.reload("a");
  expect([now.call(), await host.hooks.slow.promise()]).toEqual([["a2", "tap"], ["kept"]]);
  expect(log).toEqual(["ready a1", "+a2", "ready a2", "-a1", "intercepted"]);
});

test("a replay hook called between a plugin's setup and the switch still reaches it", async () => {
  const { host, log, hold, save } = await running([version("a1"), version("b1", needsA)]);
  save(version("a2"), version("b2", needsA));
  const held = hold("setup b2");
  const reloading = host.reload("a");
  await held;
  host.hooks.ready.call();
  held.release();
  await reloading;
  expect(log.filter((line) => line.startsWith("ready")).sort()).toEqual([
    "ready a1",
    "ready a2",
    "ready b1",
    "ready b2",
  ]);
});

test("close during a reload disposes of both versions", async () => {
  const { host, log, hold, save } = await running([version("a1")]);
  save(version("a2"));
  const held = hold("setup a2");
  const requests = [host.reload("a"), host.reload("a")].map(failureOf);
  await held;
  const closing = host.close();
  held.release();
  await closing;
  expect((await Promise.all(requests)).map(({ code }) => code)).toEqual(["HOST_CLOSED", "HOST_CLOSED"]);
  expect(log).toEqual(["+a2", "-a2", "-a1"]);
});

describe("an exclusive plugin", () => {
  const exclusive = { exclusive: true };

  async function changed() {
    const world = await running([version("a1", exclusive), version("b1", needsA)]);
    world.save(version("a2", exclusive), version("b2", needsA));
    return world;
  }

  test("is disposed of first, while async calls wait and sync ones throw", async () => {
    const { host, log, hold } = await changed();
    const held = hold("setup a2");
    const reloading = host.reload("a");
    await held;
    expect(await failureOf(host.hooks.now.call)).toMatchObject({ code: "PLUGIN_RELOADING", plugin: "a" });
    const waiting = [host.hooks.slow.promise(), host.invoke("now")];
    held.release();
    expect(await Promise.all(waiting)).toEqual([
      ["a2", "b2"],
      ["a2", "b2"],
    ]);
    await reloading;
    expect(log).toEqual(["-b1", "-a1", "+a2", "+b2"]);
  });

  test("lets a running call finish first, even one that calls its hooks again", async () => {
    const { host, log, at } = await changed();
    const released = latch();
    at["call b1"] = (ctx) => released.then(() => ctx.hooks.now.call().join());
    const call = host.hooks.slow.promise();
    const reloading = host.reload("a");
    await expect.poll(() => host.hooks.now.call).toSatisfy((now) => !succeeds(now));
    expect(log).toEqual([]);
    released.open();
    expect(await call).toEqual(["a1", "a1,b1"]);
    await reloading;
  });

  test("is set up again when its new version fails", async () => {
    const { host, log, at } = await changed();
    at["setup a2"] = refuse;
    expect((await failureOf(host.reload("a"))).code).toBe("SETUP_FAILED");
    expect([host.hooks.now.call(), log]).toEqual([
      ["a1", "b1"],
      ["-b1", "-a1", "+a2", "-a2", "+a1", "+b1"],
    ]);
  });

  test("fails its hooks, and is not skipped, when the old version cannot start either", async () => {
    const { host, at } = await changed();
    at["setup a1"] = at["setup a2"] = refuse;
    await failureOf(host.reload("a"));
    expect(pluginOf(host, "a").status).toBe("failed");
    expect((await failureOf(host.hooks.now.call)).code).toBe("SETUP_FAILED");
    delete at["setup a2"];
    await host.reload("a");
    expect(host.hooks.now.call()).toEqual(["a2", "b2"]);
  });
});

function succeeds(work) {
  try {
    work();
    return true;
  } catch {
    return false;
  }
}

test.each([
  ["unloaded", (host) => host.unload("a")],
  ["replaced", (host) => host.reload("a")],
])("the module of a plugin that is %s is collected", async (_, change) => {
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc");
  const more = "const held = { id }; hooks.now = () => held;";
  const { host } = await running([version("a1", { more }), version("c1")]);
  const held = new WeakRef(host.hooks.now.call()[0]);
  host.hooks.ready.call();
  await host.hooks.slow.promise();
  await host.trace("slow");
  collect();
  expect(held.deref()).toEqual({ id: "a1" });
  await change(host);
  const isCollected = async () => (await nextTurn(), collect(), held.deref() === undefined);
  await expect.poll(isCollected, { timeout: 20_000 }).toBe(true);
});
