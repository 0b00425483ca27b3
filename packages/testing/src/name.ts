import { readFileSync, statSync } from "node:fs";
import { basename, dirname, join, parse, resolve } from "node:path";

/** The name that a host gives the plugin at a path: its manifest's, or else the folder's or file's. */
export function nameAt(path: string, root = "."): string {
  const absolute = resolve(root, path);
  try {
    if (statSync(absolute).isFile()) return scoped(absolute, parse(absolute).name);
    const bytes = readFileSync(join(absolute, "package.json"));
    const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
    const { name } = JSON.parse(new TextDecoder(encoding).decode(bytes)) as { name?: unknown };
    if (typeof name === "string") return name;
  } catch {
    // A manifest is optional, and the host reports one that is broken.
  }
  return scoped(absolute, basename(absolute));
}

function scoped(path: string, name: string): string {
  const parent = basename(dirname(path));
  return (parent.startsWith("@") ? `${parent}/${name}` : name).normalize();
}
