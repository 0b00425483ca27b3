/** A stream of changes that never pauses is still delivered, after this many settle times. */
const PATIENCE = 25;

export interface Batcher {
  add(path: string): void;
  /** Drops what is waiting. A delivery in progress is not waited for. */
  close(): void;
}

/** Delivers paths once none has come for `settle` ms, one delivery at a time. `deliver` must not reject. */
export function createBatcher(settle: number, deliver: (paths: string[]) => Promise<void>): Batcher {
  const waiting = new Set<string>();
  let quiet: NodeJS.Timeout | undefined;
  let overdue: NodeJS.Timeout | undefined;
  let state: "idle" | "delivering" | "closed" = "idle";

  function stopTimers(): void {
    clearTimeout(quiet);
    clearTimeout(overdue);
    quiet = overdue = undefined;
  }

  function flush(): void {
    stopTimers();
    if (state !== "idle" || waiting.size === 0) return;
    const paths = [...waiting];
    waiting.clear();
    state = "delivering";
    void deliver(paths).then(() => {
      if (state === "closed") return;
      state = "idle";
      if (quiet === undefined) flush();
    });
  }

  return {
    add(path) {
      if (state === "closed") return;
      waiting.add(path);
      quiet = quiet?.refresh() ?? setTimeout(flush, settle);
      overdue ??= setTimeout(flush, Math.min(settle * PATIENCE, 2 ** 31 - 1));
    },
    close() {
      state = "closed";
      stopTimers();
    },
  };
}
