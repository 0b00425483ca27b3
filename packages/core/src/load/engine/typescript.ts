/** Where TypeScript's imports mean more than JavaScript's. */
import { createRequire } from "node:module";
import type { Module } from "../module.ts";
import type { Namespace } from "../native.ts";
import { isTypeScript, readSource } from "../source.ts";
import { instances, type Link } from "./instance.ts";
import { namespaceOf } from "./namespace.ts";

const { cache } = createRequire(import.meta.url);
const views = new WeakMap<Namespace, Namespace>();

/** A module as seen from TypeScript that compiles to CommonJS: all of `module.exports`, and `__esModule` respected. */
export function asCompiled({ module, names }: Link, namespace: Namespace): Namespace {
  if (instances.has(module)) return namespace;
  const exports = namespace.default as Namespace;
  if (Object(exports) !== exports || (module.running ?? cache[module.file])?.exports !== exports) return namespace;
  // This spares a large JSON file a getter for each key.
  if (!exports.__esModule && names.length > 0 && names.every((name) => name === "default")) return namespace;
  let view = views.get(namespace);
  views.set(namespace, (view ??= liveNamespace(exports, namespace)));
  return view;
}

/** The namespace of the ES module that these CommonJS exports stand for. */
export function liveNamespace(exports: unknown, known: Namespace = {}): Namespace {
  const live = Object(exports) as Namespace;
  const fixed = Object.entries(known).filter(([name]) => !Object.hasOwn(live, name));
  const main = live.__esModule && "default" in live ? live.default : exports;
  return namespaceOf(live, { ...Object.fromEntries(fixed), default: main });
}

/** Whether a name that a module lacks is a type. One file alone cannot tell, so a re-export of it is left in the code. */
export function isTypeIn(module: Module, name: string, seen = new Set<Module>()): boolean {
  if (seen.has(module) || !isTypeScript(module.file) || !/^\w+$/.test(name)) return false;
  seen.add(module);
  const declaration =
    name === "default"
      ? /\bexport\s+default\s+interface\b/
      : new RegExp(String.raw`\b(?:(?:interface|type)\s+|(?:export|import)\s+type\s*\{[^}]*\b)${name}\b`);
  const code = (module.source ?? readSource(module.file))?.text.replace(/\/\/.*|\/\*[^]*?\*\//g, "");
  if (declaration.test(code ?? "")) return true;
  return (instances.get(module)?.links ?? []).some(
    (link) => (link.star || link.names.includes(name)) && isTypeIn(link.module, name, seen),
  );
}
