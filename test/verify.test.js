import { setImmediate as nextTurn } from "node:timers/promises";
import { defineContract, hook, param, typed } from "mortise";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { failureOf, folder, latch, logsOf, nextEvent, pluginOf, start, statusesOf, write } from "./support.js";

const n = [param("n", z.number())];
const contract = defineContract({
  name: "app",
  version: "1.0.0",
  hooks: {
    double: hook.first({ async: true, params: n, returns: z.number(), examples: [{ args: [2], result: 4 }] }),
    lint: hook.collect({ params: [], returns: z.string(), onError: "skip", examples: [{ args: [] }] }),
    visit: hook.event({ params: [param("page", typed())], examples: [{ args: [{ seen: [] }] }] }),
    ready: hook.event({ params: [param("value", typed())], replay: true, examples: [{ args: ["example"] }] }),
    who: hook.collect({ async: true, params: [] }),
  },
  services: { factor: typed() },
});

const source = (hooks, rest = "") => `export default { hooks: { ${hooks} }, ${rest} };`;
const times = (factor, rest) => source(`double: (n) => n * ${factor}, who: () => "× ${factor}"`, rest);
const LAZY = { "p/package.json": { type: "module", plugin: { lazy: ["double", "who"] } } };

/** A verifying host on files in its plugins folder. Plugins reach `notes` as the module "notes". */
async function verifying(files, options) {
  const root = folder();
  const save = (edited) => write(`${root}/plugins`, edited);
  save(files);
  const notes = [];
  const host = await start({ contract, root, verify: true, modules: { notes: { notes } }, ...options });
  return { host, save, notes };
}
const NOTES = `import { notes } from "notes";`;

describe("what is verified", () => {
  test("a reload: the old version stays, the refused one is disposed of, and a good one is taken", async () => {
    const disposing = (tag) => `setup(ctx) { ctx.onDispose(() => notes.push("${tag}")); }`;
    const { host, save, notes } = await verifying({ "p.mjs": NOTES + times(2, disposing("old")) });
    save({ "p.mjs": NOTES + times(3, disposing("new")) });
    const error = await failureOf(host.reload("p"));
    expect(error).toMatchObject({
      code: "VERIFY_FAILED",
      plugin: "p",
      hook: "double",
      cause: { code: "RESULT_INVALID" },
    });
    expect(pluginOf(host, "p")).toMatchObject({ status: "active", error });
    expect([await host.hooks.double.promise(5), notes]).toEqual([10, ["new"]]);
    save({ "p.mjs": times("2.0") });
    expect((await host.reload("p")).error).toBeUndefined();
    expect(await host.hooks.who.promise()).toEqual(["× 2.0"]);
  });

  test("a load", async () => {
    const { host, save } = await verifying({ "p.mjs": times(2) });
    save({ "../more/a.mjs": times(3) });
    expect((await failureOf(host.load("more/a.mjs"))).code).toBe("VERIFY_FAILED");
    expect(await host.hooks.who.promise()).toEqual(["× 2"]);
  });

  test("a configure, whose settings are then not kept", async () => {
    const files = { "p.mjs": source("double(n) { return n * this.config.by; }") };
    const { host } = await verifying(files, { config: { p: { by: 2 } } });
    expect((await failureOf(host.configure("p", { by: 3 }))).code).toBe("VERIFY_FAILED");
    expect([host.settings("p"), await host.hooks.double.promise(5)]).toEqual([{ by: 2 }, 10]);
  });

  test("an enable, after which the plugin is still disabled", async () => {
    const { host, save } = await verifying({ "a.mjs": times(3), "p.mjs": times(2) }, { disabled: ["a"] });
    expect((await failureOf(host.enable("a"))).code).toBe("VERIFY_FAILED");
    expect(statusesOf(host)).toEqual({ a: "disabled", p: "active" });
    save({ "a.mjs": times(2) });
    expect((await host.enable("a")).status).toBe("active");
  });

  test("an enable that fails for the lack of another plugin, which the hint names", async () => {
    const files = { "a.mjs": source("double() {}"), "p.mjs": times(2) };
    const { host } = await verifying(files, { disabled: ["a", "p"] });
    expect((await failureOf(host.enable("a"))).hint).toMatch(/counts on a plugin that is out of service: "p"$/);
    await host.enable("p");
    expect((await host.enable("a")).status).toBe("active");
  });

  test("not start-up, a lazy plugin's first call, or a removal", async () => {
    let checks = 0;
    const files = { ...LAZY, "p/index.js": times(3), "q.mjs": times(4), "r.mjs": times(5) };
    const { host } = await verifying(files, { verify: () => (checks++, false) });
    expect(await host.hooks.who.promise()).toEqual(["× 3", "× 4", "× 5"]);
    await host.disable("q");
    await host.unload("r");
    expect([await host.hooks.who.promise(), checks]).toEqual([["× 3"], 0]);
  });

  test("a save, under continuous calls of which none meets the refused version", async () => {
    const slow = (factor) => source(`async double(n) { await new Promise(setImmediate); return n * ${factor}; }`);
    const { host, save } = await verifying({ "p.mjs": slow(2) }, { watch: true });
    const results = new Set();
    let calling = true;
    const callers = Array.from({ length: 8 }, async () => {
      while (calling) results.add(await host.hooks.double.promise(5));
    });
    const failed = nextEvent(host, "failed");
    save({ "p.mjs": slow(3) });
    expect(await failed).toMatchObject({ status: "active", error: { code: "VERIFY_FAILED" } });
    await nextTurn();
    calling = false;
    await Promise.all(callers);
    expect([...results]).toEqual([10]);
    expect(logsOf(host)).toEqual([{ level: "error", message: expect.stringContaining("VERIFY_FAILED") }]);
  });

  test("one bad save in a batch holds back no other", async () => {
    const answering = (text) => source(`lint: () => ${text}`);
    const files = (a, m, z) => ({ "a.mjs": answering(a), "m.mjs": answering(m), "z.mjs": answering(z) });
    const { host, save } = await verifying(files('"a"', '"m"', '"z"'), { watch: true });
    const events = [nextEvent(host, "reloaded", "a"), nextEvent(host, "failed", "m"), nextEvent(host, "reloaded", "z")];
    save(files('"A"', "13", '"Z"'));
    await Promise.all(events);
    expect(host.hooks.lint.call()).toEqual(["A", "m", "Z"]);
  });

  test("a provider, by the examples of the plugins that use its service", async () => {
    const providing = (factor) => ({ "source.mjs": `export default { provides: { factor: () => ${factor} } };` });
    const user = source("double(n) { return n * this.services.factor; }", `uses: ["factor"]`);
    const { host, save } = await verifying({ ...providing(2), "user.mjs": user });
    save(providing(3));
    expect(await failureOf(host.reload("source"))).toMatchObject({ code: "VERIFY_FAILED", plugin: "source" });
    expect([host.services.factor, await host.hooks.double.promise(5)]).toEqual([2, 10]);
  });
});

describe("examples are judged as `mortise check` judges them", () => {
  test.for([
    ["a throw that the hook would skip", `lint() { throw new Error("odd"); }`, "HANDLER_FAILED"],
    ["a result that does not fit, though `validate` is off", "lint: () => 13", "RESULT_INVALID"],
    [
      "a handler that an earlier one keeps from being reached",
      `double() { throw new Error("odd"); }`,
      "HANDLER_FAILED",
    ],
  ])("%s", async ([, hooks, code]) => {
    const { host, save } = await verifying({ "a.mjs": times(2), "p.mjs": source("") }, { validate: false });
    save({ "p.mjs": source(hooks) });
    expect(await failureOf(host.reload("p"))).toMatchObject({ code: "VERIFY_FAILED", cause: { code, plugin: "p" } });
  });

  test("a version that drops the handler which gave the result", async () => {
    const { host, save } = await verifying({ "p.mjs": times(2) });
    save({ "p.mjs": source(`who: () => "new"`) });
    expect(await failureOf(host.reload("p"))).toMatchObject({ code: "VERIFY_FAILED", hook: "double" });
  });

  test("a hook that the plugin defines, by its new examples", async () => {
    const defining = (answer, result) => ({
      "p.mjs": `import { hook } from "mortise";
        export const defines = { ask: hook.first({ params: [], default: () => ${answer}, examples: [{ args: [], result: ${result} }] }) };`,
    });
    const { host, save } = await verifying(defining(1, 1));
    save(defining(2, 1));
    expect(await failureOf(host.reload("p"))).toMatchObject({ code: "VERIFY_FAILED", hook: "p.ask" });
    save(defining(2, 2));
    await host.reload("p");
    expect(await host.invoke("p.ask")).toBe(2);
  });

  test("they really run, each on a fresh copy, and only on the plugins that change", async () => {
    const visiting = NOTES + source("visit(page) { notes.push([this.name, page.seen.push(1)]); }");
    const { host, notes } = await verifying({ "p.mjs": visiting, "q.mjs": visiting });
    await host.reload("p");
    await host.reload("p");
    expect(notes).toEqual([
      ["p", 1],
      ["p", 1],
    ]);
  });
});

describe("a verify function", () => {
  test("gets the host as it would be, while live calls and snapshots meet the old version", async () => {
    const [began, verdict] = [latch(), latch()];
    const { host, save } = await verifying({ "p.mjs": times(2) }, { verify: (next) => (began.open(next), verdict) });
    save({ "p.mjs": times(3) });
    const reloading = host.reload("p");
    const next = await began;
    const live = host.snapshot();
    const answers = await Promise.all([next, host, live].map(({ hooks }) => hooks.double.promise(5)));
    expect(answers).toEqual([15, 10, 10]);
    live.release();
    verdict.open();
    await reloading;
    expect(await host.hooks.double.promise(5)).toBe(15);
    expect((await failureOf(() => next.invoke("who"))).code).toBe("SNAPSHOT_RELEASED");
  });

  test("sees the new version through another plugin's own calls", async () => {
    const front = source("async who() { await null; return this.hooks.double.promise(5); }");
    let seen;
    const verify = async ({ hooks }) => void (seen = await hooks.who.promise());
    const { host, save } = await verifying({ "front.mjs": front, "p.mjs": times(2) }, { verify });
    save({ "p.mjs": times(3) });
    await host.reload("p");
    expect(seen).toEqual([15, "× 3"]);
  });

  const cause = new Error("not today");
  test.for([
    ["false", () => false, { message: "verify returned false" }],
    ["a rejection", () => Promise.reject(cause), cause],
    ["a throw", () => expect.unreachable(), { name: "AssertionError" }],
  ])("refuses by %s, which is the cause", async ([, verify, expected]) => {
    const { host } = await verifying({ "p.mjs": times(2) }, { verify });
    expect(await failureOf(host.reload("p"))).toMatchObject({ code: "VERIFY_FAILED", cause: expected });
  });
});

test.for([
  ["an example", true],
  ["a function", ({ hooks }) => hooks.double.promise(1)],
])("%s that never ends has the host's timeout, and the next change goes on", async ([, verify]) => {
  const { host, save } = await verifying({ "p.mjs": times(2) }, { verify, timeout: 1000 });
  save({ "p.mjs": source("double: () => new Promise(() => {})") });
  expect(await failureOf(host.reload("p"))).toMatchObject({ code: "VERIFY_FAILED", cause: { code: "TIMEOUT" } });
  save({ "p.mjs": times("2.0") });
  await host.reload("p");
  expect(await host.hooks.who.promise()).toEqual(["× 2.0"]);
});

test("an exclusive plugin gets its old version back, and a call that waited meets that", async () => {
  const holding = (factor) => ({
    "p.mjs":
      NOTES +
      times(
        factor,
        `exclusive: true, setup(ctx) { notes.push("+${factor}"); ctx.onDispose(() => notes.push("-${factor}")); }`,
      ),
  });
  const [began, called] = [latch(), latch()];
  const verify = async ({ hooks }) => (began.open(), await called, (await hooks.double.promise(2)) === 4);
  const { host, save, notes } = await verifying(holding(2), { verify });
  save(holding(3));
  const refused = failureOf(host.reload("p"));
  await began;
  const waiting = host.hooks.double.promise(5);
  called.open();
  expect([(await refused).code, await waiting]).toEqual(["VERIFY_FAILED", 10]);
  expect(notes).toEqual(["+2", "-2", "+3", "-3", "+2"]);
});

describe("lazy and isolated plugins", () => {
  test("a lazy plugin's new version is imported to be verified", async () => {
    const { host, save } = await verifying({ ...LAZY, "p/index.js": times(2) });
    save({ "p/index.js": times(3) });
    expect((await failureOf(host.reload("p"))).code).toBe("VERIFY_FAILED");
    save({ "p/index.js": times("2.0") });
    expect((await host.reload("p")).status).toBe("active");
  });

  test("a lazy plugin that has no old version in memory does not wake as the refused one", async () => {
    const { host, save } = await verifying({ ...LAZY, "p/index.js": times(2) });
    save({ "p/index.js": times(3) });
    await failureOf(host.reload("p"));
    expect(statusesOf(host)).toEqual({ p: "failed" });
    expect((await failureOf(host.hooks.double.promise(5))).plugin).toBe("p");
  });

  test("a lazy plugin whose settings are refused stays lazy", async () => {
    const files = { ...LAZY, "p/index.js": source("double(n) { return n * this.config.by; }, who() {}") };
    const { host } = await verifying(files, { config: { p: { by: 2 } } });
    expect((await failureOf(host.configure("p", { by: 3 }))).code).toBe("VERIFY_FAILED");
    expect([statusesOf(host), await host.hooks.double.promise(5)]).toEqual([{ p: "lazy" }, 10]);
  });

  test("a host that watches loads it at once, to have an old version when a save is refused", async () => {
    const { host, save } = await verifying({ ...LAZY, "p/index.js": times(2) }, { watch: true });
    const failed = nextEvent(host, "failed");
    save({ "p/index.js": times(3) });
    expect([(await failed).error.code, await host.hooks.double.promise(5)]).toEqual(["VERIFY_FAILED", 10]);
  });

  test("an example wakes another plugin that is lazy on its hook", async () => {
    const { host, save } = await verifying({ ...LAZY, "p/index.js": times(2), "a.mjs": source("double() {}") });
    await host.reload("a");
    expect(statusesOf(host)).toEqual({ a: "active", p: "active" });
    save({ "a.mjs": times(3) });
    expect((await failureOf(host.reload("a"))).code).toBe("VERIFY_FAILED");
  });

  test("an isolated plugin is verified in its new worker", async () => {
    const { host, save } = await verifying({ "p.mjs": times(2) }, { isolate: ["p"], modules: undefined });
    save({ "p.mjs": times(3) });
    expect((await failureOf(host.reload("p"))).code).toBe("VERIFY_FAILED");
    expect(await host.hooks.double.promise(5)).toBe(10);
    save({ "p.mjs": times("2.0") });
    await host.reload("p");
    expect(await host.hooks.who.promise()).toEqual(["× 2.0"]);
  });
});

test.for([
  ["examples", true],
  ["a function", ({ hooks }) => void hooks.ready.call("example")],
])("the calls of %s are not replayed", async ([, verify]) => {
  const listening = NOTES + source("ready(value) { notes.push(`${this.name} ${value}`); }");
  const { host, notes } = await verifying({ "p.mjs": listening, "q.mjs": listening }, { verify });
  host.hooks.ready.call("live");
  await host.reload("p");
  notes.length = 0;
  await host.reload("q");
  expect(notes.filter((note) => note.startsWith("q"))).toEqual(["q live", "q example"]);
});

test("a skipped failure during a check is not logged, and quarantines nothing", async () => {
  const files = { "odd.mjs": source(`lint() { throw new Error("odd"); }`), "p.mjs": times(2) };
  const { host } = await verifying(files, { verify: ({ hooks }) => hooks.lint.call(), limits: { failures: 1 } });
  await host.reload("p");
  expect([pluginOf(host, "odd").quarantined, logsOf(host)]).toEqual([[], []]);
});

test("a host that closes during a check disposes of both versions", async () => {
  const [began, verdict] = [latch(), latch()];
  const files = { "p.mjs": NOTES + times(2, `setup(ctx) { ctx.onDispose(() => notes.push("disposed")); }`) };
  const { host, notes } = await verifying(files, { verify: () => (began.open(), verdict) });
  const refused = failureOf(host.reload("p"));
  await began;
  const closing = host.close();
  verdict.open();
  await closing;
  expect([(await refused).code, notes]).toEqual(["HOST_CLOSED", ["disposed", "disposed"]]);
});
