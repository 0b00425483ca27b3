import { MortiseError } from "@mortise/sdk";
import { isThenable, within } from "../deadline.ts";
import { missedCalls } from "../dispatch/replay.ts";
import { View } from "../dispatch/view.ts";
import type { LoadSession } from "../load/index.ts";
import type { Candidate, CheckedPlugin } from "../model.ts";
import { dependencyFailed } from "../resolve/index.ts";
import { checkPlugin } from "../validate/plugin.ts";
import { Instance } from "./instance.ts";
import { checkLazyList, withoutDeadlock } from "./lazy.ts";
import type { Plan } from "./plan.ts";
import { Scope } from "./scope.ts";
import type { Services } from "./services.ts";
import { coded, stageTimedOut } from "./stages.ts";

/** An import's time limit runs from when it is begun, so not all of thousands are begun at once. */
const IMPORTS_AT_ONCE = 256;

/** The new versions in a transaction. Nothing here is seen by the application's calls. */
export class Draft {
  readonly plan: Plan;
  readonly view: View;
  readonly session: LoadSession;
  /** Dependencies first. */
  readonly instances = new Map<string, Instance>();
  readonly failures: Map<string, MortiseError>;
  /** Milliseconds spent on each plugin. */
  readonly times = new Map<string, number>();
  readonly #services: Services;
  readonly #modules = new Map<string, unknown>();
  readonly #early: Candidate[] = [];
  readonly #scope: Scope;

  constructor(plan: Plan, services: Services) {
    const { registry, loader, router } = services;
    this.plan = plan;
    this.#services = services;
    this.failures = new Map(plan.failed);
    this.view = new View([], withoutDeadlock(plan, registry));
    const seen = ({ name, entry }: Candidate): boolean =>
      plan.needed.has(name) && (!!registry.members.get(name)?.instance || registry.imported.has(entry ?? ""));
    this.session = loader.begin(plan.order.filter(seen));
    this.#scope = new Scope(router.table, { view: this.view, changing: plan.candidates });
  }

  /** Whether the change has to be undone. */
  get doomed(): boolean {
    const { change, working, seeds } = this.plan;
    // A call that was accepted before the host closed still gets its lazy plugins.
    if (this.#services.isClosed() && change.kind !== "wake") return true;
    if (this.failures.size === 0) return false;
    if (change.strict || working.size === 0) return change.strict === true;
    return (
      [...this.failures.keys()].some((name) => working.has(name)) || [...seeds].every((name) => this.failures.has(name))
    );
  }

  /** A strict start goes on checking after a failure, to report every plugin's problems at once. */
  get #pointless(): boolean {
    return this.plan.change.strict ? this.#services.isClosed() : this.doomed;
  }

  async importAll(): Promise<void> {
    const { settings, registry } = this.#services;
    const { order, needed } = this.plan;
    const wanted = order.filter(({ name, entry }) => entry && needed.has(name) && !settings.isolate.has(name));
    for (const candidate of wanted) this.session.prepare(candidate);
    const queue = wanted.values();
    const work = async (): Promise<void> => {
      for (const candidate of queue) {
        if (this.#pointless) return;
        registry.imported.add(candidate.entry!);
        await this.#attempt(candidate, async () => {
          const late = (): MortiseError => stageTimedOut(candidate, "import", settings.timeout);
          this.#modules.set(candidate.name, await within(this.session.import(candidate), settings.timeout, late));
        });
      }
    };
    await Promise.all(Array.from({ length: Math.min(IMPORTS_AT_ONCE, wanted.length) }, work));
  }

  async checkAll(): Promise<void> {
    for (const candidate of this.plan.order) {
      if (this.#pointless) return;
      if (this.#cannotGoOn(candidate)) continue;
      if (this.plan.needed.has(candidate.name)) await this.#attempt(candidate, () => this.#check(candidate));
      else this.#checkLazy(candidate);
    }
    // Where optional dependencies form a cycle, one plugin was checked before the hooks of another were known.
    for (const candidate of this.#early) {
      if (this.instances.has(candidate.name)) await this.#attempt(candidate, () => this.#checkHere(candidate));
    }
    await this.#checkOrder();
  }

  #checkLazy(candidate: Candidate): void {
    try {
      checkLazyList(candidate, this.#scope);
    } catch (error) {
      this.failures.set(candidate.name, coded(candidate, error));
    }
  }

  async #check(candidate: Candidate): Promise<void> {
    const { settings, registry, router } = this.#services;
    const { name } = candidate;
    checkLazyList(candidate, this.#scope);
    const isolated = settings.isolate.has(name);
    const checked = await (isolated ? this.#isolate(candidate) : this.#checkHere(candidate));
    const comesLater = (other: string): boolean => this.plan.needed.has(other) && !this.instances.has(other);
    if (!isolated && Object.keys(candidate.optional).some(comesLater)) this.#early.push(candidate);
    const state = registry.members.get(name)?.state ?? {};
    const blueprint = { candidate, checked, state, kind: isolated ? "isolated" : "plugin" } as const;
    const instance = new Instance(blueprint, router, settings.timeout);
    this.instances.set(name, instance);
    this.view.add(instance);
  }

  #checkHere(candidate: Candidate): Promise<CheckedPlugin> {
    const { config, timeout } = this.#services.settings;
    const exports = this.#modules.get(candidate.name) ?? candidate.object;
    const late = (): MortiseError => stageTimedOut(candidate, "config check", timeout);
    return within(checkPlugin(exports, candidate, this.#scope, config.get(candidate.name)), timeout, late);
  }

  async #isolate(candidate: Candidate): Promise<CheckedPlugin> {
    const { isolate } = await import("./isolated.ts");
    return isolate(candidate, this.#scope, this.#services);
  }

  /** Fails the new plugins whose `before` and `after` cannot all hold. */
  async #checkOrder(): Promise<void> {
    const { table } = this.#services.router;
    const constrained = [...this.instances.values()].filter(({ entries }) =>
      [...entries].some(({ before, after }) => before.length + after.length > 0),
    );
    // Handlers in service can also close a cycle through a new one that has no constraint of its own.
    const suspects = table.owners.size === 0 ? constrained : this.instances.values();
    for (const slot of table.slotsOf(suspects)) {
      for (let settled = false; !settled;) {
        try {
          table.ordered(slot, this.view);
          settled = true;
        } catch (error) {
          if (!(error instanceof MortiseError)) throw error;
          const own = error.problems.filter(({ plugin }) => this.instances.has(plugin ?? ""));
          for (const problem of own) {
            const instance = this.instances.get(problem.plugin!);
            if (instance)
              await this.#fail(instance.name, new MortiseError({ file: instance.candidate.label, ...problem }));
          }
          settled = own.length === 0;
        }
      }
    }
  }

  /** Sets up the chosen plugins, and gives each the calls that it has missed. */
  async setUp(chosen: (name: string) => boolean): Promise<void> {
    for (const candidate of this.plan.order) {
      if (this.doomed) return;
      if (!chosen(candidate.name)) continue;
      const instance = this.instances.get(candidate.name);
      if (this.#cannotGoOn(candidate)) {
        if (instance) await this.#fail(candidate.name, this.failures.get(candidate.name)!);
      } else if (instance) await this.#attempt(candidate, () => startInstance(instance, this.#services));
    }
  }

  #cannotGoOn(candidate: Candidate): boolean {
    const { failures } = this;
    if (failures.size === 0) return false;
    const lost = Object.keys(candidate.requires).find((name) => failures.has(name));
    if (lost !== undefined && !failures.has(candidate.name)) {
      failures.set(candidate.name, dependencyFailed(candidate, lost, failures.get(lost)!));
    }
    return failures.has(candidate.name);
  }

  async #attempt(candidate: Candidate, work: () => Promise<unknown>): Promise<void> {
    const { name } = candidate;
    const began = performance.now();
    try {
      await work();
    } catch (error) {
      await this.#fail(name, coded(candidate, error));
    }
    this.times.set(name, (this.times.get(name) ?? 0) + performance.now() - began);
  }

  async #fail(name: string, error: MortiseError): Promise<void> {
    this.failures.set(name, error);
    const instance = this.instances.get(name);
    if (!instance) return;
    await instance.dispose();
    await instance.release();
    this.instances.delete(name);
    this.view.delete(instance);
  }

  /** Disposes of everything that the draft has made. */
  async discard(): Promise<void> {
    await this.#services.retirement.now([...this.instances.values()]);
    this.instances.clear();
    this.close();
  }

  close(): void {
    this.view.close();
    this.#scope.settle();
  }
}

export async function startInstance(instance: Instance, services: Services): Promise<void> {
  await instance.setUp();
  await catchUp(instance, services);
}

/** Gives a plugin the latest call of each `replay` hook, unless it has had it. */
export async function catchUp(instance: Instance, { router, settings }: Services): Promise<void> {
  for (const call of missedCalls(router, instance)) {
    const result = call();
    const late = (): MortiseError => stageTimedOut(instance.candidate, "replay", settings.timeout);
    if (isThenable(result)) await within(result, settings.timeout, late);
  }
}
