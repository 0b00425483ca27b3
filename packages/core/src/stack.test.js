import { normalize } from "node:path";
import { expect, test } from "vitest";
import { framesOf } from "./stack.ts";

test.each([
  ["at run (/app (1)/p.ts:2:3)", "/app (1)/p.ts"],
  ["at async C:\\app\\p.ts:2:3", "C:\\app\\p.ts"],
  ["at run (C:/app/p.ts:2:3)", "C:/app/p.ts"],
  ["at eval (eval at run (/app/p.ts:2:3), <anonymous>:1:1)", "/app/p.ts"],
])("the frame `%s` has its place", (frame, file) => {
  expect(framesOf(`Error\n    ${frame}`)).toEqual([{ file: normalize(file), line: 2, column: 3 }]);
});
