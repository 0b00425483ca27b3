import type { MortiseError } from "@mortise/sdk";
import { isThenable, within } from "../deadline.ts";
import { compile } from "../dispatch/compile.ts";
import type { Candidate } from "../model.ts";
import { dependencyFailed } from "../resolve/index.ts";
import { Chain } from "./chain.ts";
import { Drain } from "./drain.ts";
import { coded, stageTimedOut } from "./errors.ts";
import { Branch } from "./generation.ts";
import type { Work } from "./hold.ts";
import { originIn } from "./origin.ts";
import { takeMissed } from "./replay.ts";
import type { Router } from "./router.ts";
import type { Version } from "./version.ts";

/** The new versions in a transaction. Nothing here is seen by the application's calls. */
export class Draft {
  /** Dependencies first. Lazy plugins have their stand-ins here. */
  readonly versions = new Map<string, Version>();
  readonly failures: Map<string, MortiseError>;
  /** Milliseconds spent on each plugin. */
  readonly times = new Map<string, number>();
  readonly branch: Branch;

  constructor(
    private readonly router: Router,
    private readonly timeout: number,
    work: Work,
    removed: Iterable<string> = [],
    failed?: Draft["failures"],
  ) {
    this.branch = Object.assign(new Branch([], [...removed]), { blocks: work });
    this.failures = new Map(failed);
  }

  add(version: Version): void {
    this.versions.set(version.name, version);
    this.branch.set(version, true);
    if (version.code) this.router.branches.set(version, this.branch);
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

  /** Times a step of a plugin's loading, and fails the plugin if it throws. */
  async attempt(candidate: Candidate, step: () => unknown): Promise<void> {
    const { name } = candidate;
    const began = performance.now();
    try {
      await step();
    } catch (error) {
      this.failures.set(name, coded(candidate, error));
      await this.discard([name]);
    }
    this.times.set(name, (this.times.get(name) ?? 0) + performance.now() - began);
  }

  /** Sets up the chosen plugins, and gives each the calls that it has missed. */
  async setUp(chosen: (name: string) => boolean): Promise<void> {
    for (const version of [...this.versions.values()]) {
      if (!chosen(version.name)) continue;
      if (this.hasFailed(version.candidate)) await this.discard([version.name]);
      else if (version.code) await this.attempt(version.candidate, () => this.#start(version));
    }
  }

  async #start(version: Version): Promise<void> {
    await version.setUp();
    this.router.waits.notify();
    await catchUp(version, this.router, this.timeout);
  }

  /** Takes plugins out and disposes of them, so that the versions in service, if any, show through. */
  async discard(names: Iterable<string>): Promise<void> {
    const [router, { branch }, chosen] = [this.router, this, new Set(names)];
    const leaving = [...this.versions.values()].filter(({ name }) => chosen.has(name));
    const coded = leaving.filter(({ code }) => code);
    const among = coded.some(({ state }) => state !== "checked") ? branch.on(router.current) : router.current;
    for (const version of leaving) {
      this.versions.delete(version.name);
      branch.set(version, false);
    }
    if (coded.length > 0) await new Drain(coded, among, router, this.timeout, branch.blocks).run();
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
    const result = branch ? router.carrier.run(originIn(branch, true), definition.async, call) : call();
    router.waits.track(chain);
    if (isThenable(result)) await within(result, timeout, () => stageTimedOut(version.candidate, "replay", timeout));
  }
}
