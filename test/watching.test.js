/** What editors, build tools and people do to a plugins folder. */
import fs, { copyFileSync, readdirSync, renameSync, utimesSync } from "node:fs";
import { createRequire, syncBuiltinESMExports } from "node:module";
import { dirname, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { logsOf } from "./support.js";
import { answering, exporting, plugin, watching } from "./watching-support.js";

/** Watches `fs.watch` as the watcher sees it. */
function spyOnWatch() {
  const spy = vi.spyOn(fs, "watch");
  syncBuiltinESMExports();
  onTestFinished(() => {
    spy.mockRestore();
    syncBuiltinESMExports();
  });
  return spy;
}

describe("an edit", () => {
  test.each([
    ["ts", (value) => `const value: number = ${value};\nexport default value;`],
    ["js", exporting],
    ["mjs", exporting],
    ["cjs", (value) => `module.exports = ${value};`],
    ["json", String],
  ])("to an inner .%s file reloads, every time", async (extension, source) => {
    const inner = `a/lib/deep/value.${extension}`;
    const attributes = extension === "json" ? ` with { type: "json" }` : "";
    const app = await watching({
      "a/index.js": answering("value", `import value from "./lib/deep/value.${extension}"${attributes};`),
      [inner]: source(1),
    });
    for (const value of [2, 3]) {
      expect(await app.eventsAfter({ [inner]: source(value) })).toEqual(["reloaded a"]);
      expect(app.answers()).toEqual([value]);
    }
  });

  test("to package.json reloads, with the new version and entry", async () => {
    const app = await watching({ ...plugin("a", 1), "a/other.js": answering(2) });
    const manifest = { name: "a", version: "1.1.0", type: "module" };
    expect(await app.emits("reloaded", "a", { "a/package.json": manifest })).toMatchObject({ version: "1.1.0" });
    await app.serves([2], { "a/package.json": { ...manifest, exports: "./other.js" } });
  });

  test("to the `imports` of package.json reloads", async () => {
    const mapping = (target) => ({ "a/package.json": { type: "module", imports: { "#value": target } } });
    const app = await watching({
      ...mapping("./one.js"),
      "a/index.js": answering("value", `import value from "#value";`),
      "a/one.js": exporting(1),
      "a/two.js": exporting(2),
    });
    expect(await app.eventsAfter(mapping("./two.js"))).toEqual(["reloaded a"]);
    expect(app.answers()).toEqual([2]);
  });

  test("that keeps the file's size and time reloads", async () => {
    const backdate = (dir) => utimesSync(join(dir, "a/value.js"), 1e9, 1e9);
    const app = await watching(plugin("a", 1), { prepare: backdate });
    app.save({ "a/value.js": exporting(2) });
    expect(await app.eventsAfter(() => backdate(app.dir))).toEqual(["reloaded a"]);
    expect(app.answers()).toEqual([2]);
  });

  test("that changes no byte reloads nothing", async () => {
    const app = await watching(plugin("a", 1));
    expect(await app.eventsAfter(plugin("a", 1))).toEqual([]);
  });

  test("made twice, a few milliseconds apart, ends with the last one live", async () => {
    const app = await watching(plugin("a", 0));
    for (const gap of [0, 2, 10, 15, 20, 40]) {
      app.save({ "a/value.js": exporting("first") });
      await setTimeout(gap);
      await app.eventsAfter({ "a/value.js": exporting(gap) });
      expect(app.answers()).toEqual([gap]);
    }
  });
});

describe.each([
  ["an inner file", plugin("a", 1), "a/value.js", exporting],
  ["a single-file plugin", { "a.js": answering(1) }, "a.js", answering],
])("one save of %s is one reload", (_, files, file, source) => {
  const beside = (pattern) => file.replace(/[^/]+$/, pattern);
  const editors = {
    "by rename": ({ save, path }, text) => {
      save({ [`${file}.tmp.4711`]: text });
      renameSync(path(`${file}.tmp.4711`), path(file));
    },
    "as Vim does it": ({ save, path, remove }, text) => {
      save({ [beside(".$&.swp")]: text, [beside("4913")]: "" });
      remove(beside("4913"));
      renameSync(path(file), path(`${file}~`));
      save({ [file]: text });
    },
    "as Emacs does it": ({ save }, text) => save({ [beside("#$&#")]: text, [`${file}~`]: source(0), [file]: text }),
    "as JetBrains does it": ({ save, path, remove }, text) => {
      save({ [`${file}___jb_tmp___`]: text });
      renameSync(path(file), path(`${file}___jb_old___`));
      renameSync(path(`${file}___jb_tmp___`), path(file));
      remove(`${file}___jb_old___`);
    },
    "with a .bak copy": ({ save }, text) => save({ [`${file}.bak`]: source(0), [file]: text }),
  };

  test.each(Object.entries(editors))("%s", async (_, edit) => {
    const app = await watching(files);
    for (const value of [2, 3]) {
      expect(await app.eventsAfter(() => edit(app, source(value)))).toEqual(["reloaded a"]);
      expect(app.answers()).toEqual([value]);
    }
  });
});

describe("while a plugin is broken the old version serves", () => {
  test.each([
    ["fixed", 2],
    ["undone", 1],
  ])("a syntax error names file and line, and is then %s", async (_, value) => {
    const app = await watching(plugin("a", 1));
    const { status, error } = await app.emits("failed", "a", { "a/value.js": "// one\n// two\nexport default {;\n" });
    expect({ status, code: error.code }).toEqual({ status: "active", code: "IMPORT_FAILED" });
    expect(error.message).toContain("value.js:3");
    expect(await app.eventsAfter()).toEqual(["failed a"]);
    expect(app.answers()).toEqual([1]);

    expect(await app.eventsAfter({ "a/value.js": exporting(value) })).toEqual(["reloaded a"]);
    expect(app.answers()).toEqual([value]);
    expect(app.info("a").error).toBeUndefined();
  });

  test("a broken package.json, then the fix", async () => {
    const files = (value) => plugin("folder", value, { name: "a" });
    const app = await watching(files(1));
    expect(await app.eventsAfter({ "folder/package.json": '{ "name": "a", }' })).toEqual(["failed a"]);
    expect(app.info("a").error.code).toBe("MANIFEST_INVALID");
    expect(app.answers()).toEqual([1]);
    expect(await app.eventsAfter(files(2))).toEqual(["reloaded a"]);
    expect(app.answers()).toEqual([2]);
  });

  test("dist/ deleted and rebuilt", async () => {
    const built = (value) => ({
      "a/dist/index.js": answering("value", `import value from "./lib/value.js";`),
      "a/dist/lib/value.js": exporting(value),
    });
    const app = await watching({ "a/package.json": { type: "module", exports: "./dist/index.js" }, ...built(1) });
    for (const value of [2, 3]) {
      await app.emits("failed", "a", () => app.remove("a/dist"));
      expect(await app.eventsAfter({ "a/dist/index.js.map": "{}" })).toEqual(["failed a"]);
      expect(app.answers()).toEqual([value - 1]);
      await app.serves([value], built(value));
      expect(await app.eventsAfter()).toEqual(["reloaded a"]);
    }
  });

  test("an import of a file that is written only later", async () => {
    const app = await watching({ "a/index.js": answering(1) });
    await app.emits("failed", "a", { "a/index.js": answering("value", `import value from "./new/value.js";`) });
    expect(app.answers()).toEqual([1]);
    await app.serves([2], { "a/new/value.ts": exporting(2) });
  });
});

describe("what arrives late", () => {
  const [manifest, entry, inner] = Object.entries(plugin("folder", 1, { name: "a" }));

  test.each([
    ["manifest first", [manifest, entry, inner]],
    ["entry first", [entry, manifest, inner]],
    ["entry last", [inner, manifest, entry]],
    ["a file in two parts", [manifest, entry, [inner[0], "export def"], inner]],
  ])("a folder copied in slowly, %s, loads once it is whole", async (_, steps) => {
    const app = await watching({ ".keep": "" });
    const loads = async (change) => (await app.eventsAfter(change)).filter((event) => /^(re)?loaded/.test(event));
    for (const [name, content] of steps.slice(0, -1)) expect(await loads({ [name]: content })).toEqual([]);
    await app.serves([1], Object.fromEntries(steps.slice(-1)));
    expect(await loads()).toEqual(["loaded a"]);
    expect(app.host.plugins().map(({ name }) => name)).toEqual(["a", "marker"]);
  });

  test("a plugins folder that does not exist yet is picked up, also a second time", async () => {
    const app = await watching();
    for (const value of [1, 2]) {
      expect(fs.existsSync(app.dir)).toBe(false);
      await app.serves([value], plugin("a", value));
      await app.serves([], () => app.remove(""));
    }
  });

  test("a missing dependency that is dropped in lets the waiting plugin load", async () => {
    const app = await watching(plugin("a", "a", { plugin: { requires: { base: "^1.0.0" } } }));
    expect(app.info("a").error.code).toBe("DEPENDENCY_MISSING");
    await app.serves(["base", "a"], plugin("base", "base"));
    expect(app.info("a").error).toBeUndefined();
  });

  test("a package that is installed into the plugin lets it load", async () => {
    const app = await watching({ "a/index.js": answering("value", `import value from "late";`) });
    expect(app.info("a").error.code).toBe("IMPORT_FAILED");
    await app.serves([7], { "a/node_modules/late/index.js": "module.exports = 7;", "a/package-lock.json": {} });
  });

  test.each([
    ["a package that is installed into the application", "late", "../node_modules/late/index.js"],
    ["TypeScript that is added to the application", "../../late.js", "../late.ts"],
  ])("%s lets a plugin load", async (_title, specifier, file) => {
    const app = await watching({
      "../package.json": {},
      "a/index.js": answering("value", `import value from "${specifier}";`),
    });
    expect(await app.eventsAfter()).toEqual([]);
    await app.serves([7], { [file]: "module.exports = 7;", "../package-lock.json": {} });
  });

  test("an edit to the plugin's tsconfig.json has its classes translated again", async () => {
    const target = (target) => ({ "a/tsconfig.json": { compilerOptions: { target } } });
    const app = await watching({
      "a/index.ts": answering("Object.keys(new A())", "class A { x?: 1 }"),
      ...target("ES2022"),
    });
    expect(app.answers()).toEqual([["x"]]);
    await app.serves([[]], target("ES2020"));
  });
});

describe("what a plugin keeps in its folder", () => {
  const writer = (value, ending = "") =>
    answering(
      value,
      `import { appendFileSync, mkdirSync, writeFileSync } from "node:fs";
      export function setup({ dir }) {
        appendFileSync(dir + "/run.log", "started\\n");
        mkdirSync(dir + "/cache", { recursive: true });
        writeFileSync(dir + "/cache/" + Math.random() + ".json", "{}");
        writeFileSync(dir + "/cache/last.js", "// " + Math.random());
        ${ending}
      }`,
    );

  test.each([
    ["works", "", "reloaded a"],
    ["fails", `throw new Error("no");`, "failed a"],
  ])("a log and a cache cause no reload loop when its setup %s", async (_, ending, event) => {
    const app = await watching({ "a/index.js": writer(1, ending) });
    expect(await app.eventsAfter()).toEqual([]);
    expect(await app.eventsAfter({ "a/index.js": writer(2, ending) })).toEqual([event]);
    expect(fs.readFileSync(app.path("a/run.log"), "utf8")).toBe("started\nstarted\n");
  });

  test("a large node_modules is not watched", async () => {
    const watch = spyOnWatch();
    const packages = Array.from({ length: 200 }, (_, n) => [`a/node_modules/p${n}/index.js`, `module.exports = ${n};`]);
    const app = await watching({
      ...Object.fromEntries(packages),
      "a/index.js": answering("value", `import value from "p7";`),
    });
    expect(await app.eventsAfter({ "a/node_modules/p7/index.js": "module.exports = -1;" })).toEqual([]);
    expect(app.answers()).toEqual([7]);
    const watched = watch.mock.calls.map(([path]) => path);
    expect(watched).toContain(app.dir);
    expect(watched.filter((path) => path.includes("node_modules"))).toEqual([]);
  });

  test("a native addon is loaded once, and the plugin reloads", async ({ skip }) => {
    const addon = installedAddon() ?? skip("oxc-resolver has no native binding on this platform");
    const dlopen = vi.spyOn(process, "dlopen");
    onTestFinished(() => dlopen.mockRestore());
    const source = (value) =>
      `const addon = require("./addon.node");\nexports.hooks = { answer: () => ({ value: ${value}, addon }) };`;
    const app = await watching(
      { "a/index.cjs": source(1) },
      { prepare: (dir) => copyFileSync(addon, join(dir, "a/addon.node")) },
    );
    const [before] = app.answers();
    await app.emits("reloaded", "a", { "a/index.cjs": source(2) });
    const [after] = app.answers();
    expect(after.value).toBe(2);
    expect(after.addon.ResolverFactory).toBeTypeOf("function");
    expect(after.addon).toBe(before.addon);
    expect(dlopen.mock.calls.filter(([, path]) => path.endsWith("addon.node"))).toHaveLength(1);
  });
});

function installedAddon() {
  const scope = join(dirname(createRequire(import.meta.url).resolve("oxc-resolver")), "../@oxc-resolver");
  const libc = process.report.getReport().header.glibcVersionRuntime ? "gnu" : "musl";
  return readdirSync(scope)
    .filter((name) => process.platform !== "linux" || name.includes(libc))
    .flatMap((name) => readdirSync(join(scope, name)).map((file) => join(scope, name, file)))
    .find((path) => path.endsWith(".node"));
}

describe.each(["EMFILE", "ENOSPC"])("%s from the watcher", (code) => {
  function exhaustWatches() {
    spyOnWatch().mockImplementation((path) => {
      throw Object.assign(new Error(`${code}: limit reached, watch '${path}'`), { code, syscall: "watch" });
    });
  }
  const warnings = (host) => logsOf(host).filter(({ message }) => message.includes(code));
  const namingPolling = [{ level: "warn", message: expect.stringContaining("watch: { polling: true }") }];

  test("at start-up is reported once, naming polling, and the host lives on", async () => {
    exhaustWatches();
    const app = await watching({ ...plugin("a", 1), ...plugin("b", 2) });
    expect(warnings(app.host)).toEqual(namingPolling);
    app.save({ "a/value.js": exporting(3) });
    await app.host.reload("a");
    expect(app.answers()).toEqual([3, 2]);
  });

  test("later on leaves the existing watches working", async () => {
    const app = await watching(plugin("a", 1));
    exhaustWatches();
    await app.serves([1, 2], plugin("b", 2));
    await app.serves([3, 2], { "a/value.js": exporting(3) });
    await vi.waitFor(() => expect(warnings(app.host)).toEqual(namingPolling), 30_000);
  });

  test("does not happen with polling", async () => {
    exhaustWatches();
    const app = await watching(plugin("a", 1), { watch: { polling: 10 } });
    await app.serves([2], { "a/value.js": exporting(2) });
    expect(warnings(app.host)).toEqual([]);
  });
});

describe("a plugin that listens on a port", () => {
  const source = (value, exclusive) => `
    import { once } from "node:events";
    import { createServer } from "node:http";
    export const exclusive = ${exclusive};
    export async function setup({ state, onDispose }) {
      const server = createServer((_, response) => response.setHeader("connection", "close").end("${value}"));
      await once(server.listen(state.port ?? 0, "127.0.0.1"), "listening");
      state.port = server.address().port;
      onDispose(() => once(server.close(), "close"));
    }
    export const hooks = { answer() { return this.state.port; } };`;

  async function listening(exclusive) {
    const app = await watching({ "a/index.js": source("old", exclusive) });
    const [port] = app.answers();
    const edit = { "a/index.js": source("new", exclusive) };
    return { ...app, edit, ask: async () => (await fetch(`http://127.0.0.1:${port}/`)).text() };
  }

  test("reloads when it is exclusive", async () => {
    const { emits, edit, ask } = await listening(true);
    expect(await ask()).toBe("old");
    await emits("reloaded", "a", edit);
    expect(await ask()).toBe("new");
  });

  test("otherwise keeps serving, and the hint names that option", async () => {
    const { emits, edit, ask } = await listening(false);
    const { error } = await emits("failed", "a", edit);
    expect(error).toMatchObject({ code: "SETUP_FAILED", hint: expect.stringContaining("exclusive") });
    expect(await ask()).toBe("old");
  });

  test("reloads once it has taken that hint", async () => {
    const { emits, edit, ask } = await listening(false);
    await emits("failed", "a", edit);
    await emits("reloaded", "a", { "a/index.js": source("new", true) });
    expect(await ask()).toBe("new");
  });
});
