import { types } from "node:util";

const MAX_DEPTH = 500;

/** JSON for any value, with no raw control character in it. */
export function toJson(value: unknown, space?: number): string {
  const text = JSON.stringify(
    plain(() => value, new Set()),
    undefined,
    space,
  );
  return text.replace(/[\x7f-\x9f]/g, (character) => `\\u00${character.charCodeAt(0).toString(16)}`);
}

/** Takes a function because reading a value can throw too. */
function plain(read: () => unknown, ancestors: Set<object>): unknown {
  try {
    const value = read();
    if (typeof value !== "object" || value === null) return primitive(value);
    if (ancestors.has(value)) return "[Circular]";
    if (ancestors.size >= MAX_DEPTH) return "[Too deep]";
    ancestors.add(value);
    try {
      return composite(value, ancestors);
    } finally {
      ancestors.delete(value);
    }
  } catch {
    return "[Unreadable]";
  }
}

function primitive(value: unknown): unknown {
  if (typeof value === "function") return `[Function: ${value.name || "anonymous"}]`;
  if (typeof value === "bigint" || typeof value === "symbol") return value.toString();
  if (typeof value === "number" && !Number.isFinite(value)) return String(value);
  return value ?? null;
}

function composite(value: object, ancestors: Set<object>): unknown {
  const fields = (keys: string[], source = value): unknown =>
    Object.fromEntries(keys.map((key) => [key, plain(() => Reflect.get(source, key), ancestors)]));

  if (Array.isArray(value) || types.isSet(value) || types.isMap(value) || types.isTypedArray(value)) {
    return Array.from(value as Iterable<unknown>, (item) => plain(() => item, ancestors));
  }
  if ("toJSON" in value && typeof value.toJSON === "function") {
    const own: unknown = value.toJSON();
    if (own !== value) return plain(() => own, ancestors);
  }
  if (types.isRegExp(value)) return String(value);
  if (types.isBoxedPrimitive(value)) return primitive(value.valueOf());
  if (types.isNativeError(value)) return fields(["name", "message", ...Object.keys(value)]);
  return fields(Object.keys(value));
}
