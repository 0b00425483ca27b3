import { spawn, spawnSync } from "node:child_process";
import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { folder, repo } from "./support.js";

const CLI = join(repo, "dist/cli.js");

export const config = (options = "") => `
import { defineContract, hook, param, typed } from "mortise";
import { z } from "zod";
const text = param("text", z.string());
const contract = defineContract({
  name: "app",
  version: "1.0.0",
  hooks: {
    transform: hook.waterfall({ params: [text], description: "Changes a text." }),
    render: hook.first({ async: true, params: [text], returns: z.string(), default: (text) => text }),
    lint: hook.collect({ params: [text], returns: z.string(), onError: "skip", examples: [{ args: ["sample"] }] }),
    any: hook.first({ async: true, params: [], returns: typed() }),
    ready: hook.event({ params: [] }),
  },
});
export default { contract, ${options} };`;

export const math = `
import { hook, param } from "mortise";
import { z } from "zod";
export const defines = {
  add: hook.first({
    params: [param("a", z.number()), param("b", z.number())],
    returns: z.number(),
    default: (a, b) => a + b,
    examples: [{ args: [1, 2], result: 3 }],
  }),
};`;

export const plugin = (hooks, rest = "") => `export default { hooks: { ${hooks} }, ${rest} };`;

/** The part of a plugin that shows when it is disposed of. */
export const DISPOSES = `setup(ctx) { ctx.onDispose(() => console.log("disposed")); }`;

/** An application with mortise and zod installed. A file given as `undefined` is left out. */
export function project(files = {}) {
  const all = { "package.json": { type: "module" }, "mortise.config.js": config(), ...files };
  const root = folder(Object.fromEntries(Object.entries(all).filter(([, content]) => content !== undefined)));
  mkdirSync(join(root, "node_modules"), { recursive: true });
  symlinkSync(repo, join(root, "node_modules/mortise"));
  symlinkSync(join(repo, "node_modules/zod"), join(root, "node_modules/zod"));
  return root;
}

function watched(file, args, cwd, env) {
  const { NO_COLOR, FORCE_COLOR, ...inherited } = process.env;
  const child = spawn(file, args, { cwd, env: { ...inherited, TERM: "xterm", ...env } });
  onTestFinished(() => void child.kill("SIGKILL"));
  child.stdin.on("error", () => {});
  const output = { stdout: "", stderr: "" };
  let wake = () => {};
  for (const name of ["stdout", "stderr"]) {
    child[name].setEncoding("utf8").on("data", (text) => {
      output[name] += text;
      wake();
    });
  }
  const ended = new Promise((done) => child.on("close", (code) => done({ code, ...output })));
  const read = { stdout: 0, stderr: 0 };

  /** Waits for `text` to appear after the last text waited for, and gives the output between the two. */
  async function until(name, text) {
    for (let over = false; !output[name].includes(text, read[name]);) {
      if (over) throw new Error(`ended without "${text}":\n${output.stdout}\n${output.stderr}`);
      over = await Promise.race([new Promise((done) => (wake = done)), ended]);
    }
    const from = read[name];
    read[name] = output[name].indexOf(text, from) + text.length;
    return output[name].slice(from, read[name]);
  }
  return { child, ended, until, type: (text) => child.stdin.write(text) };
}

const wordsOf = (args) => (typeof args === "string" ? args.split(" ").filter(Boolean) : args);

/** Starts the built command. `args` is an array, or words separated by spaces. */
export const launch = (cwd, args, env) => watched(process.execPath, [CLI, ...wordsOf(args)], cwd, env);

/** Runs the built command to its end. */
export function mortise(cwd, args, { input, env } = {}) {
  const { child, ended } = launch(cwd, args, env);
  child.stdin.end(input);
  return ended;
}

export const json = async (cwd, args) => JSON.parse((await mortise(cwd, [...wordsOf(args), "--json"])).stdout);

const SHELL_ENV = { SHELL: "/bin/sh", NODE: process.execPath, CLI };

/** Runs the command with the rest of a shell line after it, such as a redirection. */
export const inShell = (cwd, line) => watched("sh", ["-c", `"$NODE" "$CLI" ${line}`], cwd, SHELL_ENV).ended;

/** Starts the command on a pseudo-terminal, whose whole screen arrives as `stdout`. */
export function onTerminal(skip, cwd, line, env) {
  const { stdout } = spawnSync("script", ["--version"], { encoding: "utf8" });
  if (!stdout?.includes("util-linux")) skip("needs `script` from util-linux for a pseudo-terminal");
  return watched("script", ["-qefc", `exec "$NODE" "$CLI" ${line}`, "/dev/null"], cwd, { ...SHELL_ENV, ...env });
}
