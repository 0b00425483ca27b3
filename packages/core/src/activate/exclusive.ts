import { MortiseError } from "@mortise/sdk";
import { AsyncLocalStorage } from "node:async_hooks";
import { hostClosed } from "../dispatch/router.ts";
import type { Gate, Slot } from "../dispatch/slot.ts";
import { View } from "../dispatch/view.ts";
import { dependencyFailed } from "../resolve/index.ts";
import { startInstance, type Draft } from "./draft.ts";
import { dependenciesOf, dependentsIn, reach } from "./graph.ts";
import { Instance } from "./instance.ts";
import type { Services } from "./services.ts";
import { coded } from "./stages.ts";

/** The part of a transaction in which exclusive plugins, and their dependents, have no version in service. */
export class Handover {
  /** The plugins that are set up only once their old versions are gone. */
  readonly names: ReadonlySet<string>;
  readonly #draft: Draft;
  readonly #services: Services;
  readonly #exclusive: readonly string[];
  #stopped: readonly Instance[] = [];
  /** The hooks of each stopped plugin, with those that it tapped or intercepted. */
  readonly #hooks = new Map<string, string[]>();
  #slots: Iterable<Slot> = [];
  #open = (): void => {};

  constructor(draft: Draft, old: readonly Instance[], services: Services) {
    this.#draft = draft;
    this.#services = services;
    const clashes = ({ name, blueprint }: Instance): boolean =>
      blueprint.checked.exclusive || draft.instances.get(name)?.blueprint.checked.exclusive === true;
    this.#exclusive = old.filter(clashes).map(({ name }) => name);
    const versions = [...draft.plan.order, ...old.map(({ candidate }) => candidate)];
    this.names =
      this.#exclusive.length > 0 ? reach(this.#exclusive, dependentsIn(versions, dependenciesOf)) : new Set();
  }

  /** Holds back calls to the plugins' hooks, lets running calls finish, and disposes of the old versions. */
  async stopOld(): Promise<void> {
    const { registry, router, retirement } = this.#services;
    const old = (this.#stopped = registry.instances(this.names));
    for (const instance of old) {
      this.#hooks.set(
        instance.name,
        Array.from(router.table.slotsOf([instance]), ({ name }) => name),
      );
    }
    const draining = new View(old, (lazy) => {
      const stuck = this.#draft.view.ignores(lazy);
      if (stuck && gate.draining) throw cannotWake(lazy, gate.plugin);
      return stuck;
    });
    const marker = (draining.marker = new AsyncLocalStorage());
    const opened = new Promise<void>((resolve) => (this.#open = resolve));
    const gate: Gate = { plugin: this.#exclusive[0]!, opened, draining };
    this.#slots = router.table.slotsOf([
      ...old,
      ...[...this.names].flatMap((name) => this.#draft.instances.get(name) ?? []),
    ]);
    this.#setGate(gate);
    await retirement.drain(old);
    gate.draining = draining.marker = undefined;
    // While it is enabled, older versions of Node track every promise in the process.
    marker.disable();
    for (const instance of old.toReversed()) await instance.dispose();
    draining.close();
  }

  /** Sets the old versions up again. Gives the errors of those that cannot be; their hooks then keep failing. */
  async restoreOld(): Promise<Map<string, MortiseError>> {
    const { registry, router, settings, isClosed } = this.#services;
    const lost = new Map<string, MortiseError>();
    if (this.#stopped.length === 0) return lost;
    const again = this.#stopped.map(({ blueprint }) => new Instance(blueprint, router, settings.timeout));
    const view = new View(again, this.#draft.view.ignores);
    for (const instance of again) {
      const { candidate } = instance;
      try {
        if (isClosed()) throw hostClosed();
        const missing = Object.keys(candidate.requires).find((name) => lost.has(name));
        if (missing !== undefined) throw dependencyFailed(candidate, missing, lost.get(missing)!);
        await startInstance(instance, this.#services);
      } catch (error) {
        lost.set(instance.name, coded(candidate, error));
        await instance.dispose();
        await instance.release();
      }
    }
    view.close();
    router.table.swap(
      this.#stopped,
      again.filter(({ name }) => !lost.has(name)),
    );
    view.publishReplays();
    for (const instance of again) {
      const member = registry.members.get(instance.name)!;
      const error = lost.get(instance.name);
      Object.assign(member, error ? { instance: undefined, status: "failed" } : { instance });
      if (error) registry.awaitOn(member, this.#hooks.get(instance.name)!, error);
    }
    return lost;
  }

  /** Lets the waiting calls through. */
  end(): void {
    this.#setGate(undefined);
    this.#open();
  }

  #setGate(gate: Gate | undefined): void {
    for (const slot of this.#slots) {
      slot.gate = gate;
      this.#services.router.table.changed(slot);
    }
  }
}

function cannotWake(lazy: string, plugin: string): MortiseError {
  const message = `lazy plugin "${lazy}" cannot load for a running call while this exclusive plugin reloads`;
  return new MortiseError({ code: "PLUGIN_RELOADING", plugin, message, hint: "call again after `reloaded`" });
}
