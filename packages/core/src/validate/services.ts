/** Checks a plugin's `uses` and `provides` against the contract's services. */
import { suggest } from "@mortise/sdk/internal";
import type { Callable, CheckedPlugin } from "../model.ts";
import type { Findings } from "./findings.ts";
import { isClass, isGenerator } from "./function.ts";
import { isTable, type Fields } from "./members.ts";
import { preview } from "./schema.ts";

export function checkServices(
  { uses: used, provides: provided }: Fields,
  known: readonly string[],
  findings: Findings,
): CheckedPlugin["services"] {
  const isKnown = (name: string, verb: string): boolean => {
    if (known.includes(name)) return true;
    const hint = suggest(name, known, `the contract's services are ${known.join(", ")}`);
    findings.add({
      code: "UNKNOWN_SERVICE",
      message: `it ${verb} service "${name}", which the contract does not have`,
      hint,
    });
    return false;
  };

  const uses = new Map<string, boolean>();
  if (Array.isArray(used) && used.every((name) => typeof name === "string")) {
    for (const item of used) {
      const name = item.endsWith("?") ? item.slice(0, -1) : item;
      if (isKnown(name, "uses")) uses.set(name, name !== item && uses.get(name) !== false);
    }
  } else if (used !== undefined) {
    findings.invalid("`uses` is not valid", {
      expected: 'names of services, such as ["db", "cache?"]',
      found: preview(used),
      hint: "list the names",
    });
  }

  const provides = new Map<string, Callable>();
  if (provided !== undefined && !isTable(provided)) {
    findings.invalid("`provides` is not an object", {
      expected: "a function for each service",
      found: preview(provided),
      hint: "write provides: { name() { … } }",
    });
  }
  for (const [name, fn] of isTable(provided) ? Object.entries(provided) : []) {
    if (!isKnown(name, "provides")) continue;
    if (typeof fn === "function" && !isClass(fn) && !isGenerator(fn)) provides.set(name, fn as Callable);
    else
      findings.invalid(`\`provides.${name}\` is not a plain or async function`, {
        hint: `write ${name}() { return … }`,
      });
  }
  if (findings.candidate.lazy && provides.size > 0) {
    const message = "it is lazy, but provides a service, of which nobody would know until a call had loaded it";
    findings.add({ code: "MANIFEST_INVALID", message, hint: 'remove "plugin.lazy" from its package.json' });
  }
  return uses.size + provides.size > 0 ? { uses, provides } : undefined;
}
