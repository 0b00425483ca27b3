/** Finds and compiles all that an ES module imports, and declares its bindings. No code of the plugin runs here. */
import { isAbsolute } from "node:path";
import { placed } from "../failure.ts";
import type { Module } from "../module.ts";
import { nodeLinks, urlOf } from "../native.ts";
import { attempt, importNative } from "../own.ts";
import { DECLARATIONS } from "../resolve/files.ts";
import { scopeOf } from "../resolve/scope.ts";
import { isTypeScript, suitsNode } from "../source.ts";
import type { Translation } from "../syntax/model.ts";
import { compiledCopyOf, isForNode, nodeRequires } from "./application.ts";
import { type Equip, instantiate } from "./bind.ts";
import { translationOf } from "./code.ts";
import { resolveWanted, Search } from "./exports.ts";
import { lentNamespace } from "./foreign.ts";
import { type Cycle, Instance, instances, namespaces, type Work } from "./instance.ts";
import { checkAttributes, isCode, type lookUp } from "./lookup.ts";

export interface Linker {
  readonly find: typeof lookUp;
  readonly equip: Equip;
}

export function* link(entry: Module, sync: boolean, { find, equip }: Linker): Work<void> {
  const found = new Map<Module, Instance>();
  const reached = new Set([entry]);
  for (const module of reached) {
    if (instances.has(module) || namespaces.has(module) || module.failure) continue;
    if (module.given) {
      namespaces.set(module, lentNamespace(module.given));
    } else if (module.file.startsWith("node:") && !sync) {
      // It has no effects whose order matters, and so need not interrupt the evaluation.
      namespaces.set(module, (yield importNative(module.file)) as Record<string, unknown>);
    } else if (module.native && isAbsolute(module.file) && isCode(module.file) && !compiledCopyOf(module)) {
      if (!offersNode(module, sync) || (!sync && !(yield nodeLinks(urlOf(module))))) module.native = false;
    }
    if (module.native || module.running || module.file.endsWith(".json")) continue;
    const translation = translationOf(module);
    if (translation.format === "commonjs") continue;
    const links = translation.requests.map((_, index) => linkOf(module, translation, index, find));
    found.set(module, new Instance(translation, links));
    for (const linked of links) if (linked) reached.add(linked);
  }

  // Another import may have linked some of them while this one waited.
  for (const [module, instance] of found) {
    if (instances.has(module)) found.delete(module);
    else instances.set(module, instance);
  }
  try {
    for (const instance of found.values()) dropTypeImports(instance);
    const early = findCycles(found);
    for (const connect of [...found.keys()].reverse().map((module) => instantiate(module, early, equip))) connect();
  } catch (error) {
    // Nothing has run, so a sound module among them can still serve another importer.
    for (const module of found.keys()) instances.delete(module);
    throw error;
  }
  const readying = [...found.values()].flatMap((instance) => instance.readying ?? []);
  if (readying.length > 0 && !sync) yield Promise.all(readying);
}

function linkOf(
  importer: Module,
  { requests, imports, indirects }: Translation,
  index: number,
  find: Linker["find"],
): Module | undefined {
  const { specifier, attributes, at, phase, optional } = requests[index]!;
  try {
    const module = find(importer, specifier, "import");
    checkAttributes(module, attributes, SyntaxError);
    if (phase) throw new SyntaxError(`\`import ${phase}\` is not supported`);
    return module;
  } catch (error) {
    // A file of declarations holds types, and the values of `const enum`.
    const named = [...imports, ...indirects.map(([, wanted]) => wanted)].some(
      (item) => item.request === index && item.name,
    );
    const mayBeDeclared = named && isTypeScript(importer.file) && attributes.length === 0 && !phase;
    const declared = mayBeDeclared
      ? attempt(() => find(importer, specifier, "import", { endings: DECLARATIONS }))
      : undefined;
    if (declared || optional) return declared;
    throw placed(error as Error, importer.source!, at);
  }
}

/** tsc drops an import that gives decorator metadata only types, and so that module does not run. */
function dropTypeImports(instance: Instance): void {
  const { requests, imports } = instance.translation;
  requests.forEach(({ optional }, index) => {
    if (!optional) return;
    const bindings = imports
      .filter(({ request }) => request === index)
      .map((item) => resolveWanted(instance, item, new Search()));
    if (bindings.every((binding) => typeof binding === "object" && binding.kind === "type"))
      instance.skipped.add(index);
  });
}

/** Tarjan's algorithm. Says whether any module imports itself, directly or not. */
function findCycles(found: ReadonlyMap<Module, Instance>): boolean {
  const stack: Module[] = [];
  const depths = new Map<Module, number>();
  let cyclic = false;
  function visit(module: Module): number {
    const instance = found.get(module);
    if (instance === undefined || instance.cycle) return Infinity;
    if (depths.has(module)) return ((cyclic = true), depths.get(module)!);
    const depth = stack.push(module) - 1;
    depths.set(module, depth);
    let lowest = depth;
    for (const imported of instance.dependencies()) lowest = Math.min(lowest, visit(imported));
    if (lowest < depth) return lowest;
    const cycle: Cycle = { members: stack.splice(depth) };
    for (const member of cycle.members) found.get(member)!.cycle = cycle;
    return Infinity;
  }
  for (const module of found.keys()) visit(module);
  return cyclic;
}

function offersNode({ file }: Module, sync: boolean): boolean {
  if (isTypeScript(file)) return isForNode(file) && (!sync || nodeRequires(file));
  // Only an `import` can find out by trying that Node cannot read the package.json.
  const manifest = sync ? scopeOf(file)?.manifest : undefined;
  return manifest === undefined || suitsNode(manifest);
}
