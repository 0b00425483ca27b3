import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { realpathSync, rmSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { folder, repo, write } from "../../../../test/support.js";
import { createLoader, importFile } from "./index.ts";

/** A loader over `files`, driven as the host drives it. `entries` gives each plugin's entry by name. */
function project(entries, files, watch = true) {
  const root = folder(files);
  const loader = createLoader({ root, dirs: [join(root, "plugins")], watch, mortise: {} });
  onTestFinished(() => loader.close());
  const candidate = (name) => {
    const entry = join(root, entries[name]);
    return { name, origin: "folder", dir: dirname(entry), entry };
  };
  async function transact(names, renew, keep) {
    const session = loader.begin(renew.map(candidate));
    const results = await Promise.allSettled(names.map((name) => session.import(candidate(name))));
    session.finish(new Set(names.filter((_, index) => keep && results[index].status === "fulfilled")));
    return results.map(({ value, reason }) => reason ?? value.default);
  }
  const paths = (names) => names.map((name) => join(root, name));
  return {
    root,
    loader,
    paths,
    start: () => transact(Object.keys(entries), [], true),
    reload: (...names) => transact(names, names, true),
    rollBack: (...names) => transact(names, names, false),
    /** Writes files, and gives the plugins that this affects. */
    save(changes) {
      write(root, changes);
      return loader.affectedBy(paths(Object.keys(changes))).sort();
    },
  };
}

const A = { a: "plugins/a/index.mjs" };
const AB = { ...A, b: "plugins/b/index.mjs" };
const passOn = (specifier) => `export { default } from "${specifier}";`;

describe.each([
  ["when watching", true],
  ["when not watching", false],
])("%s", (_title, watch) => {
  test.each([
    ["inner.ts", "export default N as number;"],
    ["inner.js", "export default N;"],
    ["inner.mjs", "export default N;"],
    ["inner.cjs", "module.exports = N;"],
    ["inner.json", "N"],
  ])("a reload sees an edit to %s", async (name, text) => {
    const version = (n) => ({ [`plugins/a/${name}`]: text.replace("N", n) });
    const app = project(A, { [A.a]: passOn(`./${name}`), ...version(1) }, watch);
    expect(await app.start()).toEqual([1]);
    expect(app.save(version(2))).toEqual(["a"]);
    expect(await app.reload("a")).toEqual([2]);
    expect(app.save(version(2))).toEqual([]);
  });

  test.each(["index.js", "index.ts"])(
    "a reload of an installed %s sees its files, not its dependencies'",
    async (name) => {
      const entry = `node_modules/a/${name}`;
      const version = (n) => ({
        "node_modules/a/own.cjs": `module.exports = ${n};`,
        "node_modules/a/node_modules/dep/index.js": `module.exports = ${n};`,
      });
      const index = `import own from "./own.cjs"; import dep from "dep"; export default { own, dep };`;
      const app = project({ a: entry }, { [entry]: index, ...version(1) }, watch);
      expect(await app.start()).toEqual([{ own: 1, dep: 1 }]);
      app.save(version(2));
      expect(await app.reload("a")).toEqual([{ own: 2, dep: 1 }]);
    },
  );

  test("a plugin that is unloaded and loaded again starts afresh", async () => {
    const app = project(A, { [A.a]: "export default {};" }, watch);
    const [first] = await app.start();
    app.loader.forget("a");
    expect(app.loader.filesOf("a")).toEqual([]);
    expect((await app.start())[0]).not.toBe(first);
  });

  describe("a file that two plugins share", () => {
    const shared = (n) => ({ "plugins/_lib/shared.mjs": `export default { n: ${n} };` });
    const files = { [AB.a]: passOn("../_lib/shared.mjs"), [AB.b]: passOn("../_lib/shared.mjs"), ...shared(1) };

    test("keeps its one instance when one of them reloads", async () => {
      const app = project(AB, files, watch);
      const [a, b] = await app.start();
      expect(a).toBe(b);
      expect(app.loader.sharing(["a"])).toEqual([]);
      expect((await app.reload("a"))[0]).toBe(b);
      expect((await app.reload("b"))[0]).toBe(b);
    });

    test("makes both reload when it changes, also after a rollback", async () => {
      const app = project(AB, files, watch);
      await app.start();
      expect(app.save(shared(2))).toEqual(["a", "b"]);
      await app.rollBack("a", "b");
      expect(app.loader.sharing(["a"])).toEqual(["b"]);
      const [a, b] = await app.reload("a", "b");
      expect(a).toEqual({ n: 2 });
      expect(a).toBe(b);
      expect(app.loader.sharing(["b"])).toEqual([]);
    });
  });

  test("a plugin fails for a package, and loads once that is installed", async () => {
    const app = project(A, { [A.a]: passOn("dep") }, watch);
    expect(await app.start()).toMatchObject([{ code: "IMPORT_FAILED", plugin: "a", file: A.a }]);
    expect(app.save({ "node_modules/other/index.js": "" })).toEqual([]);
    expect(app.save({ "node_modules/dep/index.js": "module.exports = 1;" })).toEqual(["a"]);
    expect(await app.reload("a")).toEqual([1]);
  });

  test("a plugin fails in a file of the application's, and loads once that is fixed", async () => {
    const app = project(A, { [A.a]: passOn("../../app.mjs"), "app.mjs": "export default = 1;" }, watch);
    expect(await app.start()).toMatchObject([{ file: "app.mjs", line: 1 }]);
    expect(app.save({ "app.mjs": "export default 1;" })).toEqual(["a"]);
    expect(await app.reload("a")).toEqual([1]);
  });

  test("a file has one instance through a link", async () => {
    const app = project(AB, { [AB.a]: passOn("./own.mjs"), [AB.b]: passOn("./link/own.mjs") }, watch);
    app.save({ "plugins/a/own.mjs": "export default {};" });
    symlinkSync(...app.paths(["plugins/a", "plugins/b/link"]), "junction");
    const [a] = await app.start();
    expect((await app.reload("b"))[0]).toBe(a);
  });

  test("a FIFO in place of the entry is refused", async () => {
    const app = project(A, { "plugins/a/other": "" }, watch);
    execFileSync("mkfifo", app.paths([A.a]));
    expect(await app.start()).toMatchObject([{ message: expect.stringContaining("not a regular file") }]);
  });
});

test("plain JavaScript is Node's own copy, unless it is watched", async () => {
  const isNodes = async (watch) => {
    const app = project({ a: "plugins/a/index.cjs" }, { "plugins/a/index.cjs": "" }, watch);
    const [exports] = await app.start();
    return exports === createRequire(import.meta.url)(join(app.root, "plugins/a/index.cjs"));
  };
  expect([await isNodes(false), await isNodes(true)]).toEqual([true, false]);
});

test("a second host does not get what Node read before an edit", async () => {
  const { root, start, save } = project(A, { [A.a]: "export default 1;" }, false);
  await start();
  save({ [A.a]: "export default 2;" });
  const session = createLoader({ root, dirs: [], watch: false, mortise: {} }).begin([]);
  expect(await session.import({ name: "a", origin: "file", entry: join(root, A.a) })).toMatchObject({ default: 2 });
});

test("a native addon is loaded once", async () => {
  const resolver = realpathSync(join(repo, "node_modules/oxc-resolver/index.js"));
  const nodeRequire = createRequire(resolver);
  nodeRequire(resolver);
  const addon = Object.keys(nodeRequire.cache).find((file) => /resolver.*\.node$/.test(file));
  const app = project({ a: "plugins/a/index.cjs" }, { "plugins/a/index.cjs": `exports.addon = require("./addon");` });
  symlinkSync(addon, join(app.root, "plugins/a/addon.node"));
  const [[first], [second]] = [await app.start(), await app.reload("a")];
  expect(second).not.toBe(first);
  expect(second.addon).toBe(nodeRequire(addon));
});

describe("a late import", () => {
  const version = (n) => ({
    [A.a]: `import "./state.mjs"; export default (name) => import(name).then((module) => module.default);`,
    "plugins/a/state.mjs": `export default ${n};`,
    "plugins/a/late.mjs": passOn("./state.mjs"),
  });

  test("stays within its own version, before and after a reload or a rollback", async () => {
    const app = project(A, version(1));
    const [first] = await app.start();
    app.save(version(2));
    const [dropped] = await app.rollBack("a");
    expect([await first("./state.mjs"), await dropped("./late.mjs")]).toEqual([1, 2]);
    app.save(version(3));
    const [third] = await app.reload("a");
    expect([await first("./late.mjs"), await third("./late.mjs")]).toEqual([1, 3]);
  });

  test("makes its file one of the plugin's", async () => {
    const app = project(A, version(1));
    const [load] = await app.start();
    expect(app.save({ "plugins/a/late.mjs": "export default 5;" })).toEqual([]);
    expect(await load("./late.mjs")).toBe(5);
    expect(app.save({ "plugins/a/late.mjs": "export default 6;" })).toEqual(["a"]);
  });
});

describe("affectedBy", () => {
  const files = {
    [AB.a]: passOn("./lib/x.mjs"),
    "plugins/a/lib/x.mjs": "export default 1;",
    [AB.b]: "export default 0;",
  };

  test("ignores unchanged files and those that no plugin imports", async () => {
    const app = project(AB, files);
    await app.start();
    expect(app.save({ ...files, "plugins/a/log.json": "[]" })).toEqual([]);
    expect(app.loader.affectedBy([app.root])).toEqual([]);
  });

  test("looks below a folder, and only there", async () => {
    const app = project(AB, files);
    await app.start();
    rmSync(join(app.root, "plugins/a/lib"), { recursive: true });
    expect(app.loader.affectedBy(app.paths(["plugins/a/lib"]))).toEqual(["a"]);
    expect(app.loader.affectedBy(app.paths(["plugins/b", "plugins/a/li", AB.a]))).toEqual([]);
  });

  test("counts from a failed plugin's last try", async () => {
    const app = project(AB, files);
    const broken = { "plugins/a/lib/x.mjs": "export default = ;" };
    await app.start();
    expect(app.save(broken)).toEqual(["a"]);
    expect(await app.reload("a")).toMatchObject([{ code: "IMPORT_FAILED" }]);
    expect(app.save(broken)).toEqual([]);
    expect(app.save(files)).toEqual(["a"]);
  });

  test("notices a file that was looked for, under any name that would do", async () => {
    const app = project(A, { [A.a]: passOn("./lib/x.js") });
    await app.start();
    expect(app.loader.filesOf("a")).toEqual(app.paths([A.a, "plugins/a/lib/x.js"]));
    expect(app.save({ "plugins/a/lib/y.ts": "" })).toEqual([]);
    expect(app.save({ "plugins/a/lib/x.ts": "export default 1;" })).toEqual(["a"]);
    expect(await app.reload("a")).toEqual([1]);
  });

  test("ignores a file that a working plugin got by without", async () => {
    const app = project(
      { a: "plugins/a/index.cjs" },
      { "plugins/a/index.cjs": `try { require("./cache.json"); } catch {}` },
    );
    await app.start();
    expect(app.save({ "plugins/a/cache.json": "{}" })).toEqual([]);
  });

  test("notices the package.json that maps an import", async () => {
    const mapTo = (name) => ({ "plugins/a/package.json": { imports: { "#x": `./${name}.json` } } });
    const app = project(A, { [A.a]: passOn("#x"), "plugins/a/1.json": "1", "plugins/a/2.json": "2", ...mapTo(1) });
    await app.start();
    expect(app.save(mapTo(2))).toEqual(["a"]);
    expect(await app.reload("a")).toEqual([2]);
  });

  test("drops a file that is no longer imported", async () => {
    const app = project(AB, files);
    await app.start();
    app.save({ [AB.a]: "export default 1;" });
    await app.reload("a");
    expect(app.save({ "plugins/a/lib/x.mjs": "" })).toEqual([]);
  });

  test("follows the files of a plugin that was imported elsewhere", () => {
    const app = project({}, files);
    app.loader.track("b", app.paths([AB.b]));
    expect(app.save(files)).toEqual([]);
    expect(app.save({ [AB.b]: "" })).toEqual(["b"]);
  });
});

describe("importFile", () => {
  test.each([
    ["config.ts", `import { name } from "mortise"; export default name as string;`],
    ["config.mts", `export { name as default } from "mortise";`],
    ["config.mjs", `export { name as default } from "mortise";`],
    ["config.cjs", `module.exports = require("mortise").name;`],
  ])("imports %s", async (name, text) => {
    const exports = await importFile(join(folder({ [name]: text }), name), { name: "host" });
    expect(exports.default).toBe("host");
  });

  test("shares the application's files with plugins", async () => {
    const app = project(A, {
      [A.a]: passOn("../../contract.ts"),
      "config.ts": passOn("./contract.ts"),
      "contract.ts": "export default {} as object;",
    });
    expect((await importFile(join(app.root, "config.ts"), {})).default).toBe((await app.start())[0]);
  });

  test("reports a missing or broken file, and loads it once it is fixed", async () => {
    const root = folder();
    const file = join(root, "config.ts");
    await expect(importFile(file, {})).rejects.toMatchObject({ code: "IMPORT_FAILED", file });
    write(root, { "config.ts": "\nthrow new Error('not yet');" });
    await expect(importFile(file, {})).rejects.toMatchObject({ code: "IMPORT_FAILED", file, line: 2 });
    write(root, { "config.ts": "export default 1;" });
    expect((await importFile(file, {})).default).toBe(1);
  });
});
