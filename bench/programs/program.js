/** What every measured program shares. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { pathToFileURL } from "node:url";

export const input = JSON.parse(process.argv[2]);

export const report = (figures) => console.log(JSON.stringify(figures));

export const pathsIn = (dir) =>
  readdirSync(dir)
    .sort()
    .map((name) => join(dir, name));

export const importPath = (path) => import(pathToFileURL(path).href);

/** Bytes in use once everything unreachable is gone. Needs `--expose-gc`. */
export async function settledMemory() {
  // Weak references and finalizers let go only between turns of the event loop.
  for (let pass = 0; pass < 3; pass++) {
    await setImmediate();
    globalThis.gc();
  }
  return process.memoryUsage();
}
