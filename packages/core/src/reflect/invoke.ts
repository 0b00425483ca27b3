import type { HookDefinition, Trace, TraceOptions } from "@mortise/sdk";
import type { Router } from "../dispatch/router.ts";
import type { Slot } from "../dispatch/slot.ts";
import { bindArguments } from "./arguments.ts";
import { traceCall } from "./trace.ts";

export function invoke(router: Router, name: string, args: unknown = []): Promise<unknown> {
  return byName(router, name, args, (slot, bound) => router.chain(slot, true).run(...bound));
}

export function trace(router: Router, name: string, args: unknown = [], options?: TraceOptions): Promise<Trace> {
  return byName(router, name, args, (slot, bound) => traceCall(router, slot, bound, options?.only));
}

async function byName<T>(
  router: Router,
  name: string,
  args: unknown,
  call: (slot: Slot, bound: unknown[]) => T,
): Promise<Awaited<T>> {
  const { table } = router;
  router.assertOpen();
  const slot = table.slots.get(name);
  if (!slot) throw table.unknown(String(name));
  const defined = (): HookDefinition => {
    if (!slot.defined) throw table.unknown(name);
    return slot.defined.definition;
  };
  const attempt = async (): Promise<T> => {
    router.waiting.calls++;
    try {
      const definition = await router.whenReady(slot, undefined, defined);
      const bound = await bindArguments(name, definition, args);
      // If its owner has reloaded meanwhile, the parameters may be others.
      return router.whenReady(slot, undefined, () => (defined() === definition ? call(slot, bound) : (attempt() as T)));
    } finally {
      router.waiting.leave();
    }
  };
  return await attempt();
}
