import { join } from "node:path";
import { expect, test } from "vitest";
import { folder } from "../../../../test/support.js";
import { Turnover } from "./turnover.ts";

test.each([
  ["a new folder", "dist", "note look", [false]],
  ["a folder that is back, once", "dist", "note note look look", [true, false]],
  ["a folder that is back after a look", "dist", "note look note look", [false, true]],
  ["a folder that is back much later", "dist", "note look look look look look note look", Array(6).fill(false)],
  ["a file that is saved by rename", "dist/index.js", "note note look", [false]],
  ["a temporary folder that is gone again", "scratch", "note note look", [false]],
])("%s", (_, name, steps, expected) => {
  const path = join(folder({ "dist/index.js": "" }), name);
  const turnover = new Turnover();
  expect(steps.split(" ").flatMap((step) => turnover[step](path) ?? [])).toEqual(expected);
});
