import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { writeStartPlugins, writeTypedApplication } from "../fixtures.js";
import { node } from "../measure.js";

/** A folder of plugins, and a function that makes a contender who starts on it. */
function pluginsIn(parent, name, count, form = {}) {
  const dir = writeStartPlugins(join(parent, name), count, form);
  return (library, more) => ({ program: "start", flags: ["--expose-gc"], library, dir, count, ...form, ...more });
}

export function startCases(size) {
  const many = size(1000, 20);
  const typed = size(100, 5);
  const few = size(20, 2);
  const base = size(500, 3);
  const pastLimit = size(1000, 300);

  return {
    start: {
      title: `start, ${many} three-file JavaScript plugins`,
      rounds: 15,
      prepare(parent) {
        const eager = pluginsIn(parent, "eager", many);
        return {
          mortise: eager("mortise"),
          "bare import": eager("import"),
          "@fastify/autoload": pluginsIn(parent, "fastify", many, { fastify: true })("autoload"),
        };
      },
      targets: [
        { unit: "ms", of: "mortise", over: "bare import", atMost: 1.15 },
        { unit: "ms", of: "mortise", over: "@fastify/autoload", below: 1 },
      ],
    },
    lazy: {
      title: `start, the same ${many} plugins lazy`,
      rounds: 5,
      prepare(parent) {
        const lazy = pluginsIn(parent, "lazy", many, { lazy: true });
        return { mortise: lazy("mortise"), "bare import": lazy("import") };
      },
      targets: [{ unit: "ms", of: "bare import", over: "mortise", atLeast: 10 }],
    },
    typescript: {
      title: `start, ${typed} three-file TypeScript plugins, no cache`,
      rounds: 5,
      prepare(parent) {
        const cold = pluginsIn(parent, "cold", typed, { extension: "ts" });
        return { mortise: cold("mortise"), jiti: cold("jiti") };
      },
      targets: [{ unit: "ms", of: "jiti", over: "mortise", atLeast: 3 }],
    },
    warm: {
      title: `whole process, ${few} five-file TypeScript plugins, disk caches warm`,
      rounds: 21,
      prepare(root) {
        const common = {
          program: "typed-process",
          wholeProcess: true,
          root: writeTypedApplication(root, few),
          count: few,
        };
        const contenders = {
          mortise: { ...common, library: "mortise" },
          "jiti and tapable": { ...common, library: "jiti" },
          "mortise with no disk cache": { ...common, library: "mortise", cold: true },
        };
        const program = fileURLToPath(new URL("../programs/typed-process.js", import.meta.url));
        for (const input of Object.values(contenders)) execFileSync(node, [program, JSON.stringify(input)]);
        return contenders;
      },
      targets: [{ unit: "ms", of: "mortise", over: "jiti and tapable", atMost: 0.8 }],
    },
    scale: {
      title: "start, ten times the plugins",
      rounds: 3,
      prepare: (parent) => ({
        [`${base} plugins`]: pluginsIn(parent, "few", base)("mortise"),
        [`${10 * base} plugins`]: pluginsIn(parent, "many", 10 * base)("mortise"),
      }),
      targets: ["ms", "added heap MB", "added RSS MB"].map((unit) => ({
        unit,
        of: `${10 * base} plugins`,
        over: `${base} plugins`,
        atMost: 12,
      })),
    },
    ulimit: {
      title: `start, ${pastLimit} plugins under \`ulimit -n 256\``,
      rounds: 1,
      prepare(parent) {
        const openFiles = 256;
        const plain = pluginsIn(parent, "plain", pastLimit);
        return {
          JavaScript: plain("mortise", { openFiles }),
          watched: plain("mortise", { openFiles, watch: true }),
          lazy: pluginsIn(parent, "lazy", pastLimit, { lazy: true })("mortise", { openFiles }),
          TypeScript: pluginsIn(parent, "typed", pastLimit, { extension: "ts" })("mortise", { openFiles }),
        };
      },
      targets: [],
    },
    empty: {
      title: "a host with no plugins, whole process",
      rounds: 31,
      prepare: (root) => ({
        mortise: { program: "empty-host", wholeProcess: true, root },
        "tapable and semver": { program: "empty-bare", wholeProcess: true },
      }),
      targets: [{ unit: "ms", of: "mortise", over: "tapable and semver", atMost: 1.25 }],
    },
    footprint: {
      title: "a host with no plugins loads no watcher, transformer, resolver, worker or command",
      rounds: 1,
      prepare: (root) => ({ mortise: { program: "footprint", root } }),
      targets: [],
    },
  };
}
