import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folder, write } from "../test/support.js";
import { writeSite } from "./output.ts";

const publish = (out, files) => writeSite(out, new Map(Object.entries(files)));
const read = (out, path) => readFileSync(join(out, path), "utf8");
const visible = (out) => readdirSync(out, { recursive: true }).filter((path) => !path.startsWith("."));

test("a second run replaces and removes its own files, and keeps all others", async () => {
  const out = folder({ CNAME: "mine" });
  await publish(out, { "a.html": "1", "old/deep/b.html": "1", "edited.html": "1" });
  write(out, { "edited.html": "mine" });
  await publish(out, { "a.html": "2" });
  expect(visible(out).sort()).toEqual(["CNAME", "a.html", "edited.html"]);
  expect(read(out, "a.html")).toBe("2");
});

test.each(["foreign.html", "edited.html", "link.html"])(
  "it refuses to replace %s, and writes nothing",
  async (name) => {
    const out = folder();
    await publish(out, { "a.html": "1", "edited.html": "1" });
    write(out, { "foreign.html": "mine", "edited.html": "mine" });
    symlinkSync("foreign.html", join(out, "link.html"));
    await expect(publish(out, { "a.html": "2", [name]: "2" })).rejects.toThrow(name);
    expect([read(out, "a.html"), read(out, name)]).toEqual(["1", "mine"]);
  },
);

test("it refuses a path outside the site", async () => {
  const root = folder();
  await expect(publish(join(root, "site"), { "../a.html": "" })).rejects.toThrow("outside the site");
  expect(visible(root)).toEqual([]);
});

test("a run that was cut short does not block the next", async () => {
  const out = folder();
  await expect(publish(out, { a: "1", "a/b.html": "1" })).rejects.toThrow();
  await publish(out, { a: "2" });
  expect(read(out, "a")).toBe("2");
});

test("a damaged ledger is reported, and no file is touched", async () => {
  const out = folder({ ".notes-ledger.json": "{", "a.html": "1" });
  await expect(publish(out, { "a.html": "2" })).rejects.toThrow("cannot be read");
  expect(read(out, "a.html")).toBe("1");
});
