import { execFile } from "node:child_process";
import { mkdtempSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { build } from "rolldown";
import { afterAll, beforeAll } from "vitest";
import { repo, write } from "../support.js";

/** A folder that lasts for the tests of one file. */
export function lastingFolder() {
  const dir = realpathSync(mkdtempSync(join(tmpdir(), "mortise-")));
  afterAll(() => rmSync(dir, { recursive: true, force: true }));
  return dir;
}

/** Builds the loader from its source, so that a plain Node process can run it. */
export function bundledLoader() {
  const dir = lastingFolder();
  beforeAll(async () => {
    symlinkSync(join(repo, "node_modules"), join(dir, "node_modules"), "junction");
    await build({
      cwd: repo,
      input: { loader: "packages/core/src/load/index.ts" },
      platform: "node",
      external: /^(?:node:|oxc-|\w+-module-lexer)/,
      transform: { target: "node20.19" },
      output: { dir, entryFileNames: "[name].mjs", chunkFileNames: "chunk-[name].mjs" },
    });
  });
  return join(dir, "loader.mjs");
}

/** Runs a script of this folder on JSON input, and gives its JSON output. `command` is what starts Node. */
export async function runScript(script, input, command = [process.execPath]) {
  const running = promisify(execFile)(command[0], [...command.slice(1), join(import.meta.dirname, script)], {
    maxBuffer: Infinity,
  });
  running.child.stdin.end(JSON.stringify(input));
  return JSON.parse((await running).stdout);
}

/**
 * Writes each case's `files` as a plugin, whose entry is the first file, and imports them all in one process per mode:
 * "node" is a bare `import()`, and "starting" and "watching" are the loader without and with `watch`.
 */
export function outcomesOf(cases, modes, prepare = () => {}) {
  const loader = bundledLoader();
  const base = lastingFolder();
  const outcomes = {};
  beforeAll(async () => {
    const root = join(base, "an äpp #1 %20");
    const entries = {};
    Object.entries(cases).forEach(([name, { files }], index) => {
      const dir = join("plugins", `p${index}`);
      write(join(root, dir), { "package.json": { type: "module" }, ...files });
      entries[name] = join(dir, Object.keys(files)[0]);
    });
    prepare(root, entries);
    for (const mode of modes) outcomes[mode] = await runScript("probe.js", { loader, mode, root, entries });
  });
  return outcomes;
}
