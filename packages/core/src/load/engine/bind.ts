/**
 * Gives a module's code its imports. One whose value is settled before the module runs, and never changes, is a plain
 * variable of its own name. Any other is live: each use of it is edited to go through a getter.
 */
import { placed } from "../failure.ts";
import type { Module } from "../module.ts";
import { attempt } from "../own.ts";
import type { Import, Wanted } from "../syntax/model.ts";
import { type Binding, dottedNamespaceFor, readerOf, resolveWanted, Search } from "./exports.ts";
import { isConstant } from "./foreign.ts";
import { afterRun, hasRun, type Instance, instances } from "./instance.ts";
import { type Declare, moduleScript } from "./script.ts";

/** The first arguments of a module's script, and the variables of CommonJS by name. */
export type Equip = (module: Module) => { runtime(): object; borrow(name: string): unknown };

interface Checked {
  /** Undefined while it may yet come from an `export *` of a module that has not run. */
  readonly binding: Binding | undefined;
  readonly certain: boolean;
}

/** Throws the language's error for a name that is not exported, or not just once. */
function check(module: Module, instance: Instance, wanted: Wanted, optional = false): Checked {
  const search = new Search();
  const binding = resolveWanted(instance, wanted, search);
  if (binding !== "ambiguous" && (binding || search.uncertain || optional))
    return { binding, certain: !search.uncertain };
  const { specifier } = instance.translation.requests[wanted.request]!;
  const fault = binding ? "contains conflicting star exports for name" : "does not provide an export named";
  throw placed(
    new SyntaxError(`The requested module '${specifier}' ${fault} '${wanted.name}'`),
    module.source!,
    wanted.at,
  );
}

/** Checks what a module asks of others, compiles it and declares its bindings. Gives what must follow once all are declared. */
export function instantiate(module: Module, early: boolean, equip: Equip): () => void {
  const instance = instances.get(module)!;
  const { translation } = instance;
  const { imports, indirects, locals } = translation;
  const unproven = indirects.filter(([, wanted]) => !check(module, instance, wanted).certain);
  const checks = imports.map((item) => check(module, instance, item, item.optional));
  const live = [...imports.keys()].filter((index) => isLive(instance, imports[index]!, checks[index]!.binding));

  let set: Parameters<Declare>[1];
  const declare: Declare = (getters, setter) => {
    locals.forEach(([, { local }], index) => instance.getters.set(local, getters[index]!));
    set = setter;
  };
  const liveObject = {};
  const { runtime, borrow } = equip(module);
  const asksForRuntime = translation.code.includes(translation.names.runtime);
  const script = moduleScript(module.source!, translation, { live, early });
  const steps = script(
    asksForRuntime ? runtime() : undefined,
    liveObject,
    declare,
    ...translation.borrowed.map(borrow),
  )();
  const declared = steps.next();
  if (translation.async) instance.readying = (declared as Promise<unknown>).then(() => (instance.readying = undefined));

  function bindingOf(index: number): Binding | undefined {
    if (!checks[index]!.certain) checks[index] = check(module, instance, imports[index]!, imports[index]!.optional);
    return checks[index]!.binding;
  }

  /** A live import has its variable too, for a debugger and for `eval`. */
  function fill(index: number): void {
    const binding = bindingOf(index);
    if (binding === undefined) return;
    const item = imports[index]!;
    const copy = (): void => void attempt(() => set(index, readerFor(item, binding)()));
    const isThere = binding.kind === "type" || hasRun(binding.module);
    if (!isThere) afterRun(binding.module, copy);
    if (isThere || !live.includes(index)) copy();
  }

  function liveReader(index: number): () => unknown {
    const { binding, certain } = checks[index]!;
    const item = imports[index]!;
    if (binding && certain) return readerFor(item, binding);
    let read: (() => unknown) | undefined;
    return () => {
      const found = read ? undefined : bindingOf(index);
      if (found) read = readerFor(item, found);
      if (!read && !item.optional) throw new ReferenceError(`Cannot access '${item.local}' before initialization`);
      return read?.();
    };
  }

  instance.run = () => {
    for (const [, wanted] of unproven) check(module, instance, wanted);
    imports.forEach((_, index) => fill(index));
    return steps.next();
  };
  return () => {
    const readers = live.map(liveReader);
    live.forEach((index, at) => {
      const read = readers[at]!;
      // In the CommonJS that a compiler makes, what a cycle has not yet reached is undefined.
      const get = translation.hybrid ? () => attempt(read) : read;
      Object.defineProperty(liveObject, imports[index]!.local, { get, set: refuseAssignment });
    });
    if (translation.evals.length > 0) {
      Object.defineProperty(liveObject, 0, {
        get: () => live.forEach((index, at) => attempt(() => set(index, readers[at]!()))),
      });
    }
    if (early) imports.forEach((_, index) => fill(index));
  };
}

function isLive(instance: Instance, item: Import, binding: Binding | undefined): boolean {
  if (item.uses.length === 0 && instance.translation.evals.length === 0) return false;
  if (item.assigned || binding === undefined) return true;
  if (binding.kind === "foreign") {
    // Mortise's own exports are known without a look.
    return (
      instance.translation.requests[item.request]!.specifier !== "mortise" &&
      !isConstant(binding.module, binding.name, binding.hybrid)
    );
  }
  if (binding.kind !== "local" || binding.local.settles === "hoisted") return false;
  const exporter = instances.get(binding.module)!;
  return binding.local.settles === "never" || exporter.cycle === instance.cycle || exporter.status === "evaluating";
}

function readerFor(item: Import, binding: Binding): () => unknown {
  if (binding.kind === "type" && item.optional) return () => (globalThis as Record<string, unknown>)[binding.design];
  if (binding.kind === "namespace" && item.dotted && instances.has(binding.module))
    return () => dottedNamespaceFor(binding.module);
  return readerOf(binding);
}

function refuseAssignment(): never {
  const error = new TypeError("Assignment to constant variable.");
  Error.captureStackTrace(error, refuseAssignment);
  throw error;
}
