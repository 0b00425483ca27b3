import { MortiseError, type HookDefinition, type Problem, type Schema } from "@mortise/sdk";
import { abandon, isThenable } from "../deadline.ts";
import { describeThrown } from "../thrown.ts";
import { describeIssues, preview, typeText, validatorOf } from "../validate/schema.ts";
import { signatureOf } from "../validate/signature.ts";
import type { Lineup, Rules } from "./types.ts";

export type Validator = Schema["~standard"];
/** A schema's answer. `threw` holds what it threw in place of one. */
export type Settled = Awaited<ReturnType<Validator["validate"]>> & { readonly threw?: { readonly cause: unknown } };
export type Verdict = Settled | PromiseLike<Settled>;

/** The schema for what one handler returns. */
export function resultSchema({ kind, params, returns }: HookDefinition): Schema | undefined {
  if (kind === "waterfall") return params[0]?.schema;
  return kind === "first" || kind === "collect" ? returns : undefined;
}

/** One for each parameter, or none at all if no argument is checked. */
export function argumentValidators({ params, async }: HookDefinition, rules: Rules): (Validator | undefined)[] {
  const validators = rules.validate ? params.map(({ schema }) => validatorOf(schema, async)) : [];
  return validators.some(Boolean) ? validators : [];
}

/** A schema that throws has refused the value. */
export function threw(cause: unknown): Settled {
  return { issues: [{ message: `its schema threw: ${describeThrown(cause)}` }], threw: { cause } };
}

export function verdictOn(value: unknown, validator: Validator): Verdict {
  try {
    return validator.validate(value);
  } catch (cause) {
    return threw(cause);
  }
}

export function settled(verdict: Verdict): Promise<Settled> {
  return Promise.resolve(verdict).catch(threw);
}

export function mismatch(schema: Schema | undefined, verdict: Settled, value: unknown): Omit<Problem, "code"> {
  const message = describeIssues(verdict.issues ?? []);
  return { message, expected: typeText(schema), found: preview(value), ...verdict.threw };
}

/** A synchronous hook cannot wait for a schema's answer. */
export function asyncSchemaError(hook: string, verdict: unknown): MortiseError {
  abandon(verdict);
  return new MortiseError({
    code: "CONTRACT_INVALID",
    hook,
    message: `hook "${hook}" is synchronous, but one of its schemas answered with a promise`,
    hint: "make the hook async, or remove the async refinement from the schema",
  });
}

/** Throws `ARGUMENT_INVALID` with every bad argument. Returns a promise only when a verdict is one. */
export function judgeArguments(
  { hook, definition }: Lineup,
  args: readonly unknown[],
  verdicts: readonly (Verdict | undefined)[],
): Promise<void> | undefined {
  const conclude = (answers: readonly (Settled | undefined)[]): undefined => {
    const [first, ...more] = definition.params.flatMap((param, index): Problem[] => {
      const verdict = answers[index];
      if (!verdict?.issues) return [];
      const { message, ...rest } = mismatch(param.schema, verdict, args[index]);
      const text = `hook "${hook}", argument "${param.name}": ${message}`;
      return [{ code: "ARGUMENT_INVALID", hook, param: param.name, message: text, ...rest }];
    });
    if (first) throw new MortiseError({ ...first, hint: `the signature is ${signatureOf(definition)}` }, more);
  };
  if (!verdicts.some(isThenable)) return conclude(verdicts as (Settled | undefined)[]);
  const all = Promise.all(verdicts.map((verdict) => verdict && settled(verdict)));
  if (!definition.async) throw asyncSchemaError(hook, all);
  return all.then(conclude);
}

/** As {@link judgeArguments}. An argument that is the same as in `checked` has been through its schema already. */
export function checkArguments(
  lineup: Lineup,
  validators: readonly (Validator | undefined)[],
  args: readonly unknown[],
  checked?: readonly unknown[],
): Promise<void> | undefined {
  if (validators.length === 0) return undefined;
  const verdicts = validators.map((validator, index) =>
    !validator || (checked && Object.is(args[index], checked[index])) ? undefined : verdictOn(args[index], validator),
  );
  return judgeArguments(lineup, args, verdicts);
}
