import { posix } from "node:path";
import { unescape } from "node:querystring";

export const MARKDOWN = /\.(md|markdown)$/i;

export const escapeHtml = (text: string): string => text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** The relative URL from one file of the site to another, ready for an attribute. */
export function hrefBetween(from: string, to: string): string {
  const path = posix.relative(posix.dirname(`/${from}`), `/${to}`);
  return escapeHtml(path.split("/").map(encodeURIComponent).join("/"));
}

/** Where a link in the file `from` leads. Nothing for a link to another site. A path outside the site starts `../`. */
export function targetOf(href: string, from: string): { path: string; fragment: string } | undefined {
  if (/^([a-z][a-z\d+.-]*:|\/\/)/i.test(href)) return undefined;
  const [, path = "", fragment = ""] = /^([^?#]*)[^#]*#?(.*)$/s.exec(href) ?? [];
  const base = path.startsWith("/") ? "." : posix.dirname(from);
  return { path: path ? posix.join(base, unescape(path)) : from, fragment: unescape(fragment) };
}
