/** What the programs that time calls share. Four hooks take turns, each from a call site of its own. */
import assert from "node:assert/strict";
import { fold, HOOKS, range, saltOf } from "../fixtures.js";
import { median } from "../statistics.js";
import { importPath, input, pathsIn, report } from "./program.js";

const WARM_UP = 4;
const BATCHES = 9;

export const items = range(16).map((size) => ({ name: `item ${size}`, size }));

export const eachHook = (make) => Object.fromEntries(HOOKS.map((name) => [name, make(name)]));

/** Hands a peer every handler of every plugin, in the order that the host gives them. */
export async function register(add) {
  for (const path of pathsIn(input.dir)) {
    for (const [name, handler] of Object.entries((await importPath(path)).hooks)) add(name, handler, path);
  }
}

function expectedTotal(turns) {
  let total = 0;
  for (let turn = 0; turn < turns; turn++) {
    const { size } = items[turn & 15];
    for (let hook = 0; hook < HOOKS.length; hook++) {
      for (let plugin = 0; plugin < input.plugins; plugin++) total = fold(total, size, saltOf(plugin, hook));
    }
  }
  return total;
}

/** `batch(turns)` calls each hook once a turn, and gives the total that went through all those calls. */
export function timeCalls(batch) {
  const turns = input.calls / HOOKS.length;
  return timeBatches(expectedTotal(turns), () => batch(turns));
}

/** `batch` makes `input.calls` calls, and gives a total that depends on every one of them. */
export async function timeBatches(expected, batch) {
  const times = [];
  for (let index = 0; index < WARM_UP + BATCHES; index++) {
    const began = performance.now();
    const total = await batch();
    times.push(performance.now() - began);
    assert.equal(total, expected);
  }
  report({ "ns per call": (median(times.slice(WARM_UP)) * 1e6) / input.calls });
}
