import { cpSync, mkdirSync, renameSync, rmSync, symlinkSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { folder, write } from "../../../../test/support.js";
import { enclosing } from "../load/territory.ts";
import { observe } from "./observe.ts";

const PATIENTLY = { timeout: 10_000, interval: 10 };

describe.each([
  ["native events", undefined],
  ["polling", 10],
])("with %s", (_, interval) => {
  async function observing(files, name = "app/plugins") {
    const base = folder(files);
    const root = join(base, name);
    const seen = new Set();
    const errors = [];
    const observation = observe(root, interval, {
      onChange: (path) => seen.add(path),
      onError: (error) => errors.push(error),
    });
    onTestFinished(async () => {
      await observation.close();
      expect(errors).toEqual([]);
    });
    await observation.ready;

    /** Makes a change, and waits for a report of the path or of a folder that holds it. */
    async function reports(path, change) {
      seen.clear();
      change();
      await vi.waitFor(() => expect(enclosing(join(root, path), seen), path).toBeDefined(), PATIENTLY);
    }
    /** Only a live watch can report each of several edits by the file's own name. */
    async function follows(path) {
      let edits = 0;
      for (let round = 0; round < 3; round++) {
        seen.clear();
        await vi.waitFor(() => {
          write(root, { [path]: `edit ${round} ${edits++}` });
          expect(seen).toContain(join(root, path));
        }, PATIENTLY);
      }
    }
    return { base, root, seen, reports, follows };
  }

  const tree = { "app/plugins/a/lib/deep/x.js": "1" };

  test("reports an edit, a new file and a removal", async () => {
    const { root, reports } = await observing(tree);
    await reports("a/lib/deep/x.js", () => write(root, { "a/lib/deep/x.js": "22" }));
    await reports("b/new/y.js", () => write(root, { "b/new/y.js": "1" }));
    await reports("a/lib/deep/x.js", () => rmSync(join(root, "a"), { recursive: true }));
  });

  test("reports a replaced file that has the old one's time", async () => {
    const base = folder({ "x.js": "1", ".next": "2" });
    for (const name of ["x.js", ".next"]) utimesSync(join(base, name), new Date(), new Date(1e12));
    const changed = vi.fn();
    const observation = observe(base, interval, { onChange: changed, onError: changed });
    onTestFinished(observation.close);
    await observation.ready;
    renameSync(join(base, ".next"), join(base, "x.js"));
    await vi.waitFor(() => expect(changed).toHaveBeenCalledWith(join(base, "x.js"), expect.anything()), PATIENTLY);
  });

  describe.each(["app/plugins/a/lib", "app/plugins/a", "app/plugins", "app"])("when %s is", (name) => {
    test.each([
      ["deleted and made again", (path) => rmSync(path, { recursive: true })],
      ["swapped for another by rename", (path, base) => renameSync(path, join(base, "old"))],
    ])("%s, it goes on watching", async (_, takeAway) => {
      const { base, reports, follows } = await observing(tree);
      const path = join(base, name);
      cpSync(path, join(base, "new"), { recursive: true });
      write(join(base, "new"), { ["app/plugins/a/lib/deep/x.js".slice(name.length)]: "other" });
      await reports("a/lib/deep/x.js", () => {
        takeAway(path, base);
        cpSync(join(base, "new"), path, { recursive: true });
      });
      await follows("a/lib/deep/x.js");
    });
  });

  test("waits for a root whose parents are missing too, also a second time", async () => {
    const { base, root, reports, follows } = await observing({}, "one/two/plugins");
    for (let round = 0; round < 2; round++) {
      await reports("a.js", () => write(root, { "a.js": "1" }));
      await follows("a.js");
      await reports("a.js", () => rmSync(join(base, "one"), { recursive: true }));
    }
  });

  test.each(["", "a", "a/lib"])("follows plugins/%s as it comes and goes in quick succession", async (name) => {
    const { root, follows } = await observing(tree);
    for (const gap of [0, 1, 2, 3, 5, 8, 1, 0]) {
      rmSync(join(root, name), { recursive: true });
      await setTimeout(gap);
      write(root, { "a/lib/deep/x.js": "1" });
      await setTimeout(gap);
    }
    await follows("a/lib/deep/x.js");
  });

  test("follows a single file through saves by rename", async () => {
    const { base, root, reports } = await observing({ "a.js": "" }, "a.js");
    for (const text of ["1", "22", "333"]) {
      write(base, { "a.js.tmp": text });
      await reports("", () => renameSync(`${root}.tmp`, root));
    }
  });

  test("reports a link that is made, and pointed elsewhere", async () => {
    const { base, root, reports } = await observing({ ...tree, "one/x.js": "", "two/x.js": "" });
    for (const target of ["one", "two"]) {
      symlinkSync(join(base, target), join(base, "link"));
      await reports("link", () => renameSync(join(base, "link"), join(root, "link")));
    }
  });

  test("is silent about dot files, editors' leftovers, installed packages and neighbours", async () => {
    const { root, seen, reports } = await observing({ ...tree, "app/plugins/a/node_modules/p/index.js": "" });
    const names = ["a/.x.js.swp", "a/x.js~", "a/#x.js#", "a/.git/HEAD", "a/node_modules/p/index.js", "../other.js"];
    await reports("a/last.js", () =>
      write(root, Object.fromEntries([...names, "a/last.js"].map((name) => [name, "1"]))),
    );
    await vi.waitFor(() => expect(seen).toContain(join(root, "a/last.js")), PATIENTLY);
    // Polling also reports the folder whose listing changed.
    seen.delete(join(root, "a"));
    expect([...seen]).toEqual([join(root, "a/last.js")]);
  });

  test("takes a new lockfile as a change to the node_modules beside it", async () => {
    const { root, reports } = await observing(tree);
    mkdirSync(join(root, "a/node_modules"));
    await reports("a/node_modules", () => write(root, { "a/package-lock.json": "{}" }));
  });
});
