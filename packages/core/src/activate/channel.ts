import { tracingChannel } from "node:diagnostics_channel";

const channel = tracingChannel<unknown, object>("mortise.plugin");

/** Runs a phase of a plugin's life, in view of the `mortise.plugin` channel's subscribers. */
export function traced<T>(
  host: object,
  plugin: string,
  phase: "import" | "setup" | "dispose",
  work: () => Promise<T>,
): Promise<T> {
  if (!(channel as { hasSubscribers?: boolean }).hasSubscribers) return work();
  return channel.tracePromise(work, { plugin, phase, host }) as Promise<T>;
}
