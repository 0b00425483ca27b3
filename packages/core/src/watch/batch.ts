import { LONGEST_TIMER } from "@mortise/sdk/internal";
import { GRACE_MS } from "./absence.ts";

/** A stream of changes that never pauses is still delivered, after this many settle times. */
const PATIENCE = 25;

export interface Batcher {
  add(path: string): void;
  /** Drops what is waiting. A delivery in progress is not waited for. */
  close(): void;
}

export interface BatcherOptions {
  /** Milliseconds without a new path that end a batch. */
  readonly settle: number;
  /** Whether something that was at this path is gone. It may be half of a replacement, so the batch waits a little. */
  isGone(path: string): boolean;
  /** Must not reject. */
  deliver(paths: string[]): Promise<void>;
}

/** Gathers paths into batches, and delivers one batch at a time. */
export function createBatcher({ settle, isGone, deliver }: BatcherOptions): Batcher {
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
      if (quiet === undefined) onQuiet();
    });
  }

  function onQuiet(): void {
    if ([...waiting].some(isGone)) quiet = setTimeout(flush, GRACE_MS);
    else flush();
  }

  return {
    add(path) {
      if (state === "closed") return;
      waiting.add(path);
      clearTimeout(quiet);
      quiet = setTimeout(onQuiet, settle);
      overdue ??= setTimeout(flush, Math.min(settle * PATIENCE + GRACE_MS, LONGEST_TIMER));
    },
    close() {
      state = "closed";
      stopTimers();
    },
  };
}
