export function serviceCases(size) {
  const many = size(1000, 20);
  const snapshot = (count) => ({ program: "snapshot", count, turns: size(20_000, 10) });
  const setups = (library) => ({ program: "setups", library, count: 64, longest: size(100, 10) });

  return {
    snapshot: {
      title: "take a snapshot, call ten async handlers through it, and release it",
      rounds: 7,
      prepare: () => ({ [`among ${many} plugins`]: snapshot(many), "among 10 plugins": snapshot(10) }),
      targets: [{ unit: "ns per snapshot", of: `among ${many} plugins`, over: "among 10 plugins", atMost: 2 }],
    },
    together: {
      title: "start, 64 independent setups that wait, with `concurrency: 64`",
      rounds: 5,
      prepare: () => ({ mortise: setups("mortise"), "the longest setup alone": setups("bare") }),
      targets: [{ unit: "ms", of: "mortise", over: "the longest setup alone", atMost: 2 }],
    },
  };
}
