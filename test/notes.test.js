import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { copyOfApp, launch } from "./notes.js";
import { folder, repo, write } from "./support.js";

const start = (typedIn, args = ["notes", "--out", "site"], app) => launch("main", { app, typedIn, args }).ended;
const read = (root, path) => readFileSync(join(root, "site", path), "utf8");

test("it builds the project's docs with every plugin, and they have no broken link", async () => {
  const root = folder();
  const { code, stdout, stderr } = await start(root, ["--out", "site"]);
  expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
  for (const name of ["front-matter", "markdown", "toc", "broken-links", "cache", "reading-time", "theme"]) {
    expect(stdout).toMatch(new RegExp(`^plugin +${name} \\S+ \\(active\\)$`, "m"));
  }
  for (const file of readdirSync(join(repo, "docs")).filter((name) => name.endsWith(".md"))) {
    const path = file.replace(/md$/, "html");
    expect(stdout).toContain(path);
    expect(read(root, "index.html")).toContain(`href="${path}"`);
  }
});

test("it handles odd names, sub-folders and images, and warns of a broken link", async () => {
  const image = Buffer.from([0x89, 0x50, 0xff, 0x00]);
  const root = folder({
    "notes/index.md": "---\ntitle: <b>Home</b>\n---\n[odd](sub%20dir/50%25%20%231%3F.md) [gone](gone.md)",
    "notes/sub dir/50% #1?.md": "![picture](é.png)",
    "notes/sub dir/é.png": image,
    "notes/<i>\u001b[2J.md": "",
    "notes/__proto__.md": "text",
  });
  const { code, stdout, stderr } = await start(root);
  expect({ code, stderr }).toEqual({ code: 0, stderr: 'warning  index.md: the link "gone.html" leads to no file\n' });
  expect(stdout).not.toContain("\u001b");
  expect(read(root, "index.html")).not.toMatch(/<b>|<i>/);
  expect(read(root, "index.html")).toContain("<title>&#60;b&#62;Home&#60;/b&#62; · notes</title>");
  expect(read(root, "sub dir/50% #1?.html")).toContain("<h1>50% #1?</h1>");
  expect(read(root, "__proto__.html")).toContain("<p>text</p>");
  expect(readFileSync(join(root, "site/sub dir/é.png"))).toEqual(image);
});

test("a folder copied into plugins/ changes the site, and a broken one stops nothing", async () => {
  const app = copyOfApp();
  write(app, { "notes/a.md": "An important note" });
  await start(app, undefined, app);
  expect(read(app, "a.html")).toContain("An important note");

  const [, example] = /```js\n(.*?)```/s.exec(readFileSync(join(repo, "host/README.md"), "utf8"));
  write(app, { "plugins/shout/index.js": example, "plugins/typo/index.ts": "export const hooks = { rendr() {} };" });
  const { code, stdout, stderr } = await start(app, undefined, app);
  expect(code).toBe(0);
  expect(read(app, "a.html")).toContain("An <strong>important</strong> note");
  expect(stdout).toContain("typo 0.0.0 (failed)");
  expect(stderr).toContain('UNKNOWN_HOOK  plugin "typo"');
});

test("a plugin that throws is named with the page, and nothing is written", async () => {
  const app = copyOfApp();
  write(app, { "notes/a.md": "", "plugins/bad.cjs": "exports.hooks = { transform() { throw new Error('no'); } };" });
  const { code, stderr } = await start(app, undefined, app);
  expect(code).toBe(1);
  expect(stderr).toContain('a.md: HANDLER_FAILED  plugin "bad"');
  expect(existsSync(join(app, "site"))).toBe(false);
});

test.each([
  [["missing"], "is not a folder"],
  [["empty"], "no Markdown files"],
  [["notes", "twice"], "Give one folder"],
  [["notes", "--out", "."], "over the notes"],
  [["notes", "--port", "x"], "--port takes"],
  [["twice"], "a.html and a.md both become a.html"],
])("the arguments %j fail with a message", async (args, message) => {
  const root = folder({ "notes/a.md": "", "empty/a.txt": "", "twice/a.md": "", "twice/a.html": "" });
  const { code, stderr } = await start(root, ["--out", "site", ...args]);
  expect(code).toBe(1);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^ +at /m);
  expect(readdirSync(root).sort()).toEqual(["empty", "notes", "twice"]);
});
