import type { Module } from "../module.ts";
import type { Namespace } from "../own.ts";
import type { LocalExport, Translation, Wanted } from "../syntax/model.ts";

/** Work that yields where it must wait. It never does when told to be synchronous, as `require` is. */
export type Work<T> = Generator<Promise<unknown>, T, unknown>;

/** Modules that each import all the others, directly or not. Most are alone in theirs. */
export interface Cycle {
  readonly members: Module[];
  /** The member by which evaluation entered it, and which finishes last. */
  root?: Module;
  /** The evaluation that is within it now, and those that wait to enter. */
  entered?: { readonly by: object; readonly waiting: (() => void)[] } | undefined;
}

/** An ES module that the second loader has linked. */
export class Instance {
  readonly translation: Translation;
  /** By request. An optional one may have found nothing. */
  readonly links: (Module | undefined)[];
  /** The requests that give only types, and whose modules need not run. */
  readonly skipped = new Set<number>();
  readonly locals: ReadonlyMap<string, LocalExport>;
  readonly indirects: ReadonlyMap<string, Wanted>;
  /** By the expression of a local export. */
  readonly getters = new Map<string, () => unknown>();
  cycle: Cycle | undefined;
  /** Gives the imports their values, and runs the body. */
  run: () => unknown = () => undefined;
  /** Set until a module with a top-level await can be run without delay. */
  readying: Promise<unknown> | undefined;
  status: "linked" | "evaluating" | "evaluated" = "linked";
  /** Its place among the modules that are in a top-level await, or that wait for one. */
  asyncOrder: number | undefined;
  /** How many imports it still waits for. */
  pending = 0;
  /** The importers that wait for it. */
  parents: Module[] = [];
  /** Hear that its top-level await has ended, either way. */
  listeners: (() => void)[] = [];

  constructor(translation: Translation, links: (Module | undefined)[]) {
    this.translation = translation;
    this.links = links;
    this.locals = new Map(translation.locals);
    this.indirects = new Map(translation.indirects);
  }

  /** The modules that run before it, in order. */
  dependencies(): Module[] {
    return this.links.filter((module, request): module is Module => module !== undefined && !this.skipped.has(request));
  }
}

export const instances = new WeakMap<Module, Instance>();
/** Of every other kind of module, once it has run. */
export const namespaces = new WeakMap<Module, Namespace>();

const followers = new WeakMap<Module, (() => void)[]>();

export function hasRun(module: Module): boolean {
  return instances.get(module)?.status === "evaluated" || namespaces.has(module);
}

/** Calls back when a module has run, before any importer does. */
export function afterRun(module: Module, follow: () => void): void {
  if (followers.has(module)) followers.get(module)!.push(follow);
  else followers.set(module, [follow]);
}

export function announceRun(module: Module): void {
  const waiting = followers.get(module);
  followers.delete(module);
  for (const follow of waiting ?? []) follow();
}
