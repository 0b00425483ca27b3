/** Parses a plugin's settings. They may hold secrets, so a report does not print them. */
import type { Schema } from "@mortise/sdk";
import { isRecord, isSchema, nearest } from "@mortise/sdk/internal";
import { describeThrown } from "../thrown.ts";
import type { Findings } from "./findings.ts";
import { describeIssues, isUnchecked, preview, typeText } from "./schema.ts";

type Verdict = Awaited<ReturnType<Schema["~standard"]["validate"]>>;

export function configSchema(value: unknown, findings: Findings): Schema | undefined {
  if (value === undefined || isSchema(value)) return value;
  findings.invalid("`config` is not a schema", {
    expected: "a Standard Schema, such as z.object({ … }), or typed<T>()",
    found: preview(value),
    hint: "the plugin gives a schema with defaults; the values come from the host's `config` option",
  });
  return undefined;
}

export async function parseConfig(schema: Schema, given: unknown, findings: Findings): Promise<unknown> {
  const { name } = findings.candidate;
  try {
    const verdict = await (given === undefined ? parseNothing(schema) : schema["~standard"].validate(given));
    if (!verdict.issues) {
      warnOfDropped(given, verdict.value, findings);
      return verdict.value;
    }
    findings.add({
      code: "CONFIG_INVALID",
      message: `its settings are ${given === undefined ? "missing" : "not valid"}: ${describeIssues(verdict.issues)}`,
      expected: typeText(schema),
      hint: `set them under "${name}" in the host's \`config\` option`,
    });
  } catch (cause) {
    findings.add({ code: "CONFIG_INVALID", message: `its \`config\` schema threw: ${describeThrown(cause)}`, cause });
  }
  return undefined;
}

/** No settings are `undefined` to a schema that takes that, and otherwise an empty object, so that defaults apply. */
async function parseNothing(schema: Schema): Promise<Verdict> {
  if (isUnchecked(schema)) return { value: {} };
  const absent = await schema["~standard"].validate(undefined);
  if (!absent.issues) return absent;
  const empty = await schema["~standard"].validate({});
  return !empty.issues || empty.issues.some(({ path }) => path?.length) ? empty : absent;
}

/** Most schemas drop unknown keys in silence, which would hide a misspelt setting. */
function warnOfDropped(given: unknown, parsed: unknown, findings: Findings): void {
  if (!isRecord(given) || !isRecord(parsed)) return;
  const unset = Object.keys(parsed).filter((key) => !Object.hasOwn(given, key));
  for (const key of Object.keys(given)) {
    const near = key in parsed ? undefined : nearest(key, unset);
    if (near !== undefined) findings.warnings.push(`the setting "${key}" is ignored; did you mean "${near}"?`);
  }
}
