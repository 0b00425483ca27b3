import { describe, expect, test } from "vitest";
import { beyond } from "./conformance/beyond.js";
import { commonjs } from "./conformance/commonjs.js";
import { outcomesOf } from "./conformance/harness.js";
import { modules } from "./conformance/modules.js";

describe.each([
  ["ES modules", modules, ["node", "starting", "watching"]],
  ["CommonJS", commonjs, ["node", "starting", "watching"]],
  ["beyond Node", beyond, ["starting", "watching"]],
])("%s", (_title, cases, modes) => {
  const outcomes = outcomesOf(cases, modes);

  describe.each(modes)("%s", (mode) => {
    test.each(Object.keys(cases))("%s", (name) => {
      expect(outcomes[mode][name]).toEqual({ value: cases[name].value });
    });
  });
});
