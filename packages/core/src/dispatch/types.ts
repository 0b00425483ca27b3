import type { HookDefinition, Logger, MortiseError } from "@mortise/sdk";
import { both, type Filter } from "../filter/filter.ts";
import type { Callable, Candidate, Limits, Placement } from "../model.ts";

/** The plugin that a handler belongs to. */
export interface Owner {
  readonly name: string;
  readonly candidate: Candidate;
  readonly context: unknown;
  readonly isolated: boolean;
  readonly required: boolean;
}

/** A handler on a hook. */
export interface Entry<O extends Owner = Owner> extends Placement {
  readonly hook: string;
  readonly role: "handler" | "around" | "default";
  readonly source: "plugin" | "config" | "tap";
  readonly fn: Callable;
  /** How `fn` gives its result, in tapable's words. `async` is by a callback. */
  readonly type: "sync" | "promise" | "async";
  readonly filter: Filter | undefined;
  /** Absent for a tap made by the application. */
  readonly owner?: O;
  failures: number;
  quarantined: boolean;
}

/** Written out rather than spread, so that all entries have one shape. */
export function createEntry<O extends Owner>(
  given: Placement & Pick<Entry, "hook" | "role" | "fn"> & Partial<Pick<Entry, "type" | "filter">>,
  source: Entry["source"],
  owner: O | undefined,
): Entry<O> {
  const { plugin, stage, before, after, hook, role, fn } = given;
  const promises = owner?.isolated || Reflect.get(fn, Symbol.toStringTag) === "AsyncFunction";
  const type = given.type ?? (promises ? "promise" : "sync");
  // A manifest's filter stays on what the plugin puts on that hook, so it makes no difference whether it is loaded.
  const filter = role === "default" ? undefined : both(owner?.candidate.filters?.get(hook), given.filter);
  return { plugin, stage, before, after, hook, role, fn, type, filter, source, owner, failures: 0, quarantined: false };
}

export type InterceptorPoint = "call" | "tap" | "loop" | "result" | "error" | "done" | "register";

export interface Interception<O extends Owner = Owner> {
  readonly hook: string;
  readonly interceptor: Partial<Record<InterceptorPoint, Callable>> & { readonly name?: string };
  readonly owner?: O;
}

/** Everything that takes part in a call. */
export interface Lineup {
  readonly hook: string;
  readonly definition: HookDefinition;
  /** In running order, the `default` last. */
  readonly entries: readonly Entry[];
  readonly interceptors: readonly Interception[];
  /** The handlers that take part only while their test holds. */
  readonly when?: ReadonlyMap<Entry, () => boolean>;
  /** Hears each call that no interceptor has refused. */
  readonly accepted?: (args: unknown[]) => void;
  readonly sleepers?: Sleepers | undefined;
}

/** The lazy plugins that are not in a lineup, and have to join a call if its arguments come to match their filters. */
export interface Sleepers {
  readonly names: ReadonlySet<string>;
  /** Gives `use` the lineup with those in it that match, once they are loaded. Undefined if none matches. */
  wake(args: unknown[], use: (woken: Lineup, usage: Counter) => Promise<unknown>): Promise<unknown> | undefined;
}

/**
 * Asked wherever an argument may have changed: `last` has just run, or has called `next`. `again` says that it asked
 * for another round of a loop. Gives the outcome of the rest of the call if lazy plugins have to join it.
 */
export type Resume = (
  last: Entry | undefined,
  args: unknown[],
  observer: Observer | undefined,
  again: boolean,
) => Promise<unknown> | undefined;

/** How a call behaves, beyond what its hook's definition says. */
export interface Rules {
  readonly host: object;
  readonly validate: boolean;
  readonly limits: Limits;
  readonly logger: Logger;
  /** The contract's, which hold for every hook. */
  readonly throws: NonNullable<HookDefinition["throws"]>;
  /** An error that no caller gets. */
  report(error: MortiseError): void;
  /** A handler on a "skip" hook has failed. */
  skipped(entry: Entry, error: MortiseError): void;
  /** The running timers of handlers, which a closed host must not keep the process alive with. */
  readonly timers: Set<NodeJS.Timeout>;
}

/** Counts the async calls that are running. */
export interface Counter {
  calls: number;
  leave(): void;
}

/** Follows one call's handlers. */
export interface Observer {
  /** Runs `work`, which is the handler and the check of its result, and gives its outcome. */
  watch(entry: Entry, args: unknown[], work: () => unknown): unknown;
  filtered?: ((entry: Entry, args: unknown[]) => void) | undefined;
}

export type Runner = (...args: unknown[]) => unknown;

/** A part of a call that is not generated code. `args` has one value for each parameter. */
export type Layer = (args: unknown[], observer?: Observer) => unknown;
