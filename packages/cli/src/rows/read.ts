import { extname } from "node:path";
import type { HookDefinition } from "@mortise/core";
import { studyHook } from "./bind.ts";
import { Feed } from "./feed.ts";
import type { Sample } from "./feed.ts";
import { jsonDocumentRows, jsonLineRows } from "./json-rows.ts";
import { endOfValue, parseJson } from "./json-text.ts";
import { isBlank, linesOf } from "./lines.ts";
import type { Row, RowSource } from "./model.ts";
import { tableRows } from "./table.ts";

/**
 * Reads an argument file as it arrives, and gives each row's arguments or its error. Throws when the file as a whole
 * cannot be read without guessing. `signature` is for messages.
 */
export async function* readRows(
  hook: string,
  definition: HookDefinition,
  source: RowSource,
  signature?: string,
): AsyncGenerator<Row> {
  const target = { ...(await studyHook(hook, definition, signature)), file: source.name };
  const extension = extname(source.name).toLowerCase();
  const feed = new Feed(linesOf(source));
  try {
    const sample = await feed.sample();
    const format = formatOf(sample, extension);
    if (format === "document") yield* jsonDocumentRows(target, feed);
    else if (format === "lines") yield* jsonLineRows(target, feed, !JSON_LINES.has(extension));
    else yield* tableRows(target, feed, sample, extension, source.onTitle);
  } finally {
    await feed.close();
  }
}

const JSON_LINES = new Set([".jsonl", ".ndjson"]);
const TABLES = new Set([".csv", ".tsv", ".tab"]);

function formatOf({ lines }: Sample, extension: string): "document" | "lines" | "table" {
  if (TABLES.has(extension)) return "table";
  const texts = lines.filter((line) => !isBlank(line)).map(({ text }) => text.trim());
  const [first = "", second] = texts;
  const isRow = (text = ""): boolean => /^[[{]/.test(text) && parseJson(text).error === undefined;
  if (JSON_LINES.has(extension)) return first === "[" || first === "{" ? "document" : "lines";
  if (extension === ".json") return isRow(first) && isRow(second) ? "lines" : "document";
  if (isRow(first)) return "lines";
  if (!/^(\[\s*([[{"\d-]|$)|\{\s*("|$))/.test(first) || endOfValue(first, 0) !== -1) {
    // JSON Lines whose first row is bad.
    return texts.filter(isRow).length * 2 >= texts.length && texts.length > 1 ? "lines" : "table";
  }
  return first.length > 1 && !first.endsWith(",") && isRow(second) ? "lines" : "document";
}
