import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { bundledLoader, outcomesOf, runScript } from "./conformance/harness.js";
import { folder } from "./support.js";

/** Each file exports its own name. */
const filesNamed = (prefix, ...names) =>
  Object.fromEntries(names.map((name) => [prefix + name, `module.exports = ${JSON.stringify(name)};`]));

/** Gives, for each specifier, what `import` and `require` give or the code of their error. */
const asking = (
  specifiers,
) => `import { createRequire } from "node:module"; const require = createRequire(import.meta.url);
  const code = (error) => error.code.replace("ERR_MODULE", "MODULE"), seen = {};
  for (const name of ${JSON.stringify(specifiers)}) {
    seen[name] = [await import(name).then((module) => module.default, code), await (async () => require(name))().catch(code)];
  }
  export default seen;`;

function dependency(manifest, subpaths, ...names) {
  const specifiers = subpaths.map((subpath) => `dep${subpath}`);
  const files = filesNamed("node_modules/dep/", "a.js", "b.js", ...names);
  return { files: { "index.js": asking(specifiers), "node_modules/dep/package.json": manifest, ...files } };
}

const cases = {
  // Later versions of Node refuse it.
  ...(process.version.startsWith("v20.") && {
    "a manifest in Latin-1": dependency(Buffer.from('{ "about": "caf\xe9", "main": "a.js" }', "latin1"), [""]),
  }),
  "a manifest with a byte-order mark and a repeated key": dependency('\uFEFF{ "main": "a.js", "main": "b.js" }', [""]),
  "`exports: null`": dependency({ exports: null, main: "a" }, ["", "/b.js"]),
  "a `main` that is no string": dependency({ main: ["a.js"] }, [""], "index.js"),
  "a `main` that is missing": dependency({ main: "none.js" }, [""], "index.js"),
  "a `main` that is a folder, beside its source": dependency({ main: "lib" }, [""], "lib/index.js", "lib.ts"),
  "fields for bundlers": dependency({ module: "b.js", browser: "b.js", main: "./a.js" }, [""]),
  "an escaped target": dependency({ exports: "./c%20d.js" }, ["", "/a.js"], "c d.js"),
  "conditions in their order": dependency(
    {
      exports: {
        types: "./none.d.ts",
        node: { browser: "./none.js" },
        import: { node: "./a.js" },
        "module-sync": "./b.js",
      },
    },
    [""],
  ),
  "a list of fallbacks": dependency(
    { exports: { ".": ["bad:", { worker: "./b.js" }, "./a.js"], "./none": [], "./bad": ["../x"] } },
    ["", "/none", "/bad"],
  ),
  patterns: dependency(
    {
      exports: {
        "./*": "./*.js",
        "./*.js": "./*.js",
        "./lib/*": "./lib/*/*.js",
        "./lib/private/*": null,
        "./out": "./../a.js",
      },
    },
    ["", "/a", "/b.js", "/lib/c", "/lib/private/c", "/out", "/../a", "/none"],
    "lib/c/c.js",
  ),
  "subpaths mixed with conditions": dependency({ exports: { ".": "./a.js", node: "./b.js" } }, [""]),
  "a package with no manifest, a scope, and one that is further up": {
    files: {
      "lib/index.js": asking(["bare", "@scope/name/a.js", "near", "node:none"]),
      ...filesNamed("node_modules/", "bare/index.js", "@scope/name/a.js", "near/index.js"),
      ...filesNamed("", "lib/node_modules/near/index.js"),
    },
  },
  "`imports`": {
    files: {
      "index.js": asking(["#a", "#lib/a", "#dep", "#hidden", "#none"]),
      "package.json": {
        type: "module",
        imports: {
          "#a": { require: "./b.cjs", default: "./a.cjs" },
          "#lib/*": "./*.cjs",
          "#dep": "dep",
          "#hidden": null,
        },
      },
      ...filesNamed("", "a.cjs", "b.cjs", "node_modules/dep/index.js"),
    },
  },
};

describe("a specifier leads where it leads under Node", () => {
  const outcomes = outcomesOf(cases, ["node", "watching"]);

  test.each(Object.keys(cases))("%s", (name) => {
    expect(outcomes.node[name]).toHaveProperty("value");
    expect(outcomes.watching[name]).toEqual(outcomes.node[name]);
  });
});

describe("conditions hold however Node was given them", () => {
  const loader = bundledLoader();
  const exports = { "my own": "./own.js", dev: "./dev.js", "node-addons": "./a.js", default: "./b.js" };
  const hasConfigFile = process.allowedNodeEnvironmentFlags.has("--experimental-transform-types");

  test.for([
    [[], "", "a.js"],
    [["-C", "dev"], "", "dev.js"],
    [["--conditions", "my own"], "", "own.js"],
    [[], '--conditions="my own"', "own.js"],
    [[], '"-C"  dev', "dev.js"],
    [["--env-file=.env"], undefined, "dev.js"],
    [["--no-warnings", "--experimental-config-file=node.json"], undefined, "dev.js"],
  ])("%j, NODE_OPTIONS: %s", async ([flags, options, file], { skip }) => {
    if (flags.join().includes("config-file") && !hasConfigFile) skip("this version of Node reads no config file");
    const { files } = dependency({ exports }, [""], "own.js", "dev.js");
    const root = folder({
      ...files,
      "plugins/index.mjs": files["index.js"],
      ".env": "NODE_OPTIONS=--conditions=dev",
      "node.json": { nodeOptions: { conditions: ["dev"] } },
    });
    const environment = options === undefined ? ["-u", "NODE_OPTIONS"] : [`NODE_OPTIONS=${options}`];
    const command = [
      "env",
      ...environment,
      process.execPath,
      ...flags.map((flag) => flag.replace("file=", `file=${join(root, "/")}`)),
    ];
    const input = { loader, mode: "watching", root, entries: { one: "plugins/index.mjs" } };
    expect(await runScript("probe.js", input, command)).toEqual({ one: { value: { dep: [file, file] } } });
  });
});
