/** Checks of contracts and hook definitions, for authors whom no compiler warns. */
import type { HookKind } from "./definition.ts";
import type { Problem } from "./errors.ts";
import { suggest } from "./nearest.ts";
import { isSchema } from "./schema.ts";

type Fields = Record<string, unknown>;
type Fault = Omit<Problem, "code">;

interface Rule {
  readonly expected: string;
  readonly accepts: (value: unknown) => boolean;
  readonly kinds?: readonly HookKind[];
  readonly needsAsync?: true;
  /** `hook.*` always fills it in. */
  readonly always?: true;
}

const KINDS: readonly HookKind[] = ["event", "first", "waterfall", "collect", "loop"];
const VERSION = /^(0|[1-9]\d*)\.(0|[1-9]\d*)\.(0|[1-9]\d*)(-[\da-z-]+(\.[\da-z-]+)*)?(\+[\da-z-]+(\.[\da-z-]+)*)?$/i;
const NAME = /^[^\s\p{Cc}]+$/u;
const SCHEMA = "a Standard Schema, such as z.string(), or typed<T>()";
/** Node fires a longer timer at once. */
export const LONGEST_TIMER = 2 ** 31 - 1;

const flag: Rule = { expected: "true or false", accepts: (value) => typeof value === "boolean", always: true };
const text: Rule = { expected: "text", accepts: (value) => typeof value === "string" };
const classes: Rule = { expected: "an array of classes, such as [HttpError]", accepts: areClasses };

const CONTRACT_KEYS = ["name", "version", "hooks", "services", "throws"];

const RULES = new Map<string, Rule>([
  ["params", { expected: "an array of param(name, schema)", accepts: Array.isArray, always: true }],
  ["returns", { expected: SCHEMA, accepts: isSchema, kinds: ["first", "collect"] }],
  ["default", { expected: "a function", accepts: (value) => typeof value === "function", kinds: ["first"] }],
  ["async", flag],
  ["parallel", { ...flag, kinds: ["event", "first", "collect"], needsAsync: true }],
  ["replay", { ...flag, kinds: ["event"] }],
  [
    "onError",
    { expected: '"throw" or "skip"', accepts: (value) => value === "throw" || value === "skip", always: true },
  ],
  ["throws", classes],
  ["timeout", { expected: `milliseconds, from 1 to ${LONGEST_TIMER}`, accepts: isDuration, needsAsync: true }],
  ["description", text],
  ["deprecated", text],
  ["examples", { expected: "an array of { args: [...], result? }", accepts: areExamples }],
]);

export function isRecord(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function isDuration(value: unknown): boolean {
  return typeof value === "number" && value >= 1 && value <= LONGEST_TIMER;
}

/** `instanceof` throws for a function with no prototype, such as an arrow function. */
function areClasses(value: unknown): boolean {
  const isClass = (each: unknown): boolean => typeof each === "function" && isRecord(each.prototype);
  return Array.isArray(value) && Array.from(value).every(isClass);
}

function areExamples(value: unknown): boolean {
  const isKnown = (key: string): boolean => key === "args" || key === "result";
  const isExample = (each: unknown): boolean =>
    isRecord(each) && Array.isArray(each.args) && Object.keys(each).every(isKnown);
  return Array.isArray(value) && Array.from(value).every(isExample);
}

function shown(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) return "an array";
  return isRecord(value) ? "an object" : String(value);
}

function wrong(message: string, expected: string, found: unknown): Fault {
  return { message, expected, found: shown(found) };
}

/** Everything that is wrong with a contract. */
export function contractProblems(value: unknown): Problem[] {
  return problemsOf("the contract", contractFaults(value));
}

/** Everything that is wrong with one definition. `name` is the full name, and is only shown. */
export function hookProblems(name: string, value: unknown): Problem[] {
  return problemsOf(`hook "${name}"`, hookFaults(`hook "${name}"`, value)).map((each) => ({ ...each, hook: name }));
}

/** Why a key of a contract's `hooks`, or of a plugin's `defines`, cannot name a hook. */
export function hookNameProblems(key: string): Problem[] {
  if (NAME.test(key) && !key.includes(".") && key !== "__proto__") return [];
  const hint = "use a name without spaces or dots, other than \"__proto__\"; a dot joins a plugin's name to its hook's";
  return [{ code: "CONTRACT_INVALID", hook: key, message: `${shown(key)} cannot be the name of a hook`, hint }];
}

/** In an object literal the key `__proto__` sets the prototype, where no list of keys would show it. */
export function declaredNames(table: Fields): string[] {
  const inherited: unknown = Object.getPrototypeOf(table);
  return [...Object.keys(table), ...(isRecord(inherited) && isDefinition(inherited) ? ["__proto__"] : [])];
}

export function isDefinition(value: unknown): boolean {
  return isRecord(value) && KINDS.includes(value.kind as HookKind) && "onError" in value;
}

function problemsOf(subject: string, faults: Iterable<Fault>): Problem[] {
  const problems: Problem[] = [];
  try {
    for (const fault of faults) problems.push({ code: "CONTRACT_INVALID", ...fault });
  } catch (cause) {
    problems.push({ code: "CONTRACT_INVALID", message: `${subject} has a getter that throws`, cause });
  }
  return problems;
}

function* contractFaults(contract: unknown): Generator<Fault> {
  if (!isRecord(contract)) return yield wrong("the contract is not an object", "{ name, version, hooks }", contract);
  const { name, version, hooks, services, throws, ...rest } = contract;
  if (typeof name !== "string" || !NAME.test(name) || name === "node" || name === "__proto__") {
    yield wrong("the contract's `name` is not valid", 'a key for `engines`, without spaces and not "node"', name);
  }
  if (typeof version !== "string" || !VERSION.test(version)) {
    yield wrong("the contract's `version` is not valid", 'a semantic version, such as "1.0.0"', version);
  }
  for (const key of Object.keys(rest)) {
    const hint = suggest(key, CONTRACT_KEYS, `a contract has ${CONTRACT_KEYS.join(", ")}`);
    yield { message: `the contract has an unknown key "${key}"`, hint };
  }
  if (throws !== undefined && !classes.accepts(throws)) {
    yield wrong("the contract's `throws` is not valid", classes.expected, throws);
  }
  if (services !== undefined) yield* serviceFaults(services);
  if (!isRecord(hooks)) return yield wrong("the contract's `hooks` is not an object", "hooks by name", hooks);
  for (const key of declaredNames(hooks)) yield* [...hookNameProblems(key), ...hookProblems(key, hooks[key])];
}

function* serviceFaults(services: unknown): Generator<Fault> {
  if (!isRecord(services) || isSchema(services) || Symbol.iterator in services) {
    return yield wrong(
      "the contract's `services` is not valid",
      "schemas by name, such as { db: typed<Db>() }",
      services,
    );
  }
  for (const name of Object.keys(services)) {
    if (!NAME.test(name) || name.includes("?") || name === "__proto__") {
      const hint =
        'use a name without spaces or "?", other than "__proto__"; in `uses`, "?" marks a service as optional';
      yield { message: `${shown(name)} cannot be the name of a service`, hint };
    } else if (!isSchema(services[name])) {
      const hint = "the contract gives a service's type; its value belongs in the host's `services` option";
      yield { ...wrong(`service "${name}" has no schema`, SCHEMA, services[name]), hint };
    }
  }
}

function* hookFaults(subject: string, definition: unknown): Generator<Fault> {
  if (!isRecord(definition) || !isDefinition(definition)) {
    const expected = `the result of ${KINDS.map((kind) => `hook.${kind}()`).join(", ")}`;
    return yield wrong(`${subject} is not a hook definition`, expected, definition);
  }
  for (const key of Object.keys(definition)) {
    if (key === "kind" || RULES.has(key)) continue;
    const hint = suggest(key, RULES.keys(), `the options are ${[...RULES.keys()].join(", ")}`);
    yield { message: `${subject} has an unknown option "${key}"`, hint };
  }
  for (const [key, rule] of RULES) yield* optionFaults(subject, definition, key, rule);
  if (!definition.async && Object.prototype.toString.call(definition.default) === "[object AsyncFunction]") {
    yield { message: `${subject} is synchronous, but its \`default\` is an async function`, hint: "add `async: true`" };
  }
  if (Array.isArray(definition.params)) yield* paramFaults(subject, definition.kind, definition.params);
}

function* optionFaults(subject: string, definition: Fields, key: string, rule: Rule): Generator<Fault> {
  const value = definition[key];
  if (value === undefined && !rule.always) return;
  if (!rule.accepts(value)) return yield wrong(`\`${key}\` of ${subject} is not valid`, rule.expected, value);
  if (value === false) return;
  if (rule.kinds && !rule.kinds.includes(definition.kind as HookKind)) {
    const hint = `\`${key}\` is for ${rule.kinds.map((kind) => `hook.${kind}()`).join(", ")}`;
    yield { message: `${subject} is of kind "${String(definition.kind)}", which has no \`${key}\``, hint };
  } else if (rule.needsAsync && !definition.async) {
    yield { message: `${subject} has \`${key}\`, but is synchronous`, hint: "add `async: true`" };
  }
}

function* paramFaults(subject: string, kind: unknown, params: unknown[]): Generator<Fault> {
  if (kind === "waterfall" && params.length === 0) {
    yield { message: `${subject} is a waterfall with no parameter`, hint: "the first parameter is what it passes on" };
  }
  const seen = new Set<string>();
  for (const [index, each] of params.entries()) {
    if (!isRecord(each) || !("schema" in each)) {
      yield wrong(`parameter ${index + 1} of ${subject} is not valid`, "param(name, schema)", each);
      continue;
    }
    const { name, schema } = each;
    if (typeof name !== "string" || !NAME.test(name) || name.includes("=") || name === "__proto__") {
      yield wrong(`parameter ${index + 1} of ${subject} has no valid name`, 'no spaces, no "=", not "__proto__"', name);
    } else if (seen.has(name)) {
      yield { message: `${subject} has two parameters named "${name}"`, hint: "rename one" };
    } else seen.add(name);
    if (!isSchema(schema)) yield wrong(`parameter ${index + 1} of ${subject} has no schema`, SCHEMA, schema);
  }
}
