import { describe, expect, test } from "vitest";
import { config, DISPOSES, json, launch, mortise, onTerminal, plugin, project } from "./cli-support.js";

const withPlugin = (hooks, rest) => project({ "plugins/a.js": plugin(hooks, rest) });

describe("usage", () => {
  test.for([
    ["--help", 0, "stdout", /Usage: mortise/],
    ["call --help", 0, "stdout", /--args-file[^]*--config/],
    ["--version", 0, "stdout", /^\d+\.\d+\.\d+\n$/],
    ["", 2, "stderr", /Usage: mortise/],
    ["lsit", 2, "stderr", /Did you mean list/],
    ["call", 2, "stderr", /missing required argument 'hook'/],
    ["list extra", 2, "stderr", /too many arguments/],
  ])("mortise %s", async ([args, code, stream, text]) => {
    const expected = { code, stdout: "", stderr: "", [stream]: expect.stringMatching(text) };
    expect(await mortise(project(), args)).toEqual(expected);
  });
});

describe("output", () => {
  test.for(["", `isolate: ["a"]`])("only the result goes to stdout %s", async (options) => {
    const root = project({
      "mortise.config.js": `console.log("config");` + config(`logger: console, ${options}`),
      "plugins/a.js": `import { stdout } from "node:process";
        ${plugin(`render() { console.log("log"); stdout.write("raw\\n"); this.logger.info("info"); return "result"; }`)}`,
    });
    const { stdout, stderr } = await mortise(root, "call render x");
    expect(stdout).toBe("result\n");
    expect(stderr.trim().split("\n").sort()).toEqual(["[a] info", "config", "log", "raw"]);
  });

  test("debug logs need --verbose", async () => {
    const root = withPlugin(`ready() { this.logger.debug("detail"); }`);
    expect((await mortise(root, "call ready")).stderr).toBe("");
    expect((await mortise(root, "call ready --verbose")).stderr).toContain("[a] detail");
  });

  test("so does the stack of an error's cause", async () => {
    const root = withPlugin(`ready() { throw new RangeError("boom"); }`);
    expect((await mortise(root, "call ready")).stderr).not.toMatch(/RangeError: boom\n +at /);
    expect((await mortise(root, "call ready --verbose")).stderr).toMatch(/RangeError: boom\n +at /);
  });

  const TEXT = "a\x1b[2J\x07\x9b\x7f\rb";
  const noisy = {
    "plugins/a.js": `const text = ${JSON.stringify(TEXT)}; console.log(text); console.error(text);
      ${plugin(`render() { this.logger.warn(text); return text; }, lint() { throw new Error(text); /* \x1b[2J */ }`)}`,
    "plugins/b.js": `throw new Error("\x1b[2J")`,
    "rows.txt": "x\x1b[2J\n",
  };

  test.for([
    "call render x",
    "call render x --json",
    "call transform -f rows.txt",
    "trace render x",
    "trace lint x",
    "list",
    "check",
    "check --json",
    "call \x1b[2J",
    "--\x1b[2J",
  ])("%j shows control characters as text", async (args) => {
    const { stdout, stderr } = await mortise(project(noisy), args);
    expect(stdout + stderr).not.toMatch(/(?!\n)\p{Cc}/u);
    expect(stdout + stderr).toContain("\\x1b[2J");
  });

  test("--json keeps such text exactly", async () => {
    expect(await json(project(noisy), "call render x")).toBe(TEXT);
  });

  test.for([
    [{}, true],
    [{ NO_COLOR: "1" }, false],
    [{ TERM: "dumb" }, false],
  ])("colour on a terminal with %j is %s", async ([env, coloured], { skip }) => {
    const { stdout } = await onTerminal(skip, withPlugin("", "setup() { console.log(42); }"), "list", env).ended;
    expect(stdout).toMatch(/^42\r\n[^]*active/);
    expect(stdout.includes("\x1b[")).toBe(coloured);
  });
});

describe("ending", () => {
  test("a timer that a plugin left does not hold it, nor cut a long result short", async () => {
    const root = withPlugin(`any() { setInterval(() => {}, 1000); return "x".repeat(3_000_000); }`, DISPOSES);
    const { code, stdout, stderr } = await mortise(root, "call any");
    expect({ code, length: stdout.length, stderr }).toEqual({ code: 0, length: 3_000_001, stderr: "disposed\n" });
  });

  test.for([
    ["SIGINT", 130],
    ["SIGTERM", 143],
  ])("%s disposes of the plugins", async ([signal, code]) => {
    const { child, until, ended, type } = launch(withPlugin("", DISPOSES), "call transform -f -");
    type("row\n");
    await until("stdout", "row");
    child.kill(signal);
    expect(await ended).toMatchObject({ code, stderr: "disposed\n" });
  });

  test("a Ctrl-C that arrives twice, as under npx, does not cut disposal short", async () => {
    const setup = `setup(ctx) {
      setInterval(() => {}, 1000);
      const interrupt = () => new Promise((done) => process.once("SIGINT", done).kill(process.pid, "SIGINT"));
      ctx.onDispose(() => interrupt().then(() => console.log("disposed")));
      return interrupt();
    }`;
    expect(await mortise(withPlugin("", setup), "list")).toMatchObject({ code: 130, stderr: "disposed\n" });
  });

  test("Ctrl-C during start-up disposes of what was set up, and makes no call", async () => {
    const setup = `async setup(ctx) {
      ctx.onDispose(() => console.log("disposed"));
      await new Promise((done) => { process.once("SIGINT", done); console.log("starting"); });
    }`;
    const { child, until, ended } = launch(withPlugin(`ready() { console.log("called"); }`, setup), "call ready");
    await until("stderr", "starting");
    child.kill("SIGINT");
    expect(await ended).toEqual({ code: 130, stdout: "", stderr: "starting\ndisposed\n" });
  });

  test.for([
    ["new Promise(() => {})", /never finished[^]*disposed/],
    [`new Promise(() => setTimeout(() => { throw new Error("stray\\x07"); }))`, /stray\\x07[^]*disposed/],
    [`new Promise(() => { Promise.reject(new Error("stray")); })`, /stray[^]*disposed/],
    ["process.exit(0)", /ended the process/],
  ])("a handler that does %s is a failure", async ([source, message]) => {
    const root = project({
      "mortise.config.js": config("timeout: 3000"),
      "plugins/a.js": plugin(`any: () => ${source}`, DISPOSES),
    });
    expect(await mortise(root, "call any")).toEqual({ code: 1, stdout: "", stderr: expect.stringMatching(message) });
  });
});
