import { expect, test } from "vitest";
import { nearest } from "./nearest.ts";

const NAMES = ["transform", "render", "reader", "math.add", "lint"];

test.each([
  ["transfrom", "transform"],
  ["RENDER", "render"],
  ["lnit", "lint"],
  ["add", "math.add"],
  ["math.ad", "math.add"],
  ["publish", undefined],
  ["", undefined],
])("%j is nearest to %s", (name, expected) => {
  expect(nearest(name, NAMES)).toBe(expected);
});

test("a tie does not depend on the order of the names", () => {
  expect([nearest("rexder", NAMES), nearest("rexder", NAMES.toReversed())]).toEqual(["reader", "reader"]);
});
