import { cpSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { inShell, project } from "./cli-support.js";
import { repo } from "./support.js";

const blocks = [...readFileSync(join(repo, "docs/cli.md"), "utf8").matchAll(/```console\n([^]*?)```/g)];
const steps = blocks.flatMap(([, block]) => [...block.matchAll(/^\$ (\w+) (.*)\n((?:(?!\$ ).*\n)*)/gm)]);
const of = (program) => steps.filter((step) => step[1] === program).map((step) => step.slice(2));
const timeless = (text) => text.replace(/ +[\d.]+ m?s\b/g, " T");

test.for(of("mortise"))("the manual shows what `mortise %s` prints", async ([line, shown]) => {
  const root = project({ "mortise.config.js": undefined, ...Object.fromEntries(of("cat")) });
  for (const name of ["math", "memoise", "retry"]) {
    const filter = (path) => basename(path) !== "node_modules";
    cpSync(join(repo, "plugins", name), join(root, "plugins", name), { recursive: true, filter });
  }
  expect(timeless((await inShell(root, `${line} 2>&1`)).stdout)).toBe(timeless(shown));
});
