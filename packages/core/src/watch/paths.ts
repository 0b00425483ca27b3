import { lstatSync, readlinkSync, realpathSync } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";

const UNWATCHED_NAME = /^\.|^node_modules$|^#.*#$|~$|\.(?:sw[opx]|crswap|tmp)$|___jb_(?:tmp|old)___$/;
const MAX_LINKS = 40;

/** Whether watching `root` takes in `path`. Installed packages, dot files and editors' leftovers below it are left out. */
export function reaches(root: string, path: string): boolean {
  if (path === root) return true;
  const prefix = root.endsWith(sep) ? root : root + sep;
  if (!path.startsWith(prefix)) return false;
  const names = path.slice(prefix.length).split(sep);
  return !names.some((name) => UNWATCHED_NAME.test(name));
}

/** Tells the file, folder or link at a path from another that takes its place. Nothing when there is none. */
export function identityOf(path: string): string | undefined {
  try {
    const { dev, ino, birthtimeNs } = lstatSync(path, { bigint: true });
    // Some file systems hand a freed inode number straight to the next file.
    return `${dev}:${ino}:${birthtimeNs}`;
  } catch {
    return undefined;
  }
}

/** The real path, or for one that is missing or a dangling link, the real path that it will have once it exists. */
export function realPlace(path: string, links = 0): string {
  try {
    return realpathSync.native(path);
  } catch {
    if (dirname(path) === path) return path;
    const place = ownPlace(path, links);
    const target = links < MAX_LINKS ? linkTarget(place) : undefined;
    return target === undefined ? place : realPlace(target, links + 1);
  }
}

/** As {@link realPlace}, but a link at the end of the path stands for itself. */
export function ownPlace(path: string, links = 0): string {
  return join(realPlace(dirname(path), links), basename(path));
}

function linkTarget(path: string): string | undefined {
  try {
    return resolve(dirname(path), readlinkSync(path));
  } catch {
    return undefined;
  }
}
