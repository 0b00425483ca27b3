/** No handler is passed over, a drain ends, and async context belongs to the call. */
import { hook, param, typed } from "@mortise/core";
import { AsyncLocalStorage } from "node:async_hooks";
import { setImmediate as nextTurn } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { IMPORT_MORTISE, runNode } from "./isolation-support.js";
import { contractOf, failureOf, folder, latch, logsOf, nextEvent, pluginOf, start, write } from "./support.js";

const contract = contractOf({
  ask: hook.first({ async: true }),
  now: hook.first({}),
  work: hook.collect({ async: true, params: [param("until", typed().optional())] }),
  other: hook.first({ async: true }),
});

const hostOf = (plugins, options) => start({ contract, plugins, ...options });
const outcomeOf = (call) =>
  (async () => call())().then(
    (answer) => answer ?? "allowed",
    ({ code }) => code,
  );

/** A plugin that asks both hooks at every turn of the event loop, from the end of its setup to the end of its disposal. */
function server(answers, more) {
  function setup(ctx) {
    let going = true;
    const loop = async () => {
      while ((await nextTurn(), going)) {
        for (const call of [ctx.hooks.ask.promise, ctx.hooks.now.call])
          void outcomeOf(call).then((each) => answers.add(each));
      }
    };
    void loop();
    ctx.onDispose(async () => {
      await turns();
      going = false;
    });
  }
  return { name: "server", setup, ...more };
}

async function turns(count = 5) {
  while (count-- > 0) await nextTurn();
}

const denying = { ask: () => "denied", now: () => "denied" };
const guard = (more) => ({ name: "zguard", requires: { server: "*" }, hooks: denying, setup: () => turns(), ...more });

describe.each([false, true])("a server with exclusive: %s", (exclusive) => {
  test("never passes its guard, at the start, in a reload or at the close", async () => {
    const answers = new Set();
    const host = await hostOf([server(answers, { exclusive }), guard()], { strict: true });
    await host.reload("server");
    await host.close();
    expect([...answers].sort()).toEqual(["HOST_CLOSED", "PLUGIN_RELOADING", "denied"]);
    expect(logsOf(host)).toEqual([]);
  });

  test("never passes its guard while a failed reload is undone, or while both are unloaded", async () => {
    const answers = new Set();
    let setups = 0;
    const setup = () => turns().then(() => setups++ === 1 && Promise.reject(new Error("broken")));
    const host = await hostOf([server(answers, { exclusive }), guard({ setup })]);
    expect((await failureOf(host.reload("server"))).code).toBe("SETUP_FAILED");
    await host.unload("server");
    expect([...answers].sort()).toEqual(["PLUGIN_RELOADING", "denied"]);
  });
});

test.each([[{ strict: true }], [{ required: ["zguard"] }]])(
  "a start that fails (%j) lets no call past the guard that failed it",
  async (options) => {
    const answers = new Set();
    const setup = (ctx) => (ctx.onDispose(turns), turns().then(() => Promise.reject(new Error("broken"))));
    await failureOf(hostOf([server(answers), guard({ setup })], options));
    expect(answers.size > 0 && !answers.has("allowed")).toBe(true);
  },
);

test("an async call waits for a guard that its setup has yet to tap, and for one that is lazy", async () => {
  const asking = (answer) => ({
    name: "server",
    setup: (ctx) => void nextTurn().then(() => answer.open(ctx.hooks.ask.promise())),
  });
  const [tapped, lazy] = [latch(), latch()];
  const setup = (ctx) => turns().then(() => ctx.hooks.ask.tap("guard", () => "denied"));
  await hostOf([asking(tapped), guard({ hooks: {}, setup })]);
  const root = folder({
    "plugins/guard/package.json": { type: "module", plugin: { lazy: ["ask"] } },
    "plugins/guard/index.js": `export const hooks = { ask: () => "denied" };`,
  });
  await hostOf([asking(lazy), { name: "zslow", setup: () => turns() }], { root });
  expect([await tapped, await lazy]).toEqual(["denied", "denied"]);
});

describe("a call in a setup", () => {
  const relay = {
    name: "a",
    hooks: {
      other() {
        return this.hooks.ask.promise();
      },
    },
  };
  const caller = (seen) => ({ name: "b", setup: async (ctx) => void seen.push(await ctx.hooks.other.promise()) });

  test("goes on without the plugins that come later, also through another plugin's handler", async () => {
    const seen = [];
    await hostOf([relay, caller(seen), { name: "c", hooks: denying }], { strict: true });
    expect(seen).toEqual([undefined]);
  });

  test("fails rather than pass a required plugin", async () => {
    const host = await hostOf([relay, caller([]), { name: "c", hooks: denying }], { required: ["c"] });
    expect(pluginOf(host, "b").error.cause).toMatchObject({ code: "PLUGIN_RELOADING", plugin: "c" });
  });

  test("of an exclusive plugin can come back to it through a running plugin", async () => {
    const seen = [];
    const host = await hostOf([relay, { ...caller(seen), exclusive: true, hooks: denying }], { timeout: Infinity });
    await host.reload("b");
    expect(seen).toEqual([undefined, undefined]);
  });
});

describe("a drain", () => {
  const worker = (more) => ({ name: "p", hooks: { work: (until) => until }, ...more });

  test.each(["reload", "unload", "close"])(
    "ends at a %s, though the plugin never pauses between its calls",
    async (request) => {
      function setup(ctx) {
        const loop = async () => {
          while (!ctx.signal.aborted) await ctx.hooks.work.promise(turns(3)).catch(() => nextTurn());
        };
        for (const delay of [1, 2]) void turns(delay).then(loop);
      }
      const host = await hostOf([worker({ setup, exclusive: true })], { timeout: Infinity });
      await turns();
      await host[request]("p");
      expect(logsOf(host)).toEqual([]);
    },
  );

  test("is not prolonged by a call that begins after it", async () => {
    const [held, contexts] = [latch(), []];
    const idle = { name: "a", setup: (ctx) => void contexts.push(ctx) };
    const host = await hostOf([idle, worker({ requires: { a: "*" } })], { timeout: Infinity });
    const [running, reloading] = [host.hooks.work.promise(held), host.reload("a")];
    await nextEvent(host, "reloaded", "p");
    const endless = latch();
    const later = contexts[0].hooks.work.promise(endless);
    held.open();
    await Promise.all([running, reloading]);
    expect(contexts.map(({ signal }) => signal.aborted)).toEqual([true, false]);
    endless.open(1);
    expect(await later).toEqual([1]);
  });

  test("holds up no other plugin's, and `stopping` aborts before it", async () => {
    const [held, log] = [latch(), []];
    const setup = (ctx) => {
      ctx.stopping.addEventListener("abort", () => log.push(`stopping ${ctx.name}`));
      ctx.onDispose(() => log.push(`disposed ${ctx.name}`));
    };
    const host = await hostOf([worker({ setup }), { name: "q", setup }]);
    const outcomes = [host.hooks.work.promise(held), host.unload("p")];
    await host.unload("q");
    expect(log).toEqual(["stopping p", "stopping q", "disposed q"]);
    held.open();
    await Promise.all(outcomes);
    expect(log.at(-1)).toBe("disposed p");
  });

  test("of an exclusive plugin lets a call come back through a plugin that it was already in", async () => {
    const [arrived, held] = [latch(), latch()];
    const outer = {
      name: "p",
      exclusive: true,
      hooks: {
        work() {
          return this.hooks.other.promise();
        },
        ...denying,
      },
    };
    const inner = {
      name: "q",
      hooks: {
        other() {
          return (arrived.open(), held).then(() => this.hooks.ask.promise());
        },
      },
    };
    const host = await hostOf([outer, inner], { timeout: Infinity });
    const call = host.hooks.work.promise();
    await arrived;
    const reloading = host.reload("p");
    await expect.poll(() => outcomeOf(host.hooks.now.call)).toBe("PLUGIN_RELOADING");
    held.open();
    expect((await Promise.all([call, reloading]))[0]).toEqual(["denied"]);
  });

  test("names the circle to a call that was waiting for a lazy dependent when it began", async () => {
    const [arrived, imported, held] = [latch(), latch(), latch()];
    let checks = 0;
    const validate = async (value) => (checks++ > 0 && (arrived.open(), await imported), { value });
    const hooks = {
      work() {
        return held.then(() => this.hooks.ask.promise());
      },
    };
    const root = folder({
      "plugins/lazy/package.json": { type: "module", plugin: { lazy: ["ask"], requires: { p: "*" } } },
      "plugins/lazy/index.js": `export const hooks = { ask: () => "denied" };`,
    });
    const config = { "~standard": { version: 1, vendor: "test", validate } };
    const host = await hostOf([{ name: "p", exclusive: true, config, hooks }], { root, timeout: Infinity });
    const outcomes = [failureOf(host.hooks.work.promise()), host.reload("p")];
    await arrived;
    held.open();
    await turns();
    imported.open();
    expect((await Promise.all(outcomes))[0]).toMatchObject({
      code: "PLUGIN_RELOADING",
      message: expect.stringContaining("circle"),
    });
  });

  test("lets a disposer await a change to another plugin", async () => {
    const setup = (ctx) => ctx.onDispose(() => host.unload("q"));
    const host = await hostOf([{ name: "p", setup }, { name: "q" }], { timeout: Infinity });
    await host.unload("p");
    expect(host.plugins()).toEqual([]);
  });
});

describe("async context", () => {
  const user = new AsyncLocalStorage();
  const who = () => user.getStore() ?? "nobody";

  test("of setups and disposers is that of createHost, whoever sets them off", async () => {
    const seen = [];
    const setup = (ctx) => (seen.push(who()), ctx.onDispose(() => seen.push(who())));
    const root = folder({
      "plugins/lazy/package.json": { type: "module", plugin: { lazy: ["ask"] } },
      "plugins/lazy/index.js": `export const setup = (ctx) => ctx.config.setup(ctx); export const hooks = { ask() { return this.config.who(); } };`,
    });
    const host = await user.run("boot", () => hostOf([], { root, config: { lazy: { setup, who } } }));
    expect(await user.run("ann", host.hooks.ask.promise)).toBe("ann");
    await user.run("admin", () => host.reload("lazy"));
    await user.run("admin", host.close);
    expect(seen).toEqual(["boot", "boot", "boot", "boot"]);
  });

  test("of a handler is its caller's, also through a worker and its `next`", async () => {
    const root = folder({
      "plugins/far.mjs": `export const hooks = {
        async other() { await new Promise(setImmediate); return [await this.hooks.ask.promise(), this.hooks.now.call()]; },
        work: { around: (next) => next() } };`,
    });
    const host = await hostOf([{ name: "near", hooks: { ask: who, now: who, work: who } }], {
      root,
      isolate: ["far"],
      strict: true,
    });
    const as = (name) => user.run(name, () => Promise.all([host.hooks.other.promise(), host.hooks.work.promise()]));
    expect((await Promise.all([as("ann"), as("bob")])).flat(2).join()).toBe("ann,ann,ann,bob,bob,bob");
  });

  test("is not tracked for a host that takes no snapshot", async () => {
    const program = `${IMPORT_MORTISE}
      import { AsyncLocalStorage } from "node:async_hooks";
      const { run } = AsyncLocalStorage.prototype;
      let runs = 0;
      AsyncLocalStorage.prototype.run = function (...args) { return runs++, run.apply(this, args); };
      const contract = defineContract({ name: "app", version: "1.0.0", hooks: { a: hook.first({ async: true }), b: hook.first({ async: true }), c: hook.first({}) } });
      const plugin = { name: "p", setup: (ctx) => ctx.hooks.c.call(), hooks: { a() { return this.hooks.b.promise(); }, b: () => 1 } };
      const host = await createHost({ contract, plugins: [plugin] });
      await host.hooks.a.promise();
      await host.reload("p");
      console.log(runs);
      await host.snapshot().hooks.a.promise();
      console.log(runs);`;
    expect((await runNode(folder({ "main.mjs": program }), ["main.mjs"])).stdout).toBe("0\n1\n");
  });
});

describe("what is not as it seems is said", () => {
  test("a reload that loses all handlers", async () => {
    const root = folder({ "plugins/p.mjs": "export const hooks = { now: () => 1 };" });
    const host = await hostOf([], { root });
    write(root, { "plugins/p.mjs": "export const hooks = {};" });
    expect((await host.reload("p")).warnings).toEqual([expect.stringContaining("this one has none")]);
    expect(logsOf(host)).toHaveLength(1);
  });

  test.each([
    [{ dirs: ["plugin"] }, 1],
    [{ dirs: ["plugins"] }, 0],
    [{ dirs: ["later"], watch: true }, 0],
  ])("a folder that is not there: %j", async (options, count) => {
    expect(logsOf(await hostOf([], { root: folder(), ...options }))).toHaveLength(count);
  });
});
