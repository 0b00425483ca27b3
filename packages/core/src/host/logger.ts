import type { ParentLogger } from "@mortise/sdk/internal";
import { abandon } from "../deadline.ts";
import type { Log } from "../model.ts";

export const LEVELS = ["debug", "info", "warn", "error"] as const;

/** A logger whose own failures stop nothing. */
export function safeLogger(logger: ParentLogger): Log {
  const at = (level: (typeof LEVELS)[number]) => (message: string) => {
    try {
      abandon(logger[level](message));
    } catch {
      // There is nowhere left to report it.
    }
  };
  const log: Log = { debug: at("debug"), info: at("info"), warn: at("warn"), error: at("error"), about };

  function about(fields: Record<string, string | undefined>): Log {
    if (typeof logger.child !== "function" || fields.plugin === undefined) return log;
    try {
      const child = logger.child(
        Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Record<string, string>,
      );
      return LEVELS.every((level) => typeof child[level] === "function") ? safeLogger(child) : log;
    } catch {
      return log;
    }
  }
  return log;
}
