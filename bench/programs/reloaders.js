/** Ways to bring an edit into a running process. Each gives `{ save(n), reload(), edition(), close?() }`. */
import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { editionSource, writeSubject } from "../fixtures.js";
import { input } from "./program.js";

export const plugins = mkdtempSync(join(input.parent, "plugins-"));

const saving = (inner) => (edition) => writeFileSync(inner, editionSource(edition));

export async function startSubjectHost(options) {
  const { hook, startHost, typedParams } = await import("./host.js");
  const hooks = {
    edition: hook.first({ params: [] }),
    trail: hook.waterfall({ async: true, params: typedParams("editions") }),
    weigh: hook.collect({ async: true, params: typedParams("text") }),
  };
  return startHost(hooks, input.others ? [plugins, input.others.dir] : [plugins], options);
}

async function hosted(options, reload) {
  const { inner } = writeSubject(plugins, input.shape);
  const host = await startSubjectHost(options);
  assert.equal(host.plugins().length, 1 + (input.others?.count ?? 0));
  return {
    save: saving(inner),
    reload: () => reload(host),
    edition: () => host.hooks.edition.call(),
    close: () => host.close(),
  };
}

async function imported(save, load) {
  let plugin;
  async function reload() {
    plugin = (await load()).default;
    plugin.setup();
  }
  await reload();
  return { save, reload, edition: () => plugin.hooks.edition() };
}

const nextReload = (host) =>
  new Promise((resolve) => {
    const off = host.on("reloaded", () => resolve(off()));
  });

export const reloaders = {
  mortise: () => hosted({}, (host) => host.reload("subject")),
  watcher: () => hosted({ watch: true }, nextReload),
  async jiti() {
    const { createJiti } = await import("jiti");
    const { entry, inner } = writeSubject(plugins);
    // With its cache on disk jiti, too, transforms only the edited file.
    const jiti = createJiti(import.meta.url, {
      moduleCache: false,
      fsCache: input.diskCache && join(plugins, ".cache"),
    });
    return imported(saving(inner), () => jiti.import(entry));
  },
  query() {
    // A query renews only the entry and cannot import TypeScript, so this edit is to the entry of a JavaScript twin.
    const { entry } = writeSubject(plugins, { extension: "js" });
    const source = readFileSync(entry, "utf8");
    const save = (edition) => writeFileSync(entry, source.replace("? edition :", `? ${edition} :`));
    let version = 0;
    return imported(save, () => import(`${pathToFileURL(entry).href}?v=${version++}`));
  },
};

/** Saves an edition, and gives the milliseconds from the end of the save until that edition has answered. */
export async function applyEdit(reloader, edition) {
  reloader.save(edition);
  const began = performance.now();
  await reloader.reload();
  assert.equal(reloader.edition(), edition);
  return performance.now() - began;
}
