import type { Logger } from "@mortise/sdk";
import { abandon } from "../deadline.ts";

export const LEVELS = ["debug", "info", "warn", "error"] as const;

/** A logger whose own failures stop nothing. */
export function safeLogger(logger: Logger): Logger {
  const at = (level: Exclude<keyof Logger, "child">) => (message: string) => {
    try {
      abandon(logger[level](message));
    } catch {
      // There is nowhere left to report it.
    }
  };
  return { debug: at("debug"), info: at("info"), warn: at("warn"), error: at("error") };
}
