import { existsSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { watch } from "chokidar";
import { reaches } from "./paths.ts";

/** A package manager writes one of these when it has filled the node_modules beside it. */
const INSTALL_SIGN = /^(?:node_modules|package-lock\.json|pnpm-lock\.yaml|yarn\.lock|bun\.lock)$/;

export interface Observer {
  /** `edited`: only the file's content changed; nothing came or went. */
  onChange(path: string, edited: boolean): void;
  onError(error: unknown): void;
}

export interface Observation {
  /** Changes from this moment on are reported. Also resolves on close. */
  readonly ready: Promise<void>;
  close(): Promise<void>;
}

/** Reports changes at and below one real path, which need not exist. A change may be reported more than once. */
export function observe(root: string, pollingInterval: number | undefined, observer: Observer): Observation {
  const watcher = watch(root, {
    ...(pollingInterval !== undefined && {
      backend: "polling",
      pollingInterval,
      pollingBinaryInterval: pollingInterval,
    }),
    ignored: (path) => !reaches(root, resolve(path)),
    ignoreInitial: true,
    // A link's target gets an observation of its own, so that every reported path is real.
    followSymlinks: false,
    // It would hold back each removal for 100 ms. Settling already joins the two halves of a save by rename.
    atomic: false,
  });

  function report(path: string, edited: boolean): void {
    if (reaches(root, path)) observer.onChange(path, edited);
    if (INSTALL_SIGN.test(basename(path)) && reaches(root, dirname(path))) {
      observer.onChange(join(dirname(path), "node_modules"), false);
    }
  }

  // chokidar passes on one `change` per file in 50 ms, and none when size and time stay the same. Raw events come
  // at once and for every write, but not for the files that a new folder already holds. So both kinds are needed.
  watcher.on("all", (event, path, stats) => {
    // Pointing a link elsewhere is a `change` too.
    report(resolve(path), event === "change" && stats?.isSymbolicLink() !== true);
  });
  watcher.on("raw", (event, name: string | null, details) => {
    const { watchedPath } = details as { watchedPath?: string };
    if (watchedPath === undefined) return;
    // A watched file, or a folder that is itself removed, reports its own name.
    const isSelf = name === null || (name === basename(watchedPath) && !existsSync(resolve(watchedPath, name)));
    report(isSelf ? resolve(watchedPath) : resolve(watchedPath, name), event === "change");
  });
  watcher.on("error", (error) => {
    observer.onError(error);
  });

  let markReady: () => void;
  const ready = new Promise<void>((done) => {
    markReady = done;
    watcher.once("ready", done);
  });
  return {
    ready,
    async close() {
      markReady();
      await watcher.close().catch((error: unknown) => {
        observer.onError(error);
      });
    },
  };
}
