/** Why a plugin cannot run on this host, or beside these other plugins. */
import { join } from "node:path";
import { MortiseError, type Problem } from "@mortise/sdk";
import { nearest } from "@mortise/sdk/internal";
import type { Candidate } from "../model.ts";
import { showCycle } from "./graph.ts";
import { isRange, satisfies } from "./versions.ts";

export interface Surroundings {
  readonly contract: { readonly name: string; readonly version: string } | undefined;
  readonly disabled: ReadonlySet<string>;
}

// Each suggestion compares a name with every plugin's, which would make many failures among many plugins quadratic.
const MOST_NAMES_COMPARED = 500;

function about(candidate: Candidate, problem: Problem): Problem {
  return { plugin: candidate.name, file: candidate.label, ...problem };
}

/** Other `engines`, such as a package manager's, are not ours to judge. */
export function engineProblems(candidate: Candidate, { contract }: Surroundings): Problem[] {
  const problems: Problem[] = [];
  const check = (engine: string, version: string): void => {
    if (!Object.hasOwn(candidate.engines, engine)) return;
    const range = candidate.engines[engine]!;
    if (satisfies(version, range)) return;
    const problem: Problem = isRange(range)
      ? {
          code: "HOST_INCOMPATIBLE",
          message: `it needs ${engine} ${range}, but this is ${engine} ${version}`,
          expected: range,
          found: version,
          hint: `use a version of the plugin made for ${engine} ${version}, or change "engines.${engine}" if it works there`,
        }
      : {
          code: "MANIFEST_INVALID",
          message: `"engines.${engine}" is not a version range`,
          file: candidate.path && join(candidate.path, "package.json"),
          expected: `a range such as "^${version}"`,
          found: JSON.stringify(range.slice(0, 80)),
        };
    problems.push(about(candidate, problem));
  };
  if (contract) check(contract.name, contract.version);
  check("node", process.versions.node);
  return problems;
}

export function missingDependency(
  candidate: Candidate,
  name: string,
  present: ReadonlyMap<string, Candidate>,
  { disabled }: Surroundings,
): Problem {
  const isDisabled = disabled.has(name);
  const near = isDisabled || present.size > MOST_NAMES_COMPARED ? undefined : nearest(name, present.keys());
  const suggestion = near === undefined || near === candidate.name ? "" : `did you mean "${near}"? If not, `;
  return about(candidate, {
    code: "DEPENDENCY_MISSING",
    message: `it requires plugin "${name}" ${candidate.requires[name]}, which is ${isDisabled ? "disabled" : "not there"}`,
    hint: isDisabled
      ? `take "${name}" out of \`disabled\`, or disable "${candidate.name}" too`
      : `${suggestion}install "${name}" or put it in a plugin folder`,
  });
}

export function incompatibleDependency(candidate: Candidate, dependency: Candidate, range: string): Problem {
  const { name, version, label } = dependency;
  return about(candidate, {
    code: "DEPENDENCY_INCOMPATIBLE",
    message: `it needs plugin "${name}" ${range}, but ${label ?? "the one given in code"} is ${version}`,
    expected: range,
    found: version,
    hint:
      version === "0.0.0"
        ? `give "${name}" a version (without one it is 0.0.0), or accept any with "*"`
        : `use a version of "${name}" in that range, or widen the range`,
  });
}

export function dependencyCycle(candidate: Candidate, cycle: readonly string[], place: number): Problem {
  return about(candidate, {
    code: "DEPENDENCY_CYCLE",
    message: `each of these plugins requires the next: ${showCycle(cycle, place)}`,
    hint: "move one of them from `requires` to `optional`, or move what they share into a plugin of its own",
  });
}

/** The cause is the failure that began it all, so a long chain of dependents gives no long chain of errors. */
export function failedDependency(candidate: Candidate, dependency: string, error: MortiseError): Problem {
  const cause = error.code === "DEPENDENCY_FAILED" && error.cause instanceof MortiseError ? error.cause : error;
  const culprit = cause.plugin ?? dependency;
  const reason = culprit === dependency ? "failed" : `cannot load because "${culprit}" failed`;
  return about(candidate, {
    code: "DEPENDENCY_FAILED",
    message: `it requires plugin "${dependency}", which ${reason} with ${cause.code}`,
    hint: `fix "${culprit}" first`,
    cause,
  });
}

export function dependencyFailed(candidate: Candidate, dependency: string, cause: MortiseError): MortiseError {
  return new MortiseError(failedDependency(candidate, dependency, cause));
}
