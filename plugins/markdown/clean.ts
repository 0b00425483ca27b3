/** Markdown may hold HTML. Formatting such as `<details>` stays; any other tag, `<script>` or `<name>`, is shown. */
import { decodeHTML, decodeHTMLAttribute } from "entities";
import xss from "xss";
import { escapeHtml, MARKDOWN, targetOf } from "../../host/html.ts";

// A CommonJS package, whose types do not say that its default export holds the named ones.
const { filterXSS, getDefaultWhiteList } = xss as unknown as typeof import("xss");

const tags = { ...getDefaultWhiteList(), input: ["type", "checked", "disabled"], ol: ["start"] };
const whiteList = Object.fromEntries(
  Object.entries(tags).map(([tag, attributes = []]) => [tag, [...attributes, "id", "class", "align"]]),
);
whiteList.a?.push("name");

function attribute(name: string, value: string, file: string): string {
  if (name !== "href" && name !== "src") return value;
  const { protocol } = URL.parse(value, "file:///") ?? {};
  if (protocol === "javascript:" || protocol === "vbscript:" || (protocol === "data:" && name === "href")) return "";
  const target = targetOf(value, file);
  if (!target) return value;
  // The site may be opened from disk, or served from a sub-folder, where `/` is not its root.
  const relative = value.replace(/^\//, "../".repeat(file.split("/").length - 1) || "./");
  if (target.path.startsWith("../")) return relative;
  return relative.replace(/^[^?#]+/, (path) => path.replace(MARKDOWN, ".html"));
}

/** Also points links to other notes at their pages. `file` is the note that the HTML comes from. */
export function clean(html: string, file: string): string {
  return filterXSS(html, {
    whiteList,
    safeAttrValue: (_tag, name, value) => escapeHtml(attribute(name, decodeHTMLAttribute(value), file)),
  });
}

/** After cleaning, every `<` that is left starts a tag. */
export const plainText = (html: string): string =>
  decodeHTML(clean(html, "").replace(/<[^>]*>/g, ""))
    .replace(/\s+/g, " ")
    .trim();
