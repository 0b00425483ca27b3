import { MortiseError, type HookDefinition, type Param, type Problem } from "@mortise/sdk";
import { shortened, suggest } from "@mortise/sdk/internal";
import { describeThrown } from "../thrown.ts";
import { isInstance, isTable } from "../validate/members.ts";
import { acceptsUndefined, describeIssues, isUnchecked, preview, typeText, validatorOf } from "../validate/schema.ts";
import { signatureOf } from "../validate/signature.ts";

type Fault = Omit<Problem, "code">;

const MOST_UNKNOWN = 10;

interface Binding {
  /** In parameter order, with a hole for one not given. Absent when they have no usable form. */
  readonly values?: unknown[];
  readonly faults: Fault[];
}

/** Checks arguments given as an array or by name, and lists them in order. Rejects with every bad one. */
export async function bindArguments(name: string, definition: HookDefinition, args: unknown): Promise<unknown[]> {
  const { params } = definition;
  const binding = bind(`hook "${name}"`, params, args);
  const { values = [], faults } = binding;
  for (const [index, param] of binding.values ? params.entries() : []) {
    const fault = await faultOf(param, index in values, values[index]);
    if (!fault) continue;
    const message = `hook "${name}", argument "${param.name}": ${fault.message}`;
    faults.push({ ...fault, message, param: param.name, expected: typeText(param.schema) });
  }
  const [first, ...more] = faults.map((fault): Problem => ({ ...fault, code: "ARGUMENT_INVALID", hook: name }));
  if (first) throw new MortiseError({ ...first, hint: `the signature is ${signatureOf(definition)}` }, more);
  return params.map((_, index) => values[index]);
}

function bind(subject: string, params: readonly Param[], args: unknown): Binding {
  try {
    if (args === undefined) return { values: [], faults: [] };
    if (Array.isArray(args)) return byPosition(subject, params, args);
    if (isTable(args) && !isInstance(args)) return byName(subject, params, args);
    const message = `the arguments of ${subject} must be an array, or an object by parameter name`;
    return { faults: [{ message, found: preview(args) }] };
  } catch (cause) {
    return { faults: [{ message: `the arguments of ${subject} cannot be read: ${describeThrown(cause)}`, cause }] };
  }
}

function byPosition(subject: string, params: readonly Param[], args: unknown[]): Binding {
  const values = args.slice(0, params.length);
  if (args.length <= params.length) return { values, faults: [] };
  const message = `${subject} takes ${params.length} argument${params.length === 1 ? "" : "s"}, but got ${args.length}`;
  return { values, faults: [{ message, found: preview(args) }] };
}

function byName(subject: string, params: readonly Param[], args: Record<string, unknown>): Binding {
  const names = params.map((param) => param.name);
  const binding: Required<Binding> = { values: [], faults: [] };
  let unknown = 0;
  for (const [key, value] of Object.entries(args)) {
    const index = names.indexOf(key);
    if (index >= 0) binding.values[index] = value;
    else if (++unknown <= MOST_UNKNOWN) {
      const [param, advice] = [shortened(key), suggest(key, names, "leave it out")];
      binding.faults.push({ param, message: `${subject} has no parameter "${param}"; ${advice}` });
    }
  }
  if (unknown > MOST_UNKNOWN) {
    binding.faults.push({ message: `and ${unknown - MOST_UNKNOWN} more of the keys are no parameters of ${subject}` });
  }
  return binding;
}

async function faultOf({ schema }: Param, given: boolean, value: unknown): Promise<Fault | undefined> {
  const missing = { message: "it is missing" };
  if (isUnchecked(schema)) return given || acceptsUndefined(schema) ? undefined : missing;
  try {
    const { issues } = await validatorOf(schema, true)!.validate(value);
    return issues && (given ? { message: describeIssues(issues), found: preview(value) } : missing);
  } catch (cause) {
    return given ? { message: `its schema threw: ${describeThrown(cause)}`, found: preview(value), cause } : missing;
  }
}
