import type { Count, HookCount } from "../protocol.ts";

type HandlerCount = HookCount["handlers"][number];

/** Taps may come and go under ever new names, so even the counters have a limit. The oldest gives way. */
const MOST_COUNTERS = 5000;

const zero = (): Count => ({ calls: 0, failures: 0, ms: 0, slowest: 0 });

function entry<T>(map: Map<string, T>, key: string, make: () => T): T {
  let found = map.get(key);
  if (found === undefined) {
    if (map.size >= MOST_COUNTERS) map.delete(map.keys().next().value!);
    map.set(key, (found = make()));
  }
  return found;
}

export function add(count: Count, ms: number, failed: boolean): void {
  count.calls++;
  count.ms += ms;
  if (failed) count.failures++;
  if (ms > count.slowest) count.slowest = ms;
}

/** Calls, failures and time for each hook and handler. It counts every call, recorded or not. */
export class Tally {
  readonly #hooks = new Map<string, { count: Count; handlers: Map<string, HandlerCount> }>();

  hook(hook: string): Count {
    return this.#of(hook).count;
  }

  handler(hook: string, plugin: string, role: string): Count {
    return entry(this.#of(hook).handlers, `${role} ${plugin}`, () => ({ plugin, role, ...zero() }));
  }

  all(): HookCount[] {
    return [...this.#hooks].map(([hook, { count, handlers }]) => ({
      hook,
      ...count,
      handlers: [...handlers.values()],
    }));
  }

  clear(): void {
    this.#hooks.clear();
  }

  #of(hook: string): { count: Count; handlers: Map<string, HandlerCount> } {
    return entry(this.#hooks, hook, () => ({ count: zero(), handlers: new Map() }));
  }
}
