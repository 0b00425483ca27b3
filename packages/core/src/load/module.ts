import { sep } from "node:path";
import type { Lent } from "./lent.ts";
import type { Source } from "./source.ts";

export type Syntax = "import" | "require";

/** An import that found nothing. */
export interface Miss {
  readonly from: string;
  readonly specifier: string;
  readonly syntax: Syntax;
}

/** These stand where a file name would: for the host's copy of this package, and for one of the application's modules. */
export const HOST_COPY = "mortise:host";
export const LENT = "mortise:lent";

/** One of several instances of a plugin, each of which has its own evaluation of the plugin's files. */
export interface Copy {
  readonly name: string;
  /** The plugin's folder, or its only file. */
  readonly place: string;
}

/** One evaluation of one file. */
export interface Module {
  readonly id: string;
  /** The real path. */
  readonly file: string;
  /** The query and fragment that it was imported with. */
  readonly suffix: string;
  readonly copy: Copy | undefined;
  /** The object that it exports, where that comes from no file. */
  given?: object;
  /** Node evaluates it. Turns false when Node proves unable to link it. */
  native: boolean;
  /** Where its own imports are looked up. */
  realm: Realm;
  source?: Source | undefined;
  /** The package.json and tsconfig.json files that decide what it means. */
  settings?: readonly Source[];
  /** The packages and files outside the plugins that it names. Known only for a file that is left to Node. */
  needs?: readonly string[];
  /** The `module` object of a CommonJS or JSON file, from the time it begins to run. */
  running?: NodeJS.Module | undefined;
  failure?: { readonly error: unknown };
  /** The modules of its own realm's kind that it has imported so far. */
  readonly imports: Set<Module>;
  readonly misses: Miss[];
  /** The plugins in service that import it, directly or not. */
  readonly users: Set<string>;
}

/** What a host gives every module that is loaded for it. */
export interface Surroundings {
  /** What `import "mortise"` gives where no copy is installed. */
  readonly mortise: object;
  /** The folder from which the disk cache is looked for. */
  readonly root: string;
}

/** A set of modules in which each file has one instance. */
export interface Realm extends Surroundings {
  readonly lent?: Lent | undefined;
  /** Whether a file belongs to a plugin. */
  owns(file: string): boolean;
  /** The instance of a file, made if need be. Undefined for a file that is not this realm's. */
  obtain(file: string, suffix: string, copy?: Copy): Module | undefined;
  /** The instances so far, by id. */
  readonly modules: Map<string, Module>;
  /** Hears that a module has imported something after it was loaded. */
  grew?(importer: Module): void;
}

export function createModule(realm: Realm, file: string, suffix: string, native: boolean, asker?: Copy): Module {
  const [id, copy] = [idOf(file, suffix, asker), copyOf(file, asker)];
  return { id, file, suffix, copy, native, realm, imports: new Set(), misses: [], users: new Set() };
}

export function givenModule(realm: Realm, label: string, given: object): Module {
  return { ...createModule(realm, label, "", true), given };
}

/** What a file is known by in a realm, to a module of this copy. */
export function idOf(file: string, suffix: string, asker?: Copy): string {
  return copyOf(file, asker) ? `${file}${suffix}\0${asker!.name}` : file + suffix;
}

/** A file outside the plugin is shared by its instances, as it is by any two plugins. */
function copyOf(file: string, asker: Copy | undefined): Copy | undefined {
  return asker && (file === asker.place || file.startsWith(asker.place + sep)) ? asker : undefined;
}

/** A module and all that it imports, directly or not. */
export function closureOf(entry: Module): Set<Module> {
  const closure = new Set([entry]);
  for (const module of closure) for (const imported of module.imports) closure.add(imported);
  return closure;
}
