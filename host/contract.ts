import { defineContract, hook, param } from "mortise";
import { z } from "zod";
import { escapeHtml } from "./html.ts";

const Page = z.object({
  /** Relative to the folder of notes, such as `guide/start.md`. */
  file: z.string(),
  /** Relative to the site, such as `guide/start.html`. */
  path: z.string(),
  title: z.string(),
  data: z.record(z.string(), z.unknown()),
  text: z.string(),
  html: z.string(),
});
const Site = z.object({ title: z.string(), dir: z.string(), pages: z.array(Page), assets: z.array(z.string()) });
export type Page = z.infer<typeof Page>;
export type Site = z.infer<typeof Site>;

const [text, file, html] = [param("text", z.string()), param("file", z.string()), param("html", z.string())];
const [page, site] = [param("page", Page), param("site", Site)];

export const contract = defineContract({
  name: "notes",
  version: "1.0.0",
  hooks: {
    parse: hook.waterfall({ description: "Reads a page's title and data", params: [page] }),
    transform: hook.waterfall({ description: "Changes a page's source", params: [text, file] }),
    render: hook.first({
      description: "Turns source into HTML",
      async: true,
      params: [text, file],
      returns: z.string(),
      default: (text) => `<pre>${escapeHtml(text)}</pre>`,
      examples: [{ args: ["# Hello", "hello.md"] }],
    }),
    decorate: hook.waterfall({ description: "Changes a page's HTML", params: [html, page] }),
    generate: hook.collect({ description: "Adds a page that has no file", params: [site], returns: Page }),
    layout: hook.first({
      description: "Makes a whole document of a page",
      params: [page, site],
      returns: z.string(),
      default: (page) => `<!doctype html><meta charset="utf-8"><title>${escapeHtml(page.title)}</title>${page.html}`,
    }),
    lint: hook.collect({
      description: "Gives warnings",
      params: [site],
      returns: z.array(z.string()),
      onError: "skip",
    }),
    reset: hook.event({ description: "The plugins have changed, so earlier results are out of date", params: [] }),
  },
});
