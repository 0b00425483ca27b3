import { MortiseError, type HostEvent, type Logger, type PluginInfo } from "@mortise/sdk";
import { isThenable } from "../deadline.ts";
import { describeThrown } from "../thrown.ts";
import { preview } from "../validate/schema.ts";

export const EVENTS: readonly HostEvent[] = ["loaded", "reloaded", "unloaded", "failed"];

export type Listener = (plugin: PluginInfo) => unknown;

/** The host's listeners. One that throws or rejects is logged, and the others still hear the event. */
export class Events {
  readonly #listeners = new Map(EVENTS.map((event) => [event, new Set<{ listener: Listener }>()]));
  readonly #logger: Logger;

  constructor(logger: Logger, given: Partial<Record<HostEvent, Listener>> = {}) {
    this.#logger = logger;
    for (const event of EVENTS) if (given[event]) this.on(event, given[event]);
  }

  on(event: HostEvent, listener: Listener): () => void {
    const listeners = this.#listeners.get(event);
    if (!listeners || typeof listener !== "function") {
      throw new MortiseError({
        code: "OPTIONS_INVALID",
        message: "host.on() needs an event and a listener",
        expected: `one of ${EVENTS.join(", ")}, and a function`,
        found: `${preview(event)}, ${preview(listener)}`,
      });
    }
    const subscription = { listener };
    listeners.add(subscription);
    return () => void listeners.delete(subscription);
  }

  emit(event: HostEvent, info: () => PluginInfo): void {
    const report = (thrown: unknown): void =>
      this.#logger.error(`a listener of "${event}" failed: ${describeThrown(thrown)}`);
    for (const { listener } of [...this.#listeners.get(event)!]) {
      try {
        const result = listener(info());
        if (isThenable(result)) result.then(undefined, report);
      } catch (thrown) {
        report(thrown);
      }
    }
  }
}
