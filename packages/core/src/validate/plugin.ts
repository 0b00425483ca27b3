import type { HookDefinition } from "@mortise/sdk";
import { declaredNames, hookNameProblems, hookProblems } from "@mortise/sdk/internal";
import { checkKeys } from "../filter/check.ts";
import { pathWarnings } from "../filter/paths.ts";
import type { Candidate, CheckedHandler, CheckedPlugin } from "../model.ts";
import { configSchema, parseConfig } from "./config.ts";
import { findPlugin } from "./exports.ts";
import { findFactory, runFactory } from "./factory.ts";
import { Findings } from "./findings.ts";
import { checkFunction, isClass, isGenerator } from "./function.ts";
import { checkHandlers } from "./handlers.ts";
import { isTable, type Fields } from "./members.ts";
import { jsonSchemaOf, preview } from "./schema.ts";
import { withOwnHooks, type HookScope, type OwnHooks } from "./scope.ts";
import { checkServices } from "./services.ts";

export type { HookScope };

/**
 * Every load-time check. `exports` is a module namespace, CommonJS exports, or the object given in code. Rejects with
 * one error that holds all of the plugin's problems.
 */
export async function checkPlugin(
  exports: unknown,
  candidate: Candidate,
  scope: HookScope,
  settings: unknown,
): Promise<CheckedPlugin> {
  const findings = new Findings(candidate);
  const isHook = (name: string): boolean => scope.get(name) !== undefined;
  const factory = findings.reading("exports", () => findFactory(exports));
  let schema = factory && configSchema(factory.beside("config"), findings);
  const parse = async (): Promise<unknown> => (schema ? parseConfig(schema, settings, findings) : (settings ?? {}));
  let config = factory && (await parse());
  if (factory) findings.throwIfAny();
  const module = factory ? await runFactory(factory, config, findings) : exports;
  const plugin =
    findings.reading("exports", () => findPlugin(module, findings, isHook, scope.services !== undefined)) ?? {};
  const part = <T>(key: string, check: (value: unknown) => T): T | undefined =>
    findings.reading(key, () => check(plugin[key]));

  const own = part("defines", (value) => checkDefines(value, findings)) ?? new Map<string, undefined>();
  const visible = withOwnHooks(scope, candidate.name, own);
  const handlers = part("hooks", (value) => checkHandlers(value, visible, findings)) ?? [];
  const setup = part("setup", (value) => checkSetup(value, plugin, findings));
  const exclusive =
    part("exclusive", (value) => checkExclusive(value ?? factory?.beside("exclusive"), findings)) ?? false;
  if (candidate.lazy) checkLazy(candidate.lazy, handlers, own, visible, findings);
  const services =
    scope.services &&
    findings.reading("uses", () =>
      checkServices(
        { uses: plugin.uses ?? factory?.beside("uses"), provides: plugin.provides ?? factory?.beside("provides") },
        scope.services!,
        findings,
      ),
    );
  if (!schema) {
    schema = part("config", (value) => configSchema(value, findings));
    config = schema ? await parse() : (settings ?? {});
  }

  findings.throwIfAny();
  const defines = own as ReadonlyMap<string, HookDefinition>;
  const describe = schema && ((): Fields | undefined => jsonSchemaOf(schema));
  return { handlers, defines, config, exclusive, services, configSchema: describe, warnings: findings.warnings, setup };
}

function checkDefines(defines: unknown, findings: Findings): OwnHooks | undefined {
  if (defines === undefined) return undefined;
  if (!isTable(defines)) {
    findings.invalid("`defines` is not an object", { expected: "hook definitions by name", found: preview(defines) });
    return undefined;
  }
  const own = new Map<string, HookDefinition | undefined>();
  for (const key of declaredNames(defines)) {
    const hook = `${findings.candidate.name}.${key}`;
    own.set(hook, undefined);
    findings.reading(`defines.${key}`, () => {
      const definition = defines[key] as HookDefinition;
      const problems = [...hookNameProblems(key), ...hookProblems(hook, definition)];
      for (const problem of problems) findings.add({ ...problem, code: "PLUGIN_INVALID", hook });
      if (problems.length > 0) return;
      own.set(hook, definition);
      if (definition.default) checkFunction(definition.default, "default", { hook, definition }, findings);
    });
  }
  return own;
}

function checkSetup(setup: unknown, plugin: Fields, findings: Findings): CheckedPlugin["setup"] {
  if (setup === undefined) return undefined;
  if (typeof setup === "function" && !isClass(setup) && !isGenerator(setup)) {
    return (context) => Reflect.apply(setup, plugin, [context]);
  }
  const expected = "(context) => void | Promise<void>";
  findings.invalid("`setup` is not a plain or async function", { expected, found: preview(setup) });
  return undefined;
}

function checkExclusive(exclusive: unknown, findings: Findings): boolean {
  if (exclusive !== undefined && typeof exclusive !== "boolean") {
    findings.invalid("`exclusive` is not valid", { expected: "true or false", found: preview(exclusive) });
  }
  return exclusive === true;
}

/** Only a call to a listed hook loads a lazy plugin, and only an async call can wait for that. */
function checkLazy(
  listed: readonly string[],
  handlers: readonly CheckedHandler[],
  own: OwnHooks,
  scope: HookScope,
  findings: Findings,
): void {
  for (const [hook, filter] of findings.candidate.filters ?? []) {
    const definition = scope.get(hook);
    for (const problem of definition ? checkKeys(filter, hook, definition) : []) findings.add(problem);
    findings.warnings.push(
      ...pathWarnings(filter, hook, definition).filter((text) => !findings.warnings.includes(text)),
    );
  }
  for (const hook of new Set([...own.keys(), ...handlers.map((handler) => handler.hook)])) {
    const verb = own.has(hook) ? "defines" : "implements";
    const isListed = listed.includes(hook);
    if (scope.get(hook)?.async === false) {
      findings.add({
        code: isListed ? "MANIFEST_INVALID" : "PLUGIN_INVALID",
        hook,
        message: `it is lazy, but ${verb} the synchronous hook "${hook}", whose calls cannot wait for it to load`,
        hint: `remove "plugin.lazy" from its package.json${own.has(hook) ? ", or make the hook async" : ""}`,
      });
    } else if (!isListed) {
      const hint = `add "${hook}" to "plugin.lazy" in its package.json`;
      findings.invalid(`it is lazy and ${verb} hook "${hook}", which its manifest does not list`, { hook, hint });
    }
  }
}
