import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { expect, test } from "vitest";
import { requestId } from "../../api.ts";
import { ada, hostWith, request, temporary } from "../_support.js";

test("it records the status that other plugins leave, and no header", async () => {
  const file = temporary("audit.log");
  const plugins = [{ name: "teapot", hooks: { respond: () => ({ status: 418 }) } }];
  const { hooks } = await hostWith("audit", { config: { file }, plugins });
  const sent = request("GET", "/a", { headers: { authorization: "Bearer secret" } });
  await requestId.run("r1", () => hooks.respond.promise({ status: 200 }, sent, ada));

  const entry = { time: expect.any(String), requestId: "r1", user: "ada", method: "GET", path: "/a", status: 418 };
  expect(JSON.parse(readFileSync(file, "utf8"))).toEqual(entry);
});

test("a log that cannot be written is refused at setup", async () => {
  const file = dirname(temporary("audit.log"));
  await expect(hostWith("audit", { config: { file } })).rejects.toMatchObject({ code: "SETUP_FAILED" });
});
