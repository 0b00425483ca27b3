import type { MortiseError } from "@mortise/sdk";
import type { LoadSession } from "../load/index.ts";
import { commit, refusalOf, rollBack, type Ending } from "./conclude.ts";
import { catchUp, Draft } from "./draft.ts";
import { Drain, drainsOf } from "./drain.ts";
import { blamedOn, hostClosed } from "./errors.ts";
import { outwaitRivals, restore, stop } from "./exclusive.ts";
import type { Generation } from "./generation.ts";
import type { Work } from "./hold.ts";
import { exclusiveIn, undoneBy, type Plan } from "./plan.ts";
import type { Preparer } from "./prepare.ts";
import { adoptReplays } from "./replay.ts";
import type { Router } from "./router.ts";
import type { Settings } from "./settings.ts";
import type { Version } from "./version.ts";
import { drawnIn } from "./wiring.ts";

export interface Outcome extends Pick<Ending, "news"> {
  /** Of the versions that were replaced. */
  readonly drains: readonly Drain[];
}

/** Tries the host as it would be. Gives the reason to refuse the change, if there is one. */
export type Verify = (next: Generation, changed: readonly string[], work: Work) => Promise<MortiseError | undefined>;

/** Carries out a plan. Start-up, every request, a lazy plugin's first call and the watcher all come through here. */
export class Transaction implements Work {
  readonly names = new Set<string>();
  readonly waitsFor = new Set<string>();
  readonly services = new Set<string>();
  #plan!: Plan;
  readonly #draft: Draft;
  #undone = { failures: -1, names: new Set<string>() };

  /** `planWith` gives the plan, with the plugins that turn out to use a service that changes. */
  constructor(
    private readonly planWith: (drawn: ReadonlyMap<string, string>) => Plan,
    private readonly router: Router,
    private readonly settings: Settings,
  ) {
    this.#draft = new Draft(router, settings, this);
    this.#draft.isVital = (name) =>
      this.#plan.change.start === true && (settings.strict || settings.required.has(name));
    this.#follow(planWith(new Map()));
  }

  async run(preparer: Preparer, verify: Verify | undefined): Promise<Outcome> {
    const [{ router }, draft, holds] = [this, this.#draft, this.#holds];
    const sessions = await this.#prepare(preparer);
    const before = router.current.plugins;
    const old = [...before.values()].filter(({ name, code }) => code && this.names.has(name));
    const exclusive = exclusiveIn([...draft.versions.values()], old);
    if (!this.#plan.change.wake) await outwaitRivals(draft.versions, holds, router, this);

    await draft.setUp((name) => holds(name) && !exclusive.has(name));
    const stopped = old.filter(({ name }) => holds(name) && exclusive.has(name));
    if (stopped.length > 0) await stop(stopped, router, this);
    if (exclusive.size > 0) await draft.setUp((name) => holds(name) && exclusive.has(name));
    if (verify && this.#plan.change.put && !this.#plan.change.start) await this.#verify(verify);

    const undone = (): string[] => [...draft.versions.keys()].filter((name) => !holds(name));
    const restored = new Draft(router, this.settings, this);
    // The host may begin to close during any of this, which undoes the rest as well.
    do {
      await draft.discard(undone());
      await restore(
        stopped.filter(({ name }) => !holds(name)),
        restored,
        () => this.#closed,
      );
    } while (undone().length > 0);
    return this.#end(before, old, restored, sessions);
  }

  /** A call that was accepted before the host closed still gets its lazy plugins. */
  get #closed(): boolean {
    return this.router.phase !== "open" && !this.#plan.change.wake;
  }

  /** Whether the change to a plugin is still meant to happen. */
  readonly #holds = (name: string): boolean => {
    const { failures } = this.#draft;
    if (failures.size !== this.#undone.failures)
      this.#undone = { failures: failures.size, names: undoneBy(failures, this.#plan) };
    return !this.#closed && !this.#undone.names.has(name);
  };

  #follow(plan: Plan): void {
    this.#plan = plan;
    this.#undone.failures = -1;
    for (const name of [...plan.candidates.keys(), ...plan.removed]) this.names.add(name);
    for (const [name, error] of plan.failed) if (!this.#draft.failures.has(name)) this.#draft.failures.set(name, error);
    this.#draft.branch.remove(plan.removed);
  }

  /** Imports and checks, and goes on with the plugins that this draws in, until there are no more. */
  async #prepare(preparer: Preparer): Promise<LoadSession[]> {
    const [{ router, names }, draft] = [this, this.#draft];
    const sessions: LoadSession[] = [];
    const drawn = new Map<string, string>();
    // A strict start goes on checking after a failure, to report every plugin's problems at once.
    const isMoot = (name: string): boolean => (this.#plan.change.start ? this.#closed : !this.#holds(name));
    for (;;) {
      sessions.push(await preparer.prepare(this.#plan, draft, isMoot));
      if (!this.settings.contract?.services) break;
      const leaving = (): Version[] => [...names].flatMap((name) => router.current.plugins.get(name) ?? []);
      const changing = [
        ...leaving().filter(({ name, code }) => code || this.#plan.removed.has(name)),
        ...draft.versions.values(),
      ].filter(({ name }) => !isMoot(name));
      const touched = changing.flatMap(({ needs }) =>
        this.#plan.change.wake ? [...needs.uses.keys()] : needs.provides,
      );
      await router.waits.claim(this, touched);
      const more = drawnIn(
        changing,
        [...router.current.plugins.values()].filter(({ name }) => !names.has(name)),
      );
      if (more.size === 0) break;
      for (const [name, by] of more) drawn.set(name, by);
      while (await router.waits.outwait(this, [...this.planWith(drawn).candidates.keys()]));
      this.#follow(this.planWith(drawn));
    }
    await preparer.arrange(this.#plan, draft);
    return sessions;
  }

  /** All groups are tried together, and only if that fails, each in turn beside those that have passed. */
  async #verify(verify: Verify): Promise<void> {
    const [{ groups, removed, seeds }, draft] = [this.#plan, this.#draft];
    const isNew = (name: string): boolean =>
      this.#holds(name) && (removed.has(name) || draft.versions.get(name)?.code !== undefined);
    const trial = (names: ReadonlySet<string>): Promise<MortiseError | undefined> => {
      const entering = [...draft.versions.values()].filter(({ name }) => names.has(name));
      return verify(
        this.router.current.with(
          entering,
          [...names].filter((name) => !draft.versions.has(name)),
        ),
        [...names].filter(isNew),
        this,
      );
    };
    const open = groups.filter((group) => group.some((name) => isNew(name) && !removed.has(name)));
    const first = open.length > 0 && (await trial(new Set(open.flat())));
    const passed: string[] = [];
    for (const group of first ? open : []) {
      const error = open.length === 1 ? first : await trial(new Set([...passed, ...group]));
      if (!error) passed.push(...group);
      else for (const name of group) if (seeds.has(name)) draft.failures.set(name, blamedOn(name, error));
    }
  }

  async #end(
    before: ReadonlyMap<string, Version>,
    old: readonly Version[],
    restored: Draft,
    sessions: readonly LoadSession[],
  ): Promise<Outcome> {
    const [{ router }, plan, draft, holds] = [this, this.#plan, this.#draft, this.#holds];
    const undone = plan.groups.filter((group) => group.length > 0 && !group.some(holds));
    const refusal = this.#closed ? hostClosed() : undone.length > 0 ? refusalOf(plan, draft.failures) : undefined;
    const endings = [
      commit(plan, holds, draft, before),
      ...undone.map((group) =>
        rollBack(plan, group, refusal ? { ...draft, failures: new Map() } : draft, restored, before),
      ),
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
    const kept = new Set([...draft.versions.values()].filter(({ code }) => code).map(({ name }) => name));
    for (const session of sessions) session.finish(kept);
    const choices = plan.change.choices && undone.length === 0 ? plan.choices : among.choices;
    router.switch(among.with(entering, [...plan.removed].filter(holds), choices));
    const drains = drainsOf(leaving.filter(({ inService }) => inService)).map(
      (versions) => new Drain(versions, among.plugins, router),
    );
    const stopped = leaving.filter(({ isGone }) => isGone);
    const drained = Promise.all(drains.map((drain) => drain.run()));

    for (const version of stopped) await version.life!.release();
    if (refusal) throw refusal;
    // A `replay` hook may have been called between a plugin's setup and the switch.
    const late = entering.filter(({ code }) => code).map((version) => catchUp(version, router, this.settings.timeout));
    await Promise.all(late.map((call) => call.catch(router.rules.report)));
    // Listeners find an idle old version already disposed of, but do not wait for a busy one.
    if (drains.length > 0) await Promise.race([drained, new Promise((resolve) => setImmediate(resolve))]);
    return { news: endings.flatMap(({ news }) => news), drains };
  }
}
