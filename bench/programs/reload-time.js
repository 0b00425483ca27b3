import { setTimeout } from "node:timers/promises";
import { median } from "../statistics.js";
import { input, report } from "./program.js";
import { applyEdit, reloaders } from "./reloaders.js";

const reloader = await reloaders[input.library]();
const times = [];
for (let edition = 1; edition <= input.reloads; edition++) {
  // A person's saves are apart, and find the watcher at rest.
  if (input.pause) await setTimeout(input.pause);
  times.push(await applyEdit(reloader, edition));
}
await reloader.close?.();

report({ ms: median(times), "first ms": times[0] });
