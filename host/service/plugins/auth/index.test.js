import { expect, test } from "vitest";
import { HttpError } from "../../api.ts";
import { ada, hostWith, request } from "../_support.js";

const users = [
  { name: "root", token: "root-token", admin: true },
  { name: "ada", token: "ada-token" },
];

async function authenticate(authorization) {
  const { hooks } = await hostWith("auth", { config: { users } });
  return hooks.authenticate.promise(request("GET", "/", { headers: { authorization } }));
}

test("a token names its user", async () => {
  expect(await authenticate("Bearer ada-token")).toEqual(ada);
  expect(await authenticate("bearer root-token")).toEqual({ name: "root", admin: true });
});

test.each([undefined, "Bearer ", "Bearer ada", "ada-token"])("%j gets the application's own 401", async (header) => {
  const error = await authenticate(header).catch((error) => error);
  expect(error).toBeInstanceOf(HttpError);
  expect(error.status).toBe(401);
});

test.each([
  ["would lock every admin out", [users[1]]],
  ["have an empty token", [{ ...users[0], token: "" }]],
])("settings that %s are refused", async (_, users) => {
  await expect(hostWith("auth", { config: { users } })).rejects.toMatchObject({ code: "CONFIG_INVALID" });
});
