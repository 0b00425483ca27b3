import { constants, existsSync } from "node:fs";
import { isBuiltin } from "node:module";
import { basename, dirname, join, resolve } from "node:path";
import { child } from "../discover/site.ts";
import { isPath, type Lent } from "./lent.ts";
import { attempt, nodeRequire } from "./own.ts";
import { isFile, readSource, type Source, suitsNode } from "./source.ts";
import { IGNORES_CASE, isInstalled, realPath, type Territory } from "./territory.ts";

/** A JavaScript file that asks for nothing that Node lacks. */
export interface PlainFile {
  readonly source: Source;
  /** The plugins' own files that it names. */
  readonly imports: readonly string[];
  /** The packages and other files that it names. */
  readonly needs: readonly string[];
}

/** What Node makes of the package.json above a file. It cannot read one that is saved as UTF-16. */
type Manifest = "sound" | "typeless" | "unreadable";

const { O_NOFOLLOW } = constants;
const COMMENT = /^[ \t]*\/\/.*|(?:^[ \t]*\/\*|\/\*\*\s)[^]*?\*\//;
const REQUEST = /\b(from|import|require)\s*(\(\s*)?(?:(["'])([^"'\n]*)\3(\s*\+)?)?/;
const MENTION = new RegExp(`${COMMENT.source}|${REQUEST.source}`, "gm");
const MODULE_SYNTAX = /(?:^|[;}/])\s*(?:export\b|import\b(?!\s*\())|\bimport\.meta\b|^(?:\S.*\W)?await\b/m;
const NODE_FILE = /\.(?:[cm]?js|json|node)$/;
const REQUIRE_ENDINGS = ["", ".js", ".json", ".node", "/index.js"];

/**
 * Decides, before any code runs, which files can be left to Node: a `require` or `import()` that fails halfway cannot be
 * tried again. It is a quick look and no parser. A false alarm only sends a file to the second loader.
 */
export class Scanner {
  readonly #territory: Territory;
  readonly #lent: Lent | undefined;
  readonly #files = new Map<string, PlainFile | undefined>();
  readonly #sources = new Map<string, Source>();
  readonly #hasMortise = new Map<string, boolean>();
  readonly #manifests = new Map<string, Manifest>();
  readonly #realDirs = new Map<string, string>();

  constructor(territory: Territory, lent: Lent | undefined) {
    this.#lent = lent;
    this.#territory = territory;
  }

  scan(file: string): PlainFile | undefined {
    if (!this.#files.has(file)) this.#files.set(file, this.#read(file));
    return this.#files.get(file);
  }

  #read(file: string): PlainFile | undefined {
    const source = NODE_FILE.test(file) ? (this.#sources.get(file) ?? readSource(file)) : undefined;
    if (source === undefined || !suitsNode(source)) return undefined;
    const imports: string[] = [];
    const needs: string[] = [];
    // Node would not say where the fault lies.
    if (file.endsWith(".json"))
      return attempt(() => [JSON.parse(source.text)]) ? { source, imports, needs } : undefined;
    const dir = dirname(file);
    const lent = this.#lent;
    if (lent && source.text.includes("createRequire")) return undefined;
    // Node would warn of the missing "type".
    const isWarnedOf = file.endsWith(".js") && !isInstalled(file) && this.#manifestFor(dir) === "typeless";
    if (isWarnedOf && MODULE_SYNTAX.test(source.text)) return undefined;
    for (const [, keyword, call, , specifier, joined] of source.text.matchAll(MENTION)) {
      if (keyword === undefined || (keyword === "from" && call)) continue;
      if (call && this.#manifestFor(dir) === "unreadable") return undefined;
      if (specifier === undefined || joined || specifier.startsWith("#")) {
        // It could lead anywhere. A published package, though, was made to run under Node.
        if ((call || specifier) && (lent || !isInstalled(file))) return undefined;
      } else if (lent?.named(specifier)) {
        return undefined;
      } else if (isPath(specifier)) {
        if (keyword === "import" && call && specifier.endsWith(".json")) return undefined;
        const target = this.#find(dir, specifier, keyword === "require");
        if (target === undefined || lent?.at(target)) return undefined;
        if (this.#territory.has(target)) imports.push(target);
        // The application's loader may have compiled it, and Node would then make a second copy.
        else if (nodeRequire().cache[target]?.exports?.__esModule) return undefined;
        else needs.push(target);
      } else if (specifier === "mortise") {
        if (!this.#findsMortise(dir)) return undefined;
      } else if (!isBuiltin(specifier)) {
        // A package's name may lead to a file that is lent.
        if (lent?.hasPaths) return undefined;
        needs.push(specifier);
      }
    }
    return { source, imports, needs };
  }

  /** The real path, where Node would find the same file. */
  #find(dir: string, specifier: string, required: boolean): string | undefined {
    if (!required && /[%?#]/.test(specifier)) return undefined;
    for (const ending of required ? REQUIRE_ENDINGS : [""]) {
      const path = resolve(dir, specifier + ending);
      const real = NODE_FILE.test(path) ? this.#realFile(path, dir) : undefined;
      // Node knows a file by the letter case that it was asked for, and would run it once for each spelling.
      if (real !== undefined) return real !== path && real.toLowerCase() === path.toLowerCase() ? undefined : real;
    }
    return undefined;
  }

  #realFile(path: string, realDir: string): string | undefined {
    // One `open` reads the file and shows that it is no link.
    const direct = !IGNORES_CASE && this.#territory.has(path);
    const source = direct ? (this.#sources.get(path) ?? readSource(path, O_NOFOLLOW)) : undefined;
    if (source === undefined) return isFile(path) ? realPath(path) : undefined;
    this.#sources.set(path, source);
    const dir = dirname(path);
    if (dir === realDir) return path;
    const real = this.#realDirs.get(dir) ?? realPath(dir);
    this.#realDirs.set(dir, real);
    return join(real, basename(path));
  }

  #manifestFor(dir: string): Manifest {
    let manifest = this.#manifests.get(dir);
    if (manifest === undefined) {
      const file = child(dir, "package.json");
      if (existsSync(file)) manifest = judge(readSource(file));
      else manifest = dirname(dir) === dir ? "sound" : this.#manifestFor(dirname(dir));
      this.#manifests.set(dir, manifest);
    }
    return manifest;
  }

  #findsMortise(dir: string): boolean {
    let found = this.#hasMortise.get(dir);
    if (found === undefined) {
      const parent = dirname(dir);
      found = (parent !== dir && this.#findsMortise(parent)) || existsSync(join(dir, "node_modules", "mortise"));
      this.#hasMortise.set(dir, found);
    }
    return found;
  }
}

function judge(manifest: Source | undefined): Manifest {
  if (manifest === undefined || !suitsNode(manifest)) return "unreadable";
  return attempt(() => (JSON.parse(manifest.text) as { type?: unknown }).type) === undefined ? "typeless" : "sound";
}
