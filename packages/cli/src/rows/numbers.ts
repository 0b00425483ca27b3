import type { Fault } from "./model.ts";

/** What is known of a source's decimal marks, which decides whether `1,500` and `1.500` can be read. */
export interface Marks {
  point: boolean;
  comma: boolean;
  /** Whether decimal commas and grouped digits are read at all. */
  local: boolean;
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

/** Learns the decimal mark from values that can be read only one way. Semicolons suggest a comma. */
export function marksOf(texts: readonly string[], semicolons: boolean): Marks {
  const shown = texts.filter(
    (text) => text.length < 40 && !EITHER.test(text) && typeof spellNumber(text, ANY) === "string",
  );
  const seen = (mark: string): boolean =>
    shown.some((text) => /[.,](?=[^.,]*$)/.exec(text)?.[0] === mark && text.split(mark).length === 2);
  const point = seen(".");
  const comma = seen(",");
  return { point: !comma && (point || !semicolons), comma: !point && (comma || semicolons), local: true };
}

function digitsOf(spelled: string): string {
  const digits = spelled.replace(/e.*|\D/gi, "").replace(/^0+/, "");
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return digits.slice(0, end);
}
