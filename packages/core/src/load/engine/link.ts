/** Finds and compiles all that an ES module imports, and declares its bindings. No code of the plugin runs here. */
import { isAbsolute } from "node:path";
import { placed } from "../failure.ts";
import type { Module } from "../module.ts";
import { nodeLinks, urlOf } from "../native.ts";
import { isTypeScript } from "../source.ts";
import { compiledCopyOf, isForNode, nodeRequires } from "./application.ts";
import type { Declare, EsmCode, Steps } from "./compile.ts";
import { type Instance, instances, type Link, namespaces, publish } from "./instance.ts";
import { codeOf, lookUp } from "./lookup.ts";
import type { Getters } from "./namespace.ts";
import { DEFAULT } from "./oxc.ts";
import { scopeOf } from "./scope.ts";
import { asCompiled, isTypeIn } from "./typescript.ts";

/** Makes an ES module's code ready for its first step. */
export type Instantiate = (module: Module, code: EsmCode, declare: Declare) => Steps;

/** Work that yields where it must wait. It never does when told to be synchronous, as `require` is. */
export type Work<T> = Generator<Promise<unknown>, T, unknown>;

export function* link(entry: Module, sync: boolean, instantiate: Instantiate): Work<void> {
  const plans = new Map<Module, { code: EsmCode; links: Link[] }>();
  const reached = new Set([entry]);
  for (const module of reached) {
    if (instances.has(module) || namespaces.has(module) || module.failure) continue;
    if (module.native && needsProof(module) && !compiledCopyOf(module.file)) {
      if (!suitsNode(module, sync) || (!sync && !(yield nodeLinks(urlOf(module))))) module.native = false;
    }
    if (module.native || module.running) continue;
    const code = codeOf(module);
    if (code.format === "commonjs") continue;
    const links = code.requests.map((request) => ({ ...request, module: lookUpStatic(module, request.specifier) }));
    plans.set(module, { code, links });
    for (const link of links) reached.add(link.module);
  }

  // Another import may have linked some of them while this one waited.
  for (const [module, { code, links }] of plans) {
    if (instances.has(module)) plans.delete(module);
    else instances.set(module, declare(module, code, links, instantiate));
  }
  for (const module of plans.keys()) publish(module);
  try {
    for (const module of plans.keys()) bind(module);
  } catch (error) {
    for (const module of plans.keys()) module.failure = { error };
    throw error;
  }
}

/** Connects a module to those of its imports that have a namespace by now, and checks the names that it asks for. */
export function bind(module: Module): void {
  const instance = instances.get(module);
  for (const link of instance?.links ?? []) {
    const plain = namespaces.get(link.module);
    if (plain === undefined) continue;
    const namespace = instance?.hybrid ? asCompiled(link, plain) : plain;
    link.bind?.(namespace);
    const isMissing = (name: string): boolean =>
      !(name in namespace) && !(isTypeScript(module.file) && isTypeIn(link.module, name));
    const missing = Object.isExtensible(namespace) ? undefined : link.names.find(isMissing);
    if (missing === undefined) continue;
    const message = `The requested module '${link.specifier}' does not provide an export named '${missing}'`;
    throw atImport(new SyntaxError(message), module, link.specifier, missing);
  }
}

function declare(module: Module, code: EsmCode, links: Link[], instantiate: Instantiate): Instance {
  const getters: Getters = new Map();
  const steps = instantiate(module, code, (exported, setters) => {
    for (const [name, get] of exported) getters.set(name, name === "default" ? () => named(get()) : get);
    links.forEach((link, index) => (link.bind = setters[index]));
  });
  return { links, getters, steps, async: code.async, hybrid: code.hybrid, ready: steps.next(), started: false };
}

function named(value: unknown): unknown {
  if (typeof value === "function" && Object.getOwnPropertyDescriptor(value, "name")?.value === DEFAULT) {
    Reflect.defineProperty(value, "name", { value: "default" });
  }
  return value;
}

function needsProof({ file }: Module): boolean {
  return isAbsolute(file) && !/\.(?:json|node)$/.test(file);
}

function suitsNode({ file }: Module, sync: boolean): boolean {
  // Node cannot read a package.json that is saved as UTF-16. Only an `import` can find that out by trying.
  if (!isTypeScript(file)) return !sync || !scopeOf(file).manifest?.text.includes("\0");
  return isForNode(file) && (!sync || nodeRequires(file));
}

function lookUpStatic(importer: Module, specifier: string): Module {
  try {
    return lookUp(importer, specifier, "import");
  } catch (error) {
    throw atImport(error as Error, importer, specifier);
  }
}

function atImport(error: Error, { file, source }: Module, specifier: string, name?: string): Error {
  const text = source?.text ?? "";
  const at =
    [`"${specifier}"`, `'${specifier}'`].map((quoted) => text.indexOf(quoted)).find((found) => found >= 0) ?? -1;
  const nameAt = name === undefined || at < 0 ? -1 : text.lastIndexOf(name, at);
  return placed(error, { file, text }, nameAt < 0 ? at : nameAt);
}
