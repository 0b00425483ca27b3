/** Which plugins a change on disk reaches, and when. */
import { execFile } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { renameSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { describe, expect, onTestFinished, test } from "vitest";
import { folder, logsOf, repo } from "./support.js";
import { answering, exporting, plugin, watching } from "./watching-support.js";

const requiring = (name) => ({ plugin: { requires: { [name]: "^1.0.0" } } });

describe.each([
  ["native events", true],
  ["polling", { polling: true }],
  ["polling at a given interval", { polling: 20 }],
])("with %s", (_, watch) => {
  test.each([
    ["folder", "a", (value) => plugin("a", value)],
    ["scoped folder", "@team", (value) => plugin("@team/a", value, { name: "@team/a" })],
    ["single file", "a.ts", (value) => ({ "a.ts": answering(value) })],
  ])("a %s is dropped in, edited and removed", async (_, top, files) => {
    const app = await watching({ "z.js": answering(0) }, { watch });
    await app.serves([1, 0], files(1));
    await app.serves([22, 0], files(22));
    await app.serves([0], () => app.remove(top));
    expect(app.host.plugins().map(({ name }) => name)).toEqual(["marker", "z"]);
  });

  test("a linked folder is followed, also when the link is pointed elsewhere", async () => {
    const app = await watching({ ...plugin("../one/a", 1), ...plugin("../two/a", 2), ".keep": "" }, { watch });
    const link = (target) => () => {
      symlinkSync(app.path(target), app.path(".link"));
      renameSync(app.path(".link"), app.path("a"));
    };
    await app.serves([1], link("../one/a"));
    await app.serves([11], { "../one/a/value.js": exporting(11) });
    await app.serves([2], link("../two/a"));
    await app.serves([22], { "../two/a/value.js": exporting(22) });
    await app.serves([], () => app.remove("a"));
    expect(app.info("a")).toBeUndefined();
  });
});

describe("folders", () => {
  test("each step in a folder's life is one event", async () => {
    const app = await watching({ ".keep": "" });
    await app.serves([1], plugin("a", 1));
    await app.serves([2], { "a/value.js": exporting(2) });
    expect(await app.eventsAfter(() => app.remove("a"))).toEqual(["loaded a", "reloaded a", "unloaded a"]);
  });

  test.each([
    ["a plugin's folder", "a", "../next/a"],
    ["the plugins folder", "../plugins", "../next"],
  ])("%s swapped for another is a reload, and stays watched", async (_, name, next) => {
    const app = await watching({ ...plugin("a", 1), ...plugin("../next/a", 2) });
    renameSync(app.path(name), app.path("../old"));
    await app.serves([2], () => renameSync(app.path(next), app.path(name)));
    await app.serves([3], { "a/value.js": exporting(3) });
    expect(await app.eventsAfter()).toEqual(["reloaded a", "reloaded a"]);
  });

  test("a leading underscore switches a plugin off, and on again", async () => {
    const app = await watching(plugin("a", 1));
    expect(await app.eventsAfter(() => renameSync(app.path("a"), app.path("_a")))).toEqual(["unloaded a"]);
    expect(await app.eventsAfter(() => renameSync(app.path("_a"), app.path("a")))).toEqual(["loaded a"]);
  });

  test("a plugin loaded by path is watched", async () => {
    const app = await watching(plugin("../elsewhere/a", 1));
    await app.host.load(app.path("../elsewhere/a"));
    expect(app.answers()).toEqual([1]);
    await app.serves([2], { "../elsewhere/a/value.js": exporting(2) });
    await app.serves([3], { "../elsewhere/a/value.js": exporting(3) });
  });

  test("a plugin that the application unloaded stays out when another arrives", async () => {
    const app = await watching(plugin("a", 1));
    await app.host.unload("a");
    expect(await app.eventsAfter(plugin("b", 2))).toEqual(["unloaded a", "loaded b"]);
  });

  test("a shadowed plugin takes over when the other is removed", async () => {
    const app = await watching({ ...plugin("a", "first"), ...plugin("../markers/a", "second") });
    expect(app.answers()).toEqual(["first"]);
    await app.serves(["second"], () => app.remove("a"));
    await app.serves(["first"], plugin("a", "first"));
  });

  test("a disabled plugin is not imported when it is edited", async () => {
    const app = await watching(plugin("a", 1), { disabled: ["a"] });
    expect(await app.eventsAfter({ "a/value.js": `throw new Error("imported");` })).toEqual([]);
    expect(app.info("a").status).toBe("disabled");
  });

  test("a plugin that failed at start-up loads once it is fixed", async () => {
    const app = await watching({ ...plugin("a", 1), "a/value.js": "export default ;" });
    expect(await app.eventsAfter({ "a/value.js": exporting(2) })).toEqual(["loaded a"]);
    expect(app.answers()).toEqual([2]);
  });
});

describe("who reloads", () => {
  test("the changed plugin and its dependents, and no other", async () => {
    const app = await watching({ ...plugin("a", 1), ...plugin("b", 2, requiring("a")), ...plugin("c", 3) });
    expect(await app.eventsAfter({ "a/value.js": exporting(4) })).toEqual(["reloaded a", "reloaded b"]);
    expect(await app.eventsAfter({ "b/value.js": exporting(5) })).toEqual(["reloaded b"]);
  });

  test("a dependent goes with its dependency, and comes back with it", async () => {
    const app = await watching({ ...plugin("a", 1), ...plugin("b", 2, requiring("a")) });
    await app.serves([], () => app.remove("a"));
    expect(app.info("b").error.code).toBe("DEPENDENCY_MISSING");
    await app.serves([3, 2], plugin("a", 3));
  });

  const sharer = (more = "") => answering("value", `import value from "../_shared/value.js";\n${more}`);
  const sharing = (more) => ({ "_shared/value.js": exporting(1), "a/index.js": sharer(), "b/index.js": sharer(more) });

  test("all that import an edited file, in one switch", async () => {
    const app = await watching({
      ...sharing("export const setup = () => new Promise(setImmediate);"),
      ...plugin("c", 0),
    });
    const seen = new Set();
    const calling = setInterval(() => seen.add(app.answers().join()), 0);
    onTestFinished(() => clearInterval(calling));
    app.host.on("reloaded", () => seen.add(app.answers().join()));
    expect(await app.eventsAfter({ "_shared/value.js": exporting(2) })).toEqual(["reloaded a", "reloaded b"]);
    expect(seen).toEqual(new Set(["1,1,0", "2,2,0"]));
  });

  test("none of them, when one cannot use the edit", async () => {
    const app = await watching(sharing(`if (value === 2) throw new Error("not two");`));
    const events = await app.eventsAfter({ "_shared/value.js": exporting(2) });
    expect(events).toContain("failed b");
    expect(events).not.toContain("reloaded a");
    expect(app.answers()).toEqual([1, 1]);
    await app.serves([2, 2], { "b/index.js": sharer() });
  });

  test("a good edit, though it is saved together with another plugin's bad one", async () => {
    const app = await watching({ ...plugin("a", 1), ...plugin("b", 2) });
    const events = await app.eventsAfter({ "a/value.js": "export default ;", "b/value.js": exporting(3) });
    expect(events.sort()).toEqual(["failed a", "reloaded b"]);
    expect(app.answers()).toEqual([1, 3]);
  });

  test("a plugin whose edited file was imported only on demand", async () => {
    const entry = answering("() => import('./late.js').then((module) => module.default)");
    const app = await watching({ "a/index.js": entry, "a/late.js": exporting(1) });
    expect(await app.answers()[0]()).toBe(1);
    expect(await app.eventsAfter({ "a/late.js": exporting(2) })).toEqual(["reloaded a"]);
    expect(await app.answers()[0]()).toBe(2);
  });

  test("an isolated plugin", async () => {
    const source = `import value from "./value.js";\nexport const hooks = { slowAnswer: () => value };`;
    const app = await watching({ ...plugin("a", 1), "a/index.js": source }, { isolate: ["a"] });
    expect(await app.host.invoke("slowAnswer", [])).toEqual([1]);
    expect(await app.eventsAfter(plugin("b", 0))).toEqual(["loaded b"]);
    expect(await app.eventsAfter({ "a/value.js": exporting(1) })).toEqual([]);
    expect(await app.eventsAfter({ "a/value.js": exporting(2) })).toEqual(["reloaded a"]);
    await app.emits("failed", "a", { "a/value.js": "export default ;" });
    expect(await app.host.invoke("slowAnswer", [])).toEqual([2]);
    await app.emits("reloaded", "a", { "a/value.js": exporting(3) });
    expect(await app.host.invoke("slowAnswer", [])).toEqual([3]);
  });

  test("a lazy plugin, once it has been woken", async () => {
    const source = (value) => ({ "a/index.js": `export const hooks = { slowAnswer: () => ${value} };` });
    const app = await watching({ ...plugin("a", 0, { plugin: { lazy: ["slowAnswer"] } }), ...source(1) });
    await app.eventsAfter(source(2));
    expect(app.info("a").status).toBe("lazy");
    expect(await app.host.invoke("slowAnswer", [])).toEqual([2]);
    await app.emits("reloaded", "a", source(3));
    expect(await app.host.invoke("slowAnswer", [])).toEqual([3]);
  });
});

describe("timing", () => {
  test("a burst of changes is one reload", async () => {
    const app = await watching(plugin("a", 0));
    for (let value = 1; value <= 100; value++) app.save({ "a/value.js": exporting(value), [`a/${value}.js`]: "" });
    expect(await app.eventsAfter()).toEqual(["reloaded a"]);
    expect(app.answers()).toEqual([100]);
  });

  test("`settle` joins saves that are further apart", async () => {
    const app = await watching(plugin("a", 0), { watch: { settle: 1500 } });
    for (const value of [1, 2, 3]) {
      app.save({ "a/value.js": exporting(value) });
      await setTimeout(50);
    }
    expect(await app.emits("reloaded", "a", {})).toMatchObject({ status: "active" });
    expect(app.answers()).toEqual([3]);
  });

  test.each(["a", "a/value.js"])("%s, missing for longer than the settle time, is still one edit", async (name) => {
    const app = await watching(plugin("a", 1));
    app.remove(name);
    await setTimeout(50);
    expect(await app.eventsAfter(plugin("a", 2))).toEqual(["reloaded a"]);
  });

  /** A plugin whose version "held" stays in `setup` until the test lets it go. */
  async function duringReload() {
    const gate = Object.assign(new EventEmitter(), { log: [] });
    const head = `import { once } from "node:events";
      import value from "./value.js";
      export async function setup({ config: gate, onDispose }) {
        gate.log.push("set up " + value);
        onDispose(() => gate.log.push("disposed of " + value));
        if (value === "held") await Promise.all([once(gate, "go"), gate.emit("held")]);
      }`;
    const app = await watching(
      { ...plugin("a", "old"), "a/index.js": answering("value", head) },
      { config: { a: gate } },
    );
    app.save({ "a/value.js": exporting("held") });
    await once(gate, "held");
    return { app, gate };
  }

  test.each(["new", "old"])("a change to the %s text during a reload is not lost", async (value) => {
    const { app, gate } = await duringReload();
    app.save({ "a/value.js": exporting(value) });
    expect(app.answers()).toEqual(["old"]);
    expect(await app.eventsAfter(() => gate.emit("go"))).toEqual(["reloaded a", "reloaded a"]);
    expect(app.answers()).toEqual([value]);
  });

  test("close during a reload disposes of both versions and starts no third", async () => {
    const { app, gate } = await duringReload();
    app.save({ "a/value.js": exporting("new") });
    const closed = app.host.close();
    gate.emit("go");
    await closed;
    expect(gate.log.sort()).toEqual(["disposed of held", "disposed of old", "set up held", "set up old"]);
    expect(logsOf(app.host).filter(({ level }) => level === "error")).toEqual([]);
  });

  test("an edit during start-up is not lost", async () => {
    const editing = `import value from "./value.js";
      import { writeFileSync } from "node:fs";
      export const setup = ({ dir }) => writeFileSync(dir + "/value.js", "export default 2;");`;
    const app = await watching({ ...plugin("a", 1), "a/index.js": answering("value", editing) });
    await app.eventsAfter();
    expect(app.answers()).toEqual([2]);
  });

  test.each([true, { polling: true }])(
    "watch: %j keeps the process alive until close, and no longer",
    async (watch) => {
      const root = folder({
        "plugins/a.js": "export const setup = () => 1;",
        "main.mjs": `import { writeFileSync } from "node:fs";
        import { createHost } from ${JSON.stringify(pathToFileURL(join(repo, "dist/index.js")))};
        const host = await createHost({ watch: ${JSON.stringify(watch)} });
        const reloaded = new Promise((done) => host.on("reloaded", done));
        writeFileSync("plugins/a.js", "export const setup = () => 22;");
        await reloaded;
        writeFileSync("plugins/a.js", "export const setup = () => 333;");
        await host.close();
        console.log("closed");`,
      });
      const { stdout } = await promisify(execFile)(process.execPath, ["main.mjs"], { cwd: root, timeout: 50_000 });
      expect(stdout).toContain("closed");
    },
  );
});
