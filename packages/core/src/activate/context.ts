import { MortiseError, type Logger, type PluginContext } from "@mortise/sdk";
import { format } from "node:util";
import type { Candidate } from "../model.ts";

/** The parts of a context that are made on first use, since most plugins never ask for them. */
export interface Supplier {
  logger(): Logger;
  hooks(): object;
  signal(): AbortSignal;
  stopping(): AbortSignal;
  services(): object;
}

type Known = Pick<PluginContext, "name" | "version" | "dir" | "config" | "state" | "onDispose">;

const SUPPLIER = Symbol("supplier");

// All contexts share these getters. With its own, each would be a dictionary to V8, and `this.config` a look-up.
const ON_DEMAND = Object.fromEntries(
  (["logger", "hooks", "signal", "stopping", "services"] as const).map((key) => {
    function get(this: { [SUPPLIER]: Supplier }): unknown {
      return this[SUPPLIER][key]();
    }
    // Plugins keep values of their own on the context, under names that may since have become the host's.
    function set(this: object, value: unknown): void {
      Object.defineProperty(this, key, { value, writable: true });
    }
    return [key, { get, set, enumerable: true, configurable: true }];
  }),
);

export function createContext(known: Known, supplier: Supplier): PluginContext {
  Object.defineProperty(known, SUPPLIER, { value: supplier });
  return Object.defineProperties(known, ON_DEMAND) as PluginContext;
}

/** A plugin's logger. It formats its arguments as `console` does. */
export function formattingLogger(write: (level: keyof Logger, text: string) => void): Logger {
  const at =
    (level: keyof Logger) =>
    (...parts: unknown[]): void =>
      write(level, format(...parts));
  return { debug: at("debug"), info: at("info"), warn: at("warn"), error: at("error") };
}

export function checkDisposer({ name, label }: Candidate, disposer: unknown): void {
  if (typeof disposer === "function") return;
  const message = `onDispose needs a function, but got ${typeof disposer}`;
  const hint = "write ctx.onDispose(() => thing.close())";
  throw new MortiseError({ code: "PLUGIN_INVALID", plugin: name, file: label, message, hint });
}
