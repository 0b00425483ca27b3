/** From a path to the file that it means. */
import { basename, dirname, extname, join, resolve } from "node:path";
import { child, lookAt } from "../../discover/site.ts";
import { isFile } from "../source.ts";
import { IGNORES_CASE, realPath } from "../territory.ts";
import { packageAt } from "./scope.ts";

/** The endings that may be left out, and those that may stand for another. */
export interface Endings {
  readonly implied: readonly string[];
  readonly aliases: Readonly<Record<string, readonly string[]>>;
}

export const NODE: Endings = { implied: [".js", ".json", ".node"], aliases: {} };
export const TYPESCRIPT: Endings = {
  implied: [...NODE.implied, ".ts", ".tsx", ".mjs", ".mts", ".cjs", ".cts", ".jsx"],
  aliases: { ".js": [".ts", ".tsx"], ".jsx": [".tsx"], ".mjs": [".mts"], ".cjs": [".cts"] },
};
export const DECLARATIONS: Endings = {
  implied: [".d.ts"],
  aliases: { ".js": [".d.ts"], ".mjs": [".d.mts"], ".cjs": [".d.cts"] },
};

const realDirs = new Map<string, string>();

export function forgetFolders(): void {
  realDirs.clear();
}

/** The files that a path can mean, best first. */
export function spellingsOf(path: string, { implied, aliases }: Endings = TYPESCRIPT): string[] {
  const extension = extname(path);
  const stem = path.slice(0, path.length - extension.length);
  return [path, ...(aliases[extension] ?? []).map((end) => stem + end), ...implied.map((end) => path + end)];
}

export function asFile(path: string, endings: Endings): string | undefined {
  return isFile(path) ? path : spellingsOf(path, endings).slice(1).find(isFile);
}

export function asFolder(dir: string, endings: Endings): string | undefined {
  const indexIn = (folder: string): string | undefined =>
    endings.implied.map((end) => join(folder, `index${end}`)).find(isFile);
  const main = packageAt(dir)?.fields.main;
  const path = typeof main === "string" && main !== "" ? resolve(dir, main) : undefined;
  return (path && (asFile(path, endings) ?? indexIn(path))) ?? indexIn(dir);
}

/** The name under which a file is known, if it is a regular one. Files in one folder share the walk along its links. */
export function realFile(path: string): string | undefined {
  const stats = lookAt(path);
  if (!stats?.isFile()) return stats?.isSymbolicLink() && isFile(path) ? realPath(path) : undefined;
  if (IGNORES_CASE) return realPath(path);
  const dir = dirname(path);
  let real = realDirs.get(dir);
  if (real === undefined) realDirs.set(dir, (real = realPath(dir)));
  return real === dir ? path : child(real, basename(path));
}
