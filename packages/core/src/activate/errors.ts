/** The errors of a plugin's life outside its handlers. */
import { MortiseError } from "@mortise/sdk";
import { shortened, suggest } from "@mortise/sdk/internal";
import type { Candidate } from "../model.ts";
import { placeIn } from "../stack.ts";
import { describeThrown, fieldOf } from "../thrown.ts";

const LIKELY_CAUSE = {
  import: "a top-level await that never settles",
  "config check": "an async refinement in its config schema, or an async factory, that never settles",
  setup: "a promise in setup() that never settles, or a setup that awaits a change to its own host",
  replay: "a handler of a `replay` hook that never settles",
  drain:
    "a snapshot that is not released, a handler that never settles, or one that awaits close() or an exclusive reload",
  disposal: "an onDispose function that never settles",
};

const CONTENDED = new Set(["EADDRINUSE", "EBUSY", "ELOCKED", "SQLITE_BUSY", "LEVEL_LOCKED"]);

export function stageTimedOut({ name, label }: Candidate, stage: keyof typeof LIKELY_CAUSE, ms: number): MortiseError {
  return new MortiseError({
    code: "TIMEOUT",
    plugin: name,
    file: label,
    message: `its ${stage} took more than ${ms} ms`,
    hint: `look for ${LIKELY_CAUSE[stage]}, or raise the host's \`timeout\``,
  });
}

export function stageFailed(candidate: Candidate, stage: "setup" | "disposal", cause: unknown): MortiseError {
  const { name } = candidate;
  // An isolated plugin's worker reports its own stages.
  if (cause instanceof MortiseError && cause.plugin === name && cause.hook === undefined) return cause;
  return new MortiseError({
    code: stage === "setup" ? "SETUP_FAILED" : "HANDLER_FAILED",
    plugin: name,
    ...placeIn(candidate, cause),
    message: `its ${stage} failed: ${describeThrown(cause)}`,
    hint: isContended(cause)
      ? "if its previous version holds that port or lock, give the plugin `exclusive: true`"
      : undefined,
    cause,
  });
}

function isContended(cause: unknown): boolean {
  return CONTENDED.has(fieldOf(cause, "code") ?? "") || describeThrown(cause).includes("EADDRINUSE");
}

/** Gives a code to whatever a stage threw without one. */
export function coded({ name, label }: Candidate, thrown: unknown): MortiseError {
  if (thrown instanceof MortiseError) return thrown;
  const message = `it could not be loaded: ${describeThrown(thrown)}`;
  return new MortiseError({ code: "IMPORT_FAILED", plugin: name, file: label, message, cause: thrown });
}

export function hostClosed(): MortiseError {
  return new MortiseError({ code: "HOST_CLOSED", message: "the host is closed", hint: "create a new host" });
}

export function unknownHook(name: string, known: readonly string[]): MortiseError {
  const hook = shortened(name);
  const others = known.filter((other) => other !== name);
  const hint = suggest(hook, others, "host.describe() lists the hooks");
  return new MortiseError({ code: "UNKNOWN_HOOK", hook, message: `there is no hook "${hook}"`, hint });
}

export function unknownPlugin(name: unknown, known: ReadonlyMap<string, { candidate: Candidate }>): MortiseError {
  const instances = [...known].flatMap(([each, { candidate }]) => (name && candidate.instanceOf === name ? each : []));
  let hint = "host.plugins() lists the plugins";
  if (instances.length > 0) hint = nameAnInstance(instances);
  else if (typeof name === "string") hint = suggest(name, known.keys(), hint);
  return new MortiseError({ code: "UNKNOWN_PLUGIN", plugin: String(name), message: "there is no such plugin", hint });
}

export const nameAnInstance = (instances: readonly string[]): string =>
  `name one of its instances: ${instances.map((name) => `"${name}"`).join(", ")}`;

/** The same error under the name of one of the plugins that it is about. */
export function blamedOn(plugin: string, { problems: [first, ...more] }: MortiseError): MortiseError {
  return new MortiseError({ ...first!, plugin }, more);
}

/** A call cannot have a plugin's handler, and must not go on without it. */
export function reloading(hook: string, plugin: string, why: string): MortiseError {
  const message = `hook "${hook}" ${why}`;
  return new MortiseError({ code: "PLUGIN_RELOADING", plugin, hook, message, hint: "call again after `reloaded`" });
}
