import { hash } from "node:crypto";
import { chmodSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { defineConfig } from "rolldown";
import { inspectorPage } from "./packages/inspector/build.js";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");
const { dependencies } = JSON.parse(read("package.json"));

// `npm run build:js` skips the types and leaves dist/ in place, so it is quick and safe beside running tests.
const full = !process.env.JS_ONLY;

const library = {
  index: "packages/core/src/index.ts",
  testing: "packages/testing/src/index.ts",
  inspector: "packages/inspector/src/index.ts",
};
const programs = { cli: "packages/cli/src/main.ts", worker: "packages/core/src/isolate/worker.ts" };

const external = (id) =>
  id.startsWith("node:") || Object.keys(dependencies).some((name) => id === name || id.startsWith(`${name}/`));

/** Chunks lie beside the entries, where they find worker.js. One made from a folder's index takes the folder's name. */
function chunkFileNames({ name, facadeModuleId }) {
  return `chunk-${name === "index" && facadeModuleId ? basename(dirname(facadeModuleId)) : "[name]"}.js`;
}

/** The disk cache holds only for the translator that filled it. */
function translatorDigest() {
  const folder = "packages/core/src/load/syntax/";
  const files = readdirSync(new URL(folder, import.meta.url)).filter((name) => name.endsWith(".ts"));
  return hash("sha256", JSON.stringify([dependencies, files.sort().map((name) => read(folder + name))]));
}

/** Lets an application's bundler take the package in, as an ES module or as CommonJS. */
const bundleable = {
  name: "bundleable",
  // tapable requires a built-in, which esbuild's ES modules cannot do. So it is built in here.
  transform: (source) => source.replace('createRequire(import.meta.url)("tapable")', 'require("tapable")'),
  renderChunk: (chunk) =>
    chunk
      // A bundler follows only a call of the real `require`, and only in a bundle is there one that is not global.
      .replace(
        /createRequire\(import\.meta\.url\)\(("(?:semver|picomatch)[^"]*")\)/g,
        '(typeof require === "function" && require !== globalThis.require ? require($1) : $&)',
      )
      // In CommonJS, `import.meta` is left empty.
      .replace(
        /(?<=\b(?:createRequire|fileURLToPath)(?:\$\d+)?\()import\.meta\.url/g,
        '$& ?? require("node:url").pathToFileURL(__filename).href',
      ),
  banner: ({ moduleIds }) =>
    moduleIds.some((id) => id.includes("tapable"))
      ? `/*! Includes tapable.\n\n${read("node_modules/tapable/LICENSE")}*/`
      : "",
};

/** An `import` of these reads all their lazy properties, and so loads streams and more that a host may never use. */
const quickBuiltins = {
  name: "quick-builtins",
  renderChunk(chunk) {
    const required = chunk.replace(
      /^import (\{.*\}) from ("node:(?:fs|util)");$/gm,
      (_, names, id) => `const ${names.replaceAll(" as ", ": ")} = requireFrom(process.execPath)(${id});`,
    );
    return required === chunk
      ? null
      : required.replace(/^(?!#!)/m, 'import { createRequire as requireFrom } from "node:module";\n');
  },
};

/** One character beyond ASCII makes V8 hold and scan a whole file at two bytes a character. */
const ascii = {
  name: "ascii",
  generateBundle(_, files) {
    const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
    // The library's own chunks, which every host parses. No raw template in them holds such a character.
    for (const name of ["chunk-api.js", "chunk-engine.js"])
      files[name].code = files[name].code.replace(/[\u0080-\uffff]/g, escape);
  },
};

const code = defineConfig({
  input: { ...library, ...programs },
  platform: "node",
  external,
  // `npx mortise` in this checkout keeps its link to the command, and does not make a rebuilt one executable.
  plugins: [
    bundleable,
    quickBuiltins,
    ascii,
    inspectorPage,
    { name: "executable", writeBundle: () => chmodSync("dist/cli.js", 0o755) },
  ],
  transform: { target: "node20.19", define: { TRANSLATOR_DIGEST: JSON.stringify(translatorDigest()) } },
  output: { dir: "dist", cleanDir: full, chunkFileNames, minifyInternalExports: false, comments: { jsdoc: false } },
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
