import { isDeepStrictEqual } from "node:util";
import type { Target } from "./bind.ts";
import type { Sample } from "./feed.ts";
import { layoutOf } from "./layout.ts";
import type { Layout } from "./layout.ts";
import { SPACES } from "./records.ts";

const NAMES = new Map([
  ["\t", "tabs"],
  [";", "semicolons"],
  [",", "commas"],
  ["|", "bars"],
  [SPACES, "spaces"],
]);
const USUAL = new Map([
  [".csv", ","],
  [".tsv", "\t"],
  [".tab", "\t"],
  [".txt", SPACES],
]);
const NUMBER = /^-?[\d.]+(?:,\d+)?$/;

/** Tries each separator on the sample, and keeps the one under which the most rows fit the hook. */
export async function chooseLayout(target: Target, sample: Sample, extension: string): Promise<Layout> {
  const usual = USUAL.get(extension);
  const fallback = await layoutOf(target, sample, usual ?? SPACES);
  const layouts = [fallback];
  for (const separator of NAMES.keys()) {
    // In CSV and TSV a space is part of a value.
    if (separator === fallback.separator || separator === SPACES) continue;
    if (!sample.lines.some(({ text }) => text.includes(separator))) continue;
    const layout = await layoutOf(target, sample, separator);
    if (layout.header ?? splitRows(layout) > 0) layouts.push(layout);
  }

  let best = top(layouts, ({ header }) => (header ? header.named : 0));
  best = top(best, ({ header }) => (header?.unknown.length ? 0 : 1));
  // A header of one column shows no separator, and the usual one must not be given up for a comma in a value.
  if (best.includes(fallback) && fallback.header?.columns.length === 1) {
    // Spreadsheets that part cells with semicolons put no quotes around a decimal comma.
    const numbers = fallback.records.every(({ cells }) => NUMBER.test(cells.map(({ text }) => text).join(",")));
    return usual === "," && numbers && splitRows(fallback) > 0 ? layoutOf(target, sample, "\t") : fallback;
  }
  best = top(best, ({ fitting }) => fitting.length);
  if (best[0]?.fitting.length === 0) {
    const width = target.parameters.length;
    best = top(best, ({ records }) => records.filter(({ cells }) => cells.length === width).length);
    return top(best, splitRows)[0] ?? fallback;
  }
  best = top(best, (layout) => (layout.separator === "\t" && splitRows(layout) === layout.records.length ? 1 : 0));
  if (usual === SPACES && best.includes(fallback)) return fallback;
  best = top(best, splitRows);
  // "Ada;1,5" also splits at its comma, but only the semicolon leaves a decimal number whole.
  best = top(best, ({ separator, records }) =>
    separator === ";" && records.some(({ cells }) => cells.some(({ text }) => /^-?\d+,\d+$/.test(text))) ? 1 : 0,
  );

  const [chosen = fallback] = best;
  const rival = best.find(({ fitting }) => !isDeepStrictEqual(fitting, chosen.fitting));
  if (rival && !chosen.header) {
    const names = target.parameters.map(({ name }) => name);
    chosen.refusal = {
      line: chosen.records[0]?.line ?? 1,
      fault: {
        message: `the values could be separated by ${NAMES.get(chosen.separator)} or by ${NAMES.get(rival.separator)}`,
        hint: `start with a header that shows which, such as: ${names.join(rival.separator)}`,
      },
    };
  }
  return chosen;
}

function splitRows({ records }: Layout): number {
  return records.filter(({ cells }) => cells.length > 1).length;
}

function top(layouts: readonly Layout[], score: (layout: Layout) => number): Layout[] {
  const highest = Math.max(...layouts.map(score));
  return layouts.filter((layout) => score(layout) === highest);
}
