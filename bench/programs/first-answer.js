/** From `createHost` to the first answer, among lazy plugins of which each renders one type of file. */
import assert from "node:assert/strict";
import { weightOf } from "../fixtures.js";
import { hook, startHost, typedParams } from "./host.js";
import { input, report } from "./program.js";

const { dir, count, filtered } = input;
const file = `notes/today.type${count - 1}`;

const began = performance.now();
const host = await startHost({ render: hook.first({ async: true, params: typedParams("file") }) }, [dir]);
const answer = await host.hooks.render.promise(file);
const ms = performance.now() - began;

assert.equal(answer, weightOf(count - 1, file));
assert.equal(host.plugins().filter(({ status }) => status === "active").length, filtered ? 1 : count);
report({ ms });
