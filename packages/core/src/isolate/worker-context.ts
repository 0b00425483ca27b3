/** An isolated plugin's `ctx`, in its worker. */
import type { PluginContext } from "@mortise/sdk";
import { checkDisposer, formattingLogger } from "../activate/context.ts";
import type { State } from "./protocol.ts";
import { remoteHooks, type Site } from "./worker-hooks.ts";

export function createContext(
  site: Site,
  config: unknown,
  state: State,
  signals: Pick<PluginContext, "signal" | "stopping">,
): PluginContext {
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
  const context = {
    name,
    version,
    dir,
    config,
    logger,
    hooks: remoteHooks(site),
    state,
    onDispose,
    services: {},
    ...signals,
  };
  return context as unknown as PluginContext;
}
