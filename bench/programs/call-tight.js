/** The worst case for a wrapper: handlers that do next to nothing, and one hook called from one place. */
import { register, timeBatches } from "./calls.js";
import { input } from "./program.js";

const libraries = {
  async mortise() {
    const { hook, startHost, typedParams } = await import("./host.js");
    return (await startHost({ add: hook.waterfall({ params: typedParams("total") }) }, [input.dir])).hooks;
  },
  async tapable() {
    const { SyncWaterfallHook } = await import("tapable");
    const hooks = { add: new SyncWaterfallHook(["total"]) };
    await register((name, handler, plugin) => hooks[name].tap(plugin, handler));
    return hooks;
  },
};

const hooks = await libraries[input.library]();
const added = (input.plugins * (input.plugins + 1)) / 2;

await timeBatches((input.calls * added) % 2 ** 24, () => {
  let total = 0;
  for (let left = input.calls; left > 0; left--) total = hooks.add.call(total) & 0xffffff;
  return total;
});
