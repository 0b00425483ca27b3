import type NodeModule from "node:module";
import { dirname, isAbsolute } from "node:path";
import { fileURLToPath } from "node:url";
import type * as Lexer from "cjs-module-lexer";
import { faultOffset } from "../../discover/json.ts";
import { placed } from "../failure.ts";
import { idOf, type Module } from "../module.ts";
import { attempt, builtin, type Namespace, requireTool } from "../own.ts";
import { locate } from "../resolve/index.ts";
import { readSource } from "../source.ts";
import type { Translation } from "../syntax/model.ts";
import { read, translationOf } from "./code.ts";
import { targetOf } from "./lookup.ts";
import { namespaceOf } from "./namespace.ts";
import { commonJsScript } from "./script.ts";

/** What a file gets from the loader. */
export interface Equipment {
  readonly require: NodeJS.Require;
  readonly runtime: object;
  /** Its own `node:module`. */
  nodeModule(): typeof NodeModule;
}

const HAS_MODULE_EXPORTS_NAME = Number.parseInt(process.versions.node, 10) >= 23;
/** What a module ran. Its file may have changed since. */
const ran = new WeakMap<Module, Translation>();
const namesByModule = new WeakMap<Module, ReadonlySet<string>>();

/** The `require` of a file. `load` does the loading. */
export function requireFor(importer: Module, from: string, load: (specifier: string) => unknown): NodeJS.Require {
  const node = builtin("node:module").createRequire(from);
  const resolve = (specifier: string, options?: { paths?: string[] }): string => {
    const target = options ? undefined : targetOf({ from, specifier, syntax: "require" }, importer);
    if (target?.lent) return isAbsolute(target.file) ? target.file : specifier;
    return target && isAbsolute(target.file) ? target.file : node.resolve(specifier, options);
  };
  const idFor = (file: string | symbol): string => idOf(String(file), "", importer.copy);
  const own = (file: string | symbol): NodeJS.Module | undefined => importer.realm.modules.get(idFor(file))?.running;
  // Deleting an entry is the usual way to read a file again.
  const cache = new Proxy(node.cache, {
    get: (target, id) => own(id) ?? (Reflect.get(target, id) as unknown),
    has: (target, id) => own(id) !== undefined || id in target,
    deleteProperty: (target, id) =>
      own(id) ? importer.realm.modules.delete(idFor(id)) : Reflect.deleteProperty(target, id),
  });
  // Node's own complains best about a specifier that is not one.
  const require = (specifier: string): unknown =>
    typeof specifier === "string" && specifier !== "" ? load(specifier) : node(specifier);
  return Object.assign(require, node, { cache, resolve: Object.assign(resolve, { paths: node.resolve.paths }) });
}

/** `node:module` with another `createRequire`. Node's would keep a plugin's files in its cache, where no reload reaches them. */
export function nodeModuleWith(requireFrom: (file: string) => NodeJS.Require): typeof NodeModule {
  const real = builtin("node:module");
  function createRequire(from: string | URL): NodeJS.Require {
    real.createRequire(from);
    const path = typeof from === "string" && isAbsolute(from) ? from : fileURLToPath(from);
    return requireFrom(/[\\/]$/.test(path) ? `${path}index.js` : path);
  }
  const own: typeof NodeModule = new Proxy(real, {
    get: (_, key) =>
      key === "createRequire" ? createRequire : key === "Module" ? own : (Reflect.get(real, key) as unknown),
  });
  return own;
}

/** The `module` object of a file. */
export function moduleObject(file: string, { require, nodeModule }: Equipment, parent?: NodeJS.Module): NodeJS.Module {
  const paths = require.resolve.paths("package")?.filter((path) => path.endsWith("node_modules")) ?? [];
  return Object.defineProperties(Object.assign(new (builtin("node:module"))(file, parent), { filename: file, paths }), {
    require: { value: require, writable: true, configurable: true },
    constructor: { get: nodeModule, configurable: true },
  });
}

/** Runs a CommonJS or JSON file. */
export function runCommonJs(module: Module, equipment: Equipment, parent: NodeJS.Module | undefined): unknown {
  const { file } = module;
  const translation = file.endsWith(".json") ? undefined : translationOf(module);
  const script = translation && commonJsScript(module.source!, translation);
  if (translation) ran.set(module, translation);
  const running = (module.running = moduleObject(file, equipment, parent));
  try {
    if (script)
      script.call(running.exports, running.exports, equipment.require, running, file, dirname(file), equipment.runtime);
    else running.exports = parseJson(module);
  } catch (error) {
    // As under Node, the next `require` tries again.
    module.running = undefined;
    throw error;
  }
  running.loaded = true;
  return running.exports;
}

function parseJson(module: Module): unknown {
  const source = read(module);
  try {
    return JSON.parse(source.text);
  } catch (error) {
    throw placed(error as Error, source, faultOffset(source.text));
  }
}

/** The names that an `import` can ask of a CommonJS or JSON file: `default`, and those that Node's lexer finds. */
export function commonJsNames(module: Module): ReadonlySet<string> {
  const { file } = module;
  if (!namesByModule.has(module)) {
    const isJson = file.endsWith(".json");
    const code = isJson ? "" : (ran.get(module) ?? translationOf(module)).code;
    const whole = HAS_MODULE_EXPORTS_NAME && !isJson ? ["default", "module.exports"] : ["default"];
    namesByModule.set(module, new Set([...namesIn(file, code, new Set([file])), ...whole]));
  }
  return namesByModule.get(module)!;
}

export function commonJsNamespace(module: Module, exports: unknown): Namespace {
  const valueOf = (name: string): unknown => {
    if (name === "default" || name === "module.exports") return exports;
    return attempt(() => (Object.hasOwn(exports as object, name) ? (exports as Namespace)[name] : undefined));
  };
  return namespaceOf(Object.fromEntries(Array.from(commonJsNames(module), (name) => [name, valueOf(name)])));
}

function namesIn(from: string, javascript: string, seen: Set<string>): string[] {
  if (javascript === "") return [];
  const lexer = requireTool<typeof Lexer>("cjs-module-lexer");
  const { exports = [], reexports = [] } = attempt(() => lexer.parse(javascript)) ?? {};
  const passedOn = reexports.flatMap((specifier) => {
    const file = attempt(() => locate({ from, specifier, syntax: "require" }))?.file;
    if (file === undefined || seen.has(file) || !/\.c?[jt]s$/.test(file)) return [];
    return namesIn(file, readSource(file)?.text ?? "", seen.add(file));
  });
  return [...exports, ...passedOn];
}
