import assert from "node:assert/strict";
import { eachHook, items, register, timeCalls } from "./calls.js";
import { input } from "./program.js";

async function waterfalls(params) {
  const { hook, startHost, typedParams } = await import("./host.js");
  const definitions = eachHook(() => hook.waterfall({ params: params ?? typedParams("total", "item") }));
  return (await startHost(definitions, [input.dir])).hooks;
}

/** An emitter passes no result on, so the total travels in a box. */
function boxed(emit) {
  const box = { total: 0 };
  return eachHook((name) => ({
    call(total, item) {
      box.total = total;
      emit(name, box, item);
      return box.total;
    },
  }));
}

/** Each gives its hooks, and where it promises one, the error for a call with a bad item. */
const libraries = {
  mortise: async () => ({ hooks: await waterfalls(), refusal: { code: "HANDLER_FAILED", plugin: "p00000" } }),
  async mortiseWithZod() {
    const { param } = await import("mortise");
    const { itemSchema, totalSchema } = await import("./schemas.js");
    const hooks = await waterfalls([param("total", totalSchema), param("item", itemSchema)]);
    return { hooks, refusal: { code: "ARGUMENT_INVALID" } };
  },
  async tapable() {
    const { SyncWaterfallHook } = await import("tapable");
    const hooks = eachHook(() => new SyncWaterfallHook(["total", "item"]));
    await register((name, handler, plugin) => hooks[name].tap(plugin, handler));
    return { hooks };
  },
  async tapableWithZod() {
    const { checkItem, checkTotal } = await import("./schemas.js");
    const { hooks } = await libraries.tapable();
    const checked = (hook) => ({ call: (total, item) => hook.call(checkTotal(total), checkItem(item)) });
    return { hooks: eachHook((name) => checked(hooks[name])), refusal: /not an item/ };
  },
  async events() {
    const { EventEmitter } = await import("node:events");
    const emitter = new EventEmitter();
    await register((name, handler) => emitter.on(name, handler));
    return { hooks: boxed((name, box, item) => emitter.emit(name, box, item)) };
  },
  async hookable() {
    const hookable = (await import("hookable")).createHooks();
    await register((name, handler) => hookable.hook(name, handler));
    return { hooks: boxed((name, box, item) => hookable.callHook(name, box, item)) };
  },
};

const { hooks, refusal } = await libraries[input.library]();

await timeCalls((turns) => {
  let total = 0;
  for (let turn = 0; turn < turns; turn++) {
    const item = items[turn & 15];
    total = hooks.parse.call(total, item);
    total = hooks.check.call(total, item);
    total = hooks.render.call(total, item);
    total = hooks.emit.call(total, item);
  }
  return total;
});

if (refusal) assert.throws(() => hooks.parse.call(0, null), refusal);
