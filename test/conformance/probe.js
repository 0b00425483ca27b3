// Imports each entry by bare Node or by the loader, and prints what its default export gives.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";

const { loader, mode, root, entries } = JSON.parse(readFileSync(0, "utf8"));

async function importer() {
  if (mode === "node") return (entry) => import(pathToFileURL(entry));
  const { createLoader } = await import(pathToFileURL(loader));
  const mortise = { definePlugin: (plugin) => plugin, copy: "the host's" };
  const loading = createLoader({ root, dirs: [join(root, "plugins")], watch: mode === "watching", mortise });
  return async (entry) => {
    const session = loading.begin([]);
    const kept = new Set();
    try {
      const exports = await session.import({ name: entry, origin: "folder", dir: dirname(entry), entry });
      kept.add(entry);
      return exports;
    } finally {
      session.finish(kept);
    }
  };
}

const load = await importer();
const outcomes = {};
for (const [name, entry] of Object.entries(entries)) {
  globalThis.log = [];
  try {
    const { default: value } = await load(join(root, entry));
    outcomes[name] = { value: await (typeof value === "function" ? value() : value) };
  } catch (error) {
    const { code, file, line, column, message } = error;
    outcomes[name] = { error: { code, file, line, column, message }, log: globalThis.log };
  }
}
process.stdout.write(JSON.stringify(outcomes));
