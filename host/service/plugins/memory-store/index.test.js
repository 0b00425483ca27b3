import { expect, test } from "vitest";
import { hostWith } from "../_support.js";

test("two versions share their values", async () => {
  const host = await hostWith("memory-store");
  const old = host.services.store;
  await old.set("a", 1);
  await host.reload("memory-store");
  await old.set("b", 2);

  const { store } = host.services;
  expect(store).not.toBe(old);
  await store.delete("a");
  expect([await store.keys(), await store.get("b")]).toEqual([["b"], 2]);
});
