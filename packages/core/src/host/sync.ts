import type { MortiseError } from "@mortise/sdk";
import { dirname } from "node:path";
import type { Router } from "../activate/router.ts";
import type { Settings } from "../activate/settings.ts";
import type { Loader } from "../load/index.ts";
import type { Candidate } from "../model.ts";
import { describeThrown } from "../thrown.ts";
import { startWatching } from "../watch/index.ts";
import type { Catalog } from "./catalog.ts";
import type { Apply, Changes } from "./changes.ts";
import { refusalToRemove, retryFreed } from "./removal.ts";

const GONE = "deleted";

/** Keeps the plugins in line with the disk. */
export function watch(
  settings: Settings,
  router: Router,
  catalog: Catalog,
  loader: Loader,
  changes: Changes,
  stray: (plugin: string, error: MortiseError) => void,
): Promise<{ close(): Promise<void> }> {
  async function follow(
    apply: Apply,
    paths: readonly string[],
    rediscover: boolean,
    steady: () => Promise<void>,
  ): Promise<void> {
    // The watcher takes the files of a plugin that serves on without them for known ones, and their return for an edit.
    const awaited = [...router.current.plugins.keys()].some((name) => !catalog.winner(name));
    if (rediscover || awaited || !touchedBy(paths, catalog.all()).every((known) => catalog.refresh(known))) {
      await steady();
      catalog.scan();
    }
    const { plugins } = router.current;
    const edited = new Set(loader.affectedBy(paths));
    const tried = (name: string): Candidate | undefined => (plugins.get(name)?.attempt ?? plugins.get(name))?.candidate;
    // A plugin that cannot be read is not imported, so the loader would go on reporting the same edit.
    const isChanged = ({ name, fingerprint, error }: Candidate): boolean =>
      (edited.has(name) && !error) || tried(name)?.fingerprint !== fingerprint;
    const put = catalog.winners().filter(isChanged);
    // One whose successor has failed serves on. It goes with the change that mends or removes that successor.
    const held = new Set(
      [...plugins.values()].flatMap(({ name, attempt }) => (catalog.winner(name) && attempt?.holdsBack) || []),
    );
    const missing = [...plugins.values()].filter(({ name }) => !catalog.winner(name) && !held.has(name));
    const gone = missing.filter((version) => {
      const refusal = refusalToRemove(version.name, "unloaded now that its files are gone", router.current, settings);
      // It serves on, and whatever turns up under its name is a change.
      if (refusal && version.attempt?.candidate.fingerprint !== GONE) {
        version.attempt = { candidate: { ...version.candidate, fingerprint: GONE }, holdsBack: [] };
        stray(version.name, refusal);
      }
      return !refusal;
    });
    if (put.length + gone.length === 0) return;
    await apply({ put: put.length > 0 ? put : undefined, remove: gone.map(({ name }) => name) });
    const left = gone.filter(({ name }) => !router.current.plugins.has(name));
    const heldBack = left.flatMap(({ attempt }) => attempt?.holdsBack ?? []);
    await retryFreed(
      left.map(({ name }) => name),
      heldBack,
      router.current,
      catalog,
      apply,
    );
  }

  return startWatching(
    {
      dirs: settings.dirs,
      logger: settings.logger,
      candidates: () => catalog.all(),
      filesOf: (name) => loader.filesOf(name),
      onSettled: (listener) => void (changes.onSettled = listener),
      async sync(...batch) {
        try {
          await changes.enqueue((apply) => follow(apply, ...batch));
        } catch (error) {
          if (router.phase === "open") settings.logger.error(describeThrown(error));
        }
      },
    },
    settings.watch!,
  );
}

function touchedBy(paths: readonly string[], candidates: readonly Candidate[]): Candidate[] {
  const above = new Set(paths);
  for (const path of above) above.add(dirname(path));
  return candidates.filter(
    ({ origin, dir, entry }) => origin !== "code" && above.has(origin === "file" ? (entry ?? dir) : dir),
  );
}
