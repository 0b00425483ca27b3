import { rmSync } from "node:fs";
import { join } from "node:path";
import { defineContract, hook } from "@mortise/core";
import { folder, nextEvent, pluginOf, start, write } from "./support.js";

const EVENTS = ["loaded", "reloaded", "unloaded", "failed"];

export const contract = defineContract({
  name: "app",
  version: "1.0.0",
  hooks: {
    answer: hook.collect({ params: [] }),
    slowAnswer: hook.collect({ async: true, params: [] }),
    marker: hook.first({ params: [] }),
  },
});

/** The source of a plugin that answers with an expression, after some lines of its own. */
export const answering = (expression, head = "") => `${head}\nexport const hooks = { answer: () => ${expression} };\n`;

export const exporting = (value) => `export default ${JSON.stringify(value)};\n`;

/** The files of a folder plugin that answers with what its inner file, `value.js`, exports. */
export const plugin = (name, value, manifest) => ({
  [`${name}/package.json`]: { name: name.split("/").at(-1), version: "1.0.0", type: "module", ...manifest },
  [`${name}/index.js`]: answering("value", `import value from "./value.js";`),
  [`${name}/value.js`]: exporting(value),
});

/**
 * A watching host on `files`, which are relative to its plugins folder. Each method makes the change it is given,
 * then waits for the host's events.
 */
export async function watching(files = {}, { prepare, ...options } = {}) {
  const root = folder();
  const dir = join(root, "plugins");
  const save = (changes) => write(dir, changes);
  let marks = 0;
  const mark = () => write(root, { "markers/marker.js": `export const hooks = { marker: () => ${++marks} };` });
  mark();
  save(files);
  prepare?.(dir);

  const host = await start({ contract, root, dirs: ["plugins", "markers"], watch: true, ...options });
  const events = [];
  for (const event of EVENTS) host.on(event, ({ name }) => name !== "marker" && events.push(`${event} ${name}`));
  const answers = () => host.hooks.answer.call();
  const apply = (change) => (typeof change === "function" ? change() : save(change));

  const until = (holds) =>
    new Promise((done) => {
      const check = () => holds() && done(undo.forEach((off) => off()));
      const undo = EVENTS.map((event) => host.on(event, check));
      check();
    });

  /** Changes are handled in order, so once a later edit is live, an earlier one has had all the effect it will have. */
  async function caughtUp() {
    mark();
    await until(() => host.hooks.marker.call() === marks);
  }

  return {
    host,
    dir,
    save,
    answers,
    path: (name) => join(dir, name),
    remove: (name) => rmSync(join(dir, name), { recursive: true }),
    info: (name) => pluginOf(host, name),

    /** Resolves to the plugin of the next such event. */
    async emits(event, name, change) {
      const next = nextEvent(host, event, name);
      await apply(change);
      return next;
    },
    async serves(expected, change = {}) {
      await apply(change);
      await until(() => JSON.stringify(answers()) === JSON.stringify(expected));
    },
    /** Resolves to every event since the last time. The second round brings out whatever the first one set off. */
    async eventsAfter(change = {}) {
      await apply(change);
      await caughtUp();
      await caughtUp();
      return events.splice(0);
    },
  };
}
