import { MortiseError, type Snapshot } from "@mortise/sdk";
import { isRecord } from "@mortise/sdk/internal";
import { unknownPlugin } from "../activate/errors.ts";
import type { Generation } from "../activate/generation.ts";
import { dependentsIn, reach } from "../activate/graph.ts";
import { handleTable, routedBy } from "../activate/handles.ts";
import { mayNotLeave, needsOf, protectedIn } from "../activate/required.ts";
import type { Router } from "../activate/router.ts";
import type { servicesClass } from "../activate/services.ts";
import { heldOf, Pin } from "../activate/snapshot.ts";
import type { Runner } from "../dispatch/types.ts";
import { Invoker } from "../reflect/invoke.ts";
import { compareNames } from "../resolve/graph.ts";
import { preview } from "../validate/schema.ts";

/** A set that is left out has chains of its own to compile, so the latest are kept: typically one for each tenant. */
const MOST_SETS = 256;

export class Snapshots {
  readonly #held = new WeakMap<Generation, Generation>();
  readonly #reduced = new WeakMap<Generation, Map<string, Generation>>();

  constructor(
    private readonly router: Router,
    private readonly required: ReadonlySet<string>,
    private readonly Services: ReturnType<typeof servicesClass>,
  ) {}

  /** `host.snapshot()`. */
  take(options?: unknown, probe = false): Snapshot {
    const { current, waits } = this.router;
    this.router.assertOpen();
    const whole = this.#held.get(current) ?? this.#held.set(current, heldOf(current, waits)).get(current)!;
    return this.over(new Pin(options === undefined ? whole : this.#without(whole, namesIn(options)), probe));
  }

  over(pin: Pin): Snapshot {
    const { router, Services } = this;
    const check = (): void => pin.assertHeld();
    const seen = (): Generation => pin.on(router.current);
    const held = (): Generation => (check(), seen());
    const invoker = new Invoker(router, check, pin);
    const release = (): void => pin.release();
    // After its release a hook is still there, so that a call to it fails with a reason.
    let last = seen();
    const exists = (name: string | symbol): name is string =>
      (last.chains.get(name as string) ?? (last = held()).chains.get(name as string))?.exists === true;
    let inside: WeakMap<object, unknown> | undefined;
    /** A function that a handler gives, such as a route's, makes its calls through the snapshot as the handler would. */
    const kept = (result: unknown): unknown => {
      if (typeof result !== "function") return result;
      const apply = (...call: Parameters<typeof Reflect.apply>): unknown =>
        pin.calls > 0 ? router.carrier.run(pin, true, () => Reflect.apply(...call)) : Reflect.apply(...call);
      inside ??= new WeakMap();
      return inside.get(result) ?? inside.set(result, new Proxy(result, { apply })).get(result);
    };
    const caller = (hook: string, sync: boolean): Runner => {
      const run = routedBy(router, { hook, sync, origin: pin }, check);
      const kind = last.chain(hook).definition?.kind ?? "first";
      if (kind === "event" || kind === "loop") return run;
      const keep = kind === "collect" ? (all: unknown): unknown => (all as unknown[]).map(kept) : kept;
      return sync ? (...args) => keep(run(...args)) : (...args) => (run(...args) as Promise<unknown>).then(keep);
    };
    const handle = (hook: string): object => ({
      name: hook,
      call: caller(hook, true),
      promise: caller(hook, false),
      isUsed: () => held().chain(hook).isUsed,
    });
    const hooks = handleTable<object>(
      exists,
      (made, name) => (exists(name) ? (made[name] ??= handle(name)) : undefined),
      () => last.hookNames(),
    );
    router.carrier.stayOn();
    router.waits.track(pin);
    return {
      hooks,
      services: new Services(held),
      invoke: (name: string, args: unknown) => invoker.invoke(name, args),
      trace: (...args: Parameters<Invoker["trace"]>) => invoker.trace(...args),
      get plugins() {
        const present = [...last.plugins.values()].filter(({ state }) => state !== "failed" && state !== "disabled");
        return present.map(({ name }) => name).sort(compareNames);
      },
      run(fn: () => unknown) {
        if (typeof fn === "function") return (check(), router.carrier.run(pin, true, fn));
        throw new MortiseError({
          code: "OPTIONS_INVALID",
          message: "a snapshot's run() needs a function",
          found: preview(fn),
        });
      },
      release,
      [Symbol.dispose]: release,
    } satisfies Record<keyof Snapshot, unknown> as unknown as Snapshot;
  }

  #without(current: Generation, names: readonly string[]): Generation {
    if (names.length === 0) return current;
    const known = this.#reduced.get(current) ?? this.#reduced.set(current, new Map()).get(current)!;
    const key = JSON.stringify(names);
    const reduced = known.get(key) ?? this.#reduce(current, names);
    known.delete(key);
    if (known.set(key, reduced).size > MOST_SETS) known.delete(known.keys().next().value!);
    return reduced;
  }

  #reduce(current: Generation, names: readonly string[]): Generation {
    const { plugins } = current;
    const reasons = protectedIn(plugins, this.required);
    for (const name of names) {
      if (!plugins.has(name)) throw unknownPlugin(name, plugins);
      if (reasons.has(name)) throw mayNotLeave(name, reasons.get(name)!, "left out");
    }
    return current.without(reach(names, dependentsIn(plugins.values(), needsOf)));
  }
}

function namesIn(options: unknown): readonly string[] {
  const { without = [], ...others } = isRecord(options) ? options : { without: null };
  if (Array.isArray(without) && without.every((name) => typeof name === "string") && Object.keys(others).length === 0)
    return without;
  const message = "the options of host.snapshot() are not valid";
  throw new MortiseError({
    code: "OPTIONS_INVALID",
    message,
    expected: "{ without: [plugin names] }",
    found: preview(options),
  });
}
