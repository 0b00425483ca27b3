import { expect, test, vi } from "vitest";
import { ada, at, hostWith, request } from "../_support.js";

async function router(options = { plugins: [at("memory-store")] }) {
  const { hooks } = await hostWith("items", options);
  return (method, path, body) => hooks.route.promise(request(method, path, { body }), ada);
}

test("an item is put, listed, read and deleted", async () => {
  const route = await router();
  expect(await route("PUT", "/items/a", null)).toEqual({ status: 204 });
  expect(await route("GET", "/items")).toEqual({ status: 200, body: ["a"] });
  expect(await route("GET", "/items/a")).toEqual({ status: 200, body: null });
  expect(await route("DELETE", "/items/a")).toEqual({ status: 204 });
  await expect(route("GET", "/items/a")).rejects.toMatchObject({ status: 404, message: 'there is no item "a"' });
});

test("a bad key never reaches the store", async () => {
  const store = { set: vi.fn() };
  const route = await router({ services: { store } });
  await expect(route("PUT", "/items/a.b", 1)).rejects.toMatchObject({ status: 400 });
  await route("PUT", "/items/a-b", 2);
  expect(store.set.mock.calls).toEqual([["a-b", 2]]);
});

test.each(["POST /items/a", "PUT /items", "GET /items/a/b", "GET /itemsa"])("%s is not its route", async (line) => {
  await expect((await router())(...line.split(" "))).rejects.toThrow(`there is no route for ${line}`);
});
