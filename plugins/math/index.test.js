import { defineContract } from "mortise";
import { testPlugin } from "mortise/testing";
import { afterAll, expect, test } from "vitest";

const contract = defineContract({ name: "any", version: "1.0.0", hooks: {} });
const host = await testPlugin(contract, new URL(".", import.meta.url));
afterAll(() => host.close());

test.each([
  ["add", [5, 6], 11],
  ["divide", { divisor: 2, dividend: 9 }, 4.5],
  ["sum", [[]], 0],
  ["format", [2, 1, "kg"], "2.0 kg"],
  ["factorise", [1], []],
  ["factorise", [2 * 7 * 7 * 9973], [2, 7, 7, 9973]],
])("%s of %j is %j", async (name, args, result) => {
  expect(await host.invoke(`math.${name}`, args)).toEqual(result);
});

test.each([
  ["add", ["5", 6], "ARGUMENT_INVALID"],
  ["add", [NaN, 6], "ARGUMENT_INVALID"],
  ["add", [1e308, 1e308], "RESULT_INVALID"],
  ["sum", [[1, null]], "ARGUMENT_INVALID"],
  ["factorise", [1.5], "ARGUMENT_INVALID"],
  ["divide", [1, 0], "HANDLER_FAILED"],
])("%s of %j fails with %s", async (name, args, code) => {
  await expect(host.invoke(`math.${name}`, args)).rejects.toMatchObject({ code });
});

test("its schemas give signatures their types", () => {
  const { params } = host.describe().hooks.find(({ name }) => name === "math.sum");
  expect(params).toMatchObject([{ name: "values", type: "number[]" }]);
});
