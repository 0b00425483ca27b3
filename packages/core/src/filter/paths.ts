/** Holds a filter's dotted paths against the parameters' schemas. A misspelt one would match no call, in silence. */
import type { HookDefinition, Schema } from "@mortise/sdk";
import { isRecord, nearest, shortened } from "@mortise/sdk/internal";
import { jsonSchemaOf } from "../validate/schema.ts";
import { locate, type Filter } from "./filter.ts";

type Node = Readonly<Record<string, unknown>>;

const shapes = new WeakMap<Schema, unknown>();

/** They are warnings, since a value may well have more fields than its schema names. */
export function pathWarnings(filter: Filter | undefined, hook: string, definition?: HookDefinition): string[] {
  if (!filter || !definition) return [];
  return Object.keys(filter).flatMap((key) => {
    const { param, path } = locate(key, definition.params);
    const schema = path.length > 0 && definition.params[param]?.schema;
    if (!schema) return [];
    if (!shapes.has(schema)) shapes.set(schema, jsonSchemaOf(schema));
    let nodes = [shapes.get(schema)];
    for (const step of path) {
      const tables = nodes.flatMap(alternatives).map(fieldsOf);
      if (tables.length === 0 || !tables.every(isRecord)) return [];
      nodes = tables.filter((fields) => Object.hasOwn(fields, step)).map((fields) => fields[step]);
      if (nodes.length > 0) continue;
      const near = nearest(step, tables.flatMap(Object.keys));
      const fault = `its filter for hook "${hook}" tests "${shortened(key)}", but the schema has no "${shortened(step)}" there`;
      return near === undefined ? fault : `${fault}; did you mean "${near}"?`;
    }
    return [];
  });
}

/** The members of a union, but for `null`, through which no path leads. */
function alternatives(node: unknown): unknown[] {
  if (!isRecord(node)) return [node];
  const members = node.properties ? undefined : (node.anyOf ?? node.oneOf);
  return Array.isArray(members) ? members.flatMap(alternatives) : node.type === "null" ? [] : [node];
}

/** Undefined unless it is an object that names all its fields. */
function fieldsOf(node: unknown): Node | undefined {
  if (!isRecord(node) || !isRecord(node.properties)) return undefined;
  const more = ["additionalProperties", "patternProperties", "allOf", "anyOf", "oneOf", "$ref"];
  return more.some((keyword) => node[keyword]) ? undefined : node.properties;
}
