/** Checks a plugin's `hooks`, and lists its handlers. */
import type { Problem } from "@mortise/sdk";
import { suggest } from "@mortise/sdk/internal";
import { checkFilter } from "../filter/check.ts";
import { pathWarnings } from "../filter/paths.ts";
import type { CheckedHandler, Placement } from "../model.ts";
import type { Findings } from "./findings.ts";
import { checkFunction, type Target } from "./function.ts";
import { isInstance, isTable, memberNames, type Fields } from "./members.ts";
import { asHandler } from "./method.ts";
import { preview } from "./schema.ts";
import { findTarget, instanceHook, type HookScope } from "./scope.ts";

const ROLES = ["handler", "around"] as const;
const KEYS = [...ROLES, "filter", "optional", "stage", "before", "after"];
const NONE: readonly string[] = Object.freeze([]);
const HELPER_HINT = "; a method that is no handler needs a name that starts with # or _";

export function checkHandlers(hooks: unknown, scope: HookScope, findings: Findings): CheckedHandler[] {
  if (hooks === undefined) return [];
  if (!isTable(hooks)) {
    const hint = typeof hooks === "function" ? "give an object, or an instance of the class" : undefined;
    findings.invalid("`hooks` is not an object", { expected: "handlers by hook name", found: preview(hooks), hint });
    return [];
  }
  const instance = isInstance(hooks);
  const handlers: CheckedHandler[] = [];
  for (const key of memberNames(hooks)) {
    const hook = instanceHook(key, findings.candidate);
    findings.reading(`hooks.${key}`, () => {
      if (!scope.get(hook) && ((instance && isHelper(hooks, key)) || isOptional(hooks[key]))) return;
      const target = findTarget(hook, scope, findings, instance ? HELPER_HINT : "");
      if (!target) return;
      const deprecated = target.definition?.deprecated;
      if (deprecated !== undefined) findings.warnings.push(`hook "${hook}" is deprecated: ${deprecated}`);
      for (const handler of handlersOf(hooks[key], target, findings)) {
        const isMethod = instance && handler.fn === hooks[key];
        handlers.push(isMethod ? { ...handler, fn: asHandler(hooks, handler.fn) } : handler);
      }
    });
  }
  return handlers;
}

/** A handler for a hook that this version of the contract may lack. */
function isOptional(given: unknown): boolean {
  return isTable(given) && given.optional === true;
}

/** An instance's accessors, data and underscored methods are its own business. */
function isHelper(instance: Fields, key: string): boolean {
  if (key.includes(".")) return false;
  let holder: object = instance;
  while (!Object.hasOwn(holder, key)) holder = Object.getPrototypeOf(holder) as object;
  return key.startsWith("_") || typeof Object.getOwnPropertyDescriptor(holder, key)?.value !== "function";
}

function handlersOf(given: unknown, target: Target, findings: Findings): CheckedHandler[] {
  const { hook } = target;
  const plugin = findings.candidate.name;
  if (!isTable(given)) {
    if (!checkFunction(given, "handler", target, findings)) return [];
    return [{ plugin, stage: 0, before: NONE, after: NONE, hook, role: "handler", fn: given }];
  }
  for (const key of Object.keys(given)) {
    if (KEYS.includes(key)) continue;
    const hint = suggest(key, KEYS, `the keys are ${KEYS.join(", ")}`);
    findings.invalid(`the entry for hook "${hook}" has an unknown key "${key}"`, { hook, hint });
  }
  const placement = placementOf(given, hook, findings);
  const problems: Problem[] = [];
  const filter = checkFilter(given.filter, { ...target, code: "PLUGIN_INVALID" }, problems);
  for (const problem of problems) findings.add(problem);
  findings.warnings.push(...pathWarnings(filter, hook, target.definition));
  const roles = ROLES.filter((role) => given[role] !== undefined);
  if (roles.length === 0) {
    const hint = "write { handler() { … } } or { around(next) { … } }";
    findings.invalid(`the entry for hook "${hook}" has neither \`handler\` nor \`around\``, { hook, hint });
  }
  return roles.flatMap((role) => {
    const fn = given[role];
    return checkFunction(fn, role, target, findings) ? [{ ...placement, hook, role, fn, filter }] : [];
  });
}

function placementOf(entry: Fields, hook: string, findings: Findings): Placement {
  const refuse = (key: string, expected: string): void =>
    findings.invalid(`\`${key}\` for hook "${hook}" is not valid`, { hook, expected, found: preview(entry[key]) });
  const names = (key: "before" | "after"): readonly string[] => {
    const given = entry[key];
    if (given === undefined) return NONE;
    const list: unknown[] = Array.isArray(given) ? Array.from(given) : [given];
    if (list.every((name) => typeof name === "string")) return list;
    refuse(key, "a plugin's name, or an array of names");
    return NONE;
  };
  const { stage = 0, optional = false } = entry;
  if (typeof optional !== "boolean") refuse("optional", "true or false");
  if (!Number.isFinite(stage)) refuse("stage", "a finite number");
  return { plugin: findings.candidate.name, stage: stage as number, before: names("before"), after: names("after") };
}
