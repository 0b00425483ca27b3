import { MortiseError } from "@mortise/sdk";
import { reloading } from "./errors.ts";
import type { Generation, View } from "./generation.ts";
import { Hold, type Work } from "./hold.ts";
import type { Origin } from "./origin.ts";
import { needsOf } from "./required.ts";
import { Version } from "./version.ts";
import type { Waits } from "./waits.ts";

/** A generation that is held. Its count is that of its running calls, and one more until it is released. */
export class Pin extends Hold implements View, Origin {
  readonly view = this;
  readonly lasting = true;
  blocks: Work | undefined;
  /** Dropped at the end, since every promise and timer that was made in one of its calls keeps this object. */
  #held: { generation: Generation; seen?: Generation } | undefined;
  #released = false;

  /** The calls of a `probe` are experiments: they are not replayed, and do not count towards quarantine. */
  constructor(
    generation: Generation,
    readonly probe = false,
  ) {
    super();
    this.#held = { generation };
    this.calls = 1;
  }

  on(current: Generation): Generation {
    const held = this.#held;
    if (!held) throw this.#refusal();
    if (current !== held.generation && current !== held.seen)
      held.generation = caughtUp(held.generation, (held.seen = current));
    return held.generation;
  }

  reaches(version: Version): boolean {
    return this.#held?.generation.has(version) === true;
  }

  override block(work: Work): void {
    this.blocks = work;
  }

  override leave(): void {
    if (this.calls === 1) this.#held = this.blocks = undefined;
    super.leave();
  }

  override expire(): void {
    const wasHeld = !this.#released && this.#held !== undefined;
    this.#held = this.blocks = undefined;
    if (wasHeld) this.leave();
  }

  release(): void {
    if (this.#released || !this.#held) return;
    this.#released = true;
    this.leave();
  }

  assertHeld(): void {
    if (this.#released || !this.#held) throw this.#refusal();
  }

  #refusal(): MortiseError {
    const why = this.#released
      ? "was released"
      : "has expired: one of its plugins has been out of service for the host's `timeout`";
    return new MortiseError({
      code: "SNAPSHOT_RELEASED",
      message: `the snapshot ${why}`,
      hint: "take a new one for each piece of work",
    });
  }
}

/**
 * What a snapshot holds of a generation. While an exclusive plugin is between versions, the others in its transaction
 * are paused too: its next version is set up on their next versions, and must not be shown beside their old ones.
 */
export function heldOf(current: Generation, waits: Waits): Generation {
  const paused = current.pending.find(({ state }) => state === "paused");
  const names = paused && waits.workFor(paused.name, current)?.names;
  const serving = [...(names ?? [])].flatMap((name) => current.plugins.get(name) ?? []).filter(({ code }) => code);
  return serving.length === 0
    ? current
    : current.with(serving.map((old) => new Version(old.candidate, "paused", old, old.hooks.keys())));
}

/**
 * A plugin that was lazy or paused had no version to hold, so the first that it gets takes its place. One that has left
 * meanwhile, or that was set up on other versions than those held, fails its hooks instead.
 */
function caughtUp(held: Generation, current: Generation): Generation {
  const inGap = held.pending.some((standIn) => standIn.state === "paused" && current.has(standIn));
  const moved = held.pending.filter((standIn) => !current.has(standIn) && !(inGap && standIn.state === "paused"));
  if (moved.length === 0) return held;
  const entering = new Map<string, Version | undefined>();
  for (const standIn of moved) {
    const { name, candidate, hooks } = standIn;
    const next = current.plugins.get(name);
    const heldAs = (other: string): Version | undefined => (entering.has(other) ? entering : held.plugins).get(other);
    const isOther = (other: string): boolean => heldAs(other)?.code !== undefined && !current.has(heldAs(other)!);
    const fits = next?.code ? !next.dependencies.some(isOther) : (next?.hooks.size ?? 0) > 0;
    const error = (): MortiseError =>
      reloading(
        [...hooks.keys()][0] ?? "",
        name,
        "needs this plugin, which has changed since the snapshot was taken without a version of it",
      );
    if (next?.code && needsOf(next).some((other) => held.isLeftOut(other) || (entering.has(other) && !heldAs(other))))
      entering.set(name, undefined);
    else
      entering.set(
        name,
        fits ? next : Object.assign(new Version(candidate, "failed", standIn, hooks.keys()), { error: error() }),
      );
  }
  return held.with(
    [...entering.values()].filter((version) => version !== undefined),
    entering.keys(),
  );
}
