import { existsSync, type Stats } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { type FSWatcher, watch } from "chokidar";
import { lookAt } from "../discover/site.ts";
import { identityOf, reaches } from "./paths.ts";
import { Turnover } from "./turnover.ts";

/** A package manager writes one of these when it has filled the node_modules beside it. */
const INSTALL_SIGN = /^(?:node_modules|package-lock\.json|pnpm-lock\.yaml|yarn\.lock|bun\.lock)$/;
const CHECK_MS = 200;

export interface Observer {
  /** `edited`: only the file's content changed; nothing came or went. */
  readonly onChange: (path: string, edited: boolean) => void;
  readonly onError: (error: unknown) => void;
}

export interface Observation {
  /** Changes from this moment on are reported. Also resolves on close. */
  readonly ready: Promise<void>;
  /** Looks whether the root has come, gone or been replaced, without waiting for the next regular look. */
  check(): void;
  close(): Promise<void>;
}

/**
 * Reports changes at and below one real path, which need not exist. A change may be reported more than once.
 *
 * chokidar is trusted only with folders that stay in place. It can be left with no watch on one that is removed and
 * made again while it looks, and its watches leave with a root that is renamed. Either one starts a new watcher.
 */
export function observe(root: string, pollingInterval: number | undefined, observer: Observer): Observation {
  const turnover = new Turnover();
  let identity: string | undefined;
  let watcher: FSWatcher | undefined;
  let reopening: Promise<void> | undefined;
  let scanning = false;
  let closed = false;
  let markReady: () => void;
  const ready = new Promise<void>((done) => (markReady = done));

  function open(onReady: () => void): void {
    identity = identityOf(root);
    watcher = identity === undefined ? undefined : openWatcher(root, pollingInterval, observer, onMoved);
    scanning = watcher !== undefined;
    if (watcher) watcher.once("ready", () => (scanning = false)).once("ready", onReady);
    else onReady();
  }

  async function shut(): Promise<void> {
    await watcher?.close().catch(observer.onError);
  }

  function reopen(): void {
    // chokidar's watchers share a handle per path, so a new one would inherit the dead handles of one still closing.
    reopening ??= shut().then(() => {
      reopening = undefined;
      if (closed) return;
      open(() => {
        markReady();
        observer.onChange(root, false);
      });
    });
  }

  function onMoved(path: string): void {
    if (path === root) reopen();
    else turnover.note(path);
  }

  function check(): void {
    if (identityOf(root) !== identity) reopen();
  }

  open(() => markReady());
  const checking = setInterval(() => (!scanning && turnover.look() ? reopen() : check()), CHECK_MS);

  return {
    ready,
    check,
    async close() {
      closed = true;
      clearInterval(checking);
      markReady();
      await shut();
    },
  };
}

function openWatcher(
  root: string,
  interval: number | undefined,
  observer: Observer,
  onMoved: (path: string) => void,
): FSWatcher {
  const watcher = watch(root, {
    ...(interval !== undefined && { backend: "polling", pollingInterval: interval, pollingBinaryInterval: interval }),
    ignored: (path) => !reaches(root, resolve(path)),
    ignoreInitial: true,
    // A link's target gets an observation of its own, so that every reported path is real.
    followSymlinks: false,
    // It would hold back each removal for 100 ms, and hide files by rules of its own.
    atomic: false,
  });

  function report(path: string, edited: boolean): void {
    if (reaches(root, path)) observer.onChange(path, edited);
    // A file of such a name is an editor's, but a folder is a plugin like any other.
    else if (path.endsWith(".tmp") && dirname(path) === root && lookAt(path)?.isDirectory())
      observer.onChange(path, false);
    if (INSTALL_SIGN.test(basename(path)) && reaches(root, dirname(path))) {
      observer.onChange(join(dirname(path), "node_modules"), false);
    }
  }

  function reportNative(event: string, name: string | null, watched: string): void {
    // A watched file, or a folder that is itself moved or removed, reports its own name.
    const ownName = name === basename(watched);
    const isSelf = name === null || (ownName && !existsSync(join(watched, name)));
    const path = isSelf ? watched : resolve(watched, name);
    report(path, event === "change");
    if (event === "rename" && reaches(root, path)) onMoved(ownName && watched === root ? root : path);
  }

  // chokidar passes on one `change` per file in 50 ms, and none when the time stays the same. Raw events come
  // at once and for every write, but not for the files that a new folder already holds. So both kinds are needed.
  watcher.on("all", (event, path, stats) => {
    // Pointing a link elsewhere is a `change` too.
    report(resolve(path), event === "change" && stats?.isSymbolicLink() !== true);
  });
  watcher.on("raw", (event, name: string | null, details) => {
    const { watchedPath, current } = details as { watchedPath?: string; current?: Partial<Stats> };
    if (watchedPath !== undefined) reportNative(event, name, resolve(watchedPath));
    // A polled folder's time also tells of what came and went between two looks, which the host may have read.
    else if (name !== null) report(name, current?.isFile?.() === true);
  });
  return watcher.on("error", observer.onError);
}
