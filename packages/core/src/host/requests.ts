/** `host.load`, `host.reload` and `host.unload`. */
import { MortiseError, type PluginInfo } from "@mortise/sdk";
import { nearest } from "@mortise/sdk/internal";
import { resolve } from "node:path";
import type { Change } from "../activate/plan.ts";
import { infoOf, type Member } from "../activate/registry.ts";
import type { Apply } from "../activate/scheduler.ts";
import { inspectPath, reinspect } from "../discover/index.ts";
import type { Candidate } from "../model.ts";
import { preview } from "../validate/schema.ts";
import type { Parts } from "./parts.ts";

interface Answer {
  readonly info: PluginInfo;
  readonly error: MortiseError | undefined;
  readonly retired: Promise<void>;
}

export function load(parts: Parts, path: string): Promise<PluginInfo> {
  const { settings, catalog, registry } = parts;
  return request(parts, async (apply) => {
    if (typeof path !== "string" || path === "") {
      throw new MortiseError({ code: "OPTIONS_INVALID", message: "host.load() needs a path", found: preview(path) });
    }
    const candidate = inspectPath(resolve(settings.root, path), settings);
    if (candidate.error && !reinspect(candidate, settings)) throw candidate.error;
    refuseDisabled(parts, candidate.name);
    if (!registry.members.has(candidate.name) && registry.members.size >= settings.limits.plugins) {
      const message = `the host already has ${settings.limits.plugins} plugins`;
      throw new MortiseError({
        code: "LIMIT_EXCEEDED",
        plugin: candidate.name,
        message,
        hint: "raise `limits.plugins`",
      });
    }
    const unpin = catalog.pin(candidate);
    const answer = await put(parts, apply, candidate);
    const member = memberOf(parts, candidate.name);
    // The plugin that it would have replaced goes on, and must not be shadowed by one that failed.
    if (member.candidate.path !== candidate.path) {
      unpin();
      member.tried = member.candidate;
    }
    return answer;
  });
}

export function reload(parts: Parts, name: string): Promise<PluginInfo> {
  return request(parts, (apply) => {
    const { candidate } = memberOf(parts, name);
    refuseDisabled(parts, name);
    const message = `there is no longer a plugin of this name at ${candidate.path}`;
    const hint = "restore it, or call host.unload() and then host.load() with its new path";
    const gone = (): Candidate => ({
      ...candidate,
      fingerprint: "gone",
      error: new MortiseError({ code: "ENTRY_NOT_FOUND", plugin: name, file: candidate.label, message, hint }),
    });
    return put(parts, apply, parts.reread(name) ?? gone());
  });
}

export async function unload(parts: Parts, name: string): Promise<void> {
  await request(parts, async (apply) => {
    const info = infoOf(memberOf(parts, name));
    const { retired } = await apply({ kind: "remove", names: [name] });
    parts.catalog.exclude(name);
    const freed = parts.registry.keptOutBy([name]).flatMap((other) => parts.reread(other) ?? []);
    if (freed.length > 0) await apply({ kind: "put", candidates: freed });
    return { info, error: undefined, retired };
  });
}

/** The old version is waited for outside the queue, so that a slow call does not hold up the next change. */
async function request({ scheduler, retirement }: Parts, job: (apply: Apply) => Promise<Answer>): Promise<PluginInfo> {
  const { info, error, retired } = await scheduler.enqueue(job);
  await retirement.follow(retired);
  if (error) throw error;
  return info;
}

async function put(parts: Parts, apply: Apply, candidate: Candidate): Promise<Answer> {
  const change: Change = { kind: "put", candidates: [candidate], answered: true };
  const { errors, retired } = await apply(change);
  const info = infoOf(memberOf(parts, candidate.name));
  // A lazy plugin that was owed a replay has been loaded since, in a transaction of its own.
  return { info, error: errors.get(candidate.name) ?? (info.status === "failed" ? info.error : undefined), retired };
}

function memberOf({ registry }: Parts, name: string): Member {
  const member = registry.members.get(name);
  if (member) return member;
  const near = typeof name === "string" ? nearest(name, registry.members.keys()) : undefined;
  const hint = near === undefined ? "host.plugins() lists the plugins" : `did you mean "${near}"?`;
  throw new MortiseError({ code: "UNKNOWN_PLUGIN", plugin: String(name), message: "there is no such plugin", hint });
}

function refuseDisabled({ settings }: Parts, plugin: string): void {
  if (!settings.disabled.has(plugin)) return;
  const hint = "remove it from the `disabled` option";
  throw new MortiseError({ code: "OPTIONS_INVALID", plugin, message: "it is disabled", hint });
}
