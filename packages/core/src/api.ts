import * as sdk from "@mortise/sdk";
import type { Contract, Host, HostOptions } from "@mortise/sdk";
import { startHost } from "./host/create-host.ts";
import { readConfig } from "./host/load-config.ts";

/** Finds, checks and sets up the plugins, and gives the running host. */
export function createHost<C extends Contract = Contract>(options: HostOptions<C> = {}): Promise<Host<C>> {
  return startHost(options, publicApi) as Promise<Host<C>>;
}

/** Imports a config file, TypeScript or JavaScript. Its `root` is taken from the file's folder. */
export function loadConfig(location: string | { readonly href: string }): Promise<HostOptions> {
  return readConfig(location, publicApi);
}

/** What a plugin with no copy of its own gets from `import "mortise"`. */
export const publicApi: object = Object.freeze({ ...sdk, createHost, loadConfig, [Symbol.toStringTag]: "Module" });
