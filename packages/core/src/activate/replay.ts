/** The most recent call of each `replay` hook, kept by the plugin that defines it for those that come later. */
import type { Replay, Version } from "./version.ts";

/** Notes each call, and who hears it. The versions are held weakly: a remembered call must not keep one in memory. */
export function remembering(hook: string, definer: Version, versions: Iterable<Version>): (args: unknown[]) => void {
  let settled: WeakSet<Version> | undefined;
  return (args) => {
    if (definer.code?.surroundings.isProbe()) return;
    const all = settled ? [] : [...versions];
    const heard = settled ?? new WeakSet(all.filter((version) => version.isSetUp || hasTap(version, hook)));
    if (all.every(({ isSetUp }) => isSetUp)) settled = heard;
    // A version that is not in service does not speak for its plugin.
    const replays = definer.inService ? definer.memory.replays : (definer.earlyReplays ??= new Map<string, Replay>());
    replays.set(hook, { args, heard: WeakSet.prototype.has.bind(heard) });
  };
}

function hasTap(version: Version, hook: string): boolean {
  return [...(version.hooks.get(hook) ?? [])].some((part) => "source" in part && part.source === "tap");
}

const delivered = new WeakMap<Replay, WeakSet<Version>>();

/** The arguments of the latest call, unless the version has had it. From then on it counts as having had it. */
export function takeMissed(hook: string, definer: Version, version: Version): unknown[] | undefined {
  const replay = definer.earlyReplays?.get(hook) ?? definer.memory.replays.get(hook);
  if (!replay || replay.heard(version) || delivered.get(replay)?.has(version)) return undefined;
  delivered.set(replay, (delivered.get(replay) ?? new WeakSet()).add(version));
  return replay.args;
}

/** A version has taken its plugin's place. */
export function adoptReplays(version: Version): void {
  const { replays } = version.memory;
  for (const hook of replays.keys()) if (!version.defines.has(hook)) replays.delete(hook);
  for (const [hook, replay] of version.earlyReplays ?? []) replays.set(hook, replay);
  version.earlyReplays = undefined;
}
