import { mkdirSync, readFileSync, rmdirSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { hostWith, temporary } from "../_support.js";

const open = (file) => hostWith("file-store", { config: { file } });

test("writes that are under way at a reload reach the new version, and the next host", async () => {
  const file = temporary("new-folder/store.json");
  const host = await open(file);
  const keys = Array.from({ length: 30 }, (_, index) => `key-${index}`);
  const writes = keys.map((key) => host.services.store.set(key, key));
  await host.reload("file-store");
  await Promise.all([...writes, host.services.store.delete("key-0")]);
  await host.close();
  expect(await (await open(file)).services.store.keys()).toEqual(keys.slice(1));
});

test("a write that fails changes nothing, and the next one is tried", async () => {
  const file = temporary("store.json");
  const { store } = (await open(file)).services;
  mkdirSync(`${file}.new`);
  await expect(store.set("a", 1)).rejects.toThrow();
  rmdirSync(`${file}.new`);
  await store.set("b", 2);
  expect(await store.keys()).toEqual(["b"]);
});

test.each(['[["a", 1]', '{ "a": 1 }'])("the damaged file %s is refused and left alone", async (text) => {
  const file = temporary("store.json");
  writeFileSync(file, text);
  await expect(open(file)).rejects.toThrow("cannot be read as a store");
  expect(readFileSync(file, "utf8")).toBe(text);
});
