/** Finds plugins among installed packages. */
import { basename, dirname, join } from "node:path";
import { MortiseError } from "@mortise/sdk";
import { isRecord } from "@mortise/sdk/internal";
import type { Search } from "./folders.ts";
import { inspectAny, inspectFolder, notFound } from "./inspect.ts";
import { readManifest, type Reading } from "./json.ts";
import { child, lookAt, realPath } from "./site.ts";

const DEPENDENCY_FIELDS = ["dependencies", "optionalDependencies", "peerDependencies", "devDependencies"];
const PACKAGE_NAME = /^(?:@[^\s/\\]+\/)?[^\s./\\@][^\s/\\:]*$/;

/** The packages in a list, each of which must be there. */
export function searchNamed(names: readonly string[], { site, finds }: Search): void {
  const folders = moduleFolders(site.realRoot);
  for (const name of names) {
    if (!PACKAGE_NAME.test(name)) {
      throw new MortiseError({
        code: "OPTIONS_INVALID",
        message: `\`packages\` lists ${JSON.stringify(name)}, which is not a package's name`,
        hint: "give a path in `plugins` instead",
      });
    }
    const installed = locate(name, folders);
    const path = installed ?? join(site.realRoot, "node_modules", name);
    if (finds.has(path)) continue;
    const message = `the package is not installed; tried\n  ${folders.map((folder) => join(folder, name)).join("\n  ")}`;
    const hint = `run \`npm install ${name}\` in ${site.root}, or take it out of \`packages\``;
    finds.set(path, () => (installed ? inspectAny(path, site, true) : notFound(path, message, hint, site, true)));
  }
}

/** The root's dependencies that name the contract in their `engines`. */
export function searchDependencies(contractName: string, search: Search): void {
  const { site, finds } = search;
  const own = read(site.realRoot, search);
  if (own?.problem) warnUnread(site.realRoot, own, "no installed plugin is found", search);
  const declared = DEPENDENCY_FIELDS.map((field) => own?.fields?.[field]).filter(isRecord);
  const folders = moduleFolders(site.realRoot);

  for (const name of new Set(declared.flatMap(Object.keys).sort())) {
    const path = PACKAGE_NAME.test(name) ? locate(name, folders) : undefined;
    const reading = path === undefined || finds.has(path) ? undefined : read(path, search);
    if (path === undefined || !reading) continue;
    const engines = reading.fields?.engines;
    // A manifest that does not parse is a plugin's if it so much as mentions the contract.
    const isPlugin = reading.problem
      ? reading.text.includes(JSON.stringify(contractName))
      : isRecord(engines) && Object.hasOwn(engines, contractName);
    if (isPlugin) finds.set(path, () => inspectFolder(path, realPath(path) ?? path, "package", site, reading));
    else if (reading.problem) warnUnread(path, reading, `"${name}" is not taken for a plugin`, search);
  }
}

export function findInstalled(name: string, root: string): string | undefined {
  return PACKAGE_NAME.test(name) ? locate(name, moduleFolders(root)) : undefined;
}

function read(dir: string, { site }: Search): Reading | undefined {
  return readManifest(child(dir, "package.json"), site.manifestBytes);
}

function warnUnread(dir: string, { problem }: Reading, effect: string, { site, warnings }: Search): void {
  warnings.push(`${effect} (${site.label(child(dir, "package.json"))}): ${problem?.message}`);
}

/** Where Node looks for a package imported from `root`, nearest first. Workspaces hoist packages upwards. */
function moduleFolders(root: string): string[] {
  const folders: string[] = [];
  for (let dir = root; ; dir = dirname(dir)) {
    if (basename(dir) !== "node_modules") folders.push(child(dir, "node_modules"));
    if (dirname(dir) === dir) return folders;
  }
}

function locate(name: string, folders: readonly string[]): string | undefined {
  for (const folder of folders) {
    const path = join(folder, name);
    if (lookAt(path)) return path;
  }
  return undefined;
}
