/** What an ES module sees of a module that is no instance: one of Node's, CommonJS, JSON, or an object that is lent. */
import { isAbsolute } from "node:path";
import { createModule, LENT, type Module } from "../module.ts";
import { attempt, type Namespace, nodeRequire } from "../own.ts";
import { locate } from "../resolve/index.ts";
import { formatOf } from "../resolve/scope.ts";
import { isTypeScript, readSource } from "../source.ts";
import type { Translation } from "../syntax/model.ts";
import { translationOf } from "./code.ts";
import { namespaces } from "./instance.ts";
import { namespaceOf } from "./namespace.ts";

/** A longer file is not worth parsing to learn that its exports are constant. */
const MOST_STUDIED = 150_000;

const lentViews = new WeakMap<object, Namespace>();
const views = new WeakMap<Namespace, Namespace>();
/** Node reads a file once, so what was learnt of it holds for good. Null is CommonJS, and undefined is unknown. */
const outlines = new Map<string, Outline | null | undefined>();

type Outline = Pick<Translation, "locals" | "indirects" | "stars" | "requests" | "types">;

/** The object that holds a name of a module that has run. A hybrid importer sees what a compiler's `require` would. */
export function holderOf(module: Module, name: string | null, hybrid: boolean): Namespace | undefined {
  const namespace = namespaces.get(module);
  if (namespace === undefined) return undefined;
  // A lent object may inherit its members.
  if (module.given)
    return name !== null && name !== "default" && !(name in Object.prototype) ? (module.given as Namespace) : namespace;
  if (!hybrid) return namespace;
  const exports = namespace.default as Namespace;
  if (Object(exports) !== exports || (module.running ?? nodeRequire().cache[module.file])?.exports !== exports)
    return namespace;
  // This spares a large JSON file a getter for each key.
  if (name === "default" && !exports.__esModule) return namespace;
  if (!views.has(namespace)) views.set(namespace, liveNamespace(exports, namespace));
  return views.get(namespace);
}

/** The namespace of the ES module that these CommonJS exports stand for. */
export function liveNamespace(exports: unknown, known: Namespace = {}): Namespace {
  const live = Object(exports) as Namespace;
  const fixed = Object.entries(known).filter(([name]) => !Object.hasOwn(live, name));
  const main = live.__esModule && "default" in live ? live.default : exports;
  return namespaceOf(live, { ...Object.fromEntries(fixed), default: main });
}

export function lentNamespace(given: object): Namespace {
  const main = "default" in given ? given.default : given;
  if (!lentViews.has(given)) lentViews.set(given, namespaceOf(given, { default: main }));
  return lentViews.get(given)!;
}

/** Whether an export is sure to keep the value that it has once its module has run. */
export function isConstant(module: Module, name: string, hybrid: boolean): boolean {
  if (module.given)
    return module.file !== LENT || Object.getOwnPropertyDescriptor(module.given, name)?.writable === false;
  // An `import` copies the exports of CommonJS, but a compiler's `require` does not.
  if (!module.native) return !hybrid || module.file.endsWith(".json");
  if (hybrid && isAbsolute(module.file) && outlineOf(module, module.file) === null)
    return module.file.endsWith(".json");
  return study(module, module.file, name, new Set()) === "constant";
}

/** For a name that is a type in TypeScript that Node has loaded, the constructor that stands for it. */
export function designIn(module: Module, name: string): string | undefined {
  const found = module.native && isTypeScript(module.file) ? study(module, module.file, name, new Set()) : undefined;
  return typeof found === "object" ? found.design : undefined;
}

export function isWrittenAsModule(module: Module): boolean {
  return Boolean(outlineOf(module, module.file));
}

type Finding = "constant" | "variable" | { design: string } | undefined;

function study(near: Module, file: string, name: string, seen: Set<string>): Finding {
  if (file.startsWith("node:")) return "constant";
  if (seen.has(`${file}\0${name}`)) return undefined;
  seen.add(`${file}\0${name}`);
  const outline = outlineOf(near, file);
  if (!outline) return outline === null ? "constant" : "variable";
  const follow = (request: number, inner: string): Finding => {
    const { specifier } = outline.requests[request]!;
    const target = attempt(() => locate({ from: file, specifier, syntax: "import" }));
    return target ? study(near, target.file, inner, seen) : "variable";
  };
  const named = <T>(entries: readonly [string, T][]): T | undefined =>
    entries.find(([exported]) => exported === name)?.[1];
  const [local, wanted, design] = [named(outline.locals), named(outline.indirects), named(outline.types)];
  if (local) return local.settles === "never" ? "variable" : "constant";
  if (wanted) return wanted.name === null ? "constant" : follow(wanted.request, wanted.name);
  if (design !== undefined) return { design };
  const findings = outline.stars.map((request) => follow(request, name));
  return findings.includes("variable") ? "variable" : findings.find(Boolean);
}

function outlineOf({ realm }: Module, file: string): Outline | null | undefined {
  if (!outlines.has(file)) {
    const read = (): Outline | null | undefined => {
      if (/\.(?:json|node)$/.test(file) || (!isTypeScript(file) && formatOf(file) === "commonjs")) return null;
      if ((readSource(file)?.text.length ?? Infinity) > MOST_STUDIED) return undefined;
      const { format, locals, indirects, stars, requests, types } = translationOf(createModule(realm, file, "", true));
      return format === "module" ? { locals, indirects, stars, requests, types } : null;
    };
    outlines.set(file, isAbsolute(file) ? attempt(read) : undefined);
  }
  return outlines.get(file);
}
