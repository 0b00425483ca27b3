/** Turns a JSON Schema into the inputs of a form. The page never gets the schema itself, which may hold secrets. */
import type { Field, Json } from "./protocol.ts";
import type { Place } from "./secrets/marks.ts";
import type { Scrubber } from "./secrets/scrubber.ts";
import { mask } from "./secrets/settings.ts";

const DEEPEST = 4;
const BOUNDS = { minimum: "≥", exclusiveMinimum: ">", maximum: "≤", exclusiveMaximum: "<" };

const typesOf = (place: Place): unknown[] => [...new Set(place.nodes.flatMap((node) => node.type ?? []))];

/** Every value that the place admits, if they can be listed. */
function choicesOf(place: Place): Json[] | undefined {
  const lists = place.nodes.flatMap((node) => {
    if (Array.isArray(node.enum)) return [node.enum as Json[]];
    if ("const" in node) return [[node.const as Json]];
    if (node.type === undefined) return [];
    return [node.type === "boolean" ? [true, false] : node.type === "null" ? [null] : undefined];
  });
  return lists.length > 0 && !lists.includes(undefined) ? (lists.flat() as Json[]) : undefined;
}

function ruleOf(place: Place): string {
  const bounds = Object.entries(BOUNDS).flatMap(([keyword, sign]) => {
    const bound = place.says(keyword);
    // zod gives every integer the bounds of a safe one.
    return typeof bound === "number" && Math.abs(bound) < Number.MAX_SAFE_INTEGER ? `${sign} ${bound}` : [];
  });
  const items = typesOf(place.item());
  const types = typesOf(place).map((type) => (type === "array" && items.length === 1 ? `${items[0]}[]` : type));
  return [types.join(" | "), ...bounds].filter(Boolean).join(", ");
}

export function fieldOf(name: string, place: Place, required: boolean, scrubber: Scrubber, depth = 0): Field {
  const types = typesOf(place);
  const type = types.length === 1 ? types[0] : undefined;
  const description = place.says("description") ?? place.says("title");
  const usual = place.says("default");
  const shown = mask(usual, place, scrubber);
  const field: Field = {
    name,
    input: type === "string" ? "text" : type === "number" || type === "integer" ? "number" : "json",
    required: required && usual === undefined,
    secret: place.secret,
    rule: ruleOf(place),
    description: typeof description === "string" ? scrubber.text(description) : undefined,
    default: shown,
  };

  const choices = choicesOf(place);
  const isOpen = (choice: Json): boolean => JSON.stringify(mask(choice, place, scrubber)) === JSON.stringify(choice);
  if (choices?.every(isOpen)) return { ...field, input: "choice", secret: false, choices };

  const shapes = place.nodes.filter((node) => node.properties !== undefined);
  if (type !== "object" || shapes.length !== 1 || place.keys().length === 0 || depth >= DEEPEST) return field;
  const needed: unknown = shapes[0]!.required;
  const fields = place
    .keys()
    .map((key) =>
      fieldOf(key, place.property(key), Array.isArray(needed) && needed.includes(key), scrubber, depth + 1),
    );
  return { ...field, input: "group", fields };
}
