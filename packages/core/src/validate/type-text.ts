/** Writes a schema as a TypeScript type, for people to read. */
import { followRef, isRecord } from "@mortise/sdk/internal";
import { mayBeAbsent } from "./yup.ts";

const DEEPEST = 3;
const MOST_FIELDS = 6;

type Field = readonly [name: string, optional: boolean, type: string];

export function arrayOf(item: string): string {
  let outer = item;
  for (let before; before !== outer;) [before, outer] = [outer, outer.replace(/[{[(<][^{}[\]()<>]*[}\])>]/g, "")];
  return outer.includes(" ") ? `(${item})[]` : `${item}[]`;
}

function union(members: readonly string[]): string {
  return members.includes("unknown") ? "unknown" : [...new Set(members)].join(" | ") || "never";
}

function object(fields: readonly Field[]): string {
  const shown = fields.slice(0, MOST_FIELDS).map(([name, optional, type]) => `${name}${optional ? "?" : ""}: ${type}`);
  if (fields.length > MOST_FIELDS) shown.push("…");
  return fields.length === 0 ? "object" : `{ ${shown.join("; ")} }`;
}

function literal(value: unknown): string {
  return typeof value === "string" ? JSON.stringify(value) : String(value);
}

/** `open` holds the references that are being written out. One that leads back to itself is shown by its name. */
export function jsonText(node: unknown, depth = 0, root = node, open: readonly string[] = ["#"]): string {
  if (!isRecord(node)) return "unknown";
  const same = (child: unknown): string => jsonText(child, depth, root, open);
  const inner = (child: unknown): string => jsonText(child, depth + 1, root, open);
  const { $ref } = node;
  if (typeof $ref === "string") {
    if (open.includes($ref)) return /\/([a-z]\w*)$/i.exec($ref)?.[1] ?? "unknown";
    return jsonText(followRef(root, $ref), depth, root, [...open, $ref]);
  }
  const { type, properties, required, prefixItems, additionalProperties, allOf } = node;
  const options = node.anyOf ?? node.oneOf;
  if ("const" in node) return literal(node.const);
  if (Array.isArray(node.enum)) return union(node.enum.map(literal));
  if (Array.isArray(options)) return union(options.map(same));
  if (Array.isArray(type)) return union(type.map((each: unknown) => same({ ...node, type: each })));
  if (type === undefined && Array.isArray(allOf)) return allOf.map(same).join(" & ");
  if (type === "array") {
    return Array.isArray(prefixItems) ? `[${prefixItems.map(inner).join(", ")}]` : arrayOf(inner(node.items));
  }
  if (type !== "object") return type === "integer" ? "number" : typeof type === "string" ? type : "unknown";
  if (depth >= DEEPEST) return "object";
  if (!isRecord(properties)) return `Record<string, ${inner(additionalProperties)}>`;
  const needed: unknown[] = Array.isArray(required) ? required : [];
  return object(Object.entries(properties).map(([name, child]) => [name, !needed.includes(name), inner(child)]));
}

/** From what yup's `describe()` gives, since it offers no JSON Schema. */
export function yupText(node: unknown, depth = 0): string {
  if (!isRecord(node)) return "unknown";
  const inner = (child: unknown): string => yupText(child, depth + 1);
  const { type, oneOf, innerType, fields } = node;
  if (node.nullable) return union([yupText({ ...node, nullable: false }, depth), "null"]);
  if (Array.isArray(oneOf) && oneOf.length > 0 && !oneOf.some(isRecord)) return union(oneOf.map(literal));
  if (Array.isArray(innerType)) return `[${innerType.map(inner).join(", ")}]`;
  if (type === "array") return arrayOf(inner(innerType));
  if (type === "string" || type === "number" || type === "boolean") return type;
  if (!isRecord(fields)) return type === "date" ? "Date" : "unknown";
  if (depth >= DEEPEST) return "object";
  return object(Object.entries(fields).map(([name, child]) => [name, mayBeAbsent(child), inner(child)]));
}

/** valibot offers no JSON Schema, but its schemas are plain data. */
export function valibotText(node: unknown, depth = 0): string {
  if (!isRecord(node)) return "unknown";
  const inner = (child: unknown): string => valibotText(child, depth + 1);
  const { type, wrapped, entries, options, items, expects } = node;
  if (wrapped) {
    const text = valibotText(wrapped, depth);
    return type === "nullable" || type === "nullish" ? union([text, "null"]) : text;
  }
  if (Array.isArray(options)) {
    const members = options.map((option) => (isRecord(option) ? valibotText(option, depth) : literal(option)));
    return type === "intersect" ? members.join(" & ") : union(members);
  }
  if (type === "array") return arrayOf(inner(node.item));
  if (Array.isArray(items)) return `[${items.map(inner).join(", ")}]`;
  if (type === "record") return `Record<string, ${inner(node.value)}>`;
  if (!isRecord(entries)) return typeof expects === "string" && expects !== "any" ? expects : "unknown";
  if (depth >= DEEPEST) return "object";
  const isOptional = (child: unknown): boolean =>
    isRecord(child) && /^(exact_)?optional$|^nullish$/.test(`${child.type}`);
  return object(Object.entries(entries).map(([name, child]) => [name, isOptional(child), inner(child)]));
}
