import { beforeAll, describe, expect, test } from "vitest";
import { compile } from "./compile.js";

const SHARED = `
import { defineContract, hook, param, typed } from "@mortise/sdk";
import type { Host } from "@mortise/sdk";
import { z } from "zod";
import * as v from "valibot";

export interface Page { title: string }
export const text = param("text", z.string());
export const contract = defineContract({
  name: "notes",
  version: "1.2.0",
  hooks: {
    transform: hook.waterfall({ params: [text, param("file", v.string())] }),
    render: hook.first({ async: true, params: [text], returns: z.string(), default: (text) => text }),
    find: hook.first({ params: [text], returns: v.number() }),
    lint: hook.collect({ params: [param("page", typed<Page>())], returns: typed<string>(), onError: "skip" }),
    pad: hook.waterfall({ params: [text, param("width", z.number().default(4)), param("fill", typed<string>().optional())] }),
    size: hook.first({ params: [param("digits", z.string().transform(Number))] }),
    ready: hook.event({ params: [], replay: true }),
    saved: hook.event({ async: true, parallel: true, params: [text] }),
    settle: hook.loop({ params: [text] }),
  },
});
export declare const host: Host<typeof contract>;
export const config = z.object({ suffix: z.string().default("!") });
export const add = hook.first({
  params: [param("a", z.number()), param("b", z.number())],
  returns: z.number(),
  default: (a, b) => a + b,
});

declare module "@mortise/sdk" {
  interface PluginHooks { "math.add": typeof add }
  interface PluginConfigs { shout: z.input<typeof config> }
}

/** Compiles only where the two types are the same, which also rules out \`any\`. */
export declare function exactly<Wanted>(): <Found>(
  value: Found,
  ...proof: (<T>() => T extends Wanted ? 1 : 2) extends <T>() => T extends Found ? 1 : 2 ? [] : [never]
) => void;
`;

const IMPORTS = `
import { defineConfig, defineContract, definePlugin, hook, param, typed } from "@mortise/sdk";
import type { ArgumentsOf, Around, Handler, Handlers, Host, Plugin, PluginContext, ResultOf } from "@mortise/sdk";
import { z } from "zod";
import * as v from "valibot";
import { add, config, contract, exactly, host, text, type Page } from "./shared.ts";
type C = typeof contract;
`;

const plugin = (body) => `definePlugin(contract, { ${body} });`;
const hooks = (body) => plugin(`hooks: { ${body} }`);

/** Each program has one `«right¦wrong»`. It must compile with the first, and must not with the second. */
const CASES = {
  caller: {
    "argument, by zod": `host.hooks.transform.call(«"a"¦1», "b");`,
    "argument, by valibot": `host.hooks.transform.call("a", «"b"¦1»);`,
    "argument, by typed": `host.hooks.lint.call({ «title¦name»: "a" });`,
    "too few arguments": `host.hooks.transform.call("a"«, "b"¦»);`,
    "too many arguments": `host.hooks.ready.call(«¦1»);`,
    "optional last parameters": `host.hooks.pad.call("a"); host.hooks.pad.call("a", 1); host.hooks.pad.call("a", 1, «"-"¦2»);`,
    "a transforming schema's input": `host.hooks.size.call(«"12"¦12»);`,
    "hook name": `host.hooks.«transform¦transfrom».call("a", "b");`,
    "call on an async hook": `host.hooks.render.«promise¦call»("a");`,
    "promise on a sync hook": `host.hooks.find.«call¦promise»("a");`,
    "waterfall result": `exactly<«string¦number»>()(host.hooks.transform.call("a", "b"));`,
    "first with a default": `exactly<Promise<string«¦ | undefined»>>()(host.hooks.render.promise("a"));`,
    "first without a default": `exactly<number« | undefined¦»>()(host.hooks.find.call("a"));`,
    "collect result": `exactly<string«[]¦»>()(host.hooks.lint.call({ title: "a" }));`,
    "event result": `exactly<Promise<«void¦string»>>()(host.hooks.saved.promise("a"));`,
    "loop result": `exactly<«void¦unknown»>()(host.hooks.settle.call("a"));`,
    tap: `const undo: () => void = host.hooks.transform.tap({ name: "a", stage: 1 }, (text) => text.«trim()¦length»);`,
    "tapPromise on a sync hook": `host.hooks.«render¦transform».tapPromise("a", async (text: string) => text);`,
    tapAsync: `host.hooks.render.tapAsync("a", (text, done) => done(null, «text¦1»));`,
    interceptor: `host.hooks.find.intercept({ call: (text) => text.trim(), result: (found) => found.«toFixed¦trim»() });`,
    "invoke by position": `exactly<Promise<string>>()(host.invoke("transform", ["a", «"b"¦2»]));`,
    "invoke by name": `host.invoke("transform", { «file¦fiel»: "b", text: "a" });`,
    "invoke without optional names": `host.invoke("pad", { fill: "-"«, text: "a"¦» });`,
    "invoke without arguments": `host.invoke(«"ready"¦"render"»);`,
    "invoke with a misspelt hook": `host.invoke(«"ready"¦"raedy"»);`,
    "invoke with a run-time name": `declare const name: string; exactly<Promise<«unknown¦string»>>()(host.invoke(name, [1]));`,
    trace: `host.trace("ready"); host.trace("render", [«"a"¦1»], { only: "a" });`,
    event: `host.on(«"loaded"¦"load"», (plugin) => plugin.name.trim());`,
    "await using": `await using running = host«¦.hooks»;`,
    "a host of any contract": `const any: Host = host«¦.hooks»; any.hooks["a"]?.call(1);`,
    "a host of another contract": `const other = defineContract({ name: "a", version: "1.0.0", hooks: { find: hook.event() } }); const a: Host<typeof «contract¦other»> = host;`,
    "helper types": `type T = C["hooks"]["find"]; exactly<[[string], number« | undefined¦»]>()(null! as [ArgumentsOf<T>, ResultOf<T>]);`,
  },
  plugin: {
    parameters: hooks(`transform(text, file) { exactly<«string¦any»>()(file); return text; }`),
    result: hooks(`transform: (text) => text«¦.length»`),
    "no result": hooks(`transform() {}, find() { return «undefined¦null»; }`),
    "collected item": hooks(`lint: (page) => «page.title¦[page.title]»`),
    "async result": hooks(`async render(text) { return «text¦1»; }`),
    "hook name": hooks(`ready() {}, «transform¦transfrom»() {}`),
    "too many parameters": hooks(`find(text: string«¦, extra: string») {}`),
    "a narrowed parameter": hooks(`find(text: «string¦"a"») {}`),
    "an optional parameter": hooks(`pad(text, width) { exactly<number« | undefined¦»>()(width); }`),
    "async on a sync waterfall": hooks(`«¦async» transform(text) { return text; }`),
    "async on a sync event": hooks(`ready: «¦async» () => [0].push(1)`),
    "async on a sync loop": hooks(`settle: «¦async» () => ({ again: true })`),
    placement: hooks(`lint: { stage: «-1¦"early"», before: ["a"], after: "b", handler: (page) => page.title }`),
    "an entry with no function": hooks(`lint: { stage: 1«, handler() {}¦» }`),
    "async around": hooks(`render: { async around(next, text) { return (await next(«text¦1»)).trim(); } }`),
    "sync around": hooks(`lint: { around: (next) => next()«.slice(1)¦[0]» }`),
    "unknown key": plugin(`exclusive: true, «hooks¦hoks»: {}`),
    "config in a handler": plugin(`config, hooks: { transform(text) { return text + this.config.«suffix¦sufix»; } }`),
    "config in an entry": plugin(
      `config, hooks: { ready: { handler() { exactly<«string¦any»>()(this.config.suffix); } } }`,
    ),
    "config in setup, by valibot": plugin(
      `config: v.object({ n: v.optional(v.number(), 1) }), setup(ctx) { exactly<«number¦string»>()(ctx.config.n); }`,
    ),
    "config in a default": plugin(
      `config, defines: { end: hook.first({ params: [text], returns: z.string(), default(text) { return text + this.config.«suffix¦sufix»; } }) }`,
    ),
    "config that is no schema": plugin(`config: «config¦{ suffix: "!" }»`),
    "hooks in the context": plugin(`setup(ctx) { ctx.logger.info(1, 2); ctx.hooks.find.call(«"a"¦1»); }`),
    "a context of any contract": `declare function use(ctx: PluginContext): void; ${plugin("config, setup(ctx) { use(ctx«¦.hooks»); }")}`,
    signal: plugin(`setup(ctx) { fetch("/", { signal: ctx.«signal¦state» }); }`),
    state: plugin(
      `setup(ctx: PluginContext<C, unknown, { n?: number }>) { ctx.state.n ??= 0; }, hooks: { find() { return this.state.«n¦m»; } }`,
    ),
    "no contract": `definePlugin({ config, hooks: { any(a: number) { return this.config.«suffix¦sufix»; }, other(b) { exactly<unknown>()(b); } } });`,
    satisfies: `({ hooks: { transform(text) { return text + this.«name¦nmae»; } } }) satisfies Plugin<C>;`,
    "satisfies, with config": `({ config, hooks: { transform() { return this.config.«suffix¦sufix»; } } }) satisfies Plugin<C, typeof config>;`,
    "a class instance": `class A { #end = "!"; transform(text: «string¦number») { return text + this.#end; } } ${plugin("hooks: new A()")}`,
    "a class instance, with no contract": `class A { any() {} } definePlugin({ hooks: «new A()¦1» });`,
    "a class that implements Handlers": `class A implements Handlers<C> { find() { return «1¦"a"»; } }`,
    "functions on their own": `const a: Around<typeof add> = (next) => next(); const h: Handler<typeof add> = (a) => «a¦"a"»;`,
  },
  "hooks that plugins define": {
    "called by the host": `exactly<number>()(host.hooks["math.add"].call(1, «2¦"2"»));`,
    invoked: `exactly<Promise<number>>()(host.invoke("math.add", { b: 1, a: «2¦"2"» }));`,
    "called by a plugin": hooks(`find() { return this.hooks["math.add"].call(1, «2¦"2"»); }`),
    implemented: hooks(`"math.add": (a, b) => «a + b¦String(a + b)»`),
    wrapped: hooks(`"math.add": { around: (next, a, b) => next(b, «a¦"a"») }`),
    "not registered, called": `host.invoke("other.hook", [1]); exactly<«unknown¦any»>()(host.hooks["other.hook"]!.call(1));`,
    "not registered, implemented": hooks(
      `"other.a"(a: number) { return this.name + a; }, "other.b": «{ around: (next) => next() }¦1»`,
    ),
    "defined by their owner": `definePlugin({ defines: { add: «add¦() => 1» } });`,
  },
  contract: {
    "a default's result": `hook.first({ params: [text], returns: z.number(), default: (text) => text«.length¦» });`,
    "a default that gives a literal": `hook.first({ returns: z.enum(["a", "b"]), default: () => «"a"¦"c"» });`,
    "a default with literals inside": `hook.first({ async: true, returns: typed<{ ok: true; tags: "a"[]; at: [1, string] }>(), default: async () => ({ ok: true, tags: ["a"], at: [«1¦2», ""] }) });`,
    "a default with fewer parameters": `hook.first({ params: [text, param("n", z.number())], default: (text) => text.«trim¦toFixed»() });`,
    "a default with more parameters": `hook.first({ «params: [text], ¦»default: (text: string) => text });`,
    "an async default": `hook.first({ «async: true,¦» returns: z.number(), default: async () => 1 });`,
    "this in a default": `hook.first({ returns: z.string(), default() { return this.«dir¦folder»; } });`,
    "a default that reads this still counts": `const h = hook.first({ returns: z.string(), default() { return this.dir; } }); exactly<string«¦ | undefined»>()(null! as ResultOf<typeof h>);`,
    "a default on another kind": `hook.«first¦collect»({ returns: z.number(), default: () => 1 });`,
    "unknown option": `hook.first({ params: [], «returns¦retruns»: z.number() });`,
    "parallel on a sync hook": `hook.event({ «async: true,¦» parallel: true });`,
    "parallel on a waterfall": `hook.«collect¦waterfall»({ async: true, parallel: true, params: [text] });`,
    "timeout on a sync hook": `hook.loop({ «async: true,¦» timeout: 5 });`,
    "replay on another kind": `hook.«event¦loop»({ replay: true });`,
    "a waterfall with no parameter": `hook.waterfall({ params: [«text¦»] });`,
    "a parameter with no schema": `param("a", «z.string()¦String»);`,
    "an example's arguments": `hook.waterfall({ params: [text], examples: [{ args: [«"a"¦1»] }] });`,
    "an example's result": `hook.collect({ returns: z.number(), examples: [{ args: [], result: «[1]¦1» }] });`,
    "a hook that is no definition": `defineContract({ name: "a", version: "1.0.0", hooks: { a: «hook.event()¦() => {}» } });`,
  },
  options: {
    "unknown option": `defineConfig({ contract, «dirs¦dir»: [] });`,
    "a registered plugin's settings": `defineConfig({ config: { other: { a: 1 }, shout: { «suffix¦sufix»: "?" } } });`,
    "a plugin written in place": `defineConfig({ contract, plugins: ["./a", { name: "b", hooks: { transform: (text) => text«¦.length» } }] });`,
    "a plugin needs a name": `const a = definePlugin(contract, { «name: "a",¦» config, setup: (ctx) => ctx.config.suffix }); defineConfig({ contract, plugins: [a] });`,
    "a plugin defined in place": `defineConfig({ contract, plugins: [definePlugin(contract, { name: "a", config, hooks: { transform() { return this.config.«suffix¦sufix»; } } })] });`,
    "literal results, as the reference writes them": `const returns = z.enum(["a", "b"]); const c = defineContract({ name: "a", version: "1.0.0", hooks: { now: hook.first({ returns }), later: hook.first({ async: true, returns }) } }); defineConfig({ contract: c, plugins: [definePlugin(c, { name: "a", hooks: { now: () => «"a"¦"c"», later: async () => "b" as const } })] });`,
    "a plugin with no contract": `const a = definePlugin({ defines: { add }, hooks: { ready() {} }, setup() {} }); defineConfig({ contract, plugins: [{ ...a«, name: "a"¦» }] });`,
    handlers: `defineConfig({ contract, handlers: { «render¦rendr»: "./a.ts#b", "math.add": "./a.ts#c" } });`,
    logger: `defineConfig({ logger: «console¦console.log» });`,
  },
};

const CHOICE = /«(.*)¦(.*)»/s;
const fileOf = (group, name, side) => `${`${group} ${name} ${side}`.replaceAll(/\W+/g, "-")}.ts`;

let messages;

beforeAll(() => {
  const sources = { "shared.ts": SHARED };
  for (const [group, cases] of Object.entries(CASES)) {
    for (const [name, program] of Object.entries(cases)) {
      sources[fileOf(group, name, "right")] = IMPORTS + program.replace(CHOICE, "$1");
      sources[fileOf(group, name, "wrong")] = IMPORTS + program.replace(CHOICE, "$2");
    }
  }
  messages = compile(sources);
}, 300_000);

test("the contract of these tests compiles", () => {
  expect([...messages["shared.ts"], ...messages.others]).toEqual([]);
});

describe.each(Object.keys(CASES))("%s", (group) => {
  test.each(Object.keys(CASES[group]))("%s", (name) => {
    expect(messages[fileOf(group, name, "right")]).toEqual([]);
    expect(messages[fileOf(group, name, "wrong")]).not.toEqual([]);
  });
});

test("an option that needs an async hook says so", () => {
  for (const name of ["parallel on a sync hook", "timeout on a sync hook"]) {
    expect(messages[fileOf("contract", name, "wrong")].join()).toContain("this option needs async: true");
  }
});

test("options may be undefined under exactOptionalPropertyTypes", () => {
  const source = `import { defineConfig, hook } from "@mortise/sdk";
    declare const ms: number | undefined;
    hook.event({ async: true, timeout: ms });
    defineConfig({ root: process.env.ROOT, timeout: ms, watch: { settle: ms }, limits: { failures: ms } });`;
  expect(compile({ "a.ts": source }, { exactOptionalPropertyTypes: true })["a.ts"]).toEqual([]);
});

test("the types need neither Node's nor the DOM's", () => {
  const source = `import { definePlugin } from "@mortise/sdk";
    export default definePlugin({ setup: (ctx) => ctx.signal.aborted });`;
  expect(compile({ "a.ts": source }, { types: [], skipLibCheck: false })).toEqual({ "a.ts": [], others: [] });
});

test("a library can emit declarations for what it makes with the built package", { timeout: 180_000 }, () => {
  const source = `import { createHost, defineConfig, defineContract, definePlugin, hook, param, typed } from "mortise";
    export const add = hook.first({ params: [param("a", typed<number>())], default: (a) => a });
    export const contract = defineContract({ name: "a", version: "1.0.0", hooks: { add, b: hook.event({ async: true }) } });
    export const plugin = definePlugin(contract, { name: "a", config: typed<string>(), defines: { add } });
    export const options = defineConfig({ contract, plugins: [{ ...plugin }] });
    export const copy = { ...definePlugin({ hooks: {} }) };
    export const host = await createHost(options);
    export const { hooks, invoke, trace } = host;
    export const handles = [hooks.add, hooks.b, hooks["a.add"]] as const;`;
  const options = { paths: { mortise: ["./dist/index.d.ts"] }, declaration: true, exactOptionalPropertyTypes: true };
  expect(compile({ "a.ts": source }, options)).toEqual({ "a.ts": [], others: [] });
});
