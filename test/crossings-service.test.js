/** Where services, snapshots, required plugins and instances meet the rest, and each other. */
import { defineContract, hook, param, typed } from "@mortise/core";
import { setImmediate as nextTurn } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { folder, latch, logsOf, nextEvent, pluginOf, start, statusesOf, write } from "./support.js";

const contract = defineContract({
  name: "app",
  version: "1.0.0",
  services: { store: typed() },
  hooks: {
    who: hook.collect({}),
    slow: hook.collect({ async: true }),
    ask: hook.first({ async: true }),
    check: hook.first({}),
    opened: hook.event({ async: true, replay: true, params: [param("file", typed())] }),
  },
});
const hostOf = (plugins, options) => start({ contract, plugins, ...options });
const onDisk = (files, options) => start({ contract, root: folder(files), ...options });
const manifest = (plugin) => ({ type: "module", plugin });
const reloaded = (host, name) => (void host.reload(name).catch(() => {}), nextEvent(host, "reloaded", name));
const codeOf = (work) =>
  Promise.resolve()
    .then(work)
    .then(
      (value) => value,
      (error) => error.code ?? error,
    );
const notifying = {
  name: "db",
  provides: {
    store() {
      return { get: () => this.hooks.slow.promise() };
    },
  },
};
function counting(more) {
  let n = 0;
  return { name: "db", provides: { store: () => ({ n: ++n }) }, ...more };
}

const lazyUser = {
  "plugins/cart/package.json": manifest({ lazy: ["ask"] }),
  "plugins/cart/index.js":
    "export const uses = ['store']; export const hooks = { ask() { return this.services.store.n } }",
};
const bucket = { "plugins/bucket.js": "let n = 0; export const hooks = { who() { return this.name + ++n } }" };
const instances = { eu: "bucket", us: "bucket" };

test("a setup can use a service that calls a hook of a later plugin", async () => {
  const user = { name: "cart", uses: ["store"], setup: (ctx) => ctx.services.store.get() };
  const host = await hostOf([notifying, user, { name: "zaudit", hooks: { slow: () => 1 } }]);
  expect(pluginOf(host, "cart").status).toBe("active");
});

test("a required plugin's setup can use a service that calls a hook that nobody handles", async () => {
  const user = { name: "auth", uses: ["store"], setup: (ctx) => ctx.services.store.get() };
  expect(statusesOf(await hostOf([notifying, user], { required: ["auth"] })).auth).toBe("active");
});

test("a setup that uses a service that calls an unhandled hook is not held up", async () => {
  const user = { name: "cart", uses: ["store"], setup: (ctx) => ctx.services.store.get() };
  const host = await hostOf([notifying, user], { timeout: 500 });
  expect(statusesOf(host).cart).toBe("active");
});

test.each(["slow", "who"])("a setup can use another plugin's API object that calls hook %s", async (name) => {
  const api = {
    name: "a",
    hooks: {
      check() {
        return () => this.hooks[name][name === "who" ? "call" : "promise"]();
      },
    },
  };
  const host = await hostOf([
    api,
    { name: "b", setup: (ctx) => ctx.hooks.check.call()() },
    { name: "c", hooks: { [name]() {} } },
  ]);
  expect(statusesOf(host)).toEqual({ a: "active", b: "active", c: "active" });
});

test("released snapshots do not chain old versions in memory", async () => {
  setFlagsFromString("--expose-gc");
  const [gc, contexts] = [runInNewContext("gc"), []];
  const caching = (name) => ({
    name,
    setup: (ctx) => void contexts.push(new WeakRef(ctx)),
    hooks: {
      async slow() {
        this.connection ??= Promise.resolve();
      },
    },
  });
  const host = await hostOf([caching("a"), caching("b")]);
  for (let round = 0; round < 20; round++) {
    await host.reload(round % 2 ? "a" : "b");
    const snapshot = host.snapshot();
    await snapshot.hooks.slow.promise();
    snapshot.release();
  }
  for (let round = 0; round < 2; round++) await nextTurn().then(() => gc());
  expect(contexts.filter((ref) => ref.deref()).length).toBeLessThan(6);
});

test("a required exclusive plugin that could not restart still may not drop its handler", async () => {
  const root = folder({
    "plugins/auth.js":
      "export const exclusive = true; export function setup(ctx) { if (ctx.state.started) throw new Error('down'); ctx.state.started = true } export const hooks = { ask: () => 'denied' }",
  });
  const host = await start({ contract, root, required: ["auth"] });
  await codeOf(() => host.reload("auth"));
  write(root, { "plugins/auth.js": "export const hooks = {}" });
  await codeOf(() => host.reload("auth"));
  expect(await codeOf(() => host.hooks.ask.promise())).toBe("PLUGIN_REQUIRED");
});

test("a required plugin's interceptor does not stand for its dropped handler", async () => {
  const root = folder({
    "plugins/auth.js":
      "export const hooks = { who() {}, ask: () => 'denied' }; export function setup(ctx) { ctx.hooks.ask.intercept({}) }",
  });
  const host = await start({ contract, root, required: ["auth"] });
  write(root, {
    "plugins/auth.js": "export const hooks = { who() {} }; export function setup(ctx) { ctx.hooks.ask.intercept({}) }",
  });
  expect(await codeOf(() => host.reload("auth"))).toBe("PLUGIN_REQUIRED");
});

test("a snapshot taken while an exclusive user reloads sees one version of a service", async () => {
  const [stopped, go] = [latch(), latch()];
  const user = {
    name: "server",
    exclusive: true,
    uses: ["store"],
    setup: (ctx) => ctx.onDispose(() => (stopped.open(), go)),
    hooks: {
      ask() {
        return this.services.store.n;
      },
    },
  };
  const host = await hostOf([counting(), user]);
  void host.reload("db");
  await stopped;
  const snapshot = host.snapshot();
  go.open();
  const seen = [await codeOf(snapshot.hooks.ask.promise), snapshot.services.store.n];
  snapshot.release();
  expect(seen).toEqual([2, 2]);
});

test("a lazy user woken through an older snapshot fails rather than show a newer service", async () => {
  const host = await onDisk(lazyUser, { plugins: [counting()] });
  const snapshot = host.snapshot();
  await reloaded(host, "db");
  const seen = [await codeOf(() => snapshot.hooks.ask.promise()), snapshot.services.store.n];
  snapshot.release();
  expect(seen).toEqual(["PLUGIN_RELOADING", 1]);
});

test("a snapshot does not pass a lazy guard that is disabled after it was taken", async () => {
  const host = await onDisk({
    "plugins/guard/package.json": manifest({ lazy: ["ask"] }),
    "plugins/guard/index.js": "export const hooks = { ask: () => 'denied' }",
  });
  const snapshot = host.snapshot();
  await host.disable("guard");
  const answer = await codeOf(() => snapshot.hooks.ask.promise());
  snapshot.release();
  expect(answer).toBe("PLUGIN_RELOADING");
});

test("`without` a provider leaves out its lazy user", async () => {
  const host = await onDisk(lazyUser, { plugins: [counting()] });
  const ask = async () => {
    const s = host.snapshot({ without: ["db"] });
    try {
      return await s.hooks.ask.promise();
    } finally {
      s.release();
    }
  };
  expect([await ask(), await ask()]).toEqual([undefined, undefined]);
});

test("`without` does not change the order of the host's own calls", async () => {
  const files = {
    "plugins/z.js": "export const hooks = { who: () => 'z' }",
    "plugins/m/package.json": manifest({ requires: { z: "*" } }),
    "plugins/m/index.js": "export function setup() {}",
    "plugins/a/package.json": manifest({ optional: { m: "*" } }),
    "plugins/a/index.js": "export const hooks = { who: () => 'a' }",
  };
  const [control, host] = [await onDisk(files), await onDisk(files)];
  const snapshot = host.snapshot({ without: ["m"] });
  snapshot.hooks.who.call();
  snapshot.release();
  expect(host.hooks.who.call()).toEqual(control.hooks.who.call());
});

test.each(["services", "stopping"])("a released plugin may keep its own `%s` on its context", async (key) => {
  const plain = defineContract({ name: "app", version: "1.0.0", hooks: {} });
  const host = await start({ contract: plain, plugins: [{ name: "a", setup: (ctx) => void (ctx[key] = false) }] });
  expect(statusesOf(host)).toEqual({ a: "active" });
});

test("a plugin that was disabled and unloaded can be brought back", async () => {
  const root = folder({ "plugins/a.js": "export const hooks = { who: () => 1 }" });
  const host = await start({ contract, root });
  await host.disable("a");
  await host.unload("a");
  await host.enable("a");
  expect(host.hooks.who.call()).toEqual([1]);
});

test("enable takes a name in `disabled` whose plugin came later", async () => {
  const root = folder({});
  const host = await start({ contract, root, disabled: ["a"] });
  write(root, { "plugins/a.js": "export const hooks = { who: () => 1 }" });
  await host.enable("a");
  expect(host.hooks.who.call()).toEqual([1]);
});

test("enable takes the name in `disabled` that stands for instances", async () => {
  const host = await onDisk(bucket, { instances, disabled: ["bucket"] });
  await host.enable("bucket");
  expect(host.hooks.who.call()).toEqual(["eu1", "us1"]);
  await host.disable("bucket");
  expect(statusesOf(host)).toEqual({ eu: "disabled", us: "disabled" });
});

test("the second provider serves when the failed first is unloaded", async () => {
  const host = await hostOf([
    counting({
      name: "a",
      setup() {
        throw new Error("down");
      },
    }),
    counting({ name: "b" }),
  ]);
  await host.unload("a");
  expect(pluginOf(host, "b").error?.message).toBeUndefined();
});

test("a lazy plugin with a filter is not imported for a replayed call that does not match", async () => {
  const host = await onDisk(
    {
      "plugins/md/package.json": manifest({ lazy: { opened: { file: { glob: "*.md" } } } }),
      "plugins/md/index.js": "export const hooks = { opened: (file) => file }",
    },
    { plugins: [{ name: "other", setup() {} }] },
  );
  await host.hooks.opened.promise("a.txt");
  expect(statusesOf(host).md).toBe("lazy");
  await host.reload("other");
  expect(statusesOf(host).md).toBe("lazy");
});

test("an isolated plugin's isUsed keeps to the snapshot", async () => {
  const host = await onDisk(
    { "plugins/iso.js": "export const hooks = { ask() { return this.hooks.slow.isUsed() } }" },
    { plugins: [{ name: "ads", hooks: { slow: () => "ad" } }], isolate: ["iso"] },
  );
  const snapshot = host.snapshot({ without: ["ads"] });
  const used = await snapshot.hooks.ask.promise();
  snapshot.release();
  expect(used).toBe(false);
});

test("`uses` beside a factory counts", async () => {
  const host = await onDisk(
    {
      "plugins/f.js":
        "export const uses = ['store']; export default () => ({ hooks: { who() { return this.services.store?.n ?? 'none' } } })",
    },
    { plugins: [counting()] },
  );
  expect(host.hooks.who.call()).toEqual([1]);
});

test("an exclusive user's disposer can use a service that calls its hook", async () => {
  const seen = [];
  const user = {
    name: "cart",
    exclusive: true,
    uses: ["store"],
    hooks: { slow: () => 1 },
    setup: (ctx) => ctx.onDispose(async () => seen.push(await codeOf(() => ctx.services.store.get()))),
  };
  const host = await hostOf([notifying, user]);
  await host.reload("cart");
  expect([seen, logsOf(host)]).toEqual([["PLUGIN_RELOADING"], []]);
});

test("snapshot.run refuses what is no function", async () => {
  const snapshot = (await hostOf([])).snapshot();
  const code = await codeOf(() => snapshot.run(5));
  snapshot.release();
  expect(code).toBe("OPTIONS_INVALID");
});
