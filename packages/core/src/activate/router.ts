import { MortiseError, type Logger } from "@mortise/sdk";
import type { Limits } from "../model.ts";
import { buildChain, type Chain, type Replay } from "./chain.ts";
import type { Entry, Owner, Rules, Runner } from "./entry.ts";
import type { Gate, Mode, Slot } from "./slot.ts";
import { HookTable } from "./table.ts";
import { Usage } from "./usage.ts";
import { View } from "./view.ts";

export interface RouterOptions {
  readonly validate: boolean;
  readonly limits: Limits;
  readonly logger: Logger;
  /** Loads lazy plugins. A failure ends up among the hook's sleepers. */
  wake(names: string[]): Promise<void>;
  /** A hook has become callable by name. */
  published(slot: Slot): void;
}

export function hostClosed(): MortiseError {
  return new MortiseError({ code: "HOST_CLOSED", message: "the host is closed", hint: "create a new host" });
}

/** Decides what a call runs: a chain, a wait for a lazy or reloading plugin, or an error. */
export class Router {
  readonly table: HookTable;
  readonly rules: Rules;
  /** Counts the calls that are accepted and have yet to begin, such as those that wait for a lazy plugin. */
  readonly waiting = new Usage(new Set());
  /** Set once a closed host's calls have had their time. No plugin is loaded and no waiting call begins after that. */
  ended = false;
  readonly #options: RouterOptions;
  /** Set once the host is closed: the hooks in service, for plugins whose calls are still running. */
  #closing: View | undefined;

  constructor(options: RouterOptions) {
    const { validate, limits, logger } = options;
    this.#options = options;
    this.table = new HookTable((slot, mode) => this.#runner(slot, mode, undefined), options.published);
    this.rules = {
      validate,
      limits,
      logger,
      timers: new Set(),
      skipped: (entry, error) => this.#skipped(entry, error),
    };
  }

  /** Refuses the application's calls from now on. Plugins that are finishing still call through their views. */
  close(): void {
    this.#closing = new View([], () => this.ended);
    for (const slot of this.table.slots.values()) this.table.changed(slot);
  }

  get closed(): boolean {
    return this.#closing !== undefined;
  }

  assertOpen(): void {
    if (this.closed) throw hostClosed();
  }

  /** What a plugin's own call runs. */
  runnerFor(owner: Owner, slot: Slot, mode: Mode): Runner {
    // A call that an exclusive plugin is waiting for must not in turn wait for that plugin.
    const draining = slot.gate?.draining;
    const finishing =
      draining && (draining.marker?.getStore() ?? [...owner.usages].some((usage) => usage.retired && usage.calls > 0));
    const view = owner.view ?? (finishing ? draining : owner.phase === "disposed" ? undefined : this.#closing);
    if (!view) return slot[mode];
    const runner = this.#runner(slot, mode, view);
    const { marker } = view;
    return marker ? (...args) => marker.run(true, runner, ...args) : runner;
  }

  /** Runs an accepted call once nothing holds the hook back, in the same tick as the last check. */
  async whenReady<T>(slot: Slot, view: View | undefined, call: () => T): Promise<T> {
    this.waiting.calls++;
    try {
      for (let wait; (wait = this.#obstacle(slot, view));) await wait();
      return call();
    } finally {
      this.waiting.leave();
    }
  }

  chain(slot: Slot, validate: boolean): Chain {
    let chain = slot.chains.get(validate);
    if (!chain) slot.chains.set(validate, (chain = this.#build(slot, undefined, validate)));
    return chain;
  }

  #build(slot: Slot, view: View | undefined, validate: boolean): Chain {
    const remember = (replay: Replay): unknown => (view ? view.remember(slot, replay) : (slot.replay = replay));
    return buildChain(this.table.lineup(slot, view), { ...this.rules, validate }, remember);
  }

  /** What a call must wait for. Throws when it cannot be made at all. */
  #obstacle(slot: Slot, view: View | undefined): (() => Promise<void>) | undefined {
    if (!view && this.ended) throw hostClosed();
    const definition = this.table.defined(slot.name, view)?.definition;
    const gate = gateFor(slot, view);
    if (gate) return () => gate.opened;
    const sleepers = [...slot.sleepers].filter(([name]) => !view?.owners.has(name) && !view?.ignores(name));
    const asleep = sleepers.filter(([, error]) => !error).map(([name]) => name);
    if (asleep.length > 0) return () => this.#options.wake(asleep);
    // On a "throw" hook a plugin is never left out, so one that could not load fails every call.
    const failure = sleepers[0]?.[1];
    if (failure && definition?.onError !== "skip") throw failure;
    return undefined;
  }

  #runner(slot: Slot, mode: Mode, view: View | undefined): Runner {
    if (!view && this.closed) return mode === "call" ? () => this.assertOpen() : async () => this.assertOpen();
    const { table, rules } = this;
    const current = (): Runner =>
      (view?.chain(slot, () => this.#build(slot, view, rules.validate)) ?? this.chain(slot, rules.validate)).run;
    const async = table.defined(slot.name, view)?.definition.async;
    if (mode === "call") {
      const wait = this.#obstacle(slot, view);
      const gate = gateFor(slot, view);
      if (gate && !async) throw reloading(slot.name, gate.plugin);
      if (wait || async) throw notSynchronous(slot.name);
      return current();
    }
    try {
      if (async && !this.#obstacle(slot, view)) return current();
    } catch {
      // The route below meets the same error, and gives it as a rejection.
    }
    return (...args) => this.whenReady(slot, view, () => current()(...args));
  }

  #skipped(entry: Entry, error: MortiseError): void {
    const { limits, logger } = this.#options;
    logger.error(error.message);
    // Only a reload ends a quarantine, so it is for handlers that belong to a plugin.
    if (!entry.owner || entry.source === "config" || entry.quarantined || ++entry.failures < limits.failures) return;
    entry.quarantined = true;
    this.table.changed(this.table.slot(entry.hook));
    logger.warn(`plugin "${entry.owner.name}": ${quarantineNotice(entry)}`);
  }
}

function gateFor({ gate }: Slot, view: View | undefined): Gate | undefined {
  return gate && !view?.owners.has(gate.plugin) && !view?.ignores(gate.plugin) ? gate : undefined;
}

export function quarantineNotice({ hook, failures }: Entry): string {
  return `its handler of hook "${hook}" is quarantined after ${failures} failures in a row, until the plugin reloads`;
}

function reloading(hook: string, plugin: string): MortiseError {
  const message = `hook "${hook}" is synchronous and cannot wait for this exclusive plugin to reload`;
  return new MortiseError({ code: "PLUGIN_RELOADING", plugin, hook, message, hint: "call again after `reloaded`" });
}

function notSynchronous(hook: string): MortiseError {
  const message = `hook "${hook}" is async, but was called with call()`;
  return new MortiseError({ code: "SIGNATURE_MISMATCH", hook, message, hint: "await its promise() instead" });
}
