export function inspectorCases(size) {
  const calls = size(1_000_000, 3000);

  return {
    inspector: {
      title: `memory kept over ${calls} recorded calls of three handlers, with the inspector open and read`,
      rounds: 1,
      prepare: (parent) => ({ mortise: { program: "inspector-heap", flags: ["--expose-gc"], parent, calls } }),
      // Keeping as little as one pointer for each call would take 8.
      targets: [{ unit: "heap bytes per call", of: "mortise", atMost: 1 }],
    },
  };
}
