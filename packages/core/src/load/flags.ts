/** The flags of Node's that bear on loading. */
import type { Syntax } from "./module.ts";
import { attempt, builtin, nodeRequire } from "./own.ts";

/** Splits as Node splits NODE_OPTIONS: at spaces outside double quotes, within which a backslash escapes. */
export function wordsOf(options: string): string[] {
  return (options.match(/(?:"(?:\\.|[^"\\])*"|[^ "])+/g) ?? []).map((word) =>
    word.replace(/"((?:\\.|[^"\\])*)"/g, (_, quoted: string) => quoted.replace(/\\(.)/g, "$1")),
  );
}

const flags = [...wordsOf(process.env.NODE_OPTIONS ?? ""), ...process.execArgv];

/** Also where an editor's terminal attaches its debugger. */
export const isDebugged =
  flags.some((flag) => flag.startsWith("--inspect")) || "VSCODE_INSPECTOR_OPTIONS" in process.env;

export const preservesSymlinks = flags.includes("--preserve-symlinks") || process.env.NODE_PRESERVE_SYMLINKS === "1";

function conditionsInFlags(): string[] {
  const given = flags.flatMap((flag, index) => {
    if (flag === "--conditions" || flag === "-C") return flags[index + 1] ?? [];
    return /^--conditions=(.*)/s.exec(flag)?.[1] ?? [];
  });
  const addons = flags.findLast((flag) => /^--(?:no[-_])?addons$/.test(flag))?.includes("no") ? [] : ["node-addons"];
  return ["node", ...addons, ...(process.features.require_module ? ["module-sync"] : []), ...given];
}

interface Hookable {
  registerHooks?(hooks: {
    resolve(specifier: string, context: { conditions: string[] }, next: (specifier: string) => unknown): unknown;
  }): { deregister(): void };
}

/** A config file can give conditions too. Every Node that reads one tells them to a hook, which is gone at once. */
function conditionsInNode(): string[] | undefined {
  if (!flags.some((flag) => flag.includes("config-file"))) return undefined;
  let told: string[] | undefined;
  const hooks = (builtin("node:module") as Hookable).registerHooks?.({
    resolve(specifier, context, next) {
      told = [...context.conditions].filter((name) => name !== "require");
      return next(specifier);
    },
  });
  attempt(() => nodeRequire()("./conditions.absent"));
  hooks?.deregister();
  return told;
}

let shared: readonly string[] | undefined;

export function isActive(condition: string, syntax: Syntax): boolean {
  shared ??= conditionsInNode() ?? conditionsInFlags();
  return condition === "default" || condition === syntax || shared.includes(condition);
}
