/** Finds the module to import in a plugin's folder, by `exports`, then `main`, then an index file. */
import { resolve, sep } from "node:path";
import type { Problem } from "@mortise/sdk";
import { isRecord } from "@mortise/sdk/internal";
import type { Fields } from "./json.ts";
import { badField } from "./manifest.ts";
import { misplacedEntry } from "./misplaced.ts";
import { EXTENSIONS, isScript } from "./names.ts";
import { below, child, lookAt, realPath, type Site } from "./site.ts";

/** A package that offers only `require` can be imported too. */
const CONDITIONS = ["import", "require"].map((way) => new Set([way, "node", "node-addons", "module-sync", "default"]));
const DEEPEST_CONDITION = 32;
const INDEX_FILES = EXTENSIONS.map((extension) => `index${extension}`);
const UNREADABLE = /[\p{Cc}\uFFFD]/u;
const PLAIN_FILE = /^(?:\.\/)?(\w[\w.-]*)$/;

/** The entry's real path, or why there is none. `dir` is real. */
export function findEntry(dir: string, fields: Fields, site: Site): string | Problem {
  const declared = declaredEntry(fields);
  if (declared && "code" in declared) return declared;
  if (declared && UNREADABLE.test(declared.target)) return badField(declared.field, "a path", declared.target);
  const named = declared ? inside(dir, declared.target) : "";
  if (named === undefined) return outside(declared!.field, declared!.target);

  const tried: string[] = [];
  for (const name of spellings(named)) {
    const path = follow(dir, name);
    if (path === undefined) tried.push(site.label(child(dir, name)));
    else if (below(dir, path) === undefined) return outside(declared?.field ?? name, path);
    else return path;
  }
  const special = spellings(named).find((name) => lookAt(child(dir, name))?.isDirectory() === false);
  const cause = declared ? `"${declared.field}" names ${declared.target}, which is not there` : "it has no index file";
  return {
    code: "ENTRY_NOT_FOUND",
    message: `${special ? `${special} is not a regular file, nor a link to one` : cause}; tried\n  ${tried.join("\n  ")}`,
    hint: declared
      ? `build the plugin, or correct "${declared.field}" in its package.json`
      : (misplacedEntry(dir) ??
        'add index.js or index.ts, or name the entry in "exports"; if this is no plugin, start its name with _'),
  };
}

function declaredEntry({ exports, main }: Fields): { field: string; target: string } | Problem | undefined {
  if (exports !== undefined && exports !== null) {
    const hasSubpaths = isRecord(exports) && Object.keys(exports).some((key) => key.startsWith("."));
    const own = hasSubpaths ? exports["."] : exports;
    for (const conditions of CONDITIONS) {
      const target = chooseTarget(own, conditions, 0);
      if (target) return { field: "exports", target: fromUrl(target) };
    }
    if (own !== undefined)
      return badField("exports", 'a path, or conditions with "import", "require" or "default"', own);
  }
  if (main === undefined || main === null || main === "") return undefined;
  return typeof main === "string" ? { field: "main", target: main } : badField("main", "a path", main);
}

/** Node reads an `exports` target as a URL. */
function fromUrl(target: string): string {
  try {
    return decodeURIComponent(target);
  } catch {
    return target;
  }
}

/** As in Node, `null` ends the search, and a branch with no matching condition is passed over. */
function chooseTarget(value: unknown, conditions: ReadonlySet<string>, depth: number): string | null | undefined {
  if (typeof value === "string" || value === null) return value;
  if (typeof value !== "object" || depth > DEEPEST_CONDITION) return undefined;
  const isList = Array.isArray(value);
  for (const [key, branch] of Object.entries(value)) {
    if (!isList && !conditions.has(key)) continue;
    const target = chooseTarget(branch, conditions, depth + 1);
    if (isList ? target : target !== undefined) return target;
  }
  return undefined;
}

/** `target` relative to `dir` and normalised, unless it leaves `dir`. */
function inside(dir: string, target: string): string | undefined {
  const plain = PLAIN_FILE.exec(target)?.[1];
  if (plain) return plain;
  const path = resolve(dir, target.replaceAll("\\", "/"));
  return path === dir ? "" : below(dir, path);
}

function outside(field: string, target: string): Problem {
  return {
    code: "MANIFEST_INVALID",
    message: `the entry ("${field}") leads to ${target}, which is outside the plugin's folder`,
    hint: "keep the entry inside the folder; to load code from elsewhere, link the whole folder",
  };
}

/** The files that a name can mean, best first. */
function spellings(name: string): readonly string[] {
  if (name === "") return INDEX_FILES;
  const indexes = INDEX_FILES.map((index) => name + sep + index);
  if (!isScript(name)) return [name, ...EXTENSIONS.map((extension) => name + extension), ...indexes];
  return name.endsWith("js") ? [name, `${name.slice(0, -2)}ts`] : [name];
}

/** The real path of a regular file. Only the steps below `dir` can be links, so a full `realpath` is rarely needed. */
function follow(dir: string, name: string): string | undefined {
  let path = dir;
  let isFile = false;
  for (const step of name.split(sep)) {
    const stats = lookAt((path = child(path, step)));
    if (!stats) return undefined;
    if (stats.isSymbolicLink()) {
      const real = realPath(child(dir, name));
      return real !== undefined && lookAt(real)?.isFile() ? real : undefined;
    }
    isFile = stats.isFile();
  }
  return isFile ? path : undefined;
}
