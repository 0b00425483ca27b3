/** What `mortise dev` needs to follow a config file while its host runs. */
import type { HostOptions } from "@mortise/sdk";
import type { Choices } from "./activate/settings.ts";
import { publicApi } from "./api.ts";
import { optionsIn } from "./host/load-config.ts";
import { settingsOf } from "./host/options.ts";
import { realPath } from "./load/territory.ts";

export interface ConfigFile {
  /** The paths at which a change matters. */
  files(): string[];
  /** The files that have changed since the last look. */
  look(): string[];
  /** The options, as of the last look. */
  read(): Promise<HostOptions>;
}

/** `path` is absolute, and `loadConfig` has just imported it. */
export async function followConfig(path: string): Promise<ConfigFile> {
  const { Reimporter } = await import("./load/again.ts");
  const importer = await Reimporter.of(realPath(path), publicApi);
  return {
    files: () => importer.files,
    look: () => importer.look(),
    read: async () => optionsIn(await importer.import(), path),
  };
}

/** The options that a running host can change, as a host reads them. Throws if any option is bad. */
export const choicesIn = (options: HostOptions): Choices => settingsOf(options).choices;
