import { MortiseError, type Problem } from "@mortise/sdk";
import { infoOf } from "../reflect/plugins.ts";
import type { Chain } from "../activate/chain.ts";
import type { Drain } from "../activate/drain.ts";
import { planChange, reachOf, type Change, type Disk, type Plan } from "../activate/plan.ts";
import type { Preparer } from "../activate/prepare.ts";
import type { Router } from "../activate/router.ts";
import type { Settings } from "../activate/settings.ts";
import { Transaction, type Outcome, type Verify } from "../activate/transaction.ts";
import type { Events } from "./events.ts";

export interface Applied {
  /** By plugin name. */
  readonly errors: ReadonlyMap<string, MortiseError>;
  readonly drains: readonly Drain[];
}

export type Apply = (change: Change) => Promise<Applied>;

/**
 * Starts transactions, and tells of how they ended. Requests go one at a time. Waking a lazy plugin waits only for a
 * transaction that involves it, because the call that wakes it may come from another plugin's `setup`.
 */
export class Changes {
  /** Hears the end of every transaction. */
  onSettled = (): void => {};
  verify: Verify | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly settings: Settings,
    private readonly router: Router,
    private readonly preparer: Preparer,
    private readonly disk: Disk & { forget(name: string): void },
    private readonly events: Events,
  ) {
    router.wake = (wake) => void this.#run({ wake });
  }

  /** Runs a job, which may apply several changes, after all earlier jobs. */
  enqueue<T>(job: (apply: Apply) => Promise<T>): Promise<T> {
    const result = this.#queue.then(() => (this.router.assertOpen(), job((change) => this.#apply(change))));
    // Its value would keep the replaced versions in memory.
    this.#queue = Promise.allSettled([result]).then(() => {});
    return result;
  }

  /** Settles when no transaction is running or waiting. */
  async idle(): Promise<void> {
    await this.#queue;
    await this.router.waits.until(() => this.router.waits.works.size === 0);
  }

  async #apply(change: Change): Promise<Applied> {
    const router = this.router;
    const { waits } = router;
    while (waits.works.size > 0) await waits.change();
    router.assertOpen();
    const applied = await this.#run(change);
    // A `replay` hook that has been called is a lazy plugin's first call.
    const owed = (): string[] =>
      [...router.current.chains.values()].flatMap((chain) => {
        const replay = chain.definer?.memory.replays.get(chain.hook);
        return replay ? neededBy(chain, replay.args).flatMap(({ name, state }) => (state === "lazy" ? name : [])) : [];
      });
    while (router.phase === "open" && owed().length > 0)
      await (waits.works.size > 0 ? waits.change() : this.#run({ wake: owed() }));
    return applied;
  }

  #run(change: Change): Promise<Applied> {
    const [router, settings] = [this.router, this.settings];
    const { waits } = router;
    const planWith = (drawn: ReadonlyMap<string, string>): Plan =>
      planChange(reachOf(change, router.current, this.disk, drawn), router.current.plugins, settings);
    const transaction = new Transaction(planWith, router, settings);
    waits.works.add(transaction);
    return waits.atHome(async () => {
      try {
        // No plugin's code is to run on the stack of the call that asked for it.
        await undefined;
        const { news, drains } = await transaction.run(this.preparer, this.verify);
        return { errors: this.#announce(news, change), drains };
      } finally {
        waits.works.delete(transaction);
        waits.notify();
        this.onSettled();
      }
    });
  }

  #announce(news: Outcome["news"], { answered, put = [], remove = [] }: Change): Map<string, MortiseError> {
    const { logger } = this.settings;
    const errors = new Map<string, MortiseError>();
    const told = new Set(answered ? [...put.map(({ name }) => name), ...remove] : []);
    // A plugin that was rolled back carries the problems of the one that failed. The log shows them once.
    const logged = new Set<Problem>();
    for (const [event, version, status] of news) {
      const { name, error } = version;
      if (event === "unloaded") this.disk.forget(name);
      else if (event !== "failed")
        for (const warning of version.warnings)
          logger.about({ plugin: name, event }).warn(`plugin "${name}": ${warning}`);
      else {
        errors.set(name, error!);
        const [first, ...more] = error!.problems.filter((problem) => !logged.has(problem));
        const whole = more.length + 1 === error!.problems.length;
        if (first && !told.has(name)) this.events.report(whole ? error! : new MortiseError(first, more));
        for (const problem of error!.problems) logged.add(problem);
      }
      this.events.emit(event, () => infoOf(version, status));
    }
    return errors;
  }
}

/** A plugin whose filter cannot read the arguments is loaded, and so gets to report that. */
function neededBy(chain: Chain, args: readonly unknown[]): Chain["absent"] {
  try {
    return chain.needs(args);
  } catch {
    return chain.absent;
  }
}
