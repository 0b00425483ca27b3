import { cpSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { rolldown } from "rolldown";
import { expect, test } from "vitest";
import builds from "../rolldown.config.js";
import { install, installedProject, pack, run } from "./installed.js";
import { folder, repo, write } from "./support.js";

const INSTALLS = { timeout: 300_000 };

const contract = `
  import { defineContract, hook, param, typed } from "mortise";
  export const contract = defineContract({
    name: "shop",
    version: "1.0.0",
    hooks: { label: hook.waterfall({ params: [param("text", typed<string>())] }) },
  });`;

const sources = {
  "contract.ts": contract,
  "mortise.config.ts": `
    import { defineConfig } from "mortise";
    import { contract } from "./contract.ts";
    export default defineConfig({ contract, strict: true });`,
  "plugins/dropped/index.ts": `
    import { definePlugin } from "mortise";
    import { contract } from "../../contract.ts";
    enum Mark { Dropped = " dropped" }
    export default definePlugin(contract, { hooks: { label: (text) => text + Mark.Dropped } });`,
};

/** A project with a TypeScript plugin in its folder, and another plugin installed. */
async function shop() {
  const root = await installedProject();
  const installed = folder({
    "package.json": { name: "shop-extra", version: "1.0.0", type: "module", engines: { shop: "^1.0.0" } },
    "index.js": 'export const hooks = { label: (text) => text + " installed" };',
  });
  await install(root, await pack(installed));
  write(root, sources);
  return root;
}

test("the tarball's library and command load dropped and installed plugins", INSTALLS, async () => {
  const root = await shop();
  cpSync(join(repo, "plugins/math"), join(root, "plugins/math"), { recursive: true });
  write(root, {
    "main.js": `
      import { createHost, loadConfig } from "mortise";
      import { testPlugin } from "mortise/testing";
      const options = await loadConfig("mortise.config.ts");
      for (const host of [await createHost(options), await testPlugin(options.contract, "plugins/dropped")]) {
        console.log(host.hooks.label.call("a"));
        await host.close();
      }
      const isolated = await createHost({ ...options, isolate: ["slow"], plugins: ["slow.ts"] });
      console.log(await isolated.invoke("slow.inWorker", []));
      await isolated.close();`,
    "slow.ts": `
      import { isMainThread } from "node:worker_threads";
      import { hook } from "mortise";
      export const defines = { inWorker: hook.first({ async: true, default: (): boolean => !isMainThread }) };`,
  });
  expect(await run(root, process.execPath, "main.js")).toEqual({
    stdout: "a dropped installed\na dropped\ntrue\n",
    stderr: "",
  });
  const mortise = join(root, "node_modules/.bin/mortise");
  expect((await run(root, mortise, "call", "math.add", "5", "6")).stdout).toBe("11\n");
});

test("the tarball's types compile under strict with no other package, and catch a mistake", INSTALLS, async () => {
  const root = await installedProject();
  const compilerOptions = { strict: true, module: "nodenext", target: "es2022", lib: ["es2022"], types: [] };
  const use = (argument) => `
    import { createHost } from "mortise";
    import { testPlugin } from "mortise/testing";
    import { contract } from "./contract.ts";
    await using host = await createHost({ contract });
    await using tested = await testPlugin(contract, "plugins/dropped");
    export const text: string = host.hooks.label.call(tested.hooks.label.call(${argument}));`;
  const compile = () => run(root, process.execPath, join(repo, "node_modules/typescript/bin/tsc"));
  write(root, {
    ...sources,
    "tsconfig.json": { compilerOptions: { ...compilerOptions, noEmit: true, allowImportingTsExtensions: true } },
    "main.ts": use('"a"'),
  });
  expect((await compile()).stdout).toBe("");
  write(root, { "main.ts": use("1") });
  await expect(compile()).rejects.toThrow("'number' is not assignable to parameter of type 'string'");
});

test("a host with no plugins loads no watcher, transformer, worker or CLI code", async () => {
  const root = folder({
    // Node runs this in a thread of its own, and it sees every ES module.
    "spy.mjs": `
      import { appendFileSync } from "node:fs";
      export function load(url, context, next) {
        appendFileSync("imported.txt", url + "\\n");
        return next(url, context);
      }`,
    "main.mjs": `
      import { createRequire, register } from "node:module";
      register("./spy.mjs", import.meta.url);
      const { createHost } = await import(${JSON.stringify(new URL("../dist/index.js", import.meta.url))});
      await (await createHost({})).close();
      console.log(Object.keys(createRequire(import.meta.url).cache).join("\\n"));`,
  });
  const { stdout } = await run(root, process.execPath, "main.mjs");
  const loaded = `${stdout}${readFileSync(join(root, "imported.txt"), "utf8")}`.trim().split("\n");
  const packages = new Set(loaded.flatMap((path) => /.*node_modules\/([^/]+)/.exec(path)?.[1] ?? []));
  expect([...packages].filter((name) => name !== "tapable" && name !== "semver")).toEqual([]);

  // The bundler knows which source files lie in each chunk of dist/.
  const [{ output, ...input }] = builds;
  const bundle = await rolldown({ ...input, cwd: repo });
  const { output: chunks } = await bundle.generate({ ...output, cleanDir: false }).finally(() => bundle.close());
  const bundled = chunks
    .filter(({ fileName }) => loaded.some((url) => url.endsWith(`/dist/${fileName}`)))
    .flatMap(({ moduleIds }) => moduleIds.map((id) => relative(join(repo, "packages"), id)));
  expect(bundled).toContain("sdk/src/errors.ts");
  expect(bundled.filter((file) => /^cli\/|\/(watch|isolate)\//.test(file))).toEqual([]);
});

test("plain npm can install the package from git, and the lockfile names no registry", () => {
  const { dependencies, devDependencies, scripts } = JSON.parse(readFileSync(join(repo, "package.json"), "utf8"));
  expect(Object.values({ ...dependencies, ...devDependencies }).filter((range) => range.includes(":"))).toEqual([]);
  expect(scripts.prepare).not.toContain("pnpm");
  expect(readFileSync(join(repo, "pnpm-lock.yaml"), "utf8")).not.toContain("tarball:");
});
