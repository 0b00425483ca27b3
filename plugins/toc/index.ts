import { definePlugin } from "mortise";
import { z } from "zod";
import { contract } from "../../host/contract.ts";
import { escapeHtml } from "../../host/html.ts";
import type { Heading } from "../markdown/convert.ts";

export default definePlugin(contract, {
  config: z.object({ depth: z.int().min(2).max(6).default(3) }),
  hooks: {
    decorate: {
      filter: { "page.data.toc": { not: false } },
      handler(html, page) {
        const all = this.hooks["markdown.headings"]?.call(page.text) as Heading[];
        const items = all.filter(({ depth }) => depth > 1 && depth <= this.config.depth).map(item);
        if (items.length < 2) return;
        const list = `<summary>On this page</summary><ul>${items.join("")}</ul>`;
        return `<nav class="toc" aria-label="On this page"><details>${list}</details></nav>\n${html}`;
      },
    },
  },
});

const item = ({ depth, text, id }: Heading): string =>
  `<li class="depth-${depth}"><a href="#${escapeHtml(id)}">${escapeHtml(text)}</a></li>`;
