/** Takes a plugin's settings out of what its schema says about them. */
import type { Schema } from "@mortise/sdk";
import { isRecord, shortened, type SchemaIssue } from "@mortise/sdk/internal";
import { describeThrown, fieldOf } from "../thrown.ts";
import { jsonSchemaOf, keysOf, typeText } from "./schema.ts";

const HIDDEN = "[hidden]";

/** So many characters in a row that a message shares with a setting are taken to come from it. */
const FRAGMENT = 8;

/** Where each library's own messages quote the value, perhaps after it was trimmed, cast or defaulted. */
const QUOTATIONS = new Map([
  ["valibot", /(?: but r|: R)eceived (?!undefined$).*$/s],
  ["joi", / with value ".*"(?= (?:fails to match|matches) the )/s],
  ["yup", /(?:, but the final value was|\. The validated value was| for value): `.*$/s],
]);

/** Each text and number in a value, as a message might spell it. */
function spellings(value: unknown, found = new Set<string>(), seen = new Set<unknown>()): Set<string> {
  if (typeof value === "number" || typeof value === "bigint") found.add(String(value));
  else if (typeof value === "string") {
    const text = value.trim();
    found.add(text).add(JSON.stringify(text).slice(1, -1));
    found.add(encodeURIComponent(Buffer.from(text).toString()));
  } else if (value instanceof URL || Buffer.isBuffer(value)) spellings(String(value), found);
  else if (value instanceof Date) found.add(String(value)).add(String(value.toJSON()));
  else if (typeof value === "object" && value !== null && !ArrayBuffer.isView(value) && !seen.has(value)) {
    seen.add(value);
    // Through descriptors, as a getter may be the very thing that threw.
    const fields = Object.values(Object.getOwnPropertyDescriptors(value)).filter(({ enumerable }) => enumerable);
    const parts = value instanceof Map || value instanceof Set ? value.values() : fields.map((field) => field.value);
    for (const part of parts) spellings(part, found, seen);
  }
  return found;
}

/** Lower case of the same length, so that positions hold. */
const fold = (text: string): string => text.replace(/[^İ]+/g, (part) => part.toLowerCase());

/** The places where a text stands. A short one counts only as a word of its own. */
function* wordsIn(text: string, word: string): Generator<number> {
  const joins = (at: number): boolean => at > 0 && /^[\p{L}\p{N}]{2}$/u.test(text.slice(at - 1, at + 1));
  for (let at = -1; word !== "" && (at = text.indexOf(word, at + 1)) >= 0;) {
    if (word.length > 4 || (!joins(at) && !joins(at + word.length))) yield at;
  }
}

/** Hides the `refused` texts, and long parts of `all`. What the schema itself `says`, such as a bound, is no secret. */
function hide(message: string, refused: Set<string>, all: Set<string>, says: string): string {
  const [text, known, settings] = [fold(message), fold(says), fold([...all, ...refused].join("\0"))];
  const hidden = new Uint8Array(text.length);
  for (const word of Array.from(refused, fold)) {
    if (wordsIn(known, word).next().done) for (const at of wordsIn(text, word)) hidden.fill(1, at, at + word.length);
  }
  for (let at = 0; at + FRAGMENT <= text.length; at++) {
    const piece = text.slice(at, at + FRAGMENT);
    if (settings.includes(piece) && !known.includes(piece)) hidden.fill(1, at, at + FRAGMENT);
  }
  return Array.from(hidden, (is, at) => (is ? (hidden[at - 1] ? "" : HIDDEN) : message[at])).join("");
}

/** A message is for reading, and one that quotes a large setting would make the search slow. */
const LONGEST = 1000;

export interface Redactor {
  issue(issue: SchemaIssue): SchemaIssue;
  /** A stand-in for what the schema threw, with its name, code and frames. Its other fields may hold the value. */
  thrown(thrown: unknown): Error;
}

export function redactor(schema: Schema, settings: unknown): Redactor {
  const all = spellings(settings);
  const says = `${typeText(schema)} ${JSON.stringify(jsonSchemaOf(schema) ?? "")}`;
  const unquoted = (message: string): string => {
    const quotation = QUOTATIONS.get(schema["~standard"].vendor);
    return shortened(quotation ? message.replace(quotation, "") : message, LONGEST);
  };
  return {
    issue(issue) {
      const keys = keysOf(issue);
      const step = (value: unknown, key: PropertyKey): unknown =>
        isRecord(value) || Array.isArray(value) ? Object.getOwnPropertyDescriptor(value, key)?.value : value;
      // valibot tells what the failing step was given, which a transform may have changed.
      const refused = spellings([keys.reduce(step, settings), (issue as { input?: unknown }).input]);
      const own = `${says} ${keys.map(String).join(".")} ${fieldOf(issue, "expected") ?? ""}`;
      return { path: keys, message: hide(unquoted(String(issue.message)), refused, all, own) };
    },
    thrown(thrown) {
      const message = describeThrown(thrown);
      const error = new Error(hide(unquoted(message), all, all, says));
      const code = fieldOf(thrown, "code");
      if (code !== undefined) Object.assign(error, { code: hide(code, all, all, says) });
      Object.defineProperty(error, "name", { value: fieldOf(thrown, "name") ?? "Error", configurable: true });
      const frames = (fieldOf(thrown, "stack") ?? "").replace(message, "").match(/^ {4}at .*$/gm) ?? [];
      error.stack = [String(error), ...frames].join("\n");
      return error;
    },
  };
}
