import type { Contract, HookDescription, HostDescription } from "@mortise/sdk";
import type { Chain } from "../activate/chain.ts";
import type { Generation } from "../activate/generation.ts";
import { describeHook } from "./describe.ts";

/** The contract's hooks as it declares them, then the plugins' by name. */
export function describeHost(generation: Generation, { name, version, hooks }: Contract): HostDescription {
  const names = new Set([...Object.keys(hooks), ...generation.hookNames().sort()]);
  return { name, version, hooks: [...names].flatMap((hook) => describeChain(generation.chain(hook), generation)) };
}

function describeChain(chain: Chain, generation: Generation): HookDescription[] {
  const { hook, definition, definer, absent } = chain;
  if (!definition || !definer) return [];
  const entries = chain.ordered(generation);
  const running = [
    ...entries.filter(({ role }) => role === "around"),
    ...entries.filter(({ role }) => role !== "around"),
  ];
  const handlers = running.map(({ plugin, role, source, stage, before, after }) => {
    return { plugin, role: role as "handler" | "around", source, stage, before: [...before], after: [...after] };
  });
  const lazy = absent.flatMap(({ name, state }) => (state === "lazy" ? name : [])).sort();
  return [describeHook(hook, definition, { owner: definer.permanent ? undefined : definer.name, handlers, lazy })];
}
