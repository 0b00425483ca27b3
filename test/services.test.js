import { defineContract, hook, typed } from "@mortise/core";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { failureOf, folder, latch, logsOf, nextEvent, pluginOf, start, statusesOf, write } from "./support.js";

const contract = defineContract({
  name: "app",
  version: "1.0.0",
  hooks: { see: hook.collect({}), later: hook.collect({ async: true }) },
  services: { db: typed("Db"), store: z.object({ id: z.string() }), cache: typed() },
});

const hostOf = (plugins, options) => start({ contract, plugins, ...options });
const codesOf = (host) =>
  Object.fromEntries(host.plugins().map(({ name, status, error }) => [name, error?.code ?? status]));

function noting(log, name, more) {
  const setup = (ctx) => (log.push(`+${name}`), ctx.onDispose(() => log.push(`-${name}`)));
  return { name, setup, ...more };
}

function provider(name, log = [], more = {}) {
  let versions = 0;
  return noting(log, name, { provides: { store: async () => ({ id: name + ++versions }) }, ...more });
}

function user(name, uses, log = []) {
  return noting(log, name, {
    uses,
    hooks: {
      see() {
        return this.services.store?.id ?? "none";
      },
    },
  });
}

const storeFile = (id) => `export const provides = { store: () => ({ id: "${id}" }) };`;

test("a plugin gets just the services that it uses, as the very same objects", async () => {
  const db = {};
  const host = await hostOf(
    [
      {
        name: "p",
        uses: ["db", "cache?"],
        hooks: {
          see() {
            return this.services;
          },
        },
      },
    ],
    { services: { db } },
  );
  const [services] = host.hooks.see.call();
  expect([Object.keys(services), services.db === db, host.services.db === db, host.services.store]).toEqual([
    ["db", "cache"],
    true,
    true,
    undefined,
  ]);
});

test("a user is set up after its provider, replaced with it in one switch, and disposed of before it", async () => {
  const log = [];
  const host = await hostOf([user("a", ["store"], log), provider("z", log), noting(log, "m")], { strict: true });
  const snapshot = host.snapshot();
  const reloading = host.reload("z");
  await nextEvent(host, "reloaded", "a");
  expect([
    host.hooks.see.call(),
    host.services.store.id,
    snapshot.hooks.see.call(),
    snapshot.services.store.id,
  ]).toEqual([["z2"], "z2", ["z1"], "z1"]);
  snapshot.release();
  await reloading;
  expect(log).toEqual(["+z", "+a", "+m", "+z", "+a", "-a", "-z"]);
  expect(host.describe().services[1]).toMatchObject({ name: "store", provider: "z", application: false, users: ["a"] });
  expect([pluginOf(host, "a").uses, pluginOf(host, "z").provides]).toEqual([["store"], ["store"]]);
});

test("users come and go with a provider, and optional ones are set up anew", async () => {
  const root = folder({ "store.mjs": storeFile("s") });
  const top = { name: "top", requires: { needs: "*" } };
  const host = await hostOf([user("needs", ["store"]), user("wishes", ["store?"]), top], { root });
  const without = { needs: "DEPENDENCY_MISSING", top: "DEPENDENCY_FAILED", wishes: "active" };
  expect([codesOf(host), host.hooks.see.call()]).toEqual([without, ["none"]]);
  await host.load("store.mjs");
  expect([Object.values(codesOf(host)), host.hooks.see.call()]).toEqual([Array(4).fill("active"), ["s", "s"]]);
  await host.disable("store");
  expect([codesOf(host), host.hooks.see.call()]).toEqual([{ ...without, store: "disabled" }, ["none"]]);
  await host.enable("store");
  expect(host.hooks.see.call()).toEqual(["s", "s"]);
});

test("a plugin's service takes the place of the application's, can wrap it, and gives it back", async () => {
  const wrapper = {
    name: "wrapper",
    uses: ["store"],
    provides: {
      store() {
        return { id: `(${this.services.store.id})` };
      },
    },
  };
  const host = await hostOf([user("a", ["store"]), wrapper], { services: { store: { id: "app" } }, required: ["a"] });
  expect([host.hooks.see.call(), host.services.store.id]).toEqual([["(app)"], "(app)"]);
  await host.unload("wrapper");
  expect([host.hooks.see.call(), host.services.store.id]).toEqual([["app"], "app"]);
});

describe("two providers", () => {
  test("the later fails, and takes over in the same switch when the other goes", async () => {
    const host = await hostOf([provider("file"), provider("memory"), user("a", ["store"])], { required: ["a"] });
    expect([codesOf(host).memory, host.hooks.see.call()]).toEqual(["SERVICE_CONFLICT", ["file1"]]);
    await host.disable("file");
    expect([codesOf(host).memory, host.hooks.see.call()]).toEqual(["active", ["memory1"]]);
    expect((await failureOf(host.enable("file"))).code).toBe("SERVICE_CONFLICT");
    expect((await failureOf(host.unload("memory"))).code).toBe("PLUGIN_REQUIRED");
    expect([statusesOf(host).file, host.hooks.see.call()]).toEqual(["disabled", ["memory1"]]);
  });

  test("`order` says which is the later", async () => {
    const host = await hostOf([provider("file"), provider("memory")], { order: ["memory", "file"] });
    expect(codesOf(host)).toEqual({ file: "SERVICE_CONFLICT", memory: "active" });
  });
});

test.each([
  ["gives a bad value", "export const provides = { store: () => ({ id: 5 }) };", "SERVICE_INVALID"],
  ["gives nothing", "export const provides = { store() {} };", "SERVICE_INVALID"],
  ["throws", `export const provides = { store() { throw new Error("down"); } };`, "SETUP_FAILED"],
  ["misspells the service", "export const provides = { stor: () => ({}) };", "UNKNOWN_SERVICE"],
  ["gives no function", `export const provides = { store: { id: "x" } };`, "PLUGIN_INVALID"],
  ["lists no array", `${storeFile("x")} export const uses = "db";`, "PLUGIN_INVALID"],
  ["stops providing it", "export const setup = () => {};", "DEPENDENCY_MISSING"],
  ["closes a circle", `${storeFile("x")} export const uses = ["cache"];`, "DEPENDENCY_CYCLE"],
])("a provider whose new version %s leaves the running plugins as they were", async (_, source, code) => {
  const root = folder({ "plugins/s.mjs": storeFile("old") });
  const host = await hostOf([{ ...user("a", ["store"]), provides: { cache: () => ({}) } }], { root, strict: true });
  write(root, { "plugins/s.mjs": source });
  const error = await failureOf(host.reload("s"));
  expect([error.code, host.hooks.see.call(), host.services.store.id, statusesOf(host)]).toEqual([
    code,
    ["old"],
    "old",
    { a: "active", s: "active" },
  ]);
});

test("a provider that fails at the start takes its users with it", async () => {
  const host = await hostOf([
    user("a", ["store"]),
    provider("z", [], { setup: () => Promise.reject(new Error("down")) }),
  ]);
  expect(codesOf(host)).toEqual({ a: "DEPENDENCY_FAILED", z: "SETUP_FAILED" });
});

test("an exclusive provider stops its users first, and all come back when its new version fails", async () => {
  const log = [];
  let runs = 0;
  const provides = { store: () => (++runs === 2 ? undefined : { id: `v${runs}` }) };
  const host = await hostOf([user("a", ["store"], log), provider("z", log, { exclusive: true, provides })]);
  await failureOf(host.reload("z"));
  expect([log.slice(2), host.hooks.see.call()]).toEqual([["-a", "-z", "+z", "-z", "+z", "+a"], ["v3"]]);
});

test.each([
  [{ bd: {} }, "UNKNOWN_SERVICE"],
  [{ store: { id: 5 } }, "SERVICE_INVALID"],
])("the application's %j is refused", async (services, code) => {
  expect(await failureOf(hostOf([], { services }))).toMatchObject({ code, hint: expect.any(String) });
});

describe("lazy and isolated plugins", () => {
  const lazy = (source) => ({
    "plugins/p/package.json": { type: "module", plugin: { lazy: ["later"] } },
    "plugins/p/index.js": source,
  });
  const using = `export const uses = ["store"]; export const hooks = { later() { return this.services.store.id; } };`;

  test("a lazy user that wakes while its provider reloads gets the new one", async () => {
    const [arrived, held] = [latch(), latch()];
    let setups = 0;
    const setup = () => setups++ > 0 && (arrived.open(), held);
    const host = await hostOf([provider("z", [], { setup })], { root: folder(lazy(using)) });
    const reloading = host.reload("z");
    await arrived;
    const call = host.hooks.later.promise();
    setTimeout(held.open, 50);
    expect((await Promise.all([call, reloading]))[0]).toEqual(["z2"]);
    await host.reload("z");
    expect(await host.hooks.later.promise()).toEqual(["z3"]);
  });

  test("a lazy provider and an isolated user are refused with a reason", async () => {
    const early = await hostOf([], { root: folder(lazy(storeFile("x"))), lazy: false });
    const far = await hostOf([provider("z")], { root: folder({ "plugins/p.mjs": using }), isolate: ["p"] });
    expect([early, far].map((host) => pluginOf(host, "p").error.message)).toEqual([
      expect.stringContaining("it is lazy"),
      expect.stringContaining("two threads"),
    ]);
  });
});

test("helpers named `uses` and `provides` stay ignored where the contract has no services", async () => {
  const root = folder({ "plugins/p.mjs": "export const uses = () => 1, provides = 5, hooks = { see: () => 1 };" });
  const host = await start({
    root,
    contract: defineContract({ name: "app", version: "1.0.0", hooks: contract.hooks }),
  });
  expect([host.hooks.see.call(), logsOf(host), "services" in host.describe()]).toEqual([[1], [], false]);
});
