import { hasSubscribers } from "node:diagnostics_channel";
import { once } from "node:events";
import { utimesSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { hook, param } from "mortise";
import { inspect } from "mortise/inspector";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { inspected } from "./inspector-support.js";
import { contractOf, failureOf, folder, pluginOf, write } from "./support.js";

const contract = contractOf({ label: hook.waterfall({ params: [param("text", z.string())] }) });
const plugins = [{ name: "a", hooks: { label: (text) => `${text} a` } }];

/** Through node:http, since fetch will not send another Host. */
async function send(url, { method = "GET", path, headers, body }) {
  const [response] = await once(request(url, { method, path, headers, agent: false }).end(body), "response");
  response.destroy();
  return response;
}

describe("on every route", () => {
  const reads = ["events", "overview", "plugin", "counts", "calls", "call"].map((name) => `/api/${name}`);
  const actions = ["reload", "enable", "disable", "configure", "resolve", "call", "pause", "clear"];
  const routes = [
    ...["/", "/page.js", "/page.css", "/nowhere", ...reads].map((path) => ["GET", path]),
    ...actions.map((name) => ["POST", `/api/${name}`]),
    ["OPTIONS", "/api/disable"],
  ];

  test.each([
    ["no token", () => ({ token: undefined })],
    ["an empty token", () => ({ token: "" })],
    ["a wrong token", ({ token }) => ({ token: `${token[0] === "a" ? "b" : "a"}${token.slice(1)}` })],
    ["a token of as many characters but more bytes", ({ token }) => ({ token: `%C3%A9${token.slice(1)}` })],
    ["a foreign Host", ({ port }) => ({ headers: { host: `example.test:${port}` } })],
    ["a Host that only begins well", ({ port }) => ({ headers: { host: `127.0.0.1:${port}.example.test` } })],
    ["a foreign Origin", () => ({ headers: { origin: "http://example.test" } })],
    ["the Origin of another port", ({ port }) => ({ headers: { origin: `http://127.0.0.1:${port - 1}` } })],
    ["an opaque Origin", () => ({ headers: { origin: "null" } })],
  ])("%s is refused", async (_, spoil) => {
    const { host, inspector } = await inspected({ contract, plugins });
    const url = new URL(inspector.url);
    const right = { token: url.searchParams.get("token"), port: Number(url.port) };
    const { token, headers } = { ...right, ...spoil(right) };
    for (const [method, route] of routes) {
      const path = `${route}?name=a${token === undefined ? "" : `&token=${token}`}`;
      expect((await send(url, { method, path, headers })).statusCode, `${method} ${route}`).toBe(403);
    }
    expect(pluginOf(host, "a").status).toBe("active");
  });
});

test("it listens on loopback, with a token of its own and a strict policy", async () => {
  const [one, two] = [await inspected({ contract }), await inspected({ contract })];
  const url = new URL(one.inspector.url);
  expect(url.href).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[\w-]{32}$/);
  expect(url.search).not.toBe(new URL(two.inspector.url).search);
  for (const host of [url.host, `localhost:${url.port}`]) {
    const { statusCode, headers } = await send(url, {
      path: `/${url.search}`,
      headers: { host, origin: `http://${host}` },
    });
    expect(statusCode).toBe(200);
    expect(headers["content-security-policy"]).toMatch(/^default-src 'none'; script-src 'self'; /);
    expect(headers["content-security-policy"]).not.toContain("unsafe");
  }
});

test("a bad request gets an answer, and changes nothing", async () => {
  const { host, inspector, get, post } = await inspected({ contract, plugins });
  const url = new URL(inspector.url);
  const status = async (body) =>
    (await send(url, { method: "POST", path: `/api/disable${url.search}&name=a`, body })).statusCode;
  expect([await status("{"), await status(Buffer.alloc(5e6, " "))]).toEqual([400, 413]);
  for (const route of ["disable", "constructor", "call"]) expect(await get(route, "a")).toEqual({ status: 404 });
  expect((await post("reload", "nobody")).faults[0].code).toBe("UNKNOWN_PLUGIN");
  expect(pluginOf(host, "a").status).toBe("active");
});

test("the buttons and the form work the host", async () => {
  const { host, get, post } = await inspected({ contract, plugins });
  await post("disable", "a");
  expect(host.hooks.label.call("x")).toBe("x");
  expect((await get("overview")).plugins[0].status).toBe("disabled");
  await post("enable", "a");

  await post("pause", "", true);
  const { call } = await post("call", "label", { text: "y" });
  const { values, result } = await get("call", call);
  expect(values[result]).toBe("y a");
  expect((await post("call", "label", { text: 1 })).faults).toMatchObject([
    { code: "ARGUMENT_INVALID", param: "text" },
  ]);
});

test("an error comes with its source, until the file is edited", async () => {
  const root = folder({ "plugins/a/index.ts": "// first\nconst x = ;\n" });
  const { get } = await inspected({ contract, root });
  expect((await get("plugin", "a")).faults).toMatchObject([
    { code: "IMPORT_FAILED", frame: { line: 2, from: 1, lines: ["// first", "const x = ;"] } },
  ]);
  write(root, { "plugins/a/index.ts": "// other\n// code\n" });
  const later = new Date(Date.now() + 60_000);
  utimesSync(join(root, "plugins/a/index.ts"), later, later);
  expect((await get("plugin", "a")).faults[0].frame).toBeUndefined();
});

test("closing ends open streams and the recording, and leaves the host", async () => {
  const { host, inspector } = await inspected({ contract, plugins });
  const reader = (await fetch(inspector.url.replace("/?", "/api/events?"))).body.getReader();
  expect(Buffer.from((await reader.read()).value).toString()).toMatch(/^data: \{"plugins":0/);
  await inspector.close();
  await expect(reader.read()).rejects.toThrow();
  expect(hasSubscribers("tracing:mortise.call:start")).toBe(false);
  expect(host.hooks.label.call("x")).toBe("x a");
});

test("bad options and a port in use are refused with the reason", async () => {
  const { host, inspector } = await inspected({ contract });
  const port = Number(new URL(inspector.url).port);
  for (const [args, reason] of [
    [[Promise.resolve(host)], "needs a host"],
    [[host, { port: "80" }], '"port" of inspect() must be a whole number'],
    [[host, { host: "0.0.0.0" }], 'no option "host"'],
    [[host, { port }], `cannot listen on port ${port} (EADDRINUSE)`],
  ]) {
    const error = await failureOf(inspect(...args));
    expect([error.code, error.message]).toEqual(["OPTIONS_INVALID", expect.stringContaining(reason)]);
  }
  await inspector.close();
  expect(hasSubscribers("tracing:mortise.call:start")).toBe(false);
});
