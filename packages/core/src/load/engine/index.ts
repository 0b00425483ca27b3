/** The second loader. It holds modules only through their importers, so they are collected with their plugin. */
import NodeModule, { createRequire } from "node:module";
import { dirname, isAbsolute } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Miss, Module } from "../module.ts";
import { importNative, type Namespace, urlOf } from "../native.ts";
import { isTypeScript } from "../source.ts";
import { compiledCopyOf } from "./application.ts";
import { commonJsNamespace, requireFor, runCommonJs } from "./commonjs.ts";
import type { CommonJsCode, DynamicImport } from "./compile.ts";
import { evaluate, type RunOther } from "./evaluate.ts";
import { instances, namespaces } from "./instance.ts";
import { type Instantiate, link, type Work } from "./link.ts";
import { codeOf, HOST_COPY, lookUp, targetOf } from "./lookup.ts";
import { namespaceOf } from "./namespace.ts";
import { locate } from "./resolve.ts";
import { liveNamespace } from "./typescript.ts";

export { init } from "es-module-lexer";
export { forgetDisk, spellingsOf } from "./resolve.ts";

const nodeRequire = createRequire(import.meta.url);
/** What `require` gives for an ES module with a default export. */
const facades = new WeakMap<Namespace, Namespace>();
/** The code that a CommonJS module ran, in which an `import` finds its names. */
const javascripts = new WeakMap<Module, string>();

export async function importModule(module: Module, importer = module): Promise<Namespace> {
  // An `import()` runs nothing before its caller has gone on.
  await Promise.resolve();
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

/** The file that a failed import would find now. */
export function lookAgain(miss: Miss): string | undefined {
  try {
    const target = locate(miss);
    return typeof target === "string" ? undefined : target.file;
  } catch {
    // A broken package.json is in the way, and the next try will say so.
    return undefined;
  }
}

function* load(module: Module, importer: Module, sync: boolean): Work<Namespace> {
  try {
    yield* link(module, sync, instantiate);
  } finally {
    importer.realm.grew?.(importer);
  }
  return yield* evaluate(module, importer, sync, (other, parent) => runOther(other, parent, sync));
}

const instantiate: Instantiate = (module, code, declare) => {
  const { file } = module;
  const resolve = (specifier: string): string => resolveUrl(module, String(specifier));
  const meta = { __proto__: null, dirname: dirname(file), filename: file, resolve, url: urlOf(module) };
  const commonJs = code.requires ? [requireOf(module, file), file, dirname(file)] : [];
  return code.create(declare, importOf(module), meta, ...commonJs)();
};

function runOther(module: Module, importer: Module, sync: boolean): ReturnType<RunOther> {
  const { file } = module;
  if (file === HOST_COPY) return namespaceOf(module.realm.mortise);
  if (file === "node:module") {
    return namespaceOf(NodeModule, { default: NodeModule, createRequire: createRequireOf(importer) });
  }
  if (!module.native) {
    const exports = exportsOf(module);
    return commonJsNamespace(file, javascripts.get(module) ?? "", exports);
  }
  if (isAbsolute(file) && /\.(?:json|node)$/.test(file)) return namespaceOf({ default: nodeRequire(file) });
  const copy = compiledCopyOf(file);
  if (copy) return liveNamespace(copy.exports);
  if (!sync) return importNative(urlOf(module));
  const exports = nodeRequire(file) as Namespace;
  if (exports?.[Symbol.toStringTag as never] === "Module") return exports;
  return namespaceOf(Object(exports) as object, { default: exports });
}

/** Of a CommonJS or JSON module, which is run if it has not begun to. */
function exportsOf(module: Module, parent?: NodeJS.Module): unknown {
  if (module.running) return module.running.exports;
  const code = codeOf(module) as CommonJsCode;
  javascripts.set(module, code.javascript);
  return runCommonJs(module, code, requireOf(module, module.file), importOf(module), parent);
}

function importOf(importer: Module): DynamicImport {
  return async (specifier, options) => {
    const module = lookUpLate(importer, () => lookUp(importer, String(specifier), "import"));
    return module.file.startsWith("data:") ? importNative(module.file, options) : importModule(module, importer);
  };
}

function requireOf(importer: Module, from: string): NodeJS.Require {
  // A `require` inside a handler runs on every call, and should not go to the disk each time.
  const linked = new Map<string, Module>();
  const find = (specifier: string): Module => {
    let module: Module;
    try {
      module = lookUp(importer, specifier, "require", from);
    } catch (error) {
      // The loader's frames would push the caller's off the end of the stack.
      Error.captureStackTrace(error as Error, lookUpLate);
      throw error;
    }
    link(module, true, instantiate).next();
    linked.set(specifier, module);
    return module;
  };
  return requireFor(importer, from, (specifier) => {
    let module = linked.get(specifier);
    // Unless it has failed, or was deleted from `require.cache`.
    if (!module || !(module.native || (module.running && importer.realm.modules.get(module.id) === module))) {
      module = lookUpLate(importer, () => find(specifier));
    }
    if (module.file === HOST_COPY) return module.realm.mortise;
    if (module.native) return requireNative(module);
    // A module that outlives its importer must not hold on to it.
    const parent = importer.imports.has(module) ? importer.running : undefined;
    if (!instances.has(module))
      return module.running ? module.running.exports : exportsOf(module, parent ?? new NodeModule(from));
    return asRequired(load(module, importer, true).next().value as Namespace);
  });
}

/** Under tsx, `require` would make a second copy of TypeScript that has been imported. */
function requireNative(module: Module): unknown {
  const imported = isTypeScript(module.file) && !compiledCopyOf(module.file) ? namespaces.get(module) : undefined;
  return imported ? asRequired(imported) : nodeRequire(module.file);
}

/** Whatever an import at run time reads or misses counts among the plugin's files, even if it fails. */
function lookUpLate<T>(importer: Module, find: () => T): T {
  try {
    return find();
  } finally {
    importer.realm.grew?.(importer);
  }
}

function asRequired(namespace: Namespace): unknown {
  if ("module.exports" in namespace) return namespace["module.exports"];
  if (!("default" in namespace) || "__esModule" in namespace) return namespace;
  const facade = facades.get(namespace) ?? namespaceOf(namespace, { __esModule: true });
  facades.set(namespace, facade);
  return facade;
}

/** Node's own would keep the plugin's files in Node's cache, where no reload reaches them. */
function createRequireOf(importer: Module): typeof createRequire {
  return (from) => {
    createRequire(from);
    const path = typeof from === "string" && isAbsolute(from) ? from : fileURLToPath(from);
    return requireOf(importer, /[\\/]$/.test(path) ? `${path}index.js` : path);
  };
}

function resolveUrl(importer: Module, specifier: string): string {
  // A path need not exist.
  if (/^\.{0,2}\//.test(specifier)) return new URL(specifier, pathToFileURL(importer.file)).href;
  if (URL.canParse(specifier)) return specifier;
  const { file, suffix } = targetOf({ from: importer.file, specifier, syntax: "import" });
  return urlOf({ file, id: file + suffix });
}
