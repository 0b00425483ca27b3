/** A batch of changes on disk is one transaction. */
import { describe, expect, test } from "vitest";
import { exporting, plugin, watching } from "./watching-support.js";

/** Every state that a listener, or any turn of the event loop, finds. */
function statesOf(app) {
  const seen = new Set();
  const look = () => seen.add(app.answers().join());
  const timer = setInterval(look, 0);
  for (const event of ["loaded", "reloaded", "unloaded"]) app.host.on(event, look);
  return () => (clearInterval(timer), [...seen]);
}

test("edits of plugins that do not touch, a removal and an arrival switch together", async () => {
  const app = await watching({ ...plugin("a", 1), ...plugin("b", 1), ...plugin("c", 1) }, { watch: { settle: 200 } });
  const states = statesOf(app);
  app.remove("c");
  await app.serves([2, 2, 3], { "a/value.js": exporting(2), "b/value.js": exporting(2), ...plugin("d", 3) });
  expect(states()).toEqual(["1,1,1", "2,2,3"]);
});

describe("a new name in the manifest", () => {
  const renamed = { "a/package.json": { name: "@team/a", type: "module" } };

  test("never shows both plugins, or neither", async () => {
    const app = await watching(plugin("a", 1));
    const states = statesOf(app);
    expect(await app.eventsAfter(renamed)).toEqual(["unloaded a", "loaded @team/a"]);
    expect(states()).toEqual(["1"]);
  });

  test("of a broken version leaves the old one serving, until it is mended", async () => {
    const app = await watching(plugin("a", 1));
    await app.eventsAfter({ ...renamed, "a/value.js": "export default ;" });
    expect(await app.eventsAfter(plugin("z", 9))).toEqual(["loaded z"]);
    expect(app.answers()).toEqual([1, 9]);
    await app.serves([2, 9], { "a/value.js": exporting(2) });
    expect(app.info("a")).toBeUndefined();
  });

  test("does not bring back the last version that worked", async () => {
    const app = await watching(plugin("a", 1));
    await app.eventsAfter({ "a/index.js": "export {" });
    expect(await app.eventsAfter(renamed)).toEqual(["failed @team/a", "failed a"]);
  });

  test("of a broken version goes with its folder", async () => {
    const app = await watching(plugin("a", 1));
    await app.eventsAfter({ ...renamed, "a/value.js": "export default ;" });
    await app.eventsAfter(() => app.remove("a"));
    expect(app.host.plugins().map(({ name }) => name)).toEqual(["marker"]);
  });

  test("waits for the plugins that require the old one", async () => {
    const requiring = (name) => plugin("b", 2, { plugin: { requires: { [name]: "*" } } });
    const app = await watching({ ...plugin("a", 1), ...requiring("a") });
    await app.eventsAfter(renamed);
    expect([app.answers(), app.info("b").error.code]).toEqual([[1, 2], "DEPENDENCY_MISSING"]);
    await app.eventsAfter(requiring("@team/a"));
    expect([app.answers(), app.info("a"), app.info("@team/a").status]).toEqual([[1, 2], undefined, "active"]);
  });

  test("hands an exclusive plugin's lock over", async () => {
    const lock = { held: false };
    const source = `export const exclusive = true;
      export function setup({ config, onDispose }) {
        if (config.held) throw new Error("locked");
        config.held = true;
        onDispose(() => (config.held = false));
      }`;
    const app = await watching({ ...plugin("a", 1), "a/index.js": source }, { config: { a: lock, "@team/a": lock } });
    expect(await app.eventsAfter(renamed)).toEqual(["unloaded a", "loaded @team/a"]);
  });
});
