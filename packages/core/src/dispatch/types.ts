import type { HookDefinition, Logger, MortiseError } from "@mortise/sdk";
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
  /** Absent for a tap made by the application. */
  readonly owner?: O;
  failures: number;
  quarantined: boolean;
}

/** Written out rather than spread, so that all entries have one shape. */
export function createEntry<O extends Owner>(
  { plugin, stage, before, after, hook, role, fn }: Placement & Pick<Entry, "hook" | "role" | "fn">,
  source: Entry["source"],
  owner: O | undefined,
): Entry<O> {
  return { plugin, stage, before, after, hook, role, fn, source, owner, failures: 0, quarantined: false };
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
}

/** How a call behaves, beyond what its hook's definition says. */
export interface Rules {
  readonly host: object;
  readonly validate: boolean;
  readonly limits: Limits;
  readonly logger: Logger;
  /** A handler on a "skip" hook has failed. */
  skipped(entry: Entry, error: MortiseError): void;
  /** The running timers of handlers, which a closed host must not keep the process alive with. */
  readonly timers: Set<NodeJS.Timeout>;
  readonly observer?: Observer;
}

/** Counts the async calls that are running. */
export interface Counter {
  calls: number;
  leave(): void;
}

/** Follows one call's handlers. */
export interface Observer {
  watch(entry: Entry, fn: Callable): Callable;
  failed(entry: Entry, error: MortiseError): void;
}

export type Runner = (...args: unknown[]) => unknown;
