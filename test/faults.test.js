import { setTimeout as pause } from "node:timers/promises";
import { defineContract, hook } from "mortise";
import { describe, expect, test } from "vitest";
import { faults, source } from "./faults-table.js";
import { contract as base } from "./isolation-support.js";
import { folder, start } from "./support.js";

const { params } = base.hooks.ask;
const contract = defineContract({
  ...base,
  hooks: {
    ...base.hooks,
    together: hook.event({ async: true, parallel: true, params }),
    pulse: hook.first({ params }),
  },
});

const healthy = { name: "healthy", hooks: { other: async (n) => n + 1, pulse: (n) => n + 1, gather: () => "healthy" } };

/** Calls the healthy plugin until the function returned is called, and once more. That gives each call's outcome. */
function keepCalling({ hooks }) {
  const outcomes = new Set();
  const round = async (n) => hooks.pulse.call(await hooks.other.promise(n)) - n;
  let going = true;
  const done = (async () => {
    for (let n = 0, last = false; !last; n++) {
      last = !going;
      outcomes.add(await round(n).catch((error) => error));
      await pause(1);
    }
    return [...outcomes];
  })();
  return () => ((going = false), done);
}

describe.each(Object.entries(faults))("%s", (_, group) => {
  const rows = group.flatMap(({ modes = ["in-process", "isolated"], ...fault }) =>
    modes.map((mode) => [`${fault.name} (${mode})`, fault, mode === "isolated" ? ["bad"] : []]),
  );

  test.for(rows)("%s", async ([, { plugin, files, options, check }, isolate], { skip }) => {
    const root = folder(files ?? source(`export default { ${plugin} };`));
    const host = await start({ contract, root, plugins: [healthy], isolate, ...options });
    const stop = keepCalling(host);
    try {
      if (plugin) await host.load("bad");
      await check(host, { root, skip });
    } finally {
      expect.soft(await stop()).toEqual([2]);
    }
  });
});

describe("size is no fault", () => {
  const many = (members) => Array.from({ length: 5000 }, (_, n) => ({ name: `p${n}`, ...members(n) }));

  test("a chain of 5,000 dependencies is set up in order, and disposed of in reverse", async () => {
    const steps = [];
    const plugins = many((n) => ({
      requires: n < 4999 ? { [`p${n + 1}`]: "*" } : {},
      setup(ctx) {
        steps.push(n);
        ctx.onDispose(() => steps.push(n));
      },
    }));
    await (await start({ contract, plugins, strict: true })).close();
    const up = plugins.map((_, n) => n);
    expect(steps).toEqual([...up.toReversed(), ...up]);
  });

  test("5,000 handlers run on one hook, sync or async", async () => {
    let calls = 0;
    const plugins = many(() => ({ hooks: { text: (text) => `${text}x`, pulse: () => void calls++ } }));
    const { hooks } = await start({ contract, plugins, strict: true });
    hooks.pulse.call();
    expect([calls, (await hooks.text.promise("")).length]).toEqual([5000, 5000]);
  });
});
