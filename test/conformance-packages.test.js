import { cpSync, readdirSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { outcomesOf } from "./conformance/harness.js";
import { repo } from "./support.js";

/** Each package is copied to `lib/` in a plugin, so that its sources are the plugin's own files. */
const packages = {
  semver: `import semver, { satisfies } from "./lib/index.js";
    export default [Object.keys(semver), satisfies("1.2.3", "^1.0.0"), semver.sort(["2.0.0", "1.0.0-a", "1.0.0"]),
      semver.subset("~1.2", "1.x"), semver.minVersion(">1.2.3 || 4").version];`,
  tapable: `import { AsyncSeriesWaterfallHook } from "./lib/lib/index.js";
    const hook = new AsyncSeriesWaterfallHook(["n"]);
    hook.tap("a", (n) => n + 1); hook.tapPromise({ name: "b", before: "a" }, async (n) => n * 10);
    export default () => hook.promise(2);`,
  zod: `import * as z from "./lib/index.js";
    const schema = z.object({ mail: z.email(), tags: z.array(z.enum(["a", "b"])).min(1), n: z.coerce.number().default(1) });
    export default [Object.keys(z), Object.keys(z.core), z.toJSONSchema(schema), schema.parse({ mail: "a@b.co", tags: ["a"] }),
      schema.safeParse({ mail: "no", tags: ["c"] }).error.issues];`,
  valibot: `import * as v from "./lib/dist/index.mjs";
    const { issues } = v.safeParse(v.object({ id: v.pipe(v.string(), v.uuid()), n: v.number() }), { id: "x" });
    export default [Object.keys(v), issues.map(({ message }) => message), String(v.EMOJI_REGEX)];`,
  "csv-parse": `import { parse } from "./lib/lib/sync.js";
    export default parse('a,b\\n1,"x\\ny"\\n', { columns: true, cast: true });`,
  commander: `import { Command } from "./lib/esm.mjs";
    const program = new Command("demo").argument("<file>").option("-n, --count <n>", "how many", Number);
    export default [program.parse(["a", "-n", "3"], { from: "user" }).opts(), program.helpInformation()];`,
};

// zod ships its TypeScript too, which must behave as its build does.
const sources = { "zod, from its TypeScript": packages.zod.replace("./lib/index.js", "./lib/src/index.ts") };

function copied(programs, modes) {
  const cases = Object.entries(programs).map(([name, program]) => [name, { files: { "index.js": program } }]);
  return outcomesOf(Object.fromEntries(cases), modes, (root, entries) => {
    for (const [name, entry] of Object.entries(entries)) {
      const home = realpathSync(join(repo, "node_modules", name.split(",")[0]));
      for (const item of readdirSync(home).filter((item) => item !== "node_modules")) {
        const filter = (path) => !/\.d\.c?ts$|[\\/]tests$/.test(path);
        cpSync(join(home, item), join(root, dirname(entry), "lib", item), { recursive: true, filter });
      }
    }
  });
}

const built = copied(packages, ["node", "starting", "watching"]);
const typed = copied(sources, ["starting", "watching"]);

describe.each(["starting", "watching"])("%s", (mode) => {
  test.each(Object.keys(packages))("%s gives what it gives under Node", (name) => {
    expect(built.node[name]).toHaveProperty("value");
    expect(built[mode][name]).toEqual(built.node[name]);
  });

  test.each(Object.keys(sources))("%s gives what its build gives under Node", (name) => {
    expect(typed[mode][name]).toEqual(built.node.zod);
  });
});
