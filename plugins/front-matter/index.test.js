import { expect, test } from "vitest";
import { hostWith, page } from "../_support.js";

test.each([
  ["---\ntitle: Hi\norder: 2\n---\nText", { title: "Hi", data: { order: 2 }, text: "Text" }],
  ['---\ntitle: "a: \\"b\\""\n...\n', { title: 'a: "b"', text: "" }],
  ["---\ntitle: 1.10\n---", { title: "1.10", text: "" }],
  ["---\ntitle:\n---\n", { title: "" }],
  ["---\ntitle: [a]\n---\n", { title: "" }],
  ["---\n---\nText", { text: "Text" }],
  ["---\nJust prose\n---\nText", { text: "---\nJust prose\n---\nText" }],
  ["Text\n---\na: 1\n---\n", { text: "Text\n---\na: 1\n---\n" }],
])("%j gives %j", async (text, expected) => {
  const host = await hostWith("front-matter");
  expect(host.hooks.parse.call(page({ text }))).toMatchObject(expected);
});

test.each([
  ["---\na: 1\na: 2\n---\nText", "a.md:3: "],
  ["---\na: *missing\n---\nText", "a.md:2: "],
])("the bad header of %j stays as text, with a warning", async (text, place) => {
  const host = await hostWith("front-matter");
  expect(host.hooks.parse.call(page({ text })).text).toBe(text);
  expect(host.logs).toContainEqual({ level: "warn", message: expect.stringContaining(place) });
});
