/** Each plugin's `setup` calls a hook that all of them implement, and so reaches those that were set up before it. */
import assert from "node:assert/strict";
import { hook, startHost } from "./host.js";
import { input, report } from "./program.js";

const { dir, count, async } = input;
globalThis.heard = 0;

const began = performance.now();
await startHost({ announce: hook.event({ async }) }, [dir]);
const ms = performance.now() - began;

assert.equal(globalThis.heard, (count * (count - 1)) / 2);
report({ ms });
