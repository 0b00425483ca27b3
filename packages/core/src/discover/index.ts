/**
 * Finds plugins and reads their manifests. No plugin's code runs here.
 * The I/O is synchronous: for many small files that is the fastest way, and it keeps one file open at a time.
 */
import { resolve } from "node:path";
import { MortiseError } from "@mortise/sdk";
import { isRecord } from "@mortise/sdk/internal";
import type { Candidate, Limits } from "../model.ts";
import { searchFolders, type Search } from "./folders.ts";
import { inspectAny, inspectObject } from "./inspect.ts";
import { isName } from "./manifest.ts";
import { findInstalled, searchDependencies, searchNamed } from "./packages.ts";
import { createSite, lookAt, type InspectOptions } from "./site.ts";

export interface DiscoverOptions extends InspectOptions {
  /** Absolute. */
  readonly dirs: readonly string[];
  readonly packages: boolean | readonly string[];
  /** Plugin objects, and paths. */
  readonly plugins: readonly unknown[];
  readonly contractName: string | undefined;
  readonly limits: Pick<Limits, "manifestBytes" | "plugins">;
}

/** Every plugin, highest precedence first. A bad one has an `error`; only bad options and the limit throw. */
export function discover(options: DiscoverOptions): { candidates: Candidate[]; warnings: string[] } {
  const { packages, contractName, limits } = options;
  const search: Search = { site: createSite(options), warnings: [], finds: new Map() };
  options.plugins.forEach((plugin, index) => addGiven(plugin, index, search));
  searchFolders(options.dirs, search);
  if (typeof packages !== "boolean") searchNamed(packages, search);
  else if (packages && contractName !== undefined) searchDependencies(contractName, search);

  if (search.finds.size > limits.plugins) {
    throw new MortiseError({
      code: "LIMIT_EXCEEDED",
      message: `found ${search.finds.size} plugins, and the limit is ${limits.plugins}`,
      hint: "check that `dirs` names only plugin folders, or raise `limits.plugins`",
    });
  }
  return { candidates: Array.from(search.finds.values(), (read) => read()), warnings: search.warnings };
}

/** The plugin at a path from the root or, where there is no such path, the installed package of that name. */
export function inspectPath(given: string, options: InspectOptions): Candidate {
  const site = createSite(options);
  const path = resolve(site.root, given);
  const installed = lookAt(path) ? undefined : findInstalled(given, site.realRoot);
  return inspectAny(installed ?? path, site, installed !== undefined);
}

/** The name that a host gives the plugin at a path. */
export function nameAt(path: string, root = "."): string {
  const site = createSite({ root: resolve(root), limits: { manifestBytes: Infinity } });
  return inspectAny(resolve(root, path), site).name;
}

/** Reads a plugin again. Gives `undefined` when it is gone from disk. */
export function reinspect(candidate: Candidate, options: InspectOptions): Candidate | undefined {
  const { path, origin } = candidate;
  if (path === undefined) return candidate;
  return lookAt(path) && inspectAny(path, createSite(options), origin === "package");
}

function addGiven(plugin: unknown, index: number, { site, finds }: Search): void {
  if (typeof plugin === "string" && plugin !== "") {
    const path = resolve(site.root, plugin);
    finds.set(path, () => inspectAny(path, site));
    return;
  }
  const name = isRecord(plugin) ? plugin.name : undefined;
  if (!isRecord(plugin) || !isName(name)) {
    throw new MortiseError({
      code: "OPTIONS_INVALID",
      message: `\`plugins[${index}]\` ${isRecord(plugin) ? "has no valid `name`" : "is neither a plugin object nor a path"}`,
      hint: 'give a path, or an object such as { name: "shout", hooks: { … } }',
    });
  }
  finds.set(Symbol(name), () => inspectObject(name, plugin, site));
}
