import { existsSync } from "node:fs";
import { basename, dirname } from "node:path";
import { isRecord } from "@mortise/sdk/internal";
import { type Fields, readManifest } from "../../discover/json.ts";
import { child } from "../../discover/site.ts";
import { coded, placed } from "../failure.ts";
import { attempt } from "../own.ts";
import { readSource, type Source } from "../source.ts";
import type { Format } from "../syntax/model.ts";

export interface Package {
  readonly manifest: Source;
  readonly fields: Fields;
}

const packages = new Map<string, Package | undefined>();
const scopes = new Map<string, Package | undefined>();

export function forgetPackages(): void {
  packages.clear();
  scopes.clear();
}

/** The package.json of a folder. Throws for one that is broken. */
export function packageAt(dir: string): Package | undefined {
  if (!packages.has(dir)) packages.set(dir, readPackage(child(dir, "package.json")));
  return packages.get(dir);
}

/** The package that a file belongs to. */
export function scopeOf(file: string): Package | undefined {
  const dir = dirname(file);
  if (!scopes.has(dir)) {
    scopes.set(dir, dir === file || basename(dir) === "node_modules" ? undefined : (packageAt(dir) ?? scopeOf(dir)));
  }
  return scopes.get(dir);
}

/** As the file's ending or its package declares it. */
export function formatOf(file: string): Format | undefined {
  const letter = /\.([cm])[jt]s$/.exec(file)?.[1];
  if (letter !== undefined) return letter === "m" ? "module" : "commonjs";
  const type = scopeOf(file)?.fields.type;
  return type === "module" || type === "commonjs" ? type : undefined;
}

function readPackage(file: string): Package | undefined {
  if (!existsSync(file)) return undefined;
  const manifest = readSource(file) ?? { file, text: "" };
  const fields = attempt(() => JSON.parse(manifest.text) as unknown);
  if (isRecord(fields)) return { manifest, fields };
  const reading = readManifest(file, Infinity);
  if (reading?.problem) throw placed(coded("ERR_INVALID_PACKAGE_CONFIG", reading.problem.message), manifest, -1);
  return reading && { manifest, fields: reading.fields };
}
