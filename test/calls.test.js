/** What the model of a call leaves out: interceptors, real schema libraries, answers across hooks, required plugins. */
import { defineContract, hook, MortiseError, param, typed } from "@mortise/core";
import { setImmediate } from "node:timers/promises";
import tapable from "tapable";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import * as mini from "zod/mini";
import { z as z3 } from "zod/v3";
import { compile } from "../packages/core/src/dispatch/compile.ts";
import { createEntry } from "../packages/core/src/dispatch/types.ts";
import { contractOf, failureOf, folder, latch, logsOf, pluginOf, start } from "./support.js";

const x = [param("x", typed())];

async function hostWith(definition, handlers = [], options = {}) {
  const plugins = handlers.map((h, index) => ({ name: `p${index}`, hooks: { h } }));
  const host = await start({ contract: contractOf({ h: definition }), plugins, strict: true, ...options });
  return {
    host,
    h: host.hooks.h,
    call: async (...args) => host.hooks.h[definition.async ? "promise" : "call"](...args),
  };
}

const throwing = (thrown) => () => {
  throw thrown;
};
const boom = throwing(new Error("boom"));

describe("an interceptor's `register`", () => {
  test("gets each tap's own function and type, and wraps it, as in tapable", async () => {
    const fns = { tap: (s) => `${s}a`, tapPromise: async (s) => `${s}b`, tapAsync: (s, done) => done(null, `${s}c`) };
    const wrappers = {
      sync: (fn) => (s) => `${fn(s)}1`,
      promise: (fn) => (s) => fn(s).then((r) => `${r}2`),
      async: (fn) => (s, done) => fn(s, (error, r) => done(error, `${r}3`)),
    };
    const use = async (h) => {
      const own = [];
      h.intercept({
        register: (tap) => (own.push(tap.fn === fns[tap.name]), { ...tap, fn: wrappers[tap.type](tap.fn) }),
      });
      for (const style of ["tap", "tapAsync", "tapPromise"]) h[style](style, fns[style]);
      return [await h.promise(""), own];
    };
    const { h } = await hostWith(hook.waterfall({ params: x, async: true }));
    expect(await use(h)).toEqual(await use(new tapable.AsyncSeriesWaterfallHook(["x"])));
  });

  test("meets a handler once, leaves it its context, and ends when it is undone", async () => {
    const named = function () {
      return this.name;
    };
    const { host, h } = await hostWith(hook.collect(), [named]);
    const undo = h.intercept({
      register(tap) {
        const { fn } = tap;
        let calls = 0;
        tap.fn = () => `${fn()} ${++calls}`;
      },
    });
    expect(h.call()).toEqual(["p0 1"]);
    h.tap("t", () => "t");
    expect([h.call(), (await host.trace("h")).result]).toEqual([
      ["p0 2", "t 1"],
      ["p0 3", "t 2"],
    ]);
    undo();
    expect(h.call()).toEqual(["p0", "t"]);
  });

  test("cannot get a wrong result past the schema, or take a handler's function away", async () => {
    const { host, h } = await hostWith(hook.first({ returns: z.number() }), [() => 1]);
    h.intercept({ register: (tap) => ({ ...tap, fn: undefined }) });
    expect([h.call(), logsOf(host).length]).toEqual([1, 1]);
    h.intercept({ register: (tap) => ({ ...tap, fn: () => "one" }) });
    expect(await failureOf(() => h.call())).toMatchObject({ code: "RESULT_INVALID", plugin: "p0" });
  });
});

describe("an async interceptor", () => {
  test("is awaited in `call` before the next one and before any handler, and can refuse", async () => {
    const seen = [];
    const { h } = await hostWith(hook.event({ params: x, async: true }), [(n) => seen.push(`handler ${n}`)]);
    h.intercept({ name: "door", call: (n) => setImmediate().then(() => (n === 2 ? boom() : seen.push("first"))) });
    h.intercept({ call: () => void seen.push("second") });
    await h.promise(1);
    expect(await failureOf(h.promise(2))).toMatchObject({ code: "HANDLER_FAILED", plugin: "door" });
    expect(seen).toEqual(["first", "second", "handler 1"]);
  });

  test("has the hook's timeout for its `call`", async () => {
    const { h } = await hostWith(hook.event({ async: true, timeout: 1 }));
    h.intercept({ call: latch });
    expect((await failureOf(h.promise())).code).toBe("TIMEOUT");
  });

  test("is refused on a sync hook: at once, or when its `call` gives a promise", async () => {
    const { h } = await hostWith(hook.event(), [boom]);
    expect((await failureOf(() => h.intercept({ async call() {} }))).code).toBe("SIGNATURE_MISMATCH");
    h.intercept({ call: () => Promise.reject(new Error("no")) });
    expect((await failureOf(() => h.call())).code).toBe("SIGNATURE_MISMATCH");
  });

  test.each(["register", "tap", "loop", "done", "result", "error"])("is logged when `%s` rejects", async (point) => {
    const definition = point === "result" ? hook.collect() : hook.loop();
    const { host, h, call } = await hostWith(definition, [point === "error" ? boom : () => {}]);
    h.intercept({ [point]: async () => throwing(new Error("late"))() });
    await call().catch(() => {});
    await setImmediate();
    expect(logsOf(host)).toEqual([{ level: "error", message: expect.stringContaining(`\`${point}\`: late`) }]);
  });
});

describe("a schema", () => {
  test.each([
    ["valibot", (check) => v.objectAsync({ n: v.pipeAsync(v.number(), v.checkAsync(check)) })],
    ["zod", (check) => z.object({ n: z.number().refine(check).optional() })],
    ["zod/mini", (check) => mini.object({ n: mini.number().check(mini.refine(check)) })],
    ["zod 3", (check) => z3.object({ n: z3.number().refine(check) })],
  ])("of %s that is async runs once for a value, however the hook is called", async (_, schemaOf) => {
    const seen = [];
    const schema = schemaOf(async (n) => seen.push(n) > 0);
    const handlers = [{ around: (next) => next() }, { around: (next, page) => next(page) }, ({ n }) => ({ n: -n })];
    const { host, h } = await hostWith(hook.waterfall({ params: [param("page", schema)], async: true }), handlers);
    await h.promise({ n: 1 });
    await host.invoke("h", [{ n: 2 }]);
    await host.trace("h", [{ n: 3 }]);
    expect(seen).toEqual([1, -1, 2, -2, 3, -3]);
  });

  test("checks the object that a waterfall handler has changed and handed back", async () => {
    const definition = hook.waterfall({ params: [param("page", z.object({ n: z.number() }))] });
    const { call } = await hostWith(definition, [(page) => Object.assign(page, { n: "one" })]);
    expect((await failureOf(call({ n: 1 }))).code).toBe("RESULT_INVALID");
  });

  const cause = new Error("no database");
  const check = (n) => n !== 13 || throwing(cause)();
  test.each([
    ["zod", false, z.number().refine(check)],
    ["zod", true, z.number().refine(async (n) => check(n))],
    ["valibot", false, v.pipe(v.number(), v.check(check))],
    ["valibot", true, v.pipe(v.number(), v.check(check))],
  ])("of %s that throws has refused the value (async: %s)", async (_, async, schema) => {
    const { host, call } = await hostWith(hook.waterfall({ params: [param("n", schema)], async }), [() => 13]);
    for (const way of [call, (n) => host.invoke("h", [n])]) {
      expect(await failureOf(way(13))).toMatchObject({ code: "ARGUMENT_INVALID", cause });
      expect(await failureOf(way(1))).toMatchObject({ code: "RESULT_INVALID", plugin: "p0", cause });
    }
  });
});

describe("an error that is an answer", () => {
  class HttpError extends Error {}
  const answer = new (class NotFound extends HttpError {})("gone");
  const contractWith = (hooks) => defineContract({ name: "app", version: "1.0.0", hooks, throws: [HttpError] });

  test("passes through nested calls and a plugin's own hook, and counts for nothing", async () => {
    const relay = function () {
      return this.hooks["a.inner"].call();
    };
    const plugins = [
      {
        name: "a",
        defines: { inner: hook.event({ onError: "skip" }) },
        hooks: { h: relay, "a.inner": throwing(answer) },
      },
    ];
    const contract = contractWith({ h: hook.event({ async: true, onError: "skip" }) });
    const host = await start({ contract, plugins, limits: { failures: 1 } });
    for (let n = 0; n < 2; n++) expect(await failureOf(host.hooks.h.promise())).toBe(answer);
    const { error, steps } = await host.trace("h");
    expect([error === answer, steps[0].error === answer]).toEqual([true, true]);
    expect([logsOf(host), pluginOf(host, "a").quarantined]).toEqual([[], []]);
  });

  test("is a failure like any other on a hook that does not list it", async () => {
    const contract = contractOf({ outer: hook.event(), inner: hook.event({ throws: [HttpError] }) });
    const host = await start({ contract });
    host.hooks.inner.tap("thrower", throwing(answer));
    host.hooks.outer.tap("relay", () => host.hooks.inner.call());
    const error = await failureOf(() => host.hooks.outer.call());
    expect(error).toMatchObject({ code: "HANDLER_FAILED", plugin: "relay", cause: answer });
  });

  test.each(["call", "tap", "done"])("passes from an interceptor's `%s`", async (point) => {
    const { host, h, call } = await hostWith(hook.event({ async: true, throws: [HttpError] }), [() => {}]);
    h.intercept({ [point]: throwing(answer) });
    expect(await failureOf(call())).toBe(answer);
    expect(logsOf(host)).toEqual([]);
  });

  test("is never one of the host's own", async () => {
    const definition = hook.collect({ returns: z.number(), onError: "skip", throws: [Error] });
    expect(await (await hostWith(definition, [() => "one", () => 2])).call()).toEqual([2]);
  });

  test("gets its class back from a worker, by the name of a class that it extends", async () => {
    const root = folder({
      "plugins/p.mjs": `import { hook } from "mortise";
        class HttpError extends Error { status = 404; }
        class Missing extends HttpError {}
        class Own extends Error {}
        export const defines = { own: hook.event({ async: true, throws: [Own] }) };
        export const hooks = {
          h(n) { throw n === 1 ? new Missing("gone") : new Own("other"); },
          relay() { return this.hooks.inner.promise(); },
          "p.own"() { throw new Own("mine"); },
        };`,
    });
    const plain = hook.event({ async: true });
    const contract = contractWith({ h: hook.event({ params: x, async: true }), relay: plain, inner: plain });
    const host = await start({ contract, root, isolate: ["p"], strict: true });
    host.hooks.inner.tap("thrower", throwing(answer));
    const error = await failureOf(host.hooks.h.promise(1));
    expect([error instanceof HttpError, error.status, error.message]).toEqual([true, 404, "gone"]);
    expect(await failureOf(host.hooks.h.promise(2))).toBeInstanceOf(MortiseError);
    expect(await failureOf(host.hooks.relay.promise())).toBeInstanceOf(HttpError);
    expect((await failureOf(host.hooks["p.own"].promise())).message).toBe("mine");
  });
});

describe.each([{}, { async: true }, { async: true, parallel: true }])(
  "a required plugin on a skip hook, %j",
  (mode) => {
    function callWith(...handlers) {
      const entries = handlers.map(([name, role, fn]) => {
        const owner = { name, candidate: { dir: "/" }, required: name === "auth" };
        return createEntry({ plugin: name, stage: 0, before: [], after: [], hook: "h", role, fn }, "plugin", owner);
      });
      const skipped = [];
      const rules = { validate: true, throws: [], skipped: ({ plugin }) => skipped.push(plugin) };
      const lineup = { hook: "h", definition: hook.event({ onError: "skip", ...mode }), entries, interceptors: [] };
      return failureOf(compile(lineup, rules, { calls: 0, leave() {} }).run).then(({ plugin }) => [plugin, skipped]);
    }

    test.each(["handler", "around"])("fails the call from its %s", async (role) => {
      const [plugin, skipped] = await callWith(["auth", role, boom], ["other", "handler", () => {}]);
      expect([plugin, skipped]).toEqual(["auth", []]);
    });

    test("fails it through an around that is skipped", async () => {
      const masking = (next) => {
        try {
          return next().catch(boom);
        } catch {
          boom();
        }
      };
      expect(await callWith(["other", "around", masking], ["auth", "handler", boom])).toEqual(["auth", ["other"]]);
    });
  },
);
