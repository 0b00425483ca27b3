import { input, report, settledMemory } from "./program.js";
import { applyEdit, reloaders } from "./reloaders.js";

const WARM_UP = 10;

const reloader = await reloaders[input.library]();
let edition = 0;

async function memoryAfter(reloads) {
  for (let index = 0; index < reloads; index++) await applyEdit(reloader, ++edition);
  return settledMemory();
}

const before = await memoryAfter(WARM_UP);
const after = await memoryAfter(input.reloads);
await reloader.close?.();

const kept = (field) => (after[field] - before[field]) / 1024 / input.reloads;
report({ "heap KB per reload": kept("heapUsed"), "RSS KB per reload": kept("rss") });
