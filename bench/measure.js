import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

export const node = process.env.BENCH_NODE || process.execPath;
const HUNG_AFTER_MS = 300_000;

const run = ([command, ...args]) => promisify(execFile)(command, args, { timeout: HUNG_AFTER_MS });

export const nodeVersion = async () => (await run([node, "--version"])).stdout.trim();

/**
 * Runs each contender `rounds` times, each time in a fresh process, and gives the figures by contender.
 * The order turns with each round, so that a machine whose speed drifts favours nobody.
 */
export async function measure(contenders, rounds) {
  const names = Object.keys(contenders);
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < names.length; turn++) {
      const name = names[(round + turn) % names.length];
      samples[name].push(await sample(name, contenders[name]));
    }
  }
  return samples;
}

/** A program gets its input as JSON, checks its own results, and prints its figures as JSON. */
async function sample(name, { program, flags = [], openFiles, wholeProcess, ...input }) {
  const path = fileURLToPath(new URL(`programs/${program}.js`, import.meta.url));
  const limit = openFiles ? ["sh", "-c", `ulimit -n ${openFiles} && exec "$@"`, "sh"] : [];
  const began = performance.now();
  const { stdout } = await run([...limit, node, ...flags, path, JSON.stringify(input)]).catch((error) => {
    throw new Error(`${name} ended with ${error.signal ?? `code ${error.code}`}\n${error.stderr}`, { cause: error });
  });
  return wholeProcess ? { ms: performance.now() - began } : JSON.parse(stdout);
}
