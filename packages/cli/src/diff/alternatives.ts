/** Takes a JSON Schema apart into alternatives of one type each. */
import { followRef, isRecord } from "@mortise/sdk/internal";

/** Keywords that say nothing of which values fit. */
const NOTES = new Set(
  `$schema $id id $anchor $comment $defs definitions title description default examples deprecated readOnly writeOnly`.split(
    " ",
  ),
);

const NUMERIC = ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "multipleOf"];

/** The keywords that the comparison understands, by the type that they apply to. */
const KEYWORDS: Readonly<Record<string, readonly string[]>> = {
  string: ["minLength", "maxLength", "pattern", "format"],
  number: NUMERIC,
  integer: NUMERIC,
  array: ["items", "prefixItems", "minItems", "maxItems", "uniqueItems"],
  object: ["properties", "required", "additionalProperties", "propertyNames"],
};
const UNDERSTOOD = new Set(["type", "const", ...Object.values(KEYWORDS).flat()]);

/** Stands for a keyword that was left out, and so admits anything. Written out, `{}` may be a `Date` or a `bigint`. */
export const ANYTHING = true;

export interface Alternative {
  /** Undefined where the schema does not say, or says it in a way that is not understood. */
  readonly type: string | undefined;
  readonly node: Readonly<Record<string, unknown>>;
}

export const rulesOf = (node: object): string[] =>
  Object.keys(node).filter((key) => !NOTES.has(key) && !key.startsWith("x-"));

/** An alternative's rules that can only be compared for equality. */
export const foreignRules = ({ node }: Alternative): string[] => rulesOf(node).filter((key) => !UNDERSTOOD.has(key));

export function typeOf(value: unknown): string {
  if (value === null) return "null";
  return Array.isArray(value) ? "array" : Number.isInteger(value) ? "integer" : typeof value;
}

const constant = (value: unknown): Alternative => ({ type: typeOf(value), node: { const: value } });

/** Members of `oneOf` that cannot overlap: each has a type of its own, or a constant of its own under one key. */
function areApart(members: readonly Alternative[]): boolean {
  return members.every((one, index) => members.slice(index + 1).every((other) => areDisjoint(one, other)));
}

function constantsOf(node: unknown): unknown[] | undefined {
  if (!isRecord(node)) return undefined;
  return "const" in node ? [node.const] : Array.isArray(node.enum) ? node.enum : undefined;
}

const family = (type: string): string => (type === "integer" ? "number" : type);

/** Whether it is evident that no value fits both. */
export function areDisjoint(a: Alternative, b: Alternative): boolean {
  if (a.type === undefined || b.type === undefined) return false;
  if (family(a.type) !== family(b.type)) return true;
  const differ = (x: unknown, y: unknown): boolean => {
    const [xs, ys] = [constantsOf(x), constantsOf(y)];
    return !!xs && !!ys && xs.every((value) => !ys.some((other) => JSON.stringify(other) === JSON.stringify(value)));
  };
  const [mine, theirs] = [propertiesOf(a), propertiesOf(b)];
  return differ(a.node, b.node) || requiredOf(a).some((key) => differ(mine.get(key), theirs.get(key)));
}

export function propertiesOf({ node }: Alternative): Map<string, unknown> {
  return new Map(isRecord(node.properties) ? Object.entries(node.properties) : []);
}

export const requiredOf = ({ node }: Alternative): string[] =>
  Array.isArray(node.required) ? node.required.map(String) : [];

/** An intersection of open objects with no key in common is one object. */
function merged(parts: readonly Alternative[][]): Alternative | undefined {
  const objects = parts.flat();
  const isSimple = ({ type, node }: Alternative): boolean =>
    type === "object" && rulesOf(node).every((key) => ["type", "properties", "required"].includes(key));
  if (parts.some((part) => part.length !== 1) || !objects.every(isSimple)) return undefined;
  const properties = objects.flatMap((each) => [...propertiesOf(each)]);
  if (new Map(properties).size < properties.length) return undefined;
  return {
    type: "object",
    node: { properties: Object.fromEntries(properties), required: objects.flatMap(requiredOf) },
  };
}

export function alternativesOf(node: unknown, root: unknown, open: readonly unknown[] = []): Alternative[] {
  if (node === false) return [];
  if (!isRecord(node) || open.includes(node)) return [{ type: undefined, node: {} }];
  const opaque = [{ type: undefined, node }];
  const expand = (child: unknown): Alternative[] => alternativesOf(child, root, [...open, node]);
  const rules = rulesOf(node);
  const only = rules.length === 1 ? rules[0] : undefined;
  const members = only === undefined ? undefined : node[only];

  if (only === "$ref") return expand(followRef(root, String(members)));
  if (only === "not" && isRecord(members) && rulesOf(members).length === 0) return [];
  if (Array.isArray(members) && only === "anyOf") return members.flatMap(expand);
  if (Array.isArray(members) && only === "oneOf") {
    const all = members.flatMap(expand);
    return areApart(all) ? all : opaque;
  }
  if (Array.isArray(members) && only === "allOf") {
    const parts = members.map(expand);
    const one = merged(parts);
    return parts.length === 1 ? parts[0]! : one ? [one] : opaque;
  }
  const constants = constantsOf(node);
  if (constants) return constants.map(constant);
  if (node.type === undefined) return opaque;
  return [node.type].flat().flatMap((type): Alternative[] => {
    if (type === "boolean") return [constant(true), constant(false)];
    return type === "null" ? [constant(null)] : [{ type: String(type), node }];
  });
}
