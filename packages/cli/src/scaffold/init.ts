import { existsSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { CONFIG_NAMES } from "../project.ts";
import { shellWord } from "./text.ts";
import { makeFolder, writeNew } from "./write.ts";
import type { Outcome } from "./write.ts";

const CONTRACT = `import { defineContract, hook, param, typed } from "mortise";

// typed() is a type with no run-time check. For checks, use a schema from zod, valibot or arktype in its place.
const text = typed<string>("string");

export const contract = defineContract({
  // A plugin gives the versions that it works with under this name, in the "engines" of its package.json.
  name: "app",
  version: "1.0.0",
  hooks: {
    transform: hook.waterfall({
      description: "Passes a text through each plugin",
      params: [param("text", text)],
      examples: [{ args: ["hello"] }],
    }),
  },
});
`;

const CONFIG = `import { defineConfig } from "mortise";
import { contract } from "./mortise.contract.js";

// These are the options of createHost(). Your application can share them:
//   import config from "./mortise.config.js";
//   const host = await createHost({ ...config, root: import.meta.dirname });
export default defineConfig({
  contract,
  dirs: ["plugins"],
});
`;

/** Writes a config and a contract that need no package but Mortise. */
export async function init(folder: string): Promise<Outcome> {
  const dir = resolve(folder);
  const away = relative(process.cwd(), dir);
  const next = [...(away ? [`cd ${shellWord(away)}`] : []), "npx mortise new greet"];

  // A second config would take the place of the first.
  const configs = CONFIG_NAMES.map((name) => join(dir, name));
  if (configs.some((path) => existsSync(path))) {
    return {
      written: [],
      kept: [join(dir, "mortise.contract.ts"), ...configs].filter((path) => existsSync(path)),
      next,
    };
  }
  await makeFolder(join(dir, "plugins"));
  return { ...(await writeNew(dir, { "mortise.contract.ts": CONTRACT, "mortise.config.ts": CONFIG })), next };
}
