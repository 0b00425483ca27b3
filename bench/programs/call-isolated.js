import { Worker } from "node:worker_threads";
import { eachHook, items, timeCalls } from "./calls.js";
import { input, pathsIn } from "./program.js";

const libraries = {
  async mortise() {
    const { hook, startHost, typedParams } = await import("./host.js");
    const definitions = eachHook(() => hook.waterfall({ async: true, params: typedParams("total", "item") }));
    return startHost(definitions, [input.dir], { isolate: ["p00000"] });
  },
  worker() {
    const worker = new Worker(new URL("bare-worker.js", import.meta.url), { workerData: pathsIn(input.dir)[0] });
    let answer;
    worker.on("message", (total) => answer(total));
    const ask = (message) =>
      new Promise((resolve) => {
        answer = resolve;
        worker.postMessage(message);
      });
    return {
      hooks: eachHook((name) => ({ promise: (total, item) => ask([name, total, item]) })),
      close: () => worker.terminate(),
    };
  },
};

const host = await libraries[input.library]();
const hooks = Object.values(eachHook((name) => host.hooks[name]));

await timeCalls(async (turns) => {
  let total = 0;
  for (let turn = 0; turn < turns; turn++) {
    for (const hook of hooks) total = await hook.promise(total, items[turn & 15]);
  }
  return total;
});
await host.close();
