import { describe, expect, test } from "vitest";
import { contract, failureOf, importOf, infoOf, isolated, messagesOf, plugin, SDK, ZOD } from "./isolation-support.js";
import { folder, start } from "./support.js";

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
