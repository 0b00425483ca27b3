/** Makes a candidate of one folder, file or object. A bad one is a candidate with an `error`. */
import { readlinkSync, realpathSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { MortiseError, type Problem } from "@mortise/sdk";
import type { Candidate } from "../model.ts";
import { describeThrown, fieldOf } from "../thrown.ts";
import { findEntry } from "./entry.ts";
import { readManifest, type Fields, type Reading } from "./json.ts";
import { describeManifest, describeObject, type Description, type Findings } from "./manifest.ts";
import { EXTENSIONS, isArchive, isScript, nameFromPath } from "./names.ts";
import { below, child, lookAt, realPath, type Site } from "./site.ts";

type Place = Pick<Candidate, "origin" | "path" | "dir" | "entry" | "object">;

const NO_FIELDS: Fields = {};
const RELINK = "point the link at a plugin, or remove it";

function assemble(place: Place, about: Description, findings: Findings, text: string, site: Site): Candidate {
  const { origin, path, dir, entry, object } = place;
  const { name, version, engines, requires, optional, lazy, filters } = about;
  const shown = entry ?? path;
  const label = shown === undefined ? undefined : site.label(shown);
  const [first, ...more] = findings.problems.map((problem) => ({ plugin: name, file: label, ...problem }));
  const error = first && new MortiseError(first, more);
  const fingerprint = `${path}\0${dir}\0${entry}\0${error?.message}\0${text}`;
  const { warnings } = findings;
  return {
    name,
    version,
    origin,
    path,
    dir,
    entry,
    label,
    engines,
    requires,
    optional,
    lazy,
    filters,
    object,
    fingerprint,
    warnings,
    error,
  };
}

/** `dir` is the real path of the folder at `path`. */
export function inspectFolder(
  path: string,
  dir: string,
  origin: "folder" | "package",
  site: Site,
  reading: Reading | undefined = readManifest(child(dir, "package.json"), site.manifestBytes),
): Candidate {
  const problems = reading?.problem ? [reading.problem] : [];
  const warnings: string[] = [];
  const fields = reading?.fields ?? NO_FIELDS;
  const about = describeManifest(fields, () => nameFromPath(path, false), site.hooks, { problems, warnings });
  const found = reading?.problem ? undefined : findEntry(dir, fields, site);
  if (typeof found === "object") problems.push(found);
  const entry = typeof found === "string" ? found : undefined;
  const located = problems.map((problem) => ({
    ...problem,
    file: site.label(reading ? child(path, "package.json") : path),
  }));
  return assemble({ origin, path, dir, entry }, about, { problems: located, warnings }, reading?.text ?? "", site);
}

function withoutManifest(place: Place & { path: string }, problems: Problem[], site: Site): Candidate {
  const findings = { problems, warnings: [] };
  const name = (): string => nameFromPath(place.path, place.origin === "file");
  return assemble(place, describeManifest(NO_FIELDS, name, undefined, findings), findings, "", site);
}

/** `entry` is the real path of the regular file at `path`. */
export function inspectFile(path: string, entry: string, site: Site): Candidate {
  return withoutManifest({ origin: "file", path, dir: dirname(entry), entry }, [], site);
}

/** A plugin that should be at `path`, and is not. */
export function notFound(path: string, message: string, hint: string, site: Site, isPackage = false): Candidate {
  const origin = isPackage ? "package" : isScript(path) ? "file" : "folder";
  const dir = origin === "file" ? dirname(path) : path;
  return withoutManifest({ origin, path, dir }, [{ code: "ENTRY_NOT_FOUND", message, hint }], site);
}

/** Whatever is at `path`, with links followed. */
export function inspectAny(path: string, site: Site, isPackage = false): Candidate {
  const refuse = (message: string, hint: string): Candidate => notFound(path, message, hint, site, isPackage);
  let real, stats;
  try {
    real = realpathSync.native(path);
    stats = statSync(real);
  } catch (error) {
    return refuse(...whyUnreachable(path, error));
  }
  if (!isPackage && leadsBack(path, real, site))
    return refuse("it is a circular link, to a folder that holds it", RELINK);
  if (stats.isDirectory()) return inspectFolder(path, real, isPackage ? "package" : "folder", site);
  if (!stats.isFile()) return refuse("it is not a regular file or a folder", "replace it with one, or remove it");
  if (isScript(real)) return inspectFile(path, real, site);
  if (isArchive(path)) return refuse("it is an archive", "unpack it, and use the folder");
  return refuse("it is not a module", `use the plugin's folder, or a file that ends in one of ${EXTENSIONS.join(" ")}`);
}

/** Following such a link would import the application, or a whole plugin folder, as one plugin. */
function leadsBack(path: string, real: string, { realRoot }: Site): boolean {
  const parent = path === real ? undefined : realPath(dirname(path));
  return parent !== undefined && (real === parent || (real === realRoot && below(real, parent) !== undefined));
}

function whyUnreachable(path: string, error: unknown): [message: string, hint: string] {
  const code = fieldOf(error, "code");
  if (code === "ELOOP") return ["it is a circular link", RELINK];
  if (code !== "ENOENT" && code !== "ENOTDIR") {
    return [`it cannot be read: ${describeThrown(error)}`, "check the path, and that this user may read it"];
  }
  try {
    if (lookAt(path)) return [`it is a link to ${readlinkSync(path)}, which is not there`, RELINK];
  } catch {
    // It was removed this very moment.
  }
  return [`there is nothing at ${path}`, "check the path; a relative one starts at the host's `root`"];
}

export function inspectObject(name: string, object: Fields, site: Site): Candidate {
  const findings: Findings = { problems: [], warnings: [] };
  const about = describeObject(name, object, findings.problems);
  return assemble({ origin: "code", dir: site.realRoot, object }, about, findings, JSON.stringify(about), site);
}
