/**
 * Times a start until every handler can be called. The clock starts once the library's own entry is imported.
 * What it imports on demand, such as a transformer, counts. "ms from launch" counts Node and the library too.
 */
import assert from "node:assert/strict";
import { join } from "node:path";
import { range, weightOf } from "../fixtures.js";
import { importPath, input, pathsIn, report, settledMemory } from "./program.js";

const { dir, count, extension = "js", lazy = false, watch = false } = input;

const callingAll = (handlers) => ({ weigh: (text) => handlers.map((handler) => handler(text)) });

async function importAll(load) {
  const modules = await Promise.all(pathsIn(dir).map((plugin) => load(join(plugin, `index.${extension}`))));
  return callingAll(modules.map((module) => module.default.hooks.weigh));
}

/** Each gives the function that is timed. */
const libraries = {
  async mortise() {
    // No disk cache, as for jiti. A `node_modules` above the plugins or Mortise would otherwise hold one.
    process.env.MORTISE_CACHE = "0";
    const { hook, startHost, typedParams } = await import("./host.js");
    return async () => {
      const weigh = hook.collect({ async: true, params: typedParams("text") });
      const host = await startHost({ weigh }, [dir], { watch });
      return {
        async weigh(text) {
          assert.deepEqual(new Set(host.plugins().map(({ status }) => status)), new Set([lazy ? "lazy" : "active"]));
          return host.hooks.weigh.promise(text).finally(() => host.close());
        },
      };
    };
  },
  import: () => () => importAll(importPath),
  async jiti() {
    const { createJiti } = await import("jiti");
    return () => {
      const jiti = createJiti(import.meta.url, { fsCache: false });
      return importAll((path) => jiti.import(path));
    };
  },
  async autoload() {
    const { default: autoload } = await import("@fastify/autoload");
    const app = (await import("fastify")).default({ pluginTimeout: 0 }).decorate("handlers", []);
    await app.after();
    return async () => {
      // Without a scope per plugin it does no more than the others do.
      await app.register(autoload, { dir, encapsulate: false });
      return callingAll(app.handlers);
    };
  },
};

const start = await libraries[input.library]();
const launch = performance.now();
const before = await settledMemory();
const began = performance.now();
const started = await start();
const ms = performance.now() - began;
const after = await settledMemory();

const expected = range(count).map((index) => weightOf(index, "some words"));
assert.deepEqual(await started.weigh("some words"), expected);

report({
  ms,
  "ms from launch": launch + ms,
  "added heap MB": (after.heapUsed - before.heapUsed) / 2 ** 20,
  "added RSS MB": (after.rss - before.rss) / 2 ** 20,
});
