/** The one decision on whether a call may run on a chain that lacks a plugin. No handler is passed over anywhere else. */
import type { MortiseError } from "@mortise/sdk";
import { hostClosed, reloading } from "./errors.ts";
import type { State } from "./version.ts";

export interface Absent {
  readonly name: string;
  readonly state: State;
  readonly required: boolean;
  readonly error: MortiseError | undefined;
}

export interface Circumstances {
  readonly hook: string;
  /** The hook has `onError: "skip"`. */
  readonly skips: boolean;
  readonly inSetup: boolean;
  /** Set once a closed host loads no more plugins. A disposer does without those that were never loaded. */
  readonly ended: "in a disposer" | boolean;
  /** False where that plugin waits for this very call. */
  mayWait(plugin: string): boolean;
}

/** The plugins that the call has to wait for. Throws if it can neither have one nor go on without it. */
export function awaited<T extends Absent>(absent: readonly T[], call: Circumstances): T[] {
  const waits: T[] = [];
  let failure: MortiseError | undefined;
  for (const version of absent) {
    const { name, state, required } = version;
    const mayPass = call.inSetup && !required;
    if (state === "failed") {
      if (required || !call.skips) failure ??= version.error;
    } else if (state === "checked" || state === "starting") {
      if (!call.inSetup) waits.push(version);
      else if (required) throw reloading(call.hook, name, "is called in a setup before this required plugin is set up");
    } else if (state === "lazy" && call.ended) {
      if (call.ended !== "in a disposer") throw hostClosed();
    } else if (state === "lazy" || state === "paused") {
      if (call.mayWait(name)) waits.push(version);
      else if (!mayPass)
        throw reloading(
          call.hook,
          name,
          "would wait in a circle: for this plugin, which waits for a change, which waits for this call",
        );
    }
  }
  if (failure && waits.length === 0) throw failure;
  return waits;
}
