import { parse } from "csv-parse/sync";
import { isBlank } from "./lines.ts";
import type { Cell, Fault, Line } from "./model.ts";
import { scanWords } from "./words.ts";

/** The separator of text whose values are parted by any white space. */
export const SPACES = " ";

/** The cells of one row of a table. A quoted cell can make it span lines. */
export interface TableRecord {
  line: number;
  lastLine: number;
  cells: Cell[];
  fault?: Fault;
}

/** Takes batches of lines, and gives the records that they complete. Blank rows give none. */
export type Splitter = (lines: readonly Line[], last: boolean) => TableRecord[];

// A quote that is still open after this many characters is taken for a stray one.
const MAX_QUOTED = 2 ** 22;

const BAD_QUOTE: Fault = {
  message: "a quoted cell is not closed, or has text after its closing quote",
  hint: 'put quotes around the whole cell, and write a quote inside it as ""',
};

export function splitterFor(separator: string): Splitter {
  const split = separator === SPACES ? splitText : delimited(separator);
  return (lines, last) => split(lines, last).filter(({ cells, fault }) => fault ?? cells.some(isFilled));
}

export function isFilled(cell: Cell): boolean {
  return cell.text !== "" || cell.form !== "field";
}

function splitText(lines: readonly Line[]): TableRecord[] {
  return lines.map((line) => {
    const words = line.fault ?? (/^\s*#(\s|$)/.test(line.text) ? [] : scanWords(line.text));
    return Array.isArray(words) ? recordAt(line, words) : recordAt(line, [], words);
  });
}

/**
 * Finds where each record ends, and leaves its cells to csv-parse. That library's own stream keeps a row back until
 * more bytes arrive, and cannot go on after a stray quote.
 */
function delimited(delimiter: string): Splitter {
  const options = { delimiter, record_delimiter: "\n", relax_quotes: true, relax_column_count: true, trim: true };
  let open: Line[] = [];
  let size = 0;
  let records: TableRecord[] = [];
  let quoted: { record: TableRecord; text: string }[] = [];

  function complete(lines: readonly [Line, ...Line[]]): void {
    const record = { ...recordAt(lines[0], []), lastLine: lines[0].number + lines.length - 1 };
    const text = lines.map((line, index) => (index === 0 ? line.text : line.above + line.text)).join("");
    if (text.includes('"')) quoted.push({ record, text });
    else record.cells = text.split(delimiter).map((cell) => field(cell.trim()));
    records.push(record);
  }

  function add(line: Line, mayOpen: boolean): void {
    const state = line.fault ? "broken" : quoteState(line.text, delimiter, open.length > 0);
    const [first, ...more] = open.length > 0 && state === "closed" ? open.splice(0) : [];
    if (first) complete([first, ...more, line]);
    else if (state === "open" && mayOpen && (open.length === 0 || size < MAX_QUOTED)) {
      size = (open.push(line) === 1 ? 0 : size) + line.text.length + 1;
    } else if (open.length > 0) {
      abandon();
      add(line, true);
    } else if (state !== "closed") records.push(recordAt(line, [], line.fault ?? BAD_QUOTE));
    else if (!isBlank(line)) complete([line]);
  }

  /** The opening quote was a stray one, so each line that it swallowed is a row again. */
  function abandon(): void {
    const lines = open;
    open = [];
    for (const line of lines) add(line, false);
  }

  function fill(group: typeof quoted): void {
    try {
      const rows: string[][] = parse(group.map(({ text }) => text).join("\n"), options);
      if (rows.length !== group.length) throw new RangeError("the quotes do not pair up");
      group.forEach(({ record }, index) => (record.cells = (rows[index] ?? []).map(field)));
    } catch {
      if (group.length > 1) for (const one of group) fill([one]);
      else for (const { record } of group) record.fault = BAD_QUOTE;
    }
  }

  return (lines, last) => {
    records = [];
    quoted = [];
    for (const line of lines) add(line, true);
    if (last) abandon();
    if (quoted.length > 0) fill(quoted);
    return records;
  };
}

/** Whether a line ends inside a quoted cell. A quote opens one only at the start of a cell. */
function quoteState(text: string, delimiter: string, inside: boolean): "open" | "closed" | "broken" {
  if (!text.includes('"')) return inside ? "open" : "closed";
  let state: "start" | "bare" | "quoted" | "after" = inside ? "quoted" : "start";
  for (let at = 0; at < text.length; at++) {
    const char = text.charAt(at);
    if (state === "quoted") {
      if (char === '"' && text[at + 1] === '"') at++;
      else if (char === '"') state = "after";
    } else if (char === delimiter) state = "start";
    else if (state === "bare" || char.trim() === "") continue;
    else if (state === "after") return "broken";
    else state = char === '"' ? "quoted" : "bare";
  }
  return state === "quoted" ? "open" : "closed";
}

function field(text: string): Cell {
  return { text, form: "field" };
}

function recordAt({ number }: Line, cells: Cell[], fault?: Fault): TableRecord {
  return { line: number, lastLine: number, cells, fault };
}
