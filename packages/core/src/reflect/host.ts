import type { Contract, HookDescription, HostDescription, ServiceDescription } from "@mortise/sdk";
import type { Chain } from "../activate/chain.ts";
import type { Generation } from "../activate/generation.ts";
import { describeHook, describeValue } from "./describe.ts";

/** The contract's hooks as it declares them, then the plugins' by name. */
export function describeHost(
  generation: Generation,
  { name, version, hooks, services, throws }: Contract,
  given: ReadonlyMap<string, unknown>,
): HostDescription {
  const names = new Set([...Object.keys(hooks), ...generation.hookNames().sort()]);
  const describeService = ([service, schema]: [string, NonNullable<typeof services>[string]]): ServiceDescription => {
    const provider = generation.providers.get(service)?.name;
    const users = [...generation.plugins.values()].filter(({ code, needs }) => code && needs.uses.has(service));
    const who = {
      ...(provider !== undefined && { provider }),
      application: given.has(service),
      users: users.map(({ name }) => name).sort(),
    };
    return { name: service, ...describeValue(schema), ...who };
  };
  return {
    name,
    version,
    hooks: [...names].flatMap((hook) => describeChain(generation.chain(hook), generation, throws) ?? []),
    ...(services && Object.keys(services).length > 0 && { services: Object.entries(services).map(describeService) }),
  };
}

export function describeChain(
  chain: Chain,
  generation: Generation,
  common: Contract["throws"] = [],
): HookDescription | undefined {
  const { hook, definition, definer, absent } = chain;
  if (!definition || !definer) return undefined;
  const entries = chain.ordered(generation);
  const running = [
    ...entries.filter(({ role }) => role === "around"),
    ...entries.filter(({ role }) => role !== "around"),
  ];
  const handlers = running.map(({ plugin, role, source, stage, before, after, filter }) => {
    const place = { stage, before: [...before], after: [...after] };
    return {
      plugin,
      role: role as "handler" | "around",
      source,
      ...place,
      ...(filter && { filter: structuredClone(filter) }),
    };
  });
  const lazy = absent.flatMap(({ name, state }) => (state === "lazy" ? name : [])).sort();
  const filters = lazy.flatMap((name) => {
    const filter = generation.plugins.get(name)?.candidate.filters?.get(hook);
    return filter ? [[name, structuredClone(filter)] as const] : [];
  });
  const lazyFilters = filters.length > 0 ? Object.fromEntries(filters) : undefined;
  const owner = definer.permanent ? undefined : definer.name;
  return describeHook(
    hook,
    { ...definition, throws: [...(definition.throws ?? []), ...common] },
    { owner, handlers, lazy, lazyFilters },
  );
}
