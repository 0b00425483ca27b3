import { join } from "node:path";
import { writeStartPlugins } from "../fixtures.js";

const SUBJECT = "a 20-file TypeScript plugin that holds 1 MB";

export function reloadCases(size) {
  const long = size(1000, 30);
  const crowd = size(1000, 20);

  return {
    reload: {
      title: `reload of ${SUBJECT}, an inner file edited`,
      rounds: 7,
      prepare(parent) {
        const common = { program: "reload-time", parent, reloads: size(50, 3) };
        return {
          mortise: { ...common, library: "mortise" },
          jiti: { ...common, library: "jiti", diskCache: true },
          "jiti with no disk cache": { ...common, library: "jiti", diskCache: false },
        };
      },
      targets: [{ unit: "ms", of: "mortise", over: "jiti", atMost: 1 / 3 }],
    },
    save: {
      title: `from a save to the new behaviour of ${SUBJECT}`,
      rounds: 3,
      prepare: (parent) => ({
        mortise: { program: "reload-time", library: "watcher", parent, reloads: size(30, 3), pause: 100 },
      }),
      targets: [{ unit: "ms", of: "mortise", atMost: 50 }],
    },
    heap: {
      title: `memory kept over ${long} reloads of ${SUBJECT}`,
      rounds: 1,
      prepare(parent) {
        const flags = ["--expose-gc", "--max-old-space-size=4096"];
        const common = { program: "reload-heap", flags, parent, reloads: long };
        return {
          mortise: { ...common, library: "mortise" },
          'import("…?v=n"), JavaScript, entry edited': { ...common, library: "query" },
        };
      },
      targets: [{ unit: "heap KB per reload", of: "mortise", atMost: 30 }],
    },
    soak: {
      title: `${long} reloads, one in ten broken, under continuous async calls`,
      rounds: 1,
      prepare: (parent) => ({ mortise: { program: "reload-soak", parent, reloads: long } }),
      targets: ["failed calls", "mixed calls"].map((unit) => ({ unit, of: "mortise", atMost: 0 })),
    },
    crowd: {
      title: "reload of one three-file plugin among many that use another hook",
      rounds: 5,
      prepare(parent) {
        const among = (count) => ({
          program: "reload-time",
          library: "mortise",
          parent,
          reloads: size(100, 3),
          shape: { files: 3, megabytes: 0 },
          others: { dir: writeStartPlugins(join(parent, String(count)), count), count },
        });
        return { "among 10": among(10), [`among ${crowd}`]: among(crowd) };
      },
      targets: [{ unit: "ms", of: `among ${crowd}`, over: "among 10", atMost: 2 }],
    },
  };
}
