import { MortiseError, type Problem } from "@mortise/sdk";
import { suggest } from "@mortise/sdk/internal";
import { checkKeys } from "../filter/check.ts";
import { pathWarnings } from "../filter/paths.ts";
import type { Candidate } from "../model.ts";
import type { HookScope } from "../validate/plugin.ts";
import { dependenciesOf } from "./graph.ts";

/** Checks `plugin.lazy` as far as that is possible without importing the plugin. Gives the warnings. */
export function checkLazyList(candidate: Candidate, scope: HookScope): string[] {
  const problems: Problem[] = [];
  const warnings: string[] = [];
  for (const hook of candidate.lazy ?? []) {
    const where = { plugin: candidate.name, file: candidate.label, hook };
    const definition = scope.get(hook);
    if (hook.startsWith(`${candidate.name}.`)) continue;
    if (definition?.async) {
      const filter = candidate.filters?.get(hook);
      if (!filter) continue;
      for (const each of checkKeys(filter, hook, definition)) problems.push({ ...each, ...where });
      warnings.push(...pathWarnings(filter, hook, definition));
    } else if (definition) {
      const message = `\`plugin.lazy\` lists hook "${hook}", which is synchronous and cannot wait for an import`;
      const hint = "remove `plugin.lazy` from package.json, so that the plugin loads at start-up";
      problems.push({ ...where, code: "MANIFEST_INVALID", message, hint });
    } else if (!dependenciesOf(candidate).some((other) => hook.startsWith(`${other}.`) && !scope.has(other))) {
      const hint = suggest(hook, scope.names(), `a hook that it defines is listed as "${candidate.name}.<hook>"`);
      const message = `\`plugin.lazy\` lists "${hook}", but there is no such hook`;
      problems.push({ ...where, code: "UNKNOWN_HOOK", message, hint });
    }
  }
  if (problems[0]) throw new MortiseError(problems[0], problems.slice(1));
  return warnings;
}
