/** Runs linked modules in the order that the language gives them. */
import type { Module } from "../module.ts";
import type { Namespace } from "../native.ts";
import { type Instance, instances, namespaces, publish } from "./instance.ts";
import { bind, type Work } from "./link.ts";

/** Runs a module that is not an instance: one of Node's, CommonJS or JSON. */
export type RunOther = (module: Module, importer: Module) => Namespace | Promise<Namespace>;

export function* evaluate(entry: Module, importer: Module, sync: boolean, runOther: RunOther): Work<Namespace> {
  const order = new Map<Module, Module>();
  collect(entry, importer, new Set(), order);
  const waits = [...order.keys()].flatMap((module) => {
    const instance = instances.get(module);
    return instance && (instance.pending || (instance.async && !instance.started)) ? [instance.ready] : [];
  });
  if (waits.length > 0 && sync) {
    const message = `require() cannot load ${entry.file}, which uses top-level await. Use import() instead.`;
    throw Object.assign(new Error(message), { code: "ERR_REQUIRE_ASYNC_MODULE" });
  }
  if (waits.length > 0) yield Promise.all(waits);

  for (const [module, parent] of order) {
    try {
      if (module.failure) throw module.failure.error;
      const instance = instances.get(module);
      if (instance !== undefined) {
        if (!instance.started) start(module, instance);
      } else if (!namespaces.has(module)) {
        const result = runOther(module, parent);
        namespaces.set(module, result instanceof Promise ? ((yield result) as Namespace) : result);
      }
    } catch (error) {
      spread(module, order.keys(), { error });
      throw error;
    }
  }
  const pending = instances.get(entry)?.pending;
  if (pending) yield pending;
  if (entry.failure) throw entry.failure.error;
  // In a cycle, a namespace may have been published before all its names were known.
  for (const module of order.keys()) if (instances.has(module)) publish(module);
  return namespaces.get(entry) as Namespace;
}

/** Imports first, each with the module that imports it. */
function collect(module: Module, importer: Module, seen: Set<Module>, order: Map<Module, Module>): void {
  if (seen.has(module)) return;
  seen.add(module);
  const instance = instances.get(module);
  if (instance?.started === false && !module.failure) {
    for (const link of instance.links) collect(link.module, module, seen, order);
  }
  order.set(module, importer);
}

/** A module waits only for imports that have started, which in a cycle are those that come before it. */
function start(module: Module, instance: Instance): void {
  instance.started = true;
  const run = (): unknown => {
    for (const { module: imported } of instance.links) {
      if (imported.failure) throw imported.failure.error;
      if (instances.has(imported)) publish(imported);
    }
    publish(module);
    bind(module);
    return instance.steps.next();
  };
  const awaited = instance.links.flatMap((link) => instances.get(link.module)?.pending ?? []);
  if (awaited.length === 0 && !instance.async) {
    run();
    return;
  }
  const running = awaited.length === 0 ? Promise.resolve(run()) : Promise.all(awaited).then(run);
  instance.pending = running.then(
    () => (instance.pending = undefined),
    (error: unknown) => {
      module.failure = { error };
      throw error;
    },
  );
  // The import that would have awaited it may fail first, for another reason.
  instance.pending.catch(() => {});
}

function spread(failed: Module, order: Iterable<Module>, failure: { error: unknown }): void {
  failed.failure ??= failure;
  for (const module of order) {
    if (instances.get(module)?.links.some((link) => link.module.failure)) module.failure ??= failure;
  }
}
