import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { config, json, mortise, plugin, project } from "./cli-support.js";
import { run } from "./installed.js";

const withServices = (options) =>
  config(`services: { db: { name: "db" } }, ${options}`).replace(
    "hooks: {",
    `services: { db: typed("Db"), store: typed("Store"), cache: typed("Cache") }, hooks: {`,
  );

const BUCKET = `import { hook } from "mortise";
import { z } from "zod";
export const config = z.object({ region: z.string() });
export default ({ region }) => ({
  uses: ["db", "store", "cache?"],
  defines: { where: hook.collect({ params: [], returns: z.string() }) },
  hooks: { lint() { if (region === "mars") throw new Error("too far"); return region + this.services.db.name; } },
});`;

const shop = (us = "west", options = "") =>
  project({
    "mortise.config.js": withServices(`required: ["memory"], instances: { eu: "bucket", us: "bucket" },
      config: { eu: { region: "north" }, us: { region: "${us}" } }, ${options}`),
    "plugins/memory.js": `export default { provides: { store: () => new Map() } };`,
    "plugins/bucket.js": BUCKET,
  });

test("list shows who provides and uses what, instances and required plugins", async () => {
  const root = shop();
  const { stdout } = await mortise(root, "list");
  expect(stdout).toMatch(
    /^eu .*\n {2}instance of bucket; uses db, store, cache\?\nmemory .*\n {2}required; provides store\n/m,
  );
  expect(await json(root, "list")).toMatchObject([
    { name: "eu", instanceOf: "bucket", uses: ["db", "store", "cache?"] },
    { name: "memory", required: true, provides: ["store"] },
    { name: "us" },
  ]);
});

test("describe ends with the services", async () => {
  const root = shop();
  const { stdout } = await mortise(root, "describe");
  expect(stdout).toContain("1. eu  instance of bucket");
  expect(stdout).toContain("service db: Db\n  provided by  the application\n  used by      eu, us\n");
  expect(stdout).toContain("service store: Store\n  provided by  memory\n");
  expect(stdout).toContain("service cache: Cache\n  provided by  nobody\n");
  expect((await json(root, "describe")).services[1]).toMatchObject({ provider: "memory", users: ["eu", "us"] });
});

test("check runs the examples on each instance of a factory, or on the one that is named", async () => {
  const root = shop("mars", `disabled: ["us"]`);
  const failures = async (line) => (await json(root, line)).examples.map(({ plugin, error }) => [plugin, error?.code]);
  expect(await failures("check")).toEqual([["eu", undefined]]);
  expect(await failures("check us")).toEqual([["us", "HANDLER_FAILED"]]);
  expect(await failures("check bucket")).toEqual([
    ["eu", undefined],
    ["us", "HANDLER_FAILED"],
  ]);
});

test.for([
  ["the order option", `order: ["b", "a"]`, "", ""],
  ["a service", "", `uses: ["store"]`, "provides: { store: () => ({}) }"],
])("check sees no tie where %s settles the order", async ([, options, a, b]) => {
  const root = project({
    "mortise.config.js": withServices(options),
    "plugins/a.js": plugin("render() {}", a),
    "plugins/b.js": plugin("render() {}", b),
  });
  expect(await json(root, "check --deny-warnings")).toMatchObject({ ok: true, warnings: [] });
});

test("new writes a plugin whose test passes, on a hook of an instance that uses services", async () => {
  const root = shop();
  expect((await mortise(root, "new audit --hooks eu.where,transform")).code).toBe(0);
  const { stdout } = await run(join(root, "plugins/audit"), process.execPath, "--test", "--test-reporter=tap");
  expect(stdout).toContain("# pass 3");
  expect((await json(root, "check")).ok).toBe(true);
  expect((await mortise(root, "new bucket")).code).toBe(2);
});

describe("when a required plugin fails", () => {
  const broken = () =>
    project({
      "mortise.config.js": config(`required: ["auth"]`),
      "plugins/auth.js": plugin("", `setup() { throw new Error("no key"); }`),
      "plugins/fine.js": plugin("transform() {}"),
    });
  const WARNING = 'would not start without plugin "auth"';

  test("list and describe still report, and warn", async () => {
    const root = broken();
    const listed = await mortise(root, "list");
    expect(listed.stdout).toMatch(/^auth .* failed .*\n {2}required\n {2}SETUP_FAILED[^]*^fine .* active/m);
    expect(listed.stderr).not.toContain("no key");
    const described = await mortise(root, "describe transform");
    expect(described.stdout).toContain("1. fine");
    for (const { code, stderr } of [listed, described])
      expect([code, stderr]).toEqual([0, expect.stringContaining(WARNING)]);
  });

  test("diff still compares, and names it", async () => {
    const root = broken();
    const input = (await mortise(root, "describe --json")).stdout;
    const { code, stdout } = await mortise(root, "diff - --json", { input });
    expect([code, JSON.parse(stdout).failing]).toMatchObject([0, [{ name: "auth", code: "SETUP_FAILED" }]]);
  });

  test("check fails, unless it is asked about another plugin, and call is refused", async () => {
    const root = broken();
    const { code, stdout } = await mortise(root, "check");
    expect(stdout).toMatch(/✗ auth[^]*no key[^]*✓ fine[^]*would not start\n {2}PLUGIN_REQUIRED[^]*FAILED/);
    expect(code).toBe(1);
    expect((await mortise(root, "check fine")).code).toBe(0);
    expect(await mortise(root, "call transform x")).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("PLUGIN_REQUIRED"),
    });
  });

  test("check fails for one that is not there at all", async () => {
    const root = project({ "mortise.config.js": config(`required: ["auth"]`), "plugins/fine.js": plugin("") });
    expect(await json(root, "check")).toMatchObject({
      ok: false,
      refusal: { code: "PLUGIN_REQUIRED", plugin: "auth" },
    });
  });
});

test("call shows one of the hook's `throws` with its place, and the stack only when asked", async () => {
  const root = project({
    "mortise.config.js": config("").replace("hooks: {", "throws: [RangeError], hooks: {"),
    "plugins/auth.js": `export const hooks = {
      transform() { throw Object.assign(new RangeError("no token"), { status: 401 }); } };`,
  });
  const { code, stderr } = await mortise(root, "call transform x");
  expect([code, stderr]).toEqual([
    1,
    expect.stringMatching(/^error: RangeError: no token \{\n {2}status: 401\n\}\n[^]*auth\.js:2/),
  ]);
  expect(stderr).not.toMatch(/^ {4}at /m);
  expect((await mortise(root, "call transform x --verbose")).stderr).toMatch(/^ {4}at /m);
  expect((await mortise(root, "describe transform")).stdout).toContain("may throw RangeError");
});

test.each([
  ["check memroy", "memory"],
  ["check ue", "eu"],
  ["bisect transform x --keep memroy", "memory"],
])("%s suggests a name", async (line, name) => {
  const { code, stderr } = await mortise(shop(), line);
  expect([code, stderr]).toEqual([2, expect.stringContaining(`did you mean "${name}"?`)]);
});
