import { hook, param, typed } from "@mortise/sdk";
import { join } from "node:path";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { folder, start } from "../../../../test/support.js";
import { checkPlugin } from "./plugin.ts";

const text = param("text", z.string());
const HOOKS = {
  transform: hook.waterfall({ params: [text, param("file", v.string())] }),
  render: hook.first({ async: true, params: [text], returns: z.string() }),
  old: hook.event({ deprecated: "use transform" }),
};
const add = hook.first({ params: [param("a", typed()), param("b", typed())] });
const known = new Map([...Object.entries(HOOKS), ["math.add", add]]);
const scope = { get: (name) => known.get(name), names: () => [...known.keys()], has: (name) => name === "math" };

function check(plugin, { settings, ...manifest } = {}) {
  const candidate = { name: "shout", origin: "folder", label: "plugins/shout/index.ts", requires: {}, optional: {} };
  return checkPlugin({ default: plugin }, { ...candidate, engines: {}, ...manifest }, scope, settings);
}

const refusal = (...args) => check(...args).then(expect.unreachable, (error) => error);
const fn = () => {};

test("a report says who, what, and what to do", async () => {
  const error = await refusal({ hooks: { transform: async (text) => text } });
  expect(error.message.split("\n")).toEqual([
    'SIGNATURE_MISMATCH  plugin "shout" (plugins/shout/index.ts)',
    '  hook "transform" is synchronous, but its handler is an async function',
    "  expected  (text: string, file: string) => string",
    "  found     async (text)",
    "  hint      remove `async`, or do the slow work in setup()",
  ]);
});

test("one report holds all of a plugin's problems", async () => {
  const config = z.object({ key: z.string() });
  const { problems } = await refusal({ extra: 1, config, hooks: { rendr: fn, transform: async (_a, _b, _c) => {} } });
  const codes = ["PLUGIN_INVALID", "UNKNOWN_HOOK", "SIGNATURE_MISMATCH", "SIGNATURE_MISMATCH", "CONFIG_INVALID"];
  expect(problems).toMatchObject(codes.map((code) => ({ code, plugin: "shout" })));
});

describe.each(
  Object.entries({
    PLUGIN_INVALID: [
      ["exports no plugin", {}],
      ["exports no plugin", null],
      ["into its setup()", fn],
      ["an instance of the class", class {}],
      ["await the promise", Promise.resolve({ hooks: {} })],
      ["belongs in `hooks: { render }`", { render: fn }],
      ['make "shout" the default export', { [Symbol.toStringTag]: "Module", shout: { hooks: {} } }],
      ["with ctx.onDispose()", { hooks: {}, teardown: fn }],
      ['did you mean "setup"?', { hooks: {}, setUp: fn }],
      ["`hooks` is not an object", { hooks: [fn] }],
      ["`hooks` is not an object", { hooks: new Map() }],
      ["`setup`", { setup: 1 }],
      ["`setup`", { *setup() {} }],
      ["`exclusive`", { exclusive: "yes" }],
      ["`config` is not a schema", { config: { suffix: "!" } }],
      ['did you mean "stage"?', { hooks: { render: { handler: fn, stgae: 1 } } }],
      ["neither `handler` nor `around`", { hooks: { render: { stage: 1 } } }],
      ["`stage`", { hooks: { render: { handler: fn, stage: NaN } } }],
      ["`before`", { hooks: { render: { handler: fn, before: [1] } } }],
      ["`defines` is not an object", { defines: [add] }],
      ["not a hook definition", { defines: { add: fn }, hooks: { "shout.add": fn } }],
      ["cannot be the name", { defines: { "a.b": add } }],
      ["cannot be the name", { defines: { __proto__: add } }],
    ],
    UNKNOWN_HOOK: [
      ['did you mean "transform"?', { hooks: { transfrom: fn } }],
      ["the hooks are transform, render", { hooks: { publish: fn } }],
      ['no hook "constructor"', { hooks: { constructor: fn } }],
      ['no hook "__proto__"', { hooks: { ["__proto__"]: fn } }],
      ['did you mean "shout.loud"?', { defines: { loud: add }, hooks: { loud: fn } }],
      ['did you mean "math.add"?', { hooks: { "math.ad": fn } }, { optional: { math: "*" } }],
      ['"requires": { "absent": "*" }', { hooks: { "absent.run": fn } }],
    ],
    DEPENDENCY_MISSING: [['"requires": { "math": "*" }', { hooks: { "math.add": fn } }]],
    SIGNATURE_MISMATCH: [
      ["is not a function", { hooks: { render: "text" } }],
      ["is not a function", { hooks: { render: undefined } }],
      ["is not a function", { hooks: { "absent.run": 1 } }, { optional: { absent: "*" } }],
      ["is a class", { hooks: { render: class {} } }],
      ["is a generator", { hooks: { *transform() {} } }],
      ["is a generator", { hooks: { async *render() {} } }],
      ["is an async function", { hooks: { transform: (async () => {}).bind(null) } }],
      ["`around` handler is an async function", { hooks: { transform: { async around() {} } } }],
      ["has 1 parameter, but its handler takes 2", { hooks: { render(_text, _callback) {} } }],
      ["takes 2 after `next`", { hooks: { render: { around(_next, _text, _more) {} } } }],
      ["its `default` takes 1", { defines: { a: hook.first({ default: (a) => a }) } }],
    ],
  }),
)("%s", (code, cases) => {
  test.each(cases)("%s (%#)", async (message, plugin, manifest = {}) => {
    const error = await refusal(plugin, manifest);
    expect(error.problems).toMatchObject([{ code, plugin: "shout" }]);
    expect(error.message).toContain(message);
  });
});

test("a getter or proxy that throws is one problem among the others", async () => {
  const get = () => {
    throw null;
  };
  const hooks = Object.defineProperty({ rendr: fn }, "render", { get, enumerable: true });
  const { problems } = await refusal(Object.defineProperty({ hooks }, "setup", { get }));
  expect(problems).toMatchObject([{ code: "UNKNOWN_HOOK" }, { cause: null }, { cause: null }]);
  expect(await refusal(new Proxy({}, { has: get }))).toMatchObject({ code: "PLUGIN_INVALID", cause: null });
});

test("handlers come with their role and place", async () => {
  const render = { handler: fn, around: fn, stage: -1, before: "a", after: ["b"] };
  const hooks = { render, "shout.add": fn, "math.add": fn, "my.absent.run": fn };
  const checked = await check({ hooks, defines: { add } }, { requires: { math: "*" }, optional: { "my.absent": "*" } });
  expect([...checked.defines]).toEqual([["shout.add", add]]);
  expect(checked.handlers).toMatchObject([
    { plugin: "shout", hook: "render", role: "handler", stage: -1, before: ["a"], after: ["b"], fn },
    { hook: "render", role: "around", stage: -1 },
    ...Object.keys(hooks)
      .slice(1)
      .map((name) => ({ hook: name, stage: 0, before: [], after: [] })),
  ]);
});

describe("a class instance", () => {
  class Base {
    #end = "!";
    cache = new Map();
    transform(text) {
      return this._shout(text) + this.#end;
    }
    _shout(text) {
      return text.toUpperCase();
    }
  }

  test("as `hooks` keeps its own `this`, and inherited methods count", async () => {
    const { handlers } = await check({ hooks: new (class extends Base {})() });
    expect(handlers.map((handler) => handler.fn.call({}, "a"))).toEqual(["A!"]);
  });

  test("has its misspelt methods reported", async () => {
    const hooks = Object.assign(new Base(), { rendr: fn });
    expect((await refusal({ hooks })).problems).toMatchObject([{ code: "UNKNOWN_HOOK", hook: "rendr" }]);
  });

  test("may be the plugin itself", async () => {
    class Shout extends Base {
      setup(context) {
        return this.transform(context.name);
      }
    }
    expect((await check(new Shout())).setup({ name: "a" })).toBe("A!");
  });
});

describe("warnings", () => {
  test.each([
    ["(file, text), but is passed (text, file)", { hooks: { transform: (file, text) => file + text } }],
    ["(file), but is passed (text, file)", { hooks: { transform: new Function("return file => file")() } }],
    ["is passed (next, text)", { hooks: { render: { around: (text) => text } } }],
    ['"old" is deprecated: use transform', { hooks: { old: fn } }],
    ['as "plugin.requires"', { hooks: {}, requires: { math: "*" } }],
    ['names it "shout"', { hooks: {}, name: "loud" }],
  ])("%s", async (message, plugin) => {
    expect((await check(plugin)).warnings).toEqual([expect.stringContaining(message)]);
  });

  test.each(["(a, b)", "(text /* , x */, file)", "({ file }, name)", "(text = f(1, file))", "(...file)"])(
    "none for %s",
    async (list) => {
      const transform = new Function(`return ${list} => {}`)();
      expect((await check({ hooks: { transform } })).warnings).toEqual([]);
    },
  );
});

describe.each([
  ["zod", z.object({ suffix: z.string().default("!") }), z.object({ key: z.string() })],
  ["valibot", v.objectAsync({ suffix: v.optional(v.string(), "!") }), v.object({ key: v.string() })],
])("config by %s", (_, config, demanding) => {
  test("is parsed, with defaults", async () => {
    expect((await check({ config })).config).toEqual({ suffix: "!" });
    expect((await check({ config }, { settings: { suffix: "?" } })).config).toEqual({ suffix: "?" });
  });

  test("names the field that is wrong or missing, and prints no other", async () => {
    const error = await refusal({ config }, { settings: { suffix: 1, token: "secret" } });
    expect(error).toMatchObject({ code: "CONFIG_INVALID", message: expect.stringContaining("not valid: suffix: ") });
    expect(error.message).not.toContain("secret");
    expect((await refusal({ config: demanding })).message).toContain("missing: key: ");
  });

  test("warns of a misspelt setting", async () => {
    const { warnings } = await check({ config }, { settings: { sufix: "?" } });
    expect(warnings).toEqual(['the setting "sufix" is ignored; did you mean "suffix"?']);
  });
});

test.each([undefined, typed()])("unchecked settings pass as they are, or are an empty object", async (config) => {
  const settings = { a: 1 };
  expect((await check({ config }, { settings })).config).toBe(settings);
  expect((await check({ config })).config).toEqual({});
});

test.each([
  ['add "render" to "plugin.lazy"', { hooks: { render: fn } }, []],
  ['add "shout.a" to "plugin.lazy"', { defines: { a: hook.event({ async: true }) } }, []],
  ['defines the synchronous hook "shout.add"', { defines: { add } }, ["shout.add"]],
  ['implements the synchronous hook "transform"', { hooks: { transform: fn } }, []],
])("a lazy plugin: %s", async (message, plugin, lazy) => {
  expect((await refusal(plugin, { lazy })).message).toContain(message);
});

describe.each([false, true])("real modules, watch: %s", (watch) => {
  const HOOKS_SOURCE = "{ transform: (text) => text + '!' }";
  const HELPER = "() => { throw new Error('called'); }";
  const COMPILED = 'Object.defineProperty(exports, "__esModule", { value: true });';

  async function load(file, source) {
    const root = folder({ [join("plugins", file)]: source });
    const host = await start({ root, watch, contract: { name: "notes", version: "1.0.0", hooks: HOOKS } });
    return { host, plugin: host.plugins()[0] };
  }

  test.each([
    ["a.mjs", `export default { hooks: ${HOOKS_SOURCE} }; export const helper = ${HELPER};`],
    ["b.ts", `export const hooks = ${HOOKS_SOURCE}; export const helper = ${HELPER}; export default helper;`],
    ["c.js", `module.exports = { hooks: ${HOOKS_SOURCE}, helper: ${HELPER} };`],
    ["d.cjs", `exports.hooks = ${HOOKS_SOURCE}; exports.helper = ${HELPER};`],
    ["e.cjs", `${COMPILED} exports.default = { hooks: ${HOOKS_SOURCE} }; exports.helper = ${HELPER};`],
    ["f.cjs", `${COMPILED} exports.hooks = ${HOOKS_SOURCE}; exports.helper = ${HELPER};`],
  ])("%s loads, and its helper is ignored", async (file, source) => {
    const { host, plugin } = await load(file, source);
    expect(plugin).toMatchObject({ status: "active", warnings: [] });
    expect(host.hooks.transform.call("a", "b")).toBe("a!");
  });

  test.each([
    ["a.mjs", "", "exports no plugin"],
    ["b.cjs", "", "exports no plugin"],
    ["c.ts", "export default { hooks: {}, priority: 1 };", 'unknown key "priority"'],
    ["d.cjs", `${COMPILED} exports.default = { hooks: {}, priority: 1 };`, 'unknown key "priority"'],
    ["e.js", "module.exports = { hooks: {}, setpu() {} };", 'did you mean "setup"?'],
  ])("%s is refused", async (file, source, message) => {
    const { plugin } = await load(file, source);
    expect(plugin.error).toMatchObject({ code: "PLUGIN_INVALID", message: expect.stringContaining(message) });
  });

  test.each([
    ["export const hooks = {}; export function setUp() {}", 'did you mean "setup"?'],
    ["export const hooks = {}; export default { setup() {} };", 'the export "hooks" is ignored'],
  ])("%s gives a warning", async (source, message) => {
    expect((await load("a.mjs", source)).plugin.warnings).toEqual([expect.stringContaining(message)]);
  });
});
