import { describe, expect, test } from "vitest";
import { contract, failureOf, importOf, infoOf, isolated, messagesOf, plugin } from "./isolation-support.js";
import { folder, nextEvent, start, write } from "./support.js";

const ZOD = importOf("{ z }", "zod/index.js");
const SDK = `import { hook, param, typed } from "mortise";`;

test("the plugin runs in a worker, TypeScript and inner files included", async () => {
  const { host } = await isolated({
    "plugins/p/index.ts": `import { where } from "./where.ts"; export const hooks = { ask: (): string => where };`,
    "plugins/p/where.ts": `import { isMainThread } from "node:worker_threads";
      export const where: string = isMainThread ? "main" : "worker";`,
  });
  expect(await host.hooks.ask.promise()).toBe("worker");
});

describe.each([
  ["in-process", []],
  ["isolated", ["p"]],
])("the same plugin, %s", (_, isolate) => {
  const run = (files, options) => isolated(files, { isolate, ...options });

  test("has its name, version, folder, parsed config and logger", async () => {
    const members = `config: z.object({ n: z.number(), tag: z.string().default("!").transform((tag) => () => tag) }),
      hooks: { ask() {
        this.logger.warn("%d%% of", 5, { a: 1 }, "%s");
        return [this.name, this.version, this.dir, this.config.n, this.config.tag()];
      } }`;
    const manifest = { "plugins/p/package.json": { name: "p", version: "2.1.0", main: "index.mjs" } };
    const { host, root } = await run({ ...plugin(members, ZOD), ...manifest }, { config: { p: { n: 3 } } });
    expect(await host.hooks.ask.promise()).toEqual(["p", "2.1.0", `${root}/plugins/p`, 3, "!"]);
    expect(messagesOf(host)).toEqual(["[p] 5% of { a: 1 } %s"]);
  });

  test("keeps its place in the order", async () => {
    const adding = (letter, place = "") => `hooks: { text: { ${place} handler: (text) => text + "${letter}" } }`;
    const { host } = await run({
      ...plugin(adding("p", `before: ["a"], after: ["z"],`)),
      "plugins/a.mjs": `export default { ${adding("a")} };`,
      "plugins/z.mjs": `export default { ${adding("z")} };`,
    });
    expect(await host.hooks.text.promise("")).toBe("zpa");
  });

  test("wraps a call with `around`, and can catch what fails inside", async () => {
    const { host } = await run(
      plugin(`hooks: { text: { around: async (next, text) =>
        "<" + (await next(text + "1").catch((error) => error.code + error.cause.message)) + (await next("")) + ">" } }`),
    );
    host.hooks.text.tap("app", (text, extra) => {
      if (text === "bad1") throw new Error("!");
      return text + extra;
    });
    expect(await host.hooks.text.promise("a", "x")).toBe("<a1xx>");
    expect(await host.hooks.text.promise("bad", "x")).toBe("<HANDLER_FAILED!x>");
  });

  test("lets an inner error through its `around` as it is", async () => {
    const { host } = await run(plugin(`hooks: { ask: { around: (next) => next() } }`));
    const cause = Object.assign(new Error("inner"), { method() {} });
    host.hooks.ask.tapPromise("app", () => Promise.reject(cause));
    const error = await failureOf(host.hooks.ask.promise());
    expect(error).toMatchObject({ code: "HANDLER_FAILED", plugin: "app" });
    expect(error.cause).toBe(cause);
  });

  test("is not timed while its `around` waits for `next`", async () => {
    const { host } = await run(plugin(`hooks: { timed: { around: (next) => next().catch((error) => error.plugin) } }`));
    host.hooks.timed.tapPromise("slow", () => new Promise(() => {}));
    expect(await host.hooks.timed.promise()).toBe("slow");
  });

  test("calls hooks, its own handlers among them", async () => {
    const { host } = await run(
      plugin(`hooks: {
        other: (value) => value * 2,
        async ask(value) {
          const { other, sync, text } = this.hooks;
          const refused = await text.promise(1).catch((error) => error.code);
          return [await other.promise(value), sync.call(value), other.isUsed(), text.isUsed(), refused,
            "ask" in this.hooks, this.hooks.nothing, Object.keys(this.hooks).length];
        } }`),
    );
    host.hooks.sync.tap("app", (value) => value + 1);
    const count = Object.keys(contract.hooks).length;
    expect(await host.hooks.ask.promise(4)).toEqual([8, 5, true, false, "ARGUMENT_INVALID", true, undefined, count]);
  });

  test("taps in all three styles, undoes a tap, and leaves none behind", async () => {
    const { host } = await run(
      plugin(`hooks: { ask() { this.state.undo(); } },
        setup({ hooks: { text }, state }) {
          state.undo = text.tap("one", (text) => text + 1);
          text.tapPromise({ name: "two", stage: -1 }, async (text) => text + 2);
          text.tapAsync("three", (text, extra, done) => done(null, text + 3));
        }`),
    );
    expect(await host.hooks.text.promise("")).toBe("213");
    await host.hooks.ask.promise();
    expect(await host.hooks.text.promise("")).toBe("23");
    await host.unload("p");
    expect(await host.hooks.text.promise("")).toBe("");
  });

  test("may return anything where the result is ignored", async () => {
    const { host } = await run(
      plugin(
        `hooks: { ready: () => () => {}, again: () => (++n < 3 ? Symbol() : undefined), ask: () => n }`,
        "let n = 0;",
      ),
    );
    await host.hooks.ready.promise();
    await host.hooks.again.promise();
    expect(await host.hooks.ask.promise()).toBe(3);
  });

  test("aborts its signal, then runs every disposer, last first", async () => {
    const { host } = await run(
      plugin(`setup(ctx) {
        ctx.onDispose(async () => ctx.logger.info("first"));
        ctx.onDispose(() => { throw new Error("broken"); });
        ctx.onDispose(() => ctx.logger.info("last", ctx.signal.aborted));
      }`),
    );
    await host.close();
    expect(messagesOf(host)).toEqual([
      "[p] last true",
      expect.stringContaining("disposal failed: broken"),
      "[p] first",
    ]);
  });

  test("keeps an error's class, name, fields, cause and place", async () => {
    const { host } = await run(
      plugin(
        `hooks: { ask() { throw Object.assign(new TypeError("no", { cause: 7 }), { name: "Mine", code: "E1" }); } }`,
      ),
    );
    const error = await failureOf(host.hooks.ask.promise());
    expect(error).toMatchObject({ code: "HANDLER_FAILED", plugin: "p", hook: "ask" });
    expect(error.cause).toBeInstanceOf(TypeError);
    expect(error.cause).toMatchObject({ name: "Mine", code: "E1", message: "no", cause: 7 });
    expect(error.cause.stack).toContain("index.mjs:2:");
  });

  test("defines hooks that are checked, and that another plugin overrides", async () => {
    const { host } = await run({
      ...plugin(
        `defines: { add: hook.first({ async: true, params: [param("a", z.number()), param("b", z.number())],
          returns: z.number(), default(a, b) { return a + b + this.name.length; } }) }`,
        ZOD + SDK,
      ),
      "plugins/q/package.json": { name: "q", main: "index.mjs", plugin: { requires: { p: "*" } } },
      "plugins/q/index.mjs": `export const hooks = { "p.add": (a) => (a === 0 ? "zero" : undefined) };`,
    });
    expect(await host.invoke("p.add", { b: 6, a: 5 })).toBe(12);
    expect((await failureOf(host.invoke("p.add", [1, "2"]))).problems).toMatchObject([{ param: "b" }]);
    expect(await failureOf(host.invoke("p.add", [0, 1]))).toMatchObject({ code: "RESULT_INVALID", plugin: "q" });
  });

  test("hands its state to the next version, which gets the latest `replay` call", async () => {
    const version = (n) =>
      plugin(
        `hooks: { ready(value) { heard = value; }, ask() { return [${n}, ++this.state.calls.n, heard]; } },
        setup(ctx) { ctx.state.calls ??= { n: 0 }; }`,
        "let heard;",
      );
    const { host, root } = await run(version(1));
    await host.hooks.ready.promise("go");
    expect(await host.hooks.ask.promise()).toEqual([1, 1, "go"]);
    write(root, plugin(`setup() { throw new Error("broken"); }`));
    expect(await failureOf(host.reload("p"))).toMatchObject({ code: "SETUP_FAILED" });
    expect(await host.hooks.ask.promise()).toEqual([1, 2, "go"]);
    write(root, version(2));
    await host.reload("p");
    expect(await host.hooks.ask.promise()).toEqual([2, 3, "go"]);
  });

  test("is set up again when it is exclusive and its new version fails", async () => {
    const { host, root } = await run(
      plugin(`exclusive: true, setup(ctx) {
        ctx.hooks.ask.tap("count", () => [ctx.state.disposals, ctx.signal.aborted]);
        ctx.onDispose(() => { ctx.state.disposals = (ctx.state.disposals ?? 0) + 1; });
      }`),
    );
    await host.reload("p");
    write(root, plugin(`exclusive: true, setup() { throw new Error("broken"); }`));
    await failureOf(host.reload("p"));
    expect(await host.hooks.ask.promise()).toEqual([2, false]);
  });

  test("reloads when an inner file is saved, also after a broken save", async () => {
    const inner = (text) => ({ "plugins/p/inner.mjs": `export default ${text};` });
    const files = { ...plugin("hooks: { ask: () => inner }", `import inner from "./inner.mjs";`), ...inner(1) };
    const { host, root } = await run(files, { watch: true });
    for (const [text, event, result] of [
      ["(", "failed", 1],
      ["2", "reloaded", 2],
    ]) {
      const happened = nextEvent(host, event);
      write(root, inner(text));
      await happened;
      expect(await host.hooks.ask.promise()).toBe(result);
    }
  });

  test("drops no call while it reloads", async () => {
    const { host } = await run(plugin("hooks: { ask: async (value) => (await new Promise(setImmediate), value) }"));
    let reloading = true;
    const reloads = (async () => {
      for (let round = 0; round < 3; round++) await host.reload("p");
    })().finally(() => (reloading = false));
    for (let n = 0; reloading; n++) expect(await host.hooks.ask.promise(n)).toBe(n);
    await reloads;
  });
});

describe("reports are those of the host's own thread", () => {
  const both = (files, options) => {
    const root = folder(files);
    return Promise.all([[], ["p"]].map((isolate) => start({ contract, root, isolate, ...options })));
  };

  test.each([
    ["several problems", plugin("hooks: { txet() {}, text: (a, b, c) => a, ask: 1 }, stup() {}"), "PLUGIN_INVALID"],
    ["a bad config", plugin("config: z.object({ n: z.number() })", ZOD), "CONFIG_INVALID"],
    ["a syntax error", plugin("(("), "IMPORT_FAILED"],
    ["a missing package", plugin("", `import "not-installed";`), "IMPORT_FAILED"],
    ["a failed setup", plugin(`setup() { throw Object.assign(new Error("x"), { code: "EBUSY" }); }`), "SETUP_FAILED"],
  ])("%s", async (_, files, code) => {
    const [inside, outside] = (await both(files)).map((host) => infoOf(host).error);
    expect(outside.problems.map((problem) => problem.code)).toContain(code);
    expect(outside.message).toBe(inside.message);
  });

  test("the description of defined hooks, and warnings", async () => {
    const files = plugin(
      `hooks: { text: (extra, text) => text }, defines: {
        a: hook.collect({ async: true, description: "A", returns: z.object({ at: z.date() }),
          params: [param("when", z.date()), param("page", typed("Page")), param("n", z.number().optional())] }),
        b: hook.event({ async: true, params: [param("words", v.array(v.string()))] }) }`,
      ZOD + SDK + importOf("* as v", "valibot/dist/index.mjs"),
    );
    const [inside, outside] = await both(files);
    expect(outside.describe()).toEqual(inside.describe());
    expect(infoOf(outside).warnings).toHaveLength(1);
    expect(infoOf(outside).warnings).toEqual(infoOf(inside).warnings);
  });
});

describe("what cannot cross", () => {
  test.each([
    ["implement", "hooks: { sync() {} }"],
    ["implement", "hooks: { sync: { around: (next) => next() } }"],
    ["define", "defines: { now: hook.event() }"],
    ["tap", `setup(ctx) { ctx.hooks.sync.tap("t", () => {}); }`],
  ])("a sync hook is refused at load: %s, as in %s", async (verb, members) => {
    const { status, error } = infoOf((await isolated(plugin(members, SDK))).host);
    expect([status, error.code]).toEqual(["failed", verb === "tap" ? "SETUP_FAILED" : "SIGNATURE_MISMATCH"]);
    expect(error.message).toContain(`is synchronous, so an isolated plugin cannot ${verb} it`);
  });

  test("an interceptor is refused, with `around` as the way", async () => {
    const { host } = await isolated(plugin("setup(ctx) { ctx.hooks.ask.intercept({}); }"));
    expect(infoOf(host).error.message).toContain("use an `around` handler");
  });

  test("an argument is named, with the part at fault, and the plugin goes on", async () => {
    const { host } = await isolated(plugin("hooks: { text: (text) => text + 1 }"));
    const cyclic = { list: [1] };
    cyclic.list.push(cyclic, { save() {} });
    const error = await failureOf(host.hooks.text.promise("a", cyclic));
    expect(error).toMatchObject({
      code: "ARGUMENT_INVALID",
      plugin: "p",
      hook: "text",
      problems: [{ param: "extra" }],
    });
    expect(error.message).toContain("extra.list[2].save is a function");
    expect(await host.hooks.text.promise("a", new Map())).toBe("a1");
  });

  test.each([
    ["a result", "ask: () => ({ run() {} })", "RESULT_INVALID", "result.run is a function"],
    ["an argument of next", "ask: { around: (next) => next(Symbol()) }", "ARGUMENT_INVALID", "value is a symbol"],
    ["an argument to a hook", "ask() { return this.hooks.other.promise(() => {}); }", "ARGUMENT_INVALID", `"value"`],
    ["a hook's result", "ask() { return this.hooks.sync.call(); }", "RESULT_INVALID", "result is a function"],
  ])("%s", async (_, handler, code, text) => {
    const { host } = await isolated(plugin(`hooks: { ${handler} }`));
    host.hooks.sync.tap("app", () => () => {});
    const error = await failureOf(host.hooks.ask.promise());
    expect(error).toMatchObject({ code, plugin: "p", message: expect.stringContaining(text) });
  });

  test("an argument that a schema in the worker has to check", async () => {
    const params = `[param("a", z.number()), param("b", z.object({}))]`;
    const { host } = await isolated(
      plugin(`defines: { f: hook.event({ async: true, params: ${params} }) }`, ZOD + SDK),
    );
    for (const call of [(...args) => host.invoke("p.f", args), host.hooks["p.f"].promise]) {
      const { problems } = await failureOf(call(1, { run() {} }));
      expect(problems).toMatchObject([{ param: "b", message: expect.stringContaining("it.run is a function") }]);
    }
  });

  test("a result that is nested too deeply to be read fails its call", async () => {
    const nest = "Array.from({ length }).reduce((inner) => [inner], [])";
    const { host } = await isolated(plugin(`hooks: { ask: (length) => ${nest} }`));
    for (const depth of [8000, 100_000]) {
      expect((await failureOf(host.hooks.ask.promise(depth))).code).toMatch(/^(RESULT_INVALID|PLUGIN_CRASHED)$/);
    }
    expect(await host.hooks.ask.promise(1)).toEqual([[]]);
  });

  test("a config", async () => {
    const { host } = await isolated(plugin("setup() {}"), { config: { p: { onSave() {} } } });
    expect(infoOf(host).error).toMatchObject({
      code: "CONFIG_INVALID",
      message: expect.stringContaining("config.onSave"),
    });
  });

  test("a member of the state is left behind with a warning, and the rest is kept", async () => {
    const { host } = await isolated(
      plugin(
        "hooks: { ask() { const keys = Object.keys(this.state); Object.assign(this.state, { n: 1, f() {} }); return keys; } }",
      ),
    );
    await host.hooks.ask.promise();
    await host.reload("p");
    expect(await host.hooks.ask.promise()).toEqual(["n"]);
    expect(messagesOf(host)).toEqual([expect.stringContaining("ctx.state.f cannot be cloned")]);
  });
});
