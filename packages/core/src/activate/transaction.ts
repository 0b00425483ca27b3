import { MortiseError, type Problem } from "@mortise/sdk";
import { setImmediate as nextTurn } from "node:timers/promises";
import { hostClosed } from "../dispatch/router.ts";
import { combined } from "../thrown.ts";
import { commit, rollBack, type News } from "./conclude.ts";
import { catchUp, Draft } from "./draft.ts";
import { Handover } from "./exclusive.ts";
import type { Plan } from "./plan.ts";
import { warningsOf } from "./registry.ts";
import type { Services } from "./services.ts";

export interface Outcome {
  /** By plugin name. */
  readonly errors: ReadonlyMap<string, MortiseError>;
  /** Settles once the replaced versions are disposed of. */
  readonly retired: Promise<void>;
}

/** Start-up, load, reload, unload, a lazy plugin's first call and the watcher all change the plugins through this. */
export async function transact(plan: Plan, services: Services): Promise<Outcome> {
  const { registry, retirement, settings } = services;
  const draft = new Draft(plan, services);
  await draft.importAll();
  await draft.checkAll();

  const old =
    plan.change.kind === "wake" ? [] : registry.instances(new Set([...plan.seeds, ...plan.candidates.keys()]));
  const handover = new Handover(draft, plan.change.kind === "put" ? old : [], services);
  const exclusive = [...draft.instances.values()].some(({ blueprint }) => blueprint.checked.exclusive);
  // A version that was replaced earlier may still hold the port or lock. The call that wakes a plugin may be what
  // that version is waiting for, so a wake does not wait in turn.
  if ((exclusive || handover.names.size > 0) && plan.change.kind === "put" && !draft.doomed) await retirement.done;
  await draft.setUp((name) => !handover.names.has(name));
  if (handover.names.size > 0 && !draft.doomed) {
    await handover.stopOld();
    await draft.setUp((name) => handover.names.has(name));
  }

  if (draft.doomed) {
    await draft.discard();
    const lost = await handover.restoreOld();
    draft.session.finish(new Set());
    handover.end();
    for (const name of plan.candidates.keys()) delete registry.members.get(name)?.waitsFor;
    if (services.isClosed()) throw hostClosed();
    if (plan.change.strict) throw combined([...draft.failures.values()]);
    return { errors: announce(rollBack(draft, lost, services), plan, services), retired: Promise.resolve() };
  }

  const news = commit(draft, old, services);
  handover.end();
  const retired = retirement.later(old);
  // A `replay` hook may have been called between a plugin's setup and the switch.
  const late = Array.from(draft.instances.values(), (instance) => catchUp(instance, services));
  await Promise.all(late.map((call) => call.catch((error: MortiseError) => settings.logger.error(error.message))));
  // Listeners find an idle old version already disposed of, but do not wait for a busy one.
  if (old.length > 0) await Promise.race([retired, nextTurn()]);
  return { errors: announce(news, plan, services), retired };
}

function announce(
  news: News,
  { change, seeds }: Plan,
  { settings: { logger }, emit }: Services,
): Map<string, MortiseError> {
  const errors = new Map<string, MortiseError>();
  // A plugin that was rolled back carries the problems of the one that failed. The log shows them once.
  const logged = new Set<Problem>();
  for (const [event, member] of news) {
    const { name } = member.candidate;
    if (event === "failed") {
      errors.set(name, member.error!);
      const [first, ...more] = member.error!.problems.filter((problem) => !logged.has(problem));
      if (first && !(change.answered && seeds.has(name))) logger.error(new MortiseError(first, more).message);
      for (const problem of member.error!.problems) logged.add(problem);
    } else if (event !== "unloaded") {
      for (const warning of warningsOf(member)) logger.warn(`plugin "${name}": ${warning}`);
    }
    emit(event, member);
  }
  return errors;
}
