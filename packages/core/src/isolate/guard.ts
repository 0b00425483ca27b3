import { MortiseError } from "@mortise/sdk";
import type { Candidate } from "../model.ts";
import { placeIn } from "../stack.ts";
import { claimStrays } from "../stray.ts";
import { describeThrown } from "../thrown.ts";
import { STRAY_HINT } from "./crash.ts";
import { findCulprits } from "./culprit.ts";

export interface Guard {
  candidates(): readonly Candidate[];
  report(plugin: string, error: MortiseError): void;
}

const guards = new Set<Guard>();
let stop: (() => void) | undefined;
/** Under `--unhandled-rejections=strict` Node raises a rejection as an exception, then emits it as a rejection too. */
let raised: unknown;

/** Reports stray errors that come from plugins, until the function returned is called. */
export function guardProcess(target: Guard): () => void {
  const guard: Guard = { candidates: () => target.candidates(), report: (...args) => target.report(...args) };
  if (guards.add(guard).size === 1) stop = claimStrays(claim);
  return () => {
    if (!guards.delete(guard) || guards.size > 0) return;
    stop?.();
    stop = raised = undefined;
  };
}

function claim(event: string, cause: unknown, origin: unknown): boolean {
  const suspects = [...guards].flatMap((guard) => guard.candidates().map((candidate) => ({ guard, candidate })));
  const culprits = findCulprits(cause, suspects);
  const repeated = event === "unhandledRejection" && cause === raised;
  raised = origin === "unhandledRejection" && culprits.length > 0 ? cause : undefined;
  const kind = [event, origin].includes("unhandledRejection") ? "unhandled rejection" : "uncaught exception";
  // A host may list a plugin twice: as it was loaded, and as it now lies on disk.
  const byHost = new Map(culprits.map((culprit) => [culprit.guard, culprit]));
  for (const { guard, candidate } of repeated ? [] : byHost.values()) {
    const message = `${kind}: ${describeThrown(cause)}`;
    const error = new MortiseError({
      code: "PLUGIN_CRASHED",
      plugin: candidate.name,
      ...placeIn(candidate, cause),
      message,
      hint: STRAY_HINT,
      cause,
    });
    try {
      guard.report(candidate.name, error);
    } catch {
      // An error from here would end the process, which is what the guard is there to prevent.
    }
  }
  return culprits.length > 0;
}
