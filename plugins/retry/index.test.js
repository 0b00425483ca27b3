import { expect, test, vi } from "vitest";
import { factorisingWith, hostWith } from "../_support.js";

test("a failure that passes is logged, and the caller gets the result", async () => {
  const host = await hostWith("retry", factorisingWith(vi.fn().mockRejectedValueOnce(new Error("down"))));
  expect(await host.invoke("math.factorise", [10])).toEqual([2, 5]);
  expect(host.logs).toContainEqual({ level: "warn", message: "[retry] attempt 1 of 3 failed" });
});

test("the third failure reaches the caller, and names the plugin that failed", async () => {
  const service = vi.fn().mockRejectedValue(new Error("down"));
  const host = await hostWith("retry", factorisingWith(service));
  await expect(host.invoke("math.factorise", [10])).rejects.toMatchObject({
    code: "HANDLER_FAILED",
    plugin: "service",
  });
  expect(service).toHaveBeenCalledTimes(3);
});
