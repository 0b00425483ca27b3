import { describe, expect, test } from "vitest";
import { config, json, math, mortise, plugin, project } from "./cli-support.js";

const lazyMath = {
  "plugins/math/index.js": math,
  "plugins/math/package.json": { type: "module", plugin: { lazy: ["math.add"] } },
};
const returning = (source) => project({ "plugins/a.js": plugin(`any: () => ${source}`) });

describe("call", () => {
  test.for([
    ["math.add 5 6", "11"],
    ["math.add b=1.5 a=10", "11.5"],
    ["math.add -5 -.5", "-5.5"],
    ["math.add -1E3 --json -2", "-1002"],
    ["transform 10 --json", '"10"'],
    ["transform -- --json", "--json"],
  ])("%s prints %s", async ([args, result]) => {
    const root = project({ "plugins/math.js": math });
    expect(await mortise(root, `call ${args}`)).toEqual({ code: 0, stdout: `${result}\n`, stderr: "" });
  });

  test.for([
    ["math.ad 1 2", /UNKNOWN_HOOK[^]*math\.add/],
    ["math.add 1 two", /ARGUMENT_INVALID[^]*"b"/],
    ["math.add 1", /ARGUMENT_INVALID/],
    ["math.add 1 2 --jsn", /unknown option '--jsn'/],
    ["math.add 1 --args-file rows.txt", /not both/],
    ["math.add --args-file rows.txt", /rows\.txt: it does not exist/],
    ["math.add --args-file plugins", /it is a folder/],
  ])("%s is wrong usage", async ([args, message]) => {
    const ended = await mortise(project({ "plugins/math.js": math }), `call ${args}`);
    expect(ended).toEqual({ code: 2, stdout: "", stderr: expect.stringMatching(message) });
  });

  test("loads the lazy plugin that defines the hook, and calls it once", async () => {
    const source = math
      .replace("hook.first({", "hook.first({ async: true,")
      .replace("a + b", "(console.log('ran'), a + b)");
    const root = project({ ...lazyMath, "plugins/math/index.js": source });
    expect(await mortise(root, "call math.add 5 6")).toEqual({ code: 0, stdout: "11\n", stderr: "ran\n" });
  });

  test("a hook whose plugin failed to load is a failure, not wrong usage", async () => {
    const { code, stderr } = await mortise(project({ "plugins/math.js": "throw 1" }), "call math.add 5 6");
    expect(stderr).toContain('plugin "math" failed to load');
    expect(code).toBe(1);
  });

  test("a handler's error names the plugin and shows the line", async () => {
    const root = project({ "plugins/bad.ts": plugin(`\ntransform(): string {\n  throw new Error("boom");\n}`) });
    const { code, stdout, stderr } = await mortise(root, "call transform x");
    expect(stderr).toMatch(/HANDLER_FAILED {2}plugin "bad"[^]*boom[^]*> 3 │ {3}throw new Error/);
    expect({ code, stdout }).toEqual({ code: 1, stdout: "" });
  });

  test("a broken plugin stops the call only when the config is strict", async () => {
    const files = { "plugins/bad.js": "syntax error" };
    expect(await mortise(project(files), "call transform x")).toMatchObject({ code: 0, stdout: "x\n" });
    const strict = project({ ...files, "mortise.config.js": config("strict: true") });
    expect(await mortise(strict, "call transform x")).toMatchObject({ code: 1, stdout: "" });
  });

  test("no result leaves stdout empty", async () => {
    const root = project();
    expect(await mortise(root, "call ready")).toEqual({ code: 0, stdout: "", stderr: "" });
    expect(await mortise(root, "call any")).toEqual({
      code: 0,
      stdout: "",
      stderr: expect.stringMatching(/No handler/),
    });
    expect(await json(root, "call any")).toBeNull();
  });

  test("a long or deep result is printed whole", async () => {
    const root = returning(`({ a: { b: { c: { d: [...Array(500).keys()] } } } })`);
    expect((await mortise(root, "call any")).stdout).toContain("499");
  });

  test("--json takes any value", async () => {
    const root = returning(`{
      const shared = { n: 1 };
      const value = { big: 2n ** 64n, none: undefined, nan: NaN, twice: [shared, shared], date: new Date(0),
        map: new Map([[1, new Set([2])]]), bytes: Buffer.from("a"), error: new TypeError("no"), named() {},
        ["__proto__"]: 1, get broken() { throw null; } };
      return Object.assign(value, { self: value });
    }`);
    expect(await json(root, "call any")).toEqual({
      big: "18446744073709551616",
      none: null,
      nan: "NaN",
      twice: [{ n: 1 }, { n: 1 }],
      date: "1970-01-01T00:00:00.000Z",
      map: [[1, [2]]],
      bytes: [97],
      error: { name: "TypeError", message: "no" },
      named: "[Function: named]",
      ["__proto__"]: 1,
      broken: "[Unreadable]",
      self: "[Circular]",
    });
  });
});

describe("trace", () => {
  const files = {
    "plugins/cache.js": plugin(`render: { around: (next, text) => next(text.trim()) }`),
    "plugins/a.js": plugin(`render(text) { if (text === "bad") throw new Error("boom"); }`),
    "plugins/b.js": plugin("render: (text) => `<${text}>`"),
    "plugins/c.js": plugin(`render: () => "late"`),
  };

  test("draws who ran, with what, and who was never reached", async () => {
    const { code, stdout } = await mortise(project(files), ["trace", "render", " hi "]);
    expect(stdout.replace(/ +[\d.]+ m?s\b/g, " T").replace(/(?<=\S) +/g, " ")).toBe(
      [
        "render(' hi ') first",
        "└─ cache (around) T → '<hi>'",
        "   ├─ a T ('hi') → no answer",
        "   ├─ b T ('hi') → '<hi>'",
        "   ├─ c not reached",
        "   └─ app (default) not reached",
        "→ '<hi>' in T\n",
      ].join("\n"),
    );
    expect(code).toBe(0);
  });

  test("a failed call still gives its tree", async () => {
    const { code, stdout, stderr } = await mortise(project(files), "trace render bad");
    expect(stdout).toMatch(/├─ a .*✗ HANDLER_FAILED/);
    expect(stderr).toContain("boom");
    expect(code).toBe(1);
  });

  test("an error that the hook skips is explained too", async () => {
    const root = project({ "plugins/a.js": plugin(`lint() { throw new Error("boom"); }`) });
    expect(await mortise(root, "trace lint x")).toMatchObject({ code: 0, stderr: expect.stringContaining("boom") });
  });

  test("--json gives the steps", async () => {
    const { result, steps } = await json(project(files), "trace render hi");
    expect(result).toBe("<hi>");
    expect(steps.map(({ status }) => status)).toEqual(["returned", "returned", "returned", "unreached", "unreached"]);
  });
});
