import { MortiseError } from "@mortise/sdk";
import type { Generation, View } from "./generation.ts";
import { Hold, type Work } from "./hold.ts";
import type { Origin } from "./origin.ts";
import type { Version } from "./version.ts";

/** A generation that is held. Its count is that of its running calls, and one more until it is released. */
export class Pin extends Hold implements View, Origin {
  readonly view = this;
  readonly inSetup = false;
  readonly lasting = true;
  blocks: Work | undefined;
  #generation: Generation;
  #seen: Generation | undefined;
  #end: "released" | "expired" | undefined;

  /** The calls of a `probe` are experiments: they are not replayed, and do not count towards quarantine. */
  constructor(
    generation: Generation,
    readonly probe = false,
  ) {
    super();
    this.#generation = generation;
    this.calls = 1;
  }

  /** A plugin that was lazy or paused had no version to hold, so the first that it gets takes its place. */
  on(current: Generation): Generation {
    if (this.#end === "expired") this.assertHeld();
    if (current === this.#seen || current === this.#generation) return this.#generation;
    this.#seen = current;
    const moved = this.#generation.pending.filter((standIn) => !current.has(standIn)).map(({ name }) => name);
    if (moved.length === 0) return this.#generation;
    return (this.#generation = this.#generation.with(
      moved.flatMap((name) => current.plugins.get(name) ?? []),
      moved,
    ));
  }

  reaches(version: Version): boolean {
    return this.#end !== "expired" && this.#generation.has(version);
  }

  override block(work: Work): void {
    this.blocks = work;
  }

  override expire(): void {
    this.release();
    this.#end = "expired";
  }

  release(): void {
    if (this.#end) return;
    this.#end = "released";
    this.leave();
  }

  assertHeld(): void {
    if (!this.#end) return;
    const why =
      this.#end === "released"
        ? "was released"
        : "has expired: one of its plugins has been out of service for the host's `timeout`";
    throw new MortiseError({
      code: "SNAPSHOT_RELEASED",
      message: `the snapshot ${why}`,
      hint: "take a new one for each piece of work",
    });
  }
}
