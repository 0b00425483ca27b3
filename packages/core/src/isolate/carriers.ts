/** The classes that structured clone would empty, strip or refuse, and how each is taken apart and made again. */
import { MortiseError } from "@mortise/sdk";
import { types } from "node:util";
import { classesOf, describeThrown, fieldOf, formerClasses } from "../thrown.ts";

/** An object is made from its `seed` and then filled with its `parts`, which may therefore lead back to it. */
export interface Carrier<T = never, Seed = never> {
  seed(value: T): unknown;
  make(seed: Seed): object;
  /** Keys and values. */
  parts?(value: T): Iterable<readonly [unknown, unknown]>;
  fill?(made: T, key: unknown, value: unknown, seed: Seed): void;
}

const carrier = <T extends object, Seed>(each: Carrier<T, Seed> & { seed(value: T): Seed }): Carrier => each;

const ERRORS = {
  MortiseError,
  AggregateError,
  EvalError,
  RangeError,
  ReferenceError,
  SyntaxError,
  TypeError,
  URIError,
};

interface ErrorSeed {
  readonly type: string | undefined;
  readonly name: string | undefined;
  readonly message: string | undefined;
  readonly enumerable: string[];
  /** The names of its classes, by which an error that is an answer gets its class back. */
  readonly classes: readonly string[];
}

/** A class may keep these on its prototype, which stays behind. */
const INHERITED = ["name", "message", "code", "cause"];

/** Never throws: a getter that does gives the text of what it threw. */
export function readField(holder: object, key: string): unknown {
  try {
    return Reflect.get(holder, key);
  } catch (thrown) {
    return describeThrown(thrown);
  }
}

const error = carrier<Error, ErrorSeed>({
  seed: (value) => ({
    type: Object.entries({ ...ERRORS, DOMException }).find(([, type]) => value instanceof type)?.[0],
    name: fieldOf(value, "name"),
    message: fieldOf(value, "message"),
    enumerable: Object.keys(value),
    classes: classesOf(value),
  }),
  make({ type, name, message, classes }) {
    if (type === "DOMException") return new DOMException(message, name);
    const made = new Error();
    formerClasses.set(made, classes);
    return Object.setPrototypeOf(made, (ERRORS[type as keyof typeof ERRORS] ?? Error).prototype) as Error;
  },
  parts(value) {
    const keys = new Set(["stack", ...Object.getOwnPropertyNames(value), ...INHERITED.filter((key) => key in value)]);
    return Array.from(keys, (key) => [key, readField(value, key)]);
  },
  fill(made, key, value, seed) {
    const name = key as string;
    const enumerable = seed.enumerable.includes(name);
    if (!enumerable && name in made && Reflect.get(made, name) === value) return;
    Object.defineProperty(made, name, { value, enumerable, writable: true, configurable: true });
  },
});

export const CARRIERS = {
  error,
  Map: carrier<Map<unknown, unknown>, null>({
    seed: () => null,
    make: () => new Map(),
    parts: (map) => Map.prototype.entries.call(map),
    fill: (map, key, value) => void map.set(key, value),
  }),
  Set: carrier<Set<unknown>, null>({
    seed: () => null,
    make: () => new Set(),
    parts: (set) => Array.from(Set.prototype.values.call(set), (value) => [null, value]),
    fill: (set, _, value) => void set.add(value),
  }),
  Buffer: carrier<Buffer, Uint8Array>({
    // A small Buffer is a view of a pool, and cloning the view would send the other Buffers' bytes too.
    seed: (bytes) =>
      bytes.length === bytes.buffer.byteLength || types.isSharedArrayBuffer(bytes.buffer)
        ? bytes
        : new Uint8Array(bytes),
    make: (bytes) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length),
  }),
  URL: carrier<URL, string>({ seed: (url) => url.href, make: (href) => new URL(href) }),
  URLSearchParams: carrier<URLSearchParams, [string, string][]>({
    seed: (params) => [...params],
    make: (pairs) => new URLSearchParams(pairs),
  }),
  Headers: carrier<Headers, [string, string][]>({
    seed: (headers) => [...headers],
    make: (pairs) => new Headers(pairs),
  }),
  File: carrier<File, [Blob, string, number]>({
    seed: (file) => [file.slice(0, file.size, file.type), file.name, file.lastModified],
    make: ([blob, name, lastModified]) => new File([blob], name, { type: blob.type, lastModified }),
  }),
};

export type CarrierName = keyof typeof CARRIERS;

export function carrierOf(value: object, tag: string): CarrierName | undefined {
  if (types.isNativeError(value) || value instanceof Error) return "error";
  if (types.isMap(value)) return "Map";
  if (types.isSet(value)) return "Set";
  if (Buffer.isBuffer(value)) return "Buffer";
  // By tag first, since the mere mention of `Headers` makes Node load its HTTP client.
  const isWeb = tag === "URL" || tag === "URLSearchParams" || tag === "Headers" || tag === "File";
  return isWeb && value instanceof globalThis[tag] ? tag : undefined;
}
