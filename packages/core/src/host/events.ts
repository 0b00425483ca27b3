import { MortiseError, type HostEvents } from "@mortise/sdk";
import { isThenable } from "../deadline.ts";
import type { Log } from "../model.ts";
import { describeThrown } from "../thrown.ts";
import { preview } from "../validate/schema.ts";

type Event = keyof HostEvents;
type Listener = (subject: never) => unknown;

export const EVENTS: readonly Event[] = ["loaded", "reloaded", "unloaded", "failed", "quarantined", "error"];

/** The host's listeners. One that throws or rejects is logged, and the others still hear the event. */
export class Events {
  readonly #listeners = new Map(EVENTS.map((event) => [event, new Set<{ listener: Listener }>()]));

  constructor(
    private readonly logger: Log,
    given: Partial<Record<Event, Listener>> = {},
  ) {
    for (const event of EVENTS) if (given[event]) this.on(event, given[event]);
  }

  on(event: Event, listener: Listener): () => void {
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

  emit<E extends Event>(event: E, subject: () => HostEvents[E]): void {
    const report = (thrown: unknown): void =>
      this.logger.error(`a listener of "${event}" failed: ${describeThrown(thrown)}`);
    for (const { listener } of [...this.#listeners.get(event)!]) {
      try {
        const result = listener(subject() as never);
        if (isThenable(result)) result.then(undefined, report);
      } catch (thrown) {
        report(thrown);
      }
    }
  }

  /** Tells of an error that no caller gets. */
  readonly report = (error: MortiseError): void => {
    const { plugin, code, hook } = error;
    this.logger.about({ plugin, code, hook }).error(error.message);
    this.emit("error", () => error);
  };
}
