import { expect, test } from "vitest";
import { isRange, isVersion, satisfies } from "./versions.ts";

test.each([
  ["1.2.3", "^1.2.0", true],
  ["1.1.0", "^1.2.0", false],
  ["1.2.3+build.5", "1.2.3", true],
  ["0.0.0", "", true],
  ["2.0.0-beta.1", "*", true],
  ["2.0.0-beta.1", "^2.0.0", true],
  ["2.0.0-beta.1", "2.0.0", true],
  ["2.1.0-0", "^1.0.0 || ~2.1", true],
  ["2.0.0-beta.1", "^1.0.0 || ^2.0.0", true],
  ["25.0.0-nightly2025", ">=20", true],
  ["3.0.0-beta.1", "^2.0.0", false],
  ["2.0.0-beta.1", "<2.0.0", false],
  ["2.0.0-beta.4", "^2.0.0-beta.3", true],
  ["2.0.0-beta.1", "^2.0.0-beta.3", false],
  ["2.1.0-alpha", "^2.0.0-beta.3", true],
  ["2.0.0-beta.1", ">=2.0.0-rc.1 <2.0.0-rc.5 || ^2.0.0", true],
  ["1.0.0", "latest", false],
  ["one", ">=0", false],
])("%s in %j is %s", (version, range, expected) => {
  expect([satisfies(version, range), satisfies(version, range)]).toEqual([expected, expected]);
});

test("versions and ranges are told from other text", () => {
  const versions = ["1.0.0", "v1.0.0", "1.0.0-rc.1+a"];
  expect([...versions, "1.0", "01.0.0", "", `${"9".repeat(20)}.0.0`].filter(isVersion)).toEqual(versions);
  const ranges = ["*", "1.x", ">= 1 <3", "1.0.0 - 2.0.0"];
  expect([...ranges, "workspace:*", "^^1", ">=1 ".repeat(1000)].filter(isRange)).toEqual(ranges);
});
