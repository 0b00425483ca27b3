/** The part of a transaction in which exclusive plugins, and their dependents, have no version in service. */
import type { Draft } from "./draft.ts";
import { Drain } from "./drain.ts";
import { hostClosed } from "./errors.ts";
import type { Work } from "./hold.ts";
import type { Router } from "./router.ts";
import { Version } from "./version.ts";

const isExclusive = (version: Version | undefined): boolean => version?.code?.checked.exclusive === true;

/** A version that was replaced earlier may still hold the port or lock that an exclusive plugin needs. */
export async function outwaitRivals(
  entering: ReadonlyMap<string, Version>,
  holds: (name: string) => boolean,
  { waits }: Router,
  work: Work,
): Promise<void> {
  if (![...entering.values()].some((version) => isExclusive(version) && holds(version.name))) return;
  const isRival = (version: Version): boolean => isExclusive(version) || isExclusive(entering.get(version.name));
  const rivals = [...waits.holds].filter((hold) => hold instanceof Drain && hold.versions.some(isRival));
  for (const rival of rivals) rival.block(work);
  await waits.idle(rivals, Infinity);
}

/** Pauses plugins, so that calls to their hooks wait, and disposes of their old versions. */
export async function stop(versions: readonly Version[], router: Router, work: Work): Promise<void> {
  const among = router.current;
  const paused = versions.map((version) => new Version(version.candidate, "paused", version, version.hooks.keys()));
  router.switch(among.with(paused));
  const drain = new Drain(versions, among.plugins, router, { blocks: work });
  for (const standIn of paused) router.branches.set(standIn, drain.branch);
  await drain.run(true);
}

/** Sets old versions up again in a draft of their own, after the new ones have failed. */
export async function restore(stopped: readonly Version[], draft: Draft, isClosed: () => boolean): Promise<void> {
  for (const old of stopped.filter(({ name }) => !draft.needs.has(name))) {
    const version = Object.assign(new Version(old.candidate, old.code!, old, old.tapped), { loadMs: old.loadMs });
    version.connect(old.providers);
    draft.add(version);
  }
  await draft.setUp(() => !isClosed());
  const unstarted = [...draft.versions.values()].filter(({ state }) => state === "checked");
  await draft.fail(new Map(unstarted.map(({ name }) => [name, hostClosed()])));
}
