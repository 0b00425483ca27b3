/** The types of services, snapshots, declared plugins, state, factories and filters, all in one run of the compiler. */
import { beforeAll, describe, expect, test } from "vitest";
import { compile } from "./compile.js";

const SHARED = `
import { defineContract, hook, param, typed, type Host } from "mortise";
import type { IncomingMessage } from "node:http";
import { z } from "zod";

export class HttpError extends Error { constructor(readonly status: number) { super(); } }
export interface Db { query(sql: string): number }
export interface Store { get(id: string): string }
export interface Counts { calls?: number }
export interface Page {
  lang: "en" | "de";
  draft?: boolean;
  meta?: { author: { name: string; age: number } };
  parent?: Page;
  tags: string[];
  labels: Record<string, number>;
  data: unknown;
}
export type Tree = { type: "leaf"; value: number } | { type: "pair"; left: Tree; right: Tree };

export const text = param("text", z.string());
export const contract = defineContract({
  name: "shop",
  version: "1.0.0",
  throws: [HttpError],
  services: { db: typed<Db>(), store: typed<Store>(), region: z.enum(["eu", "us"]) },
  hooks: {
    transform: hook.waterfall({ params: [text, param("page", typed<Page>())] }),
    render: hook.first({ async: true, params: [text], returns: z.string() }),
    total: hook.first({ params: [param("id", z.string())], returns: z.number() }),
    visit: hook.event({ params: [param("tree", typed<Tree>()), param("request", typed<IncomingMessage>())] }),
    ready: hook.event(),
  },
});
export const bare = defineContract({ name: "bare", version: "1.0.0", hooks: { ready: hook.event() } });
export declare const host: Host<typeof contract>;
export declare const db: Db;
export declare const store: Store;
export const config = z.object({ suffix: z.string().default("!") });
export const numbers = [param("a", z.number()), param("b", z.number())] as const;
export const add = hook.first({ params: numbers, returns: z.number(), default: (a, b) => a + b });

/** Compiles only where the two types are the same, which also rules out \`any\`. */
export declare function exactly<Wanted>(): <Found>(
  value: Found,
  ...proof: (<T>() => T extends Wanted ? 1 : 2) extends <T>() => T extends Found ? 1 : 2 ? [] : [never]
) => void;
`;

const IMPORTS = `
import { createHost, defineConfig, defineContract, definePlugin, hook, param, typed } from "mortise";
import type { Filter, Host, HostEvent, HostOptions, MortiseError, Plugin, PluginContext, PluginInfo, Snapshot, TapOptions } from "mortise";
import { testPlugin } from "mortise/testing";
import { z } from "zod";
import { add, bare, config, contract, db, exactly, host, HttpError, numbers, store, text } from "./shared.ts";
import type { Counts, Db, Store } from "./shared.ts";
type C = typeof contract;
`;

const declared = (name, source) => `${IMPORTS}
  const plugin = ${source};
  export default plugin;
  declare module "mortise" { interface Plugins { ${name}: typeof plugin } }`;

/** Each declares itself, and has handlers whose results the compiler must read to know the plugin's type. */
const DECLARED = {
  "math.ts": declared(
    "math",
    `definePlugin(contract, {
      config,
      defines: {
        add,
        sign: hook.first({ returns: z.object({ is: z.enum(["+", "-"]) }) }),
        half: hook.first({ params: [param("n", z.number())], returns: z.number(), default(n) { return this.hooks.total.call(this.config.suffix) ?? n; } }),
      },
      hooks: {
        total() { return this.hooks["math.add"]!.call(1, 2); },
        "math.sign": () => undefined,
        "math.add": { around: (next, a, b) => next(b, a) },
      },
      setup: (ctx) => ctx.hooks.ready.call(),
    })`,
  ),
  "stats.ts": declared(
    "stats",
    `definePlugin(contract, {
      name: "stats",
      requires: { math: "*" },
      defines: { counted: hook.event({ params: [text] }) },
      hooks: {
        total() { return this.hooks["math.add"].call(1, 2); },
        ready() { return help(this); },
      },
    });
    declare function help(context: PluginContext<C>): void`,
  ),
  "sign.ts": declared(
    "sign",
    `definePlugin(contract, { name: "sign", config, hooks: { total(id) { return this.hooks.total.call(id); } } })`,
  ),
  "bucket.ts": declared(
    "bucket",
    `definePlugin(contract, async (settings: { size: number }) => ({
      defines: { add },
      hooks: { total(id) { return this.hooks.total.call(id) ?? settings.size; } },
    }))`,
  ),
  "parts.ts": `${IMPORTS}
    const defines = { add };
    export default { defines, hooks: { total() { return this.hooks["parts.add"].call(1, 2); } } } satisfies Plugin<C>;
    declare module "mortise" { interface Plugins { parts: { defines: typeof defines } } }`,
  "plain.ts": declared("plain", `async (settings: { n: number }) => ({ defines: { add } })`),
  "named.ts": `${IMPORTS}
    const schema = z.object({ n: z.number() });
    export { schema as config };
    export const defines = { add };
    declare module "mortise" { interface Plugins { named: typeof import("./named.ts") } }`,
};

/** What a library might export. The compiler must be able to write each type down. */
const EMITTED = `${IMPORTS}
  export const full = definePlugin(contract, {
    name: "full", config, uses: ["db", "store?"], state: typed<Counts>(), provides: { store: () => store },
    defines: { add, one: hook.first({ default() { return this.name; } }) },
    hooks: { later: { optional: true, handler() {} }, total: { filter: { id: "a" }, handler: () => 1 } },
  });
  export const copy = { ...full };
  export const make = definePlugin(contract, async (settings: { n: number }) => ({ defines: { add }, setup: () => settings.n }));
  export const made = { ...(await make({ n: 1 })) };
  export const options = { ...defineConfig({ contract, services: { db } }) };
  export const { hooks, services, snapshot, configure, on, bisect } = host;
  export const held = { ...host.snapshot() };
  export const handles = [hooks.total.tap, hooks["math.add"], hooks["a.b"], held.hooks.render, held.hooks["a.b"]] as const;
  export const tested = await testPlugin(contract, full);
  export const contextOf = (context: PluginContext<C>) => ({ ...context });`;

const plugin = (body) => `definePlugin(contract, { ${body} });`;
const hooks = (body) => plugin(`hooks: { ${body} }`);
const factory = (body) => `definePlugin(contract, (settings: { n: number }) => ({ ${body} }));`;
const filter = (tests) => hooks(`transform: { filter: { ${tests} }, handler: (text) => text.trim() }`);
const visit = (tests) => hooks(`visit: { filter: { ${tests} }, handler() {} }`);
const inPlace = `defines: { add: hook.first({ params: numbers, returns: z.number(), default: (a, b) => a + b }) }`;

/** Each program has one `«right¦wrong»`. It must compile with the first, and must not with the second. */
const CASES = {
  host: {
    throws: `hook.event({ throws: [«HttpError, TypeError¦() => new Error()»] });`,
    "services that it gives": `defineConfig({ contract, services: { db: «db¦store» } });`,
    "an unknown service": `defineConfig({ contract, services: { «db¦bd»: db } });`,
    "a service for a contract with none": `defineConfig({ contract: «contract¦bare», services: { db } });`,
    "services that it has": `exactly<«Store¦Db»>()(host.services.store);`,
    "plain options": `defineConfig({ modules: { shop: { HttpError } }, required: ["a"], concurrency: 2, instances: { eu: «"a"¦1» }, order: ["a"], verify: true });`,
    verify: `const options: HostOptions = defineConfig({ contract: bare, verify: (next) => next.hooks.«ready¦total».call() }) as HostOptions;`,
    "error event": `host.on("error", (error) => exactly<«MortiseError¦PluginInfo»>()(error));`,
    "events in the options": `defineConfig({ on: { error: (error) => error.code, quarantined: (plugin) => plugin.«quarantined¦code» } });`,
    "any event of a plugin's life": `declare const event: HostEvent«¦ | "error"»; host.on(event, (plugin: PluginInfo) => plugin.status);`,
    "a logger's child": `defineConfig({ logger: (await import("pino")).pino() }); defineConfig({ logger: { ...console, child: (fields: object) => «console¦fields» } });`,
    snapshot: `using held = host.snapshot({ without: ["a"] }); exactly<number | undefined>()(held.hooks.total.call(«"a"¦1»));`,
    "no taps on a snapshot": `host«¦.snapshot()».hooks.ready.tap("a", () => {});`,
    "run in a snapshot": `exactly<«number¦unknown»>()(host.snapshot().run(() => 1));`,
    "a snapshot of any contract": `const any: Snapshot = host«.snapshot()¦»; any.hooks["a.b"]?.call(1);`,
    bisect: `const { plugins } = await host.bisect((held) => held.invoke("render", [«"a"¦1»])); exactly<string[]>()(plugins);`,
  },
  services: {
    used: plugin(`uses: ["db", "store"], hooks: { total(id) { return this.services.«db.query¦store.get»(id); } }`),
    "not used": plugin(`uses: [«"db"¦"store"»], setup: (ctx) => ctx.services.db`),
    "none used": plugin(`«uses: ["db"],¦» hooks: { ready() { this.services.db; } }`),
    optional: plugin(
      `uses: ["db?", "region"], setup(ctx) { exactly<{ readonly db: Db« | undefined¦»; readonly region: "eu" | "us" }>()(ctx.services); }`,
    ),
    unknown: plugin(`uses: ["db", «"store?"¦"stor?"»]`),
    "in a default": plugin(
      `uses: ["db"], defines: { n: hook.first({ returns: z.number(), default() { return this.services.«db¦store».query("a"); } }) }`,
    ),
    provided: plugin(`provides: { store: () => «store¦db», region: () => "eu" }`),
    "provided with this": plugin(
      `config, uses: ["store"], provides: { async store() { this.onDispose(() => this.config.«suffix¦url»); return this.services.store; } }`,
    ),
    "unknown in a constant list": `const uses = ["db", «"store"¦"stor"»] as const; ({ uses }) satisfies Plugin<C>;`,
    "an unknown one provided": plugin(`provides: { «store¦stor»: () => store }`),
    "provided to a contract with none": `definePlugin(«contract¦bare», { provides: { store: () => store } });`,
    "with no contract": `definePlugin({ uses: ["db"], provides: { a: () => 1 }, setup: (ctx) => exactly<«unknown¦Db»>()(ctx.services.db) });`,
    satisfies: `({ uses: ["db"], setup: (ctx) => ctx.services.db.query("a") }) satisfies Plugin<C, typeof config, Counts«, "db"¦»>;`,
    "a helper's context": `declare function help(ctx: PluginContext<C, unknown, object, { db: Db }>): void; ${plugin(`uses: [«"db"¦"db?"»], setup(ctx) { help(ctx); }`)}`,
    "given to a host": `const a = definePlugin(contract, { name: "a", uses: ["db"], state: typed<Counts>(), defines: { add }, setup: (ctx) => ctx.services.db }); defineConfig({ contract, plugins: [«a¦a.hooks»] });`,
  },
  "own hooks": {
    called: plugin(
      `name: "own", defines: { add }, hooks: { total() { return this.hooks["own.add"].call(1, «2¦"2"»); } }`,
    ),
    "called in setup": plugin(
      `name: "own", defines: { add }, setup: (ctx) => exactly<«number¦unknown»>()(ctx.hooks["own.add"].call(1, 2))`,
    ),
    "called with no name": plugin(
      `defines: { add }, hooks: { total() { return this.hooks["own.add"]?.call(1, «2¦"2"»); } }`,
    ),
    "promise with no name": plugin(`defines: { add }, setup: (ctx) => ctx.hooks["own.add"]?.«call¦promise»(1, 2)`),
    "with no contract": `definePlugin({ name: "own", defines: { add }, hooks: { any() { return this.hooks["own.add"].call(1, «2¦"2"»); } } });`,
    misspelt: plugin(`name: "own", defines: { add }, setup: (ctx) => ctx.hooks["own.«add¦ad»"]?.call(1, 2)`),
    implemented: plugin(`defines: { add }, hooks: { "own.add": (a, b) => «a + b¦String(a + b)» }`),
    wrapped: plugin(
      `hooks: { "own.add": { around: (next, a, b) => next(b, «a¦"a"») } }, defines: { add }, name: "own"`,
    ),
    "implemented and misspelt": plugin(`name: "own", defines: { add }, hooks: { "own.«add¦ad»"() {} }`),
    "a literal result": plugin(
      `defines: { pick: hook.collect({ async: true, returns: z.enum(["a", "b"]) }) }, hooks: { "own.pick": { handler: () => «"a"¦"c"» } }`,
    ),
    "another plugin's of the same name": plugin(
      `name: «"own"¦"other"», defines: { add }, hooks: { "other.add"(a: string) { this.hooks["other.add"]?.call(a); } }`,
    ),
    "an event written in place": plugin(
      `name: "own", defines: { seen: hook.event({ params: [text] }), one: hook.first({ default: () => 1 }) }, setup: (ctx) => ctx.hooks["own.seen"].call(«"a"¦1»)`,
    ),
    "a first hook written in place": plugin(
      `name: "own", ${inPlace}, hooks: { total(id) { return this.hooks.total.call(id); }, ready() { exactly<number>()(this.hooks["own.add"].call(1, «2¦"2"»)); } }`,
    ),
    "a first hook written in place, in a result": plugin(
      `name: "own", ${inPlace}, hooks: { total(): number { return this.hooks["own.add"].call(1, «2¦"2"»); } }`,
    ),
    "a first hook written in place, implemented": plugin(
      `name: "own", ${inPlace}, hooks: { "own.add": (a: «number¦string») => undefined }`,
    ),
  },
  "declared plugins": {
    called: `exactly<number>()(host.hooks["math.add"].call(1, «2¦"2"»));`,
    "a hook written in place": `exactly<Promise<number>>()(host.invoke("math.half", { n: «1¦"1"» }));`,
    "misspelt in host hooks": `host.hooks["math.«add¦ad»"]?.call(1, 2);`,
    "misspelt in a tap": `host.hooks["stats.«counted¦count»"]!.tap("a", () => {});`,
    "misspelt in a snapshot": `host.snapshot().hooks["math.«add¦ad»"]?.call(1, 2);`,
    "misspelt in invoke": `host.invoke("math.«add¦ad»", [1, 2]);`,
    "misspelt in hooks": hooks(`"math.«add¦ad»"() {}`),
    "misspelt with no contract": `definePlugin({ hooks: { any() {}, "math.«add¦ad»"() {} } });`,
    "misspelt in this hooks": plugin(`config, hooks: { total() { return this.hooks["math.«add¦ad»"]!.call(1, 2); } }`),
    "one that defines nothing": `host.invoke("«other¦sign».add", [1, 2]); host.invoke("math.extra.run");`,
    implemented: plugin(`defines: { other: add }, hooks: { "math.add": (a, b) => «a + b¦String(a)» }`),
    "a literal result": hooks(`"math.sign": () => ({ is: «"+"¦"*"» })`),
    "called by one with hooks of its own": plugin(
      `name: "own", defines: { add }, hooks: { total() { return this.hooks["math.half"].call(«1¦"1"»); } }`,
    ),
    "in a plain Plugin": `({ hooks: { "math.add": (a) => «a¦"a"» } }) satisfies Plugin<C>;`,
    settings: `defineConfig({ config: { other: 1, math: { «suffix¦sufix»: "?" }, stats: 1 } });`,
    configure: `host.configure("other", 1); exactly<Promise<PluginInfo>>()(host.configure("sign", { suffix: «"?"¦1» }));`,
    "a factory's settings": `host.configure("bucket", { size: «1¦"1"» });`,
    "a factory's hooks": `host.hooks["bucket.add"].call(1, «2¦"2"»);`,
    "by its parts": `host.hooks["parts.add"].call(1, «2¦"2"»);`,
    "a plain function": `host.configure("plain", { n: 1 }); host.hooks["plain.add"].call(1, «2¦"2"»);`,
    "a module's settings": `host.configure("named", { n: «1¦"1"» });`,
    "a module's hooks": `host.hooks["named.add"].call(1, «2¦"2"»);`,
    "an undeclared hook is still a handle": `const handle: import("mortise").HookHandle = host.hooks["other.add"]«!¦»; host.hooks["other.add"]?.tap("a", (n: number) => n);`,
  },
  state: {
    "in a handler": plugin(`state: typed<Counts>(), hooks: { total() { return this.state.«calls¦cals»; } }`),
    "in setup": plugin(`setup: (ctx) => exactly<«Counts¦unknown»>()(ctx.state), state: typed<Counts>()`),
    "in a default": plugin(
      `state: typed<Counts>(), defines: { add, n: hook.first({ default() { return this.state.«calls¦cals»; } }) }`,
    ),
    "a class that has its own": `class A { state = "idle"; setup(«¦n: number») {} } definePlugin(contract, new A());`,
    "with a plain context": `declare function help(ctx: PluginContext): void; ${plugin(`state: typed<Counts>(), uses: ["db"], defines: { add }, setup(ctx) { help(ctx«¦.state»); }`)}`,
    "as type arguments": `definePlugin<C, typeof config, Counts>(contract, { config, hooks: { "other.a"() {}, "math.add": (a) => a, total() { return this.state.«calls¦cals»; } } });`,
  },
  "functions that make plugins of any": {
    name: `<N extends string>(name: N) => ${plugin(`name, hooks: { total: (id) => «id.length¦id» }`)}`,
    schema: `<S extends z.ZodType>(config: S) => ${plugin(`config, hooks: { total: (id) => «id.length¦id» }`)}`,
    defines: `<D extends Record<string, typeof add>>(defines: D) => ${plugin(`defines, hooks: { total: (id) => «id.length¦id» }`)}`,
    contract: `<K extends C>(given: K, plugin: Plugin<K>) => [definePlugin(given, plugin), definePlugin(given, { «hooks¦hoks»: { ready() {} } })];`,
  },
  factories: {
    handlers: factory(`hooks: { transform: (text) => text«.repeat(settings.n)¦.length» }`),
    async: `definePlugin(contract, async (settings: { n: number }) => ({ hooks: { total: (id) => «id.length¦id» } }));`,
    "with a body": `definePlugin(contract, (settings: { n: number }) => { const n = settings.n; return { uses: ["db"], hooks: { total(id) { return n + this.services.«db¦store».query(id); } } }; });`,
    "with no settings": `definePlugin(contract, () => ({ hooks: { total: (id) => «id.length¦id» } }));`,
    "with settings of no type": `definePlugin(contract, (settings) => ({ hooks: { total(id) { exactly<unknown>()(settings); return «id.length¦id»; } } }));`,
    "with no contract": `definePlugin((settings: { n: number }) => ({ hooks: { any() { return this.config.«n¦m»; } } }));`,
    "a misspelt hook": factory(`hooks: { ready() {}, «total¦totl»() {} }`),
    "a misspelt option": factory(`hooks: { total: { «stage¦stag»: 1, handler: (id) => id.length } }`),
    "a service": factory(`provides: { region: () => "eu", «store¦stor»: () => store }`),
    "a class instance": `class A { limit = 1; total(id: «string¦number») { return this.limit; } } ${factory("hooks: new A()")}`,
    "a default": factory(
      `defines: { n: hook.first({ returns: z.number(), default() { return this.hooks.total.call("a") ?? settings.«n¦m»; } }) }`,
    ),
    "a misspelt key": factory(`setup() {}, «hooks¦hoks»: {}`),
    "own hooks and state": factory(
      `name: "own", state: typed<Counts>(), defines: { add }, hooks: { total() { return this.hooks["own.add"].call(this.state.calls ?? 0, «2¦"2"»); } }`,
    ),
    "a promise of a plugin": `definePlugin(contract, «await ¦»Promise.resolve({ hooks: {} }));`,
    "a number": `definePlugin(contract, «{}¦1»);`,
    text: `definePlugin(«{}¦"a"»);`,
    "no plugin": `definePlugin(contract, () => { «return { hooks: {} };¦» });`,
    "called for a host": `const make = ${factory(`name: "a", hooks: { ready() {} }`)} defineConfig({ contract, plugins: [make({ n: «1¦"1"» })] });`,
    "awaited for a host": `const make = definePlugin(contract, async () => ({ name: "a", hooks: { ready() {} } })); defineConfig({ contract, plugins: [«await ¦»make()] });`,
  },
  "optional handlers": {
    "for a known hook": hooks(`total: { optional: true, handler: (id) => «id.length¦id» }`),
    "for an unknown hook": hooks(
      `ready() {}, later: { «optional: true,¦» handler(a: number) { return this.name + a; } }`,
    ),
    "false is not optional": hooks(`later: { optional: «true¦false», handler() {} }`),
    "beside a misspelt hook": hooks(`later: { optional: true, handler() {} }, «ready¦redy»() {}`),
    "with a filter": hooks(`later: { optional: true, filter: { a: «1¦null» }, around: (next) => next() }`),
    "for a declared plugin": hooks(`"math.later": { «optional: true,¦» handler() {} }`),
    "in a factory": factory(`hooks: { ready() {}, later: { «optional: true,¦» handler() {} } }`),
  },
  filters: {
    "a parameter": filter(`«text¦txet»: "a"`),
    patterns: filter(`text: [/a/, { regex: "a", flags: "i" }, { regex: /a/ }, { not: [{ «glob¦glb»: "*.md" }, "b"] }]`),
    "a literal": filter(`"page.lang": ["en", «"de"¦"fr"»]`),
    "a boolean": filter(`"page.draft": { not: «true¦"true"» }`),
    "a pattern on a number": filter(`"page.meta.author.«name¦age»": /a/`),
    "in a factory": factory(`hooks: { transform: { filter: { "page.lang": «"en"¦"fr"» }, handler: (text) => text } }`),
    "a misspelt key in a factory": factory(
      `hooks: { transform: { filter: { text: "a", "page.«lang¦lng»": "en" }, handler: (text) => text } }`,
    ),
    "a misspelt path": filter(`"page.meta.«author¦autor».age": 1`),
    "an object": filter(`"page.meta«.author.name¦»": "a"`),
    "a recursive type": filter(`"page.parent.parent.lang": «"en"¦1»`),
    "a longer path": filter(`"page.parent.parent.parent.parent.lang": «"en"¦null»`),
    "an array": filter(`"page.tags.0": "a", "page.tags.length": «1¦"1"»`),
    "a record": filter(`"page.labels.any": «1¦"1"»`),
    "an unknown value": filter(`"page.data": 1, "page.«data¦date».a.b": /a/`),
    "a union": visit(`"tree.left.type": «"leaf"¦"lef"», "tree.value": 1`),
    "a request": visit(`"request.method": "GET", "request.headers.host": /a/, "request.headers.x-id": «"a"¦1»`),
    around: hooks(`render: { filter: { text: «"a"¦1» }, around: (next) => next() }`),
    tap: `host.hooks.total.tap({ name: "a", filter: { «id¦text»: "a" } }, (id) => id.length);`,
    "a tap's options on their own": `const options: TapOptions = { name: «"a"¦1» }; host.hooks.render.tapPromise(options, async () => {});`,
    "a declared hook": hooks(`"math.add": { filter: { a: «1¦"1"» }, handler: (a) => a }`),
    "a syntax tree with many kinds of node": `const node = hook.event({ params: [param("node", typed<import("typescript").CallExpression>())] }); const only: Filter<typeof node> = { "node.expression.«pos¦poss»": 1 };`,
    "an untyped hook": hooks(`"other.a": { filter: { "any.path": «1¦null» }, handler() {} }`),
    "on its own": `const only: Filter<C["hooks"]["total"]> = { id: «"a"¦1» }; host.hooks.total.tap({ name: "a", filter: only }, () => 1);`,
  },
  testPlugin: {
    config: `testPlugin(contract, definePlugin(contract, { config }), { config: { suffix: «"?"¦1» } });`,
    "config of a plain object": `testPlugin(contract, { config }, { config: { «suffix¦sufix»: "?" } });`,
    "config of a module": `testPlugin(contract, await import("./math.ts"), { config: { suffix: «"?"¦1» } });`,
    "config of a factory": `testPlugin(contract, (await import("./bucket.ts")).default, { config: { size: «1¦"1"» } });`,
    "config with a literal and a function": `testPlugin(contract, { config: typed<{ mode: "a" | "b"; map?(n: number): number }>() }, { config: { mode: «"a"¦"c"», map: (n) => n + 1 } });`,
    "config that lacks a field": `testPlugin(contract, { config: typed<{ n: number }>() }, { config: {« n: 1 ¦»} });`,
    "config that is meant to be refused": `testPlugin(contract, { config }, { config: { suffix: 1 }« as unknown¦» });`,
    "config of a path": `testPlugin(contract, new URL("file:///a")); testPlugin<C>(contract, {}, { config: 1 }); testPlugin(undefined, "a", { config: 1, name: «"a"¦1» });`,
    "others by name": `testPlugin(contract, {}, { plugins: { math: «{}¦1» } });`,
    services: `testPlugin(contract, "a", { modules: { shop: {} }, services: { db: «db¦store» } });`,
  },
};

const CHOICE = /«(.*)¦(.*)»/s;
const fileOf = (group, name, side) => `${`${group} ${name} ${side}`.replaceAll(/\W+/g, "-")}.ts`;

let messages;

beforeAll(() => {
  const sources = { "shared.ts": SHARED, "emitted.ts": EMITTED, ...DECLARED };
  for (const [group, cases] of Object.entries(CASES)) {
    for (const [name, program] of Object.entries(cases)) {
      sources[fileOf(group, name, "right")] = IMPORTS + program.replace(CHOICE, "$1");
      sources[fileOf(group, name, "wrong")] = IMPORTS + program.replace(CHOICE, "$2");
    }
  }
  messages = compile(sources, {
    declaration: true,
    paths: { mortise: ["./dist/index.d.ts"], "mortise/testing": ["./dist/testing.d.ts"] },
  });
}, 300_000);

test.each(["shared.ts", "emitted.ts", "others", ...Object.keys(DECLARED)])("%s compiles", (file) => {
  expect(messages[file]).toEqual([]);
});

describe.each(Object.keys(CASES))("%s", (group) => {
  test.each(Object.keys(CASES[group]))("%s", (name) => {
    expect(messages[fileOf(group, name, "right")]).toEqual([]);
    expect(messages[fileOf(group, name, "wrong")]).not.toEqual([]);
  });
});

test.each([
  ["declared plugins", "misspelt in host hooks", '"this plugin defines no such hook": "math"'],
  ["services", "unknown", `Did you mean '"store?"'?`],
  ["services", "provided to a contract with none", "the contract has no services"],
  ["optional handlers", "beside a misspelt hook", "Did you mean to write 'ready'?"],
  ["factories", "a misspelt hook", '"there is no such hook", "totl"'],
])("the compiler says what is wrong: %s, %s", (group, name, message) => {
  expect(messages[fileOf(group, name, "wrong")].join()).toContain(message);
});
