/** What an exported name stands for: ResolveExport and GetExportedNames of the language, widened to other kinds of module. */
import type { Module } from "../module.ts";
import { attempt, type Namespace } from "../own.ts";
import type { LocalExport, Wanted } from "../syntax/model.ts";
import { commonJsNames } from "./commonjs.ts";
import { designIn, holderOf } from "./foreign.ts";
import { type Instance, instances, namespaces } from "./instance.ts";
import { type Contents, createNamespace, type Getters, plainTwinOf } from "./namespace.ts";

export type Binding =
  | { readonly kind: "local"; readonly module: Module; readonly local: LocalExport; readonly member?: string }
  | { readonly kind: "namespace"; readonly module: Module; readonly hybrid: boolean }
  | { readonly kind: "foreign"; readonly module: Module; readonly name: string; readonly hybrid: boolean }
  /** TypeScript passes a type on as it does a value, and one file alone cannot tell which it is. */
  | { readonly kind: "type"; readonly design: string };

export type Resolution = Binding | "ambiguous" | undefined;

/** The state of one search. */
export class Search {
  /** It has met a module whose names are known only once it has run. */
  uncertain = false;
  #seen: Map<Module, Set<string>> | undefined;

  /** Whether this is the first time that the search asks a module for a name. */
  asks(module: Module, name: string): boolean {
    const names = (this.#seen ??= new Map()).get(module) ?? new Set();
    this.#seen.set(module, names);
    return !names.has(name) && Boolean(names.add(name));
  }
}

const ANY_TYPE: Binding = { kind: "type", design: "Object" };
const made = new WeakMap<Module, Namespace>();
const twins = new WeakMap<Module, Namespace>();

/** What an instance gets for a name of one of its imports. */
export function resolveWanted({ links, translation }: Instance, { request, name }: Wanted, search: Search): Resolution {
  const module = links[request];
  const { hybrid } = translation;
  if (module === undefined) return ANY_TYPE;
  if (name === null) return { kind: "namespace", module, hybrid };
  const found = resolveExport(module, name, hybrid, search);
  if (found || instances.has(module) || hasNames(module, hybrid)) return found;
  // Until it has run, it is taken at the importer's word.
  return { kind: "foreign", module, name, hybrid };
}

/** Whether the names of a module of another kind are known. A compiler's `require` can see more than the lexer. */
function hasNames(module: Module, hybrid: boolean): boolean {
  return namespaces.has(module) || (!module.native && !hybrid);
}

function resolveExport(module: Module, name: string, hybrid: boolean, search: Search): Resolution {
  const instance = instances.get(module);
  if (instance === undefined) {
    if (!hasNames(module, hybrid)) return void (search.uncertain = true);
    const holder = holderOf(module, name, hybrid);
    if (holder ? name in holder : commonJsNames(module).has(name)) return { kind: "foreign", module, name, hybrid };
    const design = designIn(module, name);
    return design === undefined ? undefined : { kind: "type", design };
  }
  const local = instance.locals.get(name);
  if (local) return { kind: "local", module, local };
  // TypeScript that has `import` statements may yet export as CommonJS does.
  const assigned = hybrid && instance.translation.borrowed.includes("module") && instance.locals.get("default");
  if (assigned) return { kind: "local", module, local: { ...assigned, settles: "never" }, member: name };
  if (!search.asks(module, name)) return undefined;
  const wanted = instance.indirects.get(name);
  if (wanted) return resolveWanted(instance, wanted, search);

  const { stars, types, hybrid: isHybrid } = instance.translation;
  const typeNamed = (exported: string): Binding | undefined => {
    const design = types.find(([type]) => type === exported)?.[1];
    return design === undefined ? undefined : { kind: "type", design };
  };
  let found = typeNamed(name);
  if (name === "default") return found;
  for (const request of stars) {
    const other = resolveExport(instance.links[request]!, name, isHybrid, search);
    if (other === "ambiguous") return other;
    if (other === undefined || (other.kind === "type" && found)) continue;
    if (found && found.kind !== "type" && !isSame(found, other)) return "ambiguous";
    found = other;
  }
  return found ?? typeNamed("*");
}

function isSame(one: Binding, other: Binding): boolean {
  if (one.kind === "local" && other.kind === "local")
    return one.module === other.module && one.local.local === other.local.local;
  if (one.kind === "namespace" && other.kind === "namespace") return one.module === other.module;
  if (one.kind !== "foreign" || other.kind !== "foreign") return false;
  // Node does not say where an export comes from, so two can be told apart only by their values.
  if (one.module.native && other.module.native) return Object.is(attempt(readerOf(one)), attempt(readerOf(other)));
  return one.module === other.module && one.name === other.name;
}

/** The function that gives a binding's present value, and throws while it has none. */
export function readerOf(binding: Binding): () => unknown {
  if (binding.kind === "type") return () => undefined;
  const { module } = binding;
  if (binding.kind === "local") {
    const { getters } = instances.get(module)!;
    const { local, member } = binding;
    const read = getters.get(local.local) ?? (() => getters.get(local.local)!());
    return member === undefined ? read : () => (read() as Namespace)[member];
  }
  if (binding.kind === "namespace" && instances.has(module)) return () => namespaceFor(module);
  const name = binding.kind === "foreign" ? binding.name : null;
  let holder: Namespace | undefined;
  return () => {
    holder ??= holderOf(module, name, binding.hybrid);
    if (holder === undefined) throw new ReferenceError(`Cannot access '${name ?? module.file}' before initialization`);
    return name === null ? holder : holder[name];
  };
}

function exportedNames(module: Module, hybrid: boolean, seen: Set<Module>, search: Search): string[] {
  if (seen.has(module)) return [];
  seen.add(module);
  const instance = instances.get(module);
  if (instance === undefined) {
    const holder = holderOf(module, null, hybrid);
    if (hasNames(module, hybrid)) return holder ? Object.keys(holder) : [...commonJsNames(module)];
    search.uncertain = true;
    return [];
  }
  const { stars, hybrid: isHybrid } = instance.translation;
  const passedOn = stars.flatMap((request) => exportedNames(instance.links[request]!, isHybrid, seen, search));
  return [...instance.locals.keys(), ...instance.indirects.keys(), ...passedOn.filter((name) => name !== "default")];
}

function contentsOf(module: Module): ReturnType<Contents> {
  const getters: Getters = new Map();
  const listing = new Search();
  for (const name of new Set(exportedNames(module, false, new Set(), listing))) {
    const search = new Search();
    const binding = resolveExport(module, name, false, search);
    listing.uncertain ||= search.uncertain;
    if (typeof binding === "object" && binding.kind !== "type") getters.set(name, readerOf(binding));
  }
  return { getters, complete: !listing.uncertain };
}

export function namespaceFor(module: Module): Namespace {
  if (!made.has(module))
    made.set(
      module,
      createNamespace(() => contentsOf(module)),
    );
  return made.get(module)!;
}

/** For an importer that only ever reads `namespace.name`. */
export function dottedNamespaceFor(module: Module): Namespace {
  if (!twins.has(module)) {
    const { getters, complete } = contentsOf(module);
    if (!complete) return namespaceFor(module);
    twins.set(module, plainTwinOf(getters));
  }
  return twins.get(module)!;
}
