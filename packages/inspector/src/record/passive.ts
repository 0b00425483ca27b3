/** Reads objects without running any code of theirs: no getter, no proxy trap, no `toString`. */
import { types } from "node:util";

export const isObject = (value: unknown): value is object =>
  (typeof value === "object" && value !== null) || typeof value === "function";

/** An own data property. */
export function own(value: unknown, key: PropertyKey): unknown {
  return isObject(value) && !types.isProxy(value) ? Object.getOwnPropertyDescriptor(value, key)?.value : undefined;
}

export function className(value: object): string {
  const name = own(own(Object.getPrototypeOf(value), "constructor"), "name");
  return typeof name === "string" ? name.slice(0, 100) : "";
}

/** Node's own getter, so that one which a subclass or the object puts in its place is not run. */
export function builtIn<T>(prototype: object, key: string): (value: object) => T {
  const { get } = Object.getOwnPropertyDescriptor(prototype, key)!;
  return (value) => get!.call(value) as T;
}
