import { renameSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { failureOf, folder, latch, nextEvent, start, write } from "./support.js";
import { answering, contract, plugin, watching } from "./watching-support.js";

function point(root, link, target) {
  symlinkSync(target, join(root, ".next"));
  renameSync(join(root, ".next"), join(root, link));
}

const serves = (host, expected) =>
  vi.waitFor(() => expect(host.hooks.answer.call()).toEqual(expected), { timeout: 10_000, interval: 10 });

describe.each([
  ["events", true],
  ["polling", { polling: 20 }],
])("with %s, a `current` link that is swapped is followed", (_, watch) => {
  const releases = { ...plugin("releases/1/plugins/a", 1), ...plugin("releases/2/plugins/a", 2) };

  test.each([
    ["above the plugins folder", (root) => ({ root, dirs: ["current/plugins"] })],
    ["above a plugin given by path", (root) => ({ root, plugins: ["current/plugins/a"] })],
    ["behind a linked plugin", (root) => (point(root, "linked/a", "../current/plugins/a"), { root, dirs: ["linked"] })],
  ])("%s", async (_, optionsIn) => {
    const root = folder({ ...releases, "linked/.keep": "" });
    point(root, "current", "releases/1");
    const host = await start({ contract, watch, ...optionsIn(root) });
    const unloaded = vi.fn();
    host.on("unloaded", unloaded);
    point(root, "current", "releases/2");
    await serves(host, [2]);
    write(root, plugin("releases/2/plugins/a", "edited"));
    await serves(host, ["edited"]);
    point(root, "current", "releases/1");
    rmSync(join(root, "releases/2"), { recursive: true });
    await serves(host, [1]);
    expect(unloaded).not.toHaveBeenCalled();
  });

  test("also when it is made after the start", async () => {
    const root = folder(releases);
    const host = await start({ contract, watch, root, dirs: ["current/plugins"] });
    point(root, "current", "releases/1");
    await serves(host, [1]);
  });
});

test("a file that is away for a moment is not missed by a search that something else set off", async () => {
  const [entered, held] = [latch(), latch()];
  let setup = () => {};
  const app = await watching({ "guard.js": answering(1) }, { plugins: [{ name: "slow", setup: () => setup() }] });
  setup = () => (entered.open(), held);
  const busy = app.host.reload("slow");
  await entered;
  app.save({ "new.js": answering(2) });
  // No event tells that a search is queued behind the setup. Were it late, the test would pass all the same.
  await setTimeout(200);
  const loaded = nextEvent(app.host, "loaded", "new");
  app.remove("guard.js");
  held.open();
  await busy;
  await new Promise(setImmediate);
  app.save({ "guard.js": answering(1) });
  await loaded;
  expect(await app.eventsAfter()).toEqual(["reloaded slow", "loaded new"]);
});

test("a dropped folder whose name ends in .tmp is loaded and followed, as it is at the start", async () => {
  const app = await watching({ "a.js": answering(0) });
  await app.serves([0, 1], plugin("x.tmp", 1));
  await app.serves([0, 2], plugin("x.tmp", 2));
  await app.serves([0], () => app.remove("x.tmp"));
  expect(app.answers()).toEqual([0]);
});

test("a bad CHOKIDAR_INTERVAL is named", async () => {
  vi.stubEnv("CHOKIDAR_INTERVAL", "fast");
  onTestFinished(() => vi.unstubAllEnvs());
  const error = await failureOf(start({ contract, root: folder(), watch: true }));
  expect(error).toMatchObject({ code: "OPTIONS_INVALID", message: expect.stringContaining("CHOKIDAR_INTERVAL") });
});
