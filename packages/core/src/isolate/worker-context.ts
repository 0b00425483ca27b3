/** An isolated plugin's `ctx`, in its worker. */
import type { HookDefinition, PluginContext } from "@mortise/sdk";
import { checkDisposer, formattingLogger } from "../activate/context.ts";
import type { Callable, Candidate } from "../model.ts";
import type { Link } from "./link.ts";
import type { HostMethods, State } from "./protocol.ts";
import { remoteHooks } from "./worker-hooks.ts";

/** What the parts of a worker share. */
export interface Site {
  readonly candidate: Candidate;
  readonly link: Link<HostMethods>;
  /** The functions that the host can call, by key. */
  readonly functions: Map<string, Callable>;
  /** Tells the keys of one setup from those of an earlier one in the same worker. */
  readonly epoch: number;
  definition(hook: string): HookDefinition | undefined;
}

export function createContext(site: Site, config: unknown, state: State, signal: AbortSignal): PluginContext {
  const { candidate, link, functions, epoch } = site;
  const { name, version, dir } = candidate;
  let disposers = 0;
  const onDispose = (disposer: () => unknown): void => {
    checkDisposer(candidate, disposer);
    const key = `disposer ${epoch} ${disposers++}`;
    functions.set(key, async () => {
      functions.delete(key);
      await disposer();
    });
    link.notify("onDispose", key);
  };
  const logger = formattingLogger((level, text) => link.stream("log", level, text));
  const context = { name, version, dir, config, logger, hooks: remoteHooks(site), state, onDispose, signal };
  return context as unknown as PluginContext;
}
