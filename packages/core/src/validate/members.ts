export type Fields = Record<string, unknown>;

/** An object's prototypes, without the `Object.prototype` of whichever realm made it. */
function prototypesOf(object: object): object[] {
  const chain: object[] = [];
  let next = Object.getPrototypeOf(object) as object | null;
  // A proxy can make a chain that never ends.
  while (next && !Object.hasOwn(next, "isPrototypeOf") && chain.length < 100) {
    chain.push(next);
    next = Object.getPrototypeOf(next) as object | null;
  }
  return chain;
}

const isOfClass = (prototype: object): boolean => Object.hasOwn(prototype, "constructor");

export function isInstance(object: object): boolean {
  return prototypesOf(object).some(isOfClass);
}

/** Own keys, then inherited ones. A class's `constructor` is not among them. */
export function memberNames(object: object): string[] {
  const own = Object.keys(object);
  const prototypes = prototypesOf(object);
  if (prototypes.length === 0) return own;
  const inherited = prototypes.flatMap((prototype) => Object.getOwnPropertyNames(prototype));
  return [...new Set([...own, ...inherited.filter((name) => name !== "constructor")])];
}

/** The built-in kind of a value, such as `Map`, `Module` or `AsyncFunction`. */
export function tagOf(value: object): unknown {
  return (value as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag];
}

/** An object that holds things under its keys, which a list, a map or a promise does not. */
export function isTable(value: unknown): value is Fields {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return false;
  const tag = tagOf(value);
  return tag !== "Map" && tag !== "Set" && tag !== "Promise";
}
