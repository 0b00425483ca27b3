import { posix } from "node:path";
import type { Page, Site } from "../../host/contract.ts";
import { escapeHtml, hrefBetween } from "../../host/html.ts";

export const HOME = "index.html";

/** Pages by folder. The top folder is `.`. */
export type Sections = [folder: string, pages: Page[]][];

const { compare } = new Intl.Collator("en", { numeric: true });

function rank({ path, data }: Page): number {
  if (typeof data.order === "number") return data.order;
  return /(^|\/)(index|readme)\.html$/i.test(path) ? -Infinity : Infinity;
}

/** In each folder: the files in `first`, its index or README, pages with an `order`, then the rest by name. */
export function sections(site: Site, first: string[]): Sections {
  const folders = new Map<string, Page[]>([[".", []]]);
  for (const page of site.pages.filter(({ path }) => path !== HOME)) {
    const folder = posix.dirname(page.path);
    if (!folders.get(folder)?.push(page)) folders.set(folder, [page]);
  }
  const place = ({ file }: Page): number => (first.includes(file) ? first.indexOf(file) : first.length);
  for (const pages of folders.values()) {
    pages.sort((a, b) => place(a) - place(b) || rank(a) - rank(b) || compare(a.file, b.file));
  }
  return [...folders].filter(([, pages]) => pages.length > 0);
}

const link = (from: string, to: Page, more = "", text = escapeHtml(to.title)): string =>
  `<a href="${hrefBetween(from, to.path)}"${more}>${text}</a>`;

function lists(groups: Sections, kind: string, label: string, item: (page: Page) => string): string {
  const list = ([folder, pages]: Sections[number]): string => {
    const heading = folder === "." ? "" : `<${label}>${escapeHtml(folder)}</${label}>`;
    return `${heading}<ul class="${kind}">${pages.map((page) => `<li>${item(page)}</li>`).join("")}</ul>`;
  };
  return groups.map(list).join("\n");
}

export const menu = (groups: Sections, current: Page): string =>
  lists(groups, "menu", "p", (page) =>
    link(current.path, page, page.path === current.path ? ' aria-current="page"' : ""),
  );

export const cards = (groups: Sections): string =>
  lists(groups, "cards", "h2", (page) => {
    const { description } = page.data;
    const about = typeof description === "string" ? `<span>${escapeHtml(description)}</span>` : "";
    return link(HOME, page, "", `<strong>${escapeHtml(page.title)}</strong>${about}`);
  });

export function neighbours(groups: Sections, current: Page): string {
  const pages = groups.flatMap(([, pages]) => pages);
  const index = pages.findIndex(({ path }) => path === current.path);
  if (index < 0) return "";
  const to = (page: Page | undefined, rel: string): string => (page ? link(current.path, page, ` rel="${rel}"`) : "");
  const links = to(pages[index - 1], "prev") + to(pages[index + 1], "next");
  return links && `<nav class="neighbours" aria-label="Previous and next page">${links}</nav>`;
}
