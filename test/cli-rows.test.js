import { expect, test } from "vitest";
import { DISPOSES, inShell, launch, math, mortise, onTerminal, plugin, project } from "./cli-support.js";

const withRows = (rows, files) => project({ "plugins/math.js": math, "rows.txt": rows, ...files });

test("each row gives one line", async () => {
  const ended = await mortise(withRows("10 1.5\n-1 -2\n"), "call math.add --args-file rows.txt");
  expect(ended).toEqual({ code: 0, stdout: "11.5\n-3\n", stderr: "" });
});

test("a result with line breaks, or none at all, still takes one line", async () => {
  const results = `({ a: "x\\ny", b: { list: [...Array(200).keys()], error: new Error("e") } })[text]`;
  const source = math.replace(
    /add: [^]*/,
    `get: hook.first({ params: [param("text", z.string())], default: (text) => ${results} }) };`,
  );
  const root = withRows("a\nb\nc\n", { "plugins/math.js": source });
  const { stdout } = await mortise(root, "call math.get -f rows.txt");
  expect(stdout.split("\n")).toEqual(['"x\\ny"', expect.stringContaining("199"), "undefined", ""]);
});

test("bad rows are reported by line while the rest run", async () => {
  const root = withRows("1 2\n3 x\n\n13 0\n5 6\n", {
    "plugins/picky/index.js": plugin(`"math.add"(a) { if (a === 13) throw new Error("unlucky"); }`),
    "plugins/picky/package.json": { type: "module", plugin: { requires: { math: "*" } } },
  });
  const { code, stdout, stderr } = await mortise(root, "call math.add -f rows.txt");
  expect(stderr.split("\n").filter((line) => !line.startsWith("  hint:"))).toEqual([
    expect.stringMatching(/^rows\.txt:2: ARGUMENT_INVALID .*"b"/),
    expect.stringMatching(/^rows\.txt:4: HANDLER_FAILED plugin "picky".*unlucky/),
    expect.stringMatching(/^4 rows, 2 failed/),
    "",
  ]);
  expect({ code, stdout }).toEqual({ code: 1, stdout: "3\n11\n" });
});

test("a hint is given once, however many rows need it", async () => {
  const { stderr } = await mortise(withRows("1 2\n3 3 3\n4 4 4\n5 5 5\n"), "call math.add -f rows.txt");
  expect(stderr.match(/ARGUMENT_INVALID/g)).toHaveLength(3);
  expect(stderr.match(/hint:/g)).toHaveLength(1);
});

test("--json gives a line for every row, with its number", async () => {
  const { stdout } = await mortise(withRows("1 2\n3 x\n"), "call math.add -f rows.txt --json");
  expect(
    stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    { line: 1, result: 3 },
    { line: 2, error: { code: "ARGUMENT_INVALID", param: "b" } },
  ]);
});

test("results from standard input come before it ends", async () => {
  const { type, until, child, ended } = launch(withRows(""), "call math.add -f -");
  type("1 2\n");
  await until("stdout", "3\n");
  child.stdin.end("20 22\n");
  expect(await ended).toMatchObject({ code: 0, stdout: expect.stringMatching(/3\n42\n$/) });
});

test("a million rows run in a heap too small to hold them", { timeout: 300_000 }, async () => {
  const rows = Array.from({ length: 1_000_000 }, (_, at) => `${at} 0.123456789\n`).join("");
  const env = { NODE_OPTIONS: "--max-old-space-size=48" };
  const { code, stdout } = await mortise(withRows(rows), "call math.add -f rows.txt --json", { env });
  expect(code).toBe(0);
  expect(JSON.parse(stdout.slice(-100).split("\n").at(-2))).toEqual({ line: 1_000_000, result: 999_999 + 0.123456789 });
});

test("rows wait for a reader that does not read", async () => {
  // The timer sees a turn of the event loop without a call only when the rows are waiting.
  const root = withRows("x\n".repeat(2000), {
    "plugins/big.js": `let calls = 0, before = 0;
      const timer = setInterval(() => {
        if (calls > 0 && calls === before) { console.log("waiting after", calls, "calls"); clearInterval(timer); }
        before = calls;
      }, 100);
      ${plugin(`transform() { calls++; return "x".repeat(10_000); }`)}`,
  });
  const { child, until, ended } = launch(root, "call transform -f rows.txt");
  child.stdout.pause();
  const calls = Number(/\d+/.exec(await until("stderr", " calls")));
  expect(calls).toBeLessThan(2000);
  child.stdout.resume();
  expect((await ended).stdout).toHaveLength(2000 * 10_001);
});

test("a closed pipe ends the run quietly, and disposes of the plugins", async () => {
  const root = withRows("1 2\n".repeat(200_000) + "never reached\n", { "plugins/a.js": plugin("", DISPOSES) });
  const { child, until, ended } = launch(root, "call math.add -f rows.txt");
  await until("stdout", "3\n");
  child.stdout.destroy();
  expect(await ended).toMatchObject({ code: 0, stderr: "disposed\n" });
});

test("a full disk is a failure", async ({ skip }) => {
  if (process.platform !== "linux") skip("needs /dev/full");
  const { code, stderr } = await inShell(withRows("1 2\n"), "call math.add -f rows.txt > /dev/full");
  expect(stderr).toMatch(/cannot write the result.*ENOSPC/);
  expect(code).toBe(1);
});

test("a terminal shows progress until Ctrl-C", async ({ skip }) => {
  const hangs = plugin(`render: (text) => text === "last" ? new Promise(() => setInterval(() => {}, 1e6)) : text`);
  const root = withRows("a\nb\nlast\n", { "plugins/a.js": hangs });
  const { until, type, ended } = onTerminal(skip, root, "call render -f rows.txt > out.txt");
  expect(await until("stdout", "2 rows")).toMatch(/\d+%/);
  type("\x03");
  await until("stdout", "Waiting for plugins");
  type("\x03");
  expect((await ended).code).toBe(130);
});

test("lines that are skipped as a title are named", async () => {
  const { code, stdout, stderr } = await mortise(withRows("Sums\n1 x\nb a\n1 2\n"), "call math.add -f rows.txt");
  expect(stderr).toBe("rows.txt:1: skipped lines 1 to 2 as a title above the header\n");
  expect({ code, stdout }).toEqual({ code: 0, stdout: "3\n" });
});
