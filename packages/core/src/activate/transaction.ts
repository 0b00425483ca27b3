import type { MortiseError } from "@mortise/sdk";
import { setImmediate as nextTurn } from "node:timers/promises";
import type { LoadSession } from "../load/index.ts";
import { combined } from "../thrown.ts";
import { commit, rollBack, type Ending } from "./conclude.ts";
import { catchUp, Draft } from "./draft.ts";
import { Drain, drainsOf } from "./drain.ts";
import { hostClosed } from "./errors.ts";
import type { Work } from "./hold.ts";
import { exclusiveIn, undoneBy, type Plan } from "./plan.ts";
import type { Preparer } from "./prepare.ts";
import { adoptReplays } from "./replay.ts";
import type { Router } from "./router.ts";
import { Version } from "./version.ts";

export interface Outcome extends Pick<Ending, "news"> {
  /** Of the versions that were replaced. */
  readonly drains: readonly Drain[];
}

/** Carries out a plan. Start-up, every request, a lazy plugin's first call and the watcher all come through here. */
export class Transaction implements Work {
  readonly names: ReadonlySet<string>;
  readonly waitsFor = new Set<string>();
  readonly #draft: Draft;
  /** The plugins as they were. */
  readonly #before: ReadonlyMap<string, Version>;
  #undone = { failures: 0, names: new Set<string>() };

  constructor(
    private readonly plan: Plan,
    private readonly router: Router,
    private readonly timeout: number,
  ) {
    this.names = new Set([...plan.candidates.keys(), ...plan.removed]);
    this.#draft = new Draft(router, timeout, this, plan.removed, new Map(plan.failed));
    this.#before = router.current.plugins;
  }

  /** A call that was accepted before the host closed still gets its lazy plugins. */
  get #closed(): boolean {
    return this.router.phase !== "open" && !this.plan.change.wake;
  }

  /** Whether the change to a plugin is still meant to happen. */
  readonly #holds = (name: string): boolean => {
    const { failures } = this.#draft;
    if (failures.size !== this.#undone.failures)
      this.#undone = { failures: failures.size, names: undoneBy(failures, this.plan) };
    return !this.#closed && !this.#undone.names.has(name);
  };

  async run(preparer: Preparer): Promise<Outcome> {
    const [plan, draft, holds] = [this.plan, this.#draft, this.#holds];
    // A strict start goes on checking after a failure, to report every plugin's problems at once.
    const session = await preparer.prepare(plan, draft, (name) => (plan.change.strict ? this.#closed : !holds(name)));
    const old = [...this.#before.values()].filter(({ name, code }) => code && this.names.has(name));
    const exclusive = exclusiveIn([...draft.versions.values()], old);
    if (plan.change.put) await this.#outwaitRivals(exclusive);

    await draft.setUp((name) => holds(name) && !exclusive.has(name));
    const stopped = old.filter(({ name }) => holds(name) && exclusive.has(name));
    if (stopped.length > 0) await this.#stop(stopped);
    await draft.setUp((name) => holds(name) && exclusive.has(name));

    const undone = (): string[] => [...draft.versions.keys()].filter((name) => !holds(name));
    while (undone().length > 0) await draft.discard(undone());
    const restored = await this.#restore(stopped.filter(({ name }) => !holds(name)));
    return this.#end(session, old, restored);
  }

  /** A version that was replaced earlier may still hold the port or lock that an exclusive plugin needs. */
  async #outwaitRivals(exclusive: ReadonlySet<string>): Promise<void> {
    const { waits } = this.router;
    const isExclusive = (version: Version | undefined): boolean => version?.code?.checked.exclusive === true;
    const entering = [...this.#draft.versions.values()].filter(({ name }) => this.#holds(name));
    if (exclusive.size === 0 && !entering.some(isExclusive)) return;
    const isRival = (version: Version): boolean =>
      isExclusive(version) || isExclusive(this.#draft.versions.get(version.name));
    const rivals = [...waits.holds].filter((hold) => hold instanceof Drain && hold.versions.some(isRival));
    for (const rival of rivals) rival.block(this);
    await waits.idle(rivals, Infinity);
  }

  /** Pauses plugins, so that calls to their hooks wait, and disposes of their old versions. */
  async #stop(versions: readonly Version[]): Promise<void> {
    const router = this.router;
    const among = router.current;
    const paused = versions.map((version) => new Version(version.candidate, "paused", version, version.hooks.keys()));
    router.switch(among.with(paused));
    const drain = new Drain(versions, among, router, this.timeout, this);
    for (const standIn of paused) router.branches.set(standIn, drain.branch);
    await drain.run(true);
  }

  /** Sets old versions up again, after the new ones have failed. */
  async #restore(stopped: readonly Version[]): Promise<Draft> {
    const draft = new Draft(this.router, this.timeout, this);
    for (const old of stopped)
      draft.add(Object.assign(new Version(old.candidate, old.code!, old, old.tapped), { loadMs: old.loadMs }));
    await draft.setUp(() => !this.#closed);
    for (const { name, state } of draft.versions.values())
      if (state === "checked") draft.failures.set(name, hostClosed());
    await draft.discard(draft.failures.keys());
    return draft;
  }

  async #end(session: LoadSession, old: readonly Version[], restored: Draft): Promise<Outcome> {
    const [plan, draft, router] = [this.plan, this.#draft, this.router];
    const holds = (name: string): boolean => draft.versions.has(name) || this.#holds(name);
    const refusal = this.#closed
      ? hostClosed()
      : plan.change.strict && draft.failures.size > 0 && combined([...draft.failures.values()]);
    const failures = refusal ? new Map([...this.names].map((name) => [name, refusal])) : draft.failures;
    const undone = plan.groups.filter(
      (group) => !group.some(holds) && (!refusal || group.some((name) => this.#before.has(name))),
    );
    const endings = [
      commit(plan, holds, draft, this.#before),
      ...undone.map((group) => rollBack(plan, group, failures, restored, this.#before)),
    ];
    const entering = endings.flatMap((ending) => ending.entering);
    const leaving = old.filter(({ name }) => holds(name));

    // From here to the drains nothing is awaited, so no call sees a state in between.
    const among = router.current;
    for (const version of entering) {
      if (version.code) version.move("active");
      router.branches.delete(version);
      adoptReplays(version);
    }
    draft.branch.clear();
    restored.branch.clear();
    session.finish(new Set([...draft.versions.values()].filter(({ code }) => code).map(({ name }) => name)));
    router.switch(among.with(entering, [...plan.removed].filter(holds)));
    const serving = leaving.filter(({ inService }) => inService);
    const drains = drainsOf(serving).map((versions) => new Drain(versions, among, router, this.timeout));
    const stopped = leaving.filter(({ isGone }) => isGone);
    const drained = Promise.all(drains.map((drain) => drain.run()));

    for (const version of stopped) await version.release();
    if (refusal) throw refusal;
    // A `replay` hook may have been called between a plugin's setup and the switch.
    const report = (error: MortiseError): void => router.rules.logger.error(error.message);
    await Promise.all(
      entering.filter(({ code }) => code).map((version) => catchUp(version, router, this.timeout).catch(report)),
    );
    // Listeners find an idle old version already disposed of, but do not wait for a busy one.
    if (drains.length > 0) await Promise.race([drained, nextTurn()]);
    return { news: endings.flatMap(({ news }) => news), drains };
  }
}
