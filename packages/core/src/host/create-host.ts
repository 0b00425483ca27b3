import { defineContract, type Host, type HostOptions, type PluginInfo } from "@mortise/sdk";
import { nearest } from "@mortise/sdk/internal";
import { Handles } from "../activate/handles.ts";
import { Preparer } from "../activate/prepare.ts";
import { rouser } from "../activate/rouse.ts";
import { Router } from "../activate/router.ts";
import type { Settings } from "../activate/settings.ts";
import { Version, type Surroundings } from "../activate/version.ts";
import type { Entry } from "../dispatch/types.ts";
import { createLoader } from "../load/index.ts";
import { describeHost } from "../reflect/host.ts";
import { Invoker } from "../reflect/invoke.ts";
import { infoOf } from "../reflect/plugins.ts";
import { compareNames } from "../resolve/graph.ts";
import { Catalog } from "./catalog.ts";
import { Changes } from "./changes.ts";
import { closeHost } from "./close.ts";
import { Events } from "./events.ts";
import { Faults } from "./faults.ts";
import { settingsOf } from "./options.ts";
import { Permanent } from "./permanent.ts";
import { Requests } from "./requests.ts";

/** Puts a host together and loads its plugins. On failure, nothing is left running. */
export async function startHost(options: unknown, publicApi: object): Promise<unknown> {
  const settings = settingsOf(options);
  const { root, dirs, logger, timeout, limits, validate } = settings;
  const contract = settings.contract ?? defineContract({ name: "host", version: "0.0.0", hooks: {} });
  const host = {};
  const events = new Events(logger, (options as HostOptions).on);
  const skipped: Router["rules"]["skipped"] = (entry, error) => faults.skipped(entry as Entry<Version>, error);
  const report: Router["rules"]["report"] = (error) => logger.error(error.message);
  const rules = { host, validate, limits, logger, throws: contract.throws ?? [], report, skipped };
  const router: Router = new Router({ ...rules, timers: new Set(), rouse: rouser(() => router) });
  const faults = new Faults(settings, router, events);
  const handles = new Handles(router);
  const surroundings: Surroundings = { timeout, logger, hooksOf: (version) => handles.of(version) };
  const permanent = new Permanent(settings, router, surroundings);
  const catalog = new Catalog(settings);
  const loader = createLoader({ root, dirs, watch: settings.watch !== undefined, mortise: publicApi });
  const preparer = new Preparer(settings, router, loader, surroundings);
  preparer.onGivenUp = (...args) => faults.givenUp(...args);
  const disk = {
    sharing: (name: string) => loader.sharing([name]),
    reread: catalog.reread.bind(catalog),
    forget: loader.forget,
  };
  const changes = new Changes(settings, router, preparer, disk, events);
  const requests = new Requests(settings, router, catalog, changes);
  const invoker = new Invoker(router, () => router.assertOpen());

  let watcher: { close(): Promise<void> } | undefined;
  let unguard: (() => void) | undefined;
  let closing: Promise<void> | undefined;
  const close = (): Promise<void> =>
    (closing ??= Promise.all([closeHost(router, changes, permanent.versions, timeout), watcher?.close()])
      .then(() => loader.close())
      .finally(unguard));

  Object.assign(host, {
    contract,
    hooks: handles.ofHost,
    invoke: invoker.invoke.bind(invoker),
    trace: invoker.trace.bind(invoker),
    resolve: invoker.resolve.bind(invoker),
    definition: (name: string) => router.current.chains.get(name)?.definition,
    describe: () => describeHost(router.current, contract),
    plugins: () => listPlugins(router, catalog),
    load: requests.load.bind(requests),
    reload: requests.reload.bind(requests),
    unload: requests.unload.bind(requests),
    on: events.on.bind(events),
    close,
    [Symbol.asyncDispose]: close,
  } satisfies Partial<Record<keyof Host | "resolve", unknown>>);

  try {
    if (settings.contract) await permanent.installContract(contract);
    // Those on the contract's hooks go in first, so that calls made during setup meet them.
    const overridden = [...settings.handlers.keys()];
    await permanent.installHandlers(
      overridden.filter((hook) => settings.hooks.includes(hook)),
      publicApi,
    );
    if (settings.guardProcess) {
      const { guardProcess } = await import("../isolate/guard.ts");
      const serving = (): Version[] => [...router.current.plugins.values()];
      const candidates = (): Version["candidate"][] => [
        ...serving().map(({ candidate }) => candidate),
        ...catalog.all(),
      ];
      unguard = guardProcess({ candidates, report: (plugin, error) => faults.stray(plugin, error) });
    }
    await changes.enqueue(async (apply) => {
      // Watching begins before the folders are read, so that no change falls in between.
      if (settings.watch) watcher = await (await import("./sync.ts")).watch(settings, router, catalog, loader, changes);
      catalog.scan();
      warnOfUnknownNames(settings, catalog);
      await apply({ put: catalog.winners(), strict: settings.strict });
    });
    await permanent.installHandlers(
      overridden.filter((hook) => !settings.hooks.includes(hook)),
      publicApi,
    );
  } catch (error) {
    await close();
    throw error;
  }
  return host;
}

function listPlugins({ current, phase }: Router, catalog: Catalog): PluginInfo[] {
  const shadowed = phase === "open" ? catalog.shadowed() : [];
  return [
    ...Array.from(current.plugins.values(), (version) => infoOf(version)),
    ...shadowed.map((candidate) => infoOf(new Version(candidate, "disabled"), "shadowed")),
  ].sort((a, b) => compareNames(a.name, b.name));
}

/** A misspelt name would leave a plugin enabled, unconfigured or in-process with no sign of it. */
function warnOfUnknownNames(settings: Settings, catalog: Catalog): void {
  for (const option of ["config", "disabled", "isolate"] as const) {
    for (const name of [...settings[option].keys()].filter((each) => !catalog.winner(each))) {
      const near = nearest(
        name,
        catalog.winners().map((candidate) => candidate.name),
      );
      const hint = near === undefined ? "" : `; did you mean "${near}"?`;
      settings.logger.warn(`option \`${option}\` names "${name}", but no such plugin was found${hint}`);
    }
  }
}
