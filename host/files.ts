import { isUtf8 } from "node:buffer";
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { isAbsolute, join, relative, sep } from "node:path";

/** A site's files by path: each one's text, or the file to copy. */
export type Files = Map<string, string | URL>;

export const isHidden = (name: string): boolean => name.startsWith(".") || name === "node_modules";

export const realPath = (path: string): string => (existsSync(path) ? realpathSync(path) : path);

export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

/** The visible files below `dir`, apart from those in `skip`. Links are followed, unless they lead back up. */
export function listFiles(dir: string, skip: string, above: string[] = []): string[] {
  const real = realpathSync(dir);
  if (real === skip || above.some((folder) => isWithin(real, folder))) return [];
  const names = readdirSync(dir).filter((name) => !isHidden(name) && existsSync(join(dir, name)));
  return names.sort().flatMap((name) => {
    const stats = statSync(join(dir, name));
    if (!stats.isDirectory()) return stats.isFile() ? [name] : [];
    return listFiles(join(dir, name), skip, [...above, real]).map((file) => `${name}/${file}`);
  });
}

/** Reads text as editors save it: with or without a byte-order mark, as UTF-8, UTF-16 or Windows-1252. */
export function readText(path: string): string {
  const bytes = readFileSync(path);
  const marked = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)];
  // As a stream, because Node 20's shortcut for whole buffers reads Windows-1252 as Latin-1.
  const decoder = new TextDecoder(marked ?? (isUtf8(bytes) ? "utf-8" : "windows-1252"));
  return (decoder.decode(bytes, { stream: true }) + decoder.decode()).replace(/\r\n?/g, "\n");
}
