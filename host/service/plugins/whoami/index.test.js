import { expect, test } from "vitest";
import { requestId } from "../../api.ts";
import { ada, hostWith, request } from "../_support.js";

test("it answers GET /whoami with the user and the caller's request id", async () => {
  const { hooks } = await hostWith("whoami");
  const route = (method) => requestId.run("r1", () => hooks.route.promise(request(method, "/whoami"), ada));
  expect(await route("GET")).toEqual({ status: 200, body: { ...ada, requestId: "r1" } });
  await expect(route("POST")).rejects.toMatchObject({ status: 404 });
});
