// Uses the loader in a process of its own, and prints what that cost it.
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";

const input = workerData ?? JSON.parse(readFileSync(0, "utf8"));
const { root, entries, watch = true } = input;
const { createLoader } = await import(pathToFileURL(input.loader));
const loader = createLoader({ root, dirs: [join(root, "plugins")], watch, mortise: {} });
const candidates = entries.map((name) => ({
  name,
  origin: "folder",
  entry: join(root, name),
  dir: dirname(join(root, name)),
}));

async function load(chosen, renew = chosen, keep = true) {
  const session = loader.begin(renew);
  const modules = await Promise.all(chosen.map((candidate) => session.import(candidate)));
  session.finish(new Set(keep ? chosen.map(({ name }) => name) : []));
  return modules.map((module) => module.default);
}

async function heapAfterCollection() {
  // A WeakRef holds its target until the turn ends, and a finaliser frees more on a later one.
  for (let round = 0; round < 3; round++) {
    await nextTurn();
    globalThis.gc();
  }
  return process.memoryUsage().heapUsed;
}

const tasks = {
  async start() {
    const values = await load(candidates, []);
    const addons = Object.keys(createRequire(import.meta.url).cache).filter((file) => file.endsWith(".node"));
    return { values, addons: addons.length };
  },
  async inWorker() {
    if (!isMainThread) return tasks.start();
    return (await once(new Worker(new URL(import.meta.url), { workerData: input }), "message"))[0];
  },
  async collect() {
    const [first] = candidates;
    const refer = async (loading) => new WeakRef((await loading)[0]);
    const refs = { replaced: await refer(load(candidates, [])) };
    refs.unloaded = await refer(load([first]));
    loader.forget(first.name);
    refs.serving = await refer(load([first]));
    refs.rolledBack = await refer(load([first], [first], false));
    await heapAfterCollection();
    return Object.keys(refs).filter((name) => refs[name].deref() !== undefined);
  },
  async reload() {
    const edit = async (n) => {
      writeFileSync(join(root, input.edited), `export default ${n} as number;`);
      return (await load(candidates))[0].version;
    };
    for (let n = 1; n <= 20; n++) await edit(-n);
    const before = await heapAfterCollection();
    let stale = 0;
    for (let n = 0; n < input.rounds; n++) if ((await edit(n)) !== n) stale++;
    return { stale, bytesPerReload: ((await heapAfterCollection()) - before) / input.rounds };
  },
};

const output = await tasks[input.task]();
if (isMainThread) process.stdout.write(JSON.stringify(output));
else parentPort.postMessage(output);
