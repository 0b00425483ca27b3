import { MortiseError } from "@mortise/sdk";
import type { WatchTarget } from "./target.ts";
import { describeThrown, fieldOf } from "../thrown.ts";
import { Absences } from "./absence.ts";
import { createBatcher } from "./batch.ts";
import type { Observation, Observer } from "./observe.ts";
import { needsDiscovery, planFor, rerouted } from "./plan.ts";

const SETTLE_MS = 15;
const POLLING_MS = 100;
const ROUTES_MS = 200;
const SOURCE_FILE = /\.(?:[cm]?[jt]sx?|json|node|wasm)$/i;

/** Tells the host what changed on disk. Resolves once the plugin folders are watched. */
export async function startWatching(
  target: WatchTarget,
  options: { polling?: boolean | number; settle?: number },
): Promise<{ close(): Promise<void> }> {
  checkEnvironment();
  const { observe } = await import("./observe.ts");
  const interval = options.polling === true ? POLLING_MS : options.polling || undefined;
  const observations = new Map<string, Observation>();
  const closing = new Set<Promise<void>>();
  const reported = new Set<string>();
  const absences = new Absences();
  let rerouting = false;
  let plan = planFor(target);
  let following: NodeJS.Immediate | undefined;
  let closed = false;

  const batcher = createBatcher({
    // Each file is polled on its own timer, so one save of several files is noticed over a whole interval.
    settle: options.settle ?? SETTLE_MS + (interval ?? 0),
    isGone: (path) => (plan.files.has(path) || plan.folders.has(path)) && absences.isGone(path),
    deliver(paths) {
      // The host is about to read the disk. A root that it finds must be known here too, or its going would be missed.
      for (const observation of observations.values()) observation.check();
      const rediscover = rerouting || paths.some((path) => needsDiscovery(plan, path));
      rerouting = false;
      return target.sync(paths, rediscover, steady);
    },
  });

  function steady(): Promise<void> {
    const places = target.candidates().flatMap(({ path }) => path ?? []);
    return absences.settled(new Set([...places, ...plan.files]));
  }

  const observer: Observer = {
    onChange(path, edited) {
      if (!edited) absences.moved(path);
      // A busy log file must neither wake the host nor put off the reload of a real edit.
      if (!edited || SOURCE_FILE.test(path) || plan.files.has(path)) batcher.add(path);
    },
    onError(error) {
      // When watches run out, every folder fails alike.
      const kind = fieldOf(error, "code") ?? describeThrown(error);
      if (reported.has(kind)) return;
      reported.add(kind);
      target.logger.warn(explain(error, interval !== undefined));
    },
  };

  function drop(root: string, observation: Observation): void {
    observations.delete(root);
    const done = observation.close().finally(() => closing.delete(done));
    closing.add(done);
  }

  function follow(): void {
    clearImmediate(following);
    following = undefined;
    plan = planFor(target);
    for (const [root, observation] of observations) if (!plan.roots.has(root)) drop(root, observation);
    for (const root of plan.roots) {
      if (observations.has(root)) continue;
      const observation = observe(root, interval, observer);
      observations.set(root, observation);
      // It was read before it was watched, and may have changed in between.
      void observation.ready.then(() => {
        batcher.add(root);
      });
    }
  }

  for (const root of plan.roots) observations.set(root, observe(root, interval, observer));
  await Promise.all(Array.from(observations.values(), ({ ready }) => ready));
  target.onSettled(() => {
    if (!closed) following ??= setImmediate(follow);
  });
  const checking = setInterval(() => {
    const ends = rerouted(plan);
    if (ends.length === 0) return;
    rerouting = true;
    // With no plugin at either end there is no transaction, and the new folder must be watched all the same.
    if (target.dirs.some((dir) => ends.includes(plan.routes.get(dir)!))) follow();
    for (const end of ends) batcher.add(end);
  }, ROUTES_MS);

  return {
    async close() {
      closed = true;
      clearImmediate(following);
      clearInterval(checking);
      batcher.close();
      for (const [root, observation] of observations) drop(root, observation);
      await Promise.all(closing);
    },
  };
}

/** chokidar reads this variable itself, and would throw at a bad one whenever a folder is first watched. */
function checkEnvironment(): void {
  const interval = process.env.CHOKIDAR_INTERVAL;
  if (interval === undefined || (Number(interval) > 0 && Number(interval) < Infinity)) return;
  throw new MortiseError({
    code: "OPTIONS_INVALID",
    message: "the environment variable CHOKIDAR_INTERVAL, which the watcher obeys, is not valid",
    expected: "a number of milliseconds above 0",
    found: JSON.stringify(interval),
    hint: "correct it, or unset it",
  });
}

function explain(error: unknown, polling: boolean): string {
  const code = fieldOf(error, "code");
  let hint = "fix the cause and start again, or call host.reload(name) after an edit";
  if (code === "ENOSPC") hint = "raise fs.inotify.max_user_watches";
  if (code === "EMFILE") hint = "raise `ulimit -n` and fs.inotify.max_user_instances";
  if (!polling) hint += "; or use polling, which needs no watches: watch: { polling: true }";
  return `Plugins keep running, but some changes on disk will be missed: ${describeThrown(error)}\n  hint      ${hint}`;
}
