/** Interceptors, as tapable has them. They see a handler's own function, and a call whole, never the code between. */
import { MortiseError } from "@mortise/sdk";
import { abandon, isThenable, within } from "../deadline.ts";
import type { Callable } from "../model.ts";
import { describeThrown } from "../thrown.ts";
import { isAnswer } from "./answers.ts";
import type { Entry, Interception, InterceptorPoint, Layer, Lineup, Rules, Runner } from "./types.ts";

/** A handler as interceptors see it. */
interface Tap {
  readonly name: string;
  readonly type: Entry["type"];
  readonly fn: Callable;
}

/** As in tapable, `register` meets a handler once, so what its wrapper keeps outlasts changes to the other handlers. */
const taps = new WeakMap<Entry, Tap>();
const registered = new WeakMap<Interception, WeakMap<Tap, Tap>>();

/** What runs for a handler: its function or what `register` made of it, bound, and announced to `tap`. */
export function intercepted(entry: Entry, lineup: Lineup, rules: Rules): Runner {
  const interceptors = entry.role === "around" ? [] : lineup.interceptors;
  const isSeen = interceptors.some(({ interceptor }) => interceptor.register ?? interceptor.tap);
  const tap = isSeen ? interceptors.reduce((last, each) => register(each, last, lineup, rules), tapOf(entry)) : entry;
  const fn = bound(tap.type === "async" ? promisified(tap.fn) : tap.fn, entry);
  if (!interceptors.some(({ interceptor }) => interceptor.tap)) return fn;
  return (...args) => {
    tell("tap", [tap], lineup, rules);
    return fn(...args);
  };
}

function bound(fn: Callable, { owner }: Entry): Runner {
  return Function.prototype.bind.call(fn, owner?.context) as Runner;
}

function tapOf(entry: Entry): Tap {
  const { plugin, type, fn, owner } = entry;
  // A wrapper calls `tap.fn(…)`, and a plugin's handler must still have its context as `this`.
  if (!taps.has(entry)) taps.set(entry, { name: plugin.trim() || "unnamed", type, fn: owner ? bound(fn, entry) : fn });
  return taps.get(entry)!;
}

function register(interception: Interception, tap: Tap, lineup: Lineup, rules: Rules): Tap {
  if (!interception.interceptor.register) return tap;
  if (!registered.has(interception)) registered.set(interception, new WeakMap());
  const made = registered.get(interception)!;
  if (!made.has(tap)) {
    // A copy, so that a change made in place ends when the interceptor is undone.
    const given = { ...tap };
    const returned = notify(interception, "register", [given], lineup, rules);
    const next = typeof returned === "object" ? { ...given, ...returned } : given;
    const usable = typeof next.fn === "function";
    if (!usable) rules.report(failure(interception, "register", "it gave a tap whose `fn` is not a function"));
    made.set(tap, usable ? next : tap);
  }
  return made.get(tap)!;
}

/** For a function that ends by calling its last argument with `(error, result)`. */
export function promisified(fn: Callable): Callable {
  return function (...args) {
    return new Promise((resolve, reject) => {
      const result = fn.call(this, ...args, (error: unknown, value: unknown) =>
        error ? reject(error) : resolve(value),
      );
      Promise.resolve(result).catch(reject);
    });
  };
}

function errorOf(
  { hook, interceptor, owner }: Interception,
  code: MortiseError["code"],
  what: string,
  more: object,
): MortiseError {
  const message = `an interceptor of hook "${hook}" ${what}`;
  return new MortiseError({ code, plugin: owner?.name ?? interceptor.name, hook, message, ...more });
}

function failure(interception: Interception, point: InterceptorPoint, cause: unknown): MortiseError {
  return errorOf(interception, "HANDLER_FAILED", `failed in \`${point}\`: ${describeThrown(cause)}`, { cause });
}

/** An async `call` on a sync hook could refuse a call only after it has been made. */
export function asyncCallError(interception: Interception): MortiseError {
  const hint = "use a plain function, or ask the application for an async hook";
  return errorOf(interception, "SIGNATURE_MISMATCH", "has an async `call`, but the hook is synchronous", { hint });
}

/** At any point but `call`, a failure is reported and the call goes on. An answer that is thrown ends it. */
function notify(
  interception: Interception,
  point: InterceptorPoint,
  args: unknown[],
  lineup: Lineup,
  rules: Rules,
): unknown {
  const report = (cause: unknown): undefined => void rules.report(failure(interception, point, cause));
  try {
    const result = interception.interceptor[point]?.(...args);
    return isThenable(result) ? void Promise.resolve(result).catch(report) : result;
  } catch (cause) {
    if (point !== "register" && isAnswer(cause, lineup.definition, rules)) throw cause;
    return report(cause);
  }
}

export function tell(point: InterceptorPoint, args: unknown[], lineup: Lineup, rules: Rules): void {
  for (const interception of lineup.interceptors) notify(interception, point, args, lineup, rules);
}

/** Runs each `call` in turn, as a guard that may fail the call. Returns a promise only when one of them does. */
function admit(args: unknown[], from: number, lineup: Lineup, rules: Rules): Promise<void> | undefined {
  const { definition, interceptors } = lineup;
  for (let at = from; at < interceptors.length; at++) {
    const interception = interceptors[at]!;
    const refuse = (cause: unknown): never => {
      throw isAnswer(cause, definition, rules) ? cause : failure(interception, "call", cause);
    };
    let result: unknown;
    try {
      result = interception.interceptor.call?.(...args);
    } catch (cause) {
      refuse(cause);
    }
    if (!isThenable(result)) continue;
    if (!definition.async) {
      abandon(result);
      throw asyncCallError(interception);
    }
    const { timeout = Infinity } = definition;
    const late = (): Error => errorOf(interception, "TIMEOUT", `took more than ${timeout} ms in \`call\``, {});
    const verdict = within(Promise.resolve(result).catch(refuse), timeout, late, rules.timers);
    return verdict.then(() => admit(args, at + 1, lineup, rules));
  }
  return undefined;
}

/** The points at either end of a call, which see it whole: with its `around`s, `default` and collected results. */
export function withInterceptors(inner: Layer, lineup: Lineup, rules: Rules): Layer {
  const succeed = (result: unknown): unknown => {
    if (result === undefined) tell("done", [], lineup, rules);
    else tell("result", [result], lineup, rules);
    return result;
  };
  const fail = (error: unknown): never => {
    tell("error", [error], lineup, rules);
    throw error;
  };
  const admitted: Layer = (args, observer) => {
    let result: unknown;
    try {
      result = inner(args, observer);
    } catch (error) {
      fail(error);
    }
    return lineup.definition.async ? (result as Promise<unknown>).then(succeed, fail) : succeed(result);
  };
  return (args, observer) =>
    admit(args, 0, lineup, rules)?.then(() => admitted(args, observer)) ?? admitted(args, observer);
}
