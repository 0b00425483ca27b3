/** Copies a value as it is now, within a budget, and without running any code of its own. */
import { isUtf8 } from "node:buffer";
import { types } from "node:util";
import type { Value } from "../protocol.ts";
import { builtIn, className, isObject, own } from "./passive.ts";

const MOST_CHARACTERS = 200_000;
const MOST_PARTS = 1000;
const MOST_ITEMS = 200;
const DEEPEST = 12;
/** A text this short is kept even when the characters are used up, so that one long text hides no other field. */
const SHORT = 200;
const MOST_BYTES = 4096;

/** Listing an object's keys takes time in proportion to their number, so that of a very wide one is done once. */
const WIDE = 10_000;
const widths = new WeakMap<object, number>();

const typedArray = Object.getPrototypeOf(Uint8Array.prototype) as object;
const bufferOf = builtIn<ArrayBuffer>(typedArray, "buffer");
const offsetOf = builtIn<number>(typedArray, "byteOffset");
const bytesIn = builtIn<number>(typedArray, "byteLength");
const lengthOf = builtIn<number>(typedArray, "length");
const mapSize = builtIn<number>(Map.prototype, "size");
const setSize = builtIn<number>(Set.prototype, "size");
const sourceOf = builtIn<string>(RegExp.prototype, "source");
const hrefOf = builtIn<string>(URL.prototype, "href");
const FLAGS = Object.entries({ g: "global", i: "ignoreCase", m: "multiline", s: "dotAll", u: "unicode", y: "sticky" });
const flagTests = FLAGS.map(([flag, key]) => [flag, builtIn<boolean>(RegExp.prototype, key)] as const);

const atom = (text: string): Value => ({
  type: "atom",
  text: text.length > SHORT ? `${text.slice(0, SHORT)}…` : text,
});

type Container = Extract<Value, { type: "list" | "map" }>;

interface Visit {
  readonly source: object;
  readonly copy: Container;
  readonly parent: Visit | undefined;
  readonly depth: number;
}

/** An object that is shown by a label, and has no parts. */
function labelOf(value: object): string | undefined {
  if (types.isProxy(value)) return "[Proxy]";
  if (typeof value === "function") {
    const name = own(value, "name");
    return typeof name === "string" && name !== "" ? `[Function ${name}]` : "[Function]";
  }
  if (Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype) return undefined;
  if (types.isDate(value)) {
    const time = Date.prototype.getTime.call(value);
    return `Date(${new Date(time).toJSON() ?? "invalid"})`;
  }
  if (types.isRegExp(value)) return `/${sourceOf(value)}/${flagTests.map(([f, is]) => (is(value) ? f : "")).join("")}`;
  if (Object.getPrototypeOf(value) === URL.prototype) return `URL(${hrefOf(value)})`;
  if (types.isPromise(value) || types.isBoxedPrimitive(value)) return `[${className(value)}]`;
  return undefined;
}

/** Breadth first, so that a budget spent on one large branch still leaves the fields beside it. */
class Copier {
  #characters = MOST_CHARACTERS;
  #parts = MOST_PARTS;
  readonly #queue: Visit[] = [];

  run(value: unknown): Value {
    const copy = this.#copy(value, undefined);
    for (const visit of this.#queue) {
      try {
        this.#fill(visit);
      } catch {
        // Such as a module's namespace before the module has run.
        visit.copy.more ||= 1;
      }
    }
    return copy;
  }

  #text(text: string, unread = 0): Value {
    const kept = Math.min(text.length, Math.max(this.#characters, SHORT));
    this.#characters -= kept;
    const more = text.length - kept + unread;
    return more === 0 ? text : { type: "cut", text: text.slice(0, kept), more };
  }

  #copy(value: unknown, parent: Visit | undefined): Value {
    if (typeof value === "string") return this.#text(value);
    if (typeof value === "boolean" || value === null) return value;
    if (typeof value === "number")
      return Object.is(value, -0) ? atom("-0") : isFinite(value) ? value : atom(`${value}`);
    if (typeof value === "bigint") return atom(BigInt.asIntN(512, value) === value ? `${value}n` : "[BigInt]");
    if (!isObject(value)) return atom(String(value));
    try {
      const label = labelOf(value);
      if (label !== undefined) return atom(label);
    } catch {
      return atom("[Unreadable]");
    }
    for (let above = parent; above; above = above.parent) if (above.source === value) return atom("[Circular]");

    const name = className(value);
    const copy: Container =
      Array.isArray(value) || types.isSet(value) || types.isTypedArray(value)
        ? { type: "list", name: name === "Array" ? "" : name, items: [], more: 0 }
        : { type: "map", name: name === "Object" ? "" : name, entries: [], more: 0 };
    this.#queue.push({ source: value, copy, parent, depth: (parent?.depth ?? 0) + 1 });
    return copy;
  }

  #property(visit: Visit, key: string | number): Value {
    const found = Object.getOwnPropertyDescriptor(visit.source, key);
    return !found ? atom("[Empty]") : "value" in found ? this.#copy(found.value, visit) : atom("[Getter]");
  }

  /** How many of a container's parts there is room for. */
  #room({ copy, depth }: Visit, size: number): number {
    const room = depth > DEEPEST ? 0 : Math.min(size, MOST_ITEMS, this.#parts);
    this.#parts -= room;
    copy.more = size - room;
    return room;
  }

  #fill(visit: Visit): void {
    const { source, copy } = visit;
    if (copy.type === "map") return this.#fillEntries(visit, copy.entries);
    if (types.isUint8Array(source)) return void copy.items.push(this.#bytes(source));
    if (types.isSet(source)) {
      const items = Set.prototype.values.call(source);
      for (let n = this.#room(visit, setSize(source)); n > 0; n--)
        copy.items.push(this.#copy(items.next().value, visit));
      return;
    }
    const room = this.#room(visit, Array.isArray(source) ? source.length : lengthOf(source));
    for (let index = 0; index < room; index++) copy.items.push(this.#property(visit, index));
  }

  #fillEntries(visit: Visit, entries: [Value, Value][]): void {
    const { source } = visit;
    if (types.isMap(source)) {
      const pairs = Map.prototype.entries.call(source);
      for (let n = this.#room(visit, mapSize(source)); n > 0; n--) {
        const [key, value] = pairs.next().value!;
        entries.push([this.#copy(key, visit), this.#copy(value, visit)]);
      }
      return;
    }
    const width = widths.get(source);
    const keys = width === undefined ? Object.keys(source) : [];
    if (width !== undefined || keys.length > WIDE) {
      widths.set(source, (visit.copy.more = width ?? keys.length));
      return;
    }
    if (types.isNativeError(source) && !keys.includes("message")) keys.unshift("message");
    for (const key of keys.slice(0, this.#room(visit, keys.length))) {
      entries.push([this.#text(key), this.#property(visit, key)]);
    }
  }

  /** As text where they are text, so that a change to them can be read. */
  #bytes(view: Uint8Array): Value {
    const size = bytesIn(view);
    const head = Buffer.from(bufferOf(view), offsetOf(view), Math.min(size, MOST_BYTES));
    return this.#text(head.toString(isUtf8(head) && !head.includes(0) ? "utf8" : "hex"), size - head.length);
  }
}

export const capture = (value: unknown): Value => new Copier().run(value);
