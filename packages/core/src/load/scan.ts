import { constants, existsSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { basename, dirname, join, resolve } from "node:path";
import { isFile, readSource, type Source } from "./source.ts";
import { isInstalled, realPath, type Territory } from "./territory.ts";

/** A JavaScript file that asks for nothing that Node lacks. */
export interface PlainFile {
  readonly source: Source;
  /** The plugins' own files that it names. */
  readonly imports: readonly string[];
  /** The packages and other files that it names. */
  readonly needs: readonly string[];
}

const { O_NOFOLLOW } = constants;
const { cache } = createRequire(import.meta.url);
const COMMENT = /^[ \t]*\/\/.*|(?:^[ \t]*\/\*|\/\*\*\s)[^]*?\*\//;
const REQUEST = /\b(from|import|require)\s*(\(\s*)?(?:(["'])([^"'\n]*)\3(\s*\+)?)?/;
const MENTION = new RegExp(`${COMMENT.source}|${REQUEST.source}`, "gm");
const NODE_FILE = /\.(?:[cm]?js|json|node)$/;
const REQUIRE_ENDINGS = ["", ".js", ".json", ".node", "/index.js"];

/**
 * Decides, before any code runs, which files can be left to Node: a `require` or `import()` that fails halfway cannot be
 * tried again. It is a quick look and no parser. A false alarm only sends a file to the second loader.
 */
export class Scanner {
  readonly #territory: Territory;
  readonly #files = new Map<string, PlainFile | undefined>();
  readonly #sources = new Map<string, Source>();
  readonly #hasMortise = new Map<string, boolean>();
  readonly #readable = new Map<string, boolean>();
  readonly #realDirs = new Map<string, string>();

  constructor(territory: Territory) {
    this.#territory = territory;
  }

  scan(file: string): PlainFile | undefined {
    if (!this.#files.has(file)) this.#files.set(file, this.#read(file));
    return this.#files.get(file);
  }

  #read(file: string): PlainFile | undefined {
    const source = NODE_FILE.test(file) ? (this.#sources.get(file) ?? readSource(file)) : undefined;
    if (source === undefined) return undefined;
    const imports: string[] = [];
    const needs: string[] = [];
    // Node would not say where the fault lies.
    if (file.endsWith(".json")) return isJson(source.text) ? { source, imports, needs } : undefined;
    const dir = dirname(file);
    for (const [, keyword, call, , specifier, joined] of source.text.matchAll(MENTION)) {
      if (keyword === undefined || (keyword === "from" && call)) continue;
      if (call && !this.#nodeReadsManifest(dir)) return undefined;
      if (specifier === undefined || joined || specifier.startsWith("#")) {
        // It could lead anywhere. A published package, though, was made to run under Node.
        if ((call || specifier) && !isInstalled(file)) return undefined;
      } else if (/^(?:\.\.?(?:\/|$)|\/)/.test(specifier)) {
        if (keyword === "import" && call && specifier.endsWith(".json")) return undefined;
        const target = this.#find(dir, specifier, keyword === "require");
        if (target === undefined) return undefined;
        if (this.#territory.has(target)) imports.push(target);
        // The application's loader may have compiled it, and Node would then make a second copy.
        else if (cache[target]?.exports?.__esModule) return undefined;
        else needs.push(target);
      } else if (specifier === "mortise") {
        if (!this.#findsMortise(dir)) return undefined;
      } else if (!isBuiltin(specifier)) {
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
      if (real !== undefined) return real;
    }
    return undefined;
  }

  #realFile(path: string, realDir: string): string | undefined {
    // One `open` reads the file and shows that it is no link. Windows has no such flag.
    const direct = O_NOFOLLOW && this.#territory.has(path);
    const source = direct ? (this.#sources.get(path) ?? readSource(path, O_NOFOLLOW)) : undefined;
    if (source === undefined) return isFile(path) ? realPath(path) : undefined;
    this.#sources.set(path, source);
    const dir = dirname(path);
    if (dir === realDir) return path;
    const real = this.#realDirs.get(dir) ?? realPath(dir);
    this.#realDirs.set(dir, real);
    return join(real, basename(path));
  }

  /** Not when it is saved as UTF-16. */
  #nodeReadsManifest(dir: string): boolean {
    let readable = this.#readable.get(dir);
    if (readable === undefined) {
      const file = join(dir, "package.json");
      if (existsSync(file)) readable = readSource(file)?.text.includes("\0") === false;
      else readable = dirname(dir) === dir || this.#nodeReadsManifest(dirname(dir));
      this.#readable.set(dir, readable);
    }
    return readable;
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

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
