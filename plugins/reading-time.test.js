import { expect, test } from "vitest";
import { hostWith, page } from "./_support.js";

test.each([
  ["<h1>A</h1>", 1000, '<h1>A</h1>\n<p class="meta">5 min read</p>'],
  ["", 0, '<p class="meta">1 min read</p>\n'],
])("%j with %i words becomes %j", async (html, words, expected) => {
  const host = await hostWith("reading-time.cjs");
  expect(host.hooks.decorate.call(html, page({ text: "word ".repeat(words) }))).toBe(expected);
});
