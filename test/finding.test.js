/** What people really put in a plugin folder, and what the host makes of it. */
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, realpathSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { defineContract, hook, param, typed } from "mortise";
import { describe, expect, test } from "vitest";
import { folder, logsOf, repo, start, write } from "./support.js";

const contract = defineContract({
  name: "notes",
  version: "1.2.0",
  hooks: {
    greet: hook.collect({ params: [], returns: typed() }),
    render: hook.first({ async: true, params: [param("text", typed())], returns: typed() }),
  },
});

const greets = (expression) => `export default { hooks: { greet: () => ${expression} } };`;
const says = (text) => greets(JSON.stringify(text));
const NEVER_IMPORTED = 'throw new Error("this must not be imported");';

const within = (dir, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${dir}/${name}`, text]));
const open = (root, options) => start({ contract, root, packages: true, ...options });
/** A host on a plugin folder that holds `files`. */
const drop = (files, options) => open(folder(within("plugins", files)), options);
const greetings = (host) => host.hooks.greet.call();
const states = (host) =>
  host
    .plugins()
    .map(({ name, status, error }) => `${name} ${error?.code ?? status}`)
    .sort();
const complaints = (host) =>
  logsOf(host)
    .filter(({ level }) => level === "warn" || level === "error")
    .map(({ message }) => message);

const esm = (manifest, source) => ({ "package.json": { type: "module", ...manifest }, "index.js": source });
const pluginPackage = (name, source, manifest) =>
  esm({ name, version: "1.0.0", engines: { notes: "^1.0.0" }, ...manifest }, source);
const dependsOn = (...names) => ({
  "package.json": { dependencies: Object.fromEntries(names.map((name) => [name, "*"])) },
});

function link(root, path, target) {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  symlinkSync(join(root, target), join(root, path));
}

/** Expects a host whose every plugin is active, and that greets like this. */
function expectWorking(host, ...expected) {
  expect(complaints(host)).toEqual([]);
  expect(greetings(host)).toEqual(expected);
}

/** The error of plugin `p`, which must fail without harm to its neighbour. */
async function failureOf(files, options) {
  const host = await drop({ ...within("p", files), "healthy.mjs": says("healthy") }, options);
  const { status, error } = host.plugins().find(({ name }) => name === "p");
  expect([status, error.plugin, greetings(host)]).toEqual(["failed", "p", ["healthy"]]);
  return error;
}

describe("package.json", () => {
  const text = JSON.stringify({ name: "café", version: "1.2.3", type: "module" }, null, 2);
  const utf16 = () => Buffer.from(`\uFEFF${text}`, "utf16le");

  describe.each(["index.js", "index.ts"])("beside %s", (entry) => {
    test.each([
      ["with a byte-order mark", `\uFEFF${text}`],
      ["with CRLF", text.replaceAll("\n", "\r\n")],
      ["saved as UTF-16", utf16()],
      ["saved as big-endian UTF-16", utf16().swap16()],
    ])("%s reads as the clean file does", async (_, manifest) => {
      const host = await drop({
        "p/package.json": manifest,
        [`p/${entry}`]: `import word from "./inner.js"; ${greets("word")}`,
        "p/inner.js": 'export { default } from "word";',
        "p/node_modules/word/package.json": {},
        "p/node_modules/word/index.js": 'module.exports = "hi";',
      });
      expectWorking(host, "hi");
      expect(host.plugins()).toMatchObject([{ name: "café", version: "1.2.3" }]);
    });
  });

  test.each([
    ["a trailing comma", '{\n  "name": "p",\n}', "package.json:3:1"],
    ["a bad version", { version: "1.0" }, '"version"'],
    ["a bad range", { plugin: { requires: { healthy: "newest" } } }, '"plugin.requires.healthy"'],
    ["a bad range for the host", { engines: { notes: "newest" } }, '"engines.notes"'],
  ])("with %s is MANIFEST_INVALID, with the file and the place", async (_, manifest, place) => {
    const { code, message, file } = await failureOf({ "package.json": manifest, "index.js": NEVER_IMPORTED });
    expect([code, file]).toEqual(["MANIFEST_INVALID", expect.stringContaining(join("plugins/p/package.json"))]);
    expect(message).toContain(place);
  });
});

describe("the entry", () => {
  test.each([
    ["`exports` that omits ./package.json", { exports: { ".": "./lib/main.js" } }],
    ["`exports` with only an import condition", { exports: { import: "./lib/main.js" } }],
    [
      "`exports` with nested conditions",
      { exports: { ".": { node: { import: { types: "./x.d.ts", default: "./lib/main.js" } } } } },
    ],
    ["`main` without an extension", { main: "lib/main" }],
  ])("%s loads, dropped in or installed", async (_, manifest) => {
    const files = (name) => ({ ...pluginPackage(name, NEVER_IMPORTED, manifest), "lib/main.js": says(name) });
    const root = folder({
      ...dependsOn("b"),
      ...within("plugins/a", files("a")),
      ...within("node_modules/b", files("b")),
    });
    expectWorking(await open(root), "a", "b");
  });

  test("that is not built yet is ENTRY_NOT_FOUND, with the paths tried", async () => {
    const { code, message } = await failureOf({
      "package.json": { exports: "./dist/index.js" },
      "src/index.ts": says("p"),
    });
    expect(code).toBe("ENTRY_NOT_FOUND");
    expect(message).toContain(join("plugins/p/dist/index.js"));
  });
});

describe("the module", () => {
  test("a default export compiled to CommonJS is unwrapped", async () => {
    const source = `Object.defineProperty(exports, "__esModule", { value: true });
      exports.default = { hooks: { greet: () => "hi" } };`;
    expectWorking(await drop({ "a.cjs": source, "b/index.js": source }), "hi", "hi");
  });

  test("helpers exported beside the plugin are ignored and never called", async () => {
    const helpers = `let calls = 0; export function greet() { calls++; } export class Helper { constructor() { calls++; } }`;
    const files = {
      "a.mjs": `${helpers} ${greets("calls")}`,
      "b.mjs": `${helpers} export const hooks = { greet: () => calls };`,
    };
    expectWorking(await drop(files), 0, 0);
  });

  test.each(["mjs", "cjs", "ts"])("a path with spaces, #, %%20 and accents loads (.%s)", async (extension) => {
    const odd = "my #1 100%20 café";
    const [entry, inner] =
      extension === "cjs"
        ? ['module.exports = require("./inner.cjs");', 'exports.hooks = { greet: () => "hi" };']
        : [`export { default } from "./inner.${extension}";`, says("hi")];
    const files = {
      [`${odd}/index.${extension}`]: entry,
      [`${odd}/inner.${extension}`]: inner,
      [`${odd} 2.${extension}`]: inner,
    };
    const host = await open(join(folder(within(`${odd}/plugins`, files)), odd));
    expectWorking(host, "hi", "hi");
    expect(host.plugins().map(({ name }) => name)).toEqual([odd, `${odd} 2`]);
  });

  test.each(["./b.js", "./b"])("%s finds b.ts, with its enums and parameter properties", async (specifier) => {
    const host = await drop({
      "p/index.ts": `import { Box, Size } from "${specifier}"; ${greets("Size[new Box(Size.Large).size]")}`,
      "p/b.ts": "export enum Size { Small, Large } export class Box { constructor(readonly size: Size) {} }",
    });
    expectWorking(host, "Large");
  });

  test("a .tsx or .jsx file can be the entry", async () => {
    expectWorking(await drop({ "a/index.tsx": greets('"a" as string'), "b.jsx": says("b") }), "a", "b");
  });

  test("an installed package whose entry is TypeScript loads", async () => {
    const files = {
      ...pluginPackage("p", NEVER_IMPORTED, { exports: "./src/main.ts" }),
      "src/main.ts": `import { word } from "./word.js"; ${greets("word as string")}`,
      "src/word.ts": 'export const word: string = "hi";',
    };
    expectWorking(await open(folder({ ...dependsOn("p"), ...within("node_modules/p", files) })), "hi");
  });

  test("a plugin with its own copies of mortise and of the schema library works", async () => {
    const source = `import { definePlugin, hook, MortiseError, param } from "mortise"; import * as v from "valibot";
      export default definePlugin({
        config: v.object({ word: v.optional(v.string(), "hi") }),
        defines: { twice: hook.first({ params: [param("n", v.number())], returns: v.number(), default: (n) => n * 2 }) },
        hooks: { greet() { return [this.config.word, MortiseError]; } },
      });`;
    const root = folder(within("plugins/p", esm({}, source)));
    const modules = join(root, "plugins/p/node_modules");
    cpSync(realpathSync(join(repo, "node_modules/valibot")), join(modules, "valibot"), { recursive: true });
    const { build } = await import("rolldown");
    await build({
      input: join(repo, "packages/sdk/src/index.ts"),
      output: { file: join(modules, "mortise/index.js") },
    });
    write(modules, { "mortise/package.json": { type: "module", exports: "./index.js" } });

    const host = await open(root);
    const [[word, OwnError]] = greetings(host);
    const error = await host.invoke("p.twice", ["x"]).catch((thrown) => thrown);
    expect([word, await host.invoke("p.twice", [4]), error.code]).toEqual(["hi", 8, "ARGUMENT_INVALID"]);
    expect(OwnError).not.toBe(error.constructor);
    expect(error).toBeInstanceOf(OwnError);
  });

  test.each([
    ["index.mjs", 'import "left-behind";'],
    ["index.ts", 'import "left-behind";'],
    ["index.cjs", 'require("left-behind");'],
  ])("%s that imports a package it has not installed is told which, and where to install it", async (entry, source) => {
    const { code, hint } = await failureOf({ "package.json": {}, [entry]: source });
    expect(code).toBe("IMPORT_FAILED");
    expect(hint).toContain("left-behind");
    expect(hint).toContain(join("plugins/p"));
  });
});

describe("the folder", () => {
  test("a linked folder, pnpm's layout and @scope/name folders are found", async () => {
    const store = "node_modules/.pnpm/@s+stored@1.0.0/node_modules";
    const root = folder({
      ...dependsOn("@s/stored"),
      ...within(`${store}/@s/stored`, pluginPackage("@s/stored", `import word from "word"; ${greets("word")}`)),
      "node_modules/.pnpm/word@1.0.0/node_modules/word/index.js": 'module.exports = "stored";',
      "elsewhere/index.mjs": says("linked"),
      "plugins/@s/dropped/index.mjs": says("dropped"),
    });
    link(root, `${store}/word`, "node_modules/.pnpm/word@1.0.0/node_modules/word");
    link(root, "node_modules/@s/stored", `${store}/@s/stored`);
    link(root, "plugins/linked", "elsewhere");
    const host = await open(root);
    expectWorking(host, "dropped", "stored", "linked");
    expect(states(host)).toEqual(["@s/dropped active", "@s/stored active", "linked active"]);
  });

  test("dangling and circular links are reported, and the rest load", async () => {
    const root = folder({ "plugins/healthy.mjs": says("healthy") });
    link(root, "plugins/dangling", "gone");
    link(root, "plugins/loop", "plugins/loop");
    const host = await open(root);
    expect(states(host)).toEqual(["dangling ENTRY_NOT_FOUND", "healthy active", "loop ENTRY_NOT_FOUND"]);
    expect(complaints(host).join()).toMatch(/link to .*gone[^]*circular link/);
    expect(greetings(host)).toEqual(["healthy"]);
  });

  test("what is plainly no plugin is skipped silently", async () => {
    const names = [
      ".hidden.js",
      ".git/index.js",
      "_draft.js",
      "_shared/index.js",
      "node_modules/index.js",
      "a.d.ts",
      "a.test.js",
      "a.spec.ts",
      "README",
      "README.md",
      "Thumbs.db",
    ];
    const host = await drop({ ...Object.fromEntries(names.map((name) => [name, NEVER_IMPORTED])), "a.mjs": says("a") });
    expectWorking(host, "a");
    expect(states(host)).toEqual(["a active"]);
  });

  test.each(["toc.zip", "toc-1.0.0.tgz"])("%s gets a warning to unpack it", async (name) => {
    const host = await drop({ [name]: "" });
    expect(host.plugins()).toEqual([]);
    expect(complaints(host)).toEqual([expect.stringMatching(`${name}.*unpack`)]);
  });

  test("a plugin both installed and dropped in runs once", async () => {
    const root = folder({
      ...dependsOn("toc"),
      ...within("node_modules/toc", pluginPackage("toc", NEVER_IMPORTED)),
      ...within("plugins/my-toc", pluginPackage("toc", says("dropped"))),
    });
    const host = await open(root);
    expect([greetings(host), states(host)]).toEqual([["dropped"], ["toc active", "toc shadowed"]]);
  });

  test("a disabled or incompatible plugin is never imported, and takes only its dependents", async () => {
    const host = await drop(
      {
        "off.mjs": NEVER_IMPORTED,
        ...within("old", esm({ engines: { notes: "^0.9.0" } }, NEVER_IMPORTED)),
        ...within("needy", esm({ plugin: { requires: { old: "*" } } }, NEVER_IMPORTED)),
        ...within("modest", esm({ plugin: { optional: { old: "*", off: "*" } } }, says("modest"))),
      },
      { disabled: ["off"] },
    );
    expect(states(host)).toEqual(["modest active", "needy DEPENDENCY_FAILED", "off disabled", "old HOST_INCOMPATIBLE"]);
  });

  test("plugins that list each other as optional both load", async () => {
    const plugin = (name, other) => within(name, esm({ plugin: { optional: { [other]: "*" } } }, says(name)));
    expectWorking(await drop({ ...plugin("a", "b"), ...plugin("b", "a") }), "a", "b");
  });

  test.each(["add", "math.add"])("a lazy plugin may list its own hook as %s", async (listed) => {
    const source = `import { hook } from "mortise";
      export const defines = { add: hook.first({ async: true, params: [], default: () => 11 }) };`;
    const host = await drop(within("math", esm({ plugin: { lazy: [listed, "render"] } }, source)));
    expect([states(host), await host.invoke("math.add", []), states(host)]).toEqual([
      ["math lazy"],
      11,
      ["math active"],
    ]);
  });
});

test("1,000 plugins start with only 256 open files allowed", () => {
  const plugins = Array.from({ length: 1000 }, (_, index) =>
    within(`plugins/p${index}`, esm({}, "export function setup() {}")),
  );
  const main = `import { createHost } from ${JSON.stringify(pathToFileURL(join(repo, "dist/index.js")))};
    const host = await createHost({ strict: true, timeout: 60_000 });
    process.stdout.write(String(host.plugins().length));`;
  const cwd = folder(Object.assign({ "main.mjs": main }, ...plugins));
  const script = 'ulimit -n 256 && exec "$0" main.mjs';
  expect(execFileSync("sh", ["-c", script, process.execPath], { cwd, encoding: "utf8" })).toBe("1000");
});

describe("setup", () => {
  test("that taps a hook and then throws leaves nothing behind", async () => {
    const source = `export const hooks = { greet: () => "handler" };
      export function setup(ctx) { ctx.hooks.greet.tap("early", () => "tap"); throw new Error("no"); }`;
    expect((await failureOf({ "index.mjs": source })).code).toBe("SETUP_FAILED");
  });

  test("that never settles is a TIMEOUT, and what it registers later is refused", async () => {
    let context;
    const setup = (ctx) => new Promise(() => (context = ctx));
    const host = await start({ contract, timeout: 50, plugins: [{ name: "p", setup }] });
    expect(states(host)).toEqual(["p TIMEOUT"]);
    context.hooks.greet.tap("late", () => "late");
    expect(complaints(host).at(-1)).toContain("refused");
    expect(greetings(host)).toEqual([]);
  });

  test.each(["p.mjs", "p.ts"])("a top-level await in %s that never settles is a TIMEOUT", async (name) => {
    const host = await drop({ [name]: `await new Promise(() => {}); ${says("p")}` }, { timeout: 200 });
    expect([states(host), greetings(host)]).toEqual([["p TIMEOUT"], []]);
  });
});

test.each(["xyz", "xzy", "yxz", "yzx", "zxy", "zyx"])("z before y before x holds when found as %s", async (found) => {
  const before = { z: '["y"]', y: '["x"]', x: "[]" };
  const files = [...found].map((name, index) => {
    const source = `export const hooks = { greet: { before: ${before[name]}, handler: () => "${name}" } };`;
    return within(`folder${index}`, esm({ name }, source));
  });
  expectWorking(await drop(Object.assign({}, ...files)), "z", "y", "x");
});

describe("names of Object's members", () => {
  test.each(["constructor", "__proto__"])("%s is ordinary for a plugin", async (name) => {
    const host = await drop({
      ...within("one", esm({ name }, "export const hooks = { greet() { return [this.name, this.config]; } };")),
      ...within("A", esm({ plugin: { requires: { [name]: "*" } } }, says("dependent"))),
    });
    expect(complaints(host)).toEqual([]);
    const [[own, config], dependent] = greetings(host);
    expect([own, dependent]).toEqual([name, "dependent"]);
    expect([Object, Object.prototype]).not.toContain(config);
  });

  const defining = (name) => {
    const defines = { [name]: hook.first({ params: [], default: () => "hi" }) };
    return start({ plugins: [{ name: "p", defines }] });
  };

  test("constructor is ordinary for a hook", async () => {
    const host = await defining("constructor");
    expect(await host.invoke("p.constructor", [])).toBe("hi");
    await expect(host.invoke("constructor", [])).rejects.toMatchObject({ code: "UNKNOWN_HOOK" });
  });

  test("__proto__ is clearly refused for a hook", async () => {
    const [{ status, error }] = (await defining("__proto__")).plugins();
    expect([status, error.hint]).toEqual(["failed", expect.stringContaining('other than "__proto__"')]);
  });
});
