import { expect, test } from "vitest";
import { hostWith, site } from "../_support.js";

test("the menu has the configured files, the README, ordered pages, then the rest by name, then folders", async () => {
  const host = await hostWith("theme", { config: { first: ["absent.md", "y.md"] } });
  const files = ["a/x.md", "y.md", "10.md", "2.md", "README.md"].map((file) => ({ file }));
  const notes = site([...files, { file: "z.md", data: { order: 1 } }]);
  const [menu] = /<nav aria-label="Pages">.*?<\/nav>/s.exec(host.hooks.layout.call(notes.pages[0], notes));
  const links = [...menu.matchAll(/href="(.*?)"/g)].map(([, href]) => href);
  expect(links).toEqual(["../y.html", "../README.html", "../z.html", "../2.html", "../10.html", "x.html"]);
  expect(menu).toContain('href="x.html" aria-current="page"');
});

test("every text that it writes is escaped", async () => {
  const host = await hostWith("theme");
  const odd = '"><odd>';
  const data = { description: odd, lang: odd };
  const notes = site([{ file: `${odd}/${odd}.md`, title: odd, data }, { title: odd }], { title: odd });
  const pages = [...notes.pages, ...host.hooks.generate.call(notes)];
  expect(pages).toHaveLength(3);
  for (const page of pages) expect(host.hooks.layout.call(page, notes)).not.toContain("<odd>");
});

test.each([site([{ file: "index.md" }]), site([], { assets: ["index.html"] })])(
  "it adds no home page to a site that has one",
  async (notes) => {
    const host = await hostWith("theme");
    expect(host.hooks.generate.call(notes)).toEqual([]);
  },
);
