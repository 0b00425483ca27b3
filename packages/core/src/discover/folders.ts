/** Lists what has been dropped into a plugin folder. */
import { readdirSync, realpathSync, type Dirent } from "node:fs";
import type { Candidate } from "../model.ts";
import { compareNames } from "../resolve/graph.ts";
import { describeThrown, fieldOf } from "../thrown.ts";
import { inspectAny, inspectFile, inspectFolder } from "./inspect.ts";
import { isArchive, isScript, isSkippedName } from "./names.ts";
import { child, lookAt, realPath, type Site } from "./site.ts";

export interface Search {
  readonly site: Site;
  readonly warnings: string[];
  /** How to read the plugin at each path, highest precedence first. Reading waits until they have been counted. */
  readonly finds: Map<string | symbol, () => Candidate>;
}

export function searchFolders(dirs: readonly string[], search: Search): void {
  const searched = new Set<string>();
  for (const dir of dirs) searchFolder(dir, false);

  function searchFolder(dir: string, isScope: boolean): void {
    const listing = list(dir, search);
    if (!listing || searched.has(listing.real)) return;
    searched.add(listing.real);
    for (const item of listing.items) {
      const path = child(dir, item.name);
      if (isSkippedName(item.name) || search.finds.has(path) || dirs.includes(path)) continue;
      const real = item.isSymbolicLink() ? realPath(path) : child(listing.real, item.name);
      const kind = item.isSymbolicLink() ? real && lookAt(real) : item;
      const { site, finds } = search;

      if (!real || !kind || real === listing.real || real === site.realRoot) {
        finds.set(path, () => inspectAny(path, site));
      } else if (!kind.isDirectory()) {
        if (kind.isFile() && isScript(real)) finds.set(path, () => inspectFile(path, real, site));
        else if (isScript(item.name)) finds.set(path, () => inspectAny(path, site));
        else if (isArchive(item.name)) search.warnings.push(`${site.label(path)} is an archive: unpack it to use it`);
      } else if (item.name.startsWith("@") && !isScope) {
        searchFolder(path, true);
      } else {
        finds.set(path, () => inspectFolder(path, real, "folder", site));
      }
    }
  }
}

function list(dir: string, { site, warnings }: Search): { real: string; items: Dirent[] } | undefined {
  try {
    const real = realpathSync.native(dir);
    return { real, items: readdirSync(real, { withFileTypes: true }).sort((a, b) => compareNames(a.name, b.name)) };
  } catch (error) {
    const code = fieldOf(error, "code");
    // A folder that does not exist yet simply holds no plugins.
    if (code === "ENOENT" && !lookAt(dir)) return undefined;
    const reason =
      code === "ENOENT" ? "it is a link to nothing" : code === "ENOTDIR" ? "it is not a folder" : describeThrown(error);
    warnings.push(`${site.label(dir)} cannot be searched for plugins: ${reason}`);
    return undefined;
  }
}
