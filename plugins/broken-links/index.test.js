import { expect, test } from "vitest";
import { hostWith, site } from "../_support.js";

async function warningsFor(html) {
  const host = await hostWith("broken-links");
  const pages = [{ file: "sub/a.md", html }, { file: "b #1.md", html: '<h2 id="é">É</h2>' }, { file: "sub/index.md" }];
  return host.hooks.lint.call(site(pages, { dir: import.meta.dirname, assets: ["sub/100%.png"] })).flat();
}

test.each([
  "../b%20%231.html#%C3%A9",
  "100%25.png",
  "100%.png?v=1",
  "./",
  "/sub",
  "#",
  "#top",
  "https://example.com/none",
  "mailto:a@example.com",
  "../../math/index.ts",
])("%s is a good link", async (href) => {
  expect(await warningsFor(`<a href="${href}">x</a>`)).toEqual([]);
});

test.each([
  ["b.html", "file"],
  ["../../none.ts", "file"],
  ["#none", "heading"],
  ["../b%20%231.html#e", "heading"],
])("%s leads to no %s, and is reported once", async (href, what) => {
  const warnings = await warningsFor(`<a href="${href}">x</a><img src="${href}">`);
  expect(warnings).toEqual([`sub/a.md: the link "${href}" leads to no ${what}`]);
});

test("code that looks like a link is not one", async () => {
  expect(await warningsFor('<code>&lt;a href="none"&gt;</code>')).toEqual([]);
});
