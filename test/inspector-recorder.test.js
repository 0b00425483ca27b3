import { hook, param, typed } from "mortise";
import { expect, onTestFinished, test, vi } from "vitest";
import { textOf } from "../packages/inspector/page/calls/text.ts";
import { inspected } from "./inspector-support.js";
import { contractOf, failureOf, latch, start } from "./support.js";

const params = [param("value", typed())];
const named = (handlers) => handlers.map((h, index) => ({ name: `p${index}`, hooks: { h } }));
const withHook = (h, handlers, options) =>
  inspected({ contract: contractOf({ h }), plugins: named(handlers) }, options);
const line = (value) => textOf(value).replace(/\s+/g, " ");

/** What the page shows of a value that passed through a hook. */
async function recorded(value) {
  const { host, latest } = await withHook(hook.event({ params }), [() => {}]);
  host.hooks.h.call(value);
  const { values, args } = await latest();
  return values[args[0]];
}

test.each([false, true])("each step has its value as it was then, async: %s", async (async) => {
  const handlers = [(page) => ({ n: page.n + 1 }), () => {}, (page) => void (page.n *= 10)];
  const { host, get, latest } = await withHook(hook.waterfall({ params, async }), handlers);
  const result = await host.hooks.h.promise({ n: 1 });
  expect(result).toEqual({ n: 20 });
  result.n = 0;

  const call = await latest();
  const shown = (index) => line(call.values[index]);
  expect(call.steps.map(({ flow, changed }) => [...flow.map(shown), changed])).toEqual([
    ["{ n: 1, }", "{ n: 2, }", true],
    ["{ n: 2, }", "{ n: 2, }", false],
    ["{ n: 2, }", "{ n: 20, }", true],
  ]);
  expect(shown(call.result)).toBe("{ n: 20, }");
  expect((await get("calls")).calls[0].changedBy).toEqual(["p0", "p2"]);
});

test("no getter, proxy trap or method of a value is run", async () => {
  const ran = [];
  const spy = (what) => () => void ran.push(what);
  const proxy = (target) => new Proxy(target, new Proxy({}, { get: (_, trap) => void ran.push(trap) }));
  const trapped = (value, ...keys) =>
    keys.reduce((each, key) => Object.defineProperty(each, key, { get: spy(key), enumerable: true }), value);
  const { proxy: revoked, revoke } = Proxy.revocable([], {});
  revoke();
  const value = {
    plain: trapped({}, "a", "toJSON", "toString", "constructor", "then", Symbol.toStringTag),
    proxies: [proxy({}), proxy([]), proxy(() => {}), revoked, Object.create(proxy({}))],
    list: trapped([], "0", Symbol.iterator),
    map: trapped(new Map([[1, 2]]), "size", "entries", Symbol.iterator),
    set: trapped(new Set([1]), "size", "values"),
    date: trapped(new Date(0), "getTime", "toJSON"),
    regex: trapped(/a/g, "source", "flags", "global"),
    bytes: trapped(new Uint8Array([104, 105]), "length", "buffer", "byteLength"),
    error: trapped(new Error("x"), "message", "name"),
    fn: trapped(() => {}, "name"),
    instance: new (trapped(class {}, "name"))(),
  };
  expect(line(await recorded(value))).toBe(
    "{ plain: { a: [Getter], toJSON: [Getter], toString: [Getter], constructor: [Getter], then: [Getter], }, " +
      "proxies: [ [Proxy], [Proxy], [Proxy], [Proxy], {}, ], list: [ [Getter], ], map: Map { 1: 2, }, set: Set [ 1, ], " +
      'date: Date(1970-01-01T00:00:00.000Z), regex: /a/g, bytes: Uint8Array [ "hi", ], ' +
      "error: Error { message: [Getter], name: [Getter], }, fn: [Function], instance: {}, }",
  );
  expect(ran).toEqual([]);
});

test("a cycle ends, and a value that is merely shared is no cycle", async () => {
  const shared = [1n, NaN, undefined];
  const value = { a: shared, b: shared };
  value.self = [value];
  expect(line(await recorded(value))).toBe(
    "{ a: [ 1n, NaN, undefined, ], b: [ 1n, NaN, undefined, ], self: [ [Circular], ], }",
  );
});

test("huge values are cut, and hide no field beside them", async () => {
  let [deep, branching] = [{}, []];
  for (let level = 0; level < 100_000; level++) [deep, branching] = [{ deep }, [branching, branching]];
  const wide = Object.fromEntries(Array.from({ length: 20_000 }, (_, index) => [`k${index}`, index]));
  const value = {
    text: "x".repeat(5e7),
    sparse: new Array(2 ** 32 - 1),
    bytes: Buffer.alloc(1e7),
    wide,
    deep,
    branching,
  };
  const copy = await recorded({ ...value, last: "here" });
  expect(JSON.stringify(copy).length).toBeLessThan(300_000);
  const fields = Object.fromEntries(copy.entries);
  expect(fields.text.text.length + fields.text.more).toBe(5e7);
  expect(fields).toMatchObject({ sparse: { more: 2 ** 32 - 201 }, wide: { more: 20_000 }, last: "here" });
});

test("a change beyond the cut of a text still counts as one", async () => {
  const { host, latest } = await withHook(hook.waterfall({ params }), [(text) => `${text.slice(0, -1)}y`]);
  host.hooks.h.call("x".repeat(300_000));
  expect((await latest()).steps[0].changed).toBe(true);
});

test("the count is bounded, a busy hook pushes out no rare one, and every call is counted", async () => {
  const contract = contractOf({ h: hook.event({ params }), rare: hook.event() });
  const { host, get } = await inspected({ contract, plugins: named([() => {}]) }, { calls: 4 });
  host.hooks.rare.call();
  for (let n = 1; n <= 100; n++) host.hooks.h.call(n);
  const { calls, seen } = await get("calls");
  expect([seen, calls.map(({ hook, label }) => hook + label)]).toEqual([101, ["h100", "h99", "h98", "rare"]]);
  expect(await get("call", 2)).toEqual({ status: 404 });
  expect((await get("counts")).find(({ hook }) => hook === "h")).toMatchObject({
    calls: 100,
    handlers: [{ calls: 100 }],
  });
});

test("the bytes are bounded, in all and in one call", async () => {
  const { host, get, latest } = await withHook(hook.waterfall({ params }), [(text) => `${text}!`], { bytes: 100_000 });
  for (let n = 0; n < 100; n++) host.hooks.h.call(String(n).repeat(1000));
  const kept = await Promise.all((await get("calls")).calls.map(({ id }) => get("call", id)));
  expect(kept.length).toBeGreaterThan(5);
  expect(2 * kept.flatMap(({ values }) => values).join("").length).toBeLessThan(100_000);

  expect(host.hooks.h.call("x".repeat(50_000))).toHaveLength(50_001);
  expect(await latest()).toMatchObject({ status: "returned", args: [-1], result: -1, values: [] });
});

test("results keep their identity, and failures their cause", async () => {
  const [answer, cause] = [{}, new Error("no")];
  const handler = (fail) => {
    if (fail) throw cause;
    return answer;
  };
  const { host, get, latest } = await withHook(hook.first({ params }), [handler]);
  expect(host.hooks.h.call(false)).toBe(answer);
  expect((await failureOf(() => host.hooks.h.call(true))).cause).toBe(cause);
  expect(await latest()).toMatchObject({ status: "failed", steps: [{ faults: [{ code: "HANDLER_FAILED" }] }] });
  expect(await get("counts")).toMatchObject([{ calls: 2, failures: 1, handlers: [{ plugin: "p0", failures: 1 }] }]);
});

test("a handler that overflows the stack fails its call, and later calls are recorded rightly", async () => {
  const again = function () {
    this.hooks.h.call();
  };
  const { host, latest } = await withHook(hook.event(), [again]);
  expect((await failureOf(() => host.hooks.h.call())).plugin).toBe("p0");
  await host.disable("p0");
  host.hooks.h.call();
  expect(await latest()).not.toHaveProperty("parent");
});

test("an around is charged with its own time and its own change", async () => {
  let now = 0;
  const clock = vi.spyOn(performance, "now").mockImplementation(() => now);
  onTestFinished(() => clock.mockRestore());
  const around = (next, text) => ((now += 1), next(text));
  const slow = (text) => ((now += 50), `${text}!`);
  const { host, get, latest } = await withHook(hook.waterfall({ params }), [{ around }, slow]);
  host.hooks.h.call("a");
  clock.mockRestore();
  expect((await latest()).steps).toMatchObject([
    { plugin: "p0", at: 0, ms: 51, depth: 0, changed: false },
    { plugin: "p1", at: 1, ms: 50, depth: 1, changed: true },
  ]);
  const times = (await get("counts"))[0].handlers.map(({ plugin, ms }) => [plugin, ms]);
  expect(Object.fromEntries(times)).toEqual({ p0: 1, p1: 50 });
});

test("calls that overlap keep their own steps, and show while they run", async () => {
  const gate = latch();
  const { host, get } = await withHook(hook.first({ params, async: true }), [(n) => (n === 1 ? gate : "quick")]);
  const slow = host.hooks.h.promise(1);
  await host.hooks.h.promise(2);
  expect((await get("calls")).calls.map(({ status }) => status)).toEqual(["returned", "running"]);
  gate.open("slow");
  await slow;
  const { steps, values } = await get("call", 1);
  expect(steps.map(({ result }) => values[result])).toEqual(["slow"]);
});

test("a nested call names its caller, and another host's calls are left alone", async () => {
  const contract = contractOf({ h: hook.event(), inner: hook.event() });
  const plugins = named([
    function () {
      this.hooks.inner.call();
    },
  ]);
  const { host, get, latest } = await inspected({ contract, plugins });
  host.hooks.h.call();
  (await start({ contract, plugins })).hooks.h.call();
  expect((await get("calls")).seen).toBe(2);
  expect(await latest()).toMatchObject({ hook: "inner", parent: { id: 1, hook: "h", plugin: "p0" } });
});
