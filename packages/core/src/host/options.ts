import { MortiseError, type HostOptions, type Logger, type Problem } from "@mortise/sdk";
import { contractProblems, LONGEST_TIMER, nearest } from "@mortise/sdk/internal";
import { realpathSync } from "node:fs";
import { resolve } from "node:path";
import type { Settings } from "../activate/settings.ts";
import { isName } from "../discover/manifest.ts";
import type { Limits } from "../model.ts";
import { preview } from "../validate/schema.ts";
import { EVENTS } from "./events.ts";
import { LEVELS, safeLogger } from "./logger.ts";

const LIMITS: Limits = { manifestBytes: 1024 * 1024, plugins: 10_000, loopRounds: 100_000, failures: 5, crashes: 5 };

/** Gives the problems of the value at `path`. */
type Rule = (value: unknown, path: string) => Problem[];

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Map);

function is(expected: string, test: (value: unknown) => boolean): Rule {
  return (value, path) => {
    const message = path === "" ? "the options are not valid" : `option \`${path}\` is not valid`;
    return test(value) ? [] : [{ code: "OPTIONS_INVALID", message, expected, found: preview(value) }];
  };
}

function entries(expected: string, ruleFor: (key: string) => Rule): Rule {
  return (value, path) => {
    if (!isRecord(value)) return is(expected, () => false)(value, path);
    const given = Object.entries(value).filter(([, item]) => item !== undefined);
    return given.flatMap(([key, item]) => ruleFor(key)(item, path === "" ? key : `${path}.${key}`));
  };
}

function fields(expected: string, rules: Record<string, Rule>): Rule {
  return entries(expected, (key) => {
    if (Object.hasOwn(rules, key)) return rules[key]!;
    const near = nearest(key, Object.keys(rules));
    const hint = near === undefined ? `use one of ${Object.keys(rules).join(", ")}` : `did you mean \`${near}\`?`;
    return (_, path) => [{ code: "OPTIONS_INVALID", message: `there is no option \`${path}\``, hint }];
  });
}

const each = (keys: readonly string[], rule: Rule): Record<string, Rule> =>
  Object.fromEntries(keys.map((key) => [key, rule]));
const unless =
  (test: (value: unknown) => boolean, rule: Rule): Rule =>
  (value, path) =>
    test(value) ? [] : rule(value, path);

const isFlag = (value: unknown): boolean => typeof value === "boolean";
const isText = (value: unknown): boolean => typeof value === "string" && value !== "";
const isNames = (value: unknown): boolean => Array.isArray(value) && value.every(isText);
const isDelay = (value: unknown): boolean => typeof value === "number" && value > 0 && value <= LONGEST_TIMER;
const flag = is("true or false", isFlag);
const count = is(
  "a whole number above 0",
  (value) => value === Infinity || (Number.isInteger(value) && Number(value) > 0),
);

const names = is("a list of plugin names", isNames);
const order = is(
  "a list of plugin names, each once",
  (value) => isNames(value) && new Set(value as []).size === (value as []).length,
);

const checkOptions = fields("an object", {
  contract: contractProblems,
  root: is("a path", isText),
  dirs: is('a list of paths, such as ["plugins"]', isNames),
  packages: is("true, false or a list of package names", (value) => isFlag(value) || isNames(value)),
  plugins: is("a list of plugins and paths", Array.isArray),
  handlers: entries("an object", () => is('"./file.ts#export"', isText)),
  config: is("an object with settings by plugin name", isRecord),
  disabled: names,
  required: names,
  order,
  instances: entries('an object such as { eu: "bucket" }', (key) =>
    is("a plugin's name, under a name", (value) => isName(key) && isName(value)),
  ),
  services: is("an object with values by service name", isRecord),
  modules: entries("an object with modules by name or path", () =>
    is("an object, such as a module's namespace", (value) => Object(value) === value),
  ),
  concurrency: count,
  verify: is("true, false or a function", (value) => isFlag(value) || typeof value === "function"),
  watch: unless(
    isFlag,
    fields("true, false or { polling, settle }", {
      polling: is("true, false or milliseconds", (value) => isFlag(value) || isDelay(value)),
      settle: is("milliseconds", (value) => value === 0 || isDelay(value)),
    }),
  ),
  ...each(["strict", "validate", "lazy", "guardProcess"], flag),
  timeout: is(`milliseconds from 1 to ${LONGEST_TIMER}, or Infinity`, (value) => value === Infinity || isDelay(value)),
  isolate: unless(
    isNames,
    entries("a list of plugin names, or { name: { memoryMb } }", () => fields("{ memoryMb }", { memoryMb: count })),
  ),
  logger: is(`an object with the functions ${LEVELS.join(", ")}`, (value) =>
    LEVELS.every((level) => typeof (value as Logger | null)?.[level] === "function"),
  ),
  limits: fields("an object", each(Object.keys(LIMITS), count)),
  on: fields(
    "an object",
    each(
      EVENTS,
      is("a function", (value) => typeof value === "function"),
    ),
  ),
});

/** Throws one report of every bad option. */
export function settingsOf(given: unknown): Settings {
  const [first, ...more] = checkOptions(given, "");
  if (first) throw new MortiseError(first, more);
  const options = given as HostOptions;
  const { watch, isolate = [] } = options;
  const root = realRoot(options.root ?? ".");
  const instances = mapOf<string>(options.instances);
  // A plugin's name stands for all its instances.
  const spread = (names: readonly string[] = []): string[] =>
    names.flatMap((name) => {
      const own = instances.has(name) ? [] : [...instances].filter(([, plugin]) => plugin === name);
      return own.length > 0 ? own.map(([instance]) => instance) : name;
    });
  const isolated = Array.isArray(isolate) ? new Map(isolate.map((name: string) => [name, {}])) : mapOf<object>(isolate);
  return {
    contract: options.contract,
    hooks: Object.keys(options.contract?.hooks ?? {}),
    root,
    dirs: [...new Set((options.dirs ?? ["plugins"]).map((dir) => resolve(root, dir)))],
    packages: options.packages ?? true,
    plugins: [...(options.plugins ?? [])],
    handlers: mapOf(options.handlers),
    choices: {
      config: mapOf(options.config),
      disabled: new Set(spread(options.disabled)),
      order: [...(options.order ?? [])],
    },
    required: new Set(spread(options.required)),
    instances,
    services: mapOf(options.services),
    modules: options.modules,
    concurrency: options.concurrency ?? 1,
    verify: options.verify ?? false,
    watch: watch === true ? {} : watch || undefined,
    strict: options.strict ?? false,
    validate: options.validate ?? true,
    // A save can be refused only if there is an old version in memory to go on with.
    lazy: options.lazy ?? !(options.verify && watch),
    timeout: options.timeout ?? 10_000,
    isolate: new Map([...isolated].flatMap(([name, limits]) => spread([name]).map((each) => [each, limits]))),
    guardProcess: options.guardProcess ?? false,
    logger: safeLogger(options.logger ?? console),
    limits: { ...LIMITS, ...Object.fromEntries(mapOf(options.limits)) },
  };
}

export function checkOrderOption(value: unknown): void {
  const [problem] = order(value, "order");
  if (problem) throw new MortiseError(problem);
}

function mapOf<T>(record: object = {}): Map<string, T> {
  return new Map(Object.entries(record).filter(([, value]) => value !== undefined));
}

function realRoot(root: string): string {
  try {
    return realpathSync.native(resolve(root));
  } catch (cause) {
    const message = `option \`root\` names a folder that cannot be read: ${resolve(root)}`;
    throw new MortiseError({ code: "OPTIONS_INVALID", message, cause });
  }
}
