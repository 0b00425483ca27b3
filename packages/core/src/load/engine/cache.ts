/**
 * Keeps translations on disk, so that a later start need not load the parser. There is one entry for each file. It holds
 * all that it was made from, and a checksum of the rest, so a stale, damaged or half-written one is merely a miss.
 */
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { child } from "../../discover/site.ts";
import { attempt, ownFile } from "../own.ts";
import { readText, type Source } from "../source.ts";
import type { Translation } from "../syntax/model.ts";
import { pathAndParents } from "../territory.ts";

/** The build puts a digest of the translator's source and its tools' versions here. Without one nothing is kept. */
declare const TRANSLATOR_DIGEST: string | undefined;

const VERSION = typeof TRANSLATOR_DIGEST === "string" ? `${TRANSLATOR_DIGEST} ${process.versions.v8}` : undefined;
const CHECKSUM_LENGTH = 8;
const folders = new Map<string, string | undefined>();

/** `key` stands for the options. */
export function cached(source: Source, key: string, root: string, translate: () => Translation): Translation {
  const folder = VERSION && folderFor(root);
  if (!folder) return translate();
  const file = child(folder, checksum(source.file));
  const head = `${[VERSION, key, source.file, source.text].join("\0")}\0`;
  const entry = attempt(() => readText(file)) ?? "";
  const kept = entry.slice(head.length, -CHECKSUM_LENGTH);
  if (entry.startsWith(head) && entry.endsWith(checksum(kept))) return JSON.parse(kept) as Translation;

  const translation = translate();
  const json = JSON.stringify(translation);
  const write = (): void => writeFileSync(file, head + json + checksum(json));
  try {
    write();
  } catch {
    attempt(() => (mkdirSync(folder, { recursive: true }), write()));
  }
  return translation;
}

/** FNV-1a. Loading `node:crypto` would take longer than reading the cache. */
function checksum(text: string): string {
  let sum = 0x811c9dc5 | 0;
  for (let at = 0; at < text.length; at++) sum = Math.imul(sum ^ text.charCodeAt(at), 0x01000193);
  return (sum >>> 0).toString(16).padStart(CHECKSUM_LENGTH, "0");
}

/** In the application's `node_modules`, or else in the one that holds Mortise. None is made for the purpose. */
function folderFor(root: string): string | undefined {
  if (process.env.MORTISE_CACHE === "0") return undefined;
  if (!folders.has(root)) {
    const modules =
      Array.from(pathAndParents(root), (dir) => join(dir, "node_modules")).find(existsSync) ??
      [...pathAndParents(dirname(ownFile))].findLast((dir) => basename(dir) === "node_modules");
    folders.set(root, modules && join(modules, ".cache", "mortise"));
  }
  return folders.get(root);
}
