import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { DISPOSES, launch, math, onTerminal, plugin, project } from "./cli-support.js";
import { write } from "./support.js";

const appending = (suffix) => ({ "plugins/a.ts": plugin(`transform: (text: string) => text + "${suffix}"`, DISPOSES) });

async function dev(files, flags = "") {
  const root = project(files);
  const running = launch(root, `dev ${flags}`);
  return { root, ...running, startUp: await running.until("stderr", "Watching") };
}

test.for(["", "--poll"])("dev %s shows each reload with its time, and calls the new version", async (flags) => {
  const { root, startUp, until, type, ended } = await dev(appending("1"), flags);
  expect(startUp).toContain("loaded a");
  write(root, appending("two"));
  await until("stderr", "reloaded a");
  expect(await until("stderr", "\n")).toMatch(/ in [\d.]+ m?s\n/);
  type(`call transform "x y"\nexit\n`);
  expect(await ended).toMatchObject({ code: 0, stdout: "x ytwo\n", stderr: expect.stringMatching(/disposed\n$/) });
});

test("a broken save is shown once, with a code frame, while the old version serves", async () => {
  const { root, until, type, ended } = await dev(appending("1"));
  write(root, { "plugins/a.ts": "const a = 1;\nconst b = ;\n" });
  expect(await until("stderr", "^")).toMatch(/failed a.*still running[^]*> 2 │ const b = ;\n +│ {11}\^/);
  type("call transform x\n");
  await until("stdout", "x1\n");
  rmSync(join(root, "plugins/a.ts"));
  await until("stderr", "unloaded a");
  type("exit\n");
  expect((await ended).stderr.match(/IMPORT_FAILED/g)).toHaveLength(1);
});

test("the prompt outlives mistakes", async () => {
  const { type, ended } = await dev({ "plugins/math.js": math });
  type(
    "cal\ncall math.ad\ncall math.add 1 x\ncall math.add -f -\nreload no\n\nreload math\ntrace math.add -1 3\nexit\n",
  );
  const { code, stdout, stderr } = await ended;
  expect(stderr).toMatch(
    /mean call[^]*UNKNOWN_HOOK[^]*ARGUMENT_INVALID[^]*taken by[^]*UNKNOWN_PLUGIN[^]*reloaded math/,
  );
  expect(stdout).toMatch(/^math\.add\(-1, 3\)[^]*→ 2/);
  expect(code).toBe(0);
});

test("a plugin's stray error is reported, and dev lives on", async () => {
  const { type, until, ended } = await dev({
    "plugins/a.js": plugin(`ready() { setTimeout(() => { throw new Error("stray"); }); }`),
  });
  type("call ready\n");
  expect(await until("stderr", "stray")).toContain('plugin "a"');
  type("call transform alive\nexit\n");
  expect(await ended).toMatchObject({ code: 0, stdout: "alive\n" });
});

test("an error that is no plugin's ends dev, escaped, after disposal", async () => {
  const { type, ended } = await dev({ "plugins/a.js": plugin(`ready() { Promise.reject("lost\\x07"); }`, DISPOSES) });
  type("call ready\n");
  expect(await ended).toMatchObject({ code: 1, stderr: expect.stringMatching(/lost\\x07[^]*disposed/) });
});

test("an edit to the config file asks for a restart", async () => {
  const { root, until, type } = await dev({});
  // A command that waits for the disk shows that the first look at the file is over.
  type("call ready -f missing.txt\n");
  await until("stderr", "does not exist");
  write(root, { "mortise.config.js": "export default {};" });
  expect(await until("stderr", "restart")).toContain("mortise.config.js changed");
});

test("with no input it keeps watching until a signal", async () => {
  const { root, child, until, ended } = await dev({});
  child.stdin.end();
  write(root, appending("1"));
  await until("stderr", "loaded a");
  child.kill("SIGTERM");
  expect(await ended).toMatchObject({ code: 143, stderr: expect.stringMatching(/disposed\n$/) });
});

test.for([
  ["Ctrl-C", "\x03", 130],
  ["Ctrl-D", "\x04", 0],
])("on a terminal a half-typed line survives a reload, and %s disposes", async ([, key, code], { skip }) => {
  const root = project(appending("1"));
  const { until, type, ended } = onTerminal(skip, root, "dev", { NO_COLOR: "1" });
  await until("stdout", "mortise> ");
  type("call transform x");
  await until("stdout", "transform x");
  write(root, appending("two"));
  await until("stdout", "reloaded a");
  await until("stdout", "mortise> call transform x");
  type("\r");
  await until("stdout", "xtwo");
  await until("stdout", "mortise> ");
  type(key);
  await until("stdout", "disposed");
  expect((await ended).code).toBe(code);
});

test("a change that a dependent rolls back shows the error and the rollback once each", async () => {
  const { root, until, type, ended } = await dev({
    "plugins/math.js": math,
    "plugins/user/package.json": { type: "module", plugin: { requires: { math: "*" } } },
    "plugins/user/index.js": plugin(
      "",
      `setup({ hooks }) {\nif (hooks["math.add"].call(1, 2) !== 3) throw Error("odd"); }`,
    ),
  });
  write(root, { "plugins/math.js": math.replace("a + b", "a - b") });
  await until("stderr", "rolled back");
  // The file makes the command wait, and so lets out any message that was held back.
  type("call math.add -f missing.txt\ncall math.add 1 2\nexit\n");
  const { stdout, stderr } = await ended;
  for (const text of ["failed: odd", "> 2 │", "rolled back"]) expect(stderr.split(text)).toHaveLength(2);
  expect(stdout).toBe("3\n");
});

test("--json gives a line for each event and each result", async () => {
  const { root, until, type, ended } = await dev(appending("1"), "--json");
  write(root, { "plugins/a.ts": "const b = ;" });
  await until("stdout", '"failed"');
  type("call transform x\nlist\nexit\n");
  const lines = (await ended).stdout.trim().split("\n");
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([
    { event: "loaded", time: expect.any(String), plugin: { name: "a", loadMs: expect.any(Number) } },
    { event: "failed", plugin: { status: "active", error: { code: "IMPORT_FAILED", line: 1 } } },
    "x1",
    [{ name: "a" }],
  ]);
});

test("--json at the prompt holds for its own line", async () => {
  const { type, ended } = await dev(appending("1"));
  type("call transform x --json\ncall transform y\ncall unheard\nexit\n");
  expect(await ended).toMatchObject({ stdout: '"x1"\ny1\n', stderr: expect.stringContaining("`mortise describe`") });
});
