import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { MortiseError } from "@mortise/core";
import type { HookDefinition, HookDescription, HostDescription, PluginInfo, Schema } from "@mortise/core";

export interface PluginRequest {
  name: string;
  /** The folder of plugins. */
  dir: string;
  root: string;
  configFile: string | undefined;
  host: HostDescription;
  /** The host's plugins, for the versions and paths of those whose hooks are chosen. */
  plugins: readonly PluginInfo[];
  /** The host's definitions, for their schemas and examples. */
  definitionOf: (hook: string) => HookDefinition | undefined;
  /** The default is every hook of the contract that is not deprecated. */
  hooks: readonly string[] | undefined;
  js: boolean;
  /** Whether the config has the `modules` option. */
  lends: boolean;
}

export interface PlannedHook extends HookDescription {
  /** Its handler adds the plugin's name to the text. Any other only logs, which is safe under every contract. */
  marks: boolean;
  /** Arguments for a test, where valid ones are known. */
  sample: unknown[] | undefined;
}

export interface Plan extends Omit<PluginRequest, "hooks"> {
  folder: string;
  hooks: PlannedHook[];
  /** The plugins that define the chosen hooks. */
  owners: string[];
  hasContract: boolean;
}

const SAMPLES = new Map<string, unknown>([
  ["string", "hello"],
  ["number", 1],
  ["boolean", true],
]);

export async function planOf(request: PluginRequest): Promise<Plan> {
  const { host, name, dir } = request;
  const own = host.hooks.filter(({ owner }) => owner === undefined);
  const chosen = request.hooks
    ? [...new Set(request.hooks)].map((hook) => find(host, hook))
    : own.filter(({ deprecated }) => deprecated === undefined);
  return {
    ...request,
    folder: join(dir, name),
    hooks: await Promise.all(chosen.map((hook) => planHook(hook, request.definitionOf(hook.name)))),
    owners: [...new Set(chosen.flatMap(({ owner }) => owner ?? []))],
    hasContract: own.length > 0 || host.services !== undefined,
  };
}

function find(host: HostDescription, hook: string): HookDescription {
  const found = host.hooks.find(({ name }) => name === hook);
  if (found) return found;
  const hint = "`mortise describe` lists the hooks";
  throw new MortiseError({ code: "UNKNOWN_HOOK", hook, message: `there is no hook "${hook}"`, hint });
}

async function planHook(hook: HookDescription, definition: HookDefinition | undefined): Promise<PlannedHook> {
  const { params = [], examples = [] } = definition ?? {};
  const [first] = hook.params;
  const isFreeText =
    first?.type === "string" &&
    Object.keys(first.schema ?? {}).every((key) => ["type", "$schema", "description", "title"].includes(key)) &&
    (await accepts(params[0]?.schema, "hello [a plugin]"));
  // An example with a result would fail `mortise check` once a new handler changes it.
  const marks = hook.kind === "waterfall" && isFreeText && !examples.some((example) => "result" in example);

  const example = examples.find(({ args }) => isJson(args));
  if (example) return { ...hook, marks, sample: [...example.args] };
  const made = hook.params.map(({ type }) => SAMPLES.get(type));
  const valid = await Promise.all(made.map((value, at) => value !== undefined && accepts(params[at]?.schema, value)));
  // A `default` does real work, which made-up arguments should not set off.
  return { ...hook, marks, sample: valid.includes(false) || hook.hasDefault ? undefined : made };
}

async function accepts(schema: Schema | undefined, value: unknown): Promise<boolean> {
  try {
    return !(await schema?.["~standard"].validate(value))?.issues;
  } catch {
    return false;
  }
}

function isJson(value: unknown): boolean {
  try {
    const text = JSON.stringify(value);
    // In source code, this key would set the prototype.
    return !text.includes('"__proto__"') && isDeepStrictEqual(JSON.parse(text), value);
  } catch {
    return false;
  }
}
