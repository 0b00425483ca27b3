/** The second loader. It holds modules only through their importers, so they are collected with their plugin. */
import type NodeModule from "node:module";
import { dirname, isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import { coded, keptByNode } from "../failure.ts";
import type { Miss, Module } from "../module.ts";
import { urlOf } from "../native.ts";
import { attempt, builtin, importNative, type Namespace, nodeRequire, preloadTool } from "../own.ts";
import { locate } from "../resolve/index.ts";
import { isTypeScript } from "../source.ts";
import { compiledCopyOf } from "./application.ts";
import type { Equip } from "./bind.ts";
import {
  commonJsNamespace,
  type Equipment,
  moduleObject,
  nodeModuleWith,
  requireFor,
  runCommonJs,
} from "./commonjs.ts";
import { evaluate, type RunOther } from "./evaluate.ts";
import { namespaceFor } from "./exports.ts";
import { liveNamespace } from "./foreign.ts";
import { helpers } from "./helpers.ts";
import { instances, namespaces, type Work } from "./instance.ts";
import { link, type Linker } from "./link.ts";
import { attributesIn, checkAttributes, isCode, lookUp, targetOf } from "./lookup.ts";
import { namespaceOf } from "./namespace.ts";

export { spellingsOf } from "../resolve/files.ts";
export { forgetDisk } from "../resolve/index.ts";

const HAS_META_MAIN = Number.parseInt(process.versions.node, 10) >= 24;
/** What `require` gives for an ES module with a default export. */
const facades = new WeakMap<Namespace, Namespace>();
const nodeModules = new WeakMap<Module, typeof NodeModule>();

export async function init(): Promise<void> {
  if (!process.features.require_module) await Promise.all([preloadTool("oxc-parser"), preloadTool("oxc-transform")]);
}

export async function importModule(module: Module, importer = module): Promise<Namespace> {
  // An `import()` runs nothing before its caller has gone on.
  await undefined;
  const work = load(module, importer, false);
  let step = work.next();
  while (!step.done) {
    step = await step.value.then(
      (value) => work.next(value),
      (error: unknown) => work.throw(error),
    );
  }
  return step.value;
}

/** The file that a failed import would find now. A broken package.json is left for the next try to report. */
export function lookAgain(miss: Miss): string | undefined {
  return attempt(() => locate(miss))?.file;
}

function* load(module: Module, importer: Module, sync: boolean): Work<Namespace> {
  try {
    yield* link(module, sync, linker);
  } finally {
    importer.realm.grew?.(importer);
  }
  yield* evaluate(module, { sync, runOther: (other) => runOther(other, sync) });
  return namespaces.get(module) ?? namespaceFor(module);
}

const equip: Equip = (module) => {
  const { file } = module;
  let equipment: Equipment | undefined;
  let object: NodeJS.Module | undefined;
  function borrow(name: string): unknown {
    if (name === "__filename" || name === "__dirname") return name === "__filename" ? file : dirname(file);
    equipment ??= equipmentOf(module);
    if (name === "require") return equipment.require;
    object ??= moduleObject(file, equipment);
    return name === "module" ? object : object.exports;
  }
  return { runtime: () => runtimeOf(module), borrow };
};

const linker: Linker = { equip, find };

/** As `lookUp`, with `node:module` as this importer must see it. */
function find(...request: Parameters<typeof lookUp>): Module {
  const module = lookUp(...request);
  if (module.file === "node:module") module.given = nodeModuleOf(request[0]);
  return module;
}

function nodeModuleOf(importer: Module): typeof NodeModule {
  if (!nodeModules.has(importer))
    nodeModules.set(
      importer,
      nodeModuleWith((from) => requireOf(importer, from)),
    );
  return nodeModules.get(importer)!;
}

function equipmentOf(module: Module): Equipment {
  return {
    require: requireOf(module, module.file),
    runtime: runtimeOf(module),
    nodeModule: () => nodeModuleOf(module),
  };
}

const runtimePrototype = Object.assign(Object.create(Function.prototype) as object, helpers, {
  source: (specifier: unknown) => refusePhase("source", specifier),
  defer: (specifier: unknown) => refusePhase("defer", specifier),
});

async function refusePhase(phase: string, specifier: unknown): Promise<never> {
  throw new SyntaxError(`import.${phase}() is not supported, as for "${specifier as string}"`);
}

/** What stands for the keyword `import` in a module's code. */
function runtimeOf(importer: Module): object {
  async function runtime(given: unknown, options?: unknown): Promise<Namespace> {
    const specifier = `${given as string}`;
    const attributes = attributesIn(options);
    const module = lookUpLate(importer, () => find(importer, specifier, "import"));
    checkAttributes(module, attributes, TypeError);
    return importModule(module, importer);
  }
  let meta: object | undefined;
  return Object.defineProperties(Object.setPrototypeOf(runtime, runtimePrototype) as object, {
    meta: { get: () => (meta ??= metaOf(importer)) },
    nodeModule: { value: () => nodeModuleOf(importer) },
  });
}

function metaOf(module: Module): object {
  const { file } = module;
  function resolve(given: unknown): string {
    const specifier = `${given as string}`;
    // A path need not exist.
    if (/^\.{0,2}\//.test(specifier)) return new URL(specifier, pathToFileURL(file)).href;
    return URL.canParse(specifier) ? specifier : urlOf(targetOf({ from: file, specifier, syntax: "import" }, module));
  }
  const main = HAS_META_MAIN ? { main: false } : {};
  return { __proto__: null, dirname: dirname(file), filename: file, ...main, resolve, url: urlOf(module) };
}

function runOther(module: Module, sync: boolean): ReturnType<RunOther> {
  const { file } = module;
  if (!module.native) return { now: commonJsNamespace(module, exportsOf(module)) };
  if (isAbsolute(file) && /\.(?:json|node)$/.test(file)) return { now: namespaceOf({ default: nodeRequire()(file) }) };
  const copy = compiledCopyOf(module);
  if (copy) return { now: liveNamespace(copy.exports) };
  if (!sync) {
    const options = file.startsWith("data:application/json") ? { with: { type: "json" } } : undefined;
    return { later: importNative(urlOf(module), options).catch((error: unknown) => Promise.reject(keptByNode(error))) };
  }
  if (isAbsolute(file) && !isCode(file))
    throw coded("ERR_UNKNOWN_FILE_EXTENSION", `Unknown file extension for ${file}`, TypeError);
  const exports = nodeRequire()(file) as Namespace;
  const isNamespace = exports?.[Symbol.toStringTag as never] === "Module";
  return { now: isNamespace ? exports : namespaceOf(Object(exports) as object, { default: exports }) };
}

/** Of a CommonJS or JSON module, which is run if it has not begun to. */
function exportsOf(module: Module, parent?: NodeJS.Module): unknown {
  return module.running ? module.running.exports : runCommonJs(module, equipmentOf(module), parent);
}

function requireOf(importer: Module, from: string): NodeJS.Require {
  // A `require` inside a handler runs on every call, and should not go to the disk each time.
  const linked = new Map<string, Module>();
  const findAndLink = (specifier: string): Module => {
    let module: Module;
    try {
      module = find(importer, specifier, "require", { from });
    } catch (error) {
      // The loader's frames would push the caller's off the end of the stack.
      Error.captureStackTrace(error as Error, lookUpLate);
      throw error;
    }
    link(module, true, linker).next();
    linked.set(specifier, module);
    return module;
  };
  return requireFor(importer, from, (specifier) => {
    let module = linked.get(specifier);
    // Unless it has failed, or was deleted from `require.cache`.
    if (!module || !(module.native || (module.running && importer.realm.modules.get(module.id) === module))) {
      module = lookUpLate(importer, () => findAndLink(specifier));
    }
    if (module.native) return module.given ?? requireNative(module);
    if (instances.has(module)) return asRequired(load(module, importer, true).next().value as Namespace);
    if (module.running) return module.running.exports;
    // A module that outlives its importer must not hold on to it.
    const parent = importer.imports.has(module) ? importer.running : undefined;
    return exportsOf(module, parent ?? new (builtin("node:module"))(from));
  });
}

/** Under tsx, `require` would make a second copy of TypeScript that has been imported. */
function requireNative(module: Module): unknown {
  const imported = isTypeScript(module.file) && !compiledCopyOf(module) ? namespaces.get(module) : undefined;
  return imported ? asRequired(imported) : nodeRequire()(module.file);
}

/** Whatever an import at run time reads or misses counts among the plugin's files, even if it fails. */
function lookUpLate<T>(importer: Module, look: () => T): T {
  try {
    return look();
  } finally {
    importer.realm.grew?.(importer);
  }
}

function asRequired(namespace: Namespace): unknown {
  if ("module.exports" in namespace) return namespace["module.exports"];
  if (!("default" in namespace) || "__esModule" in namespace) return namespace;
  if (!facades.has(namespace)) facades.set(namespace, namespaceOf(namespace, { __esModule: true }));
  return facades.get(namespace);
}
