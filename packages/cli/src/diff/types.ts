/** Compares the two versions of one parameter's, result's or service's type. */
import type { ValueDescription } from "@mortise/core";
import { Inclusion } from "./inclusion.ts";
import type { Effect } from "./model.ts";

export interface TypeChange {
  /** For code that is handed such values. A wider type breaks it. */
  readonly readers: Effect;
  /** For code that gives them. A narrower type breaks it. */
  readonly writers: Effect;
  /** Such as `is wider: string → string | number`. */
  readonly message: string;
}

/** `unseen`: no change shows, but there could be one. */
export function compareTypes(before: ValueDescription, after: ValueDescription): TypeChange | "same" | "unseen" {
  const texts = before.type === after.type ? `still shown as ${after.type}` : `${before.type} → ${after.type}`;
  if (!before.schema || !after.schema) {
    if (before.type === after.type && !before.schema && !after.schema) return "unseen";
    const lacking = before.schema ? "the new type has no" : after.schema ? "the old type has no" : "neither has a";
    return {
      readers: "unknown",
      writers: "unknown",
      message: `cannot be compared, as ${lacking} JSON Schema: ${texts}`,
    };
  }
  const reading = new Inclusion(after.schema, before.schema, false);
  const fits = [reading.fit(), new Inclusion(before.schema, after.schema, true).fit()] as const;
  const [readers, writers] = [fits[0].effect, fits[1].effect];
  if (readers === "compatible" && writers === "compatible") {
    // Such as a new optional key. Texts alone can differ between two versions of Mortise.
    const keys = [before, after].map(({ schema }) => [...new Set(keysIn(schema))].sort().join());
    if (keys[0] !== keys[1]) return { readers, writers, message: `has other optional keys: ${texts}` };
    return reading.blind ? "unseen" : "same";
  }
  const verb =
    readers !== "breaking" && writers !== "breaking"
      ? "cannot be compared"
      : writers === "compatible"
        ? "is wider"
        : readers === "compatible"
          ? "is narrower"
          : "has changed";
  const { at } = fits.find(({ effect }) => effect === "breaking") ?? fits.find(({ effect }) => effect === "unknown")!;
  return { readers, writers, message: `${verb}${at && ` at ${at.replace(/^\./, "")}`}: ${texts}` };
}

/** The names of all properties at any depth. */
function keysIn(node: unknown): string[] {
  if (typeof node !== "object" || node === null) return [];
  const { properties } = node as { properties?: unknown };
  const own = typeof properties === "object" && properties !== null ? Object.keys(properties) : [];
  return [...own, ...Object.values(node).flatMap(keysIn)];
}
