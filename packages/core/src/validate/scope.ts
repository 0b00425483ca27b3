/** Decides which hook a handler's name means, and whether this plugin may implement it. */
import type { HookDefinition } from "@mortise/sdk";
import { nearest } from "@mortise/sdk/internal";
import type { Candidate } from "../model.ts";
import type { Findings } from "./findings.ts";
import type { Target } from "./function.ts";

/** The hooks that exist for a plugin that is being checked. */
export interface HookScope {
  get(name: string): HookDefinition | undefined;
  names(): string[];
  /** Whether that plugin is present. */
  has(plugin: string): boolean;
  /** The names of the contract's services. */
  readonly services?: readonly string[] | undefined;
}

/** A plugin's own hooks by full name. One whose definition is faulty has none. */
export type OwnHooks = ReadonlyMap<string, HookDefinition | undefined>;

const MOST_NAMES = 12;

/** A plugin's name may hold dots, and a hook's may not. */
function ownerOf(hook: string): string | undefined {
  const dot = hook.lastIndexOf(".");
  return dot > 0 ? hook.slice(0, dot) : undefined;
}

/** An instance's code names its own hooks after its plugin, and each instance has them under its own name. */
export function instanceHook(hook: string, { name, instanceOf }: Pick<Candidate, "name" | "instanceOf">): string {
  return instanceOf !== undefined && ownerOf(hook) === instanceOf ? name + hook.slice(instanceOf.length) : hook;
}

/** The scope with this version's hooks in place of any that the version in service defines. */
export function withOwnHooks(scope: HookScope, plugin: string, own: OwnHooks): HookScope {
  return {
    get: (name) => (ownerOf(name) === plugin ? own.get(name) : scope.get(name)),
    names: () => [...scope.names().filter((name) => ownerOf(name) !== plugin), ...own.keys()],
    services: scope.services,
    has: (name) => name === plugin || scope.has(name),
  };
}

export function findTarget(hook: string, scope: HookScope, findings: Findings, orHint = ""): Target | undefined {
  const { name, requires, optional, origin } = findings.candidate;
  const definition = scope.get(hook);
  const owner = ownerOf(hook);
  const listed =
    owner === undefined || owner === name || Object.hasOwn(requires, owner) || Object.hasOwn(optional, owner);
  if (listed && definition) return { hook, definition };
  if (listed && owner !== undefined && Object.hasOwn(optional, owner) && !scope.has(owner)) return { hook, definition };

  const place = origin === "code" ? "the plugin object" : '"plugin" in its package.json';
  const listIt = `add "requires": { "${owner}": "*" } to ${place}, or "optional" if it can do without`;
  if (!listed && (definition || scope.has(owner))) {
    const message = `hook "${hook}" belongs to plugin "${owner}", which is not among its dependencies`;
    findings.add({ code: "DEPENDENCY_MISSING", hook, message, hint: listIt });
    return { hook, definition };
  }
  const names = scope.names();
  // Its own faulty definition has been reported already.
  if (owner === name && names.includes(hook)) return { hook, definition };
  const near = nearest(hook, names);
  const hint = near !== undefined ? `did you mean "${near}"?` : (listed ? listing(names) : listIt) + orHint;
  findings.add({ code: "UNKNOWN_HOOK", hook, message: `there is no hook "${hook}"`, hint });
  return undefined;
}

function listing(names: readonly string[]): string {
  if (names.length === 0)
    return "this host has no hooks; give it a `contract`, which the mortise command reads from mortise.config.ts";
  return `the hooks are ${names.slice(0, MOST_NAMES).join(", ")}${names.length > MOST_NAMES ? ", …" : ""}`;
}
