/** Programs that compile against release 0.1.0, and must go on doing so. */
import { beforeAll, expect, test } from "vitest";
import { compile } from "./compile.js";

const SHARED = `
import { defineContract, hook, param, typed, type Host } from "mortise";

export const text = param("text", typed<string>());
export const contract = defineContract({
  name: "app",
  version: "1.0.0",
  hooks: {
    transform: hook.waterfall({ params: [text] }),
    render: hook.first({ async: true, params: [text], returns: typed<string>() }),
    ready: hook.event(),
  },
});
export declare const host: Host<typeof contract>;
export const config = typed<{ suffix: string }>();
export const numbers = [param("a", typed<number>()), param("b", typed<number>())] as const;
export const add = hook.first({ params: numbers, returns: typed<number>(), default: (a, b) => a + b });
export interface Counts { calls?: number }
declare module "mortise" {
  interface PluginHooks { "math.sum": typeof add }
  interface PluginConfigs { math: { digits: number } }
}`;

const IMPORTS = `
import { createHost, defineConfig, defineContract, definePlugin, hook, param, typed } from "mortise";
import type { ArgumentsOf, Around, Contract, Handler, Handlers, Hook, HookDefinition, HookHandle, Hooks, Host, HostEvent } from "mortise";
import type { HostOptions, Interceptor, Logger, Plugin, PluginContext, PluginInfo, PluginManifest, ResultOf, Schema, TapOptions } from "mortise";
import { testPlugin, type PluginSource, type TestHost, type TestOptions } from "mortise/testing";
import { add, config, contract, host, numbers, text, type Counts } from "./shared.ts";
type C = typeof contract;
type Config = { suffix: string };
`;

const plugin = (body) => `definePlugin(contract, { ${body} });`;
const generic = (params, body) => `export function make<K extends Contract>(c: K, ${params}) { return ${body}; }`;

const PROGRAMS = {
  "the keys of Logger as levels": `declare const logger: Logger; const log = (level: keyof Logger) => logger[level]("a");
    const colours: Record<keyof Logger, number> = { debug: 0, info: 1, warn: 2, error: 3 };`,
  "a logger whose child is something else": `declare const logger: Logger & { child(name: string, depth: number): number }; defineConfig({ logger });`,
  "the logger of the options": `declare const options: HostOptions; const logger: Logger = options.logger ?? console;`,

  "generic handlers": generic("hooks: Handlers<K>", "definePlugin(c, { hooks })"),
  "generic handlers with more": generic(
    "hooks: Handlers<K>",
    `createHost({ contract: c, plugins: [definePlugin(c, { name: "a", config, hooks, setup: (ctx) => ctx.config.suffix })] })`,
  ),
  "generic hooks of a Plugin": generic(`hooks: Plugin<K>["hooks"]`, "definePlugin(c, { hooks })"),
  "handlers that are a type parameter": `function make<H extends Handlers<C>>(hooks: H) { return definePlugin(contract, { hooks }); }`,
  "a generic plugin": generic("plugin: Plugin<K>", "definePlugin(c, plugin)"),
  "a generic plugin, spread": generic("plugin: Plugin<K>", `definePlugin(c, { ...plugin, name: "a" })`),
  "a generic plugin with its schema and state": `function make<K extends Contract, S extends Schema, T extends object>(c: K, plugin: Plugin<K, S, T>): Plugin<K, S, T> { return definePlugin(c, plugin); }`,
  "a generic schema and state": `function make<S extends Schema, T extends object>(plugin: Plugin<C, S, T>): Plugin<C, S, T> { return definePlugin(contract, plugin); }`,
  "a plugin that is a type parameter": `function make<P extends Plugin<C>>(plugin: P) { return definePlugin(contract, plugin); }`,
  "a generic setup": generic("setup: (ctx: PluginContext<K>) => void", "definePlugin(c, { setup })"),
  "a generic context passed on": generic(
    "help: (ctx: PluginContext<K>) => void",
    "definePlugin(c, { setup(ctx) { help(ctx); } })",
  ),
  "a generic result": `function make<K extends Contract>(c: K): Plugin<K> & PluginManifest { return definePlugin(c, { name: "a", setup() {} }); }`,
  "a generic state": `function make<T extends object>(setup: (ctx: PluginContext<C, unknown, T>) => void) { return definePlugin(contract, { setup }); }`,
  "a generic host": generic(
    "options: HostOptions<K>",
    "createHost({ ...options, contract: c }).then((made): Host<K> => made)",
  ),
  "a generic test": generic("plugin: PluginSource, options: TestOptions", "testPlugin(c, plugin, options)"),
  "a test of a generic plugin": `function start<P extends object>(plugin: P, config: unknown) { return testPlugin(contract, plugin, { config }); }`,
  "a generic table of hooks": `function make<H extends Record<string, HookDefinition>>(hooks: H): Contract<H> { return defineContract({ name: "a", version: "1.0.0", hooks }); }`,
  "a generic tap": `function tap<H extends HookDefinition>(handle: HookHandle<H>, options: TapOptions, fn: Handler<H>) { return handle.tap(options, fn); }`,
  "generic defines": `function make<D extends Record<string, HookDefinition>>(defines: D) { return definePlugin(contract, { defines, setup: (ctx) => ctx.hooks.ready.call() }); }`,
  "a computed key": `function make(name: string, fn: Handler) { return definePlugin({ hooks: { [name]: fn } }); }`,
  "a computed key with a contract": `function make(name: \`\${string}.\${string}\`, fn: Handler) { return definePlugin(contract, { hooks: { [name]: fn } }); }`,

  "type arguments to definePlugin": `definePlugin<C, typeof config, Counts>(contract, { config, hooks: { transform(text) { return text + this.config.suffix + this.state.calls; }, "other.a"(n: number) {} } });`,
  "type arguments with a name": `defineConfig({ contract, plugins: [definePlugin<C, typeof config, Record<string, unknown>, "a">(contract, { name: "a", config })] });`,
  "type arguments with no contract": `definePlugin<typeof config, Counts>({ config, hooks: { any() { return this.config.suffix + this.state.calls; } } });`,
  "type arguments with defines": `definePlugin<C>(contract, { defines: { add, one: hook.first({ default() { return this.name; } }) }, setup: (ctx) => ctx.hooks["math.sum"].call(1, 2) });`,
  "type arguments to the others": `defineContract<C["hooks"]>(contract); createHost<C>({ contract }); testPlugin<C>(contract, {}, { config: 1 }); defineConfig<C>({});`,
  "the parameters of definePlugin": `const plugin: Parameters<typeof definePlugin>[0] = { hooks: { any() {} }, setup(ctx) { ctx.logger.info(ctx.name); } };`,
  "an annotated plugin": `const a: Plugin<C, typeof config, Counts> = { config, hooks: { ready() { this.state.calls; } } }; definePlugin(contract, a);`,
  "an annotated result": `const a: Plugin<C> = ${plugin(`defines: { add }, setup() {}`)} const b: Plugin<C, typeof config, Counts> = ${plugin("config, hooks: { ready() { this.config.suffix; } }")}`,
  "annotated handlers": `const hooks: Handlers<C> = { transform: (text) => text }; ${plugin("hooks")} ${plugin("hooks: { ...hooks, ready() {} }")}`,
  "a class as the plugin": `class A implements Plugin<C> { name = "a"; state = { n: 0 }; hooks: Handlers<C> = {}; setup(ctx: PluginContext<C>) {} } definePlugin(contract, new A()); defineConfig({ contract, plugins: [new A()] });`,
  "a class as hooks": `class A implements Handlers<C> { _n = 1; declare config: Config; transform(text: string) { return text; } } ${plugin("hooks: new A()")} definePlugin({ hooks: new A() });`,
  "a plugin's members": `const a = ${plugin(`name: "a", config, setup() {}`)} declare const ctx: PluginContext<C, Config>; a.setup?.(ctx); a.name.length; a.hooks?.transform;`,
  "a plugin of any contract": `const a = ${plugin(`name: "a", config, setup() {}`)} const all: Plugin[] = [a]; const options: HostOptions = { plugins: [a] };`,

  "another plugin's hook with the name of its own, implemented": plugin(
    `name: "own", defines: { add }, hooks: { "other.add": (a: string) => a }`,
  ),
  "another plugin's hook with the name of its own, called": plugin(
    `name: "own", defines: { add }, setup: (ctx) => ctx.hooks["other.add"]?.call("a")`,
  ),
  "another plugin's hook with the name of its own, awaited": plugin(
    `name: "own", defines: { add }, hooks: { async render(text) { return String(await this.hooks["other.add"]?.promise(text)); } }`,
  ),
  "a declared hook with the name of its own": plugin(
    `defines: { sum: hook.event() }, hooks: { "math.sum": (a, b) => a + b, ready() { this.hooks["math.sum"].call(1, 2); } }`,
  ),
  "its own hook, cast": plugin(
    `name: "own", defines: { add }, setup: (ctx) => (ctx.hooks["own.add"] as HookHandle<typeof add>).call(1, 2) as number`,
  ),
  "its own hook by a computed name": plugin(
    `name: "own", defines: { add }, setup: (ctx) => ctx.hooks[\`\${ctx.name}.add\`]?.call(1, 2)`,
  ),
  "a context with own hooks, passed on": `declare function help(ctx: PluginContext<C, Config>, hooks: Hooks<C>, any: PluginContext): void; ${plugin(`name: "own", config, defines: { seen: hook.event() }, setup(ctx) { help(ctx, ctx.hooks, ctx); }, hooks: { ready() { help(this, this.hooks, this); } }`)}`,
  "an annotated this": plugin(`config, hooks: { ready(this: PluginContext<C, Config, Counts>) { this.state.calls; } }`),
  "an annotated this, with own hooks": plugin(
    `name: "own", defines: { add }, hooks: { ready(this: PluginContext<C>) {} }, setup(ctx: PluginContext<C>) {}`,
  ),
  "a default that reads state which the annotation lacks": plugin(
    `defines: { n: hook.first({ default() { return String(this.state.other); } }) }, setup(ctx: PluginContext<C, unknown, Counts>) {}`,
  ),
  "the same in an annotated plugin": `const a: Plugin<C, Schema, Counts> = { defines: { n: hook.first({ default() { this.state.other = 1; } }) } };`,
  "a default with an annotated this": plugin(
    `config, defines: { n: hook.first({ default(this: PluginContext<C, Config>) { return this.config.suffix; } }) }, setup(ctx: PluginContext<C, Config, Counts>) {}`,
  ),
  "a default that calls a declared hook": plugin(
    `defines: { n: hook.first({ returns: typed<number>(), default() { return this.hooks["math.sum"].call(1, 2); } }) }`,
  ),

  "a hand-made context": `declare const hooks: Hooks<C>; const ctx = { name: "a", config: { suffix: "!" }, hooks, state: {} } as PluginContext<C, Config>; const part: Partial<PluginContext<C>> = { name: "a" };`,
  "a hand-made host": `const fake = { hooks: host.hooks, plugins: () => [], on: (event: HostEvent, listener: (plugin: PluginInfo) => unknown) => () => {} } as unknown as Host<C>;
    const part: Pick<Host<C>, "hooks" | "load" | "plugins"> = { hooks: host.hooks, load: host.load, plugins: () => [] };`,
  "a hand-made on": `const on: Host["on"] = (event: HostEvent, listener: (plugin: PluginInfo) => unknown) => () => {};`,
  "a hand-made on with no annotations": `const fake: Pick<Host, "on"> = { on(event, listener) { void [event, listener]; return () => {}; } };`,
  "a hand-made handle": `const ready: Hooks<C>["ready"] = { name: "ready", isUsed: () => true, call() {}, tap: (options: string | TapOptions) => () => {}, intercept: () => () => {} };`,
  "a hand-made contract": `const made: Contract<C["hooks"]> = { name: "a", version: "1.0.0", hooks: contract.hooks }; const same: C = made; const other: Host<C> = await createHost({ contract: made });`,
  "a host of an annotated contract": `declare const a: Host<Contract<C["hooks"]>>; const b: Host<C> = a; const c: typeof a = host; const any: Host = host;`,
  "a plugin of an annotated contract": `declare const a: Plugin<Contract<C["hooks"]>> & PluginManifest; defineConfig({ contract, plugins: [a] }); definePlugin(contract, a);`,
  "a plugin of any contract, given to one": `declare const a: Plugin & PluginManifest; const b = definePlugin({ name: "b", setup() {} }); defineConfig({ contract, plugins: [a, b] });`,
  "a context of an annotated contract": `declare function help(ctx: PluginContext<Contract<C["hooks"]>>): void; ${plugin("setup(ctx) { help(ctx); }")}`,
  "options of any contract": `const options: HostOptions = defineConfig({ contract }); declare const rest: Omit<HostOptions, "contract" | "plugins">; createHost({ ...rest, contract });`,
  "what types are inferred from": `type A<T> = T extends Contract<infer H> ? H : never; type B<T> = T extends Host<infer K> ? K : never; type D<T> = T extends Plugin<C, infer S> ? S : never;
    type E<T> = T extends PluginContext<C, infer X> ? X : never; const made = ${plugin("config")}
    const all: [A<C>, B<typeof host>, D<typeof made>, E<PluginContext<C, 1>>] = [contract.hooks, contract, config, 1];`,
  "interfaces that extend ours": `interface A extends PluginContext<C> { db: 1 } interface B extends Plugin<C> { name: string } interface D extends HostOptions<C> { port: 1 } interface E extends Host<C> { id: 1 } interface F extends TestOptions { n: 1 } interface G extends TapOptions { n: 1 }`,
  "every event": `const names: Record<HostEvent, 1> = { loaded: 1, reloaded: 1, unloaded: 1, failed: 1 };
    for (const event of Object.keys(names) as HostEvent[]) host.on(event, (plugin) => plugin.name);`,
  "the parameters of on": `function on(...args: Parameters<Host["on"]>) { return host.on(...args); } on("loaded", (plugin) => plugin.status);`,
  "listeners by event": `const on: HostOptions["on"] = {}; declare const event: HostEvent; declare const info: PluginInfo; on[event]?.(info); defineConfig({ on: { [event]: (plugin: PluginInfo) => plugin.name } });`,
  "every status and kind": `const statuses: Record<PluginInfo["status"], 1> = { active: 1, lazy: 1, failed: 1, disabled: 1, shadowed: 1 };
    const kinds: Record<HookDefinition["kind"], 1> = { event: 1, first: 1, waterfall: 1, collect: 1, loop: 1 };`,
  "hooks by any name": `declare const any: Host; const all: (HookHandle | undefined)[] = [any.hooks.a, any.hooks["a.b"], host.hooks["a.b"]]; host.hooks["math.other"]?.call(1); host.invoke("math.other");`,
  "a hook by a generic name": `function handle<N extends keyof C["hooks"]>(name: N): Hooks<C>[N] { return host.hooks[name]; } const own: Hooks<C>["a.b"] = {} as HookHandle;`,
  "the types of a hook": `type T = C["hooks"]["transform"]; const a: Around<T> = (next) => next(); const b: Interceptor<T> = { call: (text) => text.length }; const c: [ArgumentsOf<T>, ResultOf<T>] = [["a"], "a"]; const d: Hook<"first", typeof numbers, false, number, number> = add;`,

  "a wrapper with the type of definePlugin's argument": `const define = <S extends Schema>(plugin: Plugin<C, S>) => definePlugin(contract, plugin); define({ config, hooks: { ready() { this.config.suffix; } } });`,
  "a list of plain plugins": `declare const all: Plugin[]; all.map((each) => definePlugin(each));`,
  "a plugin that is any": `declare const loaded: any; const a: Plugin<C> = definePlugin(contract, loaded); definePlugin(contract, loaded).hooks; testPlugin(contract, loaded, { config: 1 });`,
  "a contract that is any": `declare const loaded: any; definePlugin(loaded, { hooks: { a(n: number) {} }, setup: (ctx) => ctx.hooks }); (await createHost({ contract: loaded })).hooks;`,
  "hooks that are any": `declare const hooks: any; ${plugin("hooks, defines: hooks, config: hooks, setup: (ctx) => ctx.hooks.ready.call()")}`,
  "hooks from a record": `declare const hooks: Record<string, Handler>; definePlugin({ hooks }); definePlugin({ hooks: Object.fromEntries([["a", () => 1]]) });`,
  "hooks by a condition": `declare const on: boolean; ${plugin(`hooks: on ? { transform: (text) => text.trim() } : { ready() {}, "other.a"() {} }`)} ${plugin(`hooks: { ...(on && { "other.a"() {} }), ready: on ? () => {} : undefined }`)}`,
  "a plugin by a condition": `declare const on: boolean; definePlugin(contract, on ? { hooks: { transform: (text) => text.trim() } } : { setup(ctx) { ctx.name; } });`,
  "a plugin defined twice": `const a = ${plugin(`name: "a", config, defines: { add }, setup() {}`)} definePlugin(contract, a); definePlugin(contract, { ...a, name: "b" });`,
  "a plugin that is changed later": `const a = ${plugin("setup() {}")} a.name = "a"; a.hooks = { ready() {} }; a.defines = { add };`,
  "a name that is any string": `const make = (name: string, version?: string) => ${plugin(`name, version, defines: { add }, hooks: { "other.b"() {} }, setup: (ctx) => ctx.hooks["other.b"]?.call()`)} defineConfig({ contract, plugins: [make("a")] });`,
  "a handler out of its plugin": `const a = ${plugin("hooks: { transform: (text) => text }")} const fn = a.hooks?.transform; if (typeof fn === "function") fn("a");`,
  "a context that is kept": `let kept: PluginContext<C> | undefined; ${plugin("setup(ctx) { kept = ctx; }")} ${plugin(`name: "a", defines: { seen: hook.event() }, setup(ctx) { kept = ctx; }`)}`,
  "an untyped handle's members": `const handle = host.hooks["a.b"]!; const { call, tap } = handle; call(1); tap("a", (n: number) => n); const result: Promise<unknown> = handle.promise(); const spread: HookHandle = { ...handle };`,
  "every handle": `declare const any: Host; for (const handle of Object.values(any.hooks)) handle.isUsed(); for (const handle of Object.values(host.hooks)) handle.isUsed();`,
  "options spread into a test": `declare const options: Pick<HostOptions, "root" | "timeout">; testPlugin(contract, "a", { ...options, config: undefined });`,
  "the parameters of testPlugin": `const start = (...args: Parameters<typeof testPlugin>) => testPlugin(...args); start(contract, "a", { config: { n: 1 } });`,

  "test options": `const options: TestOptions = { config: { suffix: "?" } }; const made: TestHost<C> = await testPlugin(contract, { config }, options);`,
  "the plugins of test options": `declare const options: TestOptions; testPlugin(contract, "a", { ...options, plugins: [...(options.plugins ?? []), "b"] });`,
  "settings as a record": `const start = (settings: Record<string, unknown>) => testPlugin(contract, definePlugin(contract, { config }), { config: settings });`,
  "the state of a default, passed on": `declare function help(ctx: PluginContext<C>): void; ${plugin(`defines: { n: hook.first({ default() { help(this); } }) }, setup(ctx: PluginContext<C, unknown, Counts>) {}`)}`,
  "a plugin of any contract, annotated": `declare const any: Plugin; const a: Plugin<C> = any; declare const own: Plugin<C>; const b: Plugin = own;`,
  "generic handlers in a Plugin": `function make<K extends Contract>(hooks: Handlers<K>): Plugin<K> { return { hooks }; }`,
  "generic handlers, spread": generic("hooks: Handlers<K>", "definePlugin(c, { hooks: { ...hooks } })"),
  "a contract with a generic table": `function make<H extends Record<string, HookDefinition>>(c: Contract<H>, hooks: Handlers<Contract<H>>) { return definePlugin(c, { hooks }); }`,
  "a generic contract with a known hook": `function make<K extends C>(c: K, hooks: Handlers<K>) { return definePlugin(c, { hooks, setup: (ctx) => ctx.name }); }`,
  "settings that are not known": `const start = (settings: unknown) => testPlugin(contract, definePlugin(contract, { config }), { config: settings });`,
};

const fileOf = (name) => `${name.replaceAll(/\W+/g, "-")}.ts`;

let messages;

beforeAll(() => {
  const sources = Object.entries(PROGRAMS).map(([name, program]) => [fileOf(name), IMPORTS + program]);
  messages = compile(
    { "shared.ts": SHARED, ...Object.fromEntries(sources) },
    { paths: { mortise: ["./dist/index.d.ts"], "mortise/testing": ["./dist/testing.d.ts"] } },
  );
}, 300_000);

test.each(["shared.ts", "others"])("%s compiles", (file) => {
  expect(messages[file]).toEqual([]);
});

test.each(Object.keys(PROGRAMS))("%s", (name) => {
  expect(messages[fileOf(name)]).toEqual([]);
});
