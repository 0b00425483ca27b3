import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { folder, write } from "../../../../test/support.js";
import { discover, inspectPath, reinspect } from "./index.ts";

const limits = { manifestBytes: 1000, plugins: 20 };

function find(root, { dirs = ["plugins"], ...options } = {}) {
  const all = { root, packages: true, plugins: [], contractName: "notes", limits, ...options };
  const { candidates, warnings } = discover({ ...all, dirs: dirs.map((dir) => join(root, dir)) });
  return {
    candidates,
    warnings,
    found: candidates.map(({ name, origin, error }) => `${name} ${error?.code ?? origin}`),
  };
}

function link(root, path, target) {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  symlinkSync(join(root, target), join(root, path));
}

const installed = (dir, manifest = { engines: { notes: "^1.0.0" } }) => ({
  [`${dir}/package.json`]: manifest,
  [`${dir}/index.js`]: "",
});

describe("plugin folders", () => {
  test("hold folders, single files and scopes, in name order", () => {
    const names = [
      "b/index.ts",
      "a.b.mjs",
      "@s/c/index.js",
      "@s/d.cts",
      "@s/_e.js",
      "readme.js",
      "cafe\u0301.js",
      "notes.md",
      "package.json",
    ];
    const root = folder(Object.fromEntries(names.map((name) => [`plugins/${name}`, ""])));
    const { found, candidates, warnings } = find(root);
    expect(found).toEqual(["@s/c folder", "@s/d file", "a.b file", "b folder", "caf\u00e9 file", "readme file"]);
    expect(candidates[3]).toMatchObject({
      version: "0.0.0",
      dir: join(root, "plugins/b"),
      label: join("plugins/b/index.ts"),
    });
    expect(warnings).toEqual([]);
  });

  test("keep a link as the path, and follow it for the entry", () => {
    const root = folder({ "far/one/index.js": "", "far/two.js": "" });
    link(root, "plugins/a", "far/one");
    link(root, "plugins/b.js", "far/two.js");
    expect(find(root).candidates).toMatchObject([
      { name: "a", path: join(root, "plugins/a"), dir: join(root, "far/one"), entry: join(root, "far/one/index.js") },
      { name: "b", path: join(root, "plugins/b.js"), dir: join(root, "far"), entry: join(root, "far/two.js") },
    ]);
  });

  test("never take the application, or themselves, for a plugin", () => {
    const root = folder({ "index.js": "", "plugins/a.js": "" });
    link(root, "plugins/up", ".");
    link(root, "plugins/@again", "plugins");
    expect(find(root).found).toEqual(["@again ENTRY_NOT_FOUND", "a file", "up ENTRY_NOT_FOUND"]);
  });

  test("report a FIFO only when it is named like a plugin", () => {
    const root = folder({ "plugins/a.js": "" });
    execFileSync("mkfifo", ["pipe", "pipe.js"], { cwd: join(root, "plugins") });
    expect(find(root).found).toEqual(["a file", "pipe ENTRY_NOT_FOUND"]);
  });

  test("may be missing, repeated, linked or nested; one that is no folder gives a warning", () => {
    const root = folder({ "plugins/a.js": "", "plugins/more/b.js": "", file: "" });
    link(root, "alias", "plugins");
    link(root, "dangling", "gone");
    const { found, warnings } = find(root, {
      dirs: ["gone", "plugins", "plugins", "alias", "plugins/more", "file", "dangling"],
    });
    expect(found).toEqual(["a file", "b file"]);
    expect(warnings).toEqual([
      expect.stringMatching(/^file .*not a folder/),
      expect.stringMatching(/^dangling .*link/),
    ]);
  });
});

describe("installed packages", () => {
  test("are the root's dependencies that name the contract, hoisted ones too", () => {
    const top = folder({
      "app/package.json": {
        dependencies: { near: "1", library: "1", absent: "1" },
        devDependencies: { "@s/hoisted": "1" },
      },
      ...installed("app/node_modules/near"),
      ...installed("app/node_modules/undeclared"),
      ...installed("app/node_modules/library", { version: "bad", engines: ["node"] }),
      ...installed("node_modules/near", {}),
      ...installed("node_modules/@s/hoisted"),
    });
    const root = join(top, "app");
    expect(find(root)).toMatchObject({ found: ["@s/hoisted package", "near package"], warnings: [] });
    expect(find(root, { packages: false }).found).toEqual([]);
    expect(find(root, { contractName: "constructor" }).found).toEqual([]);
  });

  test("in a list need no `engines`, and must be there", () => {
    const { found, candidates } = find(folder(installed("node_modules/a", {})), { packages: ["a", "@s/gone", "a"] });
    expect(found).toEqual(["a package", "@s/gone ENTRY_NOT_FOUND"]);
    expect(candidates[1].error.hint).toContain("npm install @s/gone");
  });

  test("with a broken manifest fail if they look like plugins, and otherwise give a warning", () => {
    const root = folder({
      "package.json": { dependencies: { a: "1", b: "1" } },
      ...installed("node_modules/a", '{"engines":{"notes":"*"},}'),
      ...installed("node_modules/b", "{,}"),
    });
    expect(find(root)).toMatchObject({ found: ["a MANIFEST_INVALID"], warnings: [expect.stringContaining('"b"')] });
    write(root, { "package.json": "{" });
    expect(find(root)).toMatchObject({ found: [], warnings: [expect.stringContaining("not valid JSON")] });
  });
});

describe("plugins given in code", () => {
  test("carry their own version and dependencies", () => {
    const object = { name: "a", version: "2.0.0", requires: { b: "^1" }, engines: { notes: "*" } };
    const [good, bad] = find(folder(), { plugins: [object, { name: "b", optional: { c: "?" } }] }).candidates;
    expect(good).toMatchObject({ ...object, origin: "code", error: undefined });
    expect(good.object).toBe(object);
    expect(bad.error.message).toContain('"optional.c"');
  });

  test("may be paths, and one that is also in a plugin folder is found once", () => {
    const root = folder({ "plugins/a.js": "", "_b/index.js": "", "c.zip": "", "d.txt": "" });
    const { found } = find(root, { plugins: ["./plugins/a.js", "_b/", "c.zip", "d.txt", "gone"] });
    expect(found).toEqual([
      "a file",
      "_b folder",
      ...["c.zip", "d.txt", "gone"].map((name) => `${name} ENTRY_NOT_FOUND`),
    ]);
  });
});

test.each([{ plugins: [{}] }, { plugins: [null] }, { plugins: [""] }, { plugins: [() => {}] }, { packages: ["../a"] }])(
  "%o is OPTIONS_INVALID",
  (options) => expect(() => find(folder(), options)).toThrow(/^OPTIONS_INVALID/),
);

test("precedence is code, then each folder in turn, then packages", () => {
  const root = folder({ "z/a.js": "", "y/a/index.js": "", ...installed("node_modules/a") });
  const { found } = find(root, { plugins: [{ name: "a" }], dirs: ["z", "y"], packages: ["a"] });
  expect(found).toEqual(["a code", "a file", "a folder", "a package"]);
});

test("too many plugins are LIMIT_EXCEEDED", () => {
  const root = folder(Object.fromEntries(Array.from({ length: 20 }, (_, index) => [`plugins/p${index}.js`, ""])));
  expect(find(root).candidates).toHaveLength(20);
  expect(() => find(root, { plugins: [{ name: "more" }] })).toThrow(/^LIMIT_EXCEEDED[^]*limits\.plugins/);
});

describe("reading again", () => {
  test("gives the same candidate while nothing but code has changed", () => {
    const root = folder({ "plugins/@s/a/index.js": "", "plugins/b.js": "", ...installed("node_modules/c") });
    link(root, "plugins/dangling", "gone");
    link(root, "plugins/up", ".");
    const { candidates } = find(root, { plugins: [{ name: "d" }], packages: ["c"] });
    write(root, { "plugins/b.js": "// edited" });
    expect(candidates.map((candidate) => reinspect(candidate, { root, limits }))).toEqual(candidates);
  });

  test("sees a new manifest, a new entry and a removal", () => {
    const root = folder({ "a/index.ts": "" });
    const first = inspectPath(join(root, "a"), { root, limits });
    const fingerprints = [
      {},
      { "a/index.js": "" },
      { "a/package.json": {} },
      { "a/package.json": { type: "module" } },
    ].map((files) => {
      write(root, files);
      return reinspect(first, { root, limits }).fingerprint;
    });
    expect(new Set(fingerprints).size).toBe(4);
    rmSync(join(root, "a"), { recursive: true });
    expect(reinspect(first, { root, limits })).toBeUndefined();
  });
});
