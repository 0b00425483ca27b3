import { MortiseError } from "@mortise/sdk";
import type { Candidate } from "../model.ts";
import { placeIn } from "../stack.ts";
import { describeThrown } from "../thrown.ts";
import { STRAY_HINT } from "./crash.ts";
import { findCulprits } from "./culprit.ts";

export interface Guard {
  candidates(): readonly Candidate[];
  report(plugin: string, error: MortiseError): void;
}

type Emit = (this: unknown, event: unknown, ...args: unknown[]) => boolean;

const guards = new Set<Guard>();
let wrapping: { readonly wrapper: Emit; readonly replaced: PropertyDescriptor | undefined } | undefined;
/** Under `--unhandled-rejections=strict` Node raises a rejection as an exception, then emits it as a rejection too. */
let raised: unknown;

/**
 * Reports stray errors that come from plugins, until the function returned is called.
 *
 * A listener could not do this. Its presence alone stops Node from printing any other error and exiting, and the
 * application's own listeners, which usually exit, would hear the plugin's error too. So `process.emit` is wrapped: a
 * plugin's error stops there, and everything else goes on untouched.
 */
export function guardProcess(target: Guard): () => void {
  const guard: Guard = { candidates: () => target.candidates(), report: (...args) => target.report(...args) };
  if (guards.add(guard).size === 1) {
    wrap();
    // Some libraries put back the `emit` that they saw when they were imported. This event comes just in time.
    process.on("uncaughtExceptionMonitor", wrap);
  }
  return () => {
    if (!guards.delete(guard) || guards.size > 0) return;
    process.off("uncaughtExceptionMonitor", wrap);
    unwrap();
  };
}

function wrap(): void {
  const inner = process.emit as Emit;
  if (inner === wrapping?.wrapper) return;
  const wrapper: Emit = function (event, ...args) {
    const stray = event === "uncaughtException" || event === "unhandledRejection";
    return (stray && claim(event, args[0], args[1])) || inner.call(this, event, ...args);
  };
  wrapping = { wrapper, replaced: Object.getOwnPropertyDescriptor(process, "emit") };
  Reflect.set(process, "emit", wrapper);
}

/** A wrapper that someone else has wrapped in turn must stay. With no guard left it passes everything on. */
function unwrap(): void {
  if (wrapping && process.emit === wrapping.wrapper) {
    if (wrapping.replaced) Object.defineProperty(process, "emit", wrapping.replaced);
    else Reflect.deleteProperty(process, "emit");
  }
  wrapping = raised = undefined;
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
