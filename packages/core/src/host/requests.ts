import { MortiseError, type PluginInfo } from "@mortise/sdk";
import { nearest } from "@mortise/sdk/internal";
import { resolve } from "node:path";
import type { Drain } from "../activate/drain.ts";
import type { Router } from "../activate/router.ts";
import type { Settings } from "../activate/settings.ts";
import type { Version } from "../activate/version.ts";
import { PATIENCE_MS } from "../activate/waits.ts";
import { inspectPath, reinspect } from "../discover/index.ts";
import type { Candidate } from "../model.ts";
import { infoOf } from "../reflect/plugins.ts";
import { preview } from "../validate/schema.ts";
import type { Catalog } from "./catalog.ts";
import type { Apply, Changes } from "./changes.ts";
import { retryFreed } from "./freed.ts";

interface Answer {
  readonly info: PluginInfo;
  readonly error: MortiseError | undefined;
  readonly drains: readonly Drain[];
}

/** The host's methods that change its plugins. */
export class Requests {
  constructor(
    private readonly settings: Settings,
    private readonly router: Router,
    private readonly catalog: Catalog,
    private readonly changes: Changes,
  ) {}

  load(path: string): Promise<PluginInfo> {
    const settings = this.settings;
    return this.#request(async (apply) => {
      if (typeof path !== "string" || path === "") {
        throw new MortiseError({ code: "OPTIONS_INVALID", message: "host.load() needs a path", found: preview(path) });
      }
      const candidate = inspectPath(resolve(settings.root, path), settings);
      const [{ name }, { plugins }] = [candidate, this.router.current];
      if (candidate.error && !reinspect(candidate, settings)) throw candidate.error;
      this.#refuseDisabled(name);
      if (!plugins.has(name) && plugins.size >= settings.limits.plugins) {
        const message = `the host already has ${settings.limits.plugins} plugins`;
        throw new MortiseError({ code: "LIMIT_EXCEEDED", plugin: name, message, hint: "raise `limits.plugins`" });
      }
      const unpin = this.catalog.pin(candidate);
      const answer = await this.#put(apply, candidate);
      const version = this.#versionOf(name);
      // The plugin that it would have replaced goes on, and must not be shadowed by one that failed.
      if (version.candidate.path !== candidate.path) {
        unpin();
        version.attempt = undefined;
      }
      return answer;
    });
  }

  reload(name: string): Promise<PluginInfo> {
    return this.#request((apply) => {
      const { candidate } = this.#versionOf(name);
      this.#refuseDisabled(name);
      return this.#put(apply, this.catalog.reread(name) ?? gone(candidate));
    });
  }

  async unload(name: string): Promise<void> {
    await this.#request(async (apply) => {
      const version = this.#versionOf(name);
      const { drains } = await apply({ remove: [name] });
      this.catalog.exclude(name);
      await retryFreed([name], [], this.router.current, this.catalog, apply);
      return { info: infoOf(version), error: undefined, drains };
    });
  }

  /** The old version is waited for outside the queue, and not for long behind calls: one of them may be the caller. */
  async #request(job: (apply: Apply) => Promise<Answer>): Promise<PluginInfo> {
    const { info, error, drains } = await this.changes.enqueue(job);
    let busy = drains;
    do busy = await this.router.waits.idle(busy, PATIENCE_MS);
    while (busy.some(({ waiting }) => !waiting));
    if (error) throw error;
    return info;
  }

  async #put(apply: Apply, candidate: Candidate): Promise<Answer> {
    const { errors, drains } = await apply({ put: [candidate], answered: true });
    const info = infoOf(this.#versionOf(candidate.name));
    // A lazy plugin that was owed a replay has been loaded since, in a transaction of its own.
    return { info, error: errors.get(candidate.name) ?? (info.status === "failed" ? info.error : undefined), drains };
  }

  #versionOf(name: string): Version {
    const { plugins } = this.router.current;
    if (plugins.has(name)) return plugins.get(name)!;
    const near = typeof name === "string" ? nearest(name, plugins.keys()) : undefined;
    const hint = near === undefined ? "host.plugins() lists the plugins" : `did you mean "${near}"?`;
    throw new MortiseError({ code: "UNKNOWN_PLUGIN", plugin: String(name), message: "there is no such plugin", hint });
  }

  #refuseDisabled(plugin: string): void {
    if (!this.settings.disabled.has(plugin)) return;
    const hint = "remove it from the `disabled` option";
    throw new MortiseError({ code: "OPTIONS_INVALID", plugin, message: "it is disabled", hint });
  }
}

function gone(candidate: Candidate): Candidate {
  const message = `there is no longer a plugin of this name at ${candidate.path}`;
  const hint = "restore it, or call host.unload() and then host.load() with its new path";
  const error = new MortiseError({
    code: "ENTRY_NOT_FOUND",
    plugin: candidate.name,
    file: candidate.label,
    message,
    hint,
  });
  return { ...candidate, fingerprint: "gone", error };
}
