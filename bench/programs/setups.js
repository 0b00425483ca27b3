import assert from "node:assert/strict";
import { setTimeout as pause } from "node:timers/promises";
import { range } from "../fixtures.js";
import { startHost } from "./host.js";
import { input, report } from "./program.js";

let finished = 0;
const setups = range(input.count).map(
  (index) => () => pause((input.longest * (index + 1)) / input.count).then(() => finished++),
);
const plugins = setups.map((setup, index) => ({ name: `p${index}`, setup }));

const began = performance.now();
if (input.library === "mortise") await startHost({}, [], { plugins, packages: false, concurrency: input.count });
else await setups.at(-1)();
report({ ms: performance.now() - began });
assert.equal(finished, input.library === "mortise" ? input.count : 1);
