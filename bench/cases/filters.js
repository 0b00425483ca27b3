import { writeCallingPlugins, writeCommandPlugins, writeFileTypePlugins } from "../fixtures.js";

export function filterCases(size) {
  const many = size(1000, 20);
  const lazy = size(100, 5);
  const unit = "ns per call";

  return {
    table: {
      title: `a call that one of ${many} equality filters answers`,
      rounds: 11,
      prepare(parent) {
        const dirs = { 10: writeCommandPlugins(parent, 10), [many]: writeCommandPlugins(parent, many) };
        const calls = size(400_000, 200);
        const among = (library, plugins, keys) => ({
          program: "call-table",
          library,
          plugins,
          keys,
          calls,
          dir: dirs[plugins],
        });
        return {
          mortise: among("mortise", many, 10),
          "mortise among 10": among("mortise", 10, 10),
          HookMap: among("tapable", many, 10),
          "mortise, every key": among("mortise", many, many),
          "HookMap, every key": among("tapable", many, many),
        };
      },
      targets: [
        { unit, of: "mortise", over: "mortise among 10", atMost: 2 },
        { unit, of: "mortise", over: "HookMap", atMost: 2 },
        { unit, of: "mortise, every key", over: "HookMap, every key", atMost: 2 },
      ],
    },
    globs: {
      title: `from start to the first answer, ${lazy} lazy three-file plugins with a glob each`,
      rounds: 11,
      prepare(parent) {
        const contender = (filtered) => {
          return { program: "first-answer", count: lazy, filtered, dir: writeFileTypePlugins(parent, lazy, filtered) };
        };
        return { filters: contender(true), "no filters": contender(false) };
      },
      targets: [{ unit: "ms", of: "no filters", over: "filters", atLeast: 5 }],
    },
    setups: {
      title: "start, ten times the plugins, each with a `setup` that calls a hook that all implement",
      rounds: 5,
      prepare(parent) {
        const contenders = [false, true].flatMap((async) =>
          [many / 10, many].map((count) => [
            `${count} ${async ? "async" : "sync"}`,
            { program: "calling-setups", count, async, dir: writeCallingPlugins(parent, count, async) },
          ]),
        );
        return Object.fromEntries(contenders);
      },
      targets: ["sync", "async"].map((mode) => ({
        unit: "ms",
        of: `${many} ${mode}`,
        over: `${many / 10} ${mode}`,
        atMost: 12,
      })),
    },
  };
}
