import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { describe, expect, test } from "vitest";
import { bundledLoader } from "./conformance/harness.js";
import { folder, repo } from "./support.js";

const loader = bundledLoader();
const plugins = {
  "plugins/a.cjs": `require("../typed.ts").users.push("a"); require("../plain.js").users.push("a");`,
  "plugins/b.mjs": `import { users } from "../plain.js"; users.push("b");`,
  "plugins/c.ts": `import { users } from "../between.ts"; users.push("c");`,
};

/** Runs an application in TypeScript that shares two files with its plugins, and gives who was seen in each. */
async function run(runner, type, watch) {
  const root = folder({
    ...plugins,
    "package.json": { type },
    "typed.ts": `export const users: string[] = [];`,
    "between.ts": `export { users } from "./typed.ts";`,
    "plain.js": `export const users = [];`,
    "main.ts": `import { createLoader } from ${JSON.stringify(loader)};
      import { resolve } from "node:path";
      import * as typed from "./typed.ts";
      import * as plain from "./plain.js";
      const session = createLoader({ root: ".", dirs: ["plugins"], watch: ${watch}, mortise: {} }).begin([]);
      for (const name of ${JSON.stringify(Object.keys(plugins))}) {
        await session.import({ name, origin: "file", entry: resolve(name) });
      }
      console.log(JSON.stringify([typed.users, plain.users]));`,
  });
  return JSON.parse((await promisify(execFile)(process.execPath, [...runner, "main.ts"], { cwd: root })).stdout);
}

describe.each([
  ["jiti", [join(repo, "node_modules/jiti/lib/jiti-cli.mjs")]],
  ["Node's type stripping", []],
])("plugins get the files of an application that runs under %s", (_title, runner) => {
  test.for([
    ["module", false],
    ["module", true],
    [undefined, false],
    [undefined, true],
  ])("type: %s, watch: %s", async ([type, watch], { skip }) => {
    if (runner.length === 0 && !process.features.typescript) skip("this version of Node does not strip types");
    expect(await run(runner, type, watch)).toEqual([
      ["a", "c"],
      ["a", "b"],
    ]);
  });
});
