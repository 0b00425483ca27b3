import { expect, test } from "vitest";
import { at, hostWith, page } from "../_support.js";

const text = "# Title\n## `<a>`\n### Same\n#### Deep\n## Same";

async function entries(fields, config) {
  const host = await hostWith("toc", { config, plugins: [at("markdown")] });
  const html = host.hooks.decorate.call("", page(fields));
  return [...html.matchAll(/href="(.*?)">(.*?)</g)].map(([, href, label]) => `${href} ${label}`);
}

test("it links to the headings below the title, and escapes them", async () => {
  expect(await entries({ text })).toEqual(["#a &#60;a&#62;", "#same Same", "#same-1 Same"]);
});

test("its depth is a setting", async () => {
  expect(await entries({ text }, { depth: 4 })).toContain("#deep Deep");
});

test.each([{ text: "## Only one" }, { text, data: { toc: false } }])("it leaves %j alone", async (fields) => {
  expect(await entries(fields)).toEqual([]);
});

test("it does not load without the markdown plugin", async () => {
  await expect(hostWith("toc")).rejects.toMatchObject({ code: "DEPENDENCY_MISSING" });
});
