import { nearest } from "@mortise/sdk/internal";
import { within } from "../deadline.ts";
import { hostClosed } from "../dispatch/router.ts";
import { EVENTS } from "./events.ts";
import type { Parts } from "./parts.ts";
import { installContract, installHandlers } from "./permanent.ts";

/** Loads the plugins. Gives the function that closes the host; on failure, nothing is left running. */
export async function start(parts: Parts): Promise<() => Promise<void>> {
  const { settings, catalog, scheduler, events, router } = parts;
  let watcher: { close(): Promise<void> } | undefined;
  let unguard: (() => void) | undefined;
  let closing: Promise<void> | undefined;
  const close = (): Promise<void> => (closing ??= stop(parts, watcher).finally(unguard));

  for (const event of EVENTS) if (settings.on[event]) events.on(event, settings.on[event]);
  try {
    if (settings.contract) installContract(parts, settings.contract);
    // Those on the contract's hooks go in first, so that calls made during setup meet them.
    const overridden = [...settings.handlers.keys()];
    const later = overridden.filter((hook) => !router.table.defined(hook));
    await installHandlers(
      parts,
      overridden.filter((hook) => !later.includes(hook)),
    );
    if (settings.guardProcess) unguard = await guard(parts);
    await scheduler.enqueue(async (apply) => {
      // Watching begins before the folders are read, so that no change falls in between.
      if (settings.watch) watcher = await watch(parts, settings.watch);
      catalog.scan();
      warnOfUnknownNames(parts);
      await apply({ kind: "put", candidates: catalog.winners(), strict: settings.strict });
    });
    await installHandlers(parts, later);
  } catch (error) {
    await close();
    throw error;
  }
  return close;
}

async function watch(parts: Parts, options: object): Promise<{ close(): Promise<void> }> {
  const [{ startWatching }, { watchTarget }] = await Promise.all([import("../watch/index.ts"), import("./sync.ts")]);
  return startWatching(watchTarget(parts), options);
}

async function guard({ catalog, registry, settings, emit }: Parts): Promise<() => void> {
  const { guardProcess } = await import("../isolate/guard.ts");
  return guardProcess({
    candidates: () => [...Array.from(registry.members.values(), (member) => member.candidate), ...catalog.all()],
    report(plugin, error) {
      settings.logger.error(error.message);
      const member = registry.members.get(plugin);
      if (!member) return;
      if (member.status === "active") member.error = error;
      emit("failed", { ...member, error });
    },
  });
}

/** A misspelt name would leave a plugin enabled, unconfigured or in-process with no sign of it. */
function warnOfUnknownNames({ settings, catalog }: Parts): void {
  for (const option of ["config", "disabled", "isolate"] as const) {
    for (const name of settings[option].keys()) {
      if (catalog.winner(name)) continue;
      const near = nearest(
        name,
        catalog.winners().map((candidate) => candidate.name),
      );
      const hint = near === undefined ? "" : `; did you mean "${near}"?`;
      settings.logger.warn(`option \`${option}\` names "${name}", but no such plugin was found${hint}`);
    }
  }
}

async function stop(parts: Parts, watcher: { close(): Promise<void> } | undefined): Promise<void> {
  const { router, registry, scheduler, retirement, loader, permanent, settings } = parts;
  router.close();
  // The application's calls are refused from here on. Those it has made may still call hooks and wake lazy plugins.
  await Promise.all([watcher?.close(), scheduler.idle()]);
  if (router.waiting.calls > 0) await within(router.waiting.idle(), settings.timeout, hostClosed).catch(() => {});
  await retirement.done;
  await retirement.drain([...permanent, ...registry.instances()]);
  router.ended = true;
  await scheduler.idle();
  const instances = registry.instances();
  await retirement.last([...permanent, ...instances]);
  router.table.swap([...permanent.filter(({ defines }) => defines.size === 0), ...instances], []);
  registry.members.clear();
  loader.close();
  for (const timer of router.rules.timers) timer.unref();
}
