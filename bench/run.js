/**
 * node bench/run.js [--smoke] [case…]
 *
 * Measures the built dist/ beside its peers. BENCH_NODE names another Node binary for the measured processes.
 * A wrong result gives exit code 1. A missed target does not, since times depend on the machine.
 */
import { existsSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { callCases } from "./cases/calls.js";
import { filterCases } from "./cases/filters.js";
import { inspectorCases } from "./cases/inspector.js";
import { reloadCases } from "./cases/reload.js";
import { serviceCases } from "./cases/service.js";
import { startCases } from "./cases/start.js";
import { measure, nodeVersion } from "./measure.js";
import { describeMachine, judge, tabulate } from "./report.js";

function refuse(message) {
  console.error(`${message}\nUsage: node bench/run.js [--smoke] [case…]`);
  process.exit(2);
}

function readArguments() {
  try {
    const { values, positionals } = parseArgs({ options: { smoke: { type: "boolean" } }, allowPositionals: true });
    return { smoke: values.smoke === true, names: positionals };
  } catch (error) {
    return refuse(error.message);
  }
}

const { smoke, names } = readArguments();
const size = (full, short) => (smoke ? short : full);
const cases = new Map(
  Object.entries({
    ...callCases(size),
    ...filterCases(size),
    ...startCases(size),
    ...reloadCases(size),
    ...serviceCases(size),
    ...inspectorCases(size),
  }),
);

const unknown = names.find((name) => !cases.has(name));
if (unknown !== undefined) refuse(`There is no case "${unknown}". The cases: ${[...cases.keys()].join(", ")}.`);
if (!existsSync(new URL("../dist/index.js", import.meta.url))) refuse("dist/ is missing: run `npm run setup`.");
console.log(describeMachine(await nodeVersion().catch((error) => refuse(`BENCH_NODE: ${error.message}`))));

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "mortise-bench-")));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true, maxRetries: 3 }));
process.on("SIGINT", () => process.exit(130));

const verdicts = [];
for (const name of names.length > 0 ? names : cases.keys()) {
  const { title, rounds, prepare, targets } = cases.get(name);
  console.log(`\n${name}: ${title}`);
  try {
    const samples = await measure(prepare(mkdtempSync(join(scratch, `${name}-`))), size(rounds, 1));
    const judged = targets.map((target) => judge(target, samples));
    const figures = [tabulate(samples), ...judged.map(({ line }) => line)].join("\n");
    verdicts.push(...judged);
    // The times of so short a run mean nothing.
    console.log(smoke ? `  right results from ${Object.keys(samples).join("; ")}` : figures);
  } catch (error) {
    process.exitCode = 1;
    console.error(`  FAILED  ${error.message}`);
  }
}

if (!smoke) console.log(`\n${verdicts.filter(({ met }) => met).length} of ${verdicts.length} targets met.`);
console.log(process.exitCode ? "\nSome cases failed." : "\nEvery result was right.");
