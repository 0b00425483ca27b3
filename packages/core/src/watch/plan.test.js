import { symlinkSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { folder } from "../../../../test/support.js";
import { needsDiscovery, planFor } from "./plan.ts";

/** A plan for one folder plugin that imports `files`. All paths are relative to `root`. */
function planning(root, dir, files) {
  const paths = files.map((file) => join(root, file));
  const candidate = { name: "a", origin: "folder", path: join(root, dir), dir: join(root, dir), entry: paths[0] };
  const plan = planFor({ dirs: [join(root, "plugins")], candidates: () => [candidate], filesOf: () => paths });
  return { plan, roots: [...plan.roots].map((path) => relative(root, path)) };
}

test.each([
  ["a plugin in the plugins folder", "plugins/a", ["plugins/a/index.js"], []],
  ["a plugin elsewhere", "work/a", ["work/a/index.js", "work/a/lib/x.js"], ["work/a"]],
  ["an imported file in a hidden folder", "plugins/a", ["plugins/a/.out/index.js"], ["plugins/a/.out/index.js"]],
  ["an installed plugin", "node_modules/a", ["node_modules/a/index.js"], []],
  ["an installed dependency", "plugins/a", ["plugins/a/index.js", "plugins/a/node_modules/p/index.js"], []],
])("what is watched beside the plugins folder for %s", (_, dir, files, more) => {
  expect(planning(folder(), dir, files).roots).toEqual(["plugins", ...more]);
});

test("a plugins folder that is a dangling link is watched at both ends", () => {
  const root = folder();
  symlinkSync(join(root, "later/plugins"), join(root, "plugins"));
  expect(planning(root, "node_modules/a", []).roots).toEqual(["plugins", "later/plugins"]);
});

test.each([
  ["plugins/a/index.js", false],
  ["plugins/a/new.js", false],
  ["plugins/_shared.js", false],
  ["plugins/a", true],
  ["plugins/b/index.js", true],
  ["plugins", true],
])("whether a change at %s needs discovery: %s", (path, needed) => {
  const files = ["plugins/a/index.js", "plugins/_shared.js"];
  const root = folder(Object.fromEntries(files.map((file) => [file, ""])));
  expect(needsDiscovery(planning(root, "plugins/a", files).plan, join(root, path))).toBe(needed);
});
