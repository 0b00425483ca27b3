import { existsSync, type Stats } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { type FSWatcher, watch } from "chokidar";
import { isFile, reaches } from "./paths.ts";

/** A package manager writes one of these when it has filled the node_modules beside it. */
const INSTALL_SIGN = /^(?:node_modules|package-lock\.json|pnpm-lock\.yaml|yarn\.lock|bun\.lock)$/;

export interface Observer {
  /** `edited`: only the file's content changed; nothing came or went. */
  readonly onChange: (path: string, edited: boolean) => void;
  readonly onError: (error: unknown) => void;
}

export interface Observation {
  /** Changes from this moment on are reported. Also resolves on close. */
  readonly ready: Promise<void>;
  close(): Promise<void>;
}

/** Reports changes at and below one real path, which need not exist. A change may be reported more than once. */
export function observe(root: string, pollingInterval: number | undefined, observer: Observer): Observation {
  let markReady: () => void;
  const ready = new Promise<void>((done) => (markReady = done));
  let closing: Promise<unknown> = Promise.resolve();
  let watcher = open();

  function open(): FSWatcher {
    return openWatcher(root, pollingInterval, observer, reopen).once("ready", markReady);
  }

  function shut(): void {
    closing = Promise.all([closing, watcher.close().catch(observer.onError)]).then(() => undefined);
  }

  // When the root is swapped for another folder, chokidar's watches on its subfolders leave with the old one.
  function reopen(): void {
    shut();
    watcher = open().once("ready", () => observer.onChange(root, false));
  }

  return {
    ready,
    async close() {
      markReady();
      shut();
      await closing;
    },
  };
}

function openWatcher(root: string, interval: number | undefined, observer: Observer, onMoved: () => void): FSWatcher {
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
    if (INSTALL_SIGN.test(basename(path)) && reaches(root, dirname(path))) {
      observer.onChange(join(dirname(path), "node_modules"), false);
    }
  }

  function reportNative(event: string, name: string | null, watched: string): void {
    // A watched file, or a folder that is itself moved or removed, reports its own name.
    const ownName = name === basename(watched);
    const isSelf = name === null || (ownName && !existsSync(join(watched, name)));
    report(isSelf ? watched : resolve(watched, name), event === "change");
    if (ownName && watched === root && event === "rename" && !isFile(root)) onMoved();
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
    else if (name !== null && current?.isFile?.()) report(name, true);
  });
  return watcher.on("error", observer.onError);
}
