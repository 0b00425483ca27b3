import { existsSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { loadConfig, type HostOptions } from "@mortise/core";
import { unreadable } from "./failure.ts";

export const CONFIG_NAMES = ["ts", "mts", "js", "mjs"].map((extension) => `mortise.config.${extension}`);

/** Of the host's `timeout` option. */
export const DEFAULT_TIMEOUT = 10_000;

/** The application that the command works on. */
export interface Project {
  readonly configFile: string | undefined;
  /** Config files beside `configFile`, which lose to it. */
  readonly ignored: readonly string[];
  readonly root: string;
  /** Absolute. */
  readonly dirs: readonly string[];
  readonly options: HostOptions;
}

/** Anyone can leave a file in a folder such as /tmp, and a config file is code. */
const isShared = (dir: string): boolean => process.platform !== "win32" && (statSync(dir).mode & 0o1002) === 0o1002;

/** The config files of the nearest folder that has any. The search ends at what looks like the top of a project. */
function findConfigs(dir: string): string[] {
  const found = CONFIG_NAMES.map((name) => join(dir, name)).filter((file) => existsSync(file));
  const parent = dirname(dir);
  const top = parent === dir || [".git", "plugins"].some((name) => existsSync(join(dir, name)));
  return found.length > 0 || top || isShared(parent) ? found : findConfigs(parent);
}

function givenConfig(file: string): string {
  try {
    if (statSync(file).isDirectory()) throw Object.assign(new Error(), { code: "EISDIR" });
  } catch (error) {
    throw unreadable("the config file", file, error);
  }
  return resolve(file);
}

export async function loadProject(given: string | undefined): Promise<Project> {
  const [configFile, ...ignored] = given === undefined ? findConfigs(process.cwd()) : [givenConfig(given)];
  const options = configFile === undefined ? {} : await loadConfig(configFile);
  // The host is the judge of malformed options, so these only have to survive them.
  const root = resolve(typeof options.root === "string" ? options.root : ".");
  const dirs: readonly unknown[] = Array.isArray(options.dirs) ? options.dirs : ["plugins"];
  return { configFile, ignored, root, dirs: dirs.map((dir) => resolve(root, String(dir))), options };
}
