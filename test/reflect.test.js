import { hook, param } from "@mortise/core";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { contractOf, failureOf, latch, start } from "./support.js";

const contract = contractOf({
  render: hook.first({
    params: [param("text", z.string())],
    returns: z.string(),
    async: true,
    default: (text) => text,
  }),
});
const numbers = [param("a", z.number()), param("b", z.number())];
const math = {
  name: "math",
  defines: { minus: hook.first({ params: numbers, returns: z.number(), default: (a, b) => a - b }) },
};
const renders = (name, render) => ({ name, hooks: { render } });

describe("invoke", () => {
  test("takes arguments by position or by name", async () => {
    const host = await start({ plugins: [math] });
    expect([await host.invoke("math.minus", [5, 6]), await host.invoke("math.minus", { b: 5, a: 6 })]).toEqual([-1, 1]);
  });

  test("gives the signature and every bad argument", async () => {
    const host = await start({ plugins: [math] });
    const error = await failureOf(host.invoke("math.minus", ["5", null]));
    expect(error.problems.map(({ code, param }) => `${code} ${param}`)).toEqual([
      "ARGUMENT_INVALID a",
      "ARGUMENT_INVALID b",
    ]);
    expect(error.message).toContain("(a: number, b: number) => number");
    expect((await failureOf(host.invoke("math.minus", [1, 2, 3]))).code).toBe("ARGUMENT_INVALID");
  });

  test.each(["math.mnus", "constructor", "__proto__", 5, undefined])("does not know %s", async (name) => {
    const error = await failureOf((await start({ plugins: [math] })).invoke(name, []));
    expect([error.code, error.hint.includes("math.minus")]).toEqual(["UNKNOWN_HOOK", name === "math.mnus"]);
  });
});

test("describe gives JSON with the handlers in running order", async () => {
  const plugins = [
    math,
    renders("a", () => {}),
    renders("b", { stage: -1, handler() {} }),
    renders("c", { around: (next) => next() }),
  ];
  const description = (await start({ contract, plugins })).describe();
  expect(JSON.parse(JSON.stringify(description))).toEqual(description);
  const [render, minus] = description.hooks;
  expect(render.handlers.map(({ plugin, role }) => `${plugin} ${role}`)).toEqual([
    "c around",
    "b handler",
    "a handler",
  ]);
  expect(render.params).toMatchObject([{ name: "text", schema: { type: "string" } }]);
  expect([render.owner, minus.name, minus.owner]).toEqual([undefined, "math.minus", "math"]);
});

describe("trace", () => {
  const brief = ({ steps }) => steps.map(({ plugin, status, args, result }) => [plugin, status, ...args, result]);

  test("shows who ran, with what, who answered and who was never reached", async () => {
    const wrapper = renders("wrap", { around: (next, text) => next(`${text}!`) });
    const host = await start({
      contract,
      plugins: [renders("a", () => {}), renders("b", async () => "B"), renders("c", () => "C"), wrapper],
    });
    const trace = await host.trace("render", { text: "x" });
    expect([trace.result, trace.error]).toEqual(["B", undefined]);
    expect(brief(trace)).toEqual([
      ["wrap", "returned", "x", "B"],
      ["a", "returned", "x!", undefined],
      ["b", "returned", "x!", "B"],
      ["c", "unreached", undefined],
      ["app", "unreached", undefined],
    ]);
    expect((await host.trace("render", ["x"], { only: "c" })).result).toBe("C");
  });

  test("gives a failure as data", async () => {
    const trace = await (await start({ contract, plugins: [renders("a", () => 5)] })).trace("render", ["x"]);
    expect(trace.error).toMatchObject({ code: "RESULT_INVALID", plugin: "a" });
    expect(trace.steps[0]).toMatchObject({ status: "failed", error: trace.error });
  });

  test("does not record other calls", async () => {
    const [arrived, held] = [latch(), latch()];
    const host = await start({
      contract,
      plugins: [renders("a", (text) => (text === "traced" ? (arrived.open(), held) : "other"))],
    });
    const tracing = host.trace("render", ["traced"]);
    await arrived;
    expect(await host.hooks.render.promise("plain")).toBe("other");
    held.open("done");
    expect(brief(await tracing)).toEqual([
      ["a", "returned", "traced", "done"],
      ["app", "unreached", undefined],
    ]);
  });
});
