import { eachHook, items, register, timeCalls } from "./calls.js";
import { input } from "./program.js";

const libraries = {
  async mortise() {
    const { hook, startHost, typedParams } = await import("./host.js");
    const definitions = eachHook(() => hook.event({ async: true, params: typedParams("box", "item") }));
    return (await startHost(definitions, [input.dir])).hooks;
  },
  async tapable() {
    const { AsyncSeriesHook } = await import("tapable");
    const hooks = eachHook(() => new AsyncSeriesHook(["box", "item"]));
    await register((name, handler, plugin) => hooks[name].tapPromise(plugin, handler));
    return hooks;
  },
  async hookable() {
    const hookable = (await import("hookable")).createHooks();
    await register((name, handler) => hookable.hook(name, handler));
    return eachHook((name) => ({ promise: (box, item) => hookable.callHook(name, box, item) }));
  },
};

const hooks = await libraries[input.library]();

await timeCalls(async (turns) => {
  const box = { total: 0 };
  for (let turn = 0; turn < turns; turn++) {
    const item = items[turn & 15];
    await hooks.parse.promise(box, item);
    await hooks.check.promise(box, item);
    await hooks.render.promise(box, item);
    await hooks.emit.promise(box, item);
  }
  return box.total;
});
