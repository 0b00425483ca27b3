/** Checks the fields that describe a plugin, whether they come from a package.json or from an object in code. */
import { inspect } from "node:util";
import type { Problem } from "@mortise/sdk";
import { isRecord, nearest } from "@mortise/sdk/internal";
import { checkFilter } from "../filter/check.ts";
import type { Filter } from "../filter/filter.ts";
import type { Candidate } from "../model.ts";
import { isRange, isVersion } from "../resolve/versions.ts";
import type { Fields } from "./json.ts";

type Ranges = Candidate["requires"];

type Laziness = Pick<Candidate, "lazy" | "filters">;

export type Description = Pick<Candidate, "name" | "version" | "engines" | "requires" | "optional"> & Laziness;

export interface Findings {
  readonly problems: Problem[];
  readonly warnings: string[];
}

const PLUGIN_KEYS = ["requires", "optional", "lazy"];
const NAME = /^(?!\s)[^\p{Cc}\uFFFD]{1,214}(?<!\s)$/u;
// Without a prototype, so that `constructor` is a name like any other.
const NONE: Ranges = Object.freeze(Object.create(null) as Ranges);

export function isName(value: unknown): value is string {
  return typeof value === "string" && NAME.test(value);
}

export function badField(field: string, expected: string, value: unknown, hint?: string): Problem {
  const shown = inspect(value, { depth: 0, breakLength: Infinity, maxArrayLength: 5, maxStringLength: 80 });
  const found = shown.length > 200 ? `${shown.slice(0, 200)}…` : shown;
  if (found.includes("\uFFFD")) hint = "save the file as UTF-8: it is in another encoding";
  return { code: "MANIFEST_INVALID", message: `"${field}" is not valid`, expected, found, hint };
}

/** `fallback` gives the name where the manifest has none. A bad field is reported, and read as if it were absent. */
export function describeManifest(
  fields: Fields,
  fallback: () => string,
  hooks: ReadonlySet<string> | undefined,
  { problems, warnings }: Findings,
): Description {
  if (fields.name !== undefined && !isName(fields.name)) {
    problems.push(
      badField("name", "1 to 214 characters, with no control character and no space at an end", fields.name),
    );
  }
  const name = isName(fields.name) ? fields.name : fallback();
  const section = fields.plugin ?? NONE;
  if (!isRecord(section)) problems.push(badField("plugin", 'an object with "requires", "optional" or "lazy"', section));
  const plugin = isRecord(section) ? section : NONE;
  for (const key of Object.keys(plugin)) {
    if (PLUGIN_KEYS.includes(key)) continue;
    const near = nearest(key, PLUGIN_KEYS);
    warnings.push(
      `"plugin.${key}" in package.json is unknown and has no effect${near ? `; did you mean "${near}"?` : ""}`,
    );
  }
  return describe(name, fields, plugin, "plugin.", problems, readLazy(plugin.lazy, name, hooks, problems));
}

/** An object given in code has the manifest's fields at its top level. */
export function describeObject(name: string, object: Fields, problems: Problem[]): Description {
  return describe(name, object, object, "", problems);
}

function describe(
  name: string,
  fields: Fields,
  plugin: Fields,
  prefix: string,
  problems: Problem[],
  { lazy, filters }: Laziness = {},
): Description {
  const version = readVersion(fields.version, problems);
  // Only resolution knows which engines matter, so it checks their ranges.
  const engines = readRanges("engines", fields.engines, () => true, problems);
  const requires = readRanges(`${prefix}requires`, plugin.requires, isRange, problems);
  const optional = readRanges(`${prefix}optional`, plugin.optional, isRange, problems);
  for (const other of Object.keys(optional)) {
    if (!(other in requires)) continue;
    const message = `"${other}" is in both "${prefix}requires" and "${prefix}optional"`;
    problems.push({ code: "MANIFEST_INVALID", message, hint: "keep it in one of them" });
  }
  return { name, version, engines, requires, optional, lazy, filters };
}

function readVersion(value: unknown, problems: Problem[]): string {
  if (typeof value === "string" && isVersion(value)) return value.trim().replace(/^v/, "");
  if (value !== undefined) problems.push(badField("version", 'a version with three parts, such as "1.0.0"', value));
  return "0.0.0";
}

function readRanges(field: string, value: unknown, accepts: (range: string) => boolean, problems: Problem[]): Ranges {
  if (value === undefined || value === null) return NONE;
  if (!isRecord(value)) {
    problems.push(badField(field, 'version ranges by name, such as { "markdown": "^2.0.0" }', value));
    return NONE;
  }
  const ranges = Object.create(null) as Record<string, string>;
  for (const name of Object.keys(value)) {
    const range = value[name];
    if (!isName(name)) problems.push(badField(field, "a name as each key", name));
    else if (typeof range === "string" && accepts(range)) ranges[name] = range;
    else problems.push(badField(`${field}.${name}`, 'a version range, such as "^1.2.0" or "*"', range));
  }
  return ranges;
}

function readLazy(
  value: unknown,
  plugin: string,
  hooks: ReadonlySet<string> | undefined,
  problems: Problem[],
): Laziness {
  if (value === undefined || value === null || value === false) return {};
  const listed: unknown = isRecord(value) ? Object.keys(value) : value;
  if (!Array.isArray(listed) || !listed.every(isName)) {
    const expected = 'the hooks that it implements or defines, such as ["render"], or a filter for each by its name';
    problems.push(badField("plugin.lazy", expected, value));
    return {};
  }
  const lazy = listed.map((name) => fullName(name, plugin, hooks, problems));
  if (lazy.length === 0) return {};
  if (!isRecord(value)) return { lazy: [...new Set(lazy)] };

  const filters = new Map<string, Filter>();
  lazy.forEach((hook, index) => {
    if (lazy.indexOf(hook) < index) {
      problems.push({ code: "MANIFEST_INVALID", hook, message: `"plugin.lazy" has two filters for hook "${hook}"` });
    }
    const filter = checkFilter(
      value[listed[index]!],
      { hook, definition: undefined, code: "MANIFEST_INVALID" },
      problems,
    );
    if (filter) filters.set(hook, filter);
  });
  return { lazy: [...new Set(lazy)], filters };
}

function fullName(name: string, plugin: string, hooks: ReadonlySet<string> | undefined, problems: Problem[]): string {
  if (!hooks || hooks.has(name) || name.includes(".")) return name;
  // Taken for a hook of its own, a misspelt name would leave the plugin waiting for a call that never comes.
  const near = nearest(name, hooks);
  if (near !== undefined) {
    problems.push({
      code: "UNKNOWN_HOOK",
      hook: name,
      message: `"plugin.lazy" lists "${name}", which is not a hook of the contract`,
      hint: `did you mean "${near}"? If the plugin defines "${name}" itself, write "${plugin}.${name}"`,
    });
  }
  return `${plugin}.${name}`;
}
