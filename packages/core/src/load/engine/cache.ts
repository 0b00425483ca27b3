/**
 * Keeps translations on disk, so that a later start need not load the parser. There is one entry for each file. It holds
 * a digest of all that it was made from and of itself, so a stale, damaged or half-written one is merely a miss.
 */
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { attempt, builtin, ownFile } from "../own.ts";
import { readText, type Source } from "../source.ts";
import type { Translation } from "../syntax/model.ts";
import { pathAndParents } from "../territory.ts";

/** The build puts a digest of the translator's source and its tools' versions here. Without one nothing is kept. */
declare const TRANSLATOR_DIGEST: string | undefined;

const VERSION = typeof TRANSLATOR_DIGEST === "string" ? `${TRANSLATOR_DIGEST} ${process.versions.v8}` : undefined;
const folders = new Map<string, string | undefined>();

/** `key` stands for the options. */
export function cached(source: Source, key: string, root: string, translate: () => Translation): Translation {
  const folder = VERSION && folderFor(root);
  if (!folder) return translate();
  const digest = (text: string): string => builtin("node:crypto").hash("sha256", text);
  const seal = (json: string): string => digest([VERSION, key, source.file, source.text, json].join("\0"));
  const file = join(folder, digest(source.file).slice(0, 32));
  const entry = attempt(() => readText(file)) ?? "";
  const [sealed, kept] = [entry.slice(0, 64), entry.slice(64)];
  if (sealed !== "" && sealed === seal(kept)) return JSON.parse(kept) as Translation;

  const translation = translate();
  const json = JSON.stringify(translation);
  const write = (): void => writeFileSync(file, seal(json) + json);
  try {
    write();
  } catch {
    attempt(() => (mkdirSync(folder, { recursive: true }), write()));
  }
  return translation;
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
