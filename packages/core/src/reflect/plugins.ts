import type { PluginInfo, PluginStatus } from "@mortise/sdk";
import type { State, Version } from "../activate/version.ts";
import type { Entry } from "../dispatch/types.ts";

const STATUS: Partial<Record<State, PluginStatus>> = {
  lazy: "lazy",
  failed: "failed",
  crashed: "failed",
  disabled: "disabled",
};

export function quarantineNotice({ hook, failures }: Entry): string {
  return `its handler of hook "${hook}" is quarantined after ${failures} failures in a row, until the plugin reloads`;
}

/** A plugin's entry in `host.plugins()`. */
export function infoOf(version: Version, status = STATUS[version.state] ?? "active"): PluginInfo {
  const { candidate, code, entries, error, loadMs, needs, required } = version;
  const configSchema = code?.checked.configSchema?.();
  const quarantined = entries.filter((entry) => entry.quarantined);
  return {
    name: candidate.name,
    version: candidate.version,
    path: candidate.path,
    status,
    hooks: [...new Set(code ? entries.map((entry) => entry.hook) : version.hooks.keys())],
    requires: { ...candidate.requires },
    optional: { ...candidate.optional },
    quarantined: quarantined.map((entry) => entry.hook),
    warnings: [...version.warnings, ...quarantined.map(quarantineNotice)],
    ...(loadMs !== undefined && { loadMs }),
    ...(error && { error }),
    ...(configSchema && { configSchema }),
    ...(needs.uses.size > 0 && { uses: Array.from(needs.uses, ([name, optional]) => (optional ? `${name}?` : name)) }),
    ...(needs.provides.length > 0 && { provides: [...needs.provides] }),
    ...(candidate.instanceOf !== undefined && { instanceOf: candidate.instanceOf }),
    ...(required && { required }),
  };
}
