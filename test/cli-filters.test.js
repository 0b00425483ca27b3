import { expect, test } from "vitest";
import { json, mortise, project } from "./cli-support.js";

const files = {
  "mortise.config.js": `import { defineContract, hook, param, typed } from "mortise";
    class NotFound extends Error {}
    const missing = (name) => { throw new NotFound("no " + name); };
    const run = hook.first({ params: [param("name", typed("string"))], default: missing, throws: [NotFound] });
    export default { contract: defineContract({ name: "app", version: "1.0.0", hooks: { run } }) };`,
  "plugins/a.js": `export const hooks = { run: { filter: { name: "a" }, handler: () => 1 } };`,
  "plugins/b.js": `export const hooks = { run: { filter: { name: /^b/ }, handler: () => 2 } };`,
};

test("describe shows filters, and check does not take handlers with different ones for a tie", async () => {
  const root = project(files);
  expect((await mortise(root, "describe")).stdout).toMatch(
    /1\. a +when name is "a"\n +2\. b +when name is like \/\^b\/\n/,
  );
  expect((await json(root, "describe")).hooks[0].handlers[1].filter).toEqual({ name: { regex: "^b" } });
  const { code, stdout, stderr } = await mortise(root, "check");
  expect([code, stdout + stderr]).toEqual([0, expect.not.stringContaining("first answer wins")]);
});

test("trace shows what was filtered out, and an error that is an answer by its class", async () => {
  const { code, stdout, stderr } = await mortise(project(files), "trace run c");
  expect(stdout).toMatch(/├─ a +filtered out\n├─ b +filtered out\n└─ app \(default\) .*✗ NotFound\n✗ NotFound/);
  expect([code, stderr]).toEqual([1, expect.stringContaining("no c")]);
});
