import { expect, test } from "vitest";
import { config, launch, plugin, project } from "./cli-support.js";
import { write } from "./support.js";

/** Appends its setting `mark`, or else its name. */
const marking = `import { z } from "zod";
export const config = z.strictObject({ mark: z.string().optional() }).default({});
export const hooks = { transform(text) { return text + (this.config.mark ?? this.name); } };`;
const PLUGINS = { "plugins/a.js": marking, "plugins/b.js": marking };
const FILE = "mortise.config.js";

async function dev(files, flags = "") {
  const root = project(files);
  const running = launch(root, `dev ${flags}`);
  await running.until("stderr", "Watching");
  return {
    ...running,
    /** Saves files, and gives what is shown up to the end of the line that has `text`. */
    async save(edited, text) {
      write(root, edited);
      return (await running.until("stderr", text)) + (await running.until("stderr", "\n"));
    },
    async call(line = "transform x") {
      running.type(`call ${line}\n`);
      return (await running.until("stdout", "\n")).trim();
    },
  };
}

test("edits to config, disabled and order are applied, and so is their removal", async () => {
  const { save, call } = await dev(PLUGINS);
  const configured = await save({ [FILE]: config(`config: { a: { mark: "1" } }`) }, "applied");
  expect(configured).toMatch(/reloaded a.*\n.*applied mortise.config.js: `config.a`\n$/);
  expect(await call()).toBe("x1b");
  const reordered = await save({ [FILE]: config(`config: { a: { mark: "1" } }, order: ["b", "a"]`) }, "applied");
  expect(reordered).not.toContain("reloaded");
  expect(await call()).toBe("xb1");
  await save({ [FILE]: config(`config: { a: { mark: "1" }, b: { mark: "2" } }, disabled: ["b"]`) }, "applied");
  expect(await call()).toBe("x1");
  expect(await save({ [FILE]: config(`config: { b: { mark: "2" } }`) }, "applied")).not.toMatch(/reloaded b|restart/);
  expect(await call()).toBe("xa2");
});

test.for([
  ["settings.ts", `import settings from "./settings.ts";`, (mark) => `export default { mark: "${mark}" as string };`],
  ["settings.js", `import settings from "./middle.js";`, (mark) => `export default { mark: "${mark}" };`],
  ["settings.cjs", `import settings from "./middle.cjs";`, (mark) => `exports.mark = "${mark}";`],
  ["settings.json", `import settings from "./settings.json" with { type: "json" };`, (mark) => ({ mark })],
])("an edit to %s, which the config imports, is applied and outlasts the next", async ([file, line, content]) => {
  const { save, call } = await dev({
    ...PLUGINS,
    [FILE]: line + config("config: { a: settings }"),
    "middle.js": `export { default } from "./settings.js";`,
    "middle.cjs": `module.exports = require("./settings.cjs");`,
    [file]: content("1"),
  });
  expect(await save({ [file]: content("2") }, "applied")).toContain(`applied ${file}`);
  expect(await call()).toBe("x2b");
  await save({ [FILE]: line + config(`config: { a: settings }, disabled: ["b"]`) }, "applied");
  expect(await call()).toBe("x2");
});

test("files that have not changed do not run again, so the application's error class stays one class", async () => {
  const configWith = (status) => `import { contract, Denied } from "./contract.js";
    export default { contract, config: { guard: { deny: () => new Denied("${status}") } } };`;
  const { save, type, ended } = await dev({
    "contract.js": `import { defineContract, hook } from "mortise";
      console.log("contract evaluated");
      export class Denied extends Error {}
      export const contract = defineContract({ name: "app", version: "1.0.0", throws: [Denied], hooks: { enter: hook.event({ params: [] }) } });`,
    [FILE]: configWith(401),
    "plugins/guard.js": plugin(`enter() { throw this.config.deny(); }`),
  });
  await save({ [FILE]: configWith(403) }, "applied");
  type("call enter\nexit\n");
  const { stderr } = await ended;
  expect(stderr).toMatch(/error: Denied.*: 403/);
  expect(stderr).not.toMatch(/HANDLER_FAILED|restart/);
  expect(stderr.match(/contract evaluated/g)).toHaveLength(1);
});

test("where the config file declares the error class, settings that hold a copy of it need a restart", async () => {
  const configWith = (settings) => `import { defineContract, hook } from "mortise";
    class Denied extends Error {}
    const contract = defineContract({ name: "app", version: "1.0.0", throws: [Denied], hooks: { enter: hook.event({ params: [] }) } });
    export default { contract, config: { guard: { Denied, ${settings} } }, disabled: [] };`;
  const { save, type, ended } = await dev({
    [FILE]: configWith("status: 401"),
    "plugins/guard.js": plugin(`enter() { throw new this.config.Denied(this.config.status); }`),
  });
  expect(await save({ [FILE]: configWith("status: 403") }, "restart")).toContain("`config.guard`");
  type("call enter\nexit\n");
  expect((await ended).stderr).toMatch(/error: Denied.*: 401/);
});

test("a broken edit is shown and changes nothing, and the next good one is applied", async () => {
  const { save, call, until } = await dev(PLUGINS);
  await save({ [FILE]: "export default {\n  disabled: ['a',\n};" }, "refused");
  expect(await until("stderr", "^")).toMatch(/IMPORT_FAILED[^]*> 3 │ };/);
  await save({ [FILE]: config(`disabled: ["a"], order: "b"`) }, "option `order` is not valid");
  await save({ [FILE]: `throw new Error("half done");` }, "half done");
  await save({ [FILE]: `import disabled from "./later.js";${config("disabled")}` }, "IMPORT_FAILED");
  expect(await call()).toBe("xab");
  await save({ "later.js": `export default ["a"];` }, "applied");
  expect(await call()).toBe("xb");
});

test("an edit of which a plugin refuses a part is taken back, and applied once the plugin accepts it", async () => {
  const { save, call } = await dev(PLUGINS);
  const shown = await save({ [FILE]: config(`config: { a: { mark: "1" }, b: { mark: 2 } }`) }, "nothing has changed");
  expect(shown.match(/CONFIG_INVALID/g)).toHaveLength(1);
  expect(await call()).toBe("xab");
  await save({ "plugins/b.js": marking.replace("z.string()", "z.number()") }, "applied");
  expect(await call()).toBe("x12");
});

test.for([
  ["refused", config(`config: { b: { mark: 2 } }`)],
  ["broken", "export default {"],
])("undoing a %s edit is no cause for a restart", async ([, edited]) => {
  const { save } = await dev({ ...PLUGINS, [FILE]: config("") });
  await save({ [FILE]: edited }, "nothing has changed");
  expect(await save({ [FILE]: config("") }, "agrees with the running host")).not.toContain("restart");
});

test("a required plugin is not disabled", async () => {
  const { save, call } = await dev({ ...PLUGINS, [FILE]: config(`required: ["a"]`) });
  await save({ [FILE]: config(`required: ["a"], disabled: ["b", "a"]`) }, "PLUGIN_REQUIRED");
  expect(await call()).toBe("xab");
});

test("plugins are enabled together in whatever order they are named, and a plugin's name covers its instances", async () => {
  const instances = `instances: { eu: "b", us: "b" }`;
  const { save, call } = await dev({
    [FILE]: config(`${instances}, disabled: ["a", "b"]`),
    "plugins/a/package.json": { type: "module", plugin: { requires: { us: "*" } } },
    "plugins/a/index.js": marking,
    "plugins/b.js": marking,
  });
  await save({ [FILE]: config(instances) }, "applied");
  expect(await call()).toBe("xeuusa");
});

test("settings for a plugin that is not there yet wait for it", async () => {
  const { save, call } = await dev({});
  await save({ [FILE]: config(`config: { a: { mark: "1" } }`) }, 'waits for a plugin named "a"');
  await save({ "plugins/a.js": marking }, "applied");
  expect(await call()).toBe("x1");
});

test("an edit that needs a restart names its options, and the rest of it is applied", async () => {
  const { save, call } = await dev(PLUGINS);
  expect(await save({ [FILE]: config(`timeout: 5000, disabled: ["a"]`) }, "restart")).toMatch(
    /applied.*\nwarning: mortise.config.js changed `timeout`; restart/,
  );
  expect(await call()).toBe("xb");
  const stricter = config(`disabled: ["a"]`).replace("z.string()", "z.string().min(1)");
  expect(await save({ [FILE]: stricter }, "restart")).toContain("changed `contract`; restart");
  expect(await save({ [FILE]: `${config(`disabled: ["a"]`)} // A remark.` }, "restart")).toContain(
    "no option seems to",
  );
});

test.for([
  ["--verify", ""],
  ["", "verify: true"],
])("dev %s shows once why a save was refused, with the place (%s)", async ([flags, options]) => {
  const { save, call, type, ended } = await dev(
    { [FILE]: config(options), "plugins/a.js": plugin(`lint: () => "old"`) },
    flags,
  );
  const shown = await save({ "plugins/a.js": plugin(`lint(text) {\nreturn text.size.toFixed();\n}`) }, "^");
  expect(shown).toMatch(/failed a.*still running\n +VERIFY_FAILED.*\n.*example 1 of hook "lint"[^]*> 2 │ return text/);
  expect(await call("lint x")).toBe("[ 'old' ]");
  type("exit\n");
  expect((await ended).stderr.match(/VERIFY_FAILED/g)).toHaveLength(1);
});

test("a skipped handler's error is shown once, and the project's own listener hears it", async () => {
  const { type, ended } = await dev({
    [FILE]: config(`on: { error: ({ code }) => console.log("heard", code.toLowerCase()) }`),
    "plugins/a.js": plugin(`lint() { this.logger.error("own line"); throw new Error("odd"); }`),
  });
  type("call lint x\nexit\n");
  const { stderr } = await ended;
  for (const text of ["HANDLER_FAILED", "heard handler_failed", "[a] own line"])
    expect(stderr.split(text)).toHaveLength(2);
});
