import { errorOf, rowOf } from "./bind.ts";
import type { Target } from "./bind.ts";
import type { Feed, Sample } from "./feed.ts";
import { bindRow, headerOf, parameterFor } from "./header.ts";
import type { Header } from "./header.ts";
import { layoutOf } from "./layout.ts";
import type { Layout } from "./layout.ts";
import type { Row, RowSource } from "./model.ts";
import { splitterFor } from "./records.ts";
import type { TableRecord } from "./records.ts";
import { chooseLayout } from "./separator.ts";
import { spell } from "./words.ts";

/** The rows of CSV, TSV or white-space-separated text. */
export async function* tableRows(
  target: Target,
  feed: Feed,
  first: Sample,
  extension: string,
  onTitle: RowSource["onTitle"],
): AsyncGenerator<Row> {
  let sample = first;
  // Excel's own way to name the separator.
  const declared = /^"?sep=([^"\w])"?[,;\t]*$/i.exec(sample.lines[0]?.text ?? "")?.[1];
  if (declared !== undefined) {
    feed.dropThrough(sample.lines[0]?.number ?? 0);
    sample = await feed.sample();
  }

  let layout: Layout;
  for (;;) {
    layout = await (declared ? layoutOf(target, sample, declared) : chooseLayout(target, sample, extension));
    if (layout.refusal) throw errorOf(target, [layout.refusal.fault], layout.refusal.line);
    const last = layout.records.at(-1);
    if (!sample.paused || !last || layout.header || layout.fitting.length > 0) break;
    // Someone waits for the answer to a bad row, which says too little about the format to settle it.
    for (const record of layout.records) yield await answer(target, layout, record);
    feed.dropThrough(last.lastLine);
    sample = await feed.sample();
  }

  const [top] = layout.title;
  if (top) onTitle?.(top.line, (layout.title.at(-1) ?? top).lastLine);
  feed.dropThrough(layout.skip);
  const split = splitterFor(layout.separator);
  for await (const lines of feed.rest()) {
    for (const record of split(lines, false)) {
      const header = laterHeader(target, layout, record);
      if (header) layout.header = header;
      else yield await answer(target, layout, record);
    }
  }
  for (const record of split([], true)) yield await answer(target, layout, record);
}

async function answer(target: Target, { marks, header }: Layout, { line, cells, fault }: TableRecord): Promise<Row> {
  return rowOf(target, line, fault ? { faults: [fault] } : await bindRow(target, cells, marks, header));
}

/** Joined files repeat their header, perhaps in another order. With one column, the same word is more likely a value. */
function laterHeader(target: Target, { header }: Layout, { cells }: TableRecord): Header | undefined {
  if (!header || header.named < 2 || /^[-\d]/.test(cells[0]?.text ?? "")) return undefined;
  if (!cells.some(({ text }) => parameterFor(target, text))) return undefined;
  const later = headerOf(target, cells.map(spell));
  return later.named >= 2 && !later.fault && later.unknown.length <= header.unknown.length ? later : undefined;
}
