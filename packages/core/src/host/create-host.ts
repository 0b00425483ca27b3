import { defineContract, type Host, type HostOptions, type PluginInfo } from "@mortise/sdk";
import type { Generation } from "../activate/generation.ts";
import { Handles } from "../activate/handles.ts";
import { Preparer } from "../activate/prepare.ts";
import { rouser } from "../activate/rouse.ts";
import { Router } from "../activate/router.ts";
import { checkService, servicesClass } from "../activate/services.ts";
import { Version, type Surroundings } from "../activate/version.ts";
import type { Entry, Rules } from "../dispatch/types.ts";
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
import { Snapshots } from "./snapshots.ts";
import { checkGivenServices, checkNames } from "./startup.ts";

/** Puts a host together and loads its plugins. On failure, nothing is left running. */
export async function startHost(options: unknown, publicApi: object): Promise<unknown> {
  const settings = settingsOf(options);
  const { root, dirs, logger, timeout, limits, validate, required, modules } = settings;
  const contract = settings.contract ?? defineContract({ name: "host", version: "0.0.0", hooks: {} });
  const host = {};
  const events = new Events(logger, (options as HostOptions).on);
  const { report } = events;
  const skipped: Rules["skipped"] = (entry, error) => faults.skipped(entry as Entry<Version>, error);
  const rules = { host, validate, limits, logger, throws: contract.throws ?? [], report, skipped };
  const router: Router = new Router(
    { ...rules, timers: new Set(), rouse: rouser(() => router) },
    timeout,
    settings.choices,
  );
  const current = (): Generation => router.current;
  const faults = new Faults(settings, router, events);
  const handles = new Handles(router);
  const surroundings: Surroundings = {
    ...{ host, timeout, logger, required, report },
    during: (version, stage, work) => router.during(version, stage, work),
    hooksOf: (version) => handles.of(version),
    checkService: (name, value, provider) => checkService(name, value, contract.services![name]!, provider),
    isProbe: () => router.carrier.origin?.probe === true,
  };
  const permanent = new Permanent(settings, router, surroundings);
  const catalog = new Catalog(settings);
  const loader = createLoader({ root, dirs, watch: settings.watch !== undefined, mortise: publicApi, modules });
  const preparer = new Preparer(settings, router, loader, surroundings);
  preparer.onGivenUp = (...args) => faults.givenUp(...args);
  const disk = {
    sharing: (name: string) => loader.sharing([name]),
    reread: catalog.reread.bind(catalog),
    forget: loader.forget,
  };
  const changes = new Changes(settings, router, preparer, disk, events);
  const requests = new Requests(settings, router, catalog, changes, (name) =>
    loader.affectedBy(loader.filesOf(name)).includes(name),
  );
  const invoker = new Invoker(router, () => router.assertOpen());
  const Services = servicesClass(settings);
  const snapshots = new Snapshots(router, required, Services);
  const stray = faults.stray.bind(faults);

  let watcher: { close(): Promise<void> } | undefined;
  let unguard: (() => void) | undefined;
  let closing: Promise<void> | undefined;
  const close = (): Promise<void> =>
    (closing ??= Promise.all([closeHost(router, changes, permanent.versions), watcher?.close()])
      .then(() => loader.close())
      .finally(unguard));

  Object.assign(host, {
    contract,
    hooks: handles.ofHost,
    invoke: invoker.invoke.bind(invoker),
    trace: invoker.trace.bind(invoker),
    resolve: invoker.resolve.bind(invoker),
    definition: (name: string) => router.current.chains.get(name)?.definition,
    describe: () => describeHost(router.current, contract, settings.services),
    services: new Services(current),
    snapshot: (options?: unknown) => snapshots.take(options),
    bisect: async (test: unknown) =>
      (await import("../verify/bisect.ts")).bisect(test, current, required, (without) =>
        snapshots.take({ without }, true),
      ),
    plugins: () => listPlugins(router, catalog),
    load: requests.load.bind(requests),
    reload: requests.reload.bind(requests),
    unload: requests.unload.bind(requests),
    configure: requests.configure.bind(requests),
    settings: requests.settingsOf.bind(requests),
    enable: requests.enable.bind(requests),
    disable: requests.disable.bind(requests),
    reorder: requests.reorder.bind(requests),
    on: events.on.bind(events),
    close,
    [Symbol.asyncDispose]: close,
  } satisfies Record<keyof Host, unknown>);

  try {
    await checkGivenServices(settings);
    if (settings.verify)
      changes.verify = (await import("../verify/index.ts")).verifier(settings, current, (pin) => snapshots.over(pin));
    if (settings.contract) permanent.installContract(contract);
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
      unguard = guardProcess({ candidates, report: stray });
    }
    await changes.enqueue(async (apply) => {
      // Watching begins before the folders are read, so that no change falls in between.
      if (settings.watch)
        watcher = await (await import("./sync.ts")).watch(settings, router, catalog, loader, changes, stray);
      catalog.scan();
      checkNames(settings, catalog);
      await apply({ put: catalog.winners(), start: true });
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
