import { createHost, hook, loadConfig, param, typed } from "@mortise/core";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { run } from "./installed.js";
import { contractOf, failureOf, folder, latch, logsOf, pluginOf, repo, start, statusesOf } from "./support.js";

const contract = contractOf({
  text: hook.waterfall({ params: [param("text", z.string())] }),
  work: hook.collect({ params: [], returns: typed(), async: true }),
  ready: hook.event({ params: [param("n", typed())], replay: true }),
});

const appends = (suffix) => `export const hooks = { text: (text) => text + ${JSON.stringify(suffix)} };`;

/** A plugin that notes its setup and disposal in `log`. */
const noting = (log, name, more) => ({
  name,
  setup(ctx) {
    log.push(`+${name}`);
    ctx.onDispose(() => log.push(`-${name}`));
  },
  ...more,
});

const math = {
  name: "math",
  defines: { double: hook.first({ params: [param("n", z.number())], returns: z.number(), default: (n) => n * 2 }) },
};

describe("options", () => {
  test("all bad ones are in one report", async () => {
    const error = await failureOf(
      createHost({ dir: ["x"], timeout: -1, watch: { pollng: true }, limits: { plugins: 0 } }),
    );
    expect(error.problems.map(({ code }) => code)).toEqual(Array(4).fill("OPTIONS_INVALID"));
    expect(error.message).toMatch(/did you mean `dirs`[^]*`timeout`[^]*did you mean `polling`[^]*`limits.plugins`/);
  });

  test.each([
    [null, "OPTIONS_INVALID"],
    [{ dirs: "plugins" }, "OPTIONS_INVALID"],
    [{ logger: {} }, "OPTIONS_INVALID"],
    [{ timeout: 2 ** 31 }, "OPTIONS_INVALID"],
    [{ root: "/no/such/folder" }, "OPTIONS_INVALID"],
    [{ contract: { name: "app" } }, "CONTRACT_INVALID"],
  ])("%j is refused", async (options, code) => {
    expect((await failureOf(createHost(options))).code).toBe(code);
  });

  test("a misspelt plugin name gets a warning", async () => {
    const host = await start({ plugins: [math], disabled: ["maths"] });
    expect(logsOf(host)).toEqual([{ level: "warn", message: expect.stringContaining('did you mean "math"') }]);
  });

  test("a config file's paths start from its own folder", async () => {
    const root = folder({
      "app/mortise.config.ts": `import { defineConfig } from "mortise"; export default defineConfig({ dirs: ["more" as string] });`,
      "app/more/one.mjs": "export function setup() {}",
      "empty.mjs": "export const dirs = [];",
    });
    expect(statusesOf(await start(await loadConfig(join(root, "app/mortise.config.ts"))))).toEqual({ one: "active" });
    expect((await failureOf(loadConfig(join(root, "empty.mjs")))).code).toBe("OPTIONS_INVALID");
  });
});

describe("start-up", () => {
  test("dependencies are set up first and disposed of last", async () => {
    const log = [];
    const plugins = [
      noting(log, "a", { requires: { b: "*" } }),
      noting(log, "b", { optional: { c: "*" } }),
      noting(log, "c"),
    ];
    await (await start({ plugins })).close();
    expect(log).toEqual(["+c", "+b", "+a", "-a", "-b", "-c"]);
  });

  const failing = (log) => [
    noting(log, "a"),
    { name: "bad", setup: () => Promise.reject(new Error("no database")) },
    noting(log, "needs", { requires: { bad: "*" } }),
    noting(log, "wishes", { optional: { bad: "*" } }),
  ];

  test("a plugin that fails takes only its dependents with it", async () => {
    const heard = [];
    const host = await start({ plugins: failing([]), on: { failed: ({ error }) => heard.push(error.code) } });
    expect(statusesOf(host)).toEqual({ a: "active", bad: "failed", needs: "failed", wishes: "active" });
    expect(heard).toEqual(["SETUP_FAILED", "DEPENDENCY_FAILED"]);
    expect(logsOf(host)[0].message).toContain("no database");
  });

  test("strict rejects with nothing left running", async () => {
    const log = [];
    expect(await failureOf(start({ plugins: failing(log), strict: true }))).toMatchObject({
      code: "SETUP_FAILED",
      plugin: "bad",
    });
    expect(log).toEqual(["+a", "-a"]);
  });

  test("strict reports every plugin that fails its checks", async () => {
    const plugins = ["a", "b"].map((name) => ({ name, hooks: { txet() {} } }));
    const error = await failureOf(start({ contract, plugins, strict: true }));
    expect(error.problems.map(({ plugin }) => plugin)).toEqual(["a", "b"]);
  });

  test("a plugin may have the contract's name", async () => {
    const setup = (ctx) => void ctx.hooks.text.tap("mine", (text) => `${text}!`);
    expect((await start({ contract, plugins: [{ name: "app", setup }], strict: true })).hooks.text.call("a")).toBe(
      "a!",
    );
  });
});

describe("a plugin's context", () => {
  test("is `this` in handlers, and has its parsed config and a logger", async () => {
    const root = folder({
      "plugins/p/package.json": { name: "p", version: "2.1.0", type: "module" },
      "plugins/p/index.js": `export const hooks = { work() { this.logger.info("n is %d", 1, { a: 2 }); return this; } };`,
    });
    const configured = {
      name: "q",
      config: z.object({ n: z.number().default(3) }),
      hooks: {
        work() {
          return this.config;
        },
      },
    };
    const host = await start({ root, contract, plugins: [configured] });
    const [context, config] = await host.hooks.work.promise();
    expect(context).toMatchObject({ name: "p", version: "2.1.0", dir: join(root, "plugins/p"), state: {} });
    expect(config).toEqual({ n: 3 });
    expect(logsOf(host)).toEqual([{ level: "info", message: "[p] n is 1 { a: 2 }" }]);
  });

  test("at disposal the signal aborts, disposers run last first, and taps go", async () => {
    const log = [];
    const setup = ({ signal, onDispose, hooks }) => {
      signal.addEventListener("abort", () => log.push("abort"));
      onDispose(() => log.push("first"));
      onDispose(async () => log.push("second"));
      hooks.text.tap("tap", (text) => `${text}!`);
    };
    const host = await start({ contract, plugins: [{ name: "p", setup }] });
    expect(host.hooks.text.call("a")).toBe("a!");
    await host.unload("p");
    expect([host.hooks.text.call("a"), log]).toEqual(["a", ["abort", "second", "first"]]);
  });

  test("setup and disposers can call a dependency's hook", async () => {
    const results = [];
    const setup = (ctx) => {
      results.push(ctx.hooks["math.double"].call(1));
      ctx.onDispose(() => results.push(ctx.hooks["math.double"].call(2)));
    };
    await (await start({ plugins: [math, { name: "a", requires: { math: "*" }, setup }], strict: true })).close();
    expect(results).toEqual([2, 4]);
  });
});

describe("hooks that plugins define", () => {
  test("an optional dependent's handler waits while the owner is absent", async () => {
    const root = folder({
      "math.mjs": `import { hook, typed } from "mortise";
        export const defines = { pi: hook.first({ params: [], returns: typed(), default: () => 3 }) };`,
    });
    const exact = { name: "exact", optional: { math: "*" }, hooks: { "math.pi": () => 3.14 } };
    const host = await start({ root, plugins: [exact], strict: true });
    expect((await failureOf(host.invoke("math.pi"))).code).toBe("UNKNOWN_HOOK");
    await host.load("math.mjs");
    const handle = host.hooks["math.pi"];
    expect(handle.call()).toBe(3.14);
    await host.unload("math");
    expect([statusesOf(host), (await failureOf(handle.call)).code]).toEqual([{ exact: "active" }, "UNKNOWN_HOOK"]);
    await host.load("math.mjs");
    expect([host.hooks["math.pi"] === handle, handle.call()]).toEqual([true, 3.14]);
  });
});

describe("the handlers option", () => {
  const files = {
    "over.ts": `export const shout = (text: string) => text.toUpperCase(); export default (n: number) => -n; export async function slow() {}`,
    "plugins/early.mjs": `export const hooks = { text: { stage: -100, handler: (text) => text + "x" } };`,
  };

  test("runs ahead of all plugins, on their hooks too", async () => {
    const handlers = { text: "./over.ts#shout", "math.double": "./over.ts" };
    const host = await start({ root: folder(files), contract, plugins: [math], handlers });
    expect([host.hooks.text.call("a"), await host.invoke("math.double", [2])]).toEqual(["Ax", -2]);
  });

  test.each([
    [{ txet: "./over.ts#shout" }, "UNKNOWN_HOOK"],
    [{ text: "./over.ts#shuot" }, "OPTIONS_INVALID"],
    [{ text: "./over.ts#slow" }, "SIGNATURE_MISMATCH"],
    [{ text: "./absent.ts#shout" }, "IMPORT_FAILED"],
  ])("%j rejects", async (handlers, code) => {
    expect((await failureOf(start({ root: folder(files), contract, handlers }))).code).toBe(code);
  });
});

describe("load and unload", () => {
  test("emit events, and a late plugin gets the latest replayed call once", async () => {
    const root = folder({ "late.mjs": `export const hooks = { ready(n) { this.config.push(n); } };` });
    const [calls, events] = [[], []];
    const host = await start({ root, contract, config: { late: calls } });
    const undo = host.on("loaded", ({ name, status }) => events.push(`${name} ${status}`));
    host.on("unloaded", ({ name }) => events.push(`${name} gone`));
    [1, 2].forEach((n) => host.hooks.ready.call(n));
    expect(await host.load("late.mjs")).toMatchObject({ name: "late", status: "active", hooks: ["ready"] });
    await host.unload("late");
    undo();
    await host.load("late.mjs");
    expect([calls, events]).toEqual([
      [2, 2],
      ["late active", "late gone"],
    ]);
  });

  test("unloading a dependency fails its dependents, and loading it brings them back", async () => {
    const log = [];
    const root = folder({ "plugins/base.mjs": appends("b") });
    const plugins = [noting(log, "mid", { requires: { base: "*" } }), noting(log, "top", { requires: { mid: "*" } })];
    const host = await start({ root, contract, plugins });
    await host.unload("base");
    expect(host.plugins().map(({ error }) => error.code)).toEqual(["DEPENDENCY_MISSING", "DEPENDENCY_FAILED"]);
    await host.load("plugins/base.mjs");
    expect(statusesOf(host)).toEqual({ base: "active", mid: "active", top: "active" });
    expect(log).toEqual(["+mid", "+top", "-top", "-mid", "+mid", "+top"]);
  });

  test("a plugin that an optional dependency's version kept out loads once that is gone", async () => {
    const host = await start({ plugins: [math, noting([], "picky", { optional: { math: "^2" } })] });
    expect(pluginOf(host, "picky").error.code).toBe("DEPENDENCY_INCOMPATIBLE");
    await host.unload("math");
    expect(statusesOf(host)).toEqual({ picky: "active" });
  });

  test("a loaded plugin takes the place of one with its name, unless it fails", async () => {
    const root = folder({ "plugins/p.mjs": appends("1"), "good/p.mjs": appends("2"), "bad/p.mjs": "export {" });
    const host = await start({ root, contract });
    expect((await failureOf(host.load("bad/p.mjs"))).code).toBe("IMPORT_FAILED");
    expect([host.hooks.text.call(""), host.plugins().length]).toEqual(["1", 1]);
    await host.load("good/p.mjs");
    expect([host.hooks.text.call(""), host.plugins().map(({ status }) => status)]).toEqual([
      "2",
      ["active", "shadowed"],
    ]);
  });

  test.each([
    ["an unknown name", (host) => host.reload("mth"), "UNKNOWN_PLUGIN"],
    ["an unknown name", (host) => host.unload("__proto__"), "UNKNOWN_PLUGIN"],
    ["a missing path", (host) => host.load("nowhere"), "ENTRY_NOT_FOUND"],
    ["no path", (host) => host.load(), "OPTIONS_INVALID"],
    ["a disabled plugin", (host) => host.reload("math"), "OPTIONS_INVALID"],
    ["an unknown event", (host) => host.on("load", () => {}), "OPTIONS_INVALID"],
  ])("%s is refused", async (_, request, code) => {
    const host = await start({ plugins: [math], disabled: ["math"] });
    expect((await failureOf(() => request(host))).code).toBe(code);
    expect(statusesOf(host)).toEqual({ math: "disabled" });
  });

  test("a plugin that failed at start-up can be reloaded", async () => {
    let tries = 0;
    const host = await start({
      plugins: [{ name: "p", setup: () => (tries++ ? undefined : Promise.reject("not yet")) }],
    });
    await host.reload("p");
    expect(pluginOf(host, "p")).toMatchObject({ status: "active" });
    expect(pluginOf(host, "p").error).toBeUndefined();
  });
});

describe("close", () => {
  test("lets a running call finish, with its nested calls, and refuses new ones", async () => {
    const [log, held] = [[], latch()];
    const work = async function () {
      await held;
      return log.push(this.hooks.text.call("nested"));
    };
    const host = await start({ contract, plugins: [noting(log, "p", { hooks: { work } })] });
    const running = host.hooks.work.promise();
    const closing = host[Symbol.asyncDispose]();
    const refused = [
      () => host.hooks.text.call(""),
      host.hooks.work.promise,
      () => host.invoke("text", [""]),
      () => host.reload("p"),
    ];
    for (const attempt of refused) expect((await failureOf(attempt)).code).toBe("HOST_CLOSED");
    held.open();
    await Promise.all([running, closing, host.close()]);
    expect([log, host.plugins()]).toEqual([["+p", "nested", "-p"], []]);
  });
});

test("an error gives the line in the plugin's own file", async () => {
  const root = folder({
    "plugins/p/fail.ts":
      "type Nothing = never;\nexport function fail(): Nothing {\n  return JSON.parse('{') as never;\n}",
    "plugins/p/index.ts": `import { fail } from "./fail.ts"; export const hooks = { text: fail };`,
    "plugins/q.mjs": "export function setup() {\n  throw new Error('no');\n}",
  });
  const host = await start({ root, contract });
  expect(await failureOf(() => host.hooks.text.call(""))).toMatchObject({ file: "plugins/p/fail.ts", line: 3 });
  expect(pluginOf(host, "q").error).toMatchObject({ file: "plugins/q.mjs", line: 2, column: 9 });
});

test("after close nothing keeps the process alive, not even the timer of a handler that never ended", async () => {
  const program = `
    import { createHost, defineContract, hook } from ${JSON.stringify(pathToFileURL(join(repo, "dist/index.js")))};
    const contract = defineContract({ name: "app", version: "1.0.0", hooks: { h: hook.event({ params: [], async: true, timeout: 1e9 }) } });
    const never = () => new Promise(() => {});
    for (const h of [never, { around: never }]) {
      const host = await createHost({ contract, watch: true, timeout: 50, plugins: [{ name: "stuck", hooks: { h } }] });
      host.hooks.h.promise();
      await host.close();
    }`;
  const { stderr } = await run(folder({ "main.mjs": program }), process.execPath, "main.mjs");
  expect(stderr.match(/its drain took more than 50 ms/g)).toHaveLength(2);
});

test("a class instance's methods see its own fields and the context", async () => {
  class Counter {
    #calls = 0;
    version = "its own";
    text(text) {
      this.state = ++this.#calls;
      return [text, this.state, this.version, this.name, this.config.mark].join();
    }
  }
  const plugins = [{ name: "p", hooks: new Counter() }];
  const hostWith = (mark) => start({ contract, plugins, config: { p: { mark } }, strict: true });
  const [one, two] = [await hostWith("!"), await hostWith("?")];
  expect([one.hooks.text.call("a"), two.hooks.text.call("b")]).toEqual(["a,1,its own,p,!", "b,2,its own,p,?"]);
});
