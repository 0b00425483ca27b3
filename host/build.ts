import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Host } from "mortise";
import type { contract, Page } from "./contract.ts";
import { listFiles, readText, type Files } from "./files.ts";
import { MARKDOWN } from "./html.ts";

type Hooks = Host<typeof contract>["hooks"];

/** Makes a site of the notes in `dir`, apart from those in `out`. It writes nothing. */
export async function build(
  hooks: Hooks,
  { dir, out, title }: { dir: string; out: string; title: string },
): Promise<{ files: Files; pages: Page[]; warnings: string[] }> {
  const found = listFiles(dir, out);
  const notes = found.filter((file) => MARKDOWN.test(file));
  if (notes.length === 0) throw new Error(`There are no Markdown files in ${dir}`);

  const site = { title, dir, pages: [] as Page[], assets: found.filter((file) => !MARKDOWN.test(file)) };
  for (const file of notes) {
    const page = await buildPage(hooks, dir, file).catch((error: Error) => {
      throw new Error(`${file}: ${error.message}`, { cause: error });
    });
    site.pages.push(page);
  }
  site.pages.push(...hooks.generate.call(site));

  const files: Files = new Map(site.assets.map((file) => [file, pathToFileURL(join(dir, file))]));
  for (const page of site.pages) {
    if (files.has(page.path)) {
      const other = site.pages.find((each) => each !== page && each.path === page.path)?.file ?? page.path;
      throw new Error(`${other} and ${page.file} both become ${page.path}. Rename one.`);
    }
    files.set(page.path, hooks.layout.call(page, site));
  }
  return { files, pages: site.pages, warnings: hooks.lint.call(site).flat() };
}

async function buildPage(hooks: Hooks, dir: string, file: string): Promise<Page> {
  const path = file.replace(MARKDOWN, ".html");
  const page = hooks.parse.call({ file, path, title: "", data: {}, text: readText(join(dir, file)), html: "" });
  page.title ||= basename(file).replace(MARKDOWN, "");
  page.text = hooks.transform.call(page.text, file);
  page.html = hooks.decorate.call(await hooks.render.promise(page.text, file), page);
  return page;
}
