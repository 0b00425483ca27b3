import type { PluginContext } from "@mortise/sdk";
import type { Callable } from "../model.ts";

const CONTEXT_KEYS = [
  "name",
  "version",
  "dir",
  "config",
  "logger",
  "hooks",
  "onDispose",
  "signal",
  "stopping",
  "services",
  "state",
] as const;

interface Loan {
  /** That of the latest call, since two hosts can run one instance. */
  context?: PluginContext;
}

const loans = new WeakMap<object, Loan>();

/**
 * A class's method as a handler. Its `this` must be the instance, for the sake of its fields, above all private ones.
 * So the instance borrows each part of the context that it has no member for.
 */
export function asHandler(instance: object, method: Callable): Callable {
  const loan = loans.get(instance) ?? lendContext(instance);
  return function (...args) {
    loan.context = this as PluginContext;
    return method.apply(instance, args);
  };
}

function lendContext(instance: object): Loan {
  const loan: Loan = {};
  loans.set(instance, loan);
  for (const key of CONTEXT_KEYS.filter((each) => !(each in instance))) {
    Reflect.defineProperty(instance, key, {
      configurable: true,
      get: () => loan.context?.[key],
      set: (value: unknown) => Reflect.defineProperty(instance, key, { value, writable: true, enumerable: true }),
    });
  }
  return loan;
}
