import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, onTestFinished, test } from "vitest";
import { z } from "zod";
import { defineContract, hook, param, typed } from "@mortise/core";
import { folder } from "../../../test/support.js";
import { testPlugin } from "./index.ts";

const contract = defineContract({
  name: "app",
  version: "1.0.0",
  hooks: { transform: hook.waterfall({ async: true, params: [param("text", z.string())] }) },
});
const SUFFIX = "export default { hooks: { transform(text) { return text + this.config.suffix; } } };";
const suffix = {
  config: z.object({ suffix: z.string().default("!") }),
  hooks: {
    transform(text) {
      this.logger.warn("got %s", text);
      return text + this.config.suffix;
    },
  },
};

async function start(...args) {
  const host = await testPlugin(...args);
  onTestFinished(() => host.close());
  return host;
}

test("runs an object with its settings, and captures its logs", async () => {
  const host = await start(contract, suffix, { config: { suffix: "?" } });
  expect(await host.hooks.transform.promise("a")).toBe("a?");
  expect(host.logs).toContainEqual({ level: "warn", message: "[plugin] got a" });
});

test("an object's own name beats the option", async () => {
  const nameOf = async (plugin) => (await start(contract, plugin, { name: "given" })).plugins()[0].name;
  expect([await nameOf(suffix), await nameOf({ ...suffix, name: "own" })]).toEqual(["given", "own"]);
});

test("a class instance keeps its methods", async () => {
  class Counter {
    hooks = { transform: (text) => text + this.mark };
    setup() {
      calls.push("setup");
    }
    mark = "#";
  }
  const calls = [];
  const host = await start(contract, new Counter());
  expect([calls, await host.invoke("transform", ["a"])]).toEqual([["setup"], "a#"]);
});

test.each([
  ["a file", { "a.b.mjs": SUFFIX }, "a.b.mjs"],
  ["a folder", { "p/index.mjs": SUFFIX }, "p"],
  ["a scoped folder", { "@me/p/index.mjs": SUFFIX }, "@me/p"],
  ["a folder with a decomposed accent", { "e\u0301/index.mjs": SUFFIX }, "e\u0301"],
  ["a named package", { "p #1/index.ts": SUFFIX, "p #1/package.json": '\ufeff{ "name": "other" }' }, "p #1"],
  ["a lazy package", { "p/index.mjs": SUFFIX, "p/package.json": { plugin: { lazy: ["transform"] } } }, "p"],
])("gives its settings to %s, by path or URL", async (_, files, path) => {
  const root = folder(files);
  const url = pathToFileURL(join(root, path));
  for (const source of [path, url, url.href]) {
    const host = await start(contract, source, { root, config: { suffix: "?" } });
    expect(host.plugins()).toMatchObject([{ status: "active" }]);
    expect(await host.invoke("transform", ["a"])).toBe("a?");
  }
});

test("loads no other plugin unless told to", async () => {
  const root = folder({ "plugins/other.mjs": SUFFIX });
  expect((await start(contract, suffix, { root })).plugins()).toHaveLength(1);
  const options = { root, plugins: ["plugins/other.mjs"], configOf: { other: { suffix: "?" } } };
  const host = await start(contract, { ...suffix, requires: { other: "*" } }, options);
  expect(await host.invoke("transform", ["a"])).toBe("a?!");
});

test("needs no contract for a plugin that only defines hooks", async () => {
  const host = await start(undefined, { defines: { one: hook.first({ default: () => 1 }) } });
  expect(await host.invoke("plugin.one")).toBe(1);
});

test("closing disposes of the plugin, and keeps the logs", async () => {
  const host = await testPlugin(contract, { setup: (ctx) => ctx.onDispose(() => ctx.logger.info("bye")) });
  await host[Symbol.asyncDispose]();
  expect(host.logs).toContainEqual({ level: "info", message: "[plugin] bye" });
});

test.each([
  ["UNKNOWN_HOOK", { hooks: { transfrom() {} } }],
  ["CONFIG_INVALID", suffix, { config: { suffix: 1 } }],
  ["DEPENDENCY_MISSING", { ...suffix, requires: { other: "*" } }],
  ["ENTRY_NOT_FOUND", "no-such-plugin"],
  ["OPTIONS_INVALID", undefined],
  ["OPTIONS_INVALID", new URL("data:,")],
  ["OPTIONS_INVALID", suffix, { confg: {} }],
  ["OPTIONS_INVALID", suffix, { plugins: "other.js" }],
  ["OPTIONS_INVALID", suffix, { plugins: new Set([suffix]) }],
  ["OPTIONS_INVALID", suffix, { plugins: { other: "other.js" } }],
  ["SETUP_FAILED", () => Promise.reject(new Error("no"))],
  ["PLUGIN_INVALID", () => {}],
])("rejects with %s (%#)", async (code, plugin, options = {}) => {
  await expect(testPlugin(contract, plugin, options)).rejects.toMatchObject({ code });
});

test("takes a module's namespace", async () => {
  const root = folder({ "p.mjs": `${SUFFIX} export const helper = 1;` });
  const module = await import(join(root, "p.mjs"));
  const host = await start(contract, module, { config: { suffix: "?" } });
  expect(await host.invoke("transform", ["a"])).toBe("a?");
});

test("setup runs on the object that was given, so its private fields work", async () => {
  class Counter {
    #count;
    hooks = { transform: (text) => text + this.#count };
    setup() {
      this.#count = 7;
    }
  }
  const host = await testPlugin(contract, new Counter());
  expect(await host.invoke("transform", ["n"])).toBe("n7");
  await host.close();
});

test("getters run on the object that was given, frozen or not, so its private fields work", async () => {
  class Marker {
    #config = suffix.config;
    #mark = "#";
    get config() {
      return this.#config;
    }
    get hooks() {
      return { transform: (text) => text + this.#mark };
    }
  }
  const host = await start(contract, new Marker(), { plugins: { other: Object.freeze(new Marker()) } });
  expect(await host.invoke("transform", ["a"])).toBe("a##");
});

test("other plugin objects may be named by their keys", async () => {
  const options = { plugins: { other: suffix }, configOf: { other: { suffix: "?" } } };
  const host = await start(contract, { ...suffix, requires: { other: "*" } }, options);
  expect(await host.invoke("transform", ["a"])).toBe("a?!");
});

test("the type of a plugin's state is ignored, and any other `state` is refused", async () => {
  const hooks = {
    transform() {
      return JSON.stringify(this.state);
    },
  };
  expect(await (await start(contract, { state: typed(), hooks })).invoke("transform", ["a"])).toBe("{}");
  for (const state of [{ count: 0 }, z.object({ count: z.number().default(0) })]) {
    const refusal = { code: "PLUGIN_INVALID", hint: expect.stringContaining("typed<State>()") };
    await expect(testPlugin(contract, { state, hooks })).rejects.toMatchObject(refusal);
  }
});

test("gives a plugin the application's services and modules", async () => {
  const served = defineContract({ ...contract, services: { mark: typed() } });
  const source = `import { end } from "app";
    export default { uses: ["mark"], hooks: { transform(text) { return text + this.services.mark + end; } } };`;
  const options = { root: folder({ "p.mjs": source }), services: { mark: "#" }, modules: { app: { end: "." } } };
  expect(await (await start(served, "p.mjs", options)).invoke("transform", ["a"])).toBe("a#.");
});

test("runs a factory with its settings, under the name that is given", async () => {
  const factory = async ({ mark }) => ({ hooks: { transform: (text) => text + mark } });
  const host = await start(contract, factory, { name: "marks", config: { mark: "#" } });
  expect([host.plugins()[0].name, await host.invoke("transform", ["a"])]).toEqual(["marks", "a#"]);
});

test("runs a factory on disk, by path or as a module, with the schema beside it", async () => {
  const root = folder({
    "marks.mjs": `
      const validate = ({ mark = "!" } = {}) => (typeof mark === "string" ? { value: { mark } } : { issues: [{ message: "no" }] });
      export const config = { "~standard": { version: 1, vendor: "test", validate } };
      export default ({ mark }) => ({ hooks: { transform: (text) => text + mark } });`,
  });
  for (const source of ["marks.mjs", await import(join(root, "marks.mjs"))]) {
    const marked = async (config) => (await start(contract, source, { root, config })).invoke("transform", ["a"]);
    expect([await marked(), await marked({ mark: "#" })]).toEqual(["a!", "a#"]);
    await expect(marked({ mark: 1 })).rejects.toMatchObject({ code: "CONFIG_INVALID" });
  }
});

describe("services among the plugins", () => {
  const served = defineContract({ ...contract, services: { mark: z.string() } });
  const provider = ({ mark = "#" }) => ({ provides: { mark: () => mark } });
  const user = {
    uses: ["mark"],
    hooks: {
      transform(text) {
        return text + this.services.mark;
      },
    },
  };

  test("a user gets what a factory, an object or a file provides", async () => {
    const root = folder({ "marks.mjs": `export const provides = { mark: () => "file" };` });
    const marked = async (options) => (await start(served, user, options)).invoke("transform", [""]);
    expect(await marked({ plugins: { provider }, configOf: { provider: { mark: "factory" } } })).toBe("factory");
    expect(await marked({ plugins: [{ name: "marks", ...provider({ mark: "object" }) }] })).toBe("object");
    expect(await marked({ root, plugins: ["marks.mjs"] })).toBe("file");
  });

  test("a provider serves the host and the other plugins, in place of the application", async () => {
    const host = await start(served, provider, { plugins: { user }, services: { mark: "app" } });
    expect([host.services.mark, await host.invoke("transform", ["a"])]).toEqual(["#", "a#"]);
  });

  test.each([
    ["DEPENDENCY_MISSING", user, {}],
    ["SERVICE_INVALID", provider, { config: { mark: 1 } }],
    ["SERVICE_CONFLICT", provider, { plugins: { provider } }],
  ])("rejects with %s", async (code, plugin, options) => {
    await expect(testPlugin(served, plugin, options)).rejects.toMatchObject({ code });
  });
});
