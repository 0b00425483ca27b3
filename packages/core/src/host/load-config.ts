import { MortiseError, type HostOptions } from "@mortise/sdk";
import { dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { importFile } from "../load/index.ts";
import { preview } from "../validate/schema.ts";

export async function readConfig(location: unknown, publicApi: object): Promise<HostOptions> {
  const file = pathOf(location);
  return optionsIn(await importFile(resolve(file), publicApi), file);
}

/** The options that a config file's module exports. */
export function optionsIn(module: Record<string, unknown>, file: string): HostOptions {
  const path = resolve(file);
  let options = module.default as Record<string, unknown> | undefined;
  if (options?.__esModule) options = options.default as typeof options;
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new MortiseError({
      code: "OPTIONS_INVALID",
      file,
      message: "a config file's default export must be the options of createHost",
      found: preview(options),
      hint: "write: export default defineConfig({ contract })",
    });
  }
  const { root = "." } = options;
  return { ...options, root: typeof root === "string" ? resolve(dirname(path), root) : root } as HostOptions;
}

function pathOf(location: unknown): string {
  if (typeof location === "string" && !location.startsWith("file:")) return location;
  try {
    return fileURLToPath(location as string | URL);
  } catch (cause) {
    const message = "loadConfig() needs a path or a file URL";
    throw new MortiseError({ code: "OPTIONS_INVALID", message, found: preview(location), cause });
  }
}
