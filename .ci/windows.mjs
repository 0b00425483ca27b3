// The main paths of the installed package on Windows. `.ci/windows` runs this in an application of its own.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { createHost, defineContract, hook } from "mortise";

assert.equal(process.platform, "win32");

const contract = defineContract({ name: "app", version: "1.0.0", hooks: { ask: hook.collect({ async: true }) } });

function write(files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
}

const answering = (value, head = "") => `${head}\r\nexport const hooks = { ask: () => ${value} };\r\n`;
const value = (number) => `export const value: number = ${number};\r\n`;

async function serves(host, expected) {
  const served = async () => JSON.stringify(await host.hooks.ask.promise());
  for (let tries = 0; tries < 400 && (await served()) !== JSON.stringify(expected); tries++) await delay(50);
  assert.equal(await served(), JSON.stringify(expected));
}

async function check(name, body) {
  try {
    await body();
    console.log(`ok    ${name}`);
  } catch (error) {
    console.log(`FAIL  ${name}\n`, error);
    process.exitCode = 1;
  }
}

/** Runs `body` on a host whose plugins folder starts with `files`. */
function withHost(name, files, options, body) {
  const dir = name.replaceAll(/\W+/g, "-");
  const save = (changes) =>
    write(Object.fromEntries(Object.entries(changes).map(([to, text]) => [`${dir}/${to}`, text])));
  return check(name, async () => {
    save(files);
    const host = await createHost({ contract, dirs: [dir], strict: true, timeout: 60_000, ...options });
    try {
      await body(host, save, dir);
    } finally {
      await host.close();
    }
  });
}

const typescript = {
  "a/index.ts": answering("value", 'import { value } from "./lib/value.ts";'),
  "a/lib/value.ts": value(1),
};

await withHost(
  "load",
  { ...typescript, "b.js": answering(2), "c.cjs": "exports.hooks = { ask: () => 3 };" },
  {},
  (host) => serves(host, [1, 2, 3]),
);

await withHost("reload", typescript, {}, async (host, save) => {
  save({ "a/lib/value.ts": value(2) });
  await host.reload("a");
  await serves(host, [2]);
});

await withHost("watch", typescript, { watch: true }, async (host, save, dir) => {
  save({ "a/lib/value.ts": value(2) });
  await serves(host, [2]);
  save({ "a/lib/value.ts.tmp": value(3) });
  renameSync(`${dir}/a/lib/value.ts.tmp`, `${dir}/a/lib/value.ts`);
  await serves(host, [3]);
  save({ "b.js": answering(4) });
  await serves(host, [3, 4]);
  rmSync(`${dir}/b.js`);
  await serves(host, [3]);
});

const threaded = {
  "a.ts": answering("isMainThread as boolean", 'import { isMainThread } from "node:worker_threads";'),
};
await withHost("isolate", threaded, { isolate: ["a"] }, (host) => serves(host, [false]));

await withHost(
  "watch a file imported in another letter case",
  { "a/index.ts": answering("value", 'import { value } from "./LIB/value.ts";'), "a/lib/Value.ts": value(1) },
  { watch: true },
  async (host, save) => {
    await serves(host, [1]);
    save({ "a/lib/Value.ts": value(2) });
    await serves(host, [2]);
  },
);

await check("the command", () => {
  const { bin } = JSON.parse(readFileSync("node_modules/mortise/package.json", "utf8"));
  const mortise = (...words) => {
    const options = { encoding: "utf8", stdio: ["ignore", "pipe", "pipe"] };
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [`node_modules/mortise/${bin.mortise}`, ...words],
      options,
    );
    assert.equal(status, 0, stderr);
    return stdout.trim();
  };
  mortise("init");
  mortise("new", "greet");
  assert.equal(mortise("call", "transform", "hello"), "hello [greet]");
  assert.match(mortise("check"), /OK {2}1 plugin passed/);
});
