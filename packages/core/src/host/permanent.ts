/** The contract and the `handlers` option, each dressed as a plugin that stays for the host's life. */
import { MortiseError, type Contract, type Problem } from "@mortise/sdk";
import { resolve } from "node:path";
import { Instance, type Blueprint } from "../activate/instance.ts";
import { Scope } from "../activate/scope.ts";
import { stageTimedOut } from "../activate/stages.ts";
import { within } from "../deadline.ts";
import { importFile } from "../load/index.ts";
import type { Candidate, CheckedPlugin } from "../model.ts";
import { combined } from "../thrown.ts";
import { checkPlugin } from "../validate/plugin.ts";
import type { Parts } from "./parts.ts";
import { publicApi } from "./public-api.ts";

function standIn({ settings }: Parts, name: string, version: string): Candidate {
  const manifest = { engines: {}, requires: {}, optional: {} };
  return { name, version, origin: "code", dir: settings.root, fingerprint: "", warnings: [], ...manifest };
}

function install(parts: Parts, candidate: Candidate, checked: CheckedPlugin, kind: Blueprint["kind"]): void {
  const instance = new Instance({ candidate, checked, state: {}, kind }, parts.router, parts.settings.timeout);
  instance.phase = "ready";
  parts.router.table.install([instance]);
  parts.permanent.push(instance);
}

export function installContract(parts: Parts, { name, version, hooks }: Contract): void {
  const checked = { handlers: [], defines: new Map(Object.entries(hooks)), config: {}, exclusive: false, warnings: [] };
  install(parts, standIn(parts, name, version), checked, "contract");
}

/** Rejects with every bad entry: the application asked for these by name, so it does not go on without them. */
export async function installHandlers(parts: Parts, hooks: readonly string[]): Promise<void> {
  const errors: MortiseError[] = [];
  for (const hook of hooks) await installHandler(parts, hook).catch((error: MortiseError) => errors.push(error));
  if (errors.length > 0) throw combined(errors);
}

async function installHandler(parts: Parts, hook: string): Promise<void> {
  const { settings, router, registry } = parts;
  const { table } = router;
  const given = settings.handlers.get(hook)!;
  const [, file = given, exported = "default"] = /^(.+)#([^#/\\.]+)$/.exec(given) ?? [];
  const owners = [...registry.members.keys()].filter((name) => hook.startsWith(`${name}.`));
  const optional = Object.fromEntries(owners.map((name) => [name, "*"]));
  const candidate = { ...standIn(parts, "handlers", "0.0.0"), label: file, optional };
  if (owners.length === 0 && !table.defined(hook)) throw table.unknown(hook);

  const late = (): MortiseError => stageTimedOut(candidate, "import", settings.timeout);
  const module = await within(importFile(resolve(settings.root, file), publicApi), settings.timeout, late);
  // Node finds only some of a CommonJS file's named exports. All are on its default export.
  const exports = { ...(typeof module.default === "object" && module.default), ...module };
  if (!Object.hasOwn(exports, exported))
    throw new MortiseError(missingExport(hook, file, exported, Object.keys(exports)));

  const scope = new Scope(table);
  const checked = await checkPlugin({ hooks: { [hook]: exports[exported] } }, candidate, scope, undefined);
  for (const warning of checked.warnings) settings.logger.warn(`option \`handlers\`: ${warning}`);
  install(parts, candidate, checked, "config");
}

function missingExport(hook: string, file: string, name: string, names: readonly string[]): Problem {
  const message = `option \`handlers\` names the export "${name}" for hook "${hook}", but the file has none`;
  return { code: "OPTIONS_INVALID", hook, file, message, found: names.join(", ") || "no exports" };
}
