import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { folder, write } from "../../../../test/support.js";
import { createLoader } from "./index.ts";

/** Loads plugins by entry, as one transaction, and gives each default export or error. */
function project(files, options = {}, root = folder(files)) {
  const loader = createLoader({ root, dirs: [join(root, "plugins")], watch: false, mortise: {}, ...options });
  onTestFinished(() => loader.close());
  async function transact(plugins, renews) {
    const candidates = plugins.map((plugin) => {
      const { entry, ...rest } = typeof plugin === "string" ? { name: plugin, entry: plugin } : plugin;
      return { origin: "folder", dir: dirname(join(root, entry)), entry: join(root, entry), ...rest };
    });
    const session = loader.begin(renews ? candidates : []);
    const results = await Promise.allSettled(candidates.map((candidate) => session.import(candidate)));
    session.finish(new Set(candidates.filter((_, index) => results[index].value).map(({ name }) => name)));
    return results.map(({ value, reason }) => reason ?? value.default);
  }
  function save(changes) {
    write(root, changes);
    return loader.affectedBy(Object.keys(changes).map((name) => join(root, name))).sort();
  }
  return {
    root,
    save,
    load: (...plugins) => transact(plugins, false),
    reload: (...plugins) => transact(plugins, true),
  };
}

describe.each([false, true])("the application's own modules (watch: %s)", (watch) => {
  class HttpError extends Error {}
  const api = { HttpError };
  const waysOf = (specifier) => ({
    "plugins/a/index.mjs": `export { HttpError as default } from "${specifier}";`,
    "plugins/b/index.cjs": `module.exports = require("${specifier}").HttpError;`,
    "plugins/c/index.mjs": `export default (await import("${specifier}")).default.HttpError;`,
    "plugins/d/index.ts": `import * as all from "${specifier}"; export default all.HttpError;`,
    "plugins/e/index.mjs": `import { createRequire } from "node:module"; const load = createRequire(import.meta.url);
      export default load("${specifier}").HttpError;`,
  });
  const onDisk = { "src/errors.js": "exports.HttpError = 'a second copy';" };

  test.each([
    ["shop", "shop", {}],
    ["shop", "shop", { "node_modules/shop/index.js": onDisk["src/errors.js"] }],
    ["./src/errors.ts", "../../src/errors.ts", {}],
    ["./src/errors.ts", "../../src/errors.js", {}],
    ["./src/errors.ts", "../../src/errors", {}],
    ["./src/errors.ts", "../../src/errors.js", onDisk],
    ["./src/errors/index.ts", "../../src/errors", {}],
    ["./src/errors.ts", "#errors", { "package.json": { imports: { "#errors": "./src/errors.js" } } }],
    ["./src/errors.js", "app/errors", { ...onDisk, "package.json": { name: "app", exports: { "./*": "./src/*.js" } } }],
  ])("%s is given for %s, beside %j", async (key, specifier, others) => {
    const ways = waysOf(specifier);
    const app = project({ ...ways, ...others }, { watch, modules: { [key]: api } });
    expect(await app.load(...Object.keys(ways))).toEqual(Array(5).fill(HttpError));
  });

  test("`require` gives the object, `default` its own or else the object, and a name is read anew", async () => {
    const modules = { plain: { n: 1 }, full: { default: 2 } };
    const index = `import plain, { n } from "plain"; import full from "full"; import required = require("plain");
      export default () => [plain, required, full, n];`;
    const [read] = await project({ "plugins/a/index.ts": index }, { watch, modules }).load("plugins/a/index.ts");
    modules.plain.n++;
    expect(read()).toEqual([modules.plain, modules.plain, 2, 2]);
    expect(read()[1]).toBe(modules.plain);
  });

  test("a name that the object lacks fails the import", async () => {
    const app = project(
      { "plugins/a/index.mjs": `import { toString } from "shop";` },
      { watch, modules: { shop: api } },
    );
    const message = expect.stringContaining("'shop' does not provide an export named 'toString'");
    expect(await app.load("plugins/a/index.mjs")).toMatchObject([
      { code: "IMPORT_FAILED", line: 1, column: 10, message },
    ]);
  });
});

describe.each([false, true])("instances of one plugin (watch: %s)", (watch) => {
  const files = {
    "plugins/a/index.mjs": `import own from "./own.cjs"; import shared from "../_shared.mjs";
      export default { own, shared, late: () => import("./late.mjs") };`,
    "plugins/a/own.cjs": "module.exports = { n: 1 };",
    "plugins/a/late.mjs": `export { default } from "./own.cjs";`,
    "plugins/_shared.mjs": "export default {};",
  };
  const [eu, us] = ["eu", "us"].map((name) => ({ name, instanceOf: "a", entry: "plugins/a/index.mjs" }));

  test("each has the plugin's files to itself, and is renewed alone", async () => {
    const app = project(files, { watch });
    const [one, two] = await app.load(eu, us);
    expect(one.own).not.toBe(two.own);
    expect(one.shared).toBe(two.shared);
    expect((await two.late()).default).toBe(two.own);
    expect(app.save({ "plugins/a/own.cjs": "module.exports = { n: 2 };" })).toEqual(["eu", "us"]);
    const [next] = await app.reload(eu);
    expect([next.own.n, (await two.late()).default.n]).toEqual([2, 1]);
    expect(app.save({ "plugins/a/own.cjs": "module.exports = { n: 2 };" })).toEqual(["us"]);
  });

  test("also of a single file", async () => {
    const single = [eu, us].map((instance) => ({ ...instance, origin: "file", entry: "plugins/one.mjs" }));
    const [one, two] = await project({ "plugins/one.mjs": "export default {};" }, { watch }).load(...single);
    expect(one).not.toBe(two);
  });
});

test.for([false, true])("a file is known by its real name, in any letter case (watch: %s)", async (watch, { skip }) => {
  const entry = "plugins/a/index.mjs";
  const index = `import one from "./VALUE.mjs"; import two from "./Value.mjs"; export default one === two && one.n;`;
  const app = project({ [entry]: index, "plugins/a/value.mjs": "export default { n: 1 };" }, { watch });
  if (!existsSync(join(app.root, "PLUGINS"))) skip("this file system tells letter case apart");
  expect(await app.load(entry)).toEqual([1]);
  expect(app.save({ "plugins/a/value.mjs": "export default { n: 2 };" })).toEqual([entry]);
});

test("two hosts do not share a plugin's variables", async () => {
  const first = project({ "plugins/a/index.mjs": `export { default } from "./b.cjs";`, "plugins/a/b.cjs": "" });
  const [[one], [two]] = [
    await first.load("plugins/a/index.mjs"),
    await project({}, {}, first.root).load("plugins/a/index.mjs"),
  ];
  expect(one).not.toBe(two);
});

test.each([
  [
    "index.mjs",
    `import { Module } from "node:module"; export default Module.createRequire(import.meta.url)("./n.cjs");`,
  ],
  ["index.mjs", `export default (await import("module")).default.createRequire(import.meta.url)("./n.cjs");`],
  ["index.mjs", `export default process.getBuiltinModule("module").createRequire(import.meta.url)("./n.cjs");`],
  ["index.cjs", `module.exports = require("node:module").createRequire(__filename)("./n.cjs");`],
  ["index.cjs", `module.exports = module.constructor.createRequire(__filename)("./n.cjs");`],
  ["index.cjs", `module.exports = module.require("./n.cjs");`],
])("a file reloads that %s gets by: %s", async (name, text) => {
  const entry = `plugins/a/${name}`;
  const app = project({ [entry]: text, "plugins/a/n.cjs": "module.exports = 1;" }, { watch: true });
  await app.load(entry);
  expect(app.save({ "plugins/a/n.cjs": "module.exports = 2;" })).toEqual([entry]);
  expect(await app.reload(entry)).toEqual([2]);
});

test.each([
  ["index.mjs", Buffer.from("\uFEFFexport default 'é';", "utf16le")],
  ["index.ts", Buffer.from("\uFEFFexport default 'é';", "utf16le").swap16()],
  ["index.cjs", "\uFEFF#!/usr/bin/env node\nmodule.exports = 'é';"],
])("%s loads in an encoding that Node misreads", async (name, bytes) => {
  expect(await project({ [`plugins/a/${name}`]: bytes }).load(`plugins/a/${name}`)).toEqual(["é"]);
});

test.each([
  [`import text from "./a.json" with { type: "text" }; text;`, "is not supported"],
  [`import "./a.txt";`, "Unknown file extension"],
  [`import source code from "./a.json"; code;`, "is not supported"],
])("%s is refused", async (text, says) => {
  const app = project({ "plugins/a/index.ts": text, "plugins/a/a.json": "1", "plugins/a/a.txt": "" });
  expect(await app.load("plugins/a/index.ts")).toMatchObject([
    { code: "IMPORT_FAILED", message: expect.stringContaining(says) },
  ]);
});

describe.each([false, true])("a failure outside the plugin (watch: %s)", (watch) => {
  test("says that Node remembers a file that threw", async () => {
    const app = project(
      { "plugins/a/index.mjs": `import "../../app.mjs";`, "app.mjs": "throw new Error('no');" },
      { watch },
    );
    expect(await app.load("plugins/a/index.mjs")).toMatchObject([
      { file: "app.mjs", message: expect.stringContaining("restart") },
    ]);
  });

  test("is tried again when the package that a dependency lacked is installed", async () => {
    const entry = "plugins/a/index.cjs";
    const files = {
      [entry]: `module.exports = require("orm");`,
      "node_modules/orm/index.js": `module.exports = require("driver");`,
    };
    const app = project(files, { watch });
    expect(await app.load(entry)).toMatchObject([{ message: expect.stringContaining("npm install driver") }]);
    expect(app.save({ "node_modules/driver/index.js": "module.exports = 1;" })).toEqual([entry]);
    expect(await app.reload(entry)).toEqual([1]);
  });
});

describe("tsconfig.json", () => {
  const entry = "plugins/a/index.ts";
  const plugin = { [entry]: `class A { none?: 1 } export default "none" in new A() ? "defined" : "assigned";` };
  const assigning = { compilerOptions: { useDefineForClassFields: false } };

  test.each([
    [
      "comments and last commas",
      { "tsconfig.json": '/* a */ { "url": "a//b", // c\n "compilerOptions": { "target": "ES2020", }, }' },
    ],
    [
      "a list of bases",
      {
        "tsconfig.json": { extends: ["./a", "./b.json"] },
        "a.json": { compilerOptions: { target: "esnext" } },
        "b.json": assigning,
      },
    ],
    [
      "a base in a package",
      { "tsconfig.json": { extends: "@base/node" }, "node_modules/@base/node/tsconfig.json": assigning },
    ],
    [
      "the referenced project that includes the file",
      {
        "tsconfig.json": { files: [], references: [{ path: "./other.json" }, { path: "./config" }] },
        "other.json": { include: ["plugins"], exclude: ["**/a"] },
        "config/tsconfig.json": { ...assigning, include: ["../plugins/**/*.ts"] },
      },
    ],
  ])("is read with %s", async (_title, files) => {
    expect(await project({ ...plugin, ...files }).load(entry)).toEqual(["assigned"]);
  });

  test("of an installed plugin is its own, and never the application's", async () => {
    const files = { "node_modules/a/index.ts": plugin[entry], "node_modules/b/index.ts": plugin[entry] };
    const app = project({ ...files, "tsconfig.json": "{", "node_modules/a/tsconfig.json": assigning });
    expect(await app.load(...Object.keys(files))).toEqual(["assigned", "defined"]);
  });

  test("reloads its plugins when a base is edited", async () => {
    const app = project({ ...plugin, "tsconfig.json": { extends: "./base.json" }, "base.json": {} });
    expect(await app.load(entry)).toEqual(["defined"]);
    expect(app.save({ "base.json": assigning })).toEqual([entry]);
    expect(await app.reload(entry)).toEqual(["assigned"]);
  });

  test.each([
    ['{\n "a": 1 "b": 2 }', { line: 2, column: 9 }],
    ['{ "extends": "./tsconfig.json" }', { message: expect.stringContaining("extends itself") }],
    ['{ "extends": "@base/none" }', { message: expect.stringContaining('"@base/none" is not there') }],
  ])("fails a plugin when it is %j, until it is mended", async (text, error) => {
    const app = project({ ...plugin, "tsconfig.json": text });
    expect(await app.load(entry)).toMatchObject([{ code: "IMPORT_FAILED", file: "tsconfig.json", ...error }]);
    expect(app.save({ "tsconfig.json": {} })).toEqual([entry]);
    expect(await app.reload(entry)).toEqual(["defined"]);
  });

  test("may lack its base where no option bears on the file", async () => {
    const app = project({ [entry]: "export default 1 as number;", "tsconfig.json": { extends: "@base/none" } });
    expect(await app.load(entry)).toEqual([1]);
  });
});
