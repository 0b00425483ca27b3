import type { PluginInfo } from "@mortise/core";
import type { Plan, PlannedHook } from "./plan.ts";
import { logOf } from "./plugin-source.ts";
import { fileOf, indent, literal, urlOf } from "./text.ts";

/** The plugin's test: JavaScript for Node's own runner, so that it runs with nothing more installed. */
export function testSource(plan: Plan): string {
  const { configFile, folder, hooks, name } = plan;
  const required = requiredBy(plan);
  const others = optionsFor(plan, required);

  const tests = hooks.flatMap((hook) => (hook.sample ? callTest(name, hook, hook.sample, required) : []));
  if (hooks.length === 0) {
    tests.push(
      ...test("greets", [`assert.equal(await host.invoke(${literal(`${name}.hello`)}, ["Ada"]), "Hello, Ada!");`]),
    );
  }
  return fileOf([
    'import assert from "node:assert/strict";',
    'import { test } from "node:test";',
    ...(configFile ? ['import { fileURLToPath } from "node:url";', 'import { loadConfig } from "mortise";'] : []),
    'import { testPlugin } from "mortise/testing";',
    "",
    ...(configFile ? [`const options = await loadConfig(fileURLToPath(${urlOf(folder, configFile)}));`, ""] : []),
    "async function start(t) {",
    `  const host = await testPlugin(${configFile ? "options.contract" : "undefined"}, new URL(".", import.meta.url)${others});`,
    "  t.after(() => host.close());",
    "  return host;",
    "}",
    ...test("loads", [
      `const plugin = host.plugins().find(({ name }) => name === ${literal(name)});`,
      'assert.equal(plugin.status, "active");',
      ...(hooks.length > 0
        ? [`assert.deepEqual(plugin.hooks.toSorted(), ${literal(hooks.map((hook) => hook.name).sort())});`]
        : []),
    ]),
    ...tests,
  ]);
}

/** The options of `testPlugin` that bring in the plugins that it requires, and give them what the application does. */
function optionsFor({ configFile, folder, host, lends }: Plan, required: readonly PluginInfo[]): string {
  const sources = new Set(
    required.map(({ path }) => (path === undefined ? "...options.plugins" : urlOf(folder, path))),
  );
  const instances = required.flatMap(({ name, instanceOf }) => (instanceOf === undefined ? [] : [[name, instanceOf]]));
  const fields = [
    required.length > 0 && `plugins: [${[...sources].join(", ")}]`,
    configFile && required.length > 0 && "configOf: options.config",
    instances.length > 0 && `instances: ${literal(Object.fromEntries(instances))}`,
    host.services?.some(({ application }) => application) && "services: options.services",
    lends && "root: options.root, modules: options.modules",
  ].filter(Boolean);
  return fields.length > 0 ? `, { ${fields.join(", ")} }` : "";
}

function callTest(
  plugin: string,
  hook: PlannedHook,
  args: readonly unknown[],
  required: readonly PluginInfo[],
): string[] {
  const given = `${literal(hook.name)}, ${literal(args)}`;
  // Beside the plugins that it requires, another's handler could change the result or answer first.
  const shared = required.some(({ hooks }) => hooks.includes(hook.name));
  const call = shared ? `await host.trace(${given}, { only: ${literal(plugin)} })` : `await host.invoke(${given})`;
  const result = shared ? `(${call}).result` : call;
  const logged = literal(`[${plugin}] ${logOf(hook)}`);
  return test(
    `handles ${hook.name}`,
    hook.marks
      ? [`assert.equal(${result}, ${literal(`${String(args[0])} [${plugin}]`)});`]
      : [`${call};`, `assert.ok(host.logs.some(({ message }) => message === ${logged}));`],
  );
}

function test(title: string, body: readonly string[]): string[] {
  return ["", `test(${literal(title)}, async (t) => {`, ...indent(["const host = await start(t);", ...body]), "});"];
}

/** The owners of the chosen hooks, and all that they require or get a service from in turn. */
function requiredBy({ owners, plugins, host }: Plan): PluginInfo[] {
  const names = new Set(owners);
  const found: PluginInfo[] = [];
  for (const name of names) {
    const plugin = plugins.find((each) => each.name === name && each.status === "active");
    if (plugin) found.push(plugin);
    for (const other of Object.keys(plugin?.requires ?? {})) names.add(other);
    for (const { name: service, provider } of host.services ?? [])
      if (provider !== undefined && plugin?.uses?.includes(service)) names.add(provider);
  }
  return found;
}
