/** The two ways in which a transaction ends. Both are synchronous, so no call sees a state in between. */
import { MortiseError, type HostEvent } from "@mortise/sdk";
import { combined } from "../thrown.ts";
import type { Draft } from "./draft.ts";
import type { Instance } from "./instance.ts";
import { newMember, type Member } from "./registry.ts";
import type { Services } from "./services.ts";

export type News = [event: HostEvent, member: Member][];

/** Puts the new versions in service in place of the old. */
export function commit(draft: Draft, old: readonly Instance[], services: Services): News {
  const { registry, router, loader, settings } = services;
  const { change, seeds, candidates, order } = draft.plan;
  const news: News = [];
  draft.close();
  router.table.swap(old, [...draft.instances.values()]);
  draft.view.publishReplays();
  draft.session.finish(new Set(draft.instances.keys()));

  for (const name of change.kind === "remove" ? seeds : []) {
    const member = registry.members.get(name)!;
    news.push(["unloaded", { ...member, status: "disabled" }]);
    registry.awaitOn(member, []);
    registry.members.delete(name);
    loader.forget(name);
  }
  for (const candidate of new Set([...order, ...candidates.values()])) {
    const { name } = candidate;
    const before = registry.members.get(name);
    const instance = draft.instances.get(name);
    const error = draft.failures.get(name);
    const status = instance ? "active" : error ? "failed" : settings.disabled.has(name) ? "disabled" : "lazy";
    const state = instance?.blueprint.state ?? before?.state ?? {};
    const member: Member = { ...newMember(candidate, status), instance, error, state, loadMs: draft.times.get(name) };
    member.awaitedOn = before?.awaitedOn ?? [];
    // A lazy plugin has promised to be there for its hooks, so they learn that it could not be.
    const owed = error && change.kind !== "remove" ? member.awaitedOn : [];
    registry.awaitOn(member, status === "lazy" ? (candidate.lazy ?? []) : owed, error);
    registry.put(member);

    if (before?.instance && !instance) {
      news.push(["unloaded", member]);
      loader.forget(name);
    }
    if (error) news.push(["failed", member]);
    else if (instance) news.push([before?.instance ? "reloaded" : "loaded", member]);
    else if (status === "lazy" && before?.status !== "lazy") news.push(["loaded", member]);
    else if (status === "lazy" && seeds.has(name)) news.push(["reloaded", member]);
  }
  return news;
}

/** Leaves the old versions in service, and notes on each plugin concerned why. */
export function rollBack(draft: Draft, lost: ReadonlyMap<string, MortiseError>, { registry }: Services): News {
  const { seeds, candidates } = draft.plan;
  const causes = [...draft.failures].filter(([name, error]) => seeds.has(name) || error.code !== "DEPENDENCY_FAILED");
  const culprits = causes.length > 0 ? causes : [...draft.failures];
  const errors = new Map(culprits);
  const innocent = [...seeds].filter((name) => !errors.has(name));
  const names = culprits.map(([name]) => `"${name}"`).join(", ");
  for (const name of innocent) {
    const { code, problems } = combined(culprits.map(([, error]) => error));
    const message = `its change was rolled back, because ${names} failed with it`;
    errors.set(name, new MortiseError(problems[0]!, [...problems.slice(1), { code, plugin: name, message }]));
  }
  for (const [name, error] of lost) errors.set(name, combined([errors.get(name) ?? [], error].flat()));

  const news: News = [];
  for (const [name, error] of errors) {
    const tried = candidates.get(name)!;
    const member = registry.members.get(name) ?? newMember(tried, "failed");
    if (member.status === "failed" && !member.instance) member.candidate = tried;
    Object.assign(member, { tried, error, holdsBack: innocent.includes(name) ? [] : innocent });
    registry.members.set(name, member);
    news.push(["failed", member]);
  }
  return news;
}
