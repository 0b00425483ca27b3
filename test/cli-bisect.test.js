import { expect, test } from "vitest";
import { config, json, math, mortise, plugin, project } from "./cli-support.js";

const QUIET = Object.fromEntries(["a", "m", "z"].map((name) => [`plugins/${name}.js`, plugin("transform() {}")]));
const THROWS = plugin(`transform(text) {\nif (text.includes("!")) throw new Error("too loud");\n}`);

test("it shows each run, and ends with the trace of the culprits alone", async () => {
  const root = project({
    ...QUIET,
    "plugins/loud.js": plugin(`transform: (text) => text + "!"`),
    "plugins/shy.js": THROWS,
  });
  const { code, stdout, stderr } = await mortise(root, "bisect transform hi");
  expect(stdout).toMatch(
    /^loud and shy make the call fail together {2}\d+ runs\n\ntransform\('hi'\).*\n├─ loud.*\n└─ shy.*\n✗/,
  );
  expect(stderr).toMatch(
    /^run 1 +5 of 5 plugins {2}✗ fails {2}HANDLER_FAILED in shy\nrun 2 +0 of 5 plugins {2}✓ passes\n/,
  );
  expect(stderr).toMatch(/too loud[^]*> 2 │/);
  expect(code).toBe(0);
  expect(await json(root, "bisect transform hi")).toMatchObject({
    plugins: ["loud", "shy"],
    runs: stderr.match(/^run /gm).length,
    present: ["loud", "shy"],
    trace: { error: { code: "HANDLER_FAILED" }, steps: [{ plugin: "loud" }, { plugin: "shy" }] },
  });
});

test("--expect is read as the hook's result, and the hook's owner is present without being blamed", async () => {
  const root = project({
    ...QUIET,
    "plugins/math.js": math,
    "plugins/off/package.json": { type: "module", plugin: { requires: { math: "*" } } },
    "plugins/off/index.js": plugin(`"math.add": (a, b) => a + b + 1`),
  });
  expect(await json(root, "bisect math.add 1 -3 --expect -2")).toMatchObject({
    plugins: ["off"],
    present: ["math", "off"],
    trace: { result: -1 },
  });
});

test("--keep holds the plugins that the right result needs", async () => {
  const root = project({
    ...QUIET,
    "plugins/upper.js": plugin(`transform: (text) => text.toUpperCase()`),
    "plugins/junk.js": plugin(`transform: (text) => text + "?"`),
  });
  const unaided = await mortise(root, "bisect transform hi --expect HI");
  expect(unaided).toMatchObject({ code: 1, stdout: "", stderr: expect.stringMatching(/fails with none[^]*--keep/) });
  expect((await json(root, "bisect transform hi --expect HI --keep upper")).plugins).toEqual(["junk"]);
});

test("each run gets arguments of its own", async () => {
  const root = project({
    "mortise.config.js": config().replace("ready:", `visit: hook.event({ params: [param("page", typed())] }), ready:`),
    "plugins/a.js": plugin(`visit(page) { page.seen = true; }`),
    "plugins/b.js": plugin(`visit(page) { if (page.seen) throw new Error("seen"); }`),
  });
  expect((await json(root, "bisect visit {}")).plugins).toEqual(["a", "b"]);
});

test("a call that never ends is a failure", async () => {
  const root = project({
    "mortise.config.js": config("timeout: 500"),
    "plugins/stuck.js": plugin(`render: () => new Promise(() => {})`),
  });
  expect(await json(root, "bisect render x")).toMatchObject({
    plugins: ["stuck"],
    trace: { error: { code: "TIMEOUT" } },
  });
});

test.for([
  ["passes with all plugins", plugin("transform() {}")],
  ["different answers for one set", `let n = 0;${plugin(`transform() { if (n++ === 0) throw new Error("once"); }`)}`],
])("it exits with 1 and says so for: %s", async ([reason, source]) => {
  const { code, stdout, stderr } = await mortise(
    project({ ...QUIET, "plugins/x.js": source }),
    "bisect transform hi --json",
  );
  expect(stderr).toMatch(new RegExp(`BISECT_FAILED\n.*${reason}`));
  expect({ code, stdout }).toEqual({ code: 1, stdout: "" });
});

test.for([
  ["bisect transfrom x", "UNKNOWN_HOOK"],
  ["bisect math.add 1 x", "ARGUMENT_INVALID"],
  ["bisect math.add 1 2 --expect three", "not a result"],
  ["bisect lint x --expect x", "JSON array"],
  ["bisect ready --expect 1", "no result"],
  ["bisect transform x --keep nobody", "UNKNOWN_PLUGIN"],
])("%s is wrong usage", async ([line, text]) => {
  const ended = await mortise(project({ "plugins/math.js": math }), line);
  expect(ended).toMatchObject({ code: 2, stdout: "", stderr: expect.stringContaining(text) });
});
