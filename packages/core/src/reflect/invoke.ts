import type { HookDefinition, Trace, TraceOptions } from "@mortise/sdk";
import type { Chain } from "../activate/chain.ts";
import type { Generation } from "../activate/generation.ts";
import type { Origin } from "../activate/origin.ts";
import type { Router } from "../activate/router.ts";
import { bindArguments } from "./arguments.ts";
import { traceCall } from "./trace.ts";

/** Calls by name, on the current generation or from an origin. `check` refuses a call by throwing. */
export class Invoker {
  constructor(
    private readonly router: Router,
    private readonly check: () => void,
    private readonly origin?: Origin,
  ) {}

  invoke(name: string, args: unknown = []): Promise<unknown> {
    const { rules } = this.router;
    return this.#byName(name, args, (chain, among, bound) => chain.compiled(among, rules, true).unchecked(...bound));
  }

  trace(name: string, args: unknown = [], options?: TraceOptions): Promise<Trace> {
    const { rules } = this.router;
    return this.#byName(name, args, (chain, among, bound) =>
      traceCall(chain.lineup(among, rules), rules, chain, bound, options?.only),
    );
  }

  /** A hook's definition, once the lazy plugin that defines it is loaded. */
  async resolve(name: string): Promise<HookDefinition> {
    this.check();
    return this.router.current.chains.get(name)?.definition ?? this.#enter(name, ({ definition }) => definition!);
  }

  #enter<T>(name: string, use: (chain: Chain, among: Generation) => T, args?: unknown[]): T | Promise<T> {
    const needs = (chain: Chain): Chain["absent"] => chain.needs(args);
    return this.router.enter({ hook: String(name), sync: false, origin: this.origin, needs }, use);
  }

  async #byName<T>(
    name: string,
    args: unknown,
    call: (chain: Chain, among: Generation, bound: unknown[]) => T,
  ): Promise<Awaited<T>> {
    this.check();
    const attempt = (): Promise<T> =>
      this.router.accept(async () => {
        const definition = await this.#enter(name, (chain) => chain.definition!);
        const bound = await bindArguments(name, definition, args);
        // If its owner has reloaded meanwhile, the parameters may be others.
        return {
          started: this.#enter(
            name,
            (chain, among) => (chain.definition === definition ? call(chain, among, bound) : (attempt() as T)),
            bound,
          ) as T,
        };
      }, this.origin);
    return await attempt();
  }
}
