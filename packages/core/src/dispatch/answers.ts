/** Errors that are answers: instances of the classes that a hook or the contract lists in `throws`. */
import { MortiseError, type HookDefinition } from "@mortise/sdk";
import { formerClasses } from "../thrown.ts";
import type { Rules } from "./types.ts";

/** An answer that was copied from a worker gets its class back here, by name. */
export function isAnswer(thrown: unknown, definition: HookDefinition, rules: Rules): boolean {
  // The host's own reports are faults, even under `throws: [Error]`.
  if (typeof thrown !== "object" || thrown === null || thrown instanceof MortiseError) return false;
  const classes = [...(definition.throws ?? []), ...rules.throws];
  try {
    const names = formerClasses.get(thrown) ?? [];
    const [nearest] = names.flatMap((name) => classes.filter((type) => type.name === name));
    if (nearest && !(thrown instanceof nearest)) Object.setPrototypeOf(thrown, nearest.prototype as object);
    return classes.some((type) => thrown instanceof type);
  } catch {
    // A proxy may refuse to give its prototype.
    return false;
  }
}
