import type { Logger } from "@mortise/sdk";
import type { Candidate } from "../model.ts";

/** What the watcher needs of a host. */
export interface WatchTarget {
  readonly dirs: readonly string[];
  readonly logger: Logger;
  /** Every plugin as last read from disk, failed ones too. */
  candidates(): readonly Candidate[];
  filesOf(name: string): readonly string[];
  /** Calls the listener after every transaction, start-up included. */
  onSettled(listener: () => void): void;
  /**
   * Brings the host in line with changes at these real paths. Queued, and never rejects. It awaits `steady` right before
   * it searches the folders, so as not to miss a file that is away for a moment.
   */
  sync(paths: readonly string[], rediscover: boolean, steady: () => Promise<void>): Promise<void>;
}
