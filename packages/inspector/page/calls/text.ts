/** A recorded value as lines of text, to be read or compared. */
import type { Json, Value } from "../../src/protocol.ts";
import { count } from "../format.ts";

const rest = (more: number, noun: string): string => `… ${count(more, `more ${noun}`)} not recorded`;

function quoted(text: string, indent: string): string {
  // A line of the text is a line here, so that a change to it is a change to one line.
  if (!text.includes("\n")) return JSON.stringify(text);
  return `\`\n${text.replace(/^/gm, `${indent}  `)}\``;
}

function nested(value: Value, indent: string): string {
  if (typeof value === "string") return quoted(value, indent);
  if (typeof value !== "object" || value === null) return String(value);
  if (value.type === "atom") return value.text;
  if (value.type === "cut") return `${quoted(value.text, indent)} ${rest(value.more, "character")}`;

  const inner = `${indent}  `;
  const keyText = (key: Value): string => (typeof key === "string" && /^[\w$]+$/.test(key) ? key : nested(key, inner));
  const parts =
    value.type === "list"
      ? value.items.map((item) => nested(item, inner))
      : value.entries.map(([key, each]) => `${keyText(key)}: ${nested(each, inner)}`);
  const lines =
    parts.map((part) => `${inner}${part},\n`).join("") + (value.more ? `${inner}${rest(value.more, "part")}\n` : "");
  const [open, close] = value.type === "list" ? "[]" : "{}";
  return `${value.name && `${value.name} `}${open}${lines && `\n${lines}${indent}`}${close}`;
}

/** A text stands bare, unless it could then be taken for something else. */
export function textOf(value: Value): string {
  if (typeof value === "string" && (value.includes("\n") || value.length > 80)) return value;
  if (typeof value === "object" && value?.type === "cut") return `${value.text}\n${rest(value.more, "character")}`;
  return nested(value, "");
}

/** The value itself, if it was plain JSON and was recorded whole. */
export function jsonOf(value: Value | undefined): Json | undefined {
  if (typeof value === "string" && value.includes("[hidden]")) return undefined;
  if (typeof value !== "object" || value === null) return value;
  if (value.type === "atom" || value.type === "cut" || value.name !== "" || value.more > 0) return undefined;
  const parts = (value.type === "list" ? value.items : value.entries.map(([, each]) => each)).map(jsonOf);
  if (parts.includes(undefined)) return undefined;
  if (value.type === "list") return parts as Json[];
  return Object.fromEntries(value.entries.map(([key], index) => [key as string, parts[index]!]));
}
