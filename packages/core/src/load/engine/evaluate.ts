/**
 * Runs linked modules by the language's algorithm for cyclic module records. It differs in one way: Node can only be
 * asked for a dependency with `import()`, so a walk can pause, and another must then wait to enter the cycle that it is in.
 */
import { coded } from "../failure.ts";
import type { Module } from "../module.ts";
import type { Namespace } from "../own.ts";
import { announceRun, type Cycle, type Instance, instances, namespaces, type Work } from "./instance.ts";

/** Runs a module that is not an instance. What it returns may be a promise of Node's. */
export type RunOther = (module: Module) => { now: Namespace } | { later: Promise<Namespace> };

interface Walk {
  readonly sync: boolean;
  readonly runOther: RunOther;
}

let asyncCount = 0;

export function* evaluate(entry: Module, walk: Walk): Work<void> {
  if (walk.sync && awaits(entry, new Set())) {
    const message = `require() cannot load ${entry.file}, which uses top-level await. Use import() instead.`;
    throw coded("ERR_REQUIRE_ASYNC_MODULE", message);
  }
  yield* visit(entry, walk);
  const root = instances.get(entry)?.cycle?.root ?? entry;
  const instance = instances.get(root);
  if (instance?.asyncOrder !== undefined) yield new Promise<void>((done) => instance.listeners.push(done));
  throwFailureOf(root);
}

function awaits(module: Module, seen: Set<Module>): boolean {
  const instance = instances.get(module);
  if (instance === undefined || module.failure || seen.has(module)) return false;
  seen.add(module);
  if (instance.status !== "linked") return instances.get(instance.cycle!.root ?? module)!.asyncOrder !== undefined;
  return instance.translation.async || instance.dependencies().some((imported) => awaits(imported, seen));
}

function throwFailureOf({ failure }: Module): void {
  if (failure) throw failure.error;
}

function* visit(module: Module, walk: Walk): Work<void> {
  const instance = instances.get(module);
  if (instance === undefined) return yield* visitOther(module, walk);
  const cycle = instance.cycle!;
  while (cycle.entered && cycle.entered.by !== walk && !walk.sync) {
    yield new Promise<void>((done) => cycle.entered!.waiting.push(done));
  }
  throwFailureOf(module);
  if (instance.status !== "linked") return;

  const isRoot = cycle.entered === undefined;
  if (isRoot) cycle.entered = { by: walk, waiting: [] };
  instance.status = "evaluating";
  try {
    // An import that finishes while the walk is paused must not set this module off.
    instance.pending++;
    for (const imported of instance.dependencies()) {
      yield* visit(imported, walk);
      waitFor(imported, module, instance);
    }
    if (instance.readying) yield instance.readying;
    throwFailureOf(module);
    if (--instance.pending > 0 || instance.translation.async) instance.asyncOrder = asyncCount++;
    if (instance.pending === 0) execute(module, instance);
    if (isRoot) cycle.root = module;
  } catch (error) {
    for (const member of isRoot ? cycle.members : [module])
      if (instances.get(member)!.status !== "linked") abandon(member, error);
    throw error;
  } finally {
    if (isRoot) leave(cycle);
  }
}

function leave(cycle: Cycle): void {
  for (const resume of cycle.entered!.waiting) resume();
  cycle.entered = undefined;
}

/** To an importer outside it, a cycle has finished only when its root has. */
function waitFor(imported: Module, module: Module, instance: Instance): void {
  const cycle = instances.get(imported)?.cycle;
  if (cycle === undefined) return;
  const awaited = cycle === instance.cycle ? imported : (cycle.root ?? imported);
  const other = instances.get(awaited)!;
  throwFailureOf(awaited);
  if (other.asyncOrder === undefined) return;
  instance.pending++;
  other.parents.push(module);
}

function* visitOther(module: Module, { runOther }: Walk): Work<void> {
  throwFailureOf(module);
  if (namespaces.has(module)) return;
  try {
    const result = runOther(module);
    namespaces.set(module, "now" in result ? result.now : ((yield result.later) as Namespace));
  } catch (error) {
    module.failure = { error };
    throw error;
  }
  announceRun(module);
}

/** Throws what a module with no top-level await throws. */
function execute(module: Module, instance: Instance): void {
  const running = instance.run();
  if (!instance.translation.async) return finish(module, instance);
  void (running as Promise<unknown>).then(
    () => fulfil(module, instance),
    (error: unknown) => reject(module, error),
  );
}

function finish(module: Module, instance: Instance): void {
  instance.status = "evaluated";
  instance.asyncOrder = undefined;
  instance.parents = [];
  announceRun(module);
  for (const listener of instance.listeners.splice(0)) listener();
}

function fulfil(module: Module, instance: Instance): void {
  if (module.failure) return;
  const ready: [Module, Instance][] = [];
  // A module with no await of its own finishes in the same step, and so frees its importers too.
  for (const freeing = [instance]; freeing.length > 0;) {
    for (const parent of freeing.pop()!.parents) {
      const waiting = instances.get(parent)!;
      if (parent.failure || waiting.cycle!.root?.failure || --waiting.pending > 0) continue;
      ready.push([parent, waiting]);
      if (!waiting.translation.async) freeing.push(waiting);
    }
  }
  finish(module, instance);
  for (const [parent, waiting] of ready.sort(([, a], [, b]) => a.asyncOrder! - b.asyncOrder!)) {
    try {
      if (!parent.failure) execute(parent, waiting);
    } catch (error) {
      reject(parent, error);
    }
  }
}

function reject(module: Module, error: unknown): void {
  if (module.failure) return;
  const { parents } = instances.get(module)!;
  abandon(module, error);
  for (const parent of parents) reject(parent, error);
}

function abandon(module: Module, error: unknown): void {
  const instance = instances.get(module)!;
  module.failure ??= { error };
  instance.asyncOrder = undefined;
  instance.parents = [];
  for (const listener of instance.listeners.splice(0)) listener();
}
