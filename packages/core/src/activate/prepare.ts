import { MortiseError, type Contract } from "@mortise/sdk";
import { existsSync } from "node:fs";
import { within } from "../deadline.ts";
import type { Loader, LoadSession } from "../load/index.ts";
import type { Candidate, CheckedPlugin } from "../model.ts";
import { checkPlugin, type HookScope } from "../validate/plugin.ts";
import { traced } from "./channel.ts";
import type { Draft } from "./draft.ts";
import { stageTimedOut } from "./errors.ts";
import { checkLazyList } from "./lazy.ts";
import type { Plan } from "./plan.ts";
import { assertCovers } from "./required.ts";
import type { Router } from "./router.ts";
import type { Settings } from "./settings.ts";
import { Version, type Surroundings } from "./version.ts";
import { wire } from "./wiring.ts";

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
    const { needed, choices } = plan;
    const { plugins } = this.router.current;
    const order = plan.order.filter(({ name }) => !draft.versions.get(name)?.code && !draft.failures.has(name));
    const seen = ({ name, entry }: Candidate): boolean => !!plugins.get(name)?.code || this.#imported.has(entry ?? "");
    // One that only follows another's change keeps its module if its files are gone, or if a removal would wait on them.
    const modules = new Map<string, unknown>();
    for (const { name, entry } of order.filter(({ name }) => !plan.seeds.has(name))) {
      const { code, attempt } = plugins.get(name) ?? {};
      if (code?.exports && entry && (!existsSync(entry) || (attempt && !plan.change.put)))
        modules.set(name, code.exports);
    }
    const wanted = order.filter(({ name }) => needed.has(name) && !modules.has(name));
    // A plugin that takes a new name must not get the modules that it had under its old one.
    const leaving = plan.change.put ? [...plan.removed].map((name) => plugins.get(name)!.candidate) : [];
    const session = this.loader.begin([...wanted.filter(seen), ...leaving]);
    await this.#importAll(wanted, modules, session, draft, isMoot);

    const changing = new Map(
      [...plan.candidates.keys(), ...plan.removed].map((name) => [name, draft.versions.get(name)]),
    );
    const scope = scopeOf(this.router, changing, this.settings.contract);
    const early: Candidate[] = [];
    for (const candidate of order) {
      const { name } = candidate;
      if (isMoot(name) || draft.hasFailed(candidate)) continue;
      const [before, exports, config] = [plugins.get(name), modules.get(name), choices.config.get(name)];
      await draft.attempt(candidate, async () => {
        const warnings = checkLazyList(candidate, scope);
        if (!needed.has(name)) {
          const standIn = new Version(candidate, "lazy", before, candidate.lazy);
          standIn.warnings.push(...warnings);
          return draft.add(standIn);
        }
        const isolated = this.settings.isolate.has(name);
        const checked = await (isolated
          ? this.#isolate(candidate, scope, config)
          : this.#check(exports, candidate, scope, config));
        const comesLater = (other: string): boolean => needed.has(other) && !draft.versions.has(other);
        if (!isolated && Object.keys(candidate.optional).some(comesLater)) early.push(candidate);
        const code = {
          checked,
          exports,
          kind: isolated ? "isolated" : "plugin",
          surroundings: this.surroundings,
        } as const;
        const version = new Version(candidate, code, before, before?.tapped);
        draft.add(version);
        changing.set(name, version);
        // One with no `setup` can tap nothing, so it is refused before an exclusive version is stopped for it.
        if (version.required && !checked.setup) assertCovers(version, version.covered ?? []);
      });
    }
    // Where optional dependencies form a cycle, one plugin was checked before the hooks of another were known.
    for (const candidate of early)
      await draft.attempt(candidate, () =>
        this.#check(modules.get(candidate.name), candidate, scope, choices.config.get(candidate.name)),
      );
    // An isolated plugin keeps its scope, which must not keep the other plugins of its transaction in memory.
    void this.router.waits.until(() => draft.branch.blocks === undefined).then(() => changing.clear());
    return session;
  }

  /** Puts a draft in the order of its setups, and fails the plugins for which there is no order. */
  async arrange(plan: Plan, draft: Draft): Promise<void> {
    const versions = plan.order.flatMap(({ name }) => draft.versions.get(name) ?? []);
    if (this.settings.contract?.services) {
      const serving = new Map(Array.from(this.router.current.providers, ([service, { name }]) => [service, name]));
      const { order, providers, failed } = wire(versions, serving, {
        changes: (name) => plan.candidates.has(name) || plan.removed.has(name),
        fromApplication: (service) => this.settings.services.has(service),
        order: plan.choices.order,
      });
      for (const version of versions) version.connect(providers);
      for (const name of order) draft.add(draft.versions.get(name)!);
      await draft.fail(failed);
    }
    await this.#checkOrder(draft);
  }

  async #importAll(
    candidates: Candidate[],
    modules: Map<string, unknown>,
    session: LoadSession,
    draft: Draft,
    isMoot: (name: string) => boolean,
  ): Promise<void> {
    const { isolate, timeout } = this.settings;
    const wanted = candidates.filter(({ name, entry }) => entry && !isolate.has(name));
    for (const candidate of wanted) session.prepare(candidate);
    const queue = wanted.values();
    const work = async (): Promise<void> => {
      for (const candidate of queue) {
        if (isMoot(candidate.name)) continue;
        this.#imported.add(candidate.entry!);
        await draft.attempt(candidate, async () => {
          const late = (): MortiseError => stageTimedOut(candidate, "import", timeout);
          modules.set(
            candidate.name,
            await traced(this.surroundings.host, candidate.name, "import", () =>
              within(session.import(candidate), timeout, late),
            ),
          );
        });
      }
    };
    await Promise.all(Array.from({ length: Math.min(IMPORTS_AT_ONCE, wanted.length) }, work));
  }

  #check(exports: unknown, candidate: Candidate, scope: HookScope, config: unknown): Promise<CheckedPlugin> {
    const { timeout } = this.settings;
    const late = (): MortiseError => stageTimedOut(candidate, "config check", timeout);
    return within(checkPlugin(exports ?? candidate.object, candidate, scope, config), timeout, late);
  }

  async #isolate(candidate: Candidate, scope: HookScope, config: unknown): Promise<CheckedPlugin> {
    const { isolatePlugin } = await import("../isolate/index.ts");
    const { name } = candidate;
    const { root, dirs, timeout, limits, watch, isolate, modules = {} } = this.settings;
    const checked = await isolatePlugin(candidate, {
      ...{ root, dirs, timeout, limits, scope, watch: watch !== undefined },
      ...{ config, modules: Object.keys(modules), memoryMb: isolate.get(name)?.memoryMb },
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
export function scopeOf(
  router: Router,
  changing: ReadonlyMap<string, Version | undefined> = new Map(),
  contract?: Contract,
): HookScope {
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
    services:
      contract?.services && Object.keys(contract.services).length > 0 ? Object.keys(contract.services) : undefined,
    has: (plugin) => versionOf(plugin)?.code !== undefined,
  };
}
