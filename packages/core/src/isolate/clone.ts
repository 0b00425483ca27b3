/** Says which part of a value cannot reach another thread, in the terms of the call that it belongs to. */
import { MortiseError, type HookDefinition, type Problem } from "@mortise/sdk";
import { types } from "node:util";
import { describeThrown } from "../thrown.ts";
import { pack, Refusal } from "./parcel.ts";

/** Why a value cannot be cloned, with the path to the part at fault; undefined when it can. */
export function cloneFault(value: unknown, path: string): string | undefined {
  try {
    structuredClone(pack(value));
    return undefined;
  } catch (thrown) {
    if (!types.isProxy(thrown) && thrown instanceof Refusal) return `${path}${thrown.path} ${thrown.message}`;
    return `${path}: ${describeThrown(thrown).slice(0, 200)}`;
  }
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
