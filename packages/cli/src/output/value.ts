import { inspect, type InspectOptions } from "node:util";
import { escapeLine } from "./text.ts";

const WHOLE = { depth: null, maxArrayLength: null, maxStringLength: null };
const ONE_LINE = { breakLength: Infinity, compact: true };
const WHOLE_LINE = { ...WHOLE, ...ONE_LINE };

function show(value: unknown, options: InspectOptions): string {
  try {
    return inspect(value, options);
  } catch {
    return "[Unreadable]";
  }
}

/** A result in full, ending in a line break. Text is printed bare, so that it can be redirected to a file. */
export function fullValue(value: unknown): string {
  const text = typeof value === "string" ? value : show(value, WHOLE);
  return text.endsWith("\n") ? text : `${text}\n`;
}

/** A result in full, on one line. */
export function lineValue(value: unknown): string {
  // The commonest result of a long file; `inspect` costs more than the call that made it.
  if (typeof value === "number" && !Object.is(value, -0)) return String(value);
  if (typeof value !== "string") return escapeLine(show(value, WHOLE_LINE));
  return /[\r\n]/.test(value) ? JSON.stringify(value) : value;
}

/** Enough of a value to recognise it by. */
export function briefValue(value: unknown, width = 48): string {
  const text = [...show(value, { ...ONE_LINE, depth: 2, maxArrayLength: width, maxStringLength: width })];
  return text.length > width ? `${text.slice(0, width - 1).join("")}…` : text.join("");
}

/** What to print for anything that can be thrown. */
export const thrownValue = (thrown: unknown): string => (typeof thrown === "string" ? thrown : show(thrown, {}));
