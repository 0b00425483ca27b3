/** A plugin author's path, from an empty folder to a package that another application finds. */
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { config, json, math, mortise, plugin, project } from "./cli-support.js";
import { install, installedProject, pack, run } from "./installed.js";
import { repo, write } from "./support.js";

const SLOW = { timeout: 600_000 };
const TSC = join(repo, "node_modules/typescript/bin/tsc");

const npx = async (root, line) => (await run(root, "npx", "--no", "mortise", ...line.split(" "))).stdout;
const compiles = (root, ...args) => run(root, process.execPath, TSC, ...args);

async function passedTests(folder) {
  const { stdout } = await run(folder, process.execPath, "--test", "--test-reporter=tap");
  return Number(/^# pass (\d+)/m.exec(stdout)[1]);
}

test("from the tarball alone to a tested plugin that another application finds", SLOW, async () => {
  // What `npm install` leaves in an empty folder: no name, and no "type".
  const root = await installedProject({});
  await npx(root, "init");
  expect(await npx(root, "call transform hello")).toBe("hello\n");
  await npx(root, "new greet");
  await npx(root, "check");
  expect((await run(root, "npm", "test", "--prefix", "plugins/greet")).stdout).toMatch(/pass 2\b/);
  expect(await npx(root, "call transform hello")).toBe("hello [greet]\n");

  await compiles(root, "--project", "plugins/greet");
  await compiles(root, "--strict", "--noEmit", "--module", "nodenext", "mortise.config.ts", "plugins/greet/index.ts");

  const other = await installedProject();
  await npx(other, "init");
  await install(other, await pack(join(root, "plugins/greet")));
  expect(JSON.parse(await npx(other, "list --json"))).toMatchObject([{ name: "greet", status: "active" }]);
  expect(await npx(other, "call transform hello")).toBe("hello [greet]\n");

  const filter = (path) => !path.endsWith("node_modules");
  cpSync(join(repo, "plugins/math"), join(root, "plugins/math"), { recursive: true, filter });
  write(root, { "rows.txt": "10 1.5\n" });
  expect(await npx(root, "call math.add 5 6")).toBe("11\n");
  expect(await npx(root, "call math.add --args-file rows.txt")).toBe("11.5\n");

  // The handlers have the contract's types, and not `any`.
  const entry = readFileSync(join(root, "plugins/greet/index.ts"), "utf8");
  write(root, { "plugins/greet/index.ts": entry.replace("${text}", "${text.toFixed()}") });
  await expect(compiles(root, "--project", "plugins/greet")).rejects.toThrow(/toFixed.*type 'string'/);
});

const AWKWARD = String.raw`
import { defineContract, hook, param, typed } from "mortise";
import { z } from "zod";
const description = "*/ throw 1; /* \n \u2028 ${"`"}";
export const contract = defineContract({
  name: 'a"b',
  version: "2.0.0-beta.1",
  hooks: {
    'say:"hi"*/': hook.waterfall({ description, params: [param("class", z.string()), param("a-b", z.number())] }),
    constructor: hook.event({ params: [param("this", typed<Date>("*/"))] }),
    exact: hook.waterfall({ params: [param("text", z.string())], examples: [{ args: ["a"], result: "a" }] }),
    short: hook.waterfall({ params: [param("text", z.string().max(5))] }),
    again: hook.loop({ async: true }),
    old: hook.event({ deprecated: "use another" }),
  },
});
export default { contract };`;

describe.each([
  ["hooks of every kind", "", { "mortise.config.js": config() }, 5],
  ["a plugin's hook", "--hooks math.add", { "plugins/math.js": math }, 2],
  ["awkward names", "", { "mortise.config.js": undefined, "mortise.config.ts": AWKWARD }, 5],
  ["no config", "", { "mortise.config.js": undefined }, 2],
])("new, for %s", (_, flags, files, tests) => {
  test.each(["ts", "js"])("writes %s that loads, compiles and passes its test", SLOW, async (language) => {
    const root = project(files);
    const made = await mortise(root, `new @me/greet ${flags} ${language === "js" ? "--js" : ""}`);
    expect(made).toMatchObject({ code: 0 });
    expect(await json(root, "check")).toMatchObject({ ok: true });
    const folder = join(root, "plugins/@me/greet");
    expect(await passedTests(folder)).toBe(tests);
    if (language === "ts") await compiles(folder);
  });
});

test("new leaves a plugin that is there as it is", async () => {
  const root = project({ "plugins/greet/index.js": plugin("ready() {}") });
  expect(await json(root, "new greet")).toMatchObject({ written: [] });
  expect(readdirSync(join(root, "plugins/greet"))).toEqual(["index.js"]);
});

test.each([
  ["My Plugin", /try "my-plugin"/],
  ["a.test.b", /cannot be the name/],
  ["math", /exists already/],
  ["blocked", /a file is in the way/],
])("new refuses %j", async (name, reason) => {
  const root = project({ "plugins/math.js": math, "plugins/blocked": "" });
  const { code, stderr } = await mortise(root, ["new", name]);
  expect(code).not.toBe(0);
  expect(stderr).toMatch(reason);
  expect(readdirSync(join(root, "plugins"))).toEqual(["blocked", "math.js"]);
});

test("init writes no second config beside one in another language", async () => {
  const root = project();
  expect(await json(root, "init")).toMatchObject({ written: [] });
  expect(existsSync(join(root, "mortise.config.ts"))).toBe(false);
});

test("the examples in docs/testing.md pass", SLOW, async () => {
  const page = readFileSync(join(repo, "docs/testing.md"), "utf8");
  const files = [...page.matchAll(/^\/\/ (\S+\.js)\n([^]*?)^```/gm)].map(([, name, code]) => [name, code]);
  expect(await passedTests(join(project(Object.fromEntries(files)), "plugins/shout"))).toBe(2);
});
