import { describe, expect, test } from "vitest";
import { contract, failureOf, isolated, messagesOf, plugin, SDK, ZOD } from "./isolation-support.js";
import { nextEvent, write } from "./support.js";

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

  test("has one `timeout` for all that its `around` does between calls of `next`", async () => {
    const pause = "await new Promise((done) => setTimeout(done, 200))";
    const { host } = await run(
      plugin(`hooks: { timed: { async around(next) { for (;;) { await next(); ${pause}; } } } }`),
    );
    expect(await failureOf(host.hooks.timed.promise())).toMatchObject({ code: "TIMEOUT", plugin: "p" });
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
    expect(error.cause.stack).toContain("index.mjs:3:");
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

  test("reloads when a file that a handler imported is saved", async () => {
    const files = plugin("hooks: { ask: async (name) => (await import(`./${name}.mjs`)).default }");
    const { host, root } = await run({ ...files, "plugins/p/late.mjs": "export default 0;" }, { watch: true });
    expect(await host.hooks.ask.promise("late")).toBe(0);
    let saves = 0;
    const saving = setInterval(() => write(root, { "plugins/p/late.mjs": `export default ${++saves};` }), 300);
    await nextEvent(host, "reloaded").finally(() => clearInterval(saving));
    expect(await host.hooks.ask.promise("late")).toBeGreaterThan(0);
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
