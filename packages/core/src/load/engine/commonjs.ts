import NodeModule, { createRequire } from "node:module";
import { dirname, isAbsolute } from "node:path";
import { initSync, parse } from "cjs-module-lexer";
import type { Module } from "../module.ts";
import type { Namespace } from "../native.ts";
import { readSource } from "../source.ts";
import type { CommonJsCode, DynamicImport } from "./compile.ts";
import { targetOf } from "./lookup.ts";
import { namespaceOf } from "./namespace.ts";
import { locate } from "./resolve.ts";

const HAS_MODULE_EXPORTS_NAME = Number.parseInt(process.versions.node, 10) >= 23;

/** The `require` of a file. `load` does the loading. */
export function requireFor(importer: Module, from: string, load: (specifier: string) => unknown): NodeJS.Require {
  const node = createRequire(from);
  const resolve = (specifier: string, options?: { paths?: string[] }): string => {
    const file = options ? "" : targetOf({ from, specifier, syntax: "require" }).file;
    return isAbsolute(file) ? file : node.resolve(specifier, options);
  };
  const own = (id: string | symbol): NodeJS.Module | undefined => importer.realm.modules.get(String(id))?.running;
  // Deleting an entry is the usual way to read a file again.
  const cache = new Proxy(node.cache, {
    get: (target, id) => own(id) ?? (Reflect.get(target, id) as unknown),
    has: (target, id) => own(id) !== undefined || id in target,
    deleteProperty: (target, id) =>
      own(id) ? importer.realm.modules.delete(String(id)) : Reflect.deleteProperty(target, id),
  });
  // Node's own complains best about a specifier that is not one.
  const require = (specifier: string): unknown =>
    typeof specifier === "string" && specifier !== "" ? load(specifier) : node(specifier);
  return Object.assign(require, node, { cache, resolve: Object.assign(resolve, { paths: node.resolve.paths }) });
}

export function runCommonJs(
  module: Module,
  code: CommonJsCode,
  require: NodeJS.Require,
  load: DynamicImport,
  parent: NodeJS.Module | undefined,
): unknown {
  const { file } = module;
  const paths = require.resolve.paths("package")?.filter((path) => path.endsWith("node_modules")) ?? [];
  const running = Object.assign(new NodeModule(file, parent), { filename: file, paths });
  Object.defineProperty(running, "require", { value: require, writable: true, configurable: true });
  module.running = running;
  try {
    code.run.call(running.exports, running.exports, require, running, file, dirname(file), load);
  } catch (error) {
    // As under Node, the next `require` tries again.
    module.running = undefined;
    throw error;
  }
  running.loaded = true;
  return running.exports;
}

/** What an `import` sees of CommonJS: the exports as `default`, and the names that Node's lexer finds. */
export function commonJsNamespace(file: string, javascript: string, exports: unknown): Namespace {
  const values = Object.create(null) as Namespace;
  for (const name of namesIn(file, javascript, new Set([file]))) {
    try {
      values[name] = Object.hasOwn(exports as object, name) ? (exports as Namespace)[name] : undefined;
    } catch {
      values[name] = undefined;
    }
  }
  if (HAS_MODULE_EXPORTS_NAME && !file.endsWith(".json")) values["module.exports"] = exports;
  return namespaceOf(values, { default: exports });
}

function namesIn(from: string, javascript: string, seen: Set<string>): string[] {
  if (javascript === "") return [];
  initSync();
  let found;
  try {
    found = parse(javascript);
  } catch {
    return [];
  }
  const passedOn = found.reexports.flatMap((specifier) => {
    const target = locate({ from, specifier, syntax: "require" });
    if (typeof target === "string" || seen.has(target.file) || !/\.c?[jt]s$/.test(target.file)) return [];
    return namesIn(target.file, readSource(target.file)?.text ?? "", seen.add(target.file));
  });
  return [...found.exports, ...passedOn];
}
