// The built package among the tools that its users run it with.
import { execFile } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { build } from "esbuild";
import { describe, expect, test } from "vitest";
import { folder, repo, write } from "./support.js";

const tool = (path) => join(repo, "node_modules", path);

const KIT = `import { createHost, defineContract, hook } from "mortise";
  export const contract = defineContract({ name: "app", version: "1.0.0", hooks: { all: hook.collect({ params: [] }) } });
  export const start = (options) => createHost({ contract, packages: false, strict: true, ...options });`;

/** An application with Mortise installed. */
function application(files) {
  const root = folder({ "package.json": { name: "app", type: "module" }, "kit.js": KIT, ...files });
  mkdirSync(join(root, "node_modules"), { recursive: true });
  symlinkSync(repo, join(root, "node_modules/mortise"), "junction");
  return root;
}

async function node(cwd, args, env = {}) {
  const { stdout, stderr } = await promisify(execFile)(process.execPath, args, {
    cwd,
    env: { ...process.env, ...env },
  });
  return { stdout: stdout.trim(), stderr };
}

const PRINT_ALL = `import { start } from "./kit.js";
  const host = await start({ watch: process.argv.includes("watch") });
  console.log(JSON.stringify(host.hooks.all.call()));
  await host.close();`;
const answersIn = async (root, flags = [], args = []) =>
  JSON.parse((await node(root, [...flags, "main.js", ...args])).stdout);

describe("a stack trace", () => {
  const here = `(new Error().stack!.match(/\\w+\\.tsx?:\\d+:\\d+/)![0])`;
  const plugins = {
    "plugins/a.ts": `import { one } from "../one.js"; export const hooks = { all: (): string => one && ${here} };`,
    "plugins/b.ts": `const mark = (...args: any[]) => {};\n\nclass B {\n  @mark\n  run(): string {\n    return ${here};\n  }\n}\nexport const hooks = { all: () => new B().run() };`,
    "plugins/c/index.tsx": `const h = (_tag: string, _props: null, child: string) => child;\n\nexport const hooks = {\n  all: () => (\n    <b>\n      {${here}}\n    </b>\n  ),\n};`,
    "plugins/c/tsconfig.json": { compilerOptions: { jsx: "react", jsxFactory: "h" } },
    "one.js": "export const one = 1;",
  };

  test("has the real line with no source map, and the real column where nothing was generated", async () => {
    const answers = await answersIn(application({ ...plugins, "main.js": PRINT_ALL }));
    expect(answers).toEqual(["a.ts:1:84", expect.stringMatching(/^b\.ts:6:/), expect.stringMatching(/^index\.tsx:6:/)]);
  });

  test("has both with source maps, also when tsx has loaded the same file", async () => {
    const main = `await import("./plugins/a.ts");\n${PRINT_ALL}`;
    const flags = ["--import", tool("tsx/dist/loader.mjs")];
    expect(await answersIn(application({ ...plugins, "main.js": main }), flags)).toEqual([
      "a.ts:1:84",
      "b.ts:6:13",
      "index.tsx:6:9",
    ]);
  });

  test.each(["esm", "cjs"])("follows a plugin's own map as it is now, when built as %s", async (format) => {
    const root = application({
      "plugins/built/package.json": { type: format === "esm" ? "module" : "commonjs", main: "out.js" },
      "main.js": `import { cpSync } from "node:fs"; import { start } from "./kit.js";
        const put = (version) => cpSync(version, "plugins/built", { recursive: true });
        put("3");
        const host = await start();
        const seen = host.hooks.all.call();
        for (const version of ["7", "9"]) { put(version); await host.reload("built"); seen.push(...host.hooks.all.call()); }
        console.log(JSON.stringify(seen));`,
    });
    for (const line of [3, 7, 9]) {
      const stdin = {
        contents: `${"\n".repeat(line - 1)}export const hooks = { all: () => ${here} };`,
        loader: "ts",
        sourcefile: "source.ts",
      };
      await build({ stdin, format, platform: "node", sourcemap: true, outfile: join(root, `${line}/out.js`) });
    }
    expect(await answersIn(root, ["--enable-source-maps"])).toEqual([
      "source.ts:3:36",
      "source.ts:7:36",
      "source.ts:9:36",
    ]);
  });
});

test("a debugger stops on the right line, and sees imported names", async () => {
  const root = application({
    "limits.js": "export const limit = 7; export let used = 1; export const use = () => used++;",
    "plugins/size.ts": `import { limit, used } from "../limits.js";\nexport const hooks = { all() {\n  const size: number = 3;\n  return size + limit + used;\n} };`,
    "main.js": `import { Session } from "node:inspector"; import { start } from "./kit.js";
      const session = new Session();
      session.connect();
      session.on("Debugger.paused", ({ params: { callFrames: [{ callFrameId }] } }) =>
        session.post("Debugger.evaluateOnCallFrame", { callFrameId, expression: "[size, limit, used].join()" }, (_, { result }) => console.log(result.value)));
      session.post("Debugger.enable");
      session.post("Debugger.setBreakpointByUrl", { urlRegex: "size.ts$", lineNumber: 3 });
      (await start()).hooks.all.call();`,
  });
  expect((await node(root, ["main.js"])).stdout).toBe("3,7,1");
});

describe("coverage names the lines that never ran", () => {
  const body = `export const hooks = {\n  all(): number {\n    if (seen()) {\n      seen();\n      return 0;\n    }\n    return 1;\n  },\n};\n`;
  const files = {
    "plugins/bare.ts": `${body}const seen = () => false;\n`,
    "plugins/imports.ts": `import { seen } from "../seen.js"; /** ${"A comment. ".repeat(6)}*/ enum E { A, B } ${body}`,
    "plugins/dense.ts": `import{seen}from"../seen.js";enum E{A,B,C,D,E,F}${body}`,
    "plugins/decorated.ts": `import { seen } from "../seen.js"; @seen class A {} ${body}`.replace(
      "@seen",
      "@((a: any) => a)",
    ),
    "seen.js": "export let seen = () => false; export const set = (value) => (seen = value);",
    "a.test.js": `import { test } from "node:test"; import { testPlugin } from "mortise/testing"; import { contract } from "./kit.js";
      test("all", async () => { for (const name of ["bare", "imports", "dense", "decorated"]) (await testPlugin(contract, \`plugins/\${name}.ts\`)).hooks.all.call(); });`,
  };

  function expectUncovered(lcov, ...more) {
    for (const name of ["bare", "imports", ...more]) {
      const record = lcov.split("SF:").find((part) => part.startsWith(join("plugins", `${name}.ts`)));
      expect(
        Array.from(record.matchAll(/^DA:(\d+),0$/gm), ([, line]) => Number(line)),
        name,
      ).toEqual([4, 5, 6]);
      if (name === "bare") expect(record).toMatch(/^FNF:(\d+)\nFNH:\1$/m);
    }
  }

  test("by c8", async () => {
    const root = application(files);
    await node(root, [tool("c8/bin/c8.js"), "--reporter=lcovonly", "--include=plugins", process.execPath, "a.test.js"]);
    expectUncovered(readFileSync(join(root, "coverage/lcov.info"), "utf8"), "dense", "decorated");
  });

  test("by Node's test runner", async () => {
    const flags = ["--test", "--experimental-test-coverage", "--test-reporter=lcov"];
    expectUncovered((await node(application(files), [...flags, "a.test.js"])).stdout);
  });
});

test.each([
  ["jest", "", ["--experimental-vm-modules", tool("jest/bin/jest.js"), "--runInBand"]],
  ["vitest", "", [tool("vitest/vitest.mjs"), "run", "--globals"]],
  ["node:test", `import { test } from "node:test";`, ["--test"]],
])("under %s, a TypeScript plugin gets its imports", async (_name, head, args) => {
  const root = application({
    "package.json": { name: "app", type: "module", jest: { transform: {} } },
    "node_modules/dep/index.js": "exports.dep = 1;",
    "plugins/typed.ts": `import { sep } from "node:path"; import { dep } from "dep"; import { hook } from "mortise";
      import { contract } from "../kit.js"; import own = require("./_own.cts");
      export const hooks = { all: () => [sep, dep, hook, contract, own].map((value) => typeof value).join() };`,
    "plugins/_own.cts": "export = true;",
    "a.test.js": `${head} import { writeFileSync } from "node:fs"; import { testPlugin } from "mortise/testing"; import { contract } from "./kit.js";
      test("imports", async () => {
        const host = await testPlugin(contract, "plugins/typed.ts");
        writeFileSync("seen.txt", host.hooks.all.call()[0]);
        await host.close();
      });`,
  });
  await node(root, args);
  expect(readFileSync(join(root, "seen.txt"), "utf8")).toBe("string,number,object,object,boolean");
});

describe.each([
  ["esm", "main.mjs"],
  ["cjs", "main.cjs"],
])("an application that esbuild bundles as %s", (format, file) => {
  const plugins = {
    "plugins/plain/package.json": { type: "module", engines: { app: "^1.0.0" } },
    "plugins/plain/index.js": `export const hooks = { all: () => "plain" };`,
    "plugins/typed.ts": `export const hooks = { all: (): string => "typed" };`,
    "plugins/apart.mjs": `export function setup() {}`,
  };

  async function deployed() {
    const main = `import { start } from "./kit.js";
      start({ strict: false, isolate: ["apart"], watch: true, logger: { debug() {}, info() {}, warn() {}, error() {} } }).then(async (host) => {
        const errors = host.plugins().flatMap(({ error }) => error?.message ?? []);
        await host.close();
        start({ dirs: [], plugins: ["plugins/plain"] }).then((plain) => console.log(JSON.stringify([plain.hooks.all.call(), errors])));
      });`;
    const root = folder(plugins);
    const entryPoints = [join(application({ "main.js": main }), "main.js")];
    await build({ entryPoints, bundle: true, platform: "node", format, outfile: join(root, file), logLevel: "silent" });
    return root;
  }
  // A package manager's scripts point NODE_PATH at the checkout.
  const run = async (root) => JSON.parse((await node(root, [file], { NODE_PATH: "" })).stdout);

  test("runs on its own, and says what cannot work so", async () => {
    const [answers, errors] = await run(await deployed());
    expect(answers).toEqual(["plain"]);
    expect(errors[0]).toMatch(/"apart"[^]*`isolate` needs[^]*--external:mortise/);
    expect(errors.at(-1)).toMatch(/"typed"[^]*oxc-parser[^]*not at fault[^]*--external:mortise/);
  });

  test("does it all with the package installed beside it", async () => {
    const root = await deployed();
    mkdirSync(join(root, "node_modules"));
    symlinkSync(repo, join(root, "node_modules/mortise"), "junction");
    expect(await run(root)).toEqual([["plain"], []]);
  });
});

test("a module in a package with no type loads with no warning", async () => {
  const files = {
    "plugins/p/package.json": { name: "p" },
    "plugins/p/index.js": "export const hooks = { all: () => 1 };",
  };
  expect(await node(application({ ...files, "main.js": PRINT_ALL }), ["main.js"])).toEqual({
    stdout: "[1]",
    stderr: "",
  });
});

describe("the disk cache", () => {
  const plugin = (n) => ({
    "plugins/a.ts": `class A { n = ${n}; none?: 1 } export const hooks = { all: () => Object.values(new A()) };`,
  });
  const main = `${PRINT_ALL}
    console.error(process.report.getReport().sharedObjects.some((file) => file.includes("oxc")) ? "parsed" : "kept");`;
  const run = async (root, env) =>
    Object.values(await node(root, ["main.js"], env))
      .join(" ")
      .trim();

  test("spares a start the parser, until a file or its options change", async () => {
    const root = application({ ...plugin(1), "main.js": main });
    expect([await run(root), await run(root)]).toEqual(["[[1,null]] parsed", "[[1,null]] kept"]);
    expect(await run(root, { MORTISE_CACHE: "0" })).toBe("[[1,null]] parsed");
    write(root, plugin(2));
    expect(await run(root)).toBe("[[2,null]] parsed");
    write(root, { "tsconfig.json": { compilerOptions: { useDefineForClassFields: false } } });
    expect(await run(root)).toBe("[[2]] parsed");
  });

  test("changes only the time when it is damaged, shared, or cannot be written", async () => {
    const root = application({ ...plugin(1), "main.js": main });
    const cache = join(root, "node_modules/.cache/mortise");
    for (const outcome of await Promise.all([run(root), run(root)])) expect(outcome).toMatch(/^\[\[1,null]] /);
    const [entry] = readdirSync(cache).map((name) => join(cache, name));
    const whole = readFileSync(entry, "utf8");
    for (const damaged of [whole.replace("n = 1", "n = 9"), whole.slice(0, 100)]) {
      writeFileSync(entry, damaged);
      expect(await run(root)).toBe("[[1,null]] parsed");
    }
    rmSync(cache, { recursive: true });
    writeFileSync(cache, "");
    expect(await run(root)).toBe("[[1,null]] parsed");
  });
});
