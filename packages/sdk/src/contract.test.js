import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { defineConfig, defineContract, definePlugin, hook, param, typed } from "./index.ts";

const text = param("text", z.string());
const contractOf = (hooks) => ({ name: "notes", version: "1.2.0", hooks });

function refusal(contract) {
  try {
    defineContract(contract);
  } catch (error) {
    return error;
  }
  throw new Error("the contract was accepted");
}

test("a definition is plain frozen data with its defaults filled in", () => {
  const params = [text];
  const definition = hook.collect({ params, async: undefined });
  params.push(text);
  const defaults = { async: false, parallel: false, replay: false, onError: "throw" };
  expect(definition).toStrictEqual({ kind: "collect", params: [text], ...defaults });
  const contract = defineContract(contractOf({ definition }));
  expect([contract, contract.hooks, definition, definition.params, text].every(Object.isFrozen)).toBe(true);
});

test("schemas of any library, and names that objects inherit, are accepted", () => {
  const callable = Object.assign(() => {}, { "~standard": z.string()["~standard"] });
  const params = [param("constructor", v.string()), param("b", typed()), param("c", callable)];
  const hooks = { constructor: hook.event({ params }), "build:done": hook.loop({ parallel: false }) };
  expect(defineContract({ ...contractOf(hooks), version: "2.0.0-beta.1+x" }).hooks).toEqual(hooks);
});

test("services and errors that are answers are kept as frozen copies, and are absent unless given", () => {
  const given = { services: { db: typed(), region: z.string() }, throws: [TypeError] };
  const contract = defineContract({ ...contractOf({ a: hook.event({ throws: given.throws }) }), ...given });
  const kept = [contract.services, contract.throws, contract.hooks.a.throws];
  expect(kept).toEqual([given.services, [TypeError], [TypeError]]);
  expect([...kept, ...Object.values(given)].map(Object.isFrozen)).toEqual([true, true, true, false, false]);
  expect(defineContract({ ...contractOf({}), services: undefined })).toStrictEqual(contractOf({}));
});

test("definePlugin and defineConfig return what they are given", () => {
  const given = {};
  expect(definePlugin(given)).toBe(given);
  expect(definePlugin(contractOf({}), given)).toBe(given);
  expect(defineConfig(given)).toBe(given);
});

describe("CONTRACT_INVALID", () => {
  test.each([
    [null, "not an object"],
    [{ ...contractOf({}), name: "my notes" }, "`name`"],
    [{ ...contractOf({}), name: "node" }, "`name`"],
    [{ ...contractOf({}), version: "1.2" }, "`version`"],
    [{ ...contractOf({}), hoks: {} }, 'did you mean "hooks"?'],
    [{ ...contractOf({}), service: {} }, 'did you mean "services"?'],
    [{ ...contractOf({}), throws: TypeError }, "`throws`"],
    [{ ...contractOf({}), services: [] }, "`services`"],
    [{ ...contractOf({}), services: new Map() }, "`services`"],
    [{ ...contractOf({}), services: z.object({}) }, "`services`"],
    [{ ...contractOf({}), services: { db: {} } }, 'service "db" has no schema'],
    [{ ...contractOf({}), services: { "db?": typed() } }, "cannot be the name of a service"],
    [{ ...contractOf({}), services: { ["__proto__"]: typed() } }, "cannot be the name of a service"],
    [{ ...contractOf({}), services: { __proto__: typed() } }, "`services`"],
    [contractOf([]), "`hooks` is not an object"],
    [contractOf({ "a.b": hook.event() }), "cannot be the name"],
    [contractOf({ __proto__: hook.event() }), '"__proto__" cannot be the name'],
    [contractOf({ ["__proto__"]: hook.event() }), '"__proto__" cannot be the name'],
  ])("contract %#", (contract, message) => {
    expect(refusal(contract)).toMatchObject({ code: "CONTRACT_INVALID", message: expect.stringContaining(message) });
  });

  test.each([
    ["is not a hook definition", hook.event],
    ["`params`", hook.event([text])],
    ['did you mean "returns"?', hook.first({ retruns: z.string() })],
    ["`returns`", hook.first({ returns: String })],
    ["has no `returns`", hook.waterfall({ params: [text], returns: z.string() })],
    ["has no `default`", hook.collect({ default: () => 1 })],
    ["has no `replay`", hook.first({ replay: true })],
    ["has no `parallel`", hook.loop({ async: true, parallel: true })],
    ["has `parallel`, but is synchronous", hook.event({ parallel: true })],
    ["has `timeout`, but is synchronous", hook.event({ timeout: 5 })],
    ["`timeout`", hook.event({ async: true, timeout: 2 ** 31 })],
    ["`onError`", hook.event({ onError: "ignore" })],
    ["`throws`", hook.event({ throws: [() => new Error()] })],
    ["`deprecated`", hook.event({ deprecated: true })],
    ["`examples`", hook.first({ examples: [{ args: [], reslut: 1 }] })],
    ["`default` is an async function", hook.first({ default: async () => 1 })],
    ["waterfall with no parameter", hook.waterfall({ params: [] })],
    ["param(name, schema)", hook.event({ params: [z.string()] })],
    ["has no schema", hook.event({ params: [param("a", typed)] })],
    ["no valid name", hook.event({ params: [param("__proto__", typed())] })],
    ['two parameters named "text"', hook.event({ params: [text, text] })],
  ])("hook: %s", (message, a) => {
    expect(refusal(contractOf({ a })).problems).toEqual([expect.objectContaining({ hook: "a" })]);
    expect(refusal(contractOf({ a })).message).toContain(message);
  });

  test("holds every problem", () => {
    const { problems } = refusal({ name: "", version: 1, hooks: { a: 1, b: hook.event({ async: 1, x: 1 }) } });
    expect(problems.map((problem) => problem.hook)).toEqual([undefined, undefined, "a", "b", "b"]);
  });

  test("keeps what a getter threw", () => {
    const cause = new Error("no");
    const get = () => {
      throw cause;
    };
    expect(refusal(Object.defineProperty({}, "name", { get }))).toMatchObject({ code: "CONTRACT_INVALID", cause });
  });
});
