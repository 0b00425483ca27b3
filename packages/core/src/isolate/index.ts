/** Runs a plugin in a worker thread, behind a `CheckedPlugin` whose functions call into it. */
import { MortiseError, type HookDefinition, type PluginContext } from "@mortise/sdk";
import { within } from "../deadline.ts";
import type { Callable, Candidate, CheckedPlugin, Limits } from "../model.ts";
import type { HookScope } from "../validate/plugin.ts";
import { Bridge } from "./bridge.ts";
import type { Target } from "./call.ts";
import { CLONE_HINT, cloneFault } from "./clone.ts";
import { packDefinition, unpackDefinition } from "./definition.ts";
import type { LoadMethods, Outline, State } from "./protocol.ts";
import { holdState, inheritState, leaveState } from "./state.ts";
import { Supervisor } from "./supervisor.ts";
import { Thread } from "./thread.ts";

export interface IsolateOptions {
  readonly root: string;
  readonly dirs: readonly string[];
  readonly scope: HookScope;
  readonly config: unknown;
  readonly modules: readonly string[];
  readonly timeout: number;
  readonly memoryMb: number | undefined;
  readonly limits: Limits;
  /** False when the host does not watch, which lets Node itself import plain JavaScript. */
  readonly watch?: boolean;
  onGivenUp(error: MortiseError): void;
  onFiles(files: readonly string[]): void;
}

/** A heap too small for Node itself aborts the whole process while the worker starts. */
const LEAST_MEMORY_MB = 16;

export async function isolatePlugin(candidate: Candidate, options: IsolateOptions): Promise<CheckedPlugin> {
  const who = { plugin: candidate.name, file: candidate.label };
  if (candidate.entry === undefined) {
    const message = "it is named in `isolate`, but a plugin object cannot be moved to a worker";
    const hint = "put it in a file, and list that file's path in `plugins`";
    throw new MortiseError({ code: "OPTIONS_INVALID", ...who, message, hint });
  }
  if (options.memoryMb !== undefined && options.memoryMb < LEAST_MEMORY_MB) {
    const message = `\`memoryMb\` is ${options.memoryMb}, which is too little to start a worker`;
    throw new MortiseError({ code: "OPTIONS_INVALID", ...who, message, hint: `give it ${LEAST_MEMORY_MB} or more` });
  }
  const fault = cloneFault(options.config, "config");
  if (fault) {
    const message = `its config cannot be cloned: ${fault}`;
    throw new MortiseError({ code: "CONFIG_INVALID", ...who, message, hint: CLONE_HINT });
  }
  return new Isolate(candidate, options).check();
}

class Isolate {
  readonly #candidate: Candidate;
  readonly #options: IsolateOptions;
  readonly #supervisor: Supervisor;
  readonly #defines = new Map<string, HookDefinition>();
  readonly #files = new Set<string>();
  /** What the host was told at the first import, which every later worker has to match. */
  #shape: string | undefined;
  #bridge: Bridge | undefined;
  #setups = 0;

  constructor(candidate: Candidate, options: IsolateOptions) {
    this.#candidate = candidate;
    this.#options = options;
    this.#supervisor = new Supervisor({
      candidate,
      crashLimit: options.limits.crashes,
      spawn: () => new Thread({ ...options, candidate }, this.#loadMethods()),
      revive: (thread) => this.#revive(thread),
      report: (text) => this.#bridge?.context.logger.error("%s", text),
      giveUp: options.onGivenUp,
    });
  }

  async check(): Promise<CheckedPlugin> {
    const supervisor = this.#supervisor;
    const outline = await this.#load(supervisor.thread).catch(async (error: unknown) => {
      await supervisor.release();
      throw error;
    });
    for (const [hook, packed] of outline.defines) {
      const definition = unpackDefinition(packed, (key, role) => this.#remote(key, role, hook));
      this.#defines.set(hook, definition);
    }
    return {
      ...outline,
      handlers: outline.handlers.map(({ key, ...rest }) => ({ ...rest, fn: this.#remote(key, rest.role, rest.hook) })),
      defines: this.#defines,
      configSchema: () => structuredClone(outline.configJson),
      config: this.#options.config,
      setup: (context) => this.#setup(context),
      release: () => supervisor.release(),
    };
  }

  #definition(hook: string): HookDefinition | undefined {
    return this.#defines.get(hook) ?? this.#options.scope.get(hook);
  }

  #remote(key: string, role: Target["role"], hook: string): Callable {
    const { name: plugin, label: file } = this.#candidate;
    const supervisor = this.#supervisor;
    // Made at the first call: the plugin that defines the hook may be absent until then.
    let target: Target | undefined;
    return (...args) =>
      supervisor.call((target ??= { plugin, file, key, role, hook, definition: this.#definition(hook) }), args);
  }

  #loadMethods(): LoadMethods {
    const { scope, onFiles } = this.#options;
    return {
      definition: (hook) => {
        const definition = this.#definition(hook);
        return definition && packDefinition(definition, (part) => part);
      },
      hookNames: () => scope.names(),
      hasPlugin: (name) => scope.has(name),
      files: (files) => {
        // Told again of the same files, the host would take an edit made meanwhile for their original content.
        if (files.every((file) => this.#files.has(file))) return;
        for (const file of files) this.#files.add(file);
        onFiles([...this.#files]);
      },
    };
  }

  async #load(thread: Thread): Promise<Outline> {
    const { root, dirs, config, watch = true, scope, modules } = this.#options;
    const source = { candidate: this.#candidate, root, dirs, config, watch, services: scope.services, modules };
    const outline = await thread.stage<Outline>("import", (pending) => thread.link.send(pending, "load", source));
    const keys = outline.defines.map(([hook, { default: fallback, params }]) => [hook, fallback, params.length]);
    const shape = JSON.stringify([outline.handlers, keys]);
    if (shape === (this.#shape ??= shape)) return outline;
    throw new Error("its files have changed since it was loaded, and it now has other handlers or hooks");
  }

  async #setup(context: PluginContext): Promise<void> {
    const supervisor = this.#supervisor;
    const state = context.state as State;
    const read = (): Promise<State | undefined> => this.#readState();
    const bridge = (this.#bridge = new Bridge(context, (key, hook) => this.#remote(key, "tap", hook)));
    // An exclusive plugin's old version is set up again when the new one fails. Its worker may be gone by then.
    const replaced = ++this.#setups > 1 && (await supervisor.resume());
    if (supervisor.givenUp) return;
    const { thread } = supervisor;
    context.stopping.addEventListener("abort", () => supervisor.thread.link.notify("stop"));
    context.signal.addEventListener("abort", () => supervisor.standDown());
    context.onDispose(() => leaveState(state, read));
    if (replaced) await this.#load(thread);
    await inheritState(state);
    await this.#start(thread, bridge);
    context.signal.throwIfAborted();
    holdState(state, read);
    supervisor.protect();
  }

  async #start(thread: Thread, bridge: Bridge): Promise<void> {
    const state = bridge.context.state as State;
    const fault = cloneFault(state, "ctx.state");
    if (fault) throw new Error(`${fault}, which cannot be cloned`);
    thread.link.serve(bridge.methodsFor(thread));
    await thread.stage("setup", (pending) => thread.link.send(pending, "setup", state, this.#setups));
  }

  async #revive(thread: Thread): Promise<void> {
    const bridge = this.#bridge!;
    await this.#load(thread);
    try {
      await this.#start(thread, bridge);
    } catch (thrown) {
      await bridge.unwind(thread);
      throw thrown;
    }
    bridge.dropTapsExcept(thread);
  }

  /** Half the `timeout`, so that a stuck old version cannot fail the setup of the one that is to replace it. */
  async #readState(): Promise<State | undefined> {
    const { thread, restarting } = this.#supervisor;
    if (restarting || thread.crash) return undefined;
    return within(thread.link.request("state"), this.#options.timeout / 2, () => new Error()).catch(() => {
      this.#bridge?.context.logger.warn("its worker did not hand over ctx.state, so an earlier copy is used");
      return undefined;
    });
  }
}
