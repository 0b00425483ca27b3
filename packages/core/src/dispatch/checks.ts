import { MortiseError, type HookDefinition, type Problem, type Schema } from "@mortise/sdk";
import { abandon, isThenable } from "../deadline.ts";
import { describeIssues, preview, typeText, validatorOf } from "../validate/schema.ts";
import { signatureOf } from "../validate/signature.ts";

export type Validator = Schema["~standard"];
export type Verdict = ReturnType<Validator["validate"]>;
type Settled = Awaited<Verdict>;

/** The schema for what one handler returns. */
export function resultSchema({ kind, params, returns }: HookDefinition): Schema | undefined {
  if (kind === "waterfall") return params[0]?.schema;
  return kind === "first" || kind === "collect" ? returns : undefined;
}

export function mismatch(schema: Schema | undefined, verdict: Settled, value: unknown): Omit<Problem, "code"> {
  return { message: describeIssues(verdict.issues ?? []), expected: typeText(schema), found: preview(value) };
}

/** A synchronous hook cannot wait for a schema's answer. */
export function asyncSchemaError(hook: string, verdict: unknown): MortiseError {
  abandon(verdict);
  return new MortiseError({
    code: "CONTRACT_INVALID",
    hook,
    message: `hook "${hook}" is synchronous, but one of its schemas answered with a promise`,
    hint: "make the hook async, or remove the async or throwing refinement from the schema",
  });
}

/** Throws `ARGUMENT_INVALID` with every bad argument. Returns a promise only when a schema does. */
export function checkArguments(hook: string, definition: HookDefinition, args: unknown[]): Promise<void> | undefined {
  const verdicts = definition.params.map((param, index) =>
    validatorOf(param.schema, definition.async)?.validate(args[index]),
  );
  const conclude = (settled: (Settled | undefined)[]): undefined => {
    const [first, ...more] = definition.params.flatMap((param, index): Problem[] => {
      const verdict = settled[index];
      if (!verdict?.issues) return [];
      const { message, ...rest } = mismatch(param.schema, verdict, args[index]);
      const text = `hook "${hook}", argument "${param.name}": ${message}`;
      return [{ code: "ARGUMENT_INVALID", hook, param: param.name, message: text, ...rest }];
    });
    if (first) throw new MortiseError({ ...first, hint: `the signature is ${signatureOf(definition)}` }, more);
  };
  if (!verdicts.some(isThenable)) return conclude(verdicts as (Settled | undefined)[]);
  if (!definition.async) throw asyncSchemaError(hook, Promise.all(verdicts));
  return Promise.all(verdicts).then(conclude);
}
