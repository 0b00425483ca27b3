import { MortiseError, type HostOptions } from "@mortise/sdk";
import { dirname, resolve } from "node:path";
import { importFile } from "../load/index.ts";
import { preview } from "../validate/schema.ts";
import { publicApi } from "./public-api.ts";

/** Imports a config file, TypeScript or JavaScript. Its `root` is taken from the file's folder. */
export async function loadConfig(file: string): Promise<HostOptions> {
  const path = resolve(file);
  let options = (await importFile(path, publicApi)).default as Record<string, unknown> | undefined;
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
