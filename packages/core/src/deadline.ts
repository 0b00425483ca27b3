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
export function within<T>(work: PromiseLike<T>, ms: number, late: () => Error): Promise<T> {
  if (ms === Infinity) return Promise.resolve(work);
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(late()), ms);
    Promise.resolve(work).then(
      (value) => {
        clearTimeout(timer);
        resolve(value);
      },
      (error: unknown) => {
        clearTimeout(timer);
        reject(error);
      },
    );
  });
}
