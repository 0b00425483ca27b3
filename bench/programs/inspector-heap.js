import assert from "node:assert/strict";
import { inspect } from "mortise/inspector";
import { hook, startHost, typedParams } from "./host.js";
import { input, report, settledMemory } from "./program.js";

const BATCH = input.calls / 100;
const WARM_UP = 5;

const params = typedParams("page");
const handlers = [(page) => ({ ...page, n: page.n + 1 }), () => {}, (page) => void (page.text += "!")];
const host = await startHost(
  { sync: hook.waterfall({ params }), async: hook.waterfall({ params, async: true }) },
  [input.parent],
  { plugins: handlers.map((handler, index) => ({ name: `p${index}`, hooks: { sync: handler, async: handler } })) },
);
const inspector = await inspect(host);
const read = async (query) => (await fetch(inspector.url.replace("/?", `/api/${query}?`))).json();

let made = 0;

/** Every call has a value of its own, one in ten is async, and after each batch the list is read as the page reads it. */
async function memoryAfter(batches) {
  for (let batch = 0; batch < batches; batch++) {
    for (const end = made + BATCH; made < end; made++) {
      const page = { n: made, text: `page ${made}` };
      const result = made % 10 === 0 ? await host.hooks.async.promise(page) : host.hooks.sync.call(page);
      assert.equal(result.n, made + 1);
    }
    const { seen, calls } = await read("calls");
    assert.deepEqual([seen, calls[0].id, calls[0].changedBy], [made, made, ["p0", "p2"]]);
  }
  return (await settledMemory()).heapUsed;
}

const before = await memoryAfter(WARM_UP);
const after = await memoryAfter(100);
await inspector.close();
await host.close();

report({
  "heap MB before": before / 2 ** 20,
  "heap MB after": after / 2 ** 20,
  "heap bytes per call": (after - before) / input.calls,
});
