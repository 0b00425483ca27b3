import type { Source } from "./source.ts";

export type Syntax = "import" | "require";

/** An import that found nothing. */
export interface Miss {
  readonly from: string;
  readonly specifier: string;
  readonly syntax: Syntax;
}

/** One evaluation of one file. */
export interface Module {
  /** The real path, followed by the query and fragment that it was imported with. */
  readonly id: string;
  readonly file: string;
  /** Node evaluates it. Turns false when Node proves unable to link it. */
  native: boolean;
  /** Where its own imports are looked up. */
  realm: Realm;
  source?: Source | undefined;
  /** The package.json that gives it its format and its `#imports`. */
  manifest?: Source | undefined;
  /** The tsconfig.json that it was translated by. */
  tsconfig?: Source | undefined;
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

/** A set of modules in which each file has one instance. */
export interface Realm {
  /** What `import "mortise"` gives where no copy is installed. */
  readonly mortise: object;
  /** Whether a file belongs to a plugin. */
  owns(file: string): boolean;
  /** The instance of a file, made if need be. Undefined for a file that is not this realm's. */
  obtain(file: string, suffix: string): Module | undefined;
  /** The instances so far, by id. */
  readonly modules: Map<string, Module>;
  /** Hears that a module has imported something after it was loaded. */
  grew?(importer: Module): void;
}

export function createModule(realm: Realm, file: string, suffix: string, native: boolean): Module {
  return { id: file + suffix, file, native, realm, imports: new Set(), misses: [], users: new Set() };
}

/** A module and all that it imports, directly or not. */
export function closureOf(entry: Module): Set<Module> {
  const closure = new Set([entry]);
  for (const module of closure) for (const imported of module.imports) closure.add(imported);
  return closure;
}
