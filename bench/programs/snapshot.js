import assert from "node:assert/strict";
import { range } from "../fixtures.js";
import { median } from "../statistics.js";
import { hook, startHost, typedParams } from "./host.js";
import { input, report } from "./program.js";

const BATCHES = 9;

// Ten plugins are on the hook that is called, however many there are.
const plugins = range(input.count).map((index) => ({
  name: `p${index}`,
  hooks: { [index < 10 ? "count" : "other"]: (total) => total + 1 },
}));
const waterfall = () => hook.waterfall({ async: true, params: typedParams("total") });
const host = await startHost({ count: waterfall(), other: waterfall() }, [], { plugins, packages: false });

const times = [];
for (let batch = 0; batch < BATCHES; batch++) {
  const began = performance.now();
  let total = 0;
  for (let turn = 0; turn < input.turns; turn++) {
    const snapshot = host.snapshot();
    total = await snapshot.hooks.count.promise(total);
    snapshot.release();
  }
  times.push(performance.now() - began);
  assert.equal(total, 10 * input.turns);
}
report({ "ns per snapshot": (median(times) * 1e6) / input.turns });
