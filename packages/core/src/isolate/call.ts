/** One call of a function that lives in a worker. */
import { MortiseError } from "@mortise/sdk";
import { AsyncResource } from "node:async_hooks";
import type { Callable } from "../model.ts";
import { cloneFault, explainClone, isCloneFailure, type CallSite } from "./clone.ts";
import { Crash } from "./crash.ts";
import type { Thread } from "./thread.ts";

export interface Target extends CallSite {
  readonly key: string;
  readonly role: "handler" | "around" | "tap" | "default" | "schema";
}

let serial = 0;

export function nameOf({ role, hook }: Target): string {
  return `the ${{ around: "`around` handler", tap: "handler" }[role as string] ?? role} of hook "${hook}"`;
}

export function failureOf(thrown: unknown, target: Target, args: unknown[]): unknown {
  return thrown instanceof Crash ? thrown.during(nameOf(target), target.hook) : explainClone(thrown, target, args);
}

/** Starts what is left of the hook's `timeout`, if it has one. Gives the function that stops it. */
function startClock(thread: Thread, id: number, target: Target, spent = 0): (() => void) | undefined {
  const { plugin, file, hook, definition } = target;
  const ms = definition?.timeout;
  if (ms === undefined || ms === Infinity) return undefined;
  return thread.limit(id, Math.max(ms - spent, 0), () => {
    const hint = "look for an endless loop or a promise that never settles, or raise the hook's `timeout`";
    const message = `${nameOf(target)} took more than ${ms} ms`;
    return new MortiseError({ code: "TIMEOUT", plugin, file, hook, message, hint });
  });
}

function refusalOf(value: unknown): object {
  return { issues: [{ message: `it cannot be cloned for the isolated plugin's schema: ${cloneFault(value, "it")}` }] };
}

export type Succeeded = (target: Target, args: unknown[]) => void;

export function callPlain(thread: Thread, target: Target, args: unknown[], succeeded?: Succeeded): Promise<unknown> {
  return new Promise((resolve, reject) => {
    let stop: (() => void) | undefined = undefined;
    const pending = {
      context: new AsyncResource("mortise"),
      resolve(result: unknown): void {
        stop?.();
        succeeded?.(target, args);
        resolve(result);
      },
      reject(thrown: unknown): void {
        stop?.();
        // As a schema's verdict, the fault is reported under the name of the right parameter or handler.
        if (target.role === "schema" && isCloneFailure(thrown)) resolve(refusalOf(args[0]));
        else reject(failureOf(thrown, target, args));
      },
    };
    const id = thread.link.send(pending, "call", target.key, args);
    if (thread.link.awaits(id)) stop = startClock(thread, id, target);
  });
}

/** As in the host's own thread, the clock stands still during `next`, whose handlers have their own limits. */
export async function callAround(
  thread: Thread,
  target: Target,
  [next, ...args]: unknown[],
  succeeded?: Succeeded,
): Promise<unknown> {
  const call = ++serial;
  const failures = new Map<number, unknown>();
  let stop: (() => void) | undefined;
  try {
    const result = await new Promise((resolve, reject) => {
      const id = thread.link.send(
        { resolve, reject, context: new AsyncResource("mortise") },
        "around",
        target.key,
        target.hook,
        args,
        call,
      );
      let [inside, spent, since] = [0, 0, 0];
      const resume = (): void => {
        since = performance.now();
        if (inside === 0 && thread.link.awaits(id)) stop = startClock(thread, id, target, spent);
      };
      resume();
      thread.enclosures.set(call, {
        async next(attempt, given) {
          stop?.();
          if (inside++ === 0) spent += performance.now() - since;
          try {
            return await thread.link.onBehalfOf(id, () => (next as Callable)(...given));
          } catch (thrown) {
            failures.set(attempt, thrown);
            throw thrown;
          } finally {
            inside--;
            resume();
          }
        },
        rethrow: (attempt) => {
          if (failures.has(attempt)) thread.link.take(id)?.reject(failures.get(attempt));
        },
      });
    });
    succeeded?.(target, args);
    return result;
  } catch (thrown) {
    throw failureOf(thrown, target, args);
  } finally {
    stop?.();
    thread.enclosures.delete(call);
  }
}
