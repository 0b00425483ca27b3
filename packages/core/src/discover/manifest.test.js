import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join, relative } from "node:path";
import { MortiseError } from "@mortise/sdk";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { folder, repo, write } from "../../../../test/support.js";
import { inspectPath } from "./index.ts";

const inspect = (root) => inspectPath(join(root, "p"), { root, limits: { manifestBytes: 100_000 }, hooks: ["render"] });

/** The plugin in a folder `p` that has this manifest and these empty files. */
function read(manifest, files = ["index.js"]) {
  return inspect(folder({ "p/package.json": manifest, ...Object.fromEntries(files.map((name) => [`p/${name}`, ""])) }));
}

test("the manifest in the docs reads as they say", () => {
  const [, example] = /```json\n([^`]+)```/.exec(readFileSync(join(repo, "docs/discovery.md"), "utf8"));
  const { name, version, engines, plugin } = JSON.parse(example);
  expect(read(example, ["index.ts"])).toMatchObject({
    name,
    version,
    engines,
    ...plugin,
    warnings: [],
    error: undefined,
  });
});

describe("as people save it", () => {
  const fields = { name: "café", version: "1.2.3", engines: { notes: "^1" }, plugin: { requires: { größe: "*" } } };
  const text = JSON.stringify(fields, null, 2);
  const utf16 = (content) => Buffer.from(content, "utf16le");

  test.each([
    ["a byte-order mark", `\uFEFF${text}`],
    ["CRLF", text.replaceAll("\n", "\r\n")],
    ["UTF-16", utf16(`\uFEFF${text}`)],
    ["UTF-16, big-endian", utf16(`\uFEFF${text}`).swap16()],
    ["UTF-16 without a mark", utf16(text)],
    ["UTF-16, big-endian, without a mark", utf16(text).swap16()],
  ])("%s", (_, content) => {
    expect(read(content)).toMatchObject({ name: "café", version: "1.2.3", requires: { größe: "*" }, error: undefined });
  });

  test.each([16_383, 16_384, 16_385, 90_000])("of %i bytes is read to its end", (bytes) => {
    const padded = (end) => `{"name":"a"}${end.padStart(bytes - 12)}`;
    expect(read(padded(" "))).toMatchObject({ name: "a", error: undefined });
    expect(read(padded("x")).error.message).toContain("unexpected x");
  });

  test("another code page matters only in a field that is used", () => {
    expect(read(Buffer.from('{"name":"a","author":"é"}', "latin1")).error).toBeUndefined();
    expect(read(Buffer.from(text, "latin1")).error.hint).toContain("UTF-8");
    expect(read(Buffer.from('{"main":"é.js"}', "latin1"), ["é.js"]).error.hint).toContain("UTF-8");
  });
});

test.each([
  ['{\r\n  "name": "a",\r\n}', "a trailing comma", 3, 1],
  ['{ "files": ["a",] }', "a trailing comma", 1, 17],
  ['{\n  // why\n  "name": "a" }', "a comment", 2, 3],
  ["{ “name”: “a” }", "the quote “", 1, 3],
  ['{ "a": 1\n  "b": 2 }', 'unexpected "', 2, 3],
  ['{ "a":\u00a01 }', "U+00A0", 1, 7],
  ['{ "private": tru }', "U+0020", 1, 17],
  ['{ "name": "a', "ends too early", 1, 13],
  ["{}{}", "unexpected {", 1, 3],
])("%j is reported as %s, with its position", (text, fault, line, column) => {
  const { error, name } = read(text);
  expect(error).toMatchObject({
    code: "MANIFEST_INVALID",
    plugin: name,
    file: join("p", "package.json"),
    line,
    column,
  });
  expect(error.message).toContain(fault);
});

test.each(
  [
    ["", "is empty"],
    ["[]", "must hold an object"],
    [{ name: "" }, '"name"'],
    [{ name: "a\u001b[2J" }, '"name"'],
    [{ version: "1.0" }, '"version"'],
    [{ version: 1 }, '"version"'],
    [{ engines: { node: 20 } }, '"engines.node"'],
    [{ plugin: true }, '"plugin"'],
    [{ plugin: { requires: ["a"] } }, '"plugin.requires"'],
    [{ plugin: { optional: { a: "latest" } } }, '"plugin.optional.a"'],
    [{ plugin: { requires: { a: "*" }, optional: { a: "*" } } }, "in both"],
    [{ plugin: { lazy: true } }, '"plugin.lazy"'],
    [{ main: 5 }, '"main"'],
    [{ exports: { browser: "./index.js" } }, '"exports"'],
    [`{"exports":${"[".repeat(20_000)}${"]".repeat(20_000)}}`, '"exports"'],
    [{ main: "../other.js" }, "outside"],
    [{ main: "..\\other.js" }, "outside"],
    [{ exports: "./a/../../p2/index.js" }, "outside"],
    [{ main: process.execPath }, "outside"],
    [{ description: "x".repeat(100_000) }, "limits.manifestBytes"],
  ].map((row) => row.reverse()),
)("MANIFEST_INVALID: %s (%#)", (words, manifest) => {
  const { error } = read(manifest);
  expect(error.code).toBe("MANIFEST_INVALID");
  expect(error.message).toContain(words);
});

test("every bad field is in one report, under the plugin's own name", () => {
  const { error } = read({ name: "toc", version: "x", main: "gone.js", plugin: { requires: { a: "?" } } });
  expect(error.problems.map(({ plugin }) => plugin)).toEqual(["toc", "toc", "toc"]);
});

test("an unknown key under `plugin` gives a warning", () => {
  expect(read({ plugin: { require: {} } }).warnings).toEqual([expect.stringContaining('did you mean "requires"')]);
});

test("a dependency may be called __proto__", () => {
  const { requires } = read('{"plugin":{"requires":{"__proto__":"^1"}}}');
  expect([Object.entries(requires), requires.constructor]).toEqual([[["__proto__", "^1"]], undefined]);
});

describe("plugin.lazy", () => {
  test("holds full names", () => {
    const { lazy } = read({ name: "math", plugin: { lazy: ["render", "add", "math.add", "text.trim"] } });
    expect(lazy).toEqual(["render", "math.add", "text.trim"]);
  });

  test("an empty list is no list", () => expect(read({ plugin: { lazy: [] } }).lazy).toBeUndefined());

  test("a misspelt hook is not taken for the plugin's own", () => {
    const { error } = read({ plugin: { lazy: ["rendr"] } });
    expect(error).toMatchObject({ code: "UNKNOWN_HOOK", hint: expect.stringContaining('"render"') });
  });
});

describe("the entry", () => {
  const files = ["a.js", "b.js", "c.ts", "d.mts", "lib/index.cjs", "lib/é #1%20.js", "index.js", "index.ts"];

  test.each([
    [{}, "index.js"],
    [{ exports: "./a.js", main: "b.js" }, "a.js"],
    [{ exports: { ".": "./a.js", "./b": "./b.js" } }, "a.js"],
    [{ exports: { "./b": "./b.js" }, main: "a.js" }, "a.js"],
    [{ exports: { types: "./c.ts", require: "./b.js", import: "./a.js" } }, "a.js"],
    [{ exports: { require: "./b.js" } }, "b.js"],
    [{ exports: { ".": { node: { browser: "./b.js" }, default: { import: "./a.js" } } } }, "a.js"],
    [{ exports: { default: "./b.js", import: "./a.js" } }, "b.js"],
    [{ exports: [{ worker: "./b.js" }, null, "./a.js"] }, "a.js"],
    [{ exports: "./c.js" }, "c.ts"],
    [{ exports: "./lib/%C3%A9%20%231%2520.js" }, "lib/é #1%20.js"],
    [{ main: "d.mjs" }, "d.mts"],
    [{ main: "a" }, "a.js"],
    [{ main: "./lib/" }, "lib/index.cjs"],
    [{ main: "lib\\é #1%20.js" }, "lib/é #1%20.js"],
    [{ main: "." }, "index.js"],
    [{ main: "" }, "index.js"],
  ])("of %j is %s", (manifest, expected) => {
    const { dir, entry } = read(manifest, files);
    expect(relative(dir, entry)).toBe(join(expected));
  });

  test("that is not built yet is not replaced by an index file", () => {
    const { error } = read({ main: "dist/main.js" });
    expect(error.code).toBe("ENTRY_NOT_FOUND");
    expect(error.message).toMatch(/tried\s+p.dist.main\.js\s+p.dist.main\.ts/);
  });

  test("may be a link within the folder, but not out of it", () => {
    const root = folder({ "p/build/a.js": "", "p2/a.js": "" });
    symlinkSync("build", join(root, "p/in"));
    symlinkSync("../p2", join(root, "p/out"));
    write(root, { "p/package.json": { main: "in/a.js" } });
    expect(inspect(root).entry).toBe(join(root, "p/build/a.js"));
    write(root, { "p/package.json": { main: "out/a.js" } });
    expect(inspect(root)).toMatchObject({ entry: undefined, error: { code: "MANIFEST_INVALID" } });
  });
});

describe.each([
  ["a FIFO", (path) => execFileSync("mkfifo", [path])],
  ["a folder", (path) => mkdirSync(path)],
])("%s", (_, make) => {
  test.each([
    ["package.json", "MANIFEST_INVALID"],
    ["index.js", "ENTRY_NOT_FOUND"],
  ])("in place of %s gives %s", (name, code) => {
    const root = folder({ "p/other.js": "" });
    make(join(root, "p", name));
    expect(inspect(root).error.code).toBe(code);
  });
});

test.each([
  ["a device", "/dev/zero"],
  ["nothing", "gone.json"],
  ["itself", "package.json"],
])("a manifest that links to %s is refused", (_, target) => {
  const root = folder({ "p/index.js": "" });
  symlinkSync(target, join(root, "p/package.json"));
  expect(inspect(root).error.code).toBe("MANIFEST_INVALID");
});

test("a short manifest is held to the limit too", () => {
  const root = folder({ "p/package.json": '{"name":"a"}', "p/index.js": "" });
  const errorAt = (manifestBytes) => inspectPath(join(root, "p"), { root, limits: { manifestBytes } }).error;
  expect(errorAt(12)).toBeUndefined();
  expect(errorAt(11).message).toContain("has 12 bytes, and the limit is 11");
});

test("any manifest gives a plugin inside its folder, or a MortiseError", () => {
  const word = fc.constantFrom(
    "index.js",
    "./index.js",
    "..",
    "/",
    "*",
    "^1",
    "1.0.0",
    "__proto__",
    "\0",
    "%",
    "a".repeat(300),
  );
  const value = fc.oneof(word, fc.jsonValue({ maxDepth: 2 }), fc.array(word), fc.dictionary(word, word));
  const some = (keys, values) => fc.dictionary(fc.constantFrom(...keys), values);
  const nested = fc.oneof(value, some(["requires", "optional", "lazy", ".", "import", "default"], value));
  const json = some(["name", "version", "engines", "plugin", "exports", "main"], nested).map((fields) =>
    JSON.stringify(fields),
  );
  const damaged = fc
    .tuple(json, fc.nat(60), fc.string({ maxLength: 2 }))
    .map(([text, at, extra]) => text.slice(0, at) + extra + text.slice(at + 1));
  const root = folder({ "p/index.js": "" });

  const property = fc.property(fc.oneof(json, damaged, fc.uint8Array()), (content) => {
    write(root, { "p/package.json": content });
    const { error, entry } = inspect(root);
    return error ? error instanceof MortiseError : entry === join(root, "p/index.js");
  });
  fc.assert(property, { seed: 22, numRuns: 2000 });
});
