import type { HookDefinition, Logger, MortiseError } from "@mortise/sdk";
import type { Callable, Candidate, Limits, Placement } from "../model.ts";
import type { Usage } from "./usage.ts";
import type { View } from "./view.ts";

/** One version of one plugin, as dispatch sees it. */
export interface Owner {
  readonly name: string;
  readonly candidate: Candidate;
  readonly dependencies: readonly string[];
  readonly context: unknown;
  readonly isolated: boolean;
  /** Stands for the contract or the `handlers` option. No plugin replaces it, even one of the same name. */
  readonly permanent: boolean;
  readonly defines: ReadonlyMap<string, HookDefinition>;
  readonly entries: Set<Entry>;
  readonly interceptors: Set<Interception>;
  /** The chains that can still run its code. */
  readonly usages: Set<Usage>;
  /** Its handlers run only while it is `ready`. */
  phase: "checked" | "starting" | "ready" | "disposed";
  /** The hooks as it sees them while it is not the version in service. */
  view: View | undefined;
}

/** A handler on a hook. */
export interface Entry extends Placement {
  readonly hook: string;
  readonly role: "handler" | "around" | "default";
  readonly source: "plugin" | "config" | "tap";
  readonly fn: Callable;
  /** Absent for a tap made by the application. */
  readonly owner?: Owner;
  failures: number;
  quarantined: boolean;
}

/** Written out rather than spread, so that all entries have one shape. */
export function createEntry(
  { plugin, stage, before, after, hook, role, fn }: Placement & Pick<Entry, "hook" | "role" | "fn">,
  source: Entry["source"],
  owner: Owner | undefined,
): Entry {
  return { plugin, stage, before, after, hook, role, fn, source, owner, failures: 0, quarantined: false };
}

export type InterceptorPoint = "call" | "tap" | "loop" | "result" | "error" | "done" | "register";

export interface Interception {
  readonly hook: string;
  readonly interceptor: Partial<Record<InterceptorPoint, Callable>> & { readonly name?: string };
  readonly owner?: Owner;
}

/** Everything that takes part in a call. */
export interface Lineup {
  readonly hook: string;
  readonly definition: HookDefinition;
  /** In running order, the `default` last. */
  readonly entries: readonly Entry[];
  readonly interceptors: readonly Interception[];
}

/** How a chain behaves, beyond what its hook's definition says. */
export interface Rules {
  readonly validate: boolean;
  readonly limits: Limits;
  readonly logger: Logger;
  /** A handler on a "skip" hook has failed. */
  skipped(entry: Entry, error: MortiseError): void;
  /** The running timers of handlers, which a closed host must not keep the process alive with. */
  readonly timers: Set<NodeJS.Timeout>;
  readonly observer?: Observer;
}

/** Follows one call's handlers. */
export interface Observer {
  watch(entry: Entry, fn: Callable): Callable;
  failed(entry: Entry, error: MortiseError): void;
}

export type Runner = (...args: unknown[]) => unknown;
