import type { Fault } from "./model.ts";

/** What is known of a source's decimal marks, which decides whether `1,500` and `1.500` can be read. */
export interface Marks {
  point: boolean;
  comma: boolean;
  /** Whether decimal commas and grouped digits are read at all. */
  local: boolean;
  /** The mark that the source has shown to part thousands. */
  thousands?: "." | ",";
}

export const PLAIN: Marks = { point: true, comma: false, local: false };
export const ANY: Marks = { point: true, comma: true, local: true };

const DECIMAL = /^[+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?$/i;
const EITHER = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = /^([+-]?[1-9]\d{0,2}([,. '’\u00a0\u202f\u2009])\d{3}(?:\2\d{3}){0,100})(?!\2)([.,]\d+)?$/;

/** The number that a text spells, in JavaScript's notation; a fault if it could be two; else undefined. */
export function spellNumber(written: string, marks: Marks): string | Fault | undefined {
  const text = written.trim().replace(/^−/, "-");
  if (DECIMAL.test(text)) {
    const comma = text.includes(",");
    if (comma && !marks.local) {
      return { message: `${text} has a comma`, hint: "write a number with a decimal point and no thousands separator" };
    }
    const decimal = comma ? text.replace(",", ".") : text;
    if ((comma ? marks.comma : marks.point) || !EITHER.test(text)) return decimal;
    const whole = text.replace(/[.,]/, "");
    if (marks.thousands === (comma ? "," : ".")) return whole;
    return {
      message: `${text} could mean ${Number(decimal)} or ${whole}`,
      hint: `write ${whole} for the whole number, or ${text}0 for the fraction`,
    };
  }
  const [, whole, separator, fraction = ""] = (marks.local && GROUPED.exec(text)) || [];
  return whole && separator ? whole.replaceAll(separator, "") + fraction.replace(",", ".") : undefined;
}

/** Whether a JavaScript number holds every digit of this one. */
export function isExact(spelled: string): boolean {
  if (spelled.length <= 15 && !/e/i.test(spelled)) return true;
  const value = Number(spelled);
  const digits = digitsOf(spelled);
  if (digits === "" || digits === digitsOf(String(value))) return true;
  // C's "%.17g" and the like print more digits of the same number.
  return digits.length <= 100 && digits === digitsOf(value.toPrecision(digits.length));
}

export function inexact(spelled: string): Fault {
  return {
    message: `${spelled.slice(0, 60)} would lose digits: as a number it is ${Number(spelled)}`,
    hint: "round it, or give it to a parameter that takes a bigint or a string",
  };
}

/** The marks that texts use for fractions and for thousands, going by those that can be read only one way. */
function usage(texts: readonly string[]): Record<"decimal" | "thousands", Set<string>> {
  const used = { decimal: new Set<string>(), thousands: new Set<string>() };
  for (const text of texts) {
    if (text.length >= 40 || EITHER.test(text.replace(/^−/, "")) || typeof spellNumber(text, ANY) !== "string")
      continue;
    const [first, ...more] = text.match(/[.,]/g) ?? [];
    const last = more.at(-1);
    if (first) used[last ? "thousands" : "decimal"].add(first);
    if (last && last !== first) used.decimal.add(last);
  }
  return used;
}

/**
 * Learns a source's marks from its `numbers`. Other text among `all` its values, such as the item number "1.2", can
 * put them in doubt but not settle them. Semicolons suggest a decimal comma.
 */
export function marksOf(numbers: readonly string[], all: readonly string[], semicolons: boolean): Marks {
  const sure = usage(numbers);
  const seen = usage(all).decimal;
  const isDecimal = (mark: string, other: string, isUsual: boolean): boolean =>
    !seen.has(other) && !sure.thousands.has(mark) && (sure.decimal.has(mark) || sure.thousands.has(other) || isUsual);
  const [point, comma] = [isDecimal(".", ",", !semicolons), isDecimal(",", ".", semicolons)];
  const thousands = point ? "," : comma ? "." : undefined;
  return { point, comma, local: true, thousands: thousands && sure.thousands.has(thousands) ? thousands : undefined };
}

function digitsOf(spelled: string): string {
  const digits = spelled.replace(/e.*|\D/gi, "").replace(/^0+/, "");
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return digits.slice(0, end);
}
