import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { Parser } from "htmlparser2";
import { definePlugin } from "mortise";
import { contract, type Site } from "../../host/contract.ts";
import { targetOf } from "../../host/html.ts";

export default definePlugin(contract, { hooks: { lint: brokenLinks } });

/** Links to other sites are not followed. One that leaves the folder of notes is looked up on disk. */
function brokenLinks(site: Site): string[] {
  const pages = new Map(site.pages.map((page) => [page.path, { file: page.file, ...scan(page.html) }]));
  const assets = new Set(site.assets);

  function faultOf(link: string, from: string): string | undefined {
    const target = targetOf(link, from);
    if (!target) return undefined;
    const { path, fragment } = target;
    const places = [path, posix.join(path, "index.html")];
    const page = places.map((place) => pages.get(place)).find(Boolean);
    if (page) return fragment === "" || page.ids.has(fragment) ? undefined : "leads to no heading";
    const exists = path.startsWith("../") ? existsSync(join(site.dir, path)) : places.some((at) => assets.has(at));
    return exists ? undefined : "leads to no file";
  }

  return [...pages].flatMap(([path, { file, links }]) =>
    [...links].flatMap((link) => {
      const fault = faultOf(link, path);
      return fault ? `${file}: the link "${link}" ${fault}` : [];
    }),
  );
}

function scan(html: string): { ids: Set<string>; links: Set<string> } {
  // Browsers know `#top` on every page.
  const ids = new Set(["top"]);
  const links = new Set<string>();
  new Parser({
    onattribute(name, value): void {
      if (name === "id" || name === "name") ids.add(value);
      if (name === "href" || name === "src") links.add(value);
    },
  }).end(html);
  return { ids, links };
}
