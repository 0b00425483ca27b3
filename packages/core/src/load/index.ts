import { dirname, join, resolve } from "node:path";
import type { Candidate } from "../model.ts";
import { fieldOf } from "../thrown.ts";
import { muffleEcho } from "./echo.ts";
import { importFailed, keptByNode, missIn, placeOf } from "./failure.ts";
import { Ledger } from "./ledger.ts";
import { isPath, Lent } from "./lent.ts";
import { closureOf, type Miss, type Module } from "./module.ts";
import { descriptorsFreed, importInTurn, nodeLinks, urlOf } from "./native.ts";
import { outsideModule } from "./outside.ts";
import type { Namespace } from "./own.ts";
import { Realms } from "./realms.ts";
import { isChanged, isFile, isTypeScript, requireSource, suitsNode } from "./source.ts";
import { enclosing, isInstalled, pathAndParents, realPath, Territory } from "./territory.ts";
import { afterOthers } from "./turns.ts";

export interface LoaderOptions {
  readonly root: string;
  readonly dirs: readonly string[];
  readonly watch: boolean;
  /** What `import "mortise"` gives a plugin without its own copy. */
  readonly mortise: object;
  /** What a plugin's own files get for these bare specifiers, or for any import that leads to these paths from `root`. */
  readonly modules?: Readonly<Record<string, object>> | undefined;
}

export interface Loader {
  /** Opens a transaction, in which the files of `renew` are evaluated anew. */
  begin(renew: readonly Candidate[]): LoadSession;
  /** The other plugins that must reload with these, as they share a changed file. */
  sharing(names: Iterable<string>): string[];
  /** The plugins, failed ones too, whose imported or looked-for files really changed at or below these real paths. */
  affectedBy(paths: readonly string[]): string[];
  filesOf(name: string): readonly string[];
  /** Follows the files of a plugin that was imported elsewhere, such as in a worker, from their present content on. */
  track(name: string, files: readonly string[]): void;
  forget(name: string): void;
  close(): void;
}

export interface LoadSession {
  /** Looks at a plugin's files ahead of its import. Doing so for all in one go is faster than between imports. */
  prepare(candidate: Candidate): void;
  /** Rejects with IMPORT_FAILED. */
  import(candidate: Candidate): Promise<unknown>;
  /** Puts the new modules of these plugins in service. The others' are dropped, and their old ones stay. */
  finish(kept: ReadonlySet<string>): void;
}

/** A package manager writes one of these when it has installed something. */
const INSTALL_SIGNS = ["package.json", "package-lock.json", "pnpm-lock.yaml", "yarn.lock"];

type Engine = typeof import("./engine/index.ts");
let engine: Engine | undefined;

export function createLoader({ root, dirs, watch, mortise, modules = {} }: LoaderOptions): Loader {
  const territory = new Territory(dirs.map((dir) => resolve(root, dir)));
  const ledger = new Ledger();
  const realRoot = realPath(root);
  const surroundings = { mortise, root: realRoot };
  const realms = new Realms({
    ...surroundings,
    territory,
    watch,
    lent: Object.keys(modules).length > 0 ? new Lent(realRoot, modules) : undefined,
    onGrowth: (name, added) => ledger.addModules(name, added),
  });

  function begin(renew: readonly Candidate[]): LoadSession {
    territory.refresh();
    engine?.forgetDisk();
    for (const candidate of renew) territory.claim(candidate);
    const realm = realms.stage(new Set(renew.map(({ name }) => name)));
    const tries = new Map<string, { module: Module; culprit?: string | undefined }>();
    const moduleOf = (candidate: Candidate, entry: string): Module => {
      territory.claim(candidate);
      const { name, instanceOf, origin, dir } = candidate;
      const copy = instanceOf === undefined ? undefined : { name, place: origin === "file" ? entry : dir };
      return realm.obtain(entry, "", copy) ?? outsideModule(entry, "", surroundings);
    };
    return {
      prepare: (candidate) => void (candidate.entry && moduleOf(candidate, candidate.entry)),
      async import(candidate) {
        const { name, entry } = candidate;
        if (entry === undefined) return candidate.object;
        const module = moduleOf(candidate, entry);
        tries.set(name, { module });
        try {
          if (!module.native && !engine) await startEngine();
          const needs = module.native ? [...closureOf(module)].flatMap((own) => own.needs ?? []) : undefined;
          return await afterOthers(needs, () => importModule(module));
        } catch (thrown) {
          const culprit = placeOf(thrown)?.file;
          tries.set(name, { module, culprit });
          // A dependency may be the one that lacks a package.
          const miss = missIn(thrown, entry);
          if (miss && !territory.has(miss.from)) module.misses.push(miss);
          const origin = miss?.from ?? culprit;
          if (module.native && origin !== undefined && !territory.has(origin)) keptByNode(thrown);
          throw importFailed(thrown, entry, { plugin: name, root: realRoot });
        }
      },
      finish(kept) {
        for (const [name, { module, culprit }] of tries) {
          const modules = closureOf(module);
          ledger.forget(name);
          ledger.addModules(name, modules);
          if (kept.has(name)) {
            realms.serve(name, modules);
            continue;
          }
          ledger.addMisses(name, modules);
          ledger.addFiles(name, [...Array.from(realms.modulesOf(name), ({ file }) => file), ...watchable(culprit)]);
        }
        realms.retire(new Set([...realm.modules.values()].filter(({ users }) => users.size === 0)));
        realm.modules.clear();
        tries.clear();
      },
    };
  }

  function forget(name: string): void {
    realms.forget(name);
    ledger.forget(name);
  }

  return {
    begin,
    forget,
    sharing(names) {
      const all = new Set(names);
      const given = all.size;
      for (const name of all) {
        for (const { users, file, source } of realms.modulesOf(name)) {
          if (users.size > 1 && isChanged(file, source)) for (const user of users) all.add(user);
        }
      }
      return [...all].slice(given);
    },
    affectedBy(paths) {
      const places = new Set(paths);
      const seeking = [...ledger.seeking()];
      if (seeking.length > 0) engine?.forgetDisk();
      const answered = seeking.filter((name) => [...ledger.missesOf(name)].some((miss) => isAnswered(miss, places)));
      return [...new Set([...ledger.changedAt(places), ...answered])];
    },
    filesOf(name) {
      return [...ledger.filesOf(name), ...[...ledger.missesOf(name)].flatMap((miss) => signsOf(miss, territory))];
    },
    track(name, files) {
      ledger.forget(name);
      ledger.addFiles(name, files);
    },
    close() {
      realms.names().forEach(forget);
    },
  };
}

/** Imports a file of the application's, in TypeScript or JavaScript, once for the life of the process. */
export async function importFile(path: string, mortise: object): Promise<Record<string, unknown>> {
  const file = realPath(resolve(path));
  try {
    const source = requireSource(file);
    const module = outsideModule(file, "", { mortise, root: dirname(file) });
    // Node would fail halfway through a CommonJS file that needs what only the second loader gives.
    if (/\brequire\(["'](?:mortise|.*\.[cm]?ts)["']\)/.test(source.text) || !suitsNode(source)) module.native = false;
    engine?.forgetDisk();
    return await importModule(module);
  } catch (thrown) {
    throw importFailed(thrown, file, {});
  }
}

async function importModule(module: Module): Promise<Namespace> {
  if (module.native && !isTypeScript(module.file) && !/\.(?:json|node)$/.test(module.file)) {
    const url = urlOf(module);
    try {
      return await importInTurn(url, closureOf(module).size);
    } catch (thrown) {
      muffleEcho(thrown);
      if (fieldOf(thrown, "code") === "EMFILE") await descriptorsFreed();
      // If it does not link, none of it has run. The second loader can then do better, or say where the fault lies.
      if (await nodeLinks(url)) throw thrown;
    }
  }
  try {
    return await (engine ?? (await startEngine())).importModule(module);
  } catch (thrown) {
    muffleEcho(thrown);
    throw thrown;
  }
}

async function startEngine(): Promise<Engine> {
  const loaded = await import("./engine/index.ts");
  await loaded.init();
  return (engine = loaded);
}

/** The paths at which a change may answer a miss. The plugins' own folders are watched whole. */
function signsOf({ from, specifier }: Miss, territory: Territory): string[] {
  if (specifier.startsWith(".")) {
    const path = resolve(dirname(from), specifier);
    return territory.has(path) ? [path] : (engine?.spellingsOf(path) ?? []);
  }
  return [...pathAndParents(dirname(from))]
    .filter((dir) => !territory.has(dir) && isFile(join(dir, "package.json")))
    .flatMap((dir) => INSTALL_SIGNS.map((sign) => join(dir, sign)));
}

/** A package counts wherever it turns up, since package managers link it from elsewhere. */
function isAnswered(miss: Miss, paths: ReadonlySet<string>): boolean {
  const file = engine?.lookAgain(miss);
  return file !== undefined && (!isPath(miss.specifier) || enclosing(file, paths) !== undefined);
}

function watchable(file: string | undefined): string[] {
  return file === undefined || isInstalled(file) ? [] : [file];
}
