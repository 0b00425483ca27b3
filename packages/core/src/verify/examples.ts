import { inspect, isDeepStrictEqual } from "node:util";
import { MortiseError, type HookDescription, type Host, type Problem, type Trace } from "@mortise/sdk";
import { within } from "../deadline.ts";

/** One example, run against one plugin or against the whole hook. */
export interface ExampleRun {
  readonly hook: string;
  /** Its place in the hook's `examples`, counted from 1. */
  readonly example: number;
  readonly args: unknown;
  /** Absent for a run against the whole hook. */
  readonly plugin: string | undefined;
  readonly error: unknown;
}

/** Handlers may change their arguments, and every run should start from the example as it was written. */
function copy<T>(value: T, seen = new Map<unknown, unknown>()): T {
  if (typeof value !== "object" || value === null) return value;
  if (seen.has(value)) return seen.get(value) as T;
  const prototype = Object.getPrototypeOf(value) as object | null;
  if ([Map, Set, Date].some((type) => prototype === type.prototype)) return copyBuiltIn(value, seen);
  // An instance of a class may have private state that no copy can carry.
  if (!Array.isArray(value) && prototype !== null && prototype !== Object.prototype) return value;
  const twin = Array.isArray(value) ? [] : (Object.create(prototype) as object);
  seen.set(value, twin);
  for (const key of Reflect.ownKeys(value)) {
    const field: unknown = copy(Reflect.get(value, key), seen);
    const enumerable = Object.prototype.propertyIsEnumerable.call(value, key);
    if (Object.hasOwn(twin, key)) Reflect.set(twin, key, field);
    else Object.defineProperty(twin, key, { value: field, enumerable, writable: true, configurable: true });
  }
  return twin as T;
}

function copyBuiltIn<T>(value: T, seen: Map<unknown, unknown>): T {
  if (value instanceof Date) return new Date(value) as T;
  const twin = value instanceof Map ? new Map() : new Set();
  seen.set(value, twin);
  (value as Map<unknown, unknown>).forEach((item, key) =>
    twin instanceof Map ? twin.set(key, copy(item, seen)) : twin.add(copy(item, seen)),
  );
  return twin as T;
}

/** A check must end, even when a hook has no `timeout` of its own. */
function inTime(call: Promise<Trace>, ms: number, who: Pick<Problem, "hook" | "plugin">): Promise<Trace> {
  const message = `hook "${who.hook}" did not finish within ${ms} ms`;
  const hint = "look for a promise that never settles, or raise the `timeout` option";
  return within(call, ms, () => new MortiseError({ code: "TIMEOUT", ...who, message, hint }));
}

function shown(value: unknown): string {
  const text = inspect(value, { breakLength: Infinity, compact: true, depth: 2, customInspect: false });
  return text.length > 400 ? `${text.slice(0, 399)}…` : text;
}

function wrongResult(hook: string, expected: unknown, { result, steps }: Trace): MortiseError {
  const answered = new Set(steps.filter((step) => step.result !== undefined).map((step) => step.plugin));
  const from = answered.size > 0 ? ` (from ${[...answered].join(", ")})` : "";
  return new MortiseError({
    code: "RESULT_INVALID",
    hook,
    message: `the result of hook "${hook}"${from} is not the example's`,
    expected: shown(expected),
    found: shown(result),
    hint: `\`mortise trace ${hook} …\` shows each handler's part`,
  });
}

/** Runs a hook's examples against each plugin that implements it, or only against those named, and then against all. */
export async function runExamples(
  host: Pick<Host, "trace" | "definition">,
  { name: hook, handlers, owner, hasDefault, timeout: own = 0 }: HookDescription,
  { plugins: named, timeout }: { plugins: readonly string[] | undefined; timeout: number },
): Promise<ExampleRun[]> {
  const implementers = new Set(handlers.map((handler) => handler.plugin));
  if (owner !== undefined && hasDefault) implementers.add(owner);
  const plugins = [...implementers].filter((plugin) => named?.includes(plugin) ?? true);

  const runs: ExampleRun[] = [];
  for (const [at, example] of (host.definition(hook)?.examples ?? []).entries()) {
    for (const plugin of "result" in example ? [...plugins, undefined] : plugins) {
      let error: unknown;
      try {
        const call = host.trace(hook, copy(example.args), { only: plugin });
        const trace = await inTime(call, timeout + own * implementers.size, { hook, plugin });
        error = trace.error;
        // A "skip" hook hides a handler's failure from its caller.
        if (plugin !== undefined && host.definition(hook)?.onError === "skip") {
          error ??= trace.steps.find((step) => step.error)?.error;
        }
        if (plugin === undefined && !error && !isDeepStrictEqual(trace.result, example.result)) {
          error = wrongResult(hook, example.result, trace);
        }
      } catch (thrown) {
        error = thrown;
      }
      runs.push({ hook, example: at + 1, args: example.args, plugin, error });
      // The example itself is at fault, and would fail in the same way for every plugin.
      if (error instanceof MortiseError && error.code === "ARGUMENT_INVALID" && error.plugin === undefined) break;
    }
  }
  return runs;
}
