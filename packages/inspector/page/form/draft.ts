/** What has been typed into a form, and the value that it makes. */
import type { Field, Json } from "../../src/protocol.ts";

/** By the id of each input that was edited. All else keeps the value that it has. */
export type Draft = ReadonlyMap<string, string>;

export const idOf = (path: readonly string[]): string => JSON.stringify(path);

const isTable = (value: Json | undefined): value is Record<string, Json> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export const partOf = (value: Json | undefined, key: string): Json | undefined =>
  isTable(value) && Object.hasOwn(value, key) ? value[key] : undefined;

/** Whether a group's inputs can show the value. A placeholder for a whole object is one that they cannot. */
export const fits = (field: Field, value: Json | undefined): boolean =>
  field.input === "group" && (value === undefined || isTable(value));

export function textOf({ input }: Field, value: Json | undefined): string {
  if (value === undefined) return "";
  if (input === "text" && typeof value === "string") return value;
  const line = JSON.stringify(value);
  return input === "choice" || line.length <= 40 ? line : JSON.stringify(value, null, 2);
}

/** An empty input leaves its value out, so that the default applies. What does not parse goes into `issues`. */
export function valueOf(
  field: Field,
  value: Json | undefined,
  draft: Draft,
  issues: Map<string, string>,
  path: string[] = [],
): Json | undefined {
  if (fits(field, value)) {
    const parts = new Map(Object.entries(value ?? {}));
    for (const each of field.fields!) {
      const part = valueOf(each, partOf(value, each.name), draft, issues, [...path, each.name]);
      if (part === undefined) parts.delete(each.name);
      else parts.set(each.name, part);
    }
    return parts.size > 0 || value !== undefined || field.required ? Object.fromEntries(parts) : undefined;
  }
  const text = draft.get(idOf(path));
  if (text === undefined) return value;
  if (field.input === "text") return text === "" && !field.required ? undefined : text;
  if (text.trim() === "") return undefined;
  if (field.input === "number") {
    if (Number.isFinite(Number(text))) return Number(text);
    return void issues.set(idOf(path), "This is not a number.");
  }
  try {
    return JSON.parse(text) as Json;
  } catch {
    return void issues.set(idOf(path), 'This is not JSON. Text goes in double quotes, as in "a" or ["a", "b"].');
  }
}

/**
 * Shares out the report of `CONFIG_INVALID`, "its settings are not valid: a.b: why; c[0]: why", among the inputs.
 * What names none of them goes to the form as a whole.
 */
export function issuesOf(message: string, root: Field): Map<string, string> {
  const issues = new Map<string, string>();
  for (const issue of message.replace(/^its settings are [^:]*: /, "").split(/; (?=[^\s:]+: |and \d+ more$)/)) {
    const path: string[] = [];
    let rest = issue;
    for (let field: Field | undefined = root; field;) {
      const leads = ({ name }: Field): boolean => rest.startsWith(name) && /^(?:[.[]|: )/.test(rest.slice(name.length));
      field = field.input === "group" ? field.fields!.findLast(leads) : undefined;
      if (!field) break;
      path.push(field.name);
      rest = rest.slice(field.name.length).replace(/^(?:\.|: )/, "");
    }
    issues.set(idOf(path), [issues.get(idOf(path)), rest].filter(Boolean).join("\n"));
  }
  return issues;
}
