import { readdir } from "node:fs/promises";
import { join, relative, sep } from "node:path";
import { MortiseError } from "@mortise/core";
import { planOf } from "./plan.ts";
import type { Plan, PluginRequest } from "./plan.ts";
import { pluginSource } from "./plugin-source.ts";
import { testSource } from "./test-source.ts";
import { jsonFile, shellWord } from "./text.ts";
import { writeNew } from "./write.ts";
import type { Outcome } from "./write.ts";

const PACKAGE_NAME = /^(?=.{1,214}$)(?:@[a-z\d][a-z\d._-]*\/)?[a-z\d][a-z\d._-]*(?<!\.)$/;
// Discovery passes over folders with these names.
const SKIPPED = /(?:^|\/)node_modules$|\.d\.[cm]?ts$|\.(?:test|spec)\./;

const TSCONFIG = {
  compilerOptions: {
    strict: true,
    target: "es2023",
    module: "preserve",
    allowImportingTsExtensions: true,
    allowJs: true,
    noEmit: true,
    skipLibCheck: true,
  },
  include: ["**/*.ts"],
};

/** Writes a plugin package with handlers for the chosen hooks, and a test. */
export async function newPlugin(request: PluginRequest): Promise<Outcome> {
  checkName(request.name);
  const plan = await planOf(request);
  const { folder, js } = plan;

  // A manifest or an entry added to a plugin that is already there would change what it runs.
  const present = await readdir(folder).catch(() => []);
  const kept = present.filter((name) => /^(?:package\.json|tsconfig\.json|index\..*)$/.test(name)).sort();
  if (kept.length > 0) return { written: [], kept: kept.map((name) => join(folder, name)), next: [] };
  checkFree(plan);

  const entry = js ? "index.js" : "index.ts";
  const outcome = await writeNew(folder, {
    [entry]: await pluginSource(plan),
    "package.json": jsonFile(manifestOf(plan, entry)),
    "index.test.js": testSource(plan),
    ...(js ? {} : { "tsconfig.json": jsonFile(TSCONFIG) }),
  });
  return { ...outcome, next: nextSteps(plan) };
}

function checkName(name: string): void {
  const isValid = (text: string): boolean => PACKAGE_NAME.test(text) && !SKIPPED.test(text);
  if (isValid(name)) return;
  const near = name
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/(?<=[a-z])(?=[A-Z])|[^a-zA-Z\d]+/g, "-")
    .replace(/^-|-$/g, "")
    .toLowerCase();
  throw new MortiseError({
    code: "OPTIONS_INVALID",
    message: `${JSON.stringify(name)} cannot be the name of a plugin package`,
    expected: 'lower-case letters, digits, "-", "." and "_", after an optional "@scope/"; no ".test." or ".spec."',
    hint: `try "${isValid(near) ? near : "my-plugin"}"`,
  });
}

function checkFree({ name, plugins }: Plan): void {
  const other = plugins.find((plugin) => plugin.name === name || plugin.instanceOf === name);
  if (!other) return;
  throw new MortiseError({
    code: "OPTIONS_INVALID",
    plugin: name,
    file: other.path,
    message: "a plugin with this name exists already, and one would shadow the other",
    hint: "choose another name",
  });
}

function manifestOf({ name, host, hasContract, owners, plugins }: Plan, entry: string): object {
  const rangeOf = (owner: string): string => {
    const version = plugins.find((plugin) => plugin.name === owner && plugin.status === "active")?.version;
    return version === undefined || version === "0.0.0" ? "*" : `^${version}`;
  };
  return {
    name,
    version: "0.1.0",
    description: hasContract ? `A plugin for ${host.name}` : "A Mortise plugin",
    keywords: ["mortise-plugin"],
    type: "module",
    exports: `./${entry}`,
    scripts: { test: "node --test" },
    // This is also what makes an application find the package among its dependencies.
    engines: hasContract ? { [host.name]: `^${host.version}` } : undefined,
    plugin:
      owners.length > 0 ? { requires: Object.fromEntries(owners.map((each) => [each, rangeOf(each)])) } : undefined,
  };
}

function nextSteps({ name, folder, hooks }: Plan): string[] {
  const shown = hooks.find(({ marks, sample }) => marks && sample) ?? hooks.find(({ sample }) => sample);
  const words = shown?.sample?.map((value) => (typeof value === "string" ? value : JSON.stringify(value)));
  const call = shown && words ? [shown.name, ...words] : hooks.length === 0 ? [`${name}.hello`, "world"] : undefined;
  return [
    ...(call ? [`npx mortise call ${call.map((word) => shellWord(word)).join(" ")}`] : []),
    "npx mortise check",
    `npm test --prefix ${shellWord(relative(process.cwd(), folder).split(sep).join("/"))}`,
  ];
}
