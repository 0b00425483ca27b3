/** The tracing channels `mortise.call` and `mortise.handler`. */
import { tracingChannel, type Channel } from "node:diagnostics_channel";
import { generate } from "./generate.ts";
import type { Layer, Lineup, Observer, Rules } from "./types.ts";

const calls = tracingChannel<unknown, object>("mortise.call");
const handlers = tracingChannel<unknown, object>("mortise.handler");

const EVENTS = ["start", "end", "asyncStart", "asyncEnd", "error"] as const;
const all: Channel[] = [calls, handlers].flatMap((channel) => EVENTS.map((event) => channel[event]));

/**
 * Whether anyone listens. Node tells nobody of a new subscriber, so every call asks. Written out, with each channel as
 * a constant, the question compiles to nothing until the answer changes.
 */
export const isHeard = generate<() => boolean>(
  Object.fromEntries(all.map((channel, index) => [`c${index}`, channel])),
  `return () => ${all.map((_, index) => `c${index}.hasSubscribers`).join(" || ")};`,
);

/** Publishes a call and each of its handlers. On an async hook every one of them ends with `asyncEnd`. */
export function withChannels(inner: Layer, { hook, definition }: Lineup, { host }: Rules): Layer {
  // The stores are bound for `work` alone. The next handler starts from outside it, so it is a sibling and no child.
  const trace = (channel: typeof calls, message: object, work: () => unknown): unknown =>
    definition.async ? channel.tracePromise(async () => work(), message) : channel.traceSync(work, message);

  return (args, other) => {
    const call = { host, hook, args: [...args] };
    const observer: Observer = {
      watch(entry, given, work) {
        const message = { host, hook, plugin: entry.plugin, role: entry.role, args: [...given], call };
        return trace(handlers, message, other ? () => other.watch(entry, given, work) : work);
      },
      filtered: other?.filtered?.bind(other),
    };
    return trace(calls, call, () => inner(args, observer));
  };
}
