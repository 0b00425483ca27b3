import { expect, test, vi } from "vitest";
import { factorisingWith, hostWith } from "../_support.js";

test("calls for one number share the work, but not the array", async () => {
  const service = vi.fn(async () => [2, 3]);
  const host = await hostWith("memoise", factorisingWith(service));
  const [first] = await Promise.all([host.invoke("math.factorise", [6]), host.invoke("math.factorise", [6])]);
  first.pop();
  expect(await host.invoke("math.factorise", [6])).toEqual([2, 3]);
  expect(service).toHaveBeenCalledOnce();
});

test("a failure is not remembered", async () => {
  const host = await hostWith("memoise", factorisingWith(vi.fn().mockRejectedValueOnce(new Error("down"))));
  await expect(host.invoke("math.factorise", [10])).rejects.toThrow("down");
  expect(await host.invoke("math.factorise", [10])).toEqual([2, 5]);
});

test("it waits unused while math is absent", async () => {
  const host = await hostWith("memoise");
  expect(host.plugins()).toMatchObject([{ name: "memoise", status: "active" }]);
});
