import { MortiseError } from "@mortise/sdk";
import { isolatePlugin } from "../isolate/index.ts";
import type { Candidate, CheckedPlugin } from "../model.ts";
import type { HookScope } from "../validate/plugin.ts";
import type { Services } from "./services.ts";

/** Loads a plugin into a worker, and lists it as failed if that worker is ever given up. */
export async function isolate(candidate: Candidate, scope: HookScope, services: Services): Promise<CheckedPlugin> {
  const { settings, registry, loader, emit } = services;
  const { name, entry } = candidate;
  if (entry === undefined) {
    const message = "it is named in `isolate`, but a plugin object cannot be moved to a worker";
    const hint = "put it in a file, and list that file's path in `plugins`";
    throw new MortiseError({ code: "OPTIONS_INVALID", plugin: name, message, hint });
  }
  const { root, dirs, timeout, limits } = settings;
  const checked = await isolatePlugin(candidate, {
    root,
    dirs,
    timeout,
    limits,
    scope,
    watch: settings.watch !== undefined,
    config: settings.config.get(name),
    memoryMb: settings.isolate.get(name)?.memoryMb,
    onFiles: (files) => loader.track(name, files),
    onGivenUp(error) {
      const member = registry.members.get(name);
      if (member?.instance?.blueprint.checked !== checked) return;
      // Its handlers stay in place and keep failing, since a "throw" hook never goes on without one.
      Object.assign(member, { status: "failed", error });
      settings.logger.error(error.message);
      emit("failed", member);
    },
  });
  return checked;
}
