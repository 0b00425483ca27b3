import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folder } from "../test/support.js";
import { listFiles, readText } from "./files.ts";

test("hidden files, packages and the site itself are left out", () => {
  const root = folder({ "a.md": "", "sub/b.png": "", ".env": "", "node_modules/c.md": "", "site/a.html": "" });
  expect(listFiles(root, join(root, "site"))).toEqual(["a.md", "sub/b.png"]);
});

test("links are followed, unless they dangle or lead back up", () => {
  const root = folder({ "notes/a.md": "", "shared/b.md": "" });
  const links = { shared: "../shared", up: "..", here: ".", self: "self", "gone.md": "none" };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(root, "notes", name));
  expect(listFiles(join(root, "notes"), "")).toEqual(["a.md", "shared/b.md"]);
});

test.each([
  ["UTF-8 with a mark", Buffer.from("\uFEFFé€\r\n")],
  ["UTF-16LE", Buffer.from("\uFEFFé€\r\n", "utf16le")],
  ["UTF-16BE", Buffer.from("\uFEFFé€\n", "utf16le").swap16()],
  ["Windows-1252", Buffer.from([0xe9, 0x80, 0x0d, 0x0a])],
])("%s reads as the clean file does", (_name, bytes) => {
  expect(readText(join(folder({ "a.md": bytes }), "a.md"))).toBe("é€\n");
});
