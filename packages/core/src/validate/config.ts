/** Parses a plugin's settings. They may hold secrets, so a report does not print them. */
import type { Schema } from "@mortise/sdk";
import { isRecord, isSchema, nearest } from "@mortise/sdk/internal";
import type { Findings } from "./findings.ts";
import { redactor } from "./redact.ts";
import { describeIssues, isUnchecked, preview, typeText } from "./schema.ts";
import { isYup } from "./yup.ts";

type Verdict = Awaited<ReturnType<Schema["~standard"]["validate"]>>;

interface JoiSchema {
  describe(): { type: string; flags?: { presence?: string } };
}

export function configSchema(value: unknown, findings: Findings): Schema | undefined {
  if (value === undefined || isSchema(value)) return value;
  findings.invalid("`config` is not a schema", {
    expected: "a Standard Schema, such as z.object({ … }), or typed<T>()",
    found: isRecord(value)
      ? `an object with the keys ${preview(Object.keys(value))}`
      : `a value of type ${typeof value}`,
    hint: "the plugin gives a schema with defaults; the values come from the host's `config` option",
  });
  return undefined;
}

export async function parseConfig(schema: Schema, given: unknown, findings: Findings): Promise<unknown> {
  const { name } = findings.candidate;
  try {
    const verdict = await (given === undefined ? parseNothing(schema) : schema["~standard"].validate(given));
    if (!verdict.issues) {
      warnOfDropped(schema, given, verdict.value, findings);
      return verdict.value;
    }
    const issues = describeIssues(verdict.issues, redactor(schema, given).issue);
    findings.add({
      code: "CONFIG_INVALID",
      message: `its settings are ${given === undefined ? "missing" : "not valid"}: ${issues}`,
      expected: typeText(schema),
      hint: `set them under "${name}" in the host's \`config\` option`,
    });
  } catch (thrown) {
    const cause = redactor(schema, given).thrown(thrown);
    findings.add({ code: "CONFIG_INVALID", message: `its \`config\` schema threw: ${cause.message}`, cause });
  }
  return undefined;
}

/** No settings are `undefined` to a schema that takes that, and otherwise an empty object, so that defaults apply. */
async function parseNothing(schema: Schema): Promise<Verdict> {
  if (isUnchecked(schema)) return { value: {} };
  const absent = await schema["~standard"].validate(undefined);
  if (absent.issues === undefined && absent.value === undefined && schema["~standard"].vendor === "joi") {
    // Every joi schema takes `undefined` unless told otherwise, and then looks at none of its keys.
    const { type, flags } = (schema as Schema & JoiSchema).describe();
    const empty = await schema["~standard"].validate({});
    return !empty.issues || (type === "object" && flags?.presence === undefined) ? empty : absent;
  }
  if (!absent.issues) return absent;
  const empty = await schema["~standard"].validate({});
  return !empty.issues || empty.issues.some(({ path }) => path?.length) ? empty : absent;
}

/** Most schemas drop unknown keys in silence, which would hide a misspelt setting. */
function warnOfDropped(schema: Schema, given: unknown, parsed: unknown, findings: Findings): void {
  if (!isRecord(given) || !isRecord(parsed)) return;
  // yup keeps them, to the same effect.
  const fields = isYup(schema) ? schema.describe().fields : undefined;
  const known = isRecord(fields) ? fields : parsed;
  const unset = Object.keys(known).filter((key) => !Object.hasOwn(given, key));
  for (const key of Object.keys(given)) {
    const near = key in known ? undefined : nearest(key, unset);
    if (near !== undefined) findings.warnings.push(`the setting "${key}" is ignored; did you mean "${near}"?`);
  }
}
