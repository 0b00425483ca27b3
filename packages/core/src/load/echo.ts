import { claimStrays } from "../stray.ts";

/**
 * When a CommonJS file throws under an ES module, Node 20 rejects the import and also a promise of its own that nobody
 * can reach, which would end the process. This keeps that one report from `process`, during this turn of the event loop.
 */
export function muffleEcho(thrown: unknown): void {
  setImmediate(claimStrays((event, reason) => event === "unhandledRejection" && reason === thrown));
}
