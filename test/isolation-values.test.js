import { createSecretKey } from "node:crypto";
import { Socket } from "node:net";
import { MortiseError } from "mortise";
import { expect, test } from "vitest";
import { failureOf, IMPORT_MORTISE, infoOf, isolated, plugin, runNode } from "./isolation-support.js";
import { folder } from "./support.js";

/** Gives the argument back, with the names of the classes that the worker saw. */
const ECHO = "hooks: { ask: (value) => ({ value, seen: value.map((each) => each.constructor.name) }) }";

async function echo(...values) {
  const { host } = await isolated(plugin(ECHO));
  return host.hooks.ask.promise(values);
}

test("values keep their class and contents, there and back", async () => {
  const url = new URL("file:///notes/a.md?x=1#top");
  const values = [url, new URLSearchParams("a=1&a=2"), Buffer.from("text"), new Map([[url, new Set([url])]])];
  values.push(new Date(5), /a/gi, new Uint16Array([1]), Object.assign(Array(3), { 1: url, extra: 1n }));
  const { value, seen } = await echo(...values);
  expect(seen).toEqual(values.map((each) => each.constructor.name));
  expect(value).toStrictEqual(values);
  expect([value[0].href, String(value[1])]).toEqual([url.href, "a=1&a=2"]);
  expect(value[3].get(value[0]).has(value[0])).toBe(true);
  expect(value[2].buffer.byteLength).toBe(4);
});

test("so do headers, files, blobs and keys", async () => {
  const file = new File(["body"], "a.txt", { type: "text/plain", lastModified: 7 });
  const key = createSecretKey(Buffer.from("k"));
  const { value } = await echo(new Headers({ a: "1" }), file, new Blob(["blob"]), key);
  expect([...value[0]]).toEqual([["a", "1"]]);
  expect(value[1]).toMatchObject({ name: "a.txt", type: "text/plain", lastModified: 7 });
  expect([await value[1].text(), await value[2].text(), value[3].equals(key)]).toEqual(["body", "blob", true]);
});

test("an instance arrives as its fields, and a key named __proto__ stays a key", async () => {
  class Point {
    x = 1;
    norm() {}
  }
  const { value } = await echo(new Point(), JSON.parse('{"__proto__":{"a":1}}'));
  expect(value[0]).toStrictEqual({ x: 1 });
  expect(JSON.stringify(value[1])).toBe('{"__proto__":{"a":1}}');
});

test("errors keep their fields wherever they are in a value", async () => {
  const inner = Object.assign(new RangeError("inner"), { code: "E_IN", at: new URL("file:///a") });
  const all = new AggregateError([inner, "text"], "all");
  inner.cause = all;
  const ours = new MortiseError({ code: "TIMEOUT", message: "late", plugin: "q", cause: inner });
  const [copy, abort, { error }] = (await echo(all, new DOMException("stop", "AbortError"), { error: ours })).value;
  expect(copy).toBeInstanceOf(AggregateError);
  expect([copy.message, copy.stack, Object.keys(copy), copy.errors[1]]).toEqual(["all", all.stack, [], "text"]);
  expect(copy.errors[0]).toBeInstanceOf(RangeError);
  expect([copy.errors[0].code, copy.errors[0].at.href]).toEqual(["E_IN", "file:///a"]);
  expect(copy.errors[0].cause).toBe(copy);
  expect(abort).toBeInstanceOf(DOMException);
  expect([abort.name, abort.message, abort.code]).toEqual(["AbortError", "stop", 20]);
  expect(error).toBeInstanceOf(MortiseError);
  expect(error.toJSON()).toEqual(ours.toJSON());
  expect(error.problems[0].cause).toBe(copy.errors[0]);
});

test("an error is never refused: the part that cannot cross becomes text", async () => {
  const request = { socket: new Socket(), retry() {}, status: 503 };
  const { value } = await echo(Object.assign(new Error("down"), { request }));
  expect(value[0].request).toEqual({ socket: "[an event emitter]", retry: "[Function: retry]", status: 503 });
});

test("what would arrive empty is refused by its path, in both directions", async () => {
  const makers = {
    AbortSignal: "new AbortController().signal",
    Response: 'new Response("a")',
    FormData: "new FormData()",
    TextDecoder: "new TextDecoder()",
    WeakMap: "new WeakMap()",
    Money: "new (class Money { #cents = 5; get cents() { return this.#cents; } })()",
  };
  const table = Object.entries(makers).map(([name, source]) => `${name}: () => ${source}`);
  const { host } = await isolated(plugin(`hooks: { ask: (name) => ({ list: [({ ${table} })[name]()] }) }`));
  for (const [name, source] of Object.entries(makers)) {
    const there = await failureOf(host.hooks.ask.promise(new Map([[1, { part: new Function(`return ${source}`)() }]])));
    expect(there.code).toBe("ARGUMENT_INVALID");
    expect(there.message).toContain(`value[entry 0].part is an instance of ${name}`);
    const back = await failureOf(host.hooks.ask.promise(name));
    expect(back.code).toBe("RESULT_INVALID");
    expect(back.message).toContain(`result.list[0] is an instance of ${name}`);
  }
});

test("settings and state cross as arguments do", async () => {
  const members = `setup(ctx) { ctx.state.url ??= new URL("b", ctx.config.base); },
    hooks: { ask() { return this.state.url.href; } }`;
  const { host } = await isolated(plugin(members), { config: { p: { base: new URL("file:///a/") } } });
  await host.reload("p");
  expect(await host.hooks.ask.promise()).toBe("file:///a/b");
  const refused = await isolated(plugin(members), { config: { p: { stop: new AbortController() } } });
  expect(infoOf(refused.host).error.message).toContain("config.stop is an instance of AbortController");
});

test("process.argv is the host's", async () => {
  const root = folder({
    ...plugin("hooks: { ask: () => process.argv }"),
    "main.mjs": `${IMPORT_MORTISE}
      const contract = defineContract({ name: "app", version: "1.0.0", hooks: { ask: hook.first({ async: true }) } });
      const host = await createHost({ contract, isolate: ["p"] });
      console.log(JSON.stringify([await host.hooks.ask.promise(), process.argv]));
      await host.close();`,
  });
  const [inside, outside] = JSON.parse((await runNode(root, ["main.mjs", "--dry-run", "notes"])).stdout);
  expect(inside).toEqual(outside);
  expect(inside.slice(2)).toEqual(["--dry-run", "notes"]);
});
