/** Carries `ctx.state` from one version's worker to the next. The host's own state object holds the latest copy. */
import type { State } from "./protocol.ts";

/** Copies the state out of a version's worker. Gives undefined when that worker cannot answer. */
export type StateReader = () => Promise<State | undefined>;

/** For each state, the versions that are set up and not yet disposed of, oldest first. */
const holders = new WeakMap<State, StateReader[]>();

async function refresh(state: State, read: StateReader | undefined): Promise<void> {
  const copy = await read?.();
  if (!copy) return;
  for (const key of Object.keys(state)) delete state[key];
  Object.defineProperties(state, Object.getOwnPropertyDescriptors(copy));
}

/** Before a new version is set up: takes the state from the version in service, if there is one. */
export function inheritState(state: State): Promise<void> {
  return refresh(state, holders.get(state)?.at(-1));
}

export function holdState(state: State, read: StateReader): void {
  holders.set(state, [...(holders.get(state) ?? []), read]);
}

/** After a version's last disposer: keeps its state, unless another version has carried on from it. */
export async function leaveState(state: State, read: StateReader): Promise<void> {
  const before = holders.get(state) ?? [];
  holders.set(
    state,
    before.filter((other) => other !== read),
  );
  if (before.length === 1 && before[0] === read) await refresh(state, read);
}
