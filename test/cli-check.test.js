import { expect, test } from "vitest";
import { config, json, math, mortise, plugin, project } from "./cli-support.js";

const requiring = (name, source, owner) => ({
  [`plugins/${name}/index.js`]: source,
  [`plugins/${name}/package.json`]: { type: "module", plugin: { requires: { [owner]: "*" } } },
});
const failures = ({ examples }) => examples.flatMap(({ plugin, error }) => (error ? [[plugin, error.code]] : []));

test("passes sound plugins and their examples", async () => {
  const root = project({ "plugins/math.js": math, "plugins/spell.js": plugin(`lint: () => "fine"`) });
  const { code, stdout, stderr } = await mortise(root, "check");
  expect(stdout).toContain("✓ lint('sample')  spell");
  expect(stdout).toContain("✓ math.add(1, 2)  math, the whole hook");
  expect(stdout).toContain("OK  2 plugins passed, 3 example runs passed");
  expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
});

test("loads and checks lazy plugins", async () => {
  const root = project({
    "plugins/later/index.js": plugin("render: 5"),
    "plugins/later/package.json": { type: "module", plugin: { lazy: ["render"] } },
  });
  const { code, stdout, stderr } = await mortise(root, "check");
  expect(stdout).toMatch(/✗ later[^]*FAILED {2}1 of 1 plugin failed/);
  expect({ code, stderr }).toEqual({ code: 1, stderr: "" });
});

test("finds a throw or a bad result that a skipping hook would hide", async () => {
  const root = project({ "plugins/a.js": plugin("lint() { throw null; }"), "plugins/b.js": plugin("lint: () => 5") });
  expect(failures(await json(root, "check"))).toEqual([
    ["a", "HANDLER_FAILED"],
    ["b", "RESULT_INVALID"],
  ]);
});

test("tries a plugin that an earlier one keeps from being reached", async () => {
  const root = project({
    "plugins/math.js": math,
    ...requiring("a", plugin(`"math.add": (a, b) => a + b`), "math"),
    ...requiring("b", plugin(`"math.add": () => "three"`), "math"),
  });
  expect(failures(await json(root, "check"))).toEqual([["b", "RESULT_INVALID"]]);
});

test("compares the whole hook's result with the example's", async () => {
  const root = project({ "plugins/math.js": math, ...requiring("off", plugin(`"math.add": () => 4`), "math") });
  const { code, stdout } = await mortise(root, "check");
  expect(stdout).toMatch(/✗ math\.add\(1, 2\) {2}the whole hook[^]*from off[^]*expected {2}3\n +found {5}4/);
  expect(code).toBe(1);
});

test("every run starts from the example as it was written", async () => {
  const source = math.replace(
    /add: [^]*/,
    `push: hook.first({ params: [param("to", z.any())], default: ({ list, set }) => list.push(1) + set.add({}).size,
      examples: [{ args: [{ list: [], set: new Set() }], result: 2 }] }) };`,
  );
  expect(await json(project({ "plugins/math.js": source }), "check")).toMatchObject({ ok: true, examples: [{}, {}] });
});

test("an example that never finishes is a timeout", async () => {
  const source = math.replace("default: (a, b) => a + b", "async: true, default: () => new Promise(() => {})");
  const root = project({
    "mortise.config.js": config("timeout: 3000"),
    "plugins/math.js": source.replace(", result: 3", ""),
  });
  expect(failures(await json(root, "check"))).toEqual([["math", "TIMEOUT"]]);
});

test("warns where only names decide a first hook, and fails on that when asked", async () => {
  const root = project({ "plugins/a.js": plugin("render() {}"), "plugins/b.js": plugin("render() {}") });
  expect(await json(root, "check")).toMatchObject({ ok: true, warnings: [{ hook: "render", plugins: ["a", "b"] }] });
  const denied = await mortise(root, "check --deny-warnings");
  expect(denied).toMatchObject({ code: 1, stdout: expect.stringContaining('only their names put "a" first') });
});

test.for([
  ["a stage", { "plugins/b.js": plugin("render: { stage: 1, handler() {} }") }],
  ["before", { "plugins/b.js": plugin(`render: { before: ["a"], handler() {} }`) }],
  ["after", { "plugins/b.js": plugin(`render: { after: ["a"], handler() {} }`) }],
  ["around", { "plugins/b.js": plugin("render: { around: (next, text) => next(text) }") }],
  ["a dependency", { ...requiring("b", plugin("render() {}"), "c"), ...requiring("c", plugin(""), "a") }],
])("%s decides, so there is no warning", async ([, files]) => {
  const root = project({ "plugins/a.js": plugin("render() {}"), ...files });
  expect(await json(root, "check")).toMatchObject({ ok: true, warnings: [] });
});

test.for(["elsewhere/mine", "plugins/mine"])("checks only %s, even if it is disabled", async (path) => {
  const root = project({
    "mortise.config.js": config(`disabled: ["mine"]`),
    [`${path}/index.js`]: plugin(`lint: () => "fine"`),
    "plugins/broken.js": "throw 1",
    "plugins/other.js": plugin("lint: () => 5"),
  });
  expect(await json(root, `check ${path}`)).toMatchObject({
    ok: true,
    plugins: [{ name: "mine", status: "active" }],
    examples: [{ plugin: "mine" }],
  });
});

test("a folder that is missing is wrong usage, and one with no plugin fails", async () => {
  const root = project({ "empty/notes.txt": "" });
  expect((await mortise(root, "check nowhere")).code).toBe(2);
  expect(await mortise(root, "check empty")).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/ENTRY_NOT_FOUND/),
  });
});

test.for(["plugins/mine/index.js", "mine"])("%s means the whole plugin, with its manifest", async (path) => {
  const root = project({
    "plugins/mine/index.js": plugin("ready() {}"),
    "plugins/mine/package.json": { type: "module", engines: { app: "^9" } },
  });
  expect(await json(root, `check ${path}`)).toMatchObject({
    ok: false,
    plugins: [{ name: "mine", error: { code: "HOST_INCOMPATIBLE" } }],
  });
});

test("finding no plugin is a warning, so that CI can fail on it", async () => {
  const ended = await mortise(project(), "--json check --deny-warnings");
  expect(JSON.parse(ended.stdout).warnings).toMatchObject([{ message: expect.stringContaining("No plugins found") }]);
  expect(ended.code).toBe(1);
});

test("a disposer that throws is a warning", async () => {
  const root = project({ "plugins/a.js": plugin("", `setup(ctx) { ctx.onDispose(() => { throw Error("x"); }); }`) });
  const { code, stdout } = await mortise(root, "check a --deny-warnings");
  expect(stdout).toMatch(/warning: disposing[^]*FAILED/);
  expect(code).toBe(1);
});

test("a stray rejection fails the check without an OK before it", async () => {
  const root = project({ "plugins/a.js": plugin("", `setup() { Promise.reject(Error("stray")); }`) });
  expect(await mortise(root, "check")).toEqual({ code: 1, stdout: "", stderr: expect.stringContaining("stray") });
});
