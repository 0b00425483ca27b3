import { writeAddingPlugins, writeCallPlugins } from "../fixtures.js";

const PLUGINS = 10;
const unit = "ns per call";

export function callCases(size) {
  /** `contenders` is label → [library, style of handler, calls in a batch]. Slow ones get smaller batches. */
  const preparing = (program, plugins, contenders) => (parent) =>
    Object.fromEntries(
      Object.entries(contenders).map(([label, [library, style, calls]]) => [
        label,
        { program, library, plugins, dir: writeCallPlugins(parent, style, plugins), calls: size(calls, 200) },
      ]),
    );

  return {
    sync: {
      title: `sync waterfall, ${PLUGINS} plugins, typed parameters`,
      rounds: 21,
      prepare: preparing("call-sync", PLUGINS, {
        mortise: ["mortise", "returning", 400_000],
        tapable: ["tapable", "returning", 400_000],
        "node:events": ["events", "boxed", 100_000],
        hookable: ["hookable", "boxed", 10_000],
      }),
      targets: [{ unit, of: "mortise", over: "tapable", atMost: 1.05 }],
    },
    tight: {
      title: `sync waterfall, ${PLUGINS} handlers that each add a number, one hook in a tight loop`,
      rounds: 21,
      prepare(parent) {
        const dir = writeAddingPlugins(parent, PLUGINS);
        const common = { program: "call-tight", plugins: PLUGINS, dir, calls: size(2_000_000, 200) };
        return { mortise: { ...common, library: "mortise" }, tapable: { ...common, library: "tapable" } };
      },
      targets: [{ unit, of: "mortise", over: "tapable", atMost: 1.15 }],
    },
    async: {
      title: `async series, ${PLUGINS} plugins, with draining`,
      rounds: 21,
      prepare: preparing("call-async", PLUGINS, {
        mortise: ["mortise", "async", 40_000],
        tapable: ["tapable", "async", 40_000],
        hookable: ["hookable", "async", 10_000],
      }),
      targets: [
        { unit, of: "mortise", over: "tapable", atMost: 1.15 },
        { unit, of: "hookable", over: "mortise", atLeast: 3 },
      ],
    },
    zod: {
      title: `sync waterfall, ${PLUGINS} plugins, both arguments and every result checked by zod`,
      rounds: 21,
      prepare: preparing("call-sync", PLUGINS, {
        mortise: ["mortiseWithZod", "returning", 100_000],
        "tapable with checks": ["tapableWithZod", "checking", 100_000],
      }),
      targets: [{ unit, of: "mortise", over: "tapable with checks", atMost: 1.3 }],
    },
    isolated: {
      title: "a call to a plugin in a worker thread",
      rounds: 5,
      prepare: preparing("call-isolated", 1, {
        mortise: ["mortise", "answering", 2000],
        "bare worker": ["worker", "answering", 2000],
      }),
      targets: [{ unit, of: "mortise", over: "bare worker", atMost: 2 }],
    },
  };
}
