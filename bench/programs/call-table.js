/** Each plugin answers one key. The calls go round `keys` of them, spread evenly over the table. */
import { commandOf, range } from "../fixtures.js";
import { register, timeBatches } from "./calls.js";
import { input } from "./program.js";

const libraries = {
  async mortise() {
    const { hook, startHost, typedParams } = await import("./host.js");
    const { hooks } = await startHost({ run: hook.first({ params: typedParams("command", "total") }) }, [input.dir]);
    return (command, total) => hooks.run.call(command, total);
  },
  async tapable() {
    const { HookMap, SyncBailHook } = await import("tapable");
    const map = new HookMap(() => new SyncBailHook(["command", "total"]));
    await register((_, { filter, handler }, plugin) => map.for(filter.command).tap(plugin, handler));
    return (command, total) => map.get(command)?.call(command, total);
  },
};

const run = await libraries[input.library]();
const { plugins, keys, calls } = input;
const answering = range(keys).map((turn) => ((turn + 1) * plugins) / keys - 1);
const commands = answering.map(commandOf);
const expected = range(calls).reduce((total, call) => (total + answering[call % keys]) & 0xffffff, 0);

await timeBatches(expected, () => {
  let total = 0;
  for (let call = 0; call < calls; call++) total = run(commands[call % keys], total) & 0xffffff;
  return total;
});
