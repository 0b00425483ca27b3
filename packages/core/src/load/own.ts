/** Reaches Node's own loaders and Mortise's own dependencies, past any bundler or test runner. */
import Module from "node:module";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { describeThrown } from "../thrown.ts";

export type Namespace = Record<string, unknown>;

interface Doors {
  readonly require: NodeJS.Require;
  import(url: string, options?: ImportCallOptions): Promise<Namespace>;
}

interface Builtins {
  "node:child_process": typeof import("node:child_process");
  "node:module": typeof Module;
  "node:worker_threads": typeof import("node:worker_threads");
}

/** Each is loaded when a file first needs it. A bundler does not see that, and so leaves their native parts alone. */
export type Tool = "oxc-parser" | "oxc-transform" | "typescript" | "cjs-module-lexer" | "picomatch";

export class ToolError extends Error {}

export const ownFile = fileURLToPath(import.meta.url);

let doors: Doors | undefined;
const tools = new Map<Tool, unknown>();

/** Has Node compile and run CommonJS. */
export function runInNode(code: string, filename: string): NodeJS.Module {
  const carrier = new Module(filename) as Module & { _compile(code: string, filename: string): void };
  carrier._compile(code, filename);
  return carrier;
}

/** They are compiled at run time, since bundlers and test runners replace those that they can see. */
function nodeDoors(): Doors {
  const code = `exports.require = require("node:module").createRequire(__filename);
    exports.import = (url, options) => import(url, options);`;
  return (doors ??= runInNode(code, `${ownFile}.cjs`).exports as Doors);
}

export const importNative: Doors["import"] = (url, options) => nodeDoors().import(url, options);

export const nodeRequire = (): NodeJS.Require => nodeDoors().require;

export function builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] {
  return nodeRequire()(name) as Builtins[Name];
}

/** The package.json of Mortise as it is installed. Beside a bundle there may be none. */
export function ownManifest(): string | undefined {
  if (ownFile.endsWith(".ts")) return join(ownFile, "../../../../../package.json");
  return attempt(() => nodeRequire().resolve("mortise/package.json"));
}

function locateTool(name: Tool): string {
  try {
    return nodeRequire().resolve(name);
  } catch (error) {
    // From a bundle, pnpm shows only what the application itself depends on.
    const home = ownManifest();
    if (home === undefined) throw error;
    return builtin("node:module").createRequire(home).resolve(name);
  }
}

export const resolveTool = (name: Tool): string => pathToFileURL(locateTool(name)).href;

export function requireTool<T>(name: Tool): T {
  try {
    if (!tools.has(name)) tools.set(name, nodeRequire()(locateTool(name)));
    return tools.get(name) as T;
  } catch (cause) {
    const [reason] = describeThrown(cause).split(/\n|\. /);
    throw new ToolError(`Mortise needs its own dependency ${name} for this plugin, and cannot load it: ${reason}`, {
      cause,
    });
  }
}

/** For a Node that cannot `require` an ES module. A failure shows when the tool is needed. */
export async function preloadTool(name: Tool): Promise<void> {
  const url = attempt(() => resolveTool(name));
  if (url)
    await importNative(url).then(
      (tool) => tools.set(name, tool),
      () => {},
    );
}

/** The result, or undefined for a throw. */
export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
