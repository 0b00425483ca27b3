/** Compares a function with the hook that it is meant for. */
import type { HookDefinition } from "@mortise/sdk";
import type { Callable } from "../model.ts";
import type { Findings } from "./findings.ts";
import { tagOf } from "./members.ts";
import { preview } from "./schema.ts";
import { handlerSignature } from "./signature.ts";

export interface Target {
  readonly hook: string;
  /** Absent while the hook's optional owner is. */
  readonly definition: HookDefinition | undefined;
}

type Role = "handler" | "around" | "default";

const TITLES: Record<Role, string> = { handler: "handler", around: "`around` handler", default: "`default`" };
const LONGEST_HEAD = 500;
const COMMENT = /\/\*.*?\*\/|\/\/[^\n]*/gs;
const HEAD = /^(?:async\s+)?([\w$]+)\s*=>|^[^({]*\(([^)]*)\)/;
const PLAIN_PARAMETER = /^\s*([\w$]+)\s*(?:=\s*[\w$.]*\s*)?$/;

const sourceOf = (fn: object): string => Function.prototype.toString.call(fn);

export function isClass(fn: object): boolean {
  return Object.hasOwn(fn, "prototype") && /^class\b/.test(sourceOf(fn));
}

export function isGenerator(fn: object): boolean {
  const tag = tagOf(fn);
  return tag === "GeneratorFunction" || tag === "AsyncGeneratorFunction";
}

/** The names of the leading plain parameters. They serve messages and one warning, so a guess is enough. */
function parameterNames(fn: object): string[] {
  const head = HEAD.exec(sourceOf(fn).slice(0, LONGEST_HEAD).replace(COMMENT, ""));
  const names: string[] = [];
  for (const text of (head?.[1] ?? head?.[2] ?? "").split(",")) {
    const name = PLAIN_PARAMETER.exec(text)?.[1];
    if (name === undefined) break;
    names.push(name);
  }
  return names;
}

function shapeOf(value: unknown): string {
  if (typeof value !== "function") return preview(value);
  if (isClass(value)) return `class ${value.name}`.trim();
  const names = parameterNames(value);
  if (names.length < value.length) names.push(`…${value.length - names.length} more`);
  const async = String(tagOf(value)).startsWith("Async");
  return `${async ? "async " : ""}${isGenerator(value) ? "function* " : ""}(${names.join(", ")})`;
}

/** Reports every way in which `value` does not fit, and says whether it is a function at all. */
export function checkFunction(value: unknown, role: Role, target: Target, findings: Findings): value is Callable {
  const { hook, definition } = target;
  const title = TITLES[role];
  const mismatch = (message: string, hint: string): void => {
    const expected = definition ? handlerSignature(definition, role === "around") : "a function";
    findings.add({ code: "SIGNATURE_MISMATCH", hook, message, expected, found: shapeOf(value), hint });
  };

  if (typeof value !== "function") {
    mismatch(`the ${title} of hook "${hook}" is not a function`, "give a function, or leave the key out");
    return false;
  }
  if (isClass(value)) mismatch(`the ${title} of hook "${hook}" is a class`, "give a function that uses the class");
  if (isGenerator(value)) {
    mismatch(`the ${title} of hook "${hook}" is a generator, whose body would never run`, "remove the `*`");
  }
  if (!definition) return true;

  if (!definition.async && tagOf(value) === "AsyncFunction") {
    const hint = "remove `async`, or do the slow work in setup()";
    mismatch(`hook "${hook}" is synchronous, but its ${title} is an async function`, hint);
  }
  const offset = role === "around" ? 1 : 0;
  const count = definition.params.length;
  if (value.length > count + offset) {
    const has = `${count} parameter${count === 1 ? "" : "s"}`;
    const takes = `${value.length - offset}${offset ? " after `next`" : ""}`;
    const hint = "remove the extra parameters; the plugin's context is `this`, and there is no callback";
    mismatch(`hook "${hook}" has ${has}, but its ${title} takes ${takes}`, hint);
  } else if (count + offset > 1 && isMisplaced(parameterNames(value), definition, offset)) {
    const passed = [...(offset ? ["next"] : []), ...definition.params.map(({ name }) => name)].join(", ");
    findings.warnings.push(`the ${title} of hook "${hook}" takes ${shapeOf(value)}, but is passed (${passed})`);
  }
  return true;
}

function isMisplaced(names: readonly string[], { params }: HookDefinition, offset: number): boolean {
  return names.some((name, index) => {
    if (offset === 1 && name === "next" && index === 0) return false;
    const position = params.findIndex((param) => param.name === name);
    return position === -1 ? offset === 1 && name === "next" : position + offset !== index;
  });
}
