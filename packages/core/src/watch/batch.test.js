import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { createBatcher } from "./batch.ts";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const pass = (ms) => vi.advanceTimersByTimeAsync(ms);

function batching(whileDelivering) {
  const batches = [];
  const gone = new Set();
  const batcher = createBatcher({
    settle: 10,
    isGone: (path) => gone.has(path),
    async deliver(paths) {
      batches.push(paths);
      await whileDelivering;
    },
  });
  /** Adds each path just before the batch would end. */
  async function trickle(...paths) {
    for (const path of paths) {
      batcher.add(path);
      await pass(9);
    }
  }
  return { batcher, batches, gone, trickle };
}

test("a burst is one batch, with each path once", async () => {
  const { batches, trickle } = batching();
  await trickle("a", "b", "a");
  expect(batches).toEqual([]);
  await pass(1);
  expect(batches).toEqual([["a", "b"]]);
  expect(vi.getTimerCount()).toBe(0);
});

test("a stream that never pauses is still delivered", async () => {
  const { batches, trickle } = batching();
  await trickle("edit", ...Array(50).fill("noise"));
  expect(batches).toEqual([["edit", "noise"]]);
});

test("paths that come during a delivery wait for its end", async () => {
  let finish;
  const { batches, trickle } = batching(new Promise((done) => (finish = done)));
  for (const path of ["a", "b", "c"]) {
    await trickle(path);
    await pass(1000);
  }
  expect(batches).toEqual([["a"]]);
  finish();
  await pass(0);
  expect(batches).toEqual([["a"], ["b", "c"]]);
});

test("a file that is gone may come back within the same batch", async () => {
  const { batches, gone, trickle } = batching();
  gone.add("a");
  await trickle("a");
  await pass(80);
  gone.clear();
  await trickle("a");
  expect(batches).toEqual([]);
  await pass(1);
  expect(batches).toEqual([["a"]]);
});

test("a file that stays away is delivered", async () => {
  const { batches, gone, trickle } = batching();
  gone.add("a");
  await trickle("a");
  await pass(101);
  expect(batches).toEqual([["a"]]);
});

test("after close nothing is delivered and no timer is left", async () => {
  const { batcher, batches, trickle } = batching();
  await trickle("a");
  batcher.close();
  await trickle("b");
  expect(vi.getTimerCount()).toBe(0);
  expect(batches).toEqual([]);
});
