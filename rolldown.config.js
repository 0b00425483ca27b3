import { chmodSync, readFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { defineConfig } from "rolldown";

const { dependencies } = JSON.parse(readFileSync(new URL("package.json", import.meta.url), "utf8"));

// `npm run build:js` skips the types and leaves dist/ in place, so it is quick and safe beside running tests.
const full = !process.env.JS_ONLY;

const library = { index: "packages/core/src/index.ts", testing: "packages/testing/src/index.ts" };
const programs = { cli: "packages/cli/src/main.ts", worker: "packages/core/src/isolate/worker.ts" };

const external = (id) =>
  id.startsWith("node:") || Object.keys(dependencies).some((name) => id === name || id.startsWith(`${name}/`));

/** Chunks lie beside the entries, where they find worker.js. One made from a folder's index takes the folder's name. */
function chunkFileNames({ name, facadeModuleId }) {
  return `chunk-${name === "index" && facadeModuleId ? basename(dirname(facadeModuleId)) : "[name]"}.js`;
}

const code = defineConfig({
  input: { ...library, ...programs },
  platform: "node",
  external,
  // `npx mortise` in this checkout keeps its link to the command, and does not make a rebuilt one executable.
  plugins: [{ name: "executable", writeBundle: () => chmodSync("dist/cli.js", 0o755) }],
  transform: { target: "node20.19" },
  output: { dir: "dist", cleanDir: full, chunkFileNames, minifyInternalExports: false },
});

async function types() {
  const { dts } = await import("rolldown-plugin-dts");
  return defineConfig({
    input: library,
    platform: "node",
    external,
    plugins: [dts({ emitDtsOnly: true })],
    // Nearly all the time goes to the compiler, which is nothing to warn of.
    checks: { bundlerTimings: false },
    // The host is `AsyncDisposable`, whatever `lib` the user's project has.
    output: { dir: "dist", postBanner: '/// <reference lib="esnext.disposable" />' },
  });
}

export default full ? [code, await types()] : code;
