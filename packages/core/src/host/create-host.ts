import { defineContract, type Contract, type Host, type HostOptions, type PluginInfo } from "@mortise/sdk";
import { infoOf, newMember } from "../activate/registry.ts";
import { describeHost } from "../reflect/host.ts";
import { invoke, trace } from "../reflect/invoke.ts";
import { compareNames } from "../resolve/graph.ts";
import { start } from "./lifecycle.ts";
import { settingsOf } from "./options.ts";
import { assemble, type Parts } from "./parts.ts";
import { load, reload, unload } from "./requests.ts";

/** Finds, checks and sets up the plugins, and gives the running host. */
export async function createHost<C extends Contract = Contract>(options: HostOptions<C> = {}): Promise<Host<C>> {
  const parts = assemble(settingsOf(options));
  const { router, events, settings } = parts;
  const contract = settings.contract ?? defineContract({ name: "host", version: "0.0.0", hooks: {} });
  const close = await start(parts);
  const host = {
    contract,
    hooks: parts.hooks,
    invoke: invoke.bind(null, router),
    trace: trace.bind(null, router),
    definition: (name: string) => router.table.defined(name)?.definition,
    describe: () => describeHost(router.table, contract),
    plugins: () => listPlugins(parts),
    load: load.bind(null, parts),
    reload: reload.bind(null, parts),
    unload: unload.bind(null, parts),
    on: events.on.bind(events),
    close,
    [Symbol.asyncDispose]: close,
  } satisfies Partial<Record<keyof Host, unknown>>;
  return host as unknown as Host<C>;
}

function listPlugins({ registry, catalog, isClosed }: Parts): PluginInfo[] {
  const shadowed = isClosed() ? [] : catalog.shadowed().map((candidate) => newMember(candidate, "shadowed"));
  const plugins = [...registry.members.values(), ...shadowed].map(infoOf);
  return plugins.sort((a, b) => compareNames(a.name, b.name));
}
