/** What the name of a file or folder says about it. */
import { basename, dirname } from "node:path";

/** In the order that they are tried. */
export const EXTENSIONS = [".js", ".mjs", ".cjs", ".ts", ".mts", ".cts", ".tsx", ".jsx"] as const;

const SCRIPT = /\.(?:[cm]?[jt]s|[jt]sx)$/;
const ARCHIVE = /\.(?:zip|tgz|tar|gz|bz2|xz|7z|rar)$/i;
const SKIPPED = /^[._]|^node_modules$|\.d\.[cm]?ts$|\.(?:test|spec)\.|^README(?:\.|$)|^Thumbs\.db$|~$/;

/** Whether a plugin folder may hold this without its being a plugin, or worth a warning. */
export function isSkippedName(name: string): boolean {
  return SKIPPED.test(name);
}

export function isScript(name: string): boolean {
  return SCRIPT.test(name);
}

export function isArchive(name: string): boolean {
  return ARCHIVE.test(name);
}

/** The name of a plugin whose manifest gives none. */
export function nameFromPath(path: string, isFile: boolean): string {
  const own = isFile ? basename(path).replace(SCRIPT, "") : basename(path);
  const parent = basename(dirname(path));
  // Some file systems store an accent apart from its letter, and nobody types it that way.
  return (parent.startsWith("@") ? `${parent}/${own}` : own).normalize();
}
