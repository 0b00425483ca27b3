/** Finds the application's own copy of a file, whichever way the application runs its TypeScript. */
import { isModuleNamespaceObject } from "node:util/types";
import { fieldOf } from "../../thrown.ts";
import type { Module } from "../module.ts";
import { nodeRequire } from "../own.ts";
import { formatOf } from "../resolve/scope.ts";
import { isTypeScript } from "../source.ts";
import { realPath } from "../territory.ts";
import { isWrittenAsModule } from "./foreign.ts";

const main = realPath(process.argv[1] ?? "");
const nodeStrips = Boolean((process.features as { typescript?: unknown }).typescript);
/** Node throws these before it has run anything. */
const CANNOT_LINK =
  /^ERR_(?:UNSUPPORTED_(?:TYPESCRIPT_SYNTAX|NODE_MODULES_TYPE_STRIPPING|DIR_IMPORT)|INVALID_TYPESCRIPT_SYNTAX|MODULE_NOT_FOUND|IMPORT_ATTRIBUTE_MISSING)$|^SyntaxError$/;

/** The application is TypeScript that runs as CommonJS, as under jiti, or under tsx with no `"type": "module"`. */
function runsAsCommonJs(): boolean {
  const entry = isTypeScript(main) ? nodeRequire().cache[main] : undefined;
  // Node lists the main file that it runs itself under this id, in either format.
  return entry !== undefined && (entry.id !== "." || hasRequireHook());
}

const hasRequireHook = (): boolean => ".ts" in nodeRequire().extensions;

/** What the application's loader has made of a file, where Node's `import` would run that file a second time. */
export function compiledCopyOf(module: Module): NodeJS.Module | undefined {
  const { file } = module;
  const copy = nodeRequire().cache[file];
  if (copy === undefined) return undefined;
  // Under tsx, an application made of ES modules does not use the copies that `require` makes.
  if (hasRequireHook() && isDeclaredModule(file) && !runsAsCommonJs()) return undefined;
  if (isTypeScript(file)) return copy;
  const exports = copy.exports as { __esModule?: unknown } | undefined;
  if (isModuleNamespaceObject(exports) || !exports?.__esModule) return undefined;
  return isWrittenAsModule(module) ? copy : undefined;
}

/** Whether to offer Node a TypeScript file. It warns about one that is not declared a module, and may fail late. */
export function isForNode(file: string): boolean {
  if (runsAsCommonJs() || !/\.m?ts$/.test(file)) return false;
  return isDeclaredModule(file) || (nodeStrips && isTypeScript(main) && !hasRequireHook());
}

/** Requires a TypeScript file through Node, and says whether it could. There is no way to ask without running it. */
export function nodeRequires(file: string): boolean {
  if (!nodeStrips && !hasRequireHook()) return false;
  try {
    nodeRequire()(file);
    return true;
  } catch (thrown) {
    if (CANNOT_LINK.test(fieldOf(thrown, "code") ?? fieldOf(thrown, "name") ?? "")) return false;
    throw thrown;
  }
}

const isDeclaredModule = (file: string): boolean => formatOf(file) === "module";
