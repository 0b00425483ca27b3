import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { WatchTarget } from "./target.ts";
import { enclosing, isInstalled } from "../load/territory.ts";
import type { Candidate } from "../model.ts";
import { ownPlace, reaches, realPlace } from "./paths.ts";

/** Where the known plugins lie on disk. All paths are real. */
export interface Plan {
  /** What to watch. None is within the reach of another. */
  readonly roots: ReadonlySet<string>;
  /** The plugins' own folders. */
  readonly folders: ReadonlySet<string>;
  /** The files that plugins import. */
  readonly files: ReadonlySet<string>;
  /** Paths that a link out of the roots' sight, such as a deployment's `current`, may send elsewhere; and where they lead. */
  readonly routes: Map<string, string>;
}

/** The plugin folders, then whatever lies out of their reach: links' targets, plugins loaded by path, hidden files. */
export function planFor(target: Pick<WatchTarget, "dirs" | "candidates" | "filesOf">): Plan {
  const roots = new Set<string>();
  const folders = new Set<string>();
  const files = new Set<string>();
  const routes = new Map(target.dirs.map((dir) => [dir, realPlace(dir)]));
  const cover = (path: string): void => {
    const root = enclosing(path, roots);
    if (root === undefined || !reaches(root, path)) roots.add(path);
  };

  // A plugin folder that is a link is watched as a link too, to see it pointed elsewhere.
  for (const [dir, real] of routes) [ownPlace(dir), real].forEach(cover);
  for (const candidate of target.candidates()) {
    const place = placeOf(candidate);
    if (place === undefined || isInstalled(place)) continue;
    cover(place);
    const path = candidate.path!;
    const parent = routes.get(dirname(path));
    if (parent === undefined || join(parent, basename(path)) !== place) routes.set(path, place);
    if (candidate.origin !== "file") folders.add(place);
    for (const file of target.filesOf(candidate.name)) files.add(file);
  }
  for (const file of files) if (!isInstalled(file)) cover(file);
  return { roots, folders, files, routes };
}

/** The new ends of the routes that have changed since the last look. */
export function rerouted({ routes }: Plan): string[] {
  const ends: string[] = [];
  for (const [path, before] of routes) {
    const now = realPlace(path);
    if (now !== before) ends.push(now);
    routes.set(path, now);
  }
  return ends;
}

/** Whether a change at `path` can mean that a plugin has come or gone. */
export function needsDiscovery(plan: Plan, path: string): boolean {
  if (!plan.folders.has(path) && enclosing(dirname(path), plan.folders) !== undefined) return false;
  return !(plan.files.has(path) && existsSync(path));
}

function placeOf(candidate: Candidate): string | undefined {
  if (candidate.path === undefined) return undefined;
  if (candidate.entry === undefined) return realPlace(candidate.path);
  return candidate.origin === "file" ? candidate.entry : candidate.dir;
}
