import type { Module } from "../module.ts";
import type { Namespace } from "../native.ts";
import type { Request } from "./oxc.ts";
import type { Steps } from "./compile.ts";
import { createNamespace, fill, type Getters, gettersOf } from "./namespace.ts";

export interface Link extends Request {
  readonly module: Module;
  /** Gives the importer's code the namespace that it reads its imports from. */
  bind?: ((namespace: Namespace) => void) | undefined;
}

/** An ES module that the second loader has linked. */
export interface Instance {
  readonly links: readonly Link[];
  readonly getters: Getters;
  readonly steps: Steps;
  readonly async: boolean;
  readonly hybrid: boolean;
  /** Settles when an async module can take its second step without delay. */
  readonly ready: unknown;
  started: boolean;
  /** Set while it, or something it imports, is in a top-level await. */
  pending?: Promise<void> | undefined;
}

export const instances = new WeakMap<Module, Instance>();
/** An instance has one from the time it is linked, and any other module once it has run. */
export const namespaces = new WeakMap<Module, Namespace>();

/** Brings an instance's namespace up to date. Names from `export *` of another kind of module are known only late. */
export function publish(module: Module): void {
  const namespace = namespaces.get(module) ?? createNamespace();
  namespaces.set(module, namespace);
  if (!Object.isExtensible(namespace)) return;
  const walk = { seen: new Set<Module>(), complete: true };
  fill(namespace, exportsOf(module, walk), walk.complete);
}

function exportsOf(module: Module, walk: { seen: Set<Module>; complete: boolean }): Getters {
  if (walk.seen.has(module)) return new Map();
  walk.seen.add(module);
  const instance = instances.get(module);
  if (instance === undefined) {
    walk.complete &&= namespaces.has(module);
    return gettersOf(namespaces.get(module) ?? {});
  }
  const all = new Map(instance.getters);
  const ambiguous: string[] = [];
  for (const link of instance.links) {
    for (const [name, get] of link.star ? exportsOf(link.module, walk) : []) {
      if (name === "default" || instance.getters.has(name)) continue;
      const rival = all.get(name);
      if (rival === undefined) all.set(name, get);
      else if (differ(rival, get)) ambiguous.push(name);
    }
  }
  // Two bindings can be told apart only by their values, so the verdict waits until the module is about to run.
  if (all.size > instance.getters.size && !instance.started) walk.complete = false;
  else for (const name of ambiguous) all.delete(name);
  return all;
}

function differ(one: () => unknown, other: () => unknown): boolean {
  try {
    return !Object.is(one(), other());
  } catch {
    return false;
  }
}
