/** Filters from a plugin's side. Which handlers a call reaches is the model test's business. */
import { hook, param, typed } from "@mortise/core";
import { setImmediate } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { contractOf, failureOf, folder, latch, logsOf, pluginOf, start, statusesOf, write } from "./support.js";

const params = [param("file", typed()), param("page", typed())];
const contract = contractOf({
  sync: hook.collect({ params }),
  render: hook.first({ params, async: true, default: () => "default" }),
  rename: hook.waterfall({ params, async: true }),
  gather: hook.collect({ params, async: true, onError: "skip" }),
  ready: hook.event({ params, async: true, replay: true }),
});

const lazy = (name, filters, source) => ({
  [`plugins/${name}/package.json`]: { name, plugin: { lazy: filters } },
  [`plugins/${name}/index.mjs`]: source,
});
const markdown = { file: { glob: "**/*.md" } };
const answering = (text) => `export const hooks = { render: () => "${text}" };`;

describe("a bad filter", () => {
  test.each([
    [{ fiel: "a" }, "SIGNATURE_MISMATCH", "SIGNATURE_MISMATCH", "SIGNATURE_MISMATCH"],
    [{ file: { regex: "(" } }, "PLUGIN_INVALID", "OPTIONS_INVALID", "MANIFEST_INVALID"],
    [{ file: { glob: "[" } }, "PLUGIN_INVALID", "OPTIONS_INVALID", "MANIFEST_INVALID"],
    [true, "PLUGIN_INVALID", "OPTIONS_INVALID", "MANIFEST_INVALID"],
  ])("%j is refused at once in a plugin, a tap and a manifest", async (filter, ...codes) => {
    const plugins = [{ name: "p", hooks: { render: { filter, handler() {} } } }];
    const host = await start({ contract, plugins, root: folder(lazy("q", { render: filter }, "")) });
    const refusal = await failureOf(() => host.hooks.render.tap({ name: "t", filter }, () => {}));
    const errors = [pluginOf(host, "p").error, refusal, pluginOf(host, "q").error];
    expect(errors).toMatchObject(codes.map((code) => ({ code, hook: "render" })));
  });

  test("on a lazy plugin's own hook is refused when that loads", async () => {
    const source = `import { hook } from "mortise"; export const defines = { own: hook.event({ async: true }) };`;
    const host = await start({ contract, root: folder(lazy("q", { own: { x: 1 } }, source)) });
    expect((await failureOf(host.hooks["q.own"].promise())).code).toBe("SIGNATURE_MISMATCH");
  });
});

describe("a path that the parameter's schema lacks", () => {
  const meta = z.union([z.object({ draft: z.boolean() }), z.object({ date: z.string() })]).nullish();
  const page = z.object({
    path: z.string(),
    meta,
    extra: z.looseObject({ a: z.string() }),
    data: z.record(z.string(), z.any()),
  });
  const checked = contractOf({ render: hook.first({ params: [param("page", page)], async: true }) });
  const warningsOf = async (key) => {
    const plugins = [{ name: "p", hooks: { render: { filter: { [key]: "x" }, handler() {} } } }];
    return pluginOf(await start({ contract: checked, plugins }), "p").warnings;
  };

  test.each([
    "page",
    "page.path",
    "page.path.length",
    "page.meta.draft",
    "page.meta.date",
    "page.extra.b",
    "page.data.b.c",
  ])("is not %s", async (key) => expect(await warningsOf(key)).toEqual([]));

  test.each([
    ["page.pth", 'no "pth" there; did you mean "path"?'],
    ["page.meta.darft", 'no "darft" there; did you mean "draft"?'],
    ["page.constructor.name", 'no "constructor" there'],
  ])("such as %s gives a warning", async (key, end) => {
    expect(await warningsOf(key)).toEqual([`its filter for hook "render" tests "${key}", but the schema has ${end}`]);
  });

  test("gives one in a manifest, a worker and a tap too", async () => {
    const filter = { "page.pth": "x" };
    const root = folder({
      ...lazy("asleep", { render: filter }, answering("a")),
      "plugins/far.mjs": `export const hooks = { render: { filter: ${JSON.stringify(filter)}, handler() {} } };`,
    });
    const host = await start({ contract: checked, root, isolate: ["far"] });
    host.hooks.render.tap({ name: "t", filter }, () => {});
    const warned = logsOf(host).filter(({ message }) => message.includes('did you mean "path"?'));
    expect(warned.map(({ message }) => message.split(":")[0])).toEqual(['plugin "asleep"', 'plugin "far"', 'tap "t"']);
    const eager = await start({ contract: checked, root, lazy: false });
    expect(pluginOf(eager, "asleep").warnings).toHaveLength(1);
  });
});

test("a tap takes a filter, whose text stays text, and only a match is announced to interceptors", async () => {
  const host = await start({ contract });
  const text = '"]); throw 1; /*`${0}`\n';
  const seen = [];
  host.hooks.sync.tap({ name: "t", filter: { [`page.${text}`]: text } }, () => "hit");
  host.hooks.sync.intercept({ tap: ({ name }) => seen.push(name) });
  expect([host.hooks.sync.call("", { [text]: text }), host.hooks.sync.call("", {}), seen]).toEqual([
    ["hit"],
    [],
    ["t"],
  ]);
});

test("an argument that a filter cannot read fails the call, even where errors are skipped", async () => {
  const host = await start({ contract });
  const page = new Proxy({}, { get: () => JSON.parse("{") });
  for (const name of ["sync", "gather"]) {
    host.hooks[name].tap({ name: "t", filter: { "page.lang": "en" } }, () => {});
    expect((await failureOf(host.hooks[name].promise("", page))).code).toBe("ARGUMENT_INVALID");
  }
});

test("5,000 handlers that all match and answer at once do not fill the stack", async () => {
  const gather = { filter: { file: "a" }, handler: () => 1 };
  const plugins = Array.from({ length: 5000 }, (_, n) => ({ name: `p${n}`, hooks: { gather } }));
  const host = await start({ contract, plugins });
  expect(await host.hooks.gather.promise("a")).toHaveLength(5000);
});

describe("a lazy plugin with a filter", () => {
  const files = {
    ...lazy("md", { render: markdown }, answering("md")),
    ...lazy("txt", { render: { file: "x" } }, "?"),
  };

  test.each([
    ["promise", (host, file) => host.hooks.render.promise(file, {})],
    ["invoke", (host, file) => host.invoke("render", { file, page: {} })],
    ["trace", async (host, file) => (await host.trace("render", [file, {}])).result],
  ])("is imported only by a matching call through %s, and keeps the filter", async (_, call) => {
    const host = await start({ contract, root: folder(files) });
    expect([await call(host, "a.js"), statusesOf(host)]).toEqual(["default", { md: "lazy", txt: "lazy" }]);
    expect([await call(host, "a.md"), statusesOf(host)]).toEqual(["md", { md: "active", txt: "lazy" }]);
    expect(await call(host, "a.js")).toBe("default");
  });

  test("that cannot load fails the calls that match, and no others", async () => {
    const host = await start({ contract, root: folder(files) });
    expect((await failureOf(host.hooks.render.promise("x"))).code).toBe("IMPORT_FAILED");
    expect(await host.hooks.render.promise("a.md")).toBe("md");
    expect((await failureOf(host.hooks.render.promise("x"))).code).toBe("IMPORT_FAILED");
  });

  test("is loaded when an earlier handler makes a call match, and not for one that leaves it alone", async () => {
    const root = folder(lazy("md", { rename: markdown }, `export const hooks = { rename: (file) => file + ".html" };`));
    const host = await start({ contract, root });
    host.hooks.rename.tap({ name: "alias", stage: -1 }, (file) => file.replace(".markdown", ".md"));
    expect([await host.hooks.rename.promise("a.js"), statusesOf(host).md]).toEqual(["a.js", "lazy"]);
    const calls = ["a", "b"].map((name) => host.hooks.rename.promise(`${name}.markdown`));
    expect(await Promise.all(calls)).toEqual(["a.md.html", "b.md.html"]);
  });

  test.each([
    ["an exclusive plugin on its hook waits to reload", (host) => host.reload("alias")],
    ["the host closes", (host) => host.close()],
  ])("joins a running call while %s", async (_, change) => {
    const root = folder(lazy("md", { rename: markdown }, `export const hooks = { rename: (file) => file + ".html" };`));
    const gate = latch();
    const plugins = [{ name: "alias", exclusive: true, hooks: { rename: () => gate } }];
    const host = await start({ contract, root, plugins });
    const call = host.hooks.rename.promise("a");
    const changed = change(host);
    await setImmediate();
    gate.open("a.md");
    expect(await call).toBe("a.md.html");
    await changed;
    expect(logsOf(host).filter(({ level }) => level === "warn" || level === "error")).toEqual([]);
  });

  test("joins a snapshot's running call, unless the snapshot is without it", async () => {
    const root = folder(lazy("md", { rename: markdown }, `export const hooks = { rename: (file) => file + ".html" };`));
    const host = await start({ contract, root, plugins: [{ name: "alias", hooks: { rename: async () => "a.md" } }] });
    const snapshots = [host.snapshot({ without: ["md"] }), host.snapshot(), host.snapshot()];
    const results = [];
    for (const { hooks } of [...snapshots, snapshots[0]]) results.push(await hooks.rename.promise("a"));
    for (const snapshot of snapshots) snapshot.release();
    expect(results).toEqual(["a.md", "a.md.html", "a.md.html", "a.md"]);
  });

  test("joins a loop from the top when the handler that makes it match asks for another round", async () => {
    const source = `export const hooks = { again(page) { page.log.push("z"); } };`;
    const root = folder(lazy("z", { again: { "page.on": true } }, source));
    const host = await start({
      contract: contractOf({ again: hook.loop({ params: [params[1]], async: true }) }),
      root,
    });
    host.hooks.again.tap("a", (page) => (page.log.push("a"), page.on ? undefined : (page.on = true)));
    const page = { log: [] };
    await host.hooks.again.promise(page);
    expect(page.log).toEqual(["a", "a", "z"]);
  });

  test("that cannot load when a running call comes to match fails that call, unless errors are skipped", async () => {
    const root = folder(lazy("bad", { render: { "page.on": true }, gather: { "page.on": true } }, "?"));
    const host = await start({ contract, root });
    for (const name of ["render", "gather"]) host.hooks[name].tap("switch", (file, page) => void (page.on = true));
    for (let n = 0; n < 2; n++) {
      expect((await failureOf(host.hooks.render.promise("", {}))).code).toBe("IMPORT_FAILED");
      expect(await host.hooks.gather.promise("", {})).toEqual([]);
    }
  });

  test("has it on its taps too, with `lazy: false`, and as the manifest now has it after a reload", async () => {
    const source = `export const setup = (ctx) => void ctx.hooks.render.tap("t", () => "tap");`;
    const root = folder(lazy("md", { render: markdown }, source));
    const host = await start({ contract, root, lazy: false });
    const answers = () => Promise.all(["a.md", "a.js"].map((file) => host.hooks.render.promise(file)));
    expect(await answers()).toEqual(["tap", "default"]);
    write(root, lazy("md", { render: {} }, source));
    await host.reload("md");
    expect(await answers()).toEqual(["tap", "tap"]);
  });

  test("hears a replayed call only if it matches, and once", async () => {
    const source = `export const hooks = { ready(file) { this.logger.info(file); } };`;
    const host = await start({ contract, root: folder(lazy("md", { ready: markdown }, source)) });
    for (const file of ["a.js", "b.md"]) await host.hooks.ready.promise(file);
    expect(logsOf(host).filter(({ level }) => level === "info")).toMatchObject([{ message: "[md] b.md" }]);
  });
});

test("a call that does not match sends an isolated plugin nothing", async () => {
  const root = folder({
    "plugins/p.mjs": `export const hooks = { render: { filter: { file: /\\.md$/ }, around: () => "around", handler() {} } };
      export const setup = (ctx) => void ctx.hooks.render.tap({ name: "t", filter: { file: /\\.txt$/ } }, () => "tap");`,
  });
  const host = await start({ contract, root, isolate: ["p"], strict: true });
  // A function cannot be sent, so any message would fail the call.
  expect(await host.hooks.render.promise("a.js", () => {})).toBe("default");
  expect((await failureOf(host.hooks.render.promise("a.md", () => {}))).message).toContain("function");
  expect([await host.hooks.render.promise("a.md"), await host.hooks.render.promise("a.txt")]).toEqual([
    "around",
    "tap",
  ]);
});

test("describe() gives filters as JSON, and a trace shows what they left out", async () => {
  const plugins = [
    { name: "a", hooks: { render: { filter: { "page.lang": ["en", "de"] }, around: (next) => next() } } },
    { name: "b", hooks: { render: { filter: { file: { not: /\.js$/i } }, handler() {} } } },
    { name: "c", hooks: { render: () => "c" } },
    { name: "d", hooks: { render: { filter: { file: "a.js" }, handler() {} } } },
  ];
  const host = await start({ contract, plugins, root: folder(lazy("md", { render: markdown }, "")) });
  const described = host.describe().hooks.find(({ name }) => name === "render");
  expect(described.handlers.map(({ filter }) => filter)).toStrictEqual([
    { "page.lang": ["en", "de"] },
    { file: { not: { regex: "\\.js$", flags: "i" } } },
    undefined,
    { file: "a.js" },
  ]);
  expect(described).toMatchObject({ lazy: ["md"], lazyFilters: { md: markdown } });
  const { steps } = await host.trace("render", ["a.js", { lang: "fr" }]);
  expect(steps.map(({ plugin, status, depth }) => `${plugin} ${status} ${depth}`)).toEqual([
    ...["a filtered 0", "b filtered 0", "c returned 0", "md filtered 0", "d unreached 0", "app unreached 0"],
  ]);
});
