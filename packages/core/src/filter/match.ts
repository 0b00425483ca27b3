/** Decides whether a call's arguments match a filter. A filter's text is only ever data. */
import { MortiseError, type HookDefinition } from "@mortise/sdk";
import { describeThrown } from "../thrown.ts";
import { locate, type Filter, type Literal, type Test } from "./filter.ts";
import { globMatcher } from "./glob.ts";

/** The hook whose calls are matched. */
export interface Subject {
  readonly hook: string;
  readonly definition: Pick<HookDefinition, "params">;
}

/** One key of a filter, bound to a hook's parameters. */
export interface Condition {
  readonly hook: string;
  readonly key: string;
  /** The parameter's position, or -1 if the hook has none of that name. */
  readonly param: number;
  readonly path: readonly string[];
  readonly accepts: Predicate;
  /** All the values that it accepts, if it tests for nothing but equality. */
  readonly literals: readonly Literal[] | undefined;
}

type Predicate = (value: unknown) => boolean;

/** What a path gives that leads through `undefined` or `null`. It passes no test, not even a `not`. */
const MISSING = Symbol("missing");

export function conditionsOf(filter: Filter | undefined, { hook, definition }: Subject): Condition[] {
  return Object.entries(filter ?? {}).map(([key, test]) => {
    const { param, path } = locate(key, definition.params);
    return { hook, key, param, path, accepts: predicateOf(test), literals: literalsOf(test) };
  });
}

/** Throws `ARGUMENT_INVALID` if an argument cannot be read. */
export function matches(conditions: readonly Condition[], args: readonly unknown[]): boolean {
  for (const condition of conditions) {
    const value = valueOf(condition, args);
    if (value === MISSING || !condition.accepts(value)) return false;
  }
  return true;
}

export function valueOf(condition: Condition, args: readonly unknown[]): unknown {
  const { param, path } = condition;
  if (param < 0) return MISSING;
  return path.length === 0 ? args[param] : follow(condition, args[param]);
}

function follow(condition: Condition, argument: unknown): unknown {
  const { path } = condition;
  let value = argument;
  try {
    for (let at = 0; at < path.length; at++) {
      if (value === undefined || value === null) return MISSING;
      value = (value as Record<string, unknown>)[path[at]!];
    }
    return value;
  } catch (cause) {
    throw unreadable(condition, cause);
  }
}

/** To take it for a miss would let the call past a handler that may be a guard. */
function unreadable({ hook, key, path }: Condition, cause: unknown): MortiseError {
  const param = key.split(".").slice(0, -path.length).join(".");
  const message = `hook "${hook}", argument "${param}": a filter could not read "${key}": ${describeThrown(cause)}`;
  const hint = "look for a getter or proxy that throws";
  return new MortiseError({ code: "ARGUMENT_INVALID", hook, param, message, hint, cause });
}

function literalsOf(test: Test): Literal[] | undefined {
  if (typeof test !== "object") return [test];
  if (!Array.isArray(test)) return undefined;
  const parts = test.map(literalsOf);
  return parts.includes(undefined) ? undefined : [...new Set((parts as Literal[][]).flat())];
}

function predicateOf(test: Test): Predicate {
  if (typeof test !== "object") return (value) => value === test;
  if (Array.isArray(test)) {
    const literals = new Set<unknown>(test.filter((each) => typeof each !== "object"));
    const others = test.filter((each) => typeof each === "object").map(predicateOf);
    return (value) => literals.has(value) || others.some((accepts) => accepts(value));
  }
  if ("not" in test) {
    const accepts = predicateOf(test.not);
    return (value) => !accepts(value);
  }
  const accepts = "glob" in test ? globMatcher(test.glob) : regexMatcher(new RegExp(test.regex, test.flags));
  return (value) => typeof value === "string" && accepts(value);
}

function regexMatcher(expression: RegExp): (text: string) => boolean {
  return (text) => {
    // With the g or y flag it would go on from where the last call's match ended.
    expression.lastIndex = 0;
    return expression.test(text);
  };
}
