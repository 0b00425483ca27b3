import type { Target } from "./bind.ts";
import { bindRow, headerOf } from "./header.ts";
import type { Header } from "./header.ts";
import type { Sample } from "./feed.ts";
import type { Fault } from "./model.ts";
import { marksOf } from "./numbers.ts";
import type { Marks } from "./numbers.ts";
import { isFilled, SPACES, splitterFor } from "./records.ts";
import type { TableRecord } from "./records.ts";
import { spell } from "./words.ts";

/** What the first lines of a table look like when they are split at one separator. */
export interface Layout {
  separator: string;
  marks: Marks;
  header?: Header;
  /** The last line of the header, or 0. */
  skip: number;
  /** The records under the header. */
  records: TableRecord[];
  /** The arguments of those that fit the hook. */
  fitting: unknown[][];
  /** Why the table cannot be read this way without guessing. */
  refusal?: { line: number; fault: Fault };
}

export async function layoutOf(target: Target, { lines, paused }: Sample, separator: string): Promise<Layout> {
  const all = splitterFor(separator)(lines, !paused);
  const marks = marksOf(
    all.flatMap(({ cells }) => cells.map(({ text }) => text)),
    separator === ";",
  );
  const argsOf = async (record: TableRecord | undefined, header?: Header): Promise<unknown[] | undefined> => {
    const bound = record && !record.fault ? await bindRow(target, record.cells, marks, header) : undefined;
    return bound && !bound.faults ? bound.args : undefined;
  };

  const candidates = all
    .map((record, index) => ({ record, index, header: headerOf(target, record.cells.map(spell)) }))
    .filter(({ header }) => header.named > 0);
  let found: (typeof candidates)[number] | undefined;
  for (const candidate of candidates) {
    const { header, index } = candidate;
    if (header.fault || (found && (found.header.unknown.length === 0 || header.unknown.length > 0))) continue;
    // A title such as "Sums of a and b" names the parameters too, but the rows below do not line up with it.
    const below = all.slice(index + 1);
    const linesUp = below.length === 0 || below.some(({ cells }) => cells.length === header.columns.length);
    if (header.unknown.length === 0 || linesUp) found = candidate;
  }

  const records = all.slice(found ? found.index + 1 : 0);
  const layout: Layout = {
    separator,
    marks,
    header: found?.header,
    skip: found?.record.lastLine ?? 0,
    records,
    fitting: [],
  };
  const results = await Promise.all(records.map((record) => argsOf(record, layout.header)));
  layout.fitting = results.filter((args) => args !== undefined);

  if (found) {
    const { record: heading, header, index } = found;
    const above = all.slice(0, index);
    // A lone line of text with a blank one under it is a title, even where it would fit the hook.
    const apart = index === 1 && heading.line > (above.at(-1)?.lastLine ?? 0) + 1;
    for (const record of above) {
      const args = record.cells.filter(isFilled).length >= Math.min(2, header.named) ? await argsOf(record) : undefined;
      if (!args || (apart && args.every((value) => typeof value === "string"))) continue;
      layout.refusal ??= {
        line: record.line,
        fault: {
          message: `line ${heading.line} looks like a header, but this line above it could be a title or a row`,
          hint: "remove the title, or put a header on the first line",
        },
      };
    }
  } else if (candidates[0]) {
    const { record, index, header } = candidates[0];
    const misplaced = header.columns.some((name, at) => name !== undefined && name !== target.parameters[at]?.name);
    const wordsOnly = record.cells.every(({ text }) => !/^[-+.\d]/.test(text));
    const isFirst = results.slice(0, index).every((args) => !args);
    const isTitle = separator === SPACES && record.cells.length > target.parameters.length;
    if (header.fault && isFirst && wordsOnly && !isTitle && (misplaced || !results[index])) {
      layout.refusal = {
        line: record.line,
        fault: { ...header.fault, message: `in the header, ${header.fault.message}` },
      };
    }
  }
  return layout;
}
