import { MortiseError, type HookDefinition } from "@mortise/sdk";
import { abandon } from "../deadline.ts";
import { describeThrown } from "../thrown.ts";
import type { Interception, InterceptorPoint, Lineup, Rules, Runner } from "./types.ts";

/** Only `call` may fail the call, as a guard would. A failure anywhere else is logged. */
function notify(interception: Interception, point: InterceptorPoint, args: unknown[], rules: Rules): unknown {
  const { hook, interceptor, owner } = interception;
  try {
    const result = interceptor[point]?.(...args);
    abandon(result);
    return result;
  } catch (cause) {
    const message = `an interceptor of hook "${hook}" failed in \`${point}\`: ${describeThrown(cause)}`;
    const plugin = owner?.name ?? interceptor.name;
    const error = new MortiseError({ code: "HANDLER_FAILED", plugin, hook, message, cause });
    if (point === "call") throw error;
    rules.logger.error(error.message);
    return undefined;
  }
}

/** The points that lie between handlers, which tapable itself reports. */
export function tapableInterceptor(interception: Interception, { params }: HookDefinition, rules: Rules): object {
  const { tap, loop, register } = interception.interceptor;
  return {
    tap: tap && ((info: unknown) => notify(interception, "tap", [info], rules)),
    loop: loop && ((...args: unknown[]) => notify(interception, "loop", args.slice(0, params.length), rules)),
    register: register && ((info: object) => replacement(notify(interception, "register", [info], rules), info)),
  };
}

/** tapable takes whatever `register` returns for the tap, and never runs one that is not, such as `push`'s count. */
function replacement(returned: unknown, info: object): object {
  return typeof returned === "object" ? { ...info, ...returned } : info;
}

/** The points at either end of a call, which see it whole: with its `around`s, `default` and collected results. */
export function withInterceptors(run: Runner, { definition, interceptors }: Lineup, rules: Rules): Runner {
  const tell = (point: InterceptorPoint, ...args: unknown[]): void => {
    for (const interception of interceptors) notify(interception, point, args, rules);
  };
  const succeed = (result: unknown): unknown => {
    if (result === undefined) tell("done");
    else tell("result", result);
    return result;
  };
  const fail = (error: unknown): never => {
    tell("error", error);
    throw error;
  };
  return (...args) => {
    tell("call", ...args);
    let result: unknown;
    try {
      result = run(...args);
    } catch (error) {
      fail(error);
    }
    return definition.async ? (result as Promise<unknown>).then(succeed, fail) : succeed(result);
  };
}
