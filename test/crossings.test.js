/** Where two features meet: closing, lazy and exclusive plugins, replay, `around` and optional dependencies. */
import { hook, loadConfig, param, typed } from "@mortise/core";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { IMPORT_MORTISE, runNode } from "./isolation-support.js";
import { contractOf, failureOf, folder, latch, logsOf, nextEvent, pluginOf, start, statusesOf } from "./support.js";

const value = [param("value", typed())];
const contract = contractOf({
  outer: hook.first({ async: true }),
  middle: hook.first({ async: true }),
  check: hook.collect({ async: true }),
  now: hook.collect({}),
  ready: hook.event({ async: true, params: value, replay: true }),
});

/** A lazy plugin whose handlers give its name. Its config may have a `setup`, and a `heard` for their argument. */
function lazy(name, hooks, requires = {}) {
  const handlers = hooks.map((each) => `${each}(...args) { this.config.heard?.(...args); return "${name}"; }`);
  return {
    [`plugins/${name}/package.json`]: { name, type: "module", plugin: { lazy: hooks, requires } },
    [`plugins/${name}/index.js`]: `
      export const hooks = { ${handlers} };
      export const setup = (ctx) => ctx.config.setup?.(ctx);`,
  };
}

const hostOf = (plugins, files = {}, options = {}) => start({ contract, plugins, root: folder(files), ...options });

/** A plugin whose `outer` handler waits for `held`, and then calls another hook. */
function caller(held, name, more = {}) {
  function outer() {
    return held.then(() => this.hooks[name].promise());
  }
  return { name: "caller", ...more, hooks: { outer, ...more.hooks } };
}

/** A `setup` that does this from its second run on. */
function onReload(work) {
  let runs = 0;
  return (ctx) => (runs++ > 0 ? work(ctx) : undefined);
}

const boom = () => {
  throw new Error("boom");
};

const gateClosed = (host) => expect.poll(() => failureOf(host.hooks.now.call)).toHaveProperty("code");

describe("close", () => {
  test("lets a running call wake a lazy plugin, and disposes of that too", async () => {
    const [held, disposed] = [latch(), []];
    const config = { guard: { setup: (ctx) => ctx.onDispose(() => disposed.push(ctx.name)) } };
    const host = await hostOf([caller(held, "check")], lazy("guard", ["check"]), { config });
    const call = host.hooks.outer.promise();
    const closing = host.close();
    held.open();
    await closing;
    expect([await call, disposed]).toEqual([["guard"], ["guard"]]);
  });

  test.each([
    ["promise", (host) => host.hooks.check.promise()],
    ["invoke", (host) => host.invoke("check")],
    ["trace", async (host) => (await host.trace("check")).result],
  ])("finishes a call by %s that has yet to reach a handler", async (_, call) => {
    for (const isLazy of [true, false]) {
      const host = await hostOf([], lazy("guard", ["check"]), { lazy: isLazy });
      expect(await Promise.all([call(host), host.close()])).toEqual([["guard"], undefined]);
    }
  });

  test("loads no lazy plugin for a disposer's call", async () => {
    const result = latch();
    const setup = (ctx) => ctx.onDispose(async () => result.open(await ctx.hooks.check.promise()));
    await (await hostOf([{ name: "a", setup }], lazy("guard", ["check"]))).close();
    expect(await result).toEqual([]);
  });

  test("between an exclusive plugin's versions fails a call rather than skip the plugin", async () => {
    const [held, arrived, resumed] = [latch(), latch(), latch()];
    const setup = onReload(() => (arrived.open(), resumed));
    const guard = { name: "guard", exclusive: true, hooks: { check: () => "no" }, setup };
    const host = await hostOf([caller(held, "check"), guard]);
    const outcomes = [host.hooks.outer.promise(), host.reload("guard")].map(failureOf);
    await arrived;
    void host.close();
    held.open();
    resumed.open();
    const [call, reload] = await Promise.all(outcomes);
    expect([call.cause.code, reload.code]).toEqual(["HOST_CLOSED", "HOST_CLOSED"]);
  });
});

describe("an exclusive plugin", () => {
  const exclusive = { exclusive: true, hooks: { check: () => "own", now() {} } };

  test("finishes a call that comes back to it through another plugin", async () => {
    const held = latch();
    function middle() {
      return this.hooks.check.promise();
    }
    const host = await hostOf([caller(held, "middle", exclusive), { name: "other", hooks: { middle } }]);
    const outcomes = [host.hooks.outer.promise(), host.reload("caller")];
    await gateClosed(host);
    held.open();
    expect([(await Promise.all(outcomes))[0], logsOf(host)]).toEqual([["own"], []]);
  });

  test("fails a running call rather than skip a lazy dependent", async () => {
    const held = latch();
    const host = await hostOf([caller(held, "check", exclusive)], lazy("guard", ["check"], { caller: "*" }));
    const outcomes = [failureOf(host.hooks.outer.promise()), host.reload("caller")];
    await gateClosed(host);
    held.open();
    expect((await Promise.all(outcomes))[0].code).toBe("PLUGIN_RELOADING");
  });

  test("can wake a lazy plugin whose setup calls one of its hooks", async () => {
    const plugin = { name: "port", ...exclusive, setup: onReload((ctx) => ctx.hooks.middle.promise()) };
    const config = { late: { setup: (ctx) => ctx.hooks.check.promise() } };
    const host = await hostOf([plugin], lazy("late", ["middle"]), { config });
    await host.reload("port");
    expect(statusesOf(host)).toEqual({ late: "active", port: "active" });
  });

  test.each([
    ["tapped", (now) => now.tap("guard", () => "no")],
    ["intercepted", (now) => now.intercept({ call: boom })],
  ])("that cannot start again fails the hooks that it %s", async (_, join) => {
    const refuse = onReload(boom);
    const host = await hostOf([{ name: "guard", exclusive: true, setup: (ctx) => refuse() ?? join(ctx.hooks.now) }]);
    await failureOf(host.reload("guard"));
    expect(await failureOf(host.hooks.now.call)).toMatchObject({ code: "SETUP_FAILED", plugin: "guard" });
  });
});

test("lazy plugins whose setups call each other's hooks both load", async () => {
  const each = { setup: (ctx) => ctx.hooks.check.promise() };
  const files = { ...lazy("a", ["outer", "check"]), ...lazy("b", ["check"]) };
  const host = await hostOf([], files, { config: { a: each, b: each } });
  expect([await host.hooks.outer.promise(), await host.hooks.check.promise()]).toEqual(["a", ["a", "b"]]);
});

test("an old call keeps a dependency that is unloaded after its own plugin", async () => {
  const held = latch();
  const base = { name: "base", defines: { get: hook.first({ async: true, default: () => 7 }) } };
  const host = await hostOf([base, caller(held, "base.get", { requires: { base: "*" } })]);
  const outcomes = [host.hooks.outer.promise(), host.unload("caller"), host.unload("base")];
  await nextEvent(host, "unloaded", "base");
  held.open();
  expect((await Promise.all(outcomes))[0]).toBe(7);
});

describe("replay", () => {
  test("wakes a lazy plugin that comes after the call", async () => {
    const heard = [];
    const config = { late: { heard: (each) => heard.push(each) } };
    const announcer = { name: "announcer", setup: (ctx) => ctx.hooks.ready.promise("early") };
    const host = await hostOf([announcer], lazy("late", ["ready"]), { config });
    await host.unload("late");
    await host.hooks.ready.promise("later");
    expect((await host.load("plugins/late")).status).toBe("active");
    expect(heard).toEqual(["early", "later"]);
  });

  test("leaves out a call that an interceptor refused", async () => {
    const heard = [];
    const host = await hostOf([{ name: "a", hooks: { ready: (each) => heard.push(each) } }]);
    await host.hooks.ready.promise("allowed");
    host.hooks.ready.intercept({ call: boom });
    await failureOf(host.hooks.ready.promise("refused"));
    await host.reload("a");
    expect(heard).toEqual(["allowed", "allowed"]);
  });

  test("of a plugin's own hook comes from the version in service", async () => {
    const heard = [];
    let version = 0;
    function setup(ctx) {
      const own = ++version;
      ctx.hooks["db.open"].call(own);
      ctx.onDispose(() => ctx.hooks["db.open"].call(-own));
      if (own === 2) boom();
    }
    const db = { name: "db", defines: { open: hook.event({ params: value, replay: true }) }, setup };
    const hooks = { "db.open": (each) => void (each > 0 && heard.push(each)) };
    const host = await hostOf([db, { name: "user", requires: { db: "*" }, hooks }]);
    await failureOf(host.reload("db"));
    await host.reload("user");
    await host.reload("db");
    await host.reload("user");
    expect(heard).toEqual([1, 1, 3, 3]);
  });
});

describe("plugins that list each other as optional", () => {
  const pair = (hooks) => [
    { name: "a", optional: { b: "*" }, hooks },
    { name: "b", optional: { a: "*" }, defines: { get: hook.first({}) } },
  ];

  test("are checked against each other's hooks", async () => {
    expect(pluginOf(await hostOf(pair({ "b.got"() {} })), "a").error.code).toBe("UNKNOWN_HOOK");
  });

  test("can change a hook and its handler together", async () => {
    const [a, b] = pair({ "b.get"() {} });
    const host = await hostOf([a, b]);
    b.defines = { get: hook.first({ params: value }) };
    a.hooks = { "b.get": (each) => each };
    await host.reload("b");
    expect(await host.invoke("b.get", [4])).toBe(4);
  });
});

/** A host with one hook, `h`, and a plugin for each handler: p0, p1 and so on. */
function hostWith(h, handlers) {
  const plugins = handlers.map((each, index) => ({ name: `p${index}`, hooks: { h: each } }));
  return start({ contract: contractOf({ h, other: hook.event({}) }), plugins });
}

describe.each([false, true])("on a hook with async: %s", (async) => {
  const skip = { async, onError: "skip" };

  test("an `around` that gives `next` bad arguments is skipped", async () => {
    const definition = hook.waterfall({ ...skip, params: [param("text", z.string())] });
    const host = await hostWith(definition, [{ around: (next) => next(5) }, (text) => `${text}!`]);
    expect(await host.invoke("h", ["hi"])).toBe("hi!");
    expect(logsOf(host)[0].message).toContain('plugin "p0"');
  });

  test("a `default` that fails in a nested call runs once, and is not the `around`'s failure", async () => {
    let runs = 0;
    function fallback() {
      runs++;
      this.hooks.other.call();
    }
    const host = await hostWith(hook.first({ ...skip, default: fallback }), [{ around: (next) => next() }]);
    host.hooks.other.tap("broken", boom);
    expect([(await failureOf(host.invoke("h"))).plugin, runs, logsOf(host)]).toEqual(["broken", 1, []]);
  });

  test("an `around` that throws undefined does not repeat the handlers", async () => {
    let runs = 0;
    function around(next) {
      next();
      throw undefined;
    }
    await (await hostWith(hook.event(skip), [{ around }, () => runs++])).invoke("h");
    expect(runs).toBe(1);
  });

  test("an interceptor's `register` that returns no tap keeps the handler", async () => {
    const [host, names] = [await hostWith(hook.collect({ async }), [() => 1]), []];
    host.hooks.h.intercept({ register: ({ name }) => names.push(name) });
    expect([await host.invoke("h"), names]).toEqual([[1], ["p0"]]);
  });
});

test.each([{}, { async: true }, { async: true, parallel: true }])(
  "a handler that calls its hook (%j) without end fails, and leaves no call for close to wait for",
  async (mode) => {
    // In a process of its own, since Node prints notices of its own when the stack ends inside a rejection.
    const program = `${IMPORT_MORTISE}
      const contract = defineContract({ name: "app", version: "1.0.0", hooks: { h: hook.event(${JSON.stringify(mode)}) } });
      const again = { name: "again", hooks: { h() { return this.hooks.h.${mode.async ? "promise" : "call"}(); } } };
      const logger = { debug: console.log, info: console.log, warn: console.log, error: console.log };
      // Where the stack ends differs once the code is warm.
      for (let round = 0; round < 3; round++) {
        const host = await createHost({ contract, logger, plugins: [again, { name: "quiet", hooks: { h() {} } }] });
        await host.invoke("h").catch((error) => console.log(error.code));
        await host.close();
      }`;
    const { code, stdout } = await runNode(folder({ "main.mjs": program }), ["main.mjs"]);
    expect([code, stdout]).toEqual([0, "LIMIT_EXCEEDED\n".repeat(3)]);
  },
);

test("an `around` that calls its sync hook without end is reported once", async () => {
  function around() {
    this.hooks.h.call();
    this.hooks.h.call();
  }
  const host = await hostWith(hook.event({ onError: "skip" }), [{ around }]);
  host.hooks.h.call();
  expect(logsOf(host).map(({ message }) => message)).toEqual([expect.stringContaining("LIMIT_EXCEEDED")]);
});

test("an `around` has one `timeout` for all that it does between calls of `next`", async () => {
  async function around(next) {
    for (;;) await next().then(() => new Promise((done) => setTimeout(done, 10)));
  }
  const host = await hostWith(hook.event({ async: true, timeout: 200 }), [{ around }]);
  expect(await failureOf(host.invoke("h"))).toMatchObject({ code: "TIMEOUT", plugin: "p0" });
});

test("a tap with no constraint of its own is refused if it closes a cycle", async () => {
  const handlers = [
    { before: ["tap"], handler: () => 0 },
    { after: ["tap"], before: ["p0"], handler: () => 1 },
  ];
  const { hooks } = await hostWith(hook.collect({}), handlers);
  expect((await failureOf(() => hooks.h.tap("tap", () => 2))).code).toBe("ORDER_CYCLE");
  expect(hooks.h.call()).toEqual([1, 0]);
});

test("loadConfig takes a file URL, and refuses what names no file", async () => {
  const root = folder({ "config.mjs": "export default {};" });
  const url = pathToFileURL(join(root, "config.mjs"));
  expect([await loadConfig(url), await loadConfig(url.href)]).toEqual([{ root }, { root }]);
  expect((await failureOf(loadConfig())).code).toBe("OPTIONS_INVALID");
});
