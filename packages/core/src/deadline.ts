export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === "function";
}

/** Keeps a promise that nobody will await from becoming an unhandled rejection. */
export function abandon(value: unknown): void {
  if (isThenable(value)) Promise.resolve(value).catch(() => {});
}

/**
 * Settles as `work` does, or rejects with `late()` after `ms`; a later outcome is dropped.
 * The timer holds the process only while the caller waits. Without it, Node would exit silently on a promise that
 * never settles instead of reporting it.
 */
export function within<T>(
  work: PromiseLike<T>,
  ms: number,
  late: () => Error,
  timers?: Set<NodeJS.Timeout>,
): Promise<T> {
  if (ms === Infinity) return Promise.resolve(work);
  return new Promise((resolve, reject) => {
    const ending =
      <V>(settle: (value: V) => void) =>
      (value: V): void => {
        clearTimeout(timer);
        timers?.delete(timer);
        settle(value);
      };
    const timer = setTimeout(() => ending(reject)(late()), ms);
    timers?.add(timer);
    Promise.resolve(work).then(ending(resolve), ending(reject));
  });
}
