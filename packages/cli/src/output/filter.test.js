import { expect, test } from "vitest";
import { filterText } from "./filter.ts";

test.each([
  [{ n: [1, true, "1"] }, 'when n is 1 or true or "1"'],
  [{ file: { glob: "*.md" }, "page.lang": ["en", "de"] }, 'when file is like *.md and page.lang is ("en" or "de")'],
  [{ file: { not: [{ regex: "^a", flags: "i" }, "b"] } }, 'when file is not (like /^a/i or "b")'],
  [{ file: { not: [{ not: { glob: "*.md" } }, { not: { not: "a.md" } }] } }, 'when file is like *.md and not "a.md"'],
  [{ file: [] }, "when file is nothing"],
])("%j reads as: %s", (filter, text) => expect(filterText(filter)).toBe(text));
