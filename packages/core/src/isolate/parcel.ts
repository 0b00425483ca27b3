/**
 * Makes a value ready for another thread, so that it arrives whole or is refused. Structured clone alone turns much
 * of what it does not know into an empty object, and what that is depends on the version of Node.
 */
import { EventEmitter } from "node:events";
import { types } from "node:util";
import { describeThrown } from "../thrown.ts";
import { carrierOf, CARRIERS, readField, type Carrier, type CarrierName } from "./carriers.ts";

type Holder = Record<string | number, unknown>;

/** A copy of a value, with gaps for the objects that have to be made again. It relies on a clone keeping identity. */
export interface Parcel {
  readonly root: Holder;
  /** `parts` are keys and values in turn. */
  readonly carried: [name: CarrierName, seed: unknown, parts: unknown[]][];
  readonly gaps: [holder: Holder, key: string | number, carried: number][];
}

/** A part of a value that cannot cross. It never quotes the value, which may be a setting. */
export class Refusal extends Error {
  /** From the whole value to that part, as in `.links[2]`. */
  path = "";
}

/** Node's own classes that it clones whole in every version. */
const CLONED = new Set([
  "Blob",
  "KeyObject",
  "CryptoKey",
  "X509Certificate",
  "BlockList",
  "SocketAddress",
  "Histogram",
]);

/** Inside an error nothing is refused, so only depth can end a chain of getters that never does. */
const DEEPEST_IN_ERROR = 500;

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;

/** Whether structured clone alone does the job, as it does for most messages. */
export function isPlain(value: unknown, seen = new Set<object>()): boolean {
  if (!isObject(value)) return typeof value !== "function" && typeof value !== "symbol";
  if (seen.has(value)) return true;
  if (types.isProxy(value)) return false;
  if (!Array.isArray(value) && Object.getPrototypeOf(value) !== Object.prototype) return false;
  seen.add(value);
  for (const part of Object.values(value)) if (!isPlain(part, seen)) return false;
  return true;
}

/** The prototypes of an instance, less the one that all objects have. */
function classesOf(value: object): { constructor?: { name?: string } }[] {
  const chain: object[] = [];
  for (let each = value; (each = Object.getPrototypeOf(each) as object);) chain.push(each);
  return chain.slice(0, -1);
}

function isCloned(value: object, tag: string): boolean {
  if (ArrayBuffer.isView(value) || types.isAnyArrayBuffer(value) || types.isDate(value)) return true;
  if (types.isRegExp(value) || (types.isBoxedPrimitive(value) && !types.isSymbolObject(value))) return true;
  if (tag === "WebAssembly.Module" || tag === "WebAssembly.Memory") return true;
  return Object.keys(value).length === 0 && classesOf(value).some((each) => CLONED.has(each.constructor?.name ?? ""));
}

/** What an object is, if a copy of its fields would not be that object's data. */
function opaqueKind(value: object, tag: string): string | undefined {
  if (Array.isArray(value)) return undefined;
  if (types.isPromise(value)) return "a promise";
  const classes = classesOf(value);
  const builtIn: unknown = tag === "Object" ? undefined : Reflect.get(globalThis, tag);
  const opaque =
    (typeof builtIn === "function" && value instanceof builtIn) ||
    (Object.keys(value).length === 0 &&
      classes.some((each) => Reflect.ownKeys(each).some((key) => key !== "constructor")));
  if (!opaque) return undefined;
  return `an instance of ${classes[0]?.constructor?.name || tag}, whose contents cannot be copied`;
}

class Packer {
  readonly parcel: Parcel = { root: {}, carried: [], gaps: [] };
  /** The copy of each object, or its place in `carried`. */
  readonly #copies = new Map<object, object | number>();
  /** How far inside an error the walk is. There a part that cannot cross becomes text, so that the error gets out. */
  #inError = 0;

  put(holder: Holder, key: string | number, value: unknown): void {
    let copy = value;
    if (typeof value === "function" || typeof value === "symbol") copy = this.#refuse(`a ${typeof value}`, value);
    else if (isObject(value)) {
      const made = this.#copies.get(value) ?? this.#copy(value);
      if (typeof made === "number") this.parcel.gaps.push([holder, key, made]);
      copy = made;
    }
    if (key !== "__proto__") holder[key] = copy;
    else Object.defineProperty(holder, key, { value: copy, enumerable: true, writable: true, configurable: true });
  }

  #refuse(kind: string, value: unknown): string {
    if (this.#inError === 0) throw new Refusal(`is ${kind}`);
    return isObject(value) ? `[${kind}]` : describeThrown(value);
  }

  #copy(value: object): object | number | string {
    if (types.isProxy(value)) return this.#refuse("a proxy", value);
    if (this.#inError > DEEPEST_IN_ERROR) throw new RangeError("it is nested too deeply");
    const tag = Object.prototype.toString.call(value).slice(8, -1);
    const name = carrierOf(value, tag);
    if (!name) {
      if (!Array.isArray(value) && isCloned(value, tag)) return value;
      // An HTTP client's error holds its socket, and through that much of the process.
      const kind = this.#inError > 0 && value instanceof EventEmitter ? "an event emitter" : opaqueKind(value, tag);
      if (kind) return this.#refuse(kind, value);
    }
    const before = this.#inError;
    if (before > 0 || name === "error") this.#inError++;
    const copy = name ? this.#carry(name, value) : this.#copyFields(value);
    this.#inError = before;
    return copy;
  }

  #copyFields(value: object): object {
    const isArray = Array.isArray(value);
    const copy = (isArray ? new Array<unknown>(value.length) : {}) as Holder;
    this.#copies.set(value, copy);
    for (const key of Object.keys(value)) {
      try {
        this.put(copy, key, this.#inError > 0 ? readField(value, key) : (value as Holder)[key]);
      } catch (thrown) {
        throw within(isArray ? `[${key}]` : `.${key}`, thrown);
      }
    }
    return copy;
  }

  #carry(name: CarrierName, value: object): number {
    const carrier = CARRIERS[name] as Carrier<object, unknown>;
    const parts: unknown[] = [];
    const index = this.parcel.carried.push([name, carrier.seed(value), parts]) - 1;
    this.#copies.set(value, index);
    let count = 0;
    for (const pair of carrier.parts?.(value) ?? []) {
      try {
        for (const part of pair) this.put(parts as unknown as Holder, parts.length, part);
      } catch (thrown) {
        throw within(`[entry ${count}]`, thrown);
      }
      count++;
    }
    return index;
  }
}

function within(step: string, thrown: unknown): unknown {
  if (!types.isProxy(thrown) && thrown instanceof Refusal) thrown.path = step + thrown.path;
  return thrown;
}

/** Throws a {@link Refusal}, or whatever a getter throws. */
export function pack(value: unknown): Parcel {
  const packer = new Packer();
  packer.put(packer.parcel.root, "value", value);
  return packer.parcel;
}

/** Takes the clone of a parcel. */
export function unpack({ root, carried, gaps }: Parcel): unknown {
  const carriers = CARRIERS as Record<CarrierName, Carrier<object, unknown>>;
  const made = carried.map(([name, seed]) => carriers[name].make(seed));
  for (const [holder, key, index] of gaps) holder[key] = made[index];
  for (const [index, [name, seed, parts]] of carried.entries()) {
    for (let at = 0; at < parts.length; at += 2) carriers[name].fill?.(made[index]!, parts[at], parts[at + 1], seed);
  }
  return root.value;
}
