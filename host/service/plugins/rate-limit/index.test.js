import { expect, onTestFinished, test, vi } from "vitest";
import { ada, hostWith, request } from "../_support.js";

async function limited() {
  vi.useFakeTimers({ toFake: ["Date"] });
  onTestFinished(() => vi.useRealTimers());
  const host = await hostWith("rate-limit", { config: { requests: 1, seconds: 60 } });
  const admit = (user = ada) => host.hooks.admit.promise(request("GET", "/"), user);
  await admit();
  return { host, admit };
}

test("each user has an allowance, which returns when its time is over", async () => {
  const { admit } = await limited();
  vi.advanceTimersByTime(20_000);
  await expect(admit()).rejects.toMatchObject({ status: 429, headers: { "retry-after": "40" } });
  await admit({ name: "bob", admin: false });
  vi.advanceTimersByTime(40_000);
  await admit();
});

test("neither a reload nor new settings forget what was used", async () => {
  const { host, admit } = await limited();
  await host.reload("rate-limit");
  await expect(admit()).rejects.toMatchObject({ status: 429 });

  await host.configure("rate-limit", { requests: 5 });
  const reply = await host.hooks.respond.promise({ status: 200 }, request("GET", "/"), ada);
  expect(reply).toEqual({ status: 200, headers: { "ratelimit-remaining": "4" } });
});
