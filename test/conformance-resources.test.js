import { expect, test } from "vitest";
import { bundledLoader, runScript } from "./conformance/harness.js";
import { folder } from "./support.js";

const loader = bundledLoader();
const withGc = [process.execPath, "--expose-gc"];
const withFewFiles = ["sh", "-c", 'ulimit -n 256 && exec "$0" "$@"', process.execPath];
const range = (length) => Array.from({ length }, (_, n) => n);

function run(task, files, options = {}, command = undefined) {
  const entries = Object.keys(files).filter((name) => /index\.\w+$/.test(name));
  return runScript("resources.js", { loader, task, root: folder(files), entries, ...options }, command);
}

test("1,000 plain plugins start with 256 file descriptors, and without the transformer or the resolver", async () => {
  const files = range(1000).flatMap((n) => [
    [`plugins/${n}/index.mjs`, `/** @type {import("mortise").Plugin} */\nexport { default } from "./a.mjs";`],
    [`plugins/${n}/a.mjs`, `import "node:path"; export { default } from "./b.mjs";`],
    [`plugins/${n}/b.mjs`, `export default ${n};`],
  ]);
  const result = await run("start", Object.fromEntries(files), { watch: false }, withFewFiles);
  expect(result).toEqual({ values: range(1000), addons: 0 });
});

test("a plugin that imports more files than may be open at once starts", async () => {
  const parts = range(600).map((n) => [`plugins/a/${n}.mjs`, `export const n${n} = ${n};`]);
  const index = `${range(600)
    .map((n) => `import { n${n} } from "./${n}.mjs";`)
    .join("")} export default n599;`;
  const files = { "plugins/a/index.mjs": index, ...Object.fromEntries(parts) };
  expect(await run("start", files, { watch: false }, withFewFiles)).toMatchObject({ values: [599] });
});

test("plugins that wait at their top level do not keep the others from starting", async () => {
  const waits = `await (globalThis.gate ??= new Promise((open) => (globalThis.open = open))); export default 0;`;
  const files = Object.fromEntries(range(120).map((n) => [`plugins/${n}/index.mjs`, waits]));
  files["plugins/last/index.mjs"] = `globalThis.gate ??= true; globalThis.open?.(); export default 1;`;
  expect((await run("start", files, { watch: false })).values).toEqual([...Array(120).fill(0), 1]);
});

test.each([false, true])("one plugin requires an ES module that others import (watch: %s)", async (watch) => {
  const parts = range(50).map((n) => [`node_modules/dep/${n}.mjs`, `export * from "./${n + 1}.mjs";`]);
  const files = {
    "plugins/a/index.mjs": `export { n as default } from "dep/0.mjs";`,
    "plugins/b/index.cjs": `module.exports = require("dep/0.mjs").n;`,
    "plugins/c/index.ts": `export { n as default } from "dep/0.mjs";`,
    "node_modules/dep/50.mjs": `export const n = 1;`,
    ...Object.fromEntries(parts),
  };
  expect((await run("start", files, { watch })).values).toEqual([1, 1, 1]);
});

test("a plugin that waits at its top level does not keep another from its dependencies", async () => {
  const files = {
    "plugins/a/index.ts": `await new Promise((open) => (globalThis.open = open)); export default 0;`,
    "plugins/b/index.ts": `globalThis.open(); export default 1;`,
  };
  expect((await run("start", files, { watch: false })).values).toEqual([0, 1]);
});

test("TypeScript loads in a worker thread", async () => {
  expect(await run("inWorker", { "plugins/a/index.ts": "export default 1 as number;" })).toMatchObject({ values: [1] });
});

test.each([
  ["index.ts", `import "node:fs"; import "node:module"; import "../_shared.mjs"; export default {} as object;`],
  ["index.mjs", `await import("../_shared.mjs"); export default {};`],
  ["index.cjs", `require("node:fs"); require("../_shared.mjs"); require("dep");`],
])("only the serving version of %s survives a collection", async (name, text) => {
  const files = {
    [`plugins/a/${name}`]: text,
    "plugins/b/index.mjs": `import "../_shared.mjs"; export default {};`,
    "plugins/_shared.mjs": "export const shared = {};",
    "node_modules/dep.js": "",
  };
  expect(await run("collect", files, {}, withGc)).toEqual(["serving"]);
});

test("a reload of a 20-file plugin that holds 1 MB keeps under 30 KB", async () => {
  const files = Object.fromEntries(
    range(18).map((n) => [`plugins/a/${n}.ts`, `export { default } from "./${n + 1}.ts"; export enum E { A }`]),
  );
  files["plugins/a/18.ts"] = "";
  files["plugins/a/index.ts"] =
    `import version from "./0.ts"; export default { version, held: Array(131072).fill(0.5) };`;
  const { stale, bytesPerReload } = await run("reload", files, { edited: "plugins/a/18.ts", rounds: 200 }, withGc);
  expect(stale).toBe(0);
  expect(bytesPerReload).toBeLessThan(30_000);
});
