import { describe, expect, test } from "vitest";
import { IMPORT_MORTISE, runNode } from "./isolation-support.js";
import { folder, write } from "./support.js";

const THROW = `setTimeout(() => { throw new Error("boom"); })`;
const REJECT = `void Promise.reject(new Error("boom"))`;

const straying = (stray) => `export const hooks = { go() { ${stray}; } };`;

/** With the argument `bare` it runs without the guard, so that stacks can be compared line for line. */
const program = (body) => `${IMPORT_MORTISE}
  const contract = defineContract({ name: "app", version: "1.0.0", hooks: { go: hook.event() } });
  const failed = ({ name, error }) => console.log(name, error.code, error.problems[0].message);
  const logger = { debug() {}, info() {}, warn() {}, error() {} };
  const guardProcess = process.argv[2] !== "bare";
  const open = (options) => createHost({ contract, guardProcess, logger, on: { failed }, ...options });
  process.on("beforeExit", () => console.log("alive"));
  ${body}`;

const GO = "(await open()).hooks.go.call();";
const LISTEN = `for (const event of ["uncaughtException", "unhandledRejection"]) {
  process.on(event, (error) => { console.log("app", event, error.message); process.exit(9); });
}`;
const EXCEPTION = "p PLUGIN_CRASHED uncaught exception: boom\n";
const REJECTION = "p PLUGIN_CRASHED unhandled rejection: boom\n";

const run = (files, body, flags = []) =>
  runNode(folder({ ...files, "main.mjs": program(body) }), [...flags, "main.mjs"]);
const survived = (reports) => ({ code: 0, stdout: `${reports}alive\n`, stderr: "" });

describe("a plugin's stray error is reported, and the process lives", () => {
  test.each([
    ["an exception", { "plugins/p.mjs": straying(THROW) }, EXCEPTION],
    ["a rejection", { "plugins/p.mjs": straying(REJECT) }, REJECTION],
    ["from TypeScript", { "plugins/p/index.ts": straying(THROW) }, EXCEPTION],
    ["from CommonJS", { "plugins/p.cjs": `exports.hooks = { go() { ${REJECT}; } };` }, REJECTION],
    [
      "from a package that the plugin calls",
      {
        "plugins/p.mjs": `import fail from "lib"; ${straying("setTimeout(() => fail())")}`,
        "node_modules/lib/index.js": `module.exports = () => { throw new Error("boom"); };`,
      },
      EXCEPTION,
    ],
    [
      "from an inner file with an awkward path, beside a plugin whose name starts alike",
      {
        "plugins/p/index.mjs": `export * from "./a (1) é %2520/inner.mjs";`,
        "plugins/p/a (1) é %20/inner.mjs": straying(THROW),
        "plugins/pp/index.mjs": straying(""),
      },
      EXCEPTION,
    ],
  ])("%s", async (_, files, report) => {
    expect(await run(files, GO)).toEqual(survived(report));
  });

  test("before the application's own handlers can exit", async () => {
    const files = { "plugins/p.mjs": straying(`${THROW}; ${REJECT}`) };
    expect(await run(files, LISTEN + GO)).toEqual(survived(REJECTION + EXCEPTION));
  });

  test("once, when rejections are strict", async () => {
    const result = await run({ "plugins/p.mjs": straying(REJECT) }, GO, ["--unhandled-rejections=strict"]);
    expect(result).toEqual(survived(REJECTION));
  });

  test("after a library has put back the `process.emit` that it first saw", async () => {
    const body = `const { emit } = process; const host = await open(); process.emit = emit; host.hooks.go.call();`;
    expect(await run({ "plugins/p.mjs": straying(THROW) }, body)).toEqual(survived(EXCEPTION));
  });

  test("by the host that runs it, after another has closed", async () => {
    const body = `const first = await open({ dirs: ["one"] });
      const second = await open({ dirs: ["two"] });
      const third = await open({ dirs: ["one"], on: { failed: () => console.log("wrong host") } });
      await first.close();
      second.hooks.go.call();`;
    expect(await run({ "one/q.mjs": straying(""), "two/p.mjs": straying(THROW) }, body)).toEqual(survived(EXCEPTION));
  });
});

describe("any other behaves as it does without the guard", () => {
  const quoting = `new Error("saw\\n    at go (" + process.cwd() + "/plugins/p.mjs:1:1)")`;

  test.each([
    ["an exception", THROW, [], 1],
    ["a rejection", REJECT, [], 1],
    ["a value with no stack", "setTimeout(() => { throw null; })", [], 1],
    ["an error that quotes a plugin's stack", `setTimeout(() => { throw ${quoting}; })`, [], 1],
    ["an exception in a file beside a one-file plugin", `await import("./plugins/_helper.mjs")`, [], 1],
    ["an exception that the application handles", LISTEN + THROW, [], 9],
    ["a rejection that the application handles", LISTEN + REJECT, [], 9],
    ["a rejection that only warns", REJECT, ["--unhandled-rejections=warn-with-error-code"], 1],
    [
      "an exception after a plugin is given in code",
      `await open({ plugins: [{ name: "c", setup() {} }] }); ${THROW}`,
      [],
      1,
    ],
    ["an exception in an application that is its own plugin", `await open({ plugins: ["."] }); ${THROW}`, [], 1],
  ])("%s", async (_, stray, flags, code) => {
    const root = folder({ "plugins/p.mjs": straying(""), "plugins/_helper.mjs": THROW });
    write(root, { "package.json": { name: "self", main: "self.mjs" }, "self.mjs": straying("") });
    write(root, { "main.mjs": program(`await open(); ${stray};`) });
    const [guarded, bare] = await Promise.all(
      ["guarded", "bare"].map(async (mode) => {
        const result = await runNode(root, [...flags, "main.mjs", mode]);
        return { ...result, stderr: result.stderr.replace(/node:\d+/g, "") };
      }),
    );
    expect(guarded).toEqual(bare);
    expect(guarded.code).toBe(code);
  });

  test("a plugin's own, once the host is closed", async () => {
    const body = `const host = await open(); host.hooks.go.call(); await host.close(); globalThis.fail();`;
    const files = { "plugins/p.mjs": straying(`globalThis.fail = () => ${THROW}`) };
    expect(await run(files, body)).toMatchObject({ code: 1, stdout: "", stderr: expect.stringContaining("boom") });
  });
});

test("nothing is installed without the option, and nothing is left after closing", async () => {
  const body = `const events = ["uncaughtException", "uncaughtExceptionMonitor", "unhandledRejection"];
    const marks = () => [Object.hasOwn(process, "emit"), process.emit, ...events.map((event) => process.listenerCount(event))].join();
    const before = marks();
    await open({ guardProcess: false });
    console.log(marks() === before);
    const hosts = [await open(), await open()];
    for (const host of hosts) {
      console.log(marks() === before);
      await host.close();
    }
    console.log(marks() === before);`;
  expect(await run({}, body)).toEqual(survived("true\nfalse\nfalse\ntrue\n"));
});
