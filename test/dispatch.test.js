import { hook, MortiseError, param, typed } from "@mortise/core";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { contractOf, failureOf, latch, logsOf, start } from "./support.js";

const x = [param("x", typed())];

/** A host with one hook, `h`, and a plugin for each handler: p0, p1 and so on. */
async function around(definition, handlers, options) {
  const plugins = handlers.map((h, index) => ({ name: `p${index}`, hooks: { h } }));
  const host = await start({ contract: contractOf({ h: definition }), plugins, strict: true, ...options });
  const call = async (...args) => host.hooks.h[definition.async ? "promise" : "call"](...args);
  return { host, call };
}

const boom = () => {
  throw new Error("boom");
};

describe.each([
  ["sync", {}],
  ["async", { async: true }],
])("a %s hook", (_, mode) => {
  const later = (fn) => (mode.async ? async (value) => fn(value) : fn);

  test("event runs every handler and gives nothing", async () => {
    const seen = [];
    const { call } = await around(hook.event({ params: x, ...mode }), [
      later((n) => seen.push(n)),
      (n) => seen.push(-n),
    ]);
    expect(await call(1)).toBeUndefined();
    expect(seen).toEqual([1, -1]);
  });

  test.each([null, false, 0, ""])("first stops at %j", async (answer) => {
    const definition = hook.first({ params: x, returns: typed(), default: boom, ...mode });
    const { call } = await around(definition, [later(() => undefined), later(() => answer), boom]);
    expect(await call(1)).toBe(answer);
  });

  test("first falls back on its default, which has a context", async () => {
    const fallback = function (n) {
      return `${this.name} ${n}`;
    };
    const { call } = await around(hook.first({ params: x, returns: typed(), default: fallback, ...mode }), [() => {}]);
    expect(await call(1)).toBe("app 1");
  });

  test("waterfall passes the value on, and undefined keeps it", async () => {
    const definition = hook.waterfall({ params: [...x, param("y", typed())], ...mode });
    const { call } = await around(definition, [(a, b) => a + b, later(() => undefined), (a, b) => a * b]);
    expect(await call(1, 2)).toBe(6);
    expect(await (await around(definition, [])).call(1, 2)).toBe(1);
  });

  test("collect gives all results but undefined, and keeps arrays whole", async () => {
    const { call } = await around(hook.collect({ params: x, returns: typed(), ...mode }), [
      later((n) => [n]),
      () => {},
      () => null,
    ]);
    expect(await call(1)).toEqual([[1], null]);
    expect(await call(2)).toEqual([[2], null]);
  });

  test("loop starts again whenever a handler returns a value", async () => {
    const handlers = [(log) => void log.push("a"), later((log) => (log.push("b") < 4 ? true : undefined))];
    const { call } = await around(hook.loop({ params: x, ...mode }), handlers);
    const log = [];
    expect(await call(log)).toBeUndefined();
    expect(log).toEqual(["a", "b", "a", "b"]);
  });

  test("an error names its plugin and hook, keeps its cause, and is wrapped once", async () => {
    const cause = new Error("inner");
    const method = mode.async ? "promise" : "call";
    const contract = contractOf({
      outer: hook.event({ params: [], ...mode }),
      inner: hook.event({ params: [], ...mode }),
    });
    const relay = function () {
      return this.hooks.inner[method]();
    };
    const thrower = () => {
      throw cause;
    };
    const plugins = [
      { name: "relay", hooks: { outer: relay } },
      { name: "thrower", hooks: { inner: thrower } },
    ];
    const host = await start({ contract, plugins });
    const error = await failureOf(() => host.hooks.outer[method]());
    expect(error).toBeInstanceOf(MortiseError);
    expect(error).toMatchObject({ code: "HANDLER_FAILED", plugin: "thrower", hook: "inner" });
    expect(error.cause).toBe(cause);
  });

  test("onError: skip reports a failure and runs the others", async () => {
    const definition = hook.collect({ params: x, returns: z.number(), onError: "skip", ...mode });
    const { host, call } = await around(definition, [later(boom), () => "text", () => 3]);
    expect(await call(0)).toEqual([3]);
    expect(logsOf(host).map(({ message }) => message.split(" ")[0])).toEqual(["HANDLER_FAILED", "RESULT_INVALID"]);
  });

  describe.each([
    ["zod", z.object({ n: z.number() })],
    ["valibot", v.object({ n: v.number() })],
  ])("with %s", (_, schema) => {
    const definition = hook.waterfall({ params: [param("page", schema)], ...mode });

    test("values keep their identity", async () => {
      const page = { n: 1, extra: true };
      expect(await (await around(definition, [(given) => given])).call(page)).toBe(page);
    });

    test("a bad argument reaches no handler, and a bad result names its plugin", async () => {
      const { call } = await around(definition, [() => {}, () => ({ n: "one" })]);
      expect(await failureOf(call({}))).toMatchObject({ code: "ARGUMENT_INVALID", hook: "h" });
      expect(await failureOf(call({ n: 1 }))).toMatchObject({ code: "RESULT_INVALID", plugin: "p1" });
    });

    test("validate: false skips the checks, but not for invoke", async () => {
      const { host, call } = await around(definition, [() => "anything"], { validate: false });
      expect(await call(5)).toBe("anything");
      expect((await failureOf(host.invoke("h", [{ n: 1 }]))).code).toBe("RESULT_INVALID");
    });
  });

  describe("around", () => {
    const definition = hook.first({ params: x, returns: typed(), default: (text) => `default(${text})`, ...mode });
    const wrap = (label) => ({
      around: mode.async
        ? async (next, s) => `${label}(${await next(s + label)})`
        : (next, s) => `${label}(${next(s + label)})`,
    });

    test("wraps the whole call, the first outermost", async () => {
      expect(await (await around(definition, [wrap("a"), wrap("b")])).call("")).toBe("a(b(default(ab)))");
    });

    test("may never call next", async () => {
      expect(await (await around(definition, [boom, { around: () => "cached" }])).call("")).toBe("cached");
    });

    test("may catch an error and call next again", async () => {
      let tries = 0;
      const syncRetry = (next) => {
        try {
          return next();
        } catch {
          return next();
        }
      };
      const retry = { around: mode.async ? (next) => next().catch(() => next()) : syncRetry };
      expect(await (await around(definition, [(s) => (++tries < 2 ? boom() : s), retry])).call("ok")).toBe("ok");
    });

    test("is not blamed for a failure inside it", async () => {
      expect((await failureOf((await around(definition, [wrap("a"), boom])).call(""))).plugin).toBe("p1");
    });
  });

  test("a change of handlers during a call does not affect that call", async () => {
    const { host, call } = await around(hook.collect({ params: [], returns: typed(), ...mode }), []);
    const undoB = host.hooks.h.tap("b", () => "b");
    const undoA = host.hooks.h.tap("a", () => {
      [undoA, undoB].forEach((undo) => undo());
      host.hooks.h.tap("c", () => "c");
      return "a";
    });
    expect(await call()).toEqual(["a", "b"]);
    expect(await call()).toEqual(["c"]);
  });

  test("an interceptor sees the call, and can be undone", async () => {
    const { host, call } = await around(hook.waterfall({ params: x, ...mode }), [(n) => n + 1]);
    const seen = [];
    const undo = host.hooks.h.intercept({
      call: (n) => seen.push(["call", n]),
      tap: ({ name }) => seen.push(["tap", name]),
      result: (n) => seen.push(["result", n]),
    });
    await call(1);
    undo();
    await call(5);
    expect(seen).toEqual([
      ["call", 1],
      ["tap", "p0"],
      ["result", 2],
    ]);
  });

  test("names that look like code stay text", async () => {
    const name = "*/ throw 1; /*`${0}`\n";
    const contract = contractOf({
      h: hook.waterfall({ params: [param("_x", z.string()), param("_fn0", typed())], ...mode }),
    });
    const host = await start({ contract });
    host.hooks.h.tap(name, (a, b) => a + b);
    expect(await host.invoke("h", ["a", "b"])).toBe("ab");
  });
});

describe("a parallel hook", () => {
  const parallel = { params: [], returns: typed(), async: true, parallel: true };

  test("starts its handlers together, and gives results in handler order", async () => {
    const second = latch();
    const { call } = await around(hook.collect(parallel), [() => second.then(() => "a"), () => (second.open(), "b")]);
    expect(await call()).toEqual(["a", "b"]);
  });

  test("first waits for earlier handlers, but not for later ones", async () => {
    const [second, last] = [latch(), latch()];
    const { call } = await around(hook.first(parallel), [
      () => second.then(() => "a"),
      () => (second.open(), "b"),
      () => last,
    ]);
    expect(await call()).toBe("a");
    last.open();
  });

  test("runs its default only when no handler answers", async () => {
    const { call } = await around(hook.first({ ...parallel, default: () => "default" }), [async () => {}]);
    expect(await call()).toBe("default");
  });
});

describe("order", () => {
  const names = hook.collect({ params: [], returns: typed() });
  const plugin = (name, place, manifest) => ({ name, ...manifest, hooks: { h: { ...place, handler: () => name } } });

  test("is before and after, then stage, then dependencies, then name, taps included", async () => {
    const plugins = [
      plugin("a", {}, { requires: { d: "*" } }),
      plugin("b", { stage: 5, before: ["c", "absent"] }),
      plugin("c", { stage: -5 }),
      plugin("d", {}),
      plugin("e", { stage: -1 }),
    ];
    for (const given of [plugins, plugins.toReversed()]) {
      const host = await start({ contract: contractOf({ h: names }), plugins: given });
      host.hooks.h.tap({ name: "tap", after: "c" }, () => "tap");
      const order = host.hooks.h.call();
      expect(order.indexOf("b")).toBeLessThan(order.indexOf("c"));
      expect(order.filter((name) => !"bc".includes(name))).toEqual(["e", "d", "a", "tap"]);
    }
  });

  test("a cycle fails its members and no others", async () => {
    const plugins = [plugin("a", { before: ["b"] }), plugin("b", { before: ["a"] }), plugin("c", {})];
    const host = await start({ contract: contractOf({ h: names }), plugins });
    expect(host.plugins().map(({ error }) => error?.code)).toEqual(["ORDER_CYCLE", "ORDER_CYCLE", undefined]);
    expect(host.hooks.h.call()).toEqual(["c"]);
  });

  test("a tap that would close a cycle is refused", async () => {
    const host = await start({ contract: contractOf({ h: names }), plugins: [plugin("a", { before: ["tap"] })] });
    expect((await failureOf(() => host.hooks.h.tap({ name: "tap", before: "a" }, () => 1))).code).toBe("ORDER_CYCLE");
    expect(host.hooks.h.call()).toEqual(["a"]);
  });
});

describe("taps", () => {
  test("tapPromise and tapAsync work, and isUsed follows them", async () => {
    const { host, call } = await around(hook.waterfall({ params: x, async: true }), []);
    expect(host.hooks.h.isUsed()).toBe(false);
    const undos = [
      host.hooks.h.tapPromise("a", async (n) => n + 1),
      host.hooks.h.tapAsync("b", (n, done) => done(null, n * 10)),
    ];
    expect([host.hooks.h.isUsed(), await call(1)]).toEqual([true, 20]);
    undos.forEach((undo) => undo());
    expect([host.hooks.h.isUsed(), await call(1)]).toEqual([false, 1]);
  });

  test.each([
    ["no function", (h) => h.tap("a"), "SIGNATURE_MISMATCH"],
    ["an async function on a sync hook", (h) => h.tap("a", async () => {}), "SIGNATURE_MISMATCH"],
    ["no name", (h) => h.tap({}, () => {}), "OPTIONS_INVALID"],
    ["a bad interceptor", (h) => h.intercept({ call: 1 }), "OPTIONS_INVALID"],
  ])("%s is refused", async (_, misuse, code) => {
    const { host } = await around(hook.event({ params: [] }), []);
    expect((await failureOf(() => misuse(host.hooks.h))).code).toBe(code);
  });

  test("call() on an async hook says to use promise()", async () => {
    const { host } = await around(hook.event({ params: [], async: true }), []);
    expect((await failureOf(() => host.hooks.h.call())).hint).toContain("promise()");
  });
});

describe.each([{}, { async: true }, { async: true, parallel: true }])(
  "5,000 handlers that answer at once, %j",
  (mode) => {
    test.each(mode.parallel ? ["event", "first", "collect"] : ["event", "first", "collect", "waterfall", "loop"])(
      "all run on a %s hook",
      async (kind) => {
        let calls = 0;
        const returns = ["first", "collect"].includes(kind) ? { returns: typed() } : {};
        const { host, call } = await around(hook[kind]({ params: x, ...returns, ...mode }), []);
        for (let n = 0; n < 5000; n++) host.hooks.h.tap(`t${n}`, () => void calls++);
        await call(0);
        expect(calls).toBe(5000);
      },
    );
  },
);
