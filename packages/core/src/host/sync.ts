import { dirname } from "node:path";
import { independentGroups } from "../activate/plan.ts";
import type { Apply } from "../activate/scheduler.ts";
import type { Candidate } from "../model.ts";
import { describeThrown } from "../thrown.ts";
import type { Parts } from "./parts.ts";
import type { WatchTarget } from "./watch-target.ts";

export function watchTarget(parts: Parts): WatchTarget {
  const { settings, catalog, loader, scheduler } = parts;
  return {
    dirs: settings.dirs,
    logger: settings.logger,
    candidates: () => catalog.all(),
    filesOf: (name) => loader.filesOf(name),
    onSettled: (listener) => scheduler.onSettled(listener),
    async sync(paths, rediscover, steady) {
      try {
        await scheduler.enqueue((apply) => follow(parts, apply, paths, rediscover, steady));
      } catch (error) {
        if (!parts.isClosed()) settings.logger.error(describeThrown(error));
      }
    },
  };
}

/** Brings the plugins in line with the disk. */
async function follow(
  parts: Parts,
  apply: Apply,
  paths: readonly string[],
  rediscover: boolean,
  steady: () => Promise<void>,
): Promise<void> {
  const { catalog, registry, loader } = parts;
  if (rediscover || !touchedBy(paths, catalog.all()).every((known) => catalog.refresh(known))) {
    await steady();
    catalog.scan();
  }

  const edited = new Set(loader.affectedBy(paths));
  // A plugin that cannot be read is not imported, so the loader would go on reporting the same edit.
  const isChanged = ({ name, fingerprint, error }: Candidate): boolean =>
    (edited.has(name) && !error) || registry.members.get(name)?.tried.fingerprint !== fingerprint;
  const changed = catalog.winners().filter(isChanged);
  const gone = [...registry.members].filter(([name]) => !catalog.winner(name));
  const put = async (candidates: readonly Candidate[]): Promise<void> => {
    for (const group of independentGroups(candidates, parts)) await apply({ kind: "put", candidates: group });
  };
  const remove = async (members: typeof gone): Promise<void> => {
    if (members.length > 0) await apply({ kind: "remove", names: members.map(([name]) => name) });
  };

  // A plugin that has only changed its name must not run twice. Other removals go last, in case the same save has
  // also ended another plugin's need of them.
  const places = new Set(changed.map(({ path }) => path));
  await remove(gone.filter(([, { candidate }]) => places.has(candidate.path)));
  await put(changed);
  await remove(gone.filter(([name]) => registry.members.has(name)));
  const freed = [...gone.flatMap(([, { holdsBack }]) => holdsBack), ...registry.keptOutBy(gone.map(([name]) => name))];
  await put([...new Set(freed)].flatMap((name) => catalog.winner(name) ?? []));
}

function touchedBy(paths: readonly string[], candidates: readonly Candidate[]): Candidate[] {
  const above = new Set(paths);
  for (const path of above) above.add(dirname(path));
  return candidates.filter(
    ({ origin, dir, entry }) => origin !== "code" && above.has(origin === "file" ? (entry ?? dir) : dir),
  );
}
