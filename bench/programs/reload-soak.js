/** Every call passes through two plugins that reload together, and each waits a turn and then adds its edition. */
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import { editionSource, range, writeFollower, writeSubject } from "../fixtures.js";
import { input, report } from "./program.js";
import { plugins, startSubjectHost } from "./reloaders.js";

const CALLERS = 8;
const BREAKAGES = [
  { code: "IMPORT_FAILED", source: () => "export const edition = ;" },
  { code: "IMPORT_FAILED", source: (edition) => `${editionSource(edition)}throw new Error("broken");` },
  { code: "SETUP_FAILED", source: (edition) => editionSource(edition, false) },
];

const isBroken = (edition) => edition % 10 === 5;
const ignore = () => {};

const { inner } = writeSubject(plugins);
writeFollower(plugins);
const host = await startSubjectHost({ logger: { debug: ignore, info: ignore, warn: ignore, error: ignore } });

const failures = [];
const mixed = [];
let calls = 0;
let running = true;

async function keepCalling(caller) {
  while (running) {
    // Out of step with each other, so that a switch finds calls at every point of their way.
    for (let turn = 0; turn <= caller % 3; turn++) await setImmediate();
    calls++;
    try {
      const trail = await host.hooks.trail.promise([]);
      if (trail.length !== 2 || trail[0] !== trail[1] || isBroken(trail[0])) mixed.push(trail);
    } catch (error) {
      failures.push(error);
    }
  }
}

const callers = range(CALLERS).map(keepCalling);
let refused = 0;
for (let edition = 1; edition <= input.reloads; edition++) {
  if (isBroken(edition)) {
    const { code, source } = BREAKAGES[refused++ % BREAKAGES.length];
    writeFileSync(inner, source(edition));
    await assert.rejects(host.reload("subject"), { code });
  } else {
    writeFileSync(inner, editionSource(edition));
    await host.reload("subject");
  }
  const live = isBroken(edition) ? edition - 1 : edition;
  assert.deepEqual(await host.hooks.trail.promise([]), [live, live]);
}
running = false;
await Promise.all(callers);
await host.close();

assert.deepEqual({ failures, mixed }, { failures: [], mixed: [] });
assert.ok(calls >= input.reloads, `only ${calls} calls ran beside the reloads`);
report({ calls, "broken reloads": refused, "failed calls": failures.length, "mixed calls": mixed.length });
