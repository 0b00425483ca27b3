import { inspect, type InspectOptions } from "node:util";
import type { Namespace } from "../own.ts";

export type Getters = Map<string, () => unknown>;

/** The bindings, and whether they are all known. Those that `export *` takes from a dependency are so only once it has run. */
export type Contents = () => { readonly getters: Getters; readonly complete: boolean };

const MOST_DEPTH = 6;
const UNINITIALIZED = { [inspect.custom]: () => "<uninitialized>" };

/** A module namespace object as the language defines it: its properties look writable, and are live and read-only. */
export function createNamespace(contents: Contents): Namespace {
  const target = Object.create(null, { [Symbol.toStringTag]: { value: "Module" } }) as Namespace;
  let final: Getters | undefined;

  /** A proxy may tell of no fixed property that its target lacks. */
  function bindings(close = false): Getters {
    if (final) return final;
    const { getters, complete } = contents();
    if (!complete && !close) return getters;
    for (const name of getters.keys()) Object.defineProperty(target, name, { writable: true, enumerable: true });
    Object.preventExtensions(target);
    return (final = getters);
  }

  function describe(key: string | symbol, read: (get: () => unknown) => unknown): PropertyDescriptor | undefined {
    if (typeof key === "symbol") return Reflect.getOwnPropertyDescriptor(target, key);
    const get = bindings().get(key);
    if (get === undefined) return undefined;
    const value = read(get);
    if (final) target[key] = value;
    return { value, writable: true, enumerable: true, configurable: !final };
  }

  const strictly = (key: string | symbol): PropertyDescriptor | undefined => describe(key, (get) => get());
  const show = (depth: number, options: InspectOptions): string => {
    const values = [...bindings()].sort(([a], [b]) => (a < b ? -1 : 1)).map(([name, get]) => [name, leniently(get)]);
    const plain = Object.setPrototypeOf(Object.fromEntries(values), null) as object;
    // A namespace can hold itself.
    return inspect(plain, { ...options, depth: Math.min(depth ?? MOST_DEPTH, MOST_DEPTH) }).replace(
      "[Object:",
      "[Module:",
    );
  };
  const inner: Namespace = new Proxy(target, {
    get(_, key, receiver): unknown {
      if (typeof key === "string") return bindings().get(key)?.();
      return key === inspect.custom && receiver === inner ? show : Reflect.get(target, key);
    },
    has: (_, key) => (typeof key === "symbol" ? key in target : bindings().has(key)),
    ownKeys: () => [...[...bindings().keys()].sort(), Symbol.toStringTag],
    set: () => false,
    setPrototypeOf: (_, prototype) => prototype === null,
    isExtensible: () => (bindings(), final === undefined),
    preventExtensions: () => Boolean(bindings(true)),
    deleteProperty: (_, key) => (typeof key === "symbol" ? !(key in target) : !bindings().has(key)),
    getOwnPropertyDescriptor: (_, key) => describe(key, leniently),
    defineProperty(_, key, wanted) {
      bindings(true);
      if (typeof key === "symbol") return Reflect.defineProperty(target, key, wanted);
      const present = strictly(key);
      if (!present || wanted.configurable || wanted.enumerable === false || wanted.writable === false) return false;
      return !("get" in wanted || "set" in wanted) && (!("value" in wanted) || Object.is(wanted.value, present.value));
    },
  });
  // `console.log` looks past one proxy. Only there does it find how to show the present values.
  return new Proxy(inner, { getOwnPropertyDescriptor: (_, key) => strictly(key) });
}

function leniently(get: () => unknown): unknown {
  try {
    return get();
  } catch {
    return UNINITIALIZED;
  }
}

export function gettersOf(object: object): Getters {
  // Unlike `Object.keys`, this asks a namespace for no value that a cycle may not have reached.
  const names =
    Symbol.toStringTag in object && Object.getPrototypeOf(object) === null
      ? Object.getOwnPropertyNames(object)
      : Object.keys(object);
  return new Map(names.map((name) => [name, () => (object as Namespace)[name]]));
}

/** A namespace with the properties of `live`, read anew each time, and then those of `fixed`. */
export function namespaceOf(live: object, fixed: object = {}): Namespace {
  const getters = new Map([...gettersOf(live), ...gettersOf(fixed)]);
  return createNamespace(() => ({ getters, complete: true }));
}

/** Stands in for a namespace where code only ever reads `namespace.name`, which a proxy would slow down. */
export function plainTwinOf(getters: Getters): Namespace {
  const twin = Object.setPrototypeOf({}, null) as Namespace;
  for (const [name, get] of getters) Object.defineProperty(twin, name, { get, enumerable: true });
  return Object.preventExtensions(twin);
}
