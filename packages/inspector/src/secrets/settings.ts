/** Settings on their way to the page, and back. */
import { unescape } from "node:querystring";
import { types } from "node:util";
import { PLACEHOLDER, placeholder, type Json, type Value } from "../protocol.ts";
import { capture } from "../record/capture.ts";
import { isObject, own } from "../record/passive.ts";
import { passwordIn, type Place } from "./marks.ts";
import type { Scrubber } from "./scrubber.ts";

const MOST_PARTS = 10_000;
const DEEPEST = 32;

/** An array or a plain object whose parts can be read without running anything. */
function isPlain(value: unknown): value is object {
  if (!isObject(value) || types.isProxy(value)) return false;
  if (Array.isArray(value)) return value.length <= MOST_PARTS;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

const isScalar = (value: unknown): value is string | number => typeof value === "string" || Number.isFinite(value);

const within = (place: Place, parent: object, key: string): Place =>
  Array.isArray(parent) ? place.item(Number(key)) : place.property(key);

function learnText(text: string, place: Place, scrubber: Scrubber): void {
  if (place.secret) scrubber.learn(text);
  const password = passwordIn(text);
  if (password) for (const spelling of [password, unescape(password)]) scrubber.learn(spelling);
}

function learnCopy(copy: Value, place: Place, scrubber: Scrubber): void {
  if (isScalar(copy)) learnText(String(copy), place, scrubber);
  else if (typeof copy === "boolean" || copy === null) return;
  else if (copy.type === "list") for (const item of copy.items) learnCopy(item, place.item(), scrubber);
  else if (copy.type === "map")
    for (const [key, each] of copy.entries) learnCopy(each, place.property(String(key)), scrubber);
  else if (copy.type === "cut") learnText(copy.text, place, scrubber);
  else if (copy.text.startsWith("URL(")) learnText(copy.text.slice(4).replace(/\)$/, ""), place, scrubber);
}

/** Tells the scrubber the secrets in a value, including those in maps and in instances of classes. */
export function learnValue(settings: unknown, root: Place, scrubber: Scrubber): void {
  let parts = 0;
  const visit = (value: unknown, place: Place, above: unknown[]): void => {
    if (isScalar(value) || typeof value === "bigint") return learnText(String(value), place, scrubber);
    if (!isObject(value) || above.includes(value) || above.length > DEEPEST || ++parts > MOST_PARTS) return;
    if (!isPlain(value)) return learnCopy(capture(value), place, scrubber);
    for (const key of Object.keys(value)) {
      if (place.secret && /^(?=.*\d).{12}/.test(key)) scrubber.learn(key);
      visit(own(value, key), within(place, value, key), [...above, value]);
    }
  };
  visit(settings, root, []);
}

/** Tells the scrubber the secrets that a schema itself holds, such as a default taken from the environment. */
export function learnSchema(place: Place, scrubber: Scrubber, seen = new Map<unknown, boolean>()): void {
  // A shared definition is read again only where it has become secret.
  const fresh = place.nodes.filter((node) => !seen.has(node) || (place.secret && !seen.get(node)));
  if (fresh.length === 0) return;
  for (const node of fresh) {
    seen.set(node, place.secret);
    for (const value of [node.default, node._prefault, node.const]) learnValue(value, place, scrubber);
  }
  const parts = [...place.keys().map((key) => place.property(key)), place.property(), place.item()];
  for (const part of parts) learnSchema(part, scrubber, seen);
}

/** A value as JSON, with placeholders for its secrets and for what JSON cannot hold. */
export function mask(settings: unknown, root: Place, scrubber: Scrubber): Json | undefined {
  let parts = 0;
  const visit = (value: unknown, place: Place, path: string[], above: unknown[]): Json => {
    if (typeof value === "boolean" || value === null || value === "") return value;
    if (isScalar(value)) {
      if (place.secret || scrubber.finds(String(value))) return placeholder("hidden", path);
      return PLACEHOLDER.test(String(value)) ? placeholder("kept", path) : value;
    }
    if (!isPlain(value) || above.includes(value) || path.length > DEEPEST || ++parts > MOST_PARTS) {
      return placeholder(place.secret ? "hidden" : "kept", path);
    }
    const part = (key: string): Json =>
      visit(own(value, key), within(place, value, key), [...path, key], [...above, value]);
    if (Array.isArray(value)) return Array.from({ length: value.length }, (_, index) => part(String(index)));
    const keys = Object.keys(value).filter((key) => own(value, key) !== undefined || hasGetter(value, key));
    // In a table such as { "sk-123": "alice" } the keys are the secrets.
    const named = place.keys();
    if (keys.some((key) => !named.includes(key) && ((place.secret && path.length > 0) || scrubber.finds(key)))) {
      return placeholder("hidden", path);
    }
    return Object.fromEntries(keys.map((key) => [key, part(key)]));
  };
  return settings === undefined ? undefined : visit(settings, root, [], []);
}

const hasGetter = (value: object, key: string): boolean => !("value" in Object.getOwnPropertyDescriptor(value, key)!);

/** What the page sent, with each placeholder replaced by the value in `current` that it stands for. */
export function unmask(sent: unknown, current: unknown): unknown {
  if (Array.isArray(sent)) return sent.map((item) => unmask(item, current));
  if (isObject(sent))
    return Object.fromEntries(Object.entries(sent).map(([key, each]) => [key, unmask(each, current)]));
  const path = typeof sent === "string" ? PLACEHOLDER.exec(sent)?.[2] : undefined;
  if (path === undefined) return sent;
  let value = current;
  for (const key of path.split("/").slice(1).map(decodeURIComponent)) {
    if (!isObject(value) || !Object.hasOwn(value, key)) {
      throw new RangeError(`${sent as string} stands for a setting that is no longer there; type its value`);
    }
    value = Reflect.get(value, key);
  }
  return value;
}
