import type { HostOptions } from "@mortise/core";

export type Listeners = NonNullable<HostOptions["on"]>;

/** An `on` option with the command's listeners, which also call the project's own. */
export function alongside(own: Listeners | undefined, ours: Listeners): Listeners {
  // A malformed option is left for the host to refuse.
  if (own !== undefined && (typeof own !== "object" || own === null || Array.isArray(own))) return own;
  const both = Object.entries(ours).map(([event, listener]) => {
    const theirs: unknown = own?.[event as keyof Listeners];
    if (typeof theirs !== "function") return [event, theirs === undefined ? listener : theirs];
    return [event, (subject: never): unknown => (listener(subject), (theirs as (subject: never) => unknown)(subject))];
  });
  return { ...own, ...(Object.fromEntries(both) as Listeners) };
}
