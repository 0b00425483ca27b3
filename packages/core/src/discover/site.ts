import { lstatSync, realpathSync, type Stats } from "node:fs";
import { sep } from "node:path";
import type { Limits } from "../model.ts";

export interface InspectOptions {
  readonly root: string;
  readonly limits: Pick<Limits, "manifestBytes">;
  /** The contract's hooks. Any other short name in `plugin.lazy` is a hook that the plugin defines. */
  readonly hooks?: readonly string[];
}

/** What stays the same for every plugin of one search. */
export interface Site {
  readonly root: string;
  readonly realRoot: string;
  readonly manifestBytes: number;
  readonly hooks: ReadonlySet<string> | undefined;
  /** A path as messages show it: relative to the root where it lies inside. */
  label(path: string): string;
}

export function createSite({ root, limits, hooks }: InspectOptions): Site {
  const realRoot = realPath(root) ?? root;
  return {
    root,
    realRoot,
    manifestBytes: limits.manifestBytes,
    hooks: hooks && new Set(hooks),
    label: (path) => below(realRoot, path) ?? below(root, path) ?? path,
  };
}

/** `join` for a folder that is already normalised, at a fraction of the cost. */
export function child(dir: string, name: string): string {
  return dir.endsWith(sep) ? dir + name : dir + sep + name;
}

/** The rest of `path` after `dir`, if it lies inside. */
export function below(dir: string, path: string): string | undefined {
  const start = dir.endsWith(sep) ? dir.length : dir.length + 1;
  return path[start - 1] === sep && path.startsWith(dir) ? path.slice(start) : undefined;
}

export function realPath(path: string): string | undefined {
  try {
    return realpathSync.native(path);
  } catch {
    return undefined;
  }
}

/** What is at `path`, without following a link there. Nothing, if it cannot be reached. */
export function lookAt(path: string): Stats | undefined {
  try {
    return lstatSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}
