import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { config, json, mortise, project } from "./cli-support.js";

test("init, new and check succeed with no edit", async () => {
  const root = project({ "mortise.config.js": undefined });
  expect(await mortise(root, "init")).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/wrote +mortise\.config/),
  });
  expect(await mortise(root, "new greet")).toMatchObject({ code: 0, stderr: expect.stringContaining("Next:") });
  expect(await json(root, "check")).toMatchObject({ ok: true, plugins: [{ name: "greet", status: "active" }] });
});

test("init keeps a file that is there", async () => {
  const root = project({ "mortise.config.js": undefined, "mortise.config.ts": "// mine" });
  expect((await mortise(root, "init")).stdout).toMatch(/kept +mortise\.config\.ts/);
  expect(readFileSync(join(root, "mortise.config.ts"), "utf8")).toBe("// mine");
});

test("new writes the chosen hooks, in JavaScript, into the first plugins folder", async () => {
  const root = project({ "mortise.config.js": config(`dirs: ["addons", "plugins"]`) });
  expect((await mortise(root, "new greet --js --hooks render,lint --hooks ready")).code).toBe(0);
  const [{ path, hooks }] = await json(root, "list");
  expect(path).toBe(join(root, "addons/greet"));
  expect(hooks.sort()).toEqual(["lint", "ready", "render"]);
  expect(existsSync(join(path, "index.js"))).toBe(true);
});

test.for(["new greet --hooks rendr", "new ../greet"])("%s is wrong usage, and writes nothing", async (args) => {
  const root = project();
  expect((await mortise(root, args)).code).toBe(2);
  expect(["plugins", "greet"].filter((name) => existsSync(join(root, name)))).toEqual([]);
});
