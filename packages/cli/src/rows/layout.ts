import type { Target } from "./bind.ts";
import { bindRow, headerOf } from "./header.ts";
import type { Header } from "./header.ts";
import type { Sample } from "./feed.ts";
import type { Cell, Fault } from "./model.ts";
import { ANY, marksOf } from "./numbers.ts";
import type { Marks } from "./numbers.ts";
import { convert } from "./parameter.ts";
import { isFilled, SPACES, splitterFor } from "./records.ts";
import type { TableRecord } from "./records.ts";
import { spell } from "./words.ts";

/** What the first lines of a table look like when they are split at one separator. */
export interface Layout {
  separator: string;
  marks: Marks;
  header?: Header;
  /** The records above the header. */
  title: TableRecord[];
  /** The last line of the header, or 0. */
  skip: number;
  /** The records under the header. */
  records: TableRecord[];
  /** The arguments of those that fit the hook. */
  fitting: unknown[][];
  /** Why the table cannot be read this way without guessing. */
  refusal?: { line: number; fault: Fault };
}

/** A record that names at least one parameter, and so could be the header. */
interface Candidate {
  record: TableRecord;
  index: number;
  header: Header;
}

const TITLE = /^(?:\p{L}[\p{L}\p{N}\s_()-]*)?$/u;

export async function layoutOf(target: Target, { lines, paused }: Sample, separator: string): Promise<Layout> {
  const all = splitterFor(separator)(lines, !paused);
  const candidates = all
    .map((record, index) => ({ record, index, header: headerOf(target, record.cells.map(spell)) }))
    .filter(({ header }) => header.named > 0);
  const found = await findHeader(target, candidates, all, separator);
  const header = found?.header;
  const title = all.slice(0, found?.index ?? 0);
  const records = all.slice(found ? found.index + 1 : 0);

  const numbers = (await numberCells(target, records, header)).map(({ text }) => text);
  const texts = all.flatMap(({ cells }) => cells.map(({ text }) => text));
  const marks = marksOf(numbers, texts, separator === ";");

  const results = await Promise.all(records.map((record) => argsOf(target, record, marks, header)));
  return {
    separator,
    marks,
    header,
    title,
    skip: found?.record.lastLine ?? 0,
    records,
    fitting: results.filter((args) => args !== undefined),
    refusal: found
      ? await rowInTitle(target, title, found)
      : candidates[0] && faultyHeader(target, candidates[0], results, separator),
  };
}

async function argsOf(
  target: Target,
  record: TableRecord,
  marks: Marks,
  header?: Header,
): Promise<unknown[] | undefined> {
  const bound = record.fault ? undefined : await bindRow(target, record.cells, marks, header);
  return bound && !bound.faults ? bound.args : undefined;
}

/** The first candidate of nothing but parameters' names, or else the first that heads a table with more columns. */
async function findHeader(
  target: Target,
  candidates: readonly Candidate[],
  all: readonly TableRecord[],
  separator: string,
): Promise<Candidate | undefined> {
  const sound = candidates.filter(({ header }) => !header.fault);
  const exact = sound.find(({ header }) => header.unknown.length === 0);
  if (exact) return exact;
  for (const candidate of sound) {
    const { record, index, header } = candidate;
    // A title such as "Sums of a and b" names the parameters too, but the rows below do not line up with it.
    const below = all.slice(index + 1);
    const linesUp = below.length === 0 || below.some(({ cells }) => cells.length === header.columns.length);
    // Where words are all that the hook wants, any sentence with a parameter's name in it would pass.
    if (linesUp && !(separator === SPACES && (await argsOf(target, record, ANY, header)))) return candidate;
  }
  return undefined;
}

async function numberCells(target: Target, records: readonly TableRecord[], header?: Header): Promise<Cell[]> {
  const numbers: Cell[] = [];
  for (const { cells } of records) {
    for (const [at, cell] of cells.entries()) {
      const wanted = header ? header.columns[at] : (cell.name ?? target.parameters[at]?.name);
      const parameter = target.parameters.find(({ name }) => name === wanted);
      const reading = parameter && (await convert(parameter, cell, ANY));
      if (reading && !reading.fault && typeof reading.value === "number") numbers.push(cell);
    }
  }
  return numbers;
}

/** Refuses to skip a line that fits the hook, by position or by the header below it. */
async function rowInTitle(
  target: Target,
  title: readonly TableRecord[],
  { record: heading, header }: Candidate,
): Promise<Layout["refusal"]> {
  const width = header.named + header.unknown.length;
  // One lone cell above a wider table is a title.
  const least = Math.min(2, title.length === 1 ? width : header.named);
  for (const record of title) {
    const filled = record.cells.filter(isFilled).length;
    const args =
      (filled >= least && (await argsOf(target, record, ANY))) ||
      (filled >= width && (await argsOf(target, record, ANY, header)));
    // A lone line of text with a blank one under it is a title, even where it would fit the hook.
    const apart = title.length === 1 && heading.line > record.lastLine + 1;
    if (!args || (apart && args.every((value) => typeof value === "string"))) continue;
    const message = `line ${heading.line} looks like a header, but this line above it could be a title or a row`;
    return { line: record.line, fault: { message, hint: "remove the title, or put a header on the first line" } };
  }
  return undefined;
}

/** Refuses a first row that looks like a header with a mistake in it. `results` are the records' arguments. */
function faultyHeader(
  { parameters }: Target,
  { record: { line, cells }, index, header: { columns, fault } }: Candidate,
  results: readonly (unknown[] | undefined)[],
  separator: string,
): Layout["refusal"] {
  const isFirst = results.slice(0, index).every((args) => !args);
  const isSentence = separator === SPACES && cells.length > parameters.length;
  if (!fault || !isFirst || isSentence || cells.some(({ text }) => /^[-+.\d]/.test(text))) return undefined;
  const misplaced = columns.some((name, at) => name !== undefined && name !== parameters[at]?.name);
  const fits = results[index] !== undefined;
  if (fits && !misplaced && !cells.every((cell) => TITLE.test(spell(cell)))) return undefined;
  const hint = fits && fault.hint ? `${fault.hint}; if this line is a row, put a header above it` : fault.hint;
  return { line, fault: { ...fault, message: `in the header, ${fault.message}`, hint } };
}
