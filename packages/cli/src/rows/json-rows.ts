import { bind, errorOf, rowOf } from "./bind.ts";
import type { Target } from "./bind.ts";
import type { Feed } from "./feed.ts";
import { bindRow, headerOf } from "./header.ts";
import type { Header } from "./header.ts";
import { endOfValue, membersOf, parseJson, piecesOf } from "./json-text.ts";
import type { Piece } from "./json-text.ts";
import { isBlank, MAX_TEXT, tooLong } from "./lines.ts";
import { quote } from "./model.ts";
import type { Bound, Cell, Row } from "./model.ts";
import { marksOf } from "./numbers.ts";

// For numbers that an export has left in strings.
const MARKS = marksOf([], [], false);

/** One JSON value a line. With `mayList`, the first line can also be a whole array of rows. */
export async function* jsonLineRows(target: Target, feed: Feed, mayList: boolean): AsyncGenerator<Row> {
  const answer = answerer(target);
  for await (const lines of feed.rest()) {
    for (const line of lines) {
      if (line.fault) yield rowOf(target, line.number, { faults: [line.fault] });
      if (line.fault ?? isBlank(line)) continue;
      const whole = { text: line.text.trim().replace(/,$/, ""), offset: 0 };
      const isList = mayList && (await holdsRows(target, whole, line.number));
      mayList = false;
      for (const { text } of isList ? membersOf(whole) : [whole]) {
        const row = await answer(text, line.number);
        if (row) yield row;
      }
    }
  }
}

/** An array of rows, or values that follow each other. It is read whole. */
export async function* jsonDocumentRows(target: Target, feed: Feed): AsyncGenerator<Row> {
  let text = "";
  let line = 0;
  for await (const lines of feed.rest()) {
    for (const { number, text: more, fault } of lines) {
      if (fault) throw errorOf(target, [fault], number);
      line ||= number;
      if (text.length + more.length > MAX_TEXT) throw tooLong("the JSON text", target.file, number);
      text += `${more}\n`;
    }
  }
  let lineEnd = text.indexOf("\n");
  const lineAt = (offset: number): number => {
    for (; lineEnd !== -1 && lineEnd < offset; lineEnd = text.indexOf("\n", lineEnd + 1)) line++;
    return line;
  };

  const values = [...piecesOf(text)];
  const last = values.at(-1);
  if (last && endOfValue(last.text, 0) === -1) {
    const message = "the JSON value that starts here is never closed";
    throw errorOf(
      target,
      [{ message, hint: "look for a missing bracket or quote, or a file cut short" }],
      lineAt(last.offset),
    );
  }
  const stray = values.find((value) => !isContainer(value.text) && parseJson(value.text).error !== undefined);
  if (stray) {
    const hint = "remove comments and any text around the JSON, or give the file the extension of its format";
    throw errorOf(target, [{ message: "this is not JSON", found: quote(stray.text), hint }], lineAt(stray.offset));
  }
  const answer = answerer(target);
  for (const value of values) {
    const isList = (values.length === 1 || value.text.includes("\n")) && (await holdsRows(target, value));
    for (const piece of isList ? membersOf(value) : [value]) {
      const row = await answer(piece.text, lineAt(piece.offset));
      if (row) yield row;
    }
  }
}

/** Answers rows in turn. A first row that is an array of parameter names is the header, and has no answer. */
function answerer(target: Target): (text: string, line: number) => Promise<Row | undefined> {
  let header: Header | undefined;
  let isFirst = true;
  return async (text, line) => {
    if (isFirst) {
      isFirst = false;
      header = headerIn(target, text);
      if (header) return undefined;
    }
    return rowOf(target, line, await bindJson(target, text, header));
  };
}

function headerIn(target: Target, text: string): Header | undefined {
  const parsed = parseJson(text);
  const titles = parsed.error === undefined && Array.isArray(parsed.value) ? (parsed.value as unknown[]) : [];
  const header = titles.every((title) => typeof title === "string") ? headerOf(target, titles) : undefined;
  return header && header.named > 0 && !header.fault && header.unknown.length === 0 ? header : undefined;
}

async function bindJson(target: Target, text: string, header?: Header): Promise<Bound> {
  const { error } = parseJson(text);
  if (error !== undefined) return { faults: [{ message: `not valid JSON: ${error}` }] };
  const whole = [cell(text)];
  if (!isContainer(text)) return bind(target, whole, MARKS);

  const members = Array.from(membersOf({ text, offset: 0 }), (member) => member.text);
  const bound = await (text.startsWith("[")
    ? bindRow(target, members.map(cell), MARKS, header)
    : bindObject(target, members));
  // For a hook of one parameter, a row can be the value itself, if a schema vouches for it.
  const [only, second] = target.parameters;
  if (!bound.faults || header || !only || second || only.open) return bound;
  const asValue = await bind(target, whole, MARKS);
  return asValue.faults ? bound : asValue;
}

function bindObject(target: Target, members: readonly string[]): Bound | Promise<Bound> {
  const keys = members.filter((_, index) => index % 2 === 0).map((key) => JSON.parse(key) as string);
  const header = headerOf(target, keys);
  if (header.fault) return { faults: [header.fault] };
  return bindRow(target, members.filter((_, index) => index % 2 === 1).map(cell), MARKS, header);
}

/** Whether an outermost array is a list of rows, and not one row. With `line`, both at once is an error. */
async function holdsRows(target: Target, value: Piece, line?: number): Promise<boolean> {
  if (!value.text.startsWith("[") || endOfValue(value.text, 0) !== value.text.length) return false;
  const members = membersOf(value);
  const first = members.next();
  if (first.done) return line === undefined || target.parameters.some(({ optional }) => !optional);
  const nested = isContainer(first.value.text);
  const asRow = !(await bindJson(target, value.text)).faults;
  const asList = !(await bindJson(target, first.value.text)).faults;
  if (asRow !== asList) return asList;
  if (asRow && nested && line !== undefined) {
    const message = "this array could be one row, or a list of rows";
    const hint = "name the file .jsonl for one row a line or .json for a list, or write rows as objects";
    throw errorOf(target, [{ message, hint }], line);
  }
  return nested;
}

function isContainer(text: string): boolean {
  return text.startsWith("[") || text.startsWith("{");
}

function cell(text: string): Cell {
  return { text, form: "json" };
}
