/** Writes a site. It replaces or removes a file only if an earlier run wrote it, and nobody has changed it since. */
import { createHash } from "node:crypto";
import { createReadStream, existsSync, lstatSync, readFileSync, type Stats } from "node:fs";
import { copyFile, mkdir, rename, rm, rmdir, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { z } from "zod";
import { isWithin, type Files } from "./files.ts";

const LEDGER = ".notes-ledger.json";
const Ledger = z.array(z.object({ path: z.string(), hash: z.string() }));
type Ledger = z.infer<typeof Ledger>;

export async function writeSite(out: string, files: Files): Promise<void> {
  const wanted: Ledger = [];
  for (const [path, content] of files) {
    if (!isWithin(out, join(out, path))) throw new Error(`${path} lies outside the site. Nothing was written.`);
    wanted.push({ path, hash: await hashOf(content) });
  }
  const ours: Ledger = [];
  for (const entry of readLedger(out)) if (await isIntact(out, entry)) ours.push(entry);

  const replaceable = new Set(ours.map(({ path }) => path));
  const taken = [...files.keys()].filter((path) => !replaceable.has(path) && statsOf(join(out, path)));
  if (taken.length > 0) {
    const list = taken.map((path) => `\n  ${join(out, path)}`).join("");
    throw new Error(`Nothing was written, as it would replace your files. Move them, or choose another --out.${list}`);
  }

  // Both versions are listed meanwhile, so that the next run knows its own files if this one is cut short.
  await writeLedger(out, [...ours, ...wanted]);
  for (const path of replaceable) await remove(out, path);
  for (const [path, content] of files) {
    const target = join(out, path);
    await mkdir(dirname(target), { recursive: true });
    await (typeof content === "string" ? writeFile(target, content) : copyFile(content, target));
  }
  await writeLedger(out, wanted);
}

function statsOf(path: string): Stats | undefined {
  try {
    return lstatSync(path, { throwIfNoEntry: false });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOTDIR") return undefined;
    throw error;
  }
}

async function hashOf(content: string | URL): Promise<string> {
  const hash = createHash("sha256");
  for await (const chunk of typeof content === "string" ? [content] : createReadStream(content)) hash.update(chunk);
  return hash.digest("hex");
}

async function isIntact(out: string, { path, hash }: Ledger[number]): Promise<boolean> {
  const target = join(out, path);
  if (!isWithin(out, target) || !statsOf(target)?.isFile()) return false;
  return (await hashOf(pathToFileURL(target))) === hash;
}

/** Removes a file, and the folders that this leaves empty. */
async function remove(out: string, path: string): Promise<void> {
  await rm(join(out, path));
  try {
    for (let folder = dirname(path); folder !== "."; folder = dirname(folder)) await rmdir(join(out, folder));
  } catch {
    // The folder holds other files.
  }
}

function readLedger(out: string): Ledger {
  const file = join(out, LEDGER);
  try {
    return existsSync(file) ? Ledger.parse(JSON.parse(readFileSync(file, "utf8"))) : [];
  } catch (cause) {
    throw new Error(`${file} cannot be read. Remove the old site, or choose another --out.`, { cause });
  }
}

async function writeLedger(out: string, ledger: Ledger): Promise<void> {
  await mkdir(out, { recursive: true });
  await writeFile(join(out, `${LEDGER}.new`), JSON.stringify(ledger));
  await rename(join(out, `${LEDGER}.new`), join(out, LEDGER));
}
