/** Works out how a transaction ends: the version that each plugin has from now on, and what to tell of it. */
import { MortiseError, type PluginInfo } from "@mortise/sdk";
import type { Needs } from "../model.ts";
import { combined } from "../thrown.ts";
import type { Plan } from "./plan.ts";
import { mayNotLeave, notInService } from "./required.ts";
import { Version } from "./version.ts";

export type PluginEvent = "loaded" | "reloaded" | "unloaded" | "failed";

export interface Ending {
  readonly entering: Version[];
  readonly news: [event: PluginEvent, version: Version, status?: PluginInfo["status"]][];
}

interface Results {
  readonly versions: ReadonlyMap<string, Version>;
  readonly failures: ReadonlyMap<string, MortiseError>;
  readonly needs: ReadonlyMap<string, Needs>;
  readonly times: ReadonlyMap<string, number>;
}

type Plugins = ReadonlyMap<string, Version>;

const LOST_HANDLERS =
  "its previous version had handlers, and this one has none; is a file empty, or an export missing?";

/** For the plugins whose change holds. */
export function commit(plan: Plan, holds: (name: string) => boolean, results: Results, plugins: Plugins): Ending {
  const { seeds, candidates, removed, change } = plan;
  const ending: Ending = { entering: [], news: [] };
  const { news } = ending;
  for (const name of [...removed].filter(holds)) {
    const before = plugins.get(name)!;
    if (change.choices?.disabled?.has(name)) ending.entering.push(new Version(before.candidate, "disabled", before));
    news.push(["unloaded", before, "disabled"]);
  }
  for (const name of [
    ...new Set([...results.versions.keys(), ...plan.order.map(({ name }) => name), ...candidates.keys()]),
  ].filter(holds)) {
    const [before, error] = [plugins.get(name), results.failures.get(name)];
    // A lazy plugin has promised to be there for its hooks, so they learn that it could not be.
    const owed = error && before && !before.code && (change.put || change.wake) ? before.hooks.keys() : [];
    const version =
      results.versions.get(name) ?? new Version(candidates.get(name)!, error ? "failed" : "disabled", before, owed);
    Object.assign(version, { error, loadMs: version.state === "lazy" ? undefined : results.times.get(name) });
    if (error) version.needs = results.needs.get(name) ?? before?.needs ?? version.needs;
    if (version.code && before?.entries.length && version.entries.length === 0) version.warnings.push(LOST_HANDLERS);
    ending.entering.push(version);

    if (before?.code && !version.code) news.push(["unloaded", version]);
    if (error) news.push(["failed", version]);
    else if (version.code) news.push([before?.code ? "reloaded" : "loaded", version]);
    else if (version.state === "lazy" && before?.state !== "lazy") news.push(["loaded", version]);
    else if (version.state === "lazy" && seeds.has(name)) news.push(["reloaded", version]);
  }
  return ending;
}

/** For a group whose change is undone. `restored` has the old versions that had to be set up again. */
export function rollBack(
  plan: Plan,
  group: readonly string[],
  { failures, needs }: Results,
  restored: Results,
  plugins: Plugins,
): Ending {
  const { seeds, candidates } = plan;
  const failed = [...failures].filter(([name]) => group.includes(name));
  const causes = failed.filter(([name, error]) => seeds.has(name) || error.code !== "DEPENDENCY_FAILED");
  const culprits = causes.length > 0 ? causes : failed;
  const errors = new Map(culprits);
  const innocent = culprits.length === 0 ? [] : group.filter((name) => seeds.has(name) && !errors.has(name));
  for (const name of innocent) {
    const { code, problems } = combined(culprits.map(([, error]) => error));
    const message = `its change was rolled back, because ${culprits.map(([name]) => `"${name}"`).join(", ")} failed with it`;
    errors.set(name, new MortiseError(problems[0]!, [...problems.slice(1), { code, plugin: name, message }]));
  }

  const ending: Ending = {
    entering: [...restored.versions.values()].filter(({ name }) => group.includes(name)),
    news: [],
  };
  for (const name of new Set([...errors.keys(), ...group])) {
    const [before, lost] = [plugins.get(name), restored.failures.get(name)];
    const own = [errors.get(name) ?? [], lost ?? []].flat();
    let version = restored.versions.get(name) ?? before;
    const tried = candidates.get(name) ?? before!.candidate;
    // A lazy plugin has no old version to keep: its next call would import the very files that were refused.
    const isRefusedLazy =
      before?.state === "lazy" &&
      own[0]?.code === "VERIFY_FAILED" &&
      !plan.change.choices &&
      tried.path === before.candidate.path;
    // An exclusive plugin that cannot start again is not skipped: its hooks keep failing.
    if (lost) version = new Version(before!.candidate, "failed", before, before!.hooks.keys());
    else if (own.length > 0 && (!before || before.state === "failed" || isRefusedLazy))
      version = new Version(tried, "failed", before, before?.hooks.keys());
    if (version && version !== before && !version.code) ending.entering.push(version);
    if (own.length === 0) continue;
    if (version!.state === "failed") version!.needs = needs.get(name) ?? before?.needs ?? version!.needs;
    version!.error = combined(own);
    version!.attempt = { candidate: tried, holdsBack: innocent.includes(name) ? [] : innocent };
    ending.news.push(["failed", version!]);
  }
  return ending;
}

/** The error for an undone change that is to leave no trace: a start, or a removal that a required plugin forbids. */
export function refusalOf(
  { change, required, removed, strict }: Plan,
  failures: Results["failures"],
): MortiseError | undefined {
  const [lacking] = [...failures.keys()].filter((name) => required.has(name));
  if (change.answered && removed.size > 0 && lacking !== undefined && !change.put)
    return mayNotLeave([...removed][0]!, lacking, "taken out");
  if (!change.start) return undefined;
  const vital = [...failures]
    .filter(([name]) => required.has(name))
    .map(([name, error]) => notInService(name, "it failed", error));
  return combined([
    ...vital,
    ...[...failures].filter(([name]) => strict && !required.has(name)).map(([, error]) => error),
  ]);
}
