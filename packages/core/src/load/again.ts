/** Imports a file of the application's again after an edit, for a tool that follows its config file. */
import { dirname, isAbsolute, resolve } from "node:path";
import { muffleEcho } from "./echo.ts";
import * as engine from "./engine/index.ts";
import { importFailed } from "./failure.ts";
import { isPath } from "./lent.ts";
import { createModule, idOf, type Miss, type Module, type Realm } from "./module.ts";
import { attempt, type Namespace } from "./own.ts";
import { readSource, type Source } from "./source.ts";
import { parse, parser } from "./syntax/parse.ts";
import { isInstalled } from "./territory.ts";

interface Reading {
  /** Undefined for a file that is not there. */
  readonly source: Source | undefined;
  readonly imports: readonly string[];
}

/**
 * Only the files that have changed, and those that import one, are evaluated anew. All others stay the copies that the
 * process has, so a module that opens a database does not run twice, and its classes keep their identity.
 */
export class Reimporter {
  /** As they were at the last good import. */
  #readings: Map<string, Reading>;
  #latest: Map<string, Reading>;
  /** The files whose copy in the process is out of date, and the modules that stand for them. */
  #outdated = new Set<string>();
  #modules = new Map<string, Module>();

  private constructor(
    private readonly file: string,
    private readonly mortise: object,
  ) {
    this.#latest = this.#readings = survey(file, new Map());
  }

  /** `file` is a real path, and has just been imported. */
  static async of(file: string, mortise: object): Promise<Reimporter> {
    await engine.init();
    return new Reimporter(file, mortise);
  }

  /** The file, the application's files that it imports, and the paths at which a missing one may turn up. */
  get files(): string[] {
    return [...this.#latest.keys()];
  }

  /** Looks at the disk, and gives the files that differ from the last look. */
  look(): string[] {
    const [before, now] = [this.#latest, survey(this.file, this.#latest)];
    this.#latest = now;
    return [...before.keys()].filter((file) => now.has(file) && differ(before.get(file)!, now.get(file)!));
  }

  /** Imports the files as the last look found them. Rejects with IMPORT_FAILED. */
  async import(): Promise<Namespace> {
    const latest = this.#latest;
    // A file that is new here is remembered even if this import fails, since the process may keep a copy of it.
    const fresh = [...latest.keys()].filter((file) => !this.#readings.has(file));
    for (const file of fresh) this.#readings.set(file, latest.get(file)!);
    const stale = new Set([this.file]);
    for (const [file, now] of latest) if (differ(this.#readings.get(file)!, now)) stale.add(file);
    for (const file of fresh) if (latest.get(file)!.imports.some((each) => this.#outdated.has(each))) stale.add(file);
    for (const file of stale) for (const [other, { imports }] of latest) if (imports.includes(file)) stale.add(other);

    const outdated = new Set([...this.#outdated, ...stale]);
    const modules = new Map([...this.#modules].filter(([, { file }]) => !stale.has(file)));
    const realm: Realm = {
      mortise: this.mortise,
      root: dirname(this.file),
      modules,
      owns: () => false,
      obtain(file, suffix) {
        const id = idOf(file, suffix);
        if (outdated.has(file) && !modules.has(id)) modules.set(id, createModule(realm, file, suffix, false));
        return modules.get(id);
      },
    };
    try {
      const namespace = await engine.importModule(realm.obtain(this.file, "")!);
      [this.#readings, this.#outdated, this.#modules] = [new Map([...this.#readings, ...latest]), outdated, modules];
      return namespace;
    } catch (thrown) {
      muffleEcho(thrown);
      throw importFailed(thrown, this.file, {});
    }
  }
}

const differ = (a: Reading, b: Reading): boolean => a.source?.text !== b.source?.text;

/** Node tells nobody what a module has imported, so this reads it from the source. */
function survey(entry: string, earlier: ReadonlyMap<string, Reading>): Map<string, Reading> {
  engine.forgetDisk();
  const readings = new Map<string, Reading>();
  const files = new Set([entry]);
  for (const file of files) {
    const source = readSource(file);
    const requests = source && (file.endsWith(".json") ? [] : requestsIn(source));
    // A file that cannot be read just now is likely to import what it did.
    const imports = requests?.flatMap(filesFor) ?? earlier.get(file)?.imports ?? [];
    readings.set(file, { source, imports });
    for (const imported of imports) files.add(imported);
  }
  return readings;
}

function filesFor(request: Miss): string[] {
  const { from, specifier } = request;
  if (/^mortise(?:\/|$)/.test(specifier)) return [];
  const file = engine.lookAgain(request);
  if (file === undefined) return isPath(specifier) ? engine.spellingsOf(resolve(dirname(from), specifier)) : [];
  return isAbsolute(file) && !isInstalled(file) && !file.endsWith(".node") ? [file] : [];
}

const requestsBySource = new WeakMap<Source, Miss[]>();

/** Those whose specifier is written out. Undefined for a file that does not parse. */
function requestsIn(source: Source): Miss[] | undefined {
  if (requestsBySource.has(source)) return requestsBySource.get(source);
  const parsed = attempt(() => parse(source, "module")) ?? attempt(() => parse(source, "commonjs"));
  if (!parsed) return undefined;
  const requests: Miss[] = [];
  const add = (node: object | null | undefined, syntax: Miss["syntax"] = "import"): void => {
    if (node && "value" in node && typeof node.value === "string")
      requests.push({ from: source.file, specifier: node.value, syntax });
  };
  new (parser().Visitor)({
    ImportDeclaration: (node) => void (node.importKind === "type" || add(node.source)),
    ExportNamedDeclaration: (node) => void (node.exportKind === "type" || add(node.source)),
    ExportAllDeclaration: (node) => void (node.exportKind === "type" || add(node.source)),
    ImportExpression: (node) => add(node.source),
    CallExpression({ callee, arguments: [first] }) {
      if (callee.type === "Identifier" && callee.name === "require") add(first, "require");
    },
  }).visit(parsed.program);
  requestsBySource.set(source, requests);
  return requests;
}
