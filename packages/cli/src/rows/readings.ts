import { numbersIn, parseJson } from "./json-text.ts";
import type { Fault } from "./model.ts";
import { inexact, isExact, spellNumber } from "./numbers.ts";
import type { Marks } from "./numbers.ts";

/** A value that a text could stand for, or the reason why an evident one cannot be had. */
export type Reading = { value: unknown; fault?: undefined } | { fault: Fault };

const KEYWORDS = new Map<string, unknown>([
  ["true", true],
  ["false", false],
  ["null", null],
]);
const FLAGS = new Map([
  ["yes", true],
  ["no", false],
  ["1", true],
  ["0", false],
]);
const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d{1,3}0*)?)?) ?(Z|[+-]\d\d:?\d\d)?)?$/;
const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?$/i;

/** What a text could be other than itself, likeliest first. A schema picks among them. */
export function* readingsOf(written: string, marks: Marks): Generator<Reading> {
  const text = written.trim();
  const number = spellNumber(text, marks);
  if (typeof number === "string") {
    yield numberReading(number);
    if (/^[+-]?\d+$/.test(number)) yield { value: BigInt(number) };
  } else if (number) yield { fault: number };
  else if (/^[[{"]/.test(text)) yield jsonReading(text);
  else if (URL.canParse(text)) yield { value: new URL(text) };
  else yield* dateReadings(text);

  const word = text.toLowerCase();
  if (KEYWORDS.has(word)) yield { value: KEYWORDS.get(word) };
  if (FLAGS.has(word)) yield { value: FLAGS.get(word) };
}

/** The reading for a parameter that takes anything: JSON where the text is JSON, else the text. */
export function guess(text: string, marks: Marks): Reading {
  if (JSON_NUMBER.test(marks.comma ? text.replace(",", ".") : text)) {
    const number = spellNumber(text, marks) ?? text;
    return typeof number === "string" ? numberReading(number) : { fault: number };
  }
  // Spreadsheets write TRUE and FALSE.
  const word = text === "TRUE" || text === "FALSE" ? text.toLowerCase() : text;
  if (KEYWORDS.has(word)) return { value: KEYWORDS.get(word) };
  return /^[[{"]/.test(text) && parseJson(text).error === undefined ? jsonReading(text) : { value: text };
}

export function jsonReading(text: string): Reading {
  const parsed = parseJson(text);
  if (parsed.error !== undefined) return { fault: { message: `not valid JSON: ${parsed.error}` } };
  for (const number of numbersIn(text)) if (!isExact(number)) return { fault: inexact(number) };
  return parsed;
}

function numberReading(spelled: string): Reading {
  return isExact(spelled) ? { value: Number(spelled) } : { fault: inexact(spelled) };
}

function* dateReadings(text: string): Generator<Reading> {
  const [, day, time = "00:00", zone = "Z"] = ISO_DATE.exec(text) ?? [];
  if (day === undefined) return;
  const date = new Date(`${day}T${time}${zone}`);
  // JavaScript rolls the 30th of February over into March.
  if (!Number.isNaN(date.getTime()) && new Date(day).toISOString().startsWith(day)) yield { value: date };
}
