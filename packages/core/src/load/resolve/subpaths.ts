/** The `exports` and `imports` of a package.json, by the algorithm in Node's manual. */
import { isRecord } from "@mortise/sdk/internal";
import { coded } from "../failure.ts";
import type { Syntax } from "../module.ts";
import { isActive } from "../flags.ts";

const FORBIDDEN_SEGMENT = /(?:^|[\\/])(?:(?:\.|%2e){1,2}|node_modules)(?:[\\/]|$)/i;
const INVALID_TARGET = "ERR_INVALID_PACKAGE_TARGET";

interface Lookup {
  readonly manifest: string;
  readonly syntax: Syntax;
  readonly field: "exports" | "imports";
  /** What the `*` of the key stood for. */
  readonly star?: string;
}

/** A relative URL for a subpath such as `.` or `./a`. */
export function exportedAs(exports: unknown, subpath: string, manifest: string, syntax: Syntax): string {
  const keys = isRecord(exports) ? Object.keys(exports) : [];
  const subpaths = keys.filter((key) => key.startsWith("."));
  if (subpaths.length > 0 && subpaths.length < keys.length) {
    throw coded("ERR_INVALID_PACKAGE_CONFIG", `"exports" in ${manifest} mixes subpaths with conditions`);
  }
  const target = match(subpaths.length > 0 ? exports : { ".": exports }, subpath, {
    manifest,
    syntax,
    field: "exports",
  });
  if (typeof target === "string") return target;
  throw coded(
    "ERR_PACKAGE_PATH_NOT_EXPORTED",
    `Package subpath '${subpath}' is not defined by "exports" in ${manifest}`,
  );
}

/** A relative URL or a bare specifier for `#name`. */
export function importedAs(imports: unknown, specifier: string, manifest: string, syntax: Syntax): string | undefined {
  return match(imports, specifier, { manifest, syntax, field: "imports" }) ?? undefined;
}

/** Of the keys with one `*` that match, the one with the most before it, and then the longest. */
export function bestPattern(
  keys: readonly string[],
  text: string,
  least = 1,
): { key: string; star: string } | undefined {
  const [best] = keys
    .map((key) => ({ key, parts: key.split("*") as [string, string] }))
    .filter(({ key, parts }) => parts.length === 2 && text.length >= key.length - 1 + least)
    .filter(({ parts: [start, end] }) => text.startsWith(start) && text.endsWith(end))
    .sort((a, b) => b.parts[0].length - a.parts[0].length || b.key.length - a.key.length);
  return best && { key: best.key, star: text.slice(best.parts[0].length, text.length - best.parts[1].length) };
}

function match(table: unknown, key: string, lookup: Lookup): string | null | undefined {
  if (!isRecord(table)) return undefined;
  if (Object.hasOwn(table, key) && !key.includes("*") && !key.endsWith("/")) return choose(table[key], lookup);
  const best = bestPattern(Object.keys(table), key);
  return best && choose(table[best.key], { ...lookup, star: best.star });
}

/** Null is a refusal, and undefined means that no condition holds. */
function choose(target: unknown, lookup: Lookup): string | null | undefined {
  if (target === null) return null;
  if (Array.isArray(target)) return chooseFirst(target, lookup);
  if (!isRecord(target)) return filled(target, lookup);
  for (const [condition, inner] of Object.entries(target)) {
    const chosen = isActive(condition, lookup.syntax) ? choose(inner, lookup) : undefined;
    if (chosen !== undefined) return chosen;
  }
  return undefined;
}

function chooseFirst(targets: readonly unknown[], lookup: Lookup): string | null | undefined {
  let last: Error | null | undefined = targets.length === 0 ? null : undefined;
  for (const target of targets) {
    try {
      const chosen = choose(target, lookup);
      if (typeof chosen === "string") return chosen;
      if (chosen === null) last = null;
    } catch (error) {
      if ((error as { code?: string }).code !== INVALID_TARGET) throw error;
      last = error as Error;
    }
  }
  if (last) throw last;
  return last;
}

function filled(target: unknown, { manifest, field, star }: Lookup): string {
  const isValid = (text: string): boolean =>
    text.startsWith("./")
      ? !FORBIDDEN_SEGMENT.test(text.slice(2))
      : field === "imports" && !/^(?:\.\.)?\/|^#/.test(text) && !URL.canParse(text);
  if (typeof target !== "string" || !isValid(target)) {
    throw coded(INVALID_TARGET, `Invalid "${field}" target ${JSON.stringify(target)} in ${manifest}`);
  }
  if (star === undefined) return target;
  if (target.startsWith("./") && FORBIDDEN_SEGMENT.test(star)) {
    throw coded(
      "ERR_INVALID_MODULE_SPECIFIER",
      `"${star}" is not a valid match for a pattern in ${manifest}`,
      TypeError,
    );
  }
  return target.replaceAll("*", () => star);
}
