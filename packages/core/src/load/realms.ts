import type { Lent } from "./lent.ts";
import { createModule, idOf, type Module, type Realm, type Surroundings } from "./module.ts";
import { type PlainFile, Scanner } from "./scan.ts";
import { isInstalled, type Territory } from "./territory.ts";

/** Node evaluates a file once, whichever host asks, so it serves only the first plugin version that needs it. */
const givenToNode = new Set<string>();

interface Options extends Surroundings {
  readonly territory: Territory;
  readonly watch: boolean;
  readonly lent: Lent | undefined;
  /** Hears of modules that a plugin in service imports late. */
  onGrowth(name: string, modules: Iterable<Module>): void;
}

/**
 * Keeps the plugins' modules. A module begins in a transaction's realm, moves to the serving realm when a plugin that uses
 * it goes into service, and ends in a realm that only its own version can reach, where it is collected with the rest.
 */
export class Realms {
  readonly #options: Options;
  readonly #serving: Realm;
  readonly #modulesOf = new Map<string, Set<Module>>();

  constructor(options: Options) {
    this.#options = options;
    this.#serving = { ...this.#realm(new Map()), grew: (importer) => this.#grow(importer) };
  }

  modulesOf(name: string): Iterable<Module> {
    return this.#modulesOf.get(name) ?? [];
  }

  /** The realm of a transaction. A module in service is shared with it, unless only renewed plugins use it. */
  stage(renewed: ReadonlySet<string>): Realm {
    const scanner = renewed.size === 0 ? new Scanner(this.#options.territory, this.#options.lent) : undefined;
    const realm: Realm = this.#realm(new Map(), (file, id) => {
      const serving = this.#serving.modules.get(id);
      for (const user of serving?.users ?? []) if (!renewed.has(user)) return serving;
      return scanner && id === file ? this.#leaveToNode(file, realm, scanner) : undefined;
    });
    return realm;
  }

  /** Puts these modules in service as the plugin's, in place of those that it had. */
  serve(name: string, modules: Set<Module>): void {
    const previous = this.#modulesOf.get(name);
    this.#modulesOf.set(name, modules);
    for (const module of modules) this.#enlist(name, module);
    if (previous === undefined) return;
    for (const module of previous) if (!modules.has(module)) module.users.delete(name);
    this.retire(previous);
  }

  forget(name: string): void {
    this.serve(name, new Set());
    this.#modulesOf.delete(name);
  }

  names(): string[] {
    return [...this.#modulesOf.keys()];
  }

  /** Lets go of those that no plugin uses. A call that is still running in them goes on seeing its own version. */
  retire(modules: ReadonlySet<Module>): void {
    const realm = this.#realm(new Map(Array.from(modules, (module) => [module.id, module])));
    for (const module of modules) {
      if (module.users.size > 0) continue;
      module.realm = realm;
      if (this.#serving.modules.get(module.id) === module) this.#serving.modules.delete(module.id);
    }
  }

  #enlist(name: string, module: Module): void {
    if (module.users.size === 0) this.#serving.modules.set(module.id, module);
    module.users.add(name);
    module.realm = this.#serving;
  }

  #grow(importer: Module): void {
    for (const name of importer.users) {
      const own = this.#modulesOf.get(name) ?? new Set();
      const added = new Set([importer]);
      for (const module of added) for (const next of module.imports) if (!own.has(next)) added.add(next);
      for (const module of added) {
        own.add(module);
        this.#enlist(name, module);
      }
      this.#options.onGrowth(name, added);
    }
  }

  #realm(modules: Map<string, Module>, find?: (file: string, id: string) => Module | undefined): Realm {
    const { territory, mortise, root, lent } = this.#options;
    return {
      mortise,
      root,
      lent,
      modules,
      owns: (file) => territory.has(file),
      obtain(file, suffix, copy) {
        const id = idOf(file, suffix, copy);
        const known = modules.get(id);
        if (known !== undefined || !territory.has(file)) return known;
        const module = find?.(file, id) ?? createModule(this, file, suffix, false, copy);
        modules.set(module.id, module);
        return module;
      },
    };
  }

  /** Node takes a file only with all that it imports, so each of those must be plain, and have no other instance. */
  #leaveToNode(entry: string, realm: Realm, scanner: Scanner): Module | undefined {
    if (this.#options.watch && !isInstalled(entry)) return undefined;
    const existing = (file: string): Module | undefined => realm.modules.get(file) ?? this.#serving.modules.get(file);
    const files = new Set([entry]);
    const fresh = new Map<Module, PlainFile>();
    for (const file of files) {
      const known = existing(file);
      if (known?.native) continue;
      const plain = known || givenToNode.has(file) ? undefined : scanner.scan(file);
      if (plain === undefined) return undefined;
      fresh.set(createModule(realm, file, "", true), plain);
      for (const imported of plain.imports) files.add(imported);
    }
    for (const module of fresh.keys()) realm.modules.set(module.id, module);
    for (const [module, { source, imports, needs }] of fresh) {
      module.source = source;
      module.needs = needs;
      givenToNode.add(module.file);
      for (const imported of imports.map(existing)) if (imported) module.imports.add(imported);
    }
    return existing(entry);
  }
}
