import type { Contract, HookDescription, HostDescription } from "@mortise/sdk";
import type { Slot } from "../dispatch/slot.ts";
import type { HookTable } from "../dispatch/table.ts";
import { describeHook } from "./describe.ts";

/** The contract's hooks as it declares them, then the plugins' by name. */
export function describeHost(table: HookTable, { name, version, hooks }: Contract): HostDescription {
  const names = new Set([...Object.keys(hooks), ...table.names().sort()]);
  return { name, version, hooks: [...names].flatMap((hook) => describeSlot(table, table.slot(hook))) };
}

function describeSlot(table: HookTable, slot: Slot): HookDescription[] {
  if (!slot.defined) return [];
  const { definition, owner } = slot.defined;
  const entries = table.ordered(slot).filter((entry) => !entry.quarantined);
  const running = [
    ...entries.filter(({ role }) => role === "around"),
    ...entries.filter(({ role }) => role !== "around"),
  ];
  const handlers = running.map(({ plugin, role, source, stage, before, after }) => {
    return { plugin, role: role as "handler" | "around", source, stage, before: [...before], after: [...after] };
  });
  const lazy = [...slot.sleepers].flatMap(([plugin, error]) => (error ? [] : plugin)).sort();
  return [describeHook(slot.name, definition, { owner: owner.permanent ? undefined : owner.name, handlers, lazy })];
}
