import { hook, param, typed } from "mortise";
import { expect, test } from "vitest";
import { z } from "zod";
import { inspected } from "./inspector-support.js";
import { contractOf, folder } from "./support.js";

const contract = contractOf({ h: hook.waterfall({ params: [param("value", typed())], onError: "skip" }) });

/** Asks for all that the page can, and gives everything that the server has said. */
async function everything({ get, heard }) {
  for (const { name } of (await get("overview")).plugins) await get("plugin", name);
  for (const { id } of (await get("calls")).calls) await get("call", id);
  await get("counts");
  return heard.join("\n");
}

const withPlugin = (plugin, settings) =>
  inspected({ contract, plugins: [{ name: "a", hooks: {}, ...plugin }], config: { a: settings } });

const marked = z.string().meta({ writeOnly: true });
const shared = z.object({ value: marked }).meta({ id: "Shared" });
const SECRET = "zq7-hush/9f 3";

test.each([
  ...["password", "apiKey", "API_KEY", "client-secret", "accesstoken", "dbPass"].map((name) => [
    name,
    undefined,
    { [name]: SECRET },
  ]),
  ["a nested name", undefined, { servers: [{ token: SECRET }] }],
  ["all under a name", undefined, { credentials: { first: [SECRET] } }],
  ["a key under a name", undefined, { tokens: { [SECRET]: "ann" } }],
  ["a URL's password", undefined, { url: `postgres://app:${encodeURIComponent(SECRET)}@db/shop` }],
  ["a map", undefined, { headers: new Map([["authorization", SECRET]]) }],
  ["writeOnly", z.object({ a: marked }), { a: SECRET }],
  ["format: password", z.object({ a: z.string().meta({ format: "password" }) }), { a: SECRET }],
  ["a mark in a union", z.object({ a: z.union([z.number(), marked]).nullable() }), { a: SECRET }],
  ["a mark in a list", z.object({ a: z.array(marked) }), { a: [SECRET] }],
  ["a mark in a record", z.object({ a: z.record(z.string(), marked) }), { a: { b: SECRET } }],
  ["a mark behind $ref", z.object({ a: shared, b: shared.optional() }), { a: { value: SECRET } }],
  ["a default", z.object({ token: z.string().default(SECRET) }), {}],
  ["a default further up", z.object({ a: z.object({ b: marked }).default({ b: SECRET }) }), {}],
  ["a literal", z.object({ token: z.literal(SECRET) }), { token: SECRET }],
])("a secret stays on the server: %s", async (_, config, settings) => {
  const quote = {
    name: "quote",
    hooks: {
      h() {
        throw new Error(`refused ${SECRET}, also as ${encodeURIComponent(SECRET)} and ${btoa(SECRET)}`);
      },
    },
  };
  const a = { name: "a", config: config ?? typed(), hooks: { h: () => ({ [SECRET]: `Bearer ${SECRET}` }) } };
  const opened = await inspected({ contract, strict: true, plugins: [a, quote], config: { a: settings } });
  opened.host.hooks.h.call(SECRET);
  const said = await everything(opened);
  expect(said).toContain("refused [hidden], also as [hidden] and [hidden]");
  expect(said).not.toContain("zq7");
});

test("names that only look like a secret's are shown", async () => {
  const settings = { author: "Ann", maxTokens: 5, sortKey: "date", keywords: ["x"], tokenizer: "bpe", useAuth: true };
  const { get } = await withPlugin({ config: typed() }, settings);
  expect((await get("plugin", "a")).settings).toEqual(settings);
});

test("saving keeps the secrets that were not retyped, and all that JSON cannot hold", async () => {
  const format = () => {};
  const servers = [{ token: "first-token" }, { token: "second-token" }];
  const opened = await withPlugin(
    { config: typed() },
    { size: 1, password: "old-password", pin: 4821, servers, format },
  );
  const { settings } = await opened.get("plugin", "a");
  const edited = { ...settings, size: 2, password: "new-password", servers: settings.servers.slice(1) };
  expect(await opened.post("configure", "a", edited)).toEqual({});
  expect(opened.host.settings("a")).toEqual({
    size: 2,
    password: "new-password",
    pin: 4821,
    servers: [servers[1]],
    format,
  });

  const stale = await opened.post("configure", "a", edited);
  expect(stale.faults[0].message).toContain("no longer there");
  expect(await everything(opened)).not.toMatch(/-password|-token|\b4821\b/);
});

test("a placeholder moved to an open setting does not show its secret", async () => {
  const opened = await withPlugin({ config: typed() }, { token: SECRET });
  await opened.post("configure", "a", { title: (await opened.get("plugin", "a")).settings.token });
  expect(opened.host.settings("a")).toEqual({ title: SECRET });
  expect(await everything(opened)).not.toContain("zq7");
});

test("a secret that was typed and refused, or since replaced, is hidden too", async () => {
  const setup = ({ config }) => {
    if (config.token.includes("wrong")) throw new Error(`${config.token} is not known`);
  };
  const opened = await withPlugin({ config: z.object({ token: z.string() }), setup }, { token: "zq7-first" });
  opened.host.hooks.h.call("zq7-first");
  await opened.host.configure("a", { token: "zq7-second" });
  opened.host.hooks.h.call("zq7-second");
  await opened.host.configure("a", { token: "zq7-third" });
  expect((await opened.post("configure", "a", { token: "zq7-wrong" })).faults[0].message).toContain(
    "[hidden] is not known",
  );
  expect(await everything(opened)).not.toContain("zq7");
});

test("a text that is cut within a secret does not show its beginning", async () => {
  const opened = await withPlugin({ config: typed() }, { token: SECRET });
  for (const length of [80, 200_000]) opened.host.hooks.h.call(`${"x".repeat(length - 8)}${SECRET}`);
  const said = await everything(opened);
  expect(said).toContain("x[hidden]");
  expect(said).not.toContain("zq7");
});

test("while a plugin's schema is unknown, none of its values is shown", async () => {
  const root = folder({
    "plugins/lazy/package.json": { name: "lazy", version: "1.0.0", type: "module", plugin: { lazy: ["h"] } },
    "plugins/lazy/index.js": "export const hooks = { h() {} };",
    "plugins/off.mjs": "",
    "plugins/failed.mjs": `import { typed } from "mortise";
      export const config = typed();
      export function setup({ config }) { throw new Error("cannot use " + config.door); }`,
    "plugins/broken.mjs": 'const token = "zq7-in-source";\nconst x = ;',
  });
  const config = Object.fromEntries(["lazy", "off", "failed"].map((name) => [name, { door: `zq7-${name}` }]));
  const opened = await inspected({
    contract: contractOf({ h: hook.event({ async: true }) }),
    root,
    config,
    disabled: ["off"],
  });
  const statuses = (await opened.get("overview")).plugins.map(({ status }) => status);
  expect(statuses.sort()).toEqual(["disabled", "failed", "failed", "lazy"]);
  const said = await everything(opened);
  expect(said).toContain("cannot use [hidden]");
  expect(said).toContain("const x = ;");
  expect(said).not.toContain("zq7");
});

test("the schema of an isolated plugin, and of each instance, marks its secrets too", async () => {
  const source = `
    import { z } from ${JSON.stringify(import.meta.resolve("zod"))};
    export const config = z.object({ door: z.string().meta({ writeOnly: true }), size: z.number() });
    export const hooks = { h() {} };`;
  const opened = await inspected({
    contract: contractOf({ h: hook.event({ async: true }) }),
    root: folder({ "plugins/apart.mjs": source, "plugins/bucket.mjs": source }),
    strict: true,
    isolate: ["apart"],
    instances: { eu: "bucket" },
    config: { apart: { door: "zq7-apart", size: 1 }, eu: { door: "zq7-eu", size: 1 } },
  });
  for (const name of ["apart", "eu"]) {
    expect((await opened.get("plugin", name)).settings).toEqual({ door: "[hidden /door]", size: 1 });
  }
});
