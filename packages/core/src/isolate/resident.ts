import { MortiseError, type HookDefinition, type PluginContext } from "@mortise/sdk";
import { AsyncLocalStorage } from "node:async_hooks";
import { createLoader, type Loader } from "../load/index.ts";
import type { Callable, Candidate, CheckedPlugin } from "../model.ts";
import { checkPlugin, type HookScope } from "../validate/plugin.ts";
import { cloneFault, explainClone } from "./clone.ts";
import { packDefinition, unpackDefinition } from "./definition.ts";
import { Link } from "./link.ts";
import type { HostMethods, Outline, Source, State, Wiring, WorkerMethods } from "./protocol.ts";
import { createContext } from "./worker-context.ts";
import { syncRefusal, trimmed } from "./worker-hooks.ts";

const FILES_EVERY_MS = 500;

/** The plugin in its worker, as the host's thread calls it. */
export class Resident implements WorkerMethods {
  readonly link: Link<HostMethods>;
  readonly #mortise: object;
  readonly #functions = new Map<string, Callable>();
  #candidate!: Candidate;
  #loader!: Loader;
  #fileCount = 0;
  #checked!: CheckedPlugin;
  #context: PluginContext | undefined;
  #abort: AbortController | undefined;
  #stop: AbortController | undefined;

  constructor(wiring: Wiring, mortise: object) {
    this.link = new Link(wiring, this);
    this.link.serving = new AsyncLocalStorage();
    this.#mortise = mortise;
  }

  ping(): void {}

  async load({ candidate, root, dirs, config, watch, services, modules }: Source): Promise<Outline> {
    const { link } = this;
    const scope: HookScope = {
      get: (hook) => this.#definition(hook),
      names: () => link.ask("hookNames"),
      has: (plugin) => link.ask("hasPlugin", plugin),
      services,
    };
    this.#candidate = candidate;
    this.#loader = createLoader({ root, dirs, watch, mortise: this.#mortise, modules: outOfReach(modules) });
    const session = this.#loader.begin([]);
    const exports = await session.import(candidate).finally(() => {
      session.finish(new Set([candidate.name]));
      this.#reportFiles();
    });
    // A handler can import further files at any time.
    if (watch) setInterval(() => this.#reportFiles(), FILES_EVERY_MS).unref();
    this.#checked = await checkPlugin(exports, candidate, scope, config);
    return this.#outline();
  }

  #reportFiles(): void {
    const files = this.#loader.filesOf(this.#candidate.name);
    if (files.length !== this.#fileCount) this.link.notify("files", files);
    this.#fileCount = files.length;
  }

  #definition(hook: string): HookDefinition | undefined {
    const packed = this.link.ask("definition", hook);
    // The host's schemas are only shown here. It runs them itself.
    return packed && unpackDefinition(packed, () => async (value) => ({ value }));
  }

  #outline(): Outline {
    const { defines, exclusive, warnings, services, configSchema } = this.#checked;
    const keep = (key: string, fn: Callable): string => (this.#functions.set(key, fn), key);
    const refusals = [...defines].flatMap(([hook, { async }]) =>
      async ? [] : [syncRefusal(this.#candidate, hook, "define")],
    );
    const handlers = this.#checked.handlers.map(({ fn, ...rest }, index) => {
      const definition = defines.get(rest.hook) ?? this.#definition(rest.hook);
      if (definition?.async === false) refusals.push(syncRefusal(this.#candidate, rest.hook, "implement"));
      return { ...rest, key: keep(`handler ${index}`, trimmed(fn, definition)) };
    });
    if (services) {
      const message = "it uses or provides a service, but a service is one object, which cannot be in two threads";
      const hint = "take it out of `isolate`, or reach the service through an async hook";
      refusals.push({
        code: "OPTIONS_INVALID",
        plugin: this.#candidate.name,
        file: this.#candidate.label,
        message,
        hint,
      });
    }
    if (refusals[0]) throw new MortiseError(refusals[0], refusals.slice(1));
    return {
      handlers,
      defines: Array.from(defines, ([hook, definition]) => [
        hook,
        packDefinition(definition, (part, fn) => keep(`${hook} ${part}`, fn)),
      ]),
      exclusive,
      warnings,
      configJson: configSchema?.(),
    };
  }

  async setup(state: State, epoch: number): Promise<void> {
    const definition = (hook: string): HookDefinition | undefined => this.#definition(hook);
    const site = { candidate: this.#candidate, link: this.link, functions: this.#functions, epoch, definition };
    [this.#abort, this.#stop] = [new AbortController(), new AbortController()];
    this.#context = createContext(site, this.#checked.config, state, {
      signal: this.#abort.signal,
      stopping: this.#stop.signal,
    });
    try {
      await this.#checked.setup?.(this.#context);
    } finally {
      this.#reportFiles();
    }
  }

  /** A key is unknown when the call waited out a restart, and the new worker did not make that tap. */
  call(key: string, args: unknown[]): unknown {
    return this.#functions.get(key)?.apply(this.#context, args);
  }

  async around(key: string, hook: string, args: unknown[], call: number): Promise<unknown> {
    const failures = new Map<unknown, number>();
    let attempts = 0;
    const next: Callable = (...given) => {
      const attempt = attempts++;
      const inner = this.link.request("next", call, attempt, given).catch((thrown: unknown) => {
        const { name: plugin, label: file } = this.#candidate;
        const error = explainClone(thrown, { plugin, file, hook, definition: this.#definition(hook) }, given);
        failures.set(error, attempt);
        throw error;
      });
      // As in the host's thread, a call of `next` that is not awaited is no unhandled rejection.
      inner.catch(() => {});
      return inner;
    };
    try {
      return await this.call(key, [next, ...args]);
    } catch (thrown) {
      if (failures.has(thrown)) this.link.notify("rethrow", call, failures.get(thrown)!);
      throw thrown;
    }
  }

  forget(key: string): void {
    this.#functions.delete(key);
  }

  state(): State {
    const kept = Object.entries(this.#context?.state ?? {}).filter(([key, value]) => {
      const fault = cloneFault(value, `ctx.state.${key}`);
      if (fault) this.#context?.logger.warn("%s", `ctx.state.${key} cannot be cloned, and is not kept: ${fault}`);
      return !fault;
    });
    return Object.fromEntries(kept);
  }

  stop(): void {
    this.#stop?.abort();
  }

  abort(): void {
    this.stop();
    this.#abort?.abort();
  }
}

/** Importing one of the application's modules fails, where a second copy of it would go unnoticed. */
function outOfReach(keys: readonly string[]): Record<string, object> {
  const standIn = (key: string): object => {
    const refuse = (): never => {
      throw new Error(
        `"${key}" is in the \`modules\` option, whose objects cannot be shared with a plugin in \`isolate\``,
      );
    };
    return new Proxy({}, { get: refuse, has: refuse, ownKeys: refuse, getOwnPropertyDescriptor: refuse });
  };
  return Object.fromEntries(keys.map((key) => [key, standIn(key)]));
}
