import { append } from "../resolve/graph.ts";
import { stageTimedOut } from "./errors.ts";
import { Branch } from "./generation.ts";
import { clusters, reach } from "./graph.ts";
import { Hold, type Work } from "./hold.ts";
import type { Router } from "./router.ts";
import type { Version } from "./version.ts";

/** The end of versions that have left service together. Until it is over, it holds them and what they depend on. */
export class Drain extends Hold {
  /** Dependencies first. */
  readonly versions: readonly Version[];
  readonly branch: Branch;
  /** Whether it is waiting for others, rather than running disposers. */
  waiting = true;
  readonly #needed: ReadonlySet<Version>;
  readonly #running: readonly Hold[];
  #overdue = false;

  /**
   * `among` has the plugins that they were among. `blocks` is the transaction that waits for this drain, and `beside` has
   * the other versions of the draft that they were in, if any.
   */
  constructor(
    versions: readonly Version[],
    among: Pick<ReadonlyMap<string, Version>, "get">,
    private readonly router: Router,
    { blocks, beside = [] }: { blocks?: Work | undefined; beside?: readonly Version[] } = {},
  ) {
    super();
    this.versions = versions;
    this.#running = router.waits.holdsOn(versions);
    const needs = ({ dependencies }: Version): Version[] => dependencies.flatMap((name) => among.get(name) ?? []);
    const held = [...reach(versions, needs)].filter(({ code }) => code);
    this.#needed = new Set(held.slice(versions.length));
    const companions = new Map<string, string[]>();
    for (const { name, hooks, permanent } of [...beside, ...versions]) {
      if (!permanent) for (const hook of hooks.keys()) append(companions, hook, name);
    }
    this.branch = Object.assign(new Branch([...beside, ...held]), { blocks, companions, finishing: true });
    this.calls = 1;
    router.waits.track(this);
    for (const hold of this.#running) if (blocks) hold.block(blocks);
    for (const version of versions) {
      router.branches.set(version, this.branch);
      version.move("draining");
    }
    router.waits.notify();
  }

  reaches(version: Version): boolean {
    return this.#needed.has(version);
  }

  override block(work: Work): void {
    this.branch.blocks ??= work;
  }

  /** Waits for the calls that were running, and then for those that could not be told from a part of them. */
  async finish(): Promise<void> {
    const { waits } = this.router;
    for (const version of this.versions.toReversed()) version.life!.stop();
    if (this.#running.length > 0) {
      const earlier = this.#running.filter((hold) => hold instanceof Drain);
      await Promise.all([waits.idle(earlier, Infinity), this.#outlast(this.#running, this.versions)]);
    }
    this.branch.finishing = false;
    if (this.#running.length > 0) await this.#outlast(waits.holdsOn(this.versions), this.versions);
  }

  /** Dependents first. Never rejects. With `keepCode`, the same code can be set up again. */
  async dispose(keepCode = false): Promise<void> {
    const { waits } = this.router;
    for (const version of this.versions.toReversed()) {
      version.move("disposing");
      const holds = waits.holdsOn([version]);
      if (holds.length > 0) await this.#outlast(holds, [version]);
      this.waiting = false;
      if (!version.permanent) await version.life!.dispose();
      version.move("disposed");
      if (!keepCode) await version.life!.release();
    }
    this.branch.clear();
    this.leave();
  }

  async run(keepCode?: boolean): Promise<void> {
    await this.finish();
    await this.dispose(keepCode);
  }

  async #outlast(holds: readonly Hold[], versions: readonly Version[]): Promise<void> {
    if (this.#overdue) return;
    const { waits, rules, timeout } = this.router;
    this.waiting = true;
    const calls = holds.filter((hold) => !(hold instanceof Drain));
    const late = await waits.idle(calls, timeout);
    this.#overdue = late.length > 0;
    for (const version of versions) {
      if (late.some((hold) => hold.reaches(version))) rules.report(stageTimedOut(version.candidate, "drain", timeout));
    }
    for (const hold of late) hold.expire();
  }
}

/** Splits versions that leave at one moment into those that have to drain together, as one depends on another. */
export function drainsOf(versions: readonly Version[]): Version[][] {
  const named = new Map(versions.map((version) => [version.name, version]));
  return clusters(versions, ({ dependencies }) => dependencies.flatMap((name) => named.get(name) ?? []));
}
