/** Settings, disabling, instances, order, factories and what an operator hears. */
import { hook, typed } from "@mortise/core";
import { tracingChannel } from "node:diagnostics_channel";
import { rmSync } from "node:fs";
import { join } from "node:path";
import pino from "pino";
import { describe, expect, onTestFinished, test } from "vitest";
import { z } from "zod";
import { contractOf, failureOf, folder, logsOf, nextEvent, pluginOf, start, statusesOf, write } from "./support.js";

const contract = contractOf({
  who: hook.collect({ returns: typed() }),
  later: hook.collect({ async: true }),
  lenient: hook.collect({ onError: "skip" }),
});
const hostOf = (plugins, options) => start({ contract, plugins, ...options });
const named = (name, place = {}, more = {}) => ({ name, hooks: { who: { ...place, handler: () => name } }, ...more });

describe("configure", () => {
  const greeter = {
    name: "p",
    config: z.object({ word: z.string().default("hi") }),
    setup: (ctx) => expect(ctx.config.word).not.toBe("rude"),
    hooks: {
      who() {
        return this.config.word;
      },
    },
  };

  test("is a reload with new settings, which later reloads keep", async () => {
    const host = await hostOf([greeter]);
    expect((await host.configure("p", { word: "ho" })).configSchema).toMatchObject({
      properties: { word: { type: "string" } },
    });
    await host.reload("p");
    expect([host.hooks.who.call(), host.settings("p")]).toEqual([["ho"], { word: "ho" }]);
  });

  test.each([
    [5, "CONFIG_INVALID"],
    ["rude", "SETUP_FAILED"],
  ])("keeps the old settings after %j", async (word, code) => {
    const host = await hostOf([greeter], { config: { p: { word: "old" } } });
    expect((await failureOf(host.configure("p", { word }))).code).toBe(code);
    await host.reload("p");
    expect(host.hooks.who.call()).toEqual(["old"]);
  });

  test("mends a plugin whose settings failed, and waits for a disabled one", async () => {
    const host = await hostOf([greeter, { ...greeter, name: "q" }], { config: { p: { word: 5 } }, disabled: ["q"] });
    await host.configure("p", { word: "one" });
    expect((await host.configure("q", { word: "two" })).status).toBe("disabled");
    await host.enable("q");
    expect(host.hooks.who.call()).toEqual(["one", "two"]);
  });

  test.each([[[]], [["p"]]])("checks the settings of a lazy plugin, with isolate: %j", async (isolate) => {
    const root = folder({
      "plugins/p/package.json": { type: "module", plugin: { lazy: ["later"] } },
      "plugins/p/index.js": `
        const validate = (value) => (value?.n < 0 ? { issues: [{ message: "negative" }] } : { value });
        export const config = { "~standard": { version: 1, vendor: "test", validate, jsonSchema: { input: () => ({ type: "object" }) } } };
        export const hooks = { later() { return this.config.n; } };`,
    });
    const host = await hostOf([], { root, isolate });
    expect((await failureOf(host.configure("p", { n: -1 }))).code).toBe("CONFIG_INVALID");
    expect((await host.configure("p", { n: 2 })).configSchema).toEqual({ type: "object" });
    expect(await host.hooks.later.promise()).toEqual([2]);
  });
});

describe("disable and enable", () => {
  test("take the dependents along, keep the state, and can be repeated", async () => {
    const counting = {
      name: "a",
      hooks: {
        who() {
          return (this.state.calls = (this.state.calls ?? 0) + 1);
        },
      },
    };
    const events = [];
    const host = await hostOf([counting, named("b", {}, { requires: { a: "*" } })]);
    for (const event of ["loaded", "unloaded"]) host.on(event, ({ name }) => events.push(`${event} ${name}`));
    expect(host.hooks.who.call()).toEqual([1, "b"]);
    for (let again = 0; again < 2; again++) expect((await host.disable("a")).status).toBe("disabled");
    expect([host.hooks.who.call(), pluginOf(host, "b").error.message]).toEqual([
      [],
      expect.stringContaining("disabled"),
    ]);
    for (let again = 0; again < 2; again++) expect((await host.enable("a")).status).toBe("active");
    expect([host.hooks.who.call(), events]).toEqual([
      [2, "b"],
      ["unloaded a", "unloaded b", "loaded a", "loaded b"],
    ]);
  });

  test("a save does not enable, and a plugin that fails stays disabled", async () => {
    const root = folder({ "plugins/a.mjs": "export const hooks = { who: () => 1 };" });
    const host = await hostOf([], { root, watch: true });
    await host.disable("a");
    write(root, { "plugins/a.mjs": "export {", "plugins/b.mjs": "export function setup() {}" });
    await nextEvent(host, "loaded", "b");
    expect((await failureOf(host.enable("a"))).code).toBe("IMPORT_FAILED");
    expect(statusesOf(host).a).toBe("disabled");
    write(root, { "plugins/a.mjs": "export const hooks = { who: () => 2 };" });
    await host.enable("a");
    expect(host.hooks.who.call()).toEqual([2]);
  });

  test.each(["disable", "enable", "configure", "settings"])("%s knows no other name", async (request) => {
    const host = await hostOf([named("math")]);
    expect(await failureOf(() => host[request]("mth"))).toMatchObject({
      code: "UNKNOWN_PLUGIN",
      hint: 'did you mean "math"?',
    });
  });
});

test("load takes a package that was installed meanwhile, unless there is such a path", async () => {
  const root = folder({ "package.json": {} });
  const host = await hostOf([], { root });
  const files = (dir, id) => ({
    [`${dir}/package.json`]: { name: id, type: "module" },
    [`${dir}/index.js`]: `export const hooks = { who: () => "${id}" };`,
  });
  write(root, {
    ...files("node_modules/@acme/new", "@acme/new"),
    ...files("node_modules/both", "package"),
    ...files("both", "path"),
  });
  await host.load("@acme/new");
  await host.load("both");
  expect(host.hooks.who.call()).toEqual(["@acme/new", "path"]);
});

describe("modules", () => {
  const source = `import { answer } from "shop"; export const hooks = { later: () => answer };`;
  const modules = { shop: { answer: {} } };

  test("gives a plugin the application's own object", async () => {
    const host = await hostOf([], { root: folder({ "plugins/p.mjs": source }), modules, strict: true });
    expect((await host.hooks.later.promise())[0]).toBe(modules.shop.answer);
  });

  test("is refused with a reason to an isolated plugin that imports one, and to no other", async () => {
    const root = folder({ "plugins/p.mjs": source, "plugins/q.mjs": "export const hooks = { later: () => 1 };" });
    const host = await hostOf([], { root, modules, isolate: ["p", "q"] });
    expect([pluginOf(host, "p").error.message, await host.hooks.later.promise()]).toEqual([
      expect.stringContaining("`isolate`"),
      [1],
    ]);
  });
});

describe("instances", () => {
  const bucket = (mark) => ({
    "plugins/bucket/index.mjs": `import { hook } from "mortise";
      let calls = 0;
      export const defines = { region: hook.first({}) };
      export const setup = (ctx) => { if (ctx.config.region === "us" && "${mark}" === "bad") throw new Error("no"); };
      export const hooks = {
        "bucket.region"() { return this.config.region; },
        who() { return [this.name, this.hooks["bucket.region"].call(), ++calls, "${mark}"].join(" "); },
      };`,
  });
  const options = { instances: { eu: "bucket", us: "bucket" }, config: { eu: { region: "eu" }, us: { region: "us" } } };

  test("have their own name, variables, settings and hooks, and reload together or not at all", async () => {
    const root = folder(bucket("v1"));
    const host = await hostOf([], { root, strict: true, ...options });
    expect([host.hooks.who.call(), await host.invoke("us.region"), pluginOf(host, "eu").instanceOf]).toEqual([
      ["eu eu 1 v1", "us us 1 v1"],
      "us",
      "bucket",
    ]);
    await host.configure("eu", { region: "paris" });
    expect(host.hooks.who.call()).toEqual(["eu paris 1 v1", "us us 2 v1"]);
    write(root, bucket("bad"));
    await failureOf(host.reload("eu"));
    expect(host.hooks.who.call()).toEqual(["eu paris 2 v1", "us us 3 v1"]);
    write(root, bucket("v2"));
    await host.reload("bucket");
    expect([host.hooks.who.call(), logsOf(host).filter(({ level }) => level === "warn")]).toEqual([
      ["eu paris 1 v2", "us us 1 v2"],
      [],
    ]);
  });

  test("are named where their plugin's name is given in place of one of theirs", async () => {
    const host = await hostOf([], { root: folder(bucket("v1")), ...options, order: ["bucket"] });
    const hint = 'name one of its instances: "eu", "us"';
    expect(logsOf(host).map(({ message }) => message)).toEqual([expect.stringContaining(hint)]);
    for (const request of [() => host.configure("bucket", {}), () => host.snapshot({ without: ["bucket"] })])
      expect(await failureOf(request)).toMatchObject({ code: "UNKNOWN_PLUGIN", hint });
  });

  test("fail while their plugin is not there, and follow it on disk", async () => {
    const root = folder({ "plugins/.keep": "" });
    const host = await hostOf([], { root, watch: true, ...options });
    expect(pluginOf(host, "eu").error).toMatchObject({ code: "UNKNOWN_PLUGIN", hint: expect.any(String) });
    for (const mark of ["v1", "v2"]) {
      write(root, bucket(mark));
      await expect
        .poll(() => host.hooks.who.call().map((each) => each.slice(-2)), { timeout: 20_000 })
        .toEqual([mark, mark]);
    }
    rmSync(join(root, "plugins/bucket"), { recursive: true });
    await expect.poll(host.plugins, { timeout: 20_000 }).toEqual([]);
  });
});

describe("order", () => {
  const plugins = [named("a", { stage: -5 }), named("m"), named("z", { stage: 5 })];

  test("holds whatever the stages, also across a plugin that is not on the hook, and can be changed", async () => {
    const host = await hostOf([...plugins, { name: "none" }], { order: ["z", "none", "a"] });
    expect(host.hooks.who.call()).toEqual(["m", "z", "a"]);
    await host.reorder([]);
    expect(host.hooks.who.call()).toEqual(["a", "m", "z"]);
  });

  test("warns of a name that is no plugin's, at the start and later alike", async () => {
    const host = await hostOf([named("markdown")], { order: ["markdwon"] });
    await host.reorder(["markdown"]);
    await host.reorder(["markdwon"]);
    const warning = 'option `order` names "markdwon", but no such plugin was found; did you mean "markdown"?';
    expect(logsOf(host).map(({ message }) => message)).toEqual([warning, warning]);
  });

  test("against a `before` is a cycle, which leaves the running plugins as they were", async () => {
    const root = folder({ "b.mjs": `export const hooks = { who: { before: "z", handler: () => "b" } };` });
    const host = await hostOf([...plugins, named("y", { after: "z" })], { root, order: ["z", "b"] });
    for (const request of [host.load("b.mjs"), host.reorder(["y", "z"])].map(failureOf)) {
      expect(await request).toMatchObject({ code: "ORDER_CYCLE", hint: expect.stringContaining("`order`") });
    }
    expect((await failureOf(host.reorder(["a", "a"]))).code).toBe("OPTIONS_INVALID");
    expect(host.hooks.who.call()).toEqual(["a", "m", "z", "y"]);
  });
});

describe("a factory", () => {
  const SCHEMA = `{ "~standard": { version: 1, vendor: "test", validate: (value) => ({ value: { word: "hi", ...value } }) } }`;
  const loaded = async (file, source, options) =>
    hostOf([], { root: folder({ [`plugins/${file}`]: source }), ...options });

  test.each([
    [
      "p.mjs",
      `export const config = ${SCHEMA}; export default (settings) => ({ hooks: { later: () => settings.word } });`,
      [],
    ],
    [
      "p.ts",
      `export const config = ${SCHEMA}; export default async (s: object) => ({ hooks: { later() { return this.config.word; } } });`,
      [],
    ],
    [
      "p.cjs",
      `module.exports = (settings) => ({ hooks: { later: () => settings.word } }); module.exports.config = ${SCHEMA};`,
      [],
    ],
    ["p.mjs", `export default ({ word = "hi" }) => ({ name: "p", hooks: { later: () => word } });`, ["p"]],
  ])("in %s gets its parsed settings", async (file, source, isolate) => {
    const host = await loaded(file, source, { strict: true, isolate });
    expect(await host.hooks.later.promise()).toEqual(["hi"]);
    await host.configure("p", { word: "ho" });
    expect([await host.hooks.later.promise(), logsOf(host)]).toEqual([["ho"], []]);
  });

  test.each([
    [`export default () => { throw new Error("no"); };`, "SETUP_FAILED"],
    ["export default async () => {};", "PLUGIN_INVALID"],
    ["export default () => ({ hoks: {} });", "PLUGIN_INVALID"],
    ["export default () => new Promise(() => {});", "TIMEOUT"],
  ])("%s fails with %s", async (source, code) => {
    const host = await loaded("p.mjs", source, { timeout: code === "TIMEOUT" ? 500 : undefined });
    expect(pluginOf(host, "p").error).toMatchObject({ code, hint: expect.any(String) });
  });

  test("is not called in a module that exports its hooks by name", async () => {
    const host = await loaded(
      "p.mjs",
      `export default () => { throw new Error("called"); }; export const hooks = { who: () => 1 };`,
    );
    expect(host.hooks.who.call()).toEqual([1]);
  });
});

test("an optional handler runs where its hook exists, and is unused elsewhere", async () => {
  const hooks = { who: { optional: true, handler: () => 1 }, future: { optional: true, handler() {} } };
  const host = await hostOf([{ name: "p", hooks }]);
  expect([host.hooks.who.call(), pluginOf(host, "p").hooks, logsOf(host)]).toEqual([[1], ["who"], []]);
});

describe("an operator", () => {
  const cause = new Error("boom");
  const boom = () => {
    throw cause;
  };
  const faulty = { name: "p", hooks: { lenient: boom }, setup: (ctx) => (ctx.logger.info("up"), ctx.onDispose(boom)) };

  test("hears each error that no caller gets, and each quarantine", async () => {
    const heard = [];
    const on = {
      error: (error) => heard.push([error.plugin, error.hook, error.cause === cause]),
      quarantined: (plugin) => heard.push(plugin.quarantined),
    };
    const host = await hostOf([faulty, { name: "q", hooks: { who: boom } }], { on, limits: { failures: 1 } });
    host.hooks.lenient.call();
    await failureOf(host.hooks.who.call);
    await host.close();
    expect(heard).toEqual([["p", "lenient", true], ["lenient"], ["p", undefined, true]]);
  });

  test("gets a plugin's lines from pino with its name, and an error's with its code and hook", async () => {
    const lines = [];
    const logger = pino({ base: null, timestamp: false }, { write: (line) => lines.push(JSON.parse(line)) });
    (await hostOf([faulty], { logger })).hooks.lenient.call();
    expect(lines).toEqual([
      { level: 30, plugin: "p", msg: "[p] up" },
      { level: 50, plugin: "p", code: "HANDLER_FAILED", hook: "lenient", msg: expect.stringContaining("boom") },
    ]);
  });

  test("sees each import, setup and disposal on the plugin channel", async () => {
    const seen = [];
    const subscriber = {
      asyncEnd: ({ plugin, phase, error }) => seen.push([plugin, phase, error?.code].join(" ").trim()),
    };
    tracingChannel("mortise.plugin").subscribe(subscriber);
    onTestFinished(() => tracingChannel("mortise.plugin").unsubscribe(subscriber));
    await (await hostOf([faulty], { root: folder({ "plugins/bad.mjs": "export {" }) })).close();
    expect(seen).toEqual(["bad import IMPORT_FAILED", "p setup", "p dispose HANDLER_FAILED"]);
  });
});
