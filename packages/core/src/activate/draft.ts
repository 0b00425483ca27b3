import type { MortiseError } from "@mortise/sdk";
import { isThenable, within } from "../deadline.ts";
import { compile } from "../dispatch/compile.ts";
import type { Candidate, Needs } from "../model.ts";
import { dependencyFailed } from "../resolve/index.ts";
import { Chain } from "./chain.ts";
import { Drain } from "./drain.ts";
import { coded, stageTimedOut } from "./errors.ts";
import { Branch } from "./generation.ts";
import { runInOrder } from "./graph.ts";
import type { Work } from "./hold.ts";
import { originIn } from "./origin.ts";
import { takeMissed } from "./replay.ts";
import { assertCovers, coverOf } from "./required.ts";
import type { Router } from "./router.ts";
import { servicesFor } from "./services.ts";
import type { Settings } from "./settings.ts";
import { Version } from "./version.ts";

/** The new versions in a transaction. Nothing here is seen by the application's calls. */
export class Draft {
  /** Dependencies first. Lazy plugins have their stand-ins here. */
  readonly versions = new Map<string, Version>();
  readonly failures = new Map<string, MortiseError>();
  /** The services of every plugin that was checked, failed ones too. */
  readonly needs = new Map<string, Needs>();
  /** Milliseconds spent on each plugin. */
  readonly times = new Map<string, number>();
  readonly branch = new Branch();
  /** Whether a failure of this plugin ends the host's start, so that no call may go on without it meanwhile. */
  isVital = (_name: string): boolean => false;
  readonly #vital: Version[] = [];

  constructor(
    private readonly router: Router,
    private readonly settings: Pick<Settings, "timeout" | "concurrency" | "services">,
    work: Work,
  ) {
    this.branch.blocks = work;
  }

  /** Puts a version at the end of the order. */
  add(version: Version): void {
    const { name, code } = version;
    this.versions.delete(name);
    this.versions.set(name, version);
    this.branch.set(version, true);
    if (!code) return;
    this.needs.set(name, version.needs);
    this.router.branches.set(version, this.branch);
  }

  /** Fails a plugin if one that it requires has failed. */
  hasFailed(candidate: Candidate): boolean {
    const { failures } = this;
    if (failures.size === 0) return false;
    const lost = Object.keys(candidate.requires).find((name) => failures.has(name));
    if (lost !== undefined && !failures.has(candidate.name)) {
      failures.set(candidate.name, dependencyFailed(candidate, lost, failures.get(lost)!));
    }
    return failures.has(candidate.name);
  }

  async fail(failures: ReadonlyMap<string, MortiseError>): Promise<void> {
    for (const [name, error] of failures) this.failures.set(name, error);
    await this.discard(failures.keys());
  }

  /** Times a step of a plugin's loading, and fails the plugin if it throws. */
  async attempt(candidate: Candidate, step: () => unknown): Promise<void> {
    const { name } = candidate;
    // Not `performance`, whose first use costs a small host a few percent of its start.
    const began = process.uptime();
    try {
      await step();
    } catch (error) {
      await this.fail(new Map([[name, coded(candidate, error)]]));
    }
    this.times.set(name, (this.times.get(name) ?? 0) + (process.uptime() - began) * 1000);
  }

  /** Sets up the chosen plugins in order. With `concurrency`, one may begin before those that it does not depend on end. */
  setUp(chosen: (name: string) => boolean): Promise<void> {
    const { router, settings } = this;
    // A lazy plugin has a turn only to fail with one that it requires.
    const versions = [...this.versions.values()].filter(
      ({ state, dependencies }) => state === "checked" || (state === "lazy" && dependencies.length > 0),
    );
    return runInOrder(versions, settings.concurrency, async (version) => {
      if (chosen(version.name)) await this.#start(version);
      router.waits.notify();
    });
  }

  async #start(version: Version): Promise<void> {
    const { router, settings } = this;
    if (this.hasFailed(version.candidate)) return this.discard([version.name]);
    if (!version.code) return;
    const versionOf = (name: string): Version | undefined =>
      this.failures.has(name) ? undefined : (this.versions.get(name) ?? router.current.plugins.get(name));
    await this.attempt(version.candidate, async () => {
      const life = version.life!;
      if (version.needs.uses.size > 0) life.given = servicesFor(version, versionOf, this.failures, settings.services);
      version.move("starting");
      await life.setUp();
      if (version.required) {
        assertCovers(version, version.covered ?? []);
        version.covered = coverOf(version);
      }
      version.move("ready");
      await catchUp(version, router, settings.timeout);
    });
  }

  /** Takes plugins out and disposes of them, so that the versions in service, if any, show through. */
  async discard(names: Iterable<string>): Promise<void> {
    const [{ router, branch, versions }, chosen] = [
      this,
      new Set([...names].filter((name) => this.versions.has(name))),
    ];
    const leaving =
      chosen.size > 1
        ? [...versions.values()].filter(({ name }) => chosen.has(name))
        : Array.from(chosen, (name) => versions.get(name)!);
    const coded = leaving.filter(({ code }) => code);
    const beside = coded.some(({ life }) => life!.mayCall)
      ? [...this.#vital, ...versions.values()].filter((version) => !(version.code && chosen.has(version.name)))
      : [];
    const among = { get: (name: string) => versions.get(name) ?? router.current.plugins.get(name) };
    const drain = coded.length > 0 ? new Drain(coded, among, router, { blocks: branch.blocks, beside }) : undefined;
    for (const version of leaving) {
      const { name, candidate, hooks } = version;
      versions.delete(name);
      branch.set(version, false);
      if (!this.failures.has(name) || !this.isVital(name)) continue;
      const error = this.failures.get(name);
      this.#vital.push(Object.assign(new Version(candidate, "failed", version, hooks.keys()), { error }));
      branch.set(this.#vital.at(-1)!, true);
    }
    await drain?.run();
  }
}

/** Gives a plugin the latest call of each `replay` hook, unless it has had it. */
export async function catchUp(version: Version, router: Router, timeout: number): Promise<void> {
  const branch = router.branches.get(version);
  for (const [hook, parts] of version.hooks) {
    const { definer } = router.seenBy(version).chain(hook);
    const args = definer?.defines.get(hook)?.replay && takeMissed(hook, definer, version);
    if (!args) continue;
    const entries = [...parts].filter((part) => "fn" in part);
    const [chain, definition] = [new Chain(hook, new Set([version]), entries), definer.defines.get(hook)!];
    const call = (): unknown =>
      compile({ hook, definition, entries, interceptors: [] }, router.rules, chain).run(...args);
    const result = branch ? router.carrier.run(originIn(branch, "setup"), definition.async, call) : call();
    router.waits.track(chain);
    if (isThenable(result)) await within(result, timeout, () => stageTimedOut(version.candidate, "replay", timeout));
  }
}
