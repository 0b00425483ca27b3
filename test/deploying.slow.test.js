/** docs/deploying.md, followed in a project that has Mortise installed from its tarball. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { installedProject, run } from "./installed.js";
import { copyService, installTools, serve } from "./service.js";
import { repo, write } from "./support.js";

const page = readFileSync(join(repo, "docs/deploying.md"), "utf8");
const fences = [...page.matchAll(/^```(\w+) ?(.*)\n([^]*?)^```$/gm)];

test("each way gives the 401, and so does the compiled service", { timeout: 300_000 }, async () => {
  const root = await installedProject();
  await installTools(root, "@types/node", "esbuild", "typescript");
  const shell = async (command) => (await run(root, "sh", "-c", command)).stdout;
  const printed = [];

  for (const [, language, label, text] of fences) {
    if (language !== "console") write(root, { [label || /^\/\/ (\S+)/.exec(text)[1]]: text });
    for (const [, command, output] of text.matchAll(/^\$ ((?:.*\\\n)*.*)\n((?:[^$].*\n)*)/gm)) {
      expect(await shell(command), command).toBe(output);
      printed.push(output);
    }
  }
  expect(printed.join("")).toBe("401\n".repeat(5));

  // What `modules` is for: without it, the plugin's class is not the bundle's.
  await shell("cp src/api.ts out/ && sed /modules:/d out/main.js > out/careless.js");
  expect(await shell("node out/careless.js")).toBe("500\n");

  await shell("rm -r src dist");
  copyService(join(root, "src"));
  await shell("npx tsc --skipLibCheck && rm -r src");
  const { send, stop } = await serve({ cwd: root, command: [process.execPath, "dist/main.js"] });
  expect([(await send("GET /items", { token: null })).status, (await send("GET /items")).status]).toEqual([401, 200]);
  expect(await stop()).toMatchObject({ code: 0, stderr: "" });
});
