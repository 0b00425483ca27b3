import { hook, param, typed } from "@mortise/core";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import {
  contractOf,
  failureOf,
  folder,
  latch,
  logsOf,
  nextEvent,
  pluginOf,
  start,
  statusesOf,
  write,
} from "./support.js";

const contract = contractOf({
  who: hook.collect({}),
  slow: hook.collect({ async: true }),
  relay: hook.first({ async: true, params: [param("until", typed().optional())] }),
  route: hook.first({}),
  lenient: hook.collect({ onError: "skip" }),
});

const hostOf = (plugins, options) => start({ contract, plugins, ...options });

/** A plugin that answers with its name and the number of its version, and notes its disposals. */
function numbered(name, log = [], more = {}) {
  const ids = new WeakMap();
  let versions = 0;
  function id() {
    return ids.get(this);
  }
  const setup = (ctx) => ids.set(ctx, name + ++versions) && ctx.onDispose(() => log.push(ids.get(ctx)));
  return { name, setup, hooks: { who: id, slow: id }, ...more };
}

const relay = {
  name: "relay",
  hooks: {
    async relay(until) {
      await until;
      return [...this.hooks.who.call(), ...(await this.hooks.slow.promise())].join();
    },
    route() {
      return () => nextTurn().then(() => this.hooks.who.call());
    },
  },
};

/** Resolves at the switch, where `reload` would go on waiting for the snapshot. */
const reloaded = (host, name) => (void host.reload(name), nextEvent(host, "reloaded", name));

describe("a snapshot", () => {
  test("reaches the versions that it was taken with, also through handlers, and keeps them until its release", async () => {
    const log = [];
    const host = await hostOf([numbered("a", log), relay]);
    const snapshot = host.snapshot();
    await reloaded(host, "a");
    expect([snapshot.hooks.who.call(), await snapshot.hooks.relay.promise(nextTurn())]).toEqual([["a1"], "a1,a1"]);
    expect([await snapshot.invoke("relay"), (await snapshot.trace("relay")).result]).toEqual(["a1,a1", "a1,a1"]);
    const [inside, outside] = [snapshot.hooks.route.call(), host.hooks.route.call()];
    expect([await inside(), await outside(), await snapshot.run(outside)]).toEqual([["a1"], ["a2"], ["a1"]]);
    expect([await host.hooks.relay.promise(), snapshot.plugins, log]).toEqual(["a2,a2", ["a", "relay"], []]);
    snapshot[Symbol.dispose]();
    await expect.poll(() => log).toEqual(["a1"]);
  });

  test("refuses calls after its release, and lets one that is running finish on its versions", async () => {
    const [log, held] = [[], latch()];
    const host = await hostOf([numbered("a", log), relay]);
    const snapshot = host.snapshot();
    const call = snapshot.hooks.relay.promise(held);
    snapshot.release();
    snapshot.release();
    await reloaded(host, "a");
    for (const refused of [() => snapshot.hooks.who.call(), snapshot.hooks.slow.promise(), snapshot.invoke("who")]) {
      expect((await failureOf(refused)).code).toBe("SNAPSHOT_RELEASED");
    }
    held.open();
    expect([[...log], await call]).toEqual([[], "a1,a1"]);
  });

  test("expires once one of its plugins has been out of service for the timeout", async () => {
    const log = [];
    const host = await hostOf([numbered("a", log)], { timeout: 50 });
    const snapshot = host.snapshot();
    await host.reload("a");
    await expect.poll(() => log).toEqual(["a1"]);
    expect((await failureOf(snapshot.hooks.who.call)).message).toMatch(/SNAPSHOT_RELEASED[^]*expired/);
    expect(logsOf(host)[0].message).toMatch(/TIMEOUT[^]*snapshot/);
  });

  test("does not outlive itself in a timer that one of its handlers started", async () => {
    const [held, later] = [latch(), latch()];
    const starter = {
      name: "starter",
      hooks: {
        route() {
          later.open(held.then(() => this.hooks.who.call()));
        },
      },
    };
    const host = await hostOf([numbered("a"), starter]);
    const snapshot = host.snapshot({ without: ["a"] });
    snapshot.hooks.route.call();
    snapshot.release();
    held.open();
    expect(await later).toEqual(["a1"]);
  });

  test("keeps an exclusive plugin's old version until its release, while one taken meanwhile waits for the new", async () => {
    const host = await hostOf([numbered("a", [], { exclusive: true })]);
    const first = host.snapshot();
    const reloading = host.reload("a");
    await expect.poll(() => failureOf(host.hooks.who.call)).toHaveProperty("code", "PLUGIN_RELOADING");
    const second = host.snapshot();
    const waiting = second.hooks.slow.promise();
    expect(await first.hooks.slow.promise()).toEqual(["a1"]);
    first.release();
    await reloading;
    expect([await waiting, second.hooks.who.call()]).toEqual([["a2"], ["a2"]]);
    second.release();
  });

  test("loads a lazy plugin, and then keeps that version", async () => {
    const source = (id) => ({ "plugins/lazy/index.js": `export const hooks = { slow: () => "${id}" };` });
    const root = folder({
      "plugins/lazy/package.json": { type: "module", plugin: { lazy: ["slow"] } },
      ...source("one"),
    });
    const host = await hostOf([], { root });
    const snapshot = host.snapshot();
    expect(await snapshot.hooks.slow.promise()).toEqual(["one"]);
    write(root, source("two"));
    await reloaded(host, "lazy");
    expect([await snapshot.hooks.slow.promise(), await host.hooks.slow.promise()]).toEqual([["one"], ["two"]]);
    snapshot.release();
  });

  test("serves on while the host closes, and none can be taken then", async () => {
    const log = [];
    const host = await hostOf([numbered("a", log), relay]);
    const snapshot = host.snapshot();
    const closing = host.close();
    expect((await failureOf(host.snapshot)).code).toBe("HOST_CLOSED");
    expect([await snapshot.hooks.relay.promise(nextTurn()), [...log]]).toEqual(["a1,a1", []]);
    snapshot.release();
    await closing;
    expect(log).toEqual(["a1"]);
  });

  test("`without` leaves out plugins and those that require them, in nested calls too", async () => {
    const needing = (name, key) => numbered(name, [], { [key]: { ads: "*" } });
    const host = await hostOf([numbered("ads"), needing("banner", "requires"), needing("news", "optional"), relay]);
    const [tenant, whole] = [host.snapshot({ without: ["ads"] }), host.snapshot()];
    const answers = await Promise.all([tenant, whole].map(({ hooks }) => hooks.relay.promise(nextTurn())));
    expect(answers).toEqual(["news1,news1", "ads1,banner1,news1,ads1,banner1,news1"]);
    for (const snapshot of [tenant, whole]) snapshot.release();
  });

  test.each([
    [{ without: ["adz"] }, "UNKNOWN_PLUGIN"],
    [{ without: "ads" }, "OPTIONS_INVALID"],
    [{ except: ["ads"] }, "OPTIONS_INVALID"],
    [["ads"], "OPTIONS_INVALID"],
  ])("%j is refused", async (options, code) => {
    const host = await hostOf([numbered("ads")]);
    expect((await failureOf(() => host.snapshot(options))).code).toBe(code);
  });
});

describe("a required plugin", () => {
  const required = ["auth"];
  const auth = (more) => numbered("auth", [], { requires: { base: "*" }, ...more });

  test.each([
    ["absent", [], {}],
    ["disabled", [auth(), numbered("base")], { disabled: ["auth"] }],
    ["without its dependency", [auth()], {}],
    ["broken", [auth({ hooks: { woh() {} } }), numbered("base")], {}],
  ])("that is %s stops the start before any setup", async (_, plugins, options) => {
    let setups = 0;
    const error = await failureOf(hostOf([{ name: "a", setup: () => setups++ }, ...plugins], { required, ...options }));
    expect([error.code, error.plugin, setups]).toEqual(["PLUGIN_REQUIRED", "auth", 0]);
  });

  test("whose setup fails leaves nothing running, and another's failure does not matter", async () => {
    const log = [];
    const broken = { setup: () => Promise.reject(new Error("no keys")) };
    const error = await failureOf(hostOf([auth(broken), numbered("base", log)], { required }));
    expect([error.code, error.cause.code, log]).toEqual(["PLUGIN_REQUIRED", "SETUP_FAILED", ["base1"]]);
    const host = await hostOf([auth(), numbered("base"), { name: "other", ...broken }], { required });
    expect(pluginOf(host, "auth")).toMatchObject({ status: "active", required: true });
  });

  test.each(["auth", "base"])("keeps %s from being unloaded, disabled or left out", async (name) => {
    const host = await hostOf([auth(), numbered("base")], { required });
    for (const request of [
      () => host.unload(name),
      () => host.disable(name),
      () => host.snapshot({ without: [name] }),
    ]) {
      expect(await failureOf(request)).toMatchObject({ code: "PLUGIN_REQUIRED", plugin: name });
    }
    expect([host.hooks.who.call(), logsOf(host)]).toEqual([["base1", "auth1"], []]);
  });

  test("serves on when its folder is deleted, follows its dependency's reload, and is replaced when it is back", async () => {
    const files = (id) => ({
      "plugins/auth/package.json": { type: "module", plugin: { requires: { base: "*" }, lazy: ["slow"] } },
      "plugins/auth/index.js": `export const hooks = { slow: () => "${id}" };`,
    });
    const root = folder(files("one"));
    const host = await hostOf([{ name: "base" }], { root, required, watch: true });
    const failed = nextEvent(host, "failed", "auth");
    rmSync(join(root, "plugins/auth"), { recursive: true });
    expect((await failed).error.code).toBe("PLUGIN_REQUIRED");
    await host.reload("base");
    expect([await host.hooks.slow.promise(), statusesOf(host).auth]).toEqual([["one"], "active"]);
    write(root, files("two"));
    await expect.poll(host.hooks.slow.promise, { timeout: 20_000 }).toEqual(["two"]);
  });

  test("that is a single file is replaced when it is back, too", async () => {
    const files = (id) => ({ "plugins/auth.mjs": `export const hooks = { who: () => "${id}" };` });
    const root = folder(files("one"));
    const host = await hostOf([], { root, required, watch: true });
    for (const id of ["two", "three"]) {
      const failed = nextEvent(host, "failed", "auth");
      rmSync(join(root, "plugins/auth.mjs"));
      expect((await failed).error.code).toBe("PLUGIN_REQUIRED");
      const reloaded = nextEvent(host, "reloaded", "auth");
      write(root, files(id));
      expect([(await reloaded).error, host.hooks.who.call()]).toEqual([undefined, [id]]);
    }
  });

  test("that was found gone is reloaded on request once it is back", async () => {
    const files = (id) => ({ "plugins/auth.mjs": `export const hooks = { who: () => "${id}" };` });
    const root = folder(files("one"));
    const host = await hostOf([], { root, required, disabled: ["late"] });
    rmSync(join(root, "plugins/auth.mjs"));
    // It searches the folders for the plugin.
    expect((await failureOf(host.enable("late"))).code).toBe("UNKNOWN_PLUGIN");
    expect((await failureOf(host.reload("auth"))).code).toBe("ENTRY_NOT_FOUND");
    write(root, files("two"));
    await host.reload("auth");
    expect(host.hooks.who.call()).toEqual(["two"]);
  });

  test.each([
    ["a handler", "export const hooks = { who: () => 1 };"],
    ["a tap", `export const setup = (ctx) => ctx.hooks.who.tap("auth", () => 1);`],
  ])("keeps its old version if the new one drops %s", async (_, source) => {
    const root = folder({ "plugins/auth.mjs": source });
    const host = await hostOf([], { root, required });
    write(root, { "plugins/auth.mjs": "export const hooks = { route() {} };" });
    expect(await failureOf(host.reload("auth"))).toMatchObject({ code: "PLUGIN_REQUIRED", hook: "who" });
    expect(host.hooks.who.call()).toEqual([1]);
  });

  test(`fails every call on a "skip" hook, and is never quarantined`, async () => {
    const host = await hostOf([{ name: "auth", hooks: { lenient: () => expect.fail() } }], {
      required,
      limits: { failures: 1 },
    });
    for (let call = 0; call < 3; call++) expect((await failureOf(host.hooks.lenient.call)).plugin).toBe("auth");
  });
});

describe("concurrency", () => {
  async function run(concurrency) {
    let [running, most] = [0, 0];
    const done = [];
    const plugin = (name, turns, requires = {}) => ({
      name,
      requires,
      hooks: { who: () => name },
      async setup() {
        expect(done).toEqual(expect.arrayContaining(Object.keys(requires)));
        most = Math.max(most, ++running);
        for (let turn = 0; turn < turns; turn++) await nextTurn();
        running--;
        done.push(name);
      },
    });
    const plugins = [plugin("a", 9), plugin("b", 1, { a: "*" }), plugin("c", 3), plugin("d", 1), plugin("e", 1)];
    const host = await hostOf(plugins, { concurrency, strict: true });
    return [most, done.join(""), host.hooks.who.call().join("")];
  }

  test.each([
    [undefined, 1, "abcde"],
    [2, 2, "cdeab"],
    [Infinity, 4, "decab"],
  ])("%s runs %i setups at once, dependencies first, and changes no handler's place", async (limit, most, order) => {
    expect(await run(limit)).toEqual([most, order, "abcde"]);
  });
});
