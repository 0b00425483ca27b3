/** What structured clone cannot do alone: carry errors whole, and say which part of a value it refused. */
import { MortiseError, type HookDefinition, type Problem } from "@mortise/sdk";
import { types } from "node:util";
import { describeThrown, fieldOf } from "../thrown.ts";

export type PackedError =
  | { readonly problems: (Omit<Problem, "cause"> & { cause?: PackedError })[] }
  | { readonly error: Error; readonly fields: [string, PackedError, boolean][] }
  | { readonly value: unknown };

/** Causes can form a cycle, and a path into a value is of no use beyond a few steps. */
const DEPTH = 6;

const BUILT_IN = [EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError];

/** Never throws. Structured clone alone would drop an error's `code`, its name and every other field. */
export function packError(thrown: unknown, depth = 0): PackedError {
  try {
    if (depth > DEPTH) return { value: describeThrown(thrown) };
    if (thrown instanceof MortiseError) {
      const pack = ({ cause, ...rest }: Problem): Omit<Problem, "cause"> & { cause?: PackedError } =>
        cause === undefined ? rest : { ...rest, cause: packError(cause, depth + 1) };
      return { problems: structuredClone(thrown.problems.map(pack)) };
    }
    if (!types.isNativeError(thrown) && !(thrown instanceof Error)) return { value: structuredClone(thrown) };
    const error = new (BUILT_IN.find((type) => thrown instanceof type) ?? Error)(fieldOf(thrown, "message"));
    error.stack = fieldOf(thrown, "stack");
    const own = Object.keys(thrown);
    const keys = new Set([...own, ...["name", "code", "cause"].filter((key) => key in thrown)]);
    return {
      error,
      fields: [...keys].map((key) => [key, packError(Reflect.get(thrown, key), depth + 1), own.includes(key)]),
    };
  } catch {
    return { value: describeThrown(thrown) };
  }
}

export function unpackError(packed: PackedError): unknown {
  if ("value" in packed) return packed.value;
  if ("problems" in packed) {
    const [first, ...more] = packed.problems.map((each) =>
      each.cause ? { ...each, cause: unpackError(each.cause) } : each,
    );
    return new MortiseError(first!, more);
  }
  for (const [key, value, enumerable] of packed.fields) {
    const descriptor = { value: unpackError(value), enumerable, writable: true, configurable: true };
    Object.defineProperty(packed.error, key, descriptor);
  }
  return packed.error;
}

/** Why a value cannot be cloned, with the path to the part at fault; undefined when it can. */
export function cloneFault(value: unknown, path: string, seen: unknown[] = []): string | undefined {
  let reason: string;
  try {
    structuredClone(value);
    return undefined;
  } catch (thrown) {
    reason = describeThrown(thrown);
  }
  if (typeof value === "function" || typeof value === "symbol") return `${path} is a ${typeof value}`;
  if (types.isProxy(value)) return `${path} is a proxy`;
  if (types.isPromise(value)) return `${path} is a promise`;
  for (const [key, { value: part, enumerable }] of Object.entries(Object.getOwnPropertyDescriptors(value))) {
    if (!enumerable || seen.length > DEPTH || part === value || seen.includes(part)) continue;
    const fault = cloneFault(part, Array.isArray(value) ? `${path}[${key}]` : `${path}.${key}`, [...seen, value]);
    if (fault) return fault;
  }
  return `${path}: ${reason.slice(0, 200)}`;
}

/** A message that could not be sent. Whoever made the request knows what the values mean, and words the error. */
export class CloneFailure extends Error {
  readonly part: "request" | "result";

  constructor(part: "request" | "result", reason: string) {
    super(reason);
    this.part = part;
  }
}

export const CLONE_HINT = "values reach and leave an isolated plugin by structured clone, so use plain data";

export interface CallSite {
  readonly plugin: string;
  readonly file: string | undefined;
  readonly hook: string;
  readonly definition: HookDefinition | undefined;
}

/** Turns a {@link CloneFailure} into the error of a hook's call. Anything else is returned as it is. */
export function explainClone(thrown: unknown, site: CallSite, args: readonly unknown[]): unknown {
  if (!isCloneFailure(thrown)) return thrown;
  const { plugin, file, hook, definition } = site;
  const common = { plugin, file, hook, hint: CLONE_HINT };
  if (thrown.part === "result") {
    const message = `the result of hook "${hook}" cannot be cloned: ${thrown.message}`;
    return new MortiseError({ ...common, code: "RESULT_INVALID", message });
  }
  const [first, ...more] = args.flatMap((value, index): Problem[] => {
    const param = definition?.params[index]?.name ?? `#${index + 1}`;
    const fault = cloneFault(value, param);
    const message = `hook "${hook}", argument "${param}" cannot be cloned: ${fault}`;
    return fault ? [{ ...common, code: "ARGUMENT_INVALID", param, message }] : [];
  });
  const message = `the arguments of hook "${hook}" cannot be cloned: ${thrown.message}`;
  return new MortiseError(first ?? { ...common, code: "ARGUMENT_INVALID", message }, more);
}

export function isCloneFailure(thrown: unknown): thrown is CloneFailure {
  return !types.isProxy(thrown) && thrown instanceof CloneFailure;
}
