// For a long run with another seed: MUTANT_SECONDS=120 MUTANT_SEED=7 npx vitest run test/conformance-mutants
import { cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { bundledLoader, outcomesOf, runScript } from "./conformance/harness.js";
import { folder, repo } from "./support.js";

const loader = bundledLoader();
const seconds = Number(process.env.MUTANT_SECONDS ?? 0);
const seed = Number(process.env.MUTANT_SEED ?? 1);

test(
  "no mutation of the project's own source ends or hangs the process",
  { timeout: (seconds + 60) * 1000 },
  async () => {
    const root = folder({ "package.json": { type: "module" } });
    const filter = (path) => !/node_modules$|\.test\.js$/.test(path);
    cpSync(join(repo, "packages"), join(root, "packages"), { recursive: true, filter });
    cpSync(join(repo, "test/conformance"), join(root, "packages/javascript"), { recursive: true });
    cpSync(join(repo, "tsconfig.base.json"), join(root, "tsconfig.json"));
    symlinkSync(join(repo, "node_modules"), join(root, "node_modules"), "junction");

    const { outcomes, faults } = await runScript("mutants.js", {
      loader,
      root,
      seed,
      ...(seconds ? { seconds } : { count: 300 }),
    });
    if (seconds) console.log(outcomes);
    expect(faults).toEqual([]);
    expect(outcomes.linked).toBeGreaterThan(20);
    expect(outcomes.SyntaxError).toBeGreaterThan(20);
  },
);

describe("text that would overflow the parser's stack", () => {
  const nested = (open, close, depth) => ({ files: { "index.ts": `${open.repeat(depth)}a${close.repeat(depth)}` } });
  const cases = {
    brackets: nested("(", ")", 100_000),
    functions: nested("f(() => {", "})", 20_000),
    arrows: nested("a => ", "", 100_000),
    branches: nested("if (a) b; else ", "", 100_000),
    types: nested("f<A, ", "", 100_000),
  };
  const outcomes = outcomesOf(cases, ["watching"]);

  test.each(Object.keys(cases))("%s", (name) => {
    expect(outcomes.watching[name].error).toMatchObject({
      code: "IMPORT_FAILED",
      message: expect.stringContaining("nested too deeply"),
    });
  });
});
