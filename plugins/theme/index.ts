import { definePlugin } from "mortise";
import { z } from "zod";
import { contract, type Page, type Site } from "../../host/contract.ts";
import { escapeHtml, hrefBetween } from "../../host/html.ts";
import { cards, HOME, menu, neighbours, sections, type Sections } from "./navigation.ts";
import { style } from "./style.ts";

export default definePlugin(contract, {
  /** `first`: files that lead the menu, in this order. */
  config: z.object({ first: z.array(z.string()).default([]) }),
  hooks: {
    generate(site) {
      return homePage(site, sections(site, this.config.first));
    },
    // Last, so that another plugin can lay out the pages it knows better.
    layout: {
      stage: 10,
      handler(page, site) {
        return layout(page, site, sections(site, this.config.first));
      },
    },
  },
});

function homePage(site: Site, groups: Sections): Page | undefined {
  if (site.assets.includes(HOME) || site.pages.some(({ path }) => path === HOME)) return undefined;
  return { file: HOME, path: HOME, title: site.title, data: {}, text: "", html: cards(groups) };
}

function layout(page: Page, site: Site, groups: Sections): string {
  const title = page.title === site.title ? page.title : `${page.title} · ${site.title}`;
  return `<!doctype html>
<html lang="${escapeHtml(typeof page.data.lang === "string" ? page.data.lang : "en")}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
<a class="skip" href="#page.main">Skip to the text</a>
<header class="site">
<a class="brand" href="${hrefBetween(page.path, HOME)}">${escapeHtml(site.title)}</a>
<nav aria-label="Pages"><details><summary>Pages</summary>${menu(groups, page)}</details></nav>
</header>
<main id="page.main">
${/<h1[\s>]/.test(page.html) ? "" : `<h1>${escapeHtml(page.title)}</h1>`}
${page.html}
${neighbours(groups, page)}
</main>
</body>
</html>
`;
}
