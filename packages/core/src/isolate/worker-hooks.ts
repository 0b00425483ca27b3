/** An isolated plugin's `ctx.hooks`, in its worker. */
import { MortiseError, type HookDefinition, type Problem } from "@mortise/sdk";
import { inspect } from "node:util";
import { handleTable, type Handle } from "../activate/handles.ts";
import type { TapStyle } from "../activate/taps.ts";
import { promisified } from "../dispatch/intercept.ts";
import type { Callable, Candidate } from "../model.ts";
import { preview } from "../validate/schema.ts";
import { explainClone, type CallSite } from "./clone.ts";
import type { Link } from "./link.ts";
import type { HostMethods } from "./protocol.ts";

/** What the parts of a worker share. */
export interface Site {
  readonly candidate: Candidate;
  readonly link: Link<HostMethods>;
  /** The functions that the host can call, by key. */
  readonly functions: Map<string, Callable>;
  /** Tells the keys of one setup from those of an earlier one in the same worker. */
  readonly epoch: number;
  definition(hook: string): HookDefinition | undefined;
}

export function syncRefusal({ name, label }: Candidate, hook: string, verb: string): Problem {
  return {
    code: "SIGNATURE_MISMATCH",
    plugin: name,
    file: label,
    hook,
    message: `hook "${hook}" is synchronous, so an isolated plugin cannot ${verb} it`,
    hint: "make the hook async, or take the plugin out of `isolate`",
  };
}

/** Leaves behind a result that the hook ignores, so that it need not be cloneable. */
export function trimmed(fn: Callable, definition: HookDefinition | undefined): Callable {
  const kind = definition?.kind;
  if (kind !== "event" && kind !== "loop") return fn;
  return async function (...args) {
    return (await fn.apply(this, args)) === undefined || kind === "event" ? undefined : true;
  };
}

export function remoteHooks(site: Site): Record<string, Handle> {
  const exists = (name: string | symbol): name is string => typeof name === "string" && site.link.ask("hasHook", name);
  // A handle is remembered without asking again, which would double the cost of each call through it.
  const get = (made: Record<string, Handle>, name: string | symbol): Handle | undefined =>
    made[name as string] ?? (exists(name) ? (made[name] = createHandle(site, name)) : undefined);
  return handleTable(exists, get, () => site.link.ask("hooks"));
}

function createHandle(site: Site, hook: string): Handle {
  const { candidate, link, functions, epoch } = site;
  const who = { plugin: candidate.name, file: candidate.label, hook };
  const fail = (thrown: unknown, args: unknown[]): never => {
    throw explainClone(thrown, { ...who, definition: site.definition(hook) } satisfies CallSite, args);
  };
  const counts = new Map<string, number>();

  const tap = (style: TapStyle) => (options: unknown, fn: unknown) => {
    const definition = site.definition(hook);
    if (definition?.async === false) throw new MortiseError(syncRefusal(candidate, hook, "tap"));
    if (typeof fn !== "function") {
      const message = `a tap on hook "${hook}" is ${preview(fn)}, not a function`;
      throw new MortiseError({ code: "SIGNATURE_MISMATCH", ...who, message, hint: `write ${style}(name, function)` });
    }
    // A restarted worker makes the same keys, so its taps take the places of the old ones.
    const kind = `tap ${epoch} ${hook} ${inspect(options, { depth: null, maxArrayLength: null, maxStringLength: null })}`;
    const key = `${kind} ${counts.set(kind, (counts.get(kind) ?? 0) + 1).get(kind)}`;
    link.ask("tap", key, hook, options);
    functions.set(key, trimmed(style === "tapAsync" ? promisified(fn as Callable) : (fn as Callable), definition));
    return () => link.ask("untap", key);
  };

  return {
    name: hook,
    call(...args) {
      try {
        return link.ask("callHook", hook, args, link.serving?.getStore());
      } catch (thrown) {
        return fail(thrown, args);
      }
    },
    promise: (...args) =>
      link.request("promiseHook", hook, args, link.serving?.getStore()).catch((thrown: unknown) => fail(thrown, args)),
    isUsed: () => link.ask("isUsed", hook, link.serving?.getStore()),
    tap: tap("tap"),
    tapPromise: tap("tapPromise"),
    tapAsync: tap("tapAsync"),
    intercept() {
      const message = `interceptors are synchronous, so an isolated plugin cannot put one on hook "${hook}"`;
      throw new MortiseError({ code: "SIGNATURE_MISMATCH", ...who, message, hint: "use an `around` handler" });
    },
  };
}
