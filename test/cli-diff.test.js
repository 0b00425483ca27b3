import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { json, mortise, plugin, project } from "./cli-support.js";
import { repo, write } from "./support.js";

const config = (version, hooks) => ({
  "mortise.config.js": `import { defineContract, hook, param, typed } from "mortise";
    import { z } from "zod";
    const text = param("text", z.string());
    export default { contract: defineContract({ name: "notes", version: "${version}", hooks: { ${hooks} } }) };`,
});

const TRANSFORM = "transform: hook.waterfall({ params: [text] })";
const LINT = "lint: hook.collect({ async: true, params: [text], returns: z.string() })";

const packaged = (name, source, manifest) => ({
  [`plugins/${name}/package.json`]: { type: "module", ...manifest },
  [`plugins/${name}/index.js`]: source,
});

/** A project with its description in contract.json. */
async function released(version, hooks, files) {
  const root = project({ ...config(version, hooks), ...files });
  write(root, { "contract.json": (await mortise(root, "describe --json")).stdout });
  return root;
}

test("a removed hook fails a minor version as the manual shows, and passes a major one", async () => {
  const root = await released("1.0.0", `${TRANSFORM}, ${LINT}`, {
    "plugins/shout.js": plugin("transform: (text) => text"),
    ...packaged("spelling", plugin("lint() {}"), { engines: { notes: "^1.0.0" } }),
  });
  const longer = 'transform: hook.waterfall({ params: [text, param("file", z.string().optional())] })';
  const [, shown] = /\$ npx mortise diff contract.json\n([^]*?)```/.exec(
    readFileSync(join(repo, "docs/contracts.md"), "utf8"),
  );
  write(root, config("1.1.0", longer));
  expect(await mortise(root, "diff contract.json")).toEqual({ code: 1, stdout: shown, stderr: "" });

  write(root, config("2.0.0", longer));
  const { code, stdout } = await mortise(root, "diff - --json", { input: readFileSync(join(root, "contract.json")) });
  expect([code, JSON.parse(stdout)]).toMatchObject([
    0,
    {
      ...{ ok: true, from: "1.0.0", to: "2.0.0", inRange: false },
      changes: [{ name: "transform" }, { name: "lint", aspect: "removed", plugins: "breaking", touches: ["spelling"] }],
      failing: [{ name: "spelling", code: "HOST_INCOMPATIBLE" }],
    },
  ]);
});

test("it names lazy, tapping, new and dependent plugins, and none that was updated", async () => {
  const root = await released("1.0.0", `${TRANSFORM}, ${LINT}`, {
    ...packaged("lazy", plugin("lint() {}"), { plugin: { lazy: ["lint"] } }),
    ...packaged("dependent", plugin(""), { plugin: { requires: { lazy: "*" } } }),
    "plugins/tapping.js": plugin("", 'setup(ctx) { ctx.hooks.lint.tap("t", () => {}); }'),
    "plugins/updated.js": plugin("lint() {}"),
    "plugins/definer.js": 'import { hook } from "mortise"; export const defines = { own: hook.event() };',
  });
  write(root, config("1.0.1", TRANSFORM));
  write(root, { "plugins/updated.js": plugin(""), "plugins/new.js": plugin("lint() {}"), "plugins/definer.js": "(" });
  const { changes } = await json(root, "diff contract.json");
  expect(changes).toMatchObject([{ name: "lint", touches: ["dependent", "lazy", "new", "tapping"] }]);
});

test("the exit code goes by ^, and by --deny-unknown", async () => {
  const typedAs = (label) => `h: hook.event({ params: [param("page", typed("${label}"))] })`;
  const root = await released("0.3.0", typedAs("Page"));
  const codeAt = async (version, hooks, flags = "") => {
    write(root, config(version, hooks));
    return (await mortise(root, `diff contract.json ${flags}`)).code;
  };
  expect([await codeAt("0.3.0", ""), await codeAt("0.3.1-rc.1", ""), await codeAt("0.4.0-rc.1", "")]).toEqual([
    1, 1, 0,
  ]);
  expect(await codeAt("0.3.1", typedAs("Post"))).toBe(0);
  expect(await codeAt("0.3.1", typedAs("Post"), "--deny-unknown")).toBe(1);
  expect(await codeAt("0.3.1", typedAs("Page"), "--deny-unknown")).toBe(0);
});

test.each([
  [{}, "absent.json", "it does not exist"],
  [{}, "package.json", 'has no "hooks"'],
  [{}, "old.json", 'describes the contract "other", and this one is "app"'],
  [{ "mortise.config.js": undefined }, "old.json", "there is no contract"],
])("what cannot be compared at all is wrong usage: %#", async (files, file, reason) => {
  const root = project({ ...files, "old.json": { name: "other", version: "1.0.0", hooks: [] } });
  expect(await mortise(root, ["diff", file])).toEqual({ code: 2, stdout: "", stderr: expect.stringContaining(reason) });
});
