import { inspect } from "node:util";
import { MortiseError } from "@mortise/sdk";

/** Text for anything that can be thrown. Never throws, whatever getters or proxies the value has. */
export function describeThrown(thrown: unknown): string {
  try {
    if (typeof thrown === "string") return thrown;
    const message: unknown = (thrown as { message?: unknown } | null | undefined)?.message;
    return typeof message === "string" && message !== "" ? message : inspect(thrown, { depth: 1, breakLength: 120 });
  } catch {
    return "a value that cannot be shown";
  }
}

/** A string property of anything that can be thrown, such as `code` or `stack`. */
export function fieldOf(thrown: unknown, key: string): string | undefined {
  try {
    const value: unknown = (thrown as Record<string, unknown> | null | undefined)?.[key];
    return typeof value === "string" ? value : undefined;
  } catch {
    return undefined;
  }
}

/** One report of several errors. */
export function combined(errors: readonly MortiseError[]): MortiseError {
  const [first, ...more] = errors.flatMap((error) => error.problems);
  return errors.length === 1 ? errors[0]! : new MortiseError(first!, more);
}

/** For the copy of an error from another thread, the names of the classes that it had there, the nearest first. */
export const formerClasses = new WeakMap<object, readonly string[]>();

/** The names of an error's classes, the nearest first. Those of a copy are its original's. */
export function classesOf(error: object): readonly string[] {
  const names: string[] = [];
  // A proxy can make a chain that never ends.
  for (let each = error; names.length < 100 && (each = Object.getPrototypeOf(each) as object);) {
    names.push(fieldOf(Object.getOwnPropertyDescriptor(each, "constructor")?.value, "name") ?? "");
  }
  return formerClasses.get(error) ?? names;
}
