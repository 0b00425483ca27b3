import { MortiseError } from "@mortise/sdk";
import { within } from "../deadline.ts";
import type { Loader, LoadSession } from "../load/index.ts";
import type { Candidate, CheckedPlugin } from "../model.ts";
import { checkPlugin, type HookScope } from "../validate/plugin.ts";
import type { Draft } from "./draft.ts";
import { stageTimedOut } from "./errors.ts";
import { checkLazyList } from "./lazy.ts";
import type { Plan } from "./plan.ts";
import type { Router } from "./router.ts";
import type { Settings } from "./settings.ts";
import { Version, type Surroundings } from "./version.ts";

/** An import's time limit runs from when it is begun, so not all of thousands are begun at once. */
const IMPORTS_AT_ONCE = 256;

/** Imports and checks the plugins of a plan, and makes a version of each. No `setup` runs here. */
export class Preparer {
  /** Hears that an isolated plugin's worker is given up. */
  onGivenUp = (_checked: CheckedPlugin, _name: string, _error: MortiseError): void => {};
  /** Entries that have been imported, and that Node may therefore remember. */
  readonly #imported = new Set<string>();

  constructor(
    private readonly settings: Settings,
    private readonly router: Router,
    private readonly loader: Loader,
    private readonly surroundings: Surroundings,
  ) {}

  /** Gives the loader's session, for the transaction to finish. `isMoot` tells the plugins to spend no more time on. */
  async prepare(plan: Plan, draft: Draft, isMoot: (name: string) => boolean): Promise<LoadSession> {
    const { order, needed } = plan;
    const { plugins } = this.router.current;
    const seen = ({ name, entry }: Candidate): boolean => !!plugins.get(name)?.code || this.#imported.has(entry ?? "");
    const wanted = order.filter(({ name }) => needed.has(name));
    const session = this.loader.begin(wanted.filter(seen));
    const modules = await this.#importAll(wanted, session, draft, isMoot);

    const changing = new Map<string, Version | undefined>(
      [...plan.candidates.keys(), ...plan.removed].map((name) => [name, undefined]),
    );
    const scope = scopeOf(this.router, changing);
    const checkHere = (candidate: Candidate): Promise<CheckedPlugin> =>
      this.#check(modules.get(candidate.name), candidate, scope);
    const early: Candidate[] = [];
    for (const candidate of order) {
      const { name } = candidate;
      if (isMoot(name) || draft.hasFailed(candidate)) continue;
      const before = plugins.get(name);
      const check = async (): Promise<void> => {
        checkLazyList(candidate, scope);
        if (!needed.has(name)) return draft.add(new Version(candidate, "lazy", before, candidate.lazy));
        const isolated = this.settings.isolate.has(name);
        const checked = await (isolated ? this.#isolate(candidate, scope) : checkHere(candidate));
        const comesLater = (other: string): boolean => needed.has(other) && !draft.versions.has(other);
        if (!isolated && Object.keys(candidate.optional).some(comesLater)) early.push(candidate);
        const code = { checked, kind: isolated ? "isolated" : "plugin", surroundings: this.surroundings } as const;
        draft.add(new Version(candidate, code, before, before?.tapped));
        changing.set(name, draft.versions.get(name));
      };
      await draft.attempt(candidate, check);
    }
    // Where optional dependencies form a cycle, one plugin was checked before the hooks of another were known.
    for (const candidate of early) await draft.attempt(candidate, () => checkHere(candidate));
    // An isolated plugin keeps its scope, which must not keep the other plugins of its transaction in memory.
    void this.router.waits.until(() => draft.branch.blocks === undefined).then(() => changing.clear());
    await this.#checkOrder(draft);
    return session;
  }

  async #importAll(
    candidates: Candidate[],
    session: LoadSession,
    draft: Draft,
    isMoot: (name: string) => boolean,
  ): Promise<Map<string, unknown>> {
    const { isolate, timeout } = this.settings;
    const modules = new Map<string, unknown>();
    const wanted = candidates.filter(({ name, entry }) => entry && !isolate.has(name));
    for (const candidate of wanted) session.prepare(candidate);
    const queue = wanted.values();
    const work = async (): Promise<void> => {
      for (const candidate of queue) {
        if (isMoot(candidate.name)) continue;
        this.#imported.add(candidate.entry!);
        await draft.attempt(candidate, async () => {
          const late = (): MortiseError => stageTimedOut(candidate, "import", timeout);
          modules.set(candidate.name, await within(session.import(candidate), timeout, late));
        });
      }
    };
    await Promise.all(Array.from({ length: Math.min(IMPORTS_AT_ONCE, wanted.length) }, work));
    return modules;
  }

  #check(exports: unknown, candidate: Candidate, scope: HookScope): Promise<CheckedPlugin> {
    const { config, timeout } = this.settings;
    const late = (): MortiseError => stageTimedOut(candidate, "config check", timeout);
    return within(
      checkPlugin(exports ?? candidate.object, candidate, scope, config.get(candidate.name)),
      timeout,
      late,
    );
  }

  async #isolate(candidate: Candidate, scope: HookScope): Promise<CheckedPlugin> {
    const { isolatePlugin } = await import("../isolate/index.ts");
    const { name } = candidate;
    const { root, dirs, timeout, limits, watch, config, isolate } = this.settings;
    const checked = await isolatePlugin(candidate, {
      ...{ root, dirs, timeout, limits, scope, watch: watch !== undefined },
      ...{ config: config.get(name), memoryMb: isolate.get(name)?.memoryMb },
      onFiles: (files) => this.loader.track(name, files),
      onGivenUp: (error) => this.onGivenUp(checked, name, error),
    });
    return checked;
  }

  /** Fails the new plugins whose `before` and `after` cannot all hold. */
  async #checkOrder(draft: Draft): Promise<void> {
    const hooks = new Set([...draft.versions.values()].flatMap(({ code, hooks }) => (code ? [...hooks.keys()] : [])));
    for (const hook of hooks) {
      const generation = draft.branch.on(this.router.current);
      const chain = generation.chain(hook);
      try {
        if (chain.entries.some(({ before, after }) => before.length + after.length > 0)) chain.ordered(generation);
      } catch (error) {
        const own = (error as MortiseError).problems.filter(({ plugin }) => draft.versions.has(plugin ?? ""));
        for (const problem of own) {
          const file = draft.versions.get(problem.plugin!)!.candidate.label;
          draft.failures.set(problem.plugin!, new MortiseError({ file, ...problem }));
        }
        await draft.discard(own.map(({ plugin }) => plugin!));
        // There may be another cycle on this hook, so it goes to the end of the line.
        if (own.length > 0 && hooks.delete(hook)) hooks.add(hook);
      }
    }
  }
}

/** The hooks that a plugin is checked against. An old version's say nothing of a new one's that is yet to be checked. */
export function scopeOf(router: Router, changing: ReadonlyMap<string, Version | undefined> = new Map()): HookScope {
  const versionOf = (name: string): Version | undefined =>
    (changing.has(name) ? changing : router.current.plugins).get(name);
  return {
    get(hook) {
      const dot = hook.lastIndexOf(".");
      return dot > 0 ? versionOf(hook.slice(0, dot))?.defines.get(hook) : router.current.chains.get(hook)?.definition;
    },
    names: () => [
      ...new Set([
        ...router.current.hookNames(),
        ...[...changing.values()].flatMap((version) => [...(version?.defines.keys() ?? [])]),
      ]),
    ],
    has: (plugin) => versionOf(plugin)?.code !== undefined,
  };
}
