import type { Namespace } from "../native.ts";

export type Getters = Map<string, () => unknown>;

export function createNamespace(): Namespace {
  return Object.create(null, { [Symbol.toStringTag]: { value: "Module" } }) as Namespace;
}

/** Gives a namespace exactly these live bindings, in Node's order. Once `final`, it cannot be changed. */
export function fill(namespace: Namespace, getters: Getters, final: boolean): Namespace {
  for (const name of Object.keys(namespace)) Reflect.deleteProperty(namespace, name);
  for (const name of [...getters.keys()].sort()) {
    Object.defineProperty(namespace, name, { get: getters.get(name), enumerable: true, configurable: !final });
  }
  return final ? Object.preventExtensions(namespace) : namespace;
}

export function gettersOf(object: object): Getters {
  return new Map(Object.keys(object).map((name) => [name, () => (object as Namespace)[name]]));
}

/** A namespace with the properties of `live`, read anew each time, and then those of `fixed`. */
export function namespaceOf(live: object, fixed: object = {}): Namespace {
  return fill(createNamespace(), new Map([...gettersOf(live), ...gettersOf(fixed)]), true);
}
