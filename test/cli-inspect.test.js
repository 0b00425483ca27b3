import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { config, json, math, mortise, plugin, project } from "./cli-support.js";

describe("list", () => {
  const files = {
    "mortise.config.js": config(`dirs: ["plugins", "more"], disabled: ["off"], strict: true`),
    "plugins/good/index.js": plugin("transform: (text) => text"),
    "plugins/good/package.json": { version: "1.2.3", type: "module" },
    "plugins/broken.js": plugin("transfrom() {}"),
    "plugins/off.js": plugin(""),
    "plugins/later/index.js": plugin("render() {}"),
    "plugins/later/package.json": { type: "module", plugin: { lazy: ["render"] } },
    "more/good.js": plugin(""),
  };

  test("gives each status with its reason, once", async () => {
    const { code, stdout, stderr } = await mortise(project(files), "list");
    expect(stdout).toMatch(/^good +1\.2\.3 +active +plugins\/good +transform$/m);
    expect(stdout).toMatch(/^broken +0\.0\.0 +failed.*\n +UNKNOWN_HOOK/m);
    expect(stdout).toMatch(/^off .*disabled.*\n.*`disabled` option/m);
    expect(stdout).toMatch(/^later .*lazy.*\n.*first call/m);
    expect(stdout).toMatch(/^good .*shadowed.*\n.*at plugins\/good comes first/m);
    expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
  });

  test("--json gives the entries", async () => {
    const plugins = await json(project(files), "list");
    expect(plugins).toHaveLength(5);
    expect(plugins.find(({ name }) => name === "broken")).toMatchObject({ error: { code: "UNKNOWN_HOOK" } });
  });

  test("says where it looked when it found nothing, and passes on the host's warnings", async () => {
    const { stdout, stderr } = await mortise(project({ "plugins/a.zip": "" }), "list");
    expect(stderr).toMatch(/warning: .*a\.zip[^]*No plugins found in plugins/);
    expect(stdout).toBe("");
  });
});

describe("describe", () => {
  const files = {
    "plugins/math.js": math,
    "plugins/a.js": plugin("transform: (text) => text"),
    "plugins/z.js": plugin("transform: { stage: -1, handler: (text) => text }"),
  };

  test("shows the signature and the handlers in order", async () => {
    expect((await mortise(project(files), "describe transform")).stdout).toBe(
      "transform(text: string) => string\n  Changes a text.\n  waterfall, sync\n  1. z  stage -1\n  2. a\n",
    );
  });

  test.for([
    ["number", ["math.add"]],
    ["String", ["lint", "render", "transform"]],
    ["boolean", []],
  ])("--param-type %s", async ([type, names]) => {
    const { hooks } = await json(project(files), `describe --param-type ${type}`);
    expect(hooks.map(({ name }) => name).sort()).toEqual(names);
  });

  test.for([
    ["z.boolean().optional()", 1],
    ["z.union([z.number(), z.boolean()])", 1],
    ["z.array(z.union([z.number(), z.boolean(), z.null()]))", 0],
  ])("--param-type boolean on %s", async ([schema, matches]) => {
    const root = project({ "plugins/math.js": math.replace('"b", z.number()', `"b", ${schema}`) });
    expect((await json(root, "describe --param-type boolean")).hooks).toHaveLength(matches);
  });

  test("a long signature gets a line for each parameter", async () => {
    const name = "b".repeat(90);
    const root = project({ "plugins/math.js": math.replace('"b"', `"${name}"`) });
    const { stdout } = await mortise(root, "describe math.add");
    expect(stdout).toContain(`math.add(\n    a: number,\n    ${name}: number,\n) => number\n`);
  });

  test("an unknown hook gets the nearest name", async () => {
    const ended = await mortise(project(), "describe rendr");
    expect(ended).toMatchObject({ code: 2, stderr: expect.stringContaining('"render"') });
  });
});

describe("the config file", () => {
  test.for(["ts", "mts", "js", "mjs"])("mortise.config.%s is found from a folder below", async (extension) => {
    const root = project({ "mortise.config.js": undefined, [`mortise.config.${extension}`]: config(), "src/a/b": "" });
    expect((await json(join(root, "src/a"), "describe")).name).toBe("app");
  });

  test("without one, ./plugins runs on an empty contract, whatever lies above", async () => {
    const root = project({ "other/plugins/math.js": math });
    expect((await json(join(root, "other"), "describe")).hooks.map(({ name }) => name)).toEqual(["math.add"]);
  });

  test("--config names another, before or after the command", async () => {
    const root = project({ "site/custom.ts": config(), "site/plugins/math.js": math });
    expect((await mortise(root, "--config site/custom.ts call math.add 1 -2")).stdout).toBe("-1\n");
    expect((await mortise(root, "call math.add 1 -2 -c site/custom.ts")).stdout).toBe("-1\n");
    expect(await mortise(root, "list -c no.ts")).toMatchObject({ code: 2, stderr: expect.stringContaining("no.ts") });
  });

  test("a second one in the folder gets a warning", async () => {
    const { stderr } = await mortise(project({ "mortise.config.ts": config() }), "describe");
    expect(stderr).toContain("mortise.config.js is ignored");
  });

  test.for([
    ["export default {\n  dirs: [,\n};", /IMPORT_FAILED[^]*> \d │/],
    ["export default { dirs: 5 };", /OPTIONS_INVALID/],
    ["export default { plugins: 5 };", /OPTIONS_INVALID/],
  ])("a broken one is a failure: %j", async ([source, message]) => {
    const root = project({ "mortise.config.js": source, "mine/index.js": plugin("") });
    expect(await mortise(root, "check mine")).toEqual({ code: 1, stdout: "", stderr: expect.stringMatching(message) });
  });
});
