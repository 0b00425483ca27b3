import { MortiseError } from "@mortise/sdk";
import { awaited } from "./admit.ts";
import type { Chain, ChainRules } from "./chain.ts";
import { hostClosed, reloading, unknownHook } from "./errors.ts";
import { Generation, Unchanged, type Branch } from "./generation.ts";
import type { Stage } from "./life.ts";
import { Carrier, originIn, type Origin } from "./origin.ts";
import type { Choices } from "./settings.ts";
import type { Part, Version } from "./version.ts";
import { PATIENCE_MS, Waits } from "./waits.ts";

export interface Call {
  readonly hook: string;
  /** It cannot wait. */
  readonly sync: boolean;
  /** Absent for a call of the application's. */
  readonly caller?: Version | undefined;
  readonly origin?: Origin | undefined;
  /** Which of a chain's absent plugins it has need of, if more than every call has. */
  readonly needs?: (chain: Chain) => readonly Version[];
}

type Use<T> = (chain: Chain, generation: Generation) => T;

interface Route {
  readonly origin: Origin | undefined;
  readonly generation: Generation;
  readonly chain: Chain;
  readonly waits: readonly Version[];
}

/** Has the current generation, and decides for each call what it runs, waits for or fails with. */
export class Router {
  readonly waits = new Waits();
  readonly carrier = new Carrier();
  /** The branch of each version that is not in service. A paused one has that of the version it stands in for. */
  readonly branches = new WeakMap<Version, Branch>();
  /** `closing`: the application's calls are refused. `ended`: no plugin is loaded any more. */
  phase: "open" | "closing" | "ended" = "open";
  /** The calls that are accepted and have yet to begin. */
  accepted = 0;
  /** Every name that a tap has had in `before` or `after`. */
  readonly mentioned = new Set<string>();
  onSwitch = (_next: Generation): void => {};
  wake = (_names: string[]): void => {};
  #current: Generation;

  constructor(
    readonly rules: ChainRules,
    readonly timeout: number,
    choices: Choices,
  ) {
    this.#current = new Generation(choices);
  }

  get current(): Generation {
    return this.#current;
  }

  /** The one step that changes what is in service. */
  switch(next: Generation): void {
    for (const [hook, chain] of this.#current.chains) if (next.chains.get(hook) !== chain) this.waits.track(chain);
    this.#current = next;
    this.onSwitch(next);
    this.waits.notify();
  }

  /** Adds or removes a tap or an interceptor, or takes a handler out. */
  amend(part: Part, present: boolean): void {
    const { owner } = part;
    if (!owner || owner.inService) this.switch(this.#current.amended(part, present));
    else this.branches.get(owner)?.amend(part, present);
  }

  assertOpen(): void {
    if (this.phase !== "open") throw hostClosed();
  }

  /** The hooks as a plugin sees them, or the application. */
  seenBy(version: Version | undefined, exactly = false): Generation {
    const view = version && (this.#carried(version)?.view ?? this.branches.get(version));
    return view ? ((exactly ? undefined : view.roughly?.(this.#current)) ?? view.on(this.#current)) : this.#current;
  }

  /**
   * Runs a setup or a disposer as an origin, so that a call which another plugin's code makes for it does not wait for it.
   * That is followed across an `await` only where a dependency has such code to offer: a service, or a hook of its own.
   */
  during(version: Version, stage: Stage, work: () => Promise<void>): Promise<void> {
    const branch = this.branches.get(version);
    if (!branch || version.state === "disposed") return work();
    const offers = (name: string): boolean =>
      ((branch.find(name) ?? this.#current.plugins.get(name))?.defines.size ?? 0) > 0;
    return this.carrier.run(
      originIn(branch, stage),
      version.providers.size > 0 || version.dependencies.some(offers),
      work,
    );
  }

  call(call: Call, args: unknown[]): unknown {
    return this.enter({ ...call, needs: (chain) => chain.needs(args) }, (chain, generation) => {
      if (call.sync && chain.definition!.async) throw notSynchronous(call.hook);
      return chain.compiled(generation, this.rules).run(...args);
    });
  }

  /** Gives `use` the chain that a call reaches: at once, or else as soon as nothing holds it back. */
  enter<T>(call: Call, use: Use<T>): T | Promise<T> {
    const route = this.#route(call, true);
    const [first] = route.waits;
    if (!first) return this.#run(route, call, use);
    if (!call.sync) return this.accept(() => this.#later(call, route, use), call.origin);
    if (route.chain.definition?.async !== false) throw notSynchronous(call.hook);
    throw reloading(call.hook, first.name, "is synchronous and cannot wait for this plugin to be set up");
  }

  /** Counts a call as accepted until `begin` has started it, so that a host that is closing waits for it. */
  async accept<T>(begin: () => Promise<{ readonly started: T }>, origin?: Origin): Promise<T> {
    this.accepted++;
    if (origin) origin.calls++;
    try {
      return (await begin()).started;
    } finally {
      this.accepted--;
      origin?.leave();
      if (this.phase !== "open") this.waits.notify();
    }
  }

  async #later<T>(call: Call, first: Route, use: Use<T>): Promise<{ started: T }> {
    const patience = performance.now() + PATIENCE_MS;
    const isDue = ({ name, state }: Version): boolean => state === "lazy" && !this.waits.workFor(name, this.#current);
    let route = first;
    while (route.waits.length > 0) {
      const due = route.waits.filter(isDue).map(({ name }) => name);
      const left = patience - performance.now();
      const change = this.waits.change(left > 0 && call.caller?.state === "ready" ? left : Infinity);
      if (due.length > 0) this.wake(due);
      const [phase, hasEnded] = [this.phase, this.waits.endOfAny()];
      await change;
      // Each setup of a wake gives notice. Asking about every plugin at each would take the square of their number.
      if (!call.caller && !route.origin && route.waits.every(({ state }) => state === "lazy"))
        await this.waits.until(() => this.#current !== route.generation || this.phase !== phase || hasEnded());
      route = this.#route(call, performance.now() < patience - 2);
    }
    return { started: this.#run(route, call, use) };
  }

  #run<T>({ origin, generation, chain }: Route, { hook }: Call, use: Use<T>): T {
    if (!chain.definition) throw unknownHook(hook, generation.hookNames());
    try {
      if (!origin) return use(chain, generation);
      return this.carrier.run(origin, chain.definition.async, () => use(chain, generation));
    } finally {
      this.waits.track(chain);
    }
  }

  #route(call: Call, patient: boolean): Route {
    const { hook, caller } = call;
    let origin = call.origin ?? (caller && (this.#carried(caller) ?? this.#originOf(caller, call)));
    const companions = (origin?.view ?? (caller && this.branches.get(caller)))?.companions?.get(hook);
    if (companions) origin = this.#meet(companions, origin, call);
    if (!origin && !caller?.inService && this.phase !== "open" && (caller || this.phase === "ended"))
      throw hostClosed();

    const generation = origin ? origin.view.on(this.#current) : this.#current;
    const chain = generation.chain(hook);
    const inSetup = origin?.stage === "setup";
    // A `setup` that is still to run may tap the hook. It may also be waiting for this call, so the wait has an end.
    const early = caller?.state === "ready" && !inSetup && !call.sync;
    const starting = early ? [...generation.plugins.values()].filter((v) => v.code && (patient || v.required)) : [];
    const absent = call.needs?.(chain) ?? chain.needs();
    if (absent.length + starting.length === 0) return { origin, generation, chain, waits: starting };
    const blocked = origin?.view.blocks;
    const waits = awaited([...absent, ...starting], {
      hook,
      inSetup,
      skips: chain.definition?.onError === "skip",
      ended: this.phase === "ended" && (origin?.stage === "disposal" ? "in a disposer" : true),
      mayWait: (plugin) => !blocked || early || this.waits.mayWait(blocked, plugin, this.#current),
    });
    return { origin, generation, chain, waits };
  }

  #carried(caller: Version): Origin | undefined {
    const { origin } = this.carrier;
    if (!origin) return undefined;
    const { view, stage } = origin;
    // A plugin in service goes on meeting those in service. It only learns which transaction is waiting for it.
    if (stage && caller.inService) return view instanceof Unchanged ? origin : originIn(new Unchanged(view), stage);
    return (view.roughly?.(this.#current) ?? view.on(this.#current)).has(caller) ? origin : undefined;
  }

  #originOf(caller: Version, { hook, sync }: Call): Origin | undefined {
    const own = this.branches.get(caller);
    if (caller.state === "disposed") return undefined;
    if (own && (caller.state !== "draining" || sync))
      return originIn(own, caller.state === "starting" ? "setup" : undefined);
    // What may be part of a call that a drain waits for meets the old versions. Other work must not prolong that drain.
    const paused = this.#current.chain(hook).absent.map((version) => this.branches.get(version));
    const branch = [own, ...paused].find((each) => each?.finishing);
    return branch && this.#isBusy(caller) ? originIn(branch) : undefined;
  }

  #isBusy(version: Version): boolean {
    const current = Array.from(version.hooks.keys(), (hook) => this.#current.chain(hook));
    return [...current, ...this.waits.holds].some((hold) => hold.calls > 0 && hold.reaches(version));
  }

  /** A call from a drain meets the old versions while they are all there, or else the new ones, or else it fails. */
  #meet(companions: readonly string[], origin: Origin | undefined, { hook, caller }: Call): Origin | undefined {
    const old = origin?.view.on(this.#current);
    const isThere = (version: Version | undefined): boolean =>
      version?.state === "lazy" ||
      (version?.isSetUp === true && !version.isGone) ||
      (version === caller && !caller?.hooks.get(hook)?.size);
    const gone = old && companions.find((name) => !isThere(old.plugins.get(name)));
    if (old && gone === undefined) return origin;
    // The next version's handlers were checked against the next version's hook, and must not hear the old one's calls.
    const isOldHook = old?.chain(hook).definer !== (old && this.#current.chain(hook).definer);
    const hasSuccessor = (name: string): boolean =>
      this.#current.plugins.get(name)?.inService || this.#current.plugins.get(name)?.state === "lazy";
    const lost = isOldHook ? gone : companions.find((name) => !hasSuccessor(name));
    if (lost === undefined) return undefined;
    throw this.phase === "open" ? reloading(hook, lost, "needs this plugin, which has left service") : hostClosed();
  }
}

function notSynchronous(hook: string): MortiseError {
  const message = `hook "${hook}" is async, but was called with call()`;
  return new MortiseError({ code: "SIGNATURE_MISMATCH", hook, message, hint: "await its promise() instead" });
}
