import type { HookDefinition, Logger, MortiseError, PluginContext } from "@mortise/sdk";
import { isThenable, within } from "../deadline.ts";
import { createEntry, type Entry, type Interception, type Owner } from "../dispatch/types.ts";
import type { Callable, Candidate, CheckedPlugin, Log, Needs } from "../model.ts";
import { traced } from "./channel.ts";
import { checkDisposer, createContext, formattingLogger } from "./context.ts";
import { stageFailed, stageTimedOut } from "./errors.ts";
import { dependenciesOf } from "./graph.ts";

/** A version with no code. It keeps a plugin's name and its place on the hooks, and never changes its state. */
export type StandIn = "lazy" | "paused" | "failed" | "disabled";

const NEXT = {
  checked: ["starting", "draining"],
  starting: ["ready", "draining"],
  ready: ["active", "draining"],
  active: ["crashed", "draining"],
  crashed: ["draining"],
  draining: ["disposing"],
  disposing: ["disposed"],
  disposed: [],
} as const;

export type State = StandIn | keyof typeof NEXT;

/** What a version puts on a hook. */
export type Part = Entry<Version> | Interception<Version>;

/** The most recent call of a `replay` hook, and the versions that have had it. */
export interface Replay {
  readonly args: unknown[];
  heard(version: Version): boolean;
}

/** What every version of one plugin shares. */
export interface Memory {
  readonly state: PluginContext["state"];
  /** By the hooks that the plugin defines. */
  readonly replays: Map<string, Replay>;
}

/** What a version with code uses of its host. */
export interface Surroundings {
  readonly host: object;
  readonly timeout: number;
  readonly logger: Log;
  readonly required: ReadonlySet<string>;
  report(error: MortiseError): void;
  hooksOf(version: Version): object;
  checkService(name: string, value: unknown, provider: Candidate): Promise<void>;
  /** Whether the running call is an experiment of `verify` or `bisect`. */
  isProbe(): boolean;
}

export interface Code {
  readonly checked: CheckedPlugin;
  /** The contract and the `handlers` option are dressed as plugins that stay for the host's life. */
  readonly kind: "plugin" | "isolated" | "contract" | "config";
  readonly surroundings: Surroundings;
  /** Its module, for another version in case its files are gone. */
  readonly exports?: unknown;
}

const NOTHING: ReadonlyMap<string, never> = new Map<string, never>();
const NO_SERVICES = Object.freeze({});

/** One version of one plugin. It is set up at most once. */
export class Version implements Owner {
  readonly name: string;
  readonly candidate: Candidate;
  readonly code: Code | undefined;
  readonly memory: Memory;
  /** The plugins that it lists, and those that provide its services. */
  dependencies: readonly string[];
  /** A failed plugin remembers its services, to be tried again when they change. */
  needs: Needs;
  /** The plugin that provides each service that it uses. */
  providers: ReadonlyMap<string, string> = NOTHING;
  services: object = NO_SERVICES;
  provided: ReadonlyMap<string, unknown> = NOTHING;
  /** For a required plugin, the hooks that it was on at the end of its setup. */
  covered: readonly string[] | undefined;
  readonly warnings: string[];
  readonly context: PluginContext | undefined;
  readonly isolated: boolean;
  readonly permanent: boolean;
  readonly required: boolean;
  /** Every hook that it defines, implements, taps or stands in on. */
  readonly hooks = new Map<string, Set<Part>>();
  readonly defines: ReadonlyMap<string, HookDefinition>;
  isSetUp = false;
  /** True during the synchronous part of a disposer. */
  inDisposer = false;
  /** Why it failed, or why it could not be replaced. */
  error: MortiseError | undefined;
  /** The last change that was rolled back: what was tried, and whose changes wait until this plugin is mended. */
  attempt: { readonly candidate: Candidate; readonly holdsBack: readonly string[] } | undefined;
  loadMs: number | undefined;
  /** Calls of its own `replay` hooks from before it was in service. */
  earlyReplays: Map<string, Replay> | undefined;
  #state: State;
  readonly #disposers: (() => unknown)[] = [];
  #abort: AbortController | undefined;
  #stop: AbortController | undefined;
  #logger: Logger | undefined;
  #handles: object | undefined;

  constructor(candidate: Candidate, what: Code | StandIn, before?: Version, hooks: Iterable<string> = []) {
    const code = typeof what === "string" ? undefined : what;
    const { name, version, dir } = candidate;
    this.name = name;
    this.candidate = candidate;
    this.code = code;
    this.#state = typeof what === "string" ? what : "checked";
    this.memory = before?.memory ?? { state: {}, replays: new Map() };
    this.dependencies = dependenciesOf(candidate);
    const { uses = NOTHING, provides = NOTHING } = code?.checked.services ?? {};
    this.needs = what === "paused" ? before!.needs : { uses, provides: [...provides.keys()] };
    this.warnings = [...candidate.warnings, ...(code?.checked.warnings ?? [])];
    this.isolated = code?.kind === "isolated";
    this.permanent = code?.kind === "contract" || code?.kind === "config";
    this.required = !this.permanent && (code?.surroundings.required.has(name) ?? before?.required === true);
    this.defines = code?.checked.defines ?? (what === "paused" ? before!.defines : NOTHING);
    if (what === "paused") {
      this.covered = before!.covered;
      this.connect(before!.providers);
    }
    for (const hook of [...hooks, ...this.defines.keys()]) this.partsOn(hook);
    if (!code) return;
    const source = code.kind === "config" ? "config" : "plugin";
    for (const handler of code.checked.handlers) this.partsOn(handler.hook).add(createEntry(handler, source, this));
    const onDispose = (disposer: () => unknown): void => this.#onDispose(disposer);
    const { state } = this.memory;
    this.context = createContext({ name, version, dir, config: code.checked.config, state, onDispose }, this);
  }

  get state(): State {
    return this.#state;
  }

  /** The only way in which a version changes its state. */
  move(to: keyof typeof NEXT): void {
    const allowed: readonly State[] = NEXT[this.#state as keyof typeof NEXT] ?? [];
    if (!allowed.includes(to)) throw new Error(`plugin "${this.name}" cannot go from ${this.#state} to ${to}`);
    this.#state = to;
    if (to === "ready") this.isSetUp = true;
  }

  get inService(): boolean {
    return this.#state === "active" || this.#state === "crashed";
  }

  get isGone(): boolean {
    return this.#state === "disposing" || this.#state === "disposed";
  }

  get entries(): Entry<Version>[] {
    return [...this.hooks.values()].flatMap((parts) => [...parts].filter((part) => "fn" in part));
  }

  /** The hooks that its `setup` put something on, as the next version's is likely to. */
  get tapped(): string[] {
    const isTap = (part: Part): boolean => !("source" in part) || part.source === "tap";
    return [...this.hooks].filter(([, parts]) => [...parts].some(isTap)).map(([hook]) => hook);
  }

  partsOn(hook: string): Set<Part> {
    return this.hooks.get(hook) ?? this.hooks.set(hook, new Set()).get(hook)!;
  }

  logger(): Logger {
    if (this.#logger) return this.#logger;
    const logger = this.code!.surroundings.logger.about({ plugin: this.name });
    return (this.#logger = formattingLogger((level, text) => logger[level](`[${this.name}] ${text}`)));
  }

  warn(text: string, hook?: string): void {
    this.code!.surroundings.logger.about({ plugin: this.name, hook }).warn(`plugin "${this.name}": ${text}`);
  }

  /** Takes the providers of the services that it uses from those of all services. */
  connect(providers: ReadonlyMap<string, string>): void {
    if (this.needs.uses.size === 0) return;
    this.providers = new Map(
      [...providers].filter(([service, name]) => this.needs.uses.has(service) && name !== this.name),
    );
    this.dependencies = [...new Set([...dependenciesOf(this.candidate), ...this.providers.values()])];
  }

  given(): object {
    return this.services;
  }

  stopping(): AbortSignal {
    return (this.#stop ??= new AbortController()).signal;
  }

  /** Tells it that it has left service. */
  announceStop(): void {
    (this.#stop ??= ABORTED).abort();
  }

  handles(): object {
    return (this.#handles ??= this.code!.surroundings.hooksOf(this));
  }

  signal(): AbortSignal {
    return (this.#abort ??= new AbortController()).signal;
  }

  #onDispose(disposer: () => unknown): void {
    checkDisposer(this.candidate, disposer);
    // A setup that outlasts its time still opens things, and nothing else would close them.
    if (this.#abort?.signal.aborted) void this.#clean(disposer);
    else this.#disposers.push(disposer);
  }

  /** Rejects with `SETUP_FAILED` or `TIMEOUT`. The caller must then dispose of it. */
  async setUp(): Promise<void> {
    this.move("starting");
    const { checked, surroundings } = this.code!;
    if (this.permanent) return this.move("ready");
    await traced(surroundings.host, this.name, "setup", async () => {
      if (checked.setup) await this.#timed("setup", () => checked.setup!(this.context!));
      if (checked.services) await this.#timed("setup", () => this.#provide(checked.services!.provides));
    });
    if (this.required) this.covered = [...this.hooks].filter(([, parts]) => parts.size > 0).map(([hook]) => hook);
    this.move("ready");
  }

  async #provide(providers: ReadonlyMap<string, Callable>): Promise<void> {
    const provided = new Map<string, unknown>();
    for (const [service, provide] of providers) {
      provided.set(service, await provide.call(this.context));
      await this.code!.surroundings.checkService(service, provided.get(service), this.candidate);
    }
    this.provided = provided;
  }

  /** Never rejects: a disposer that fails is reported, and the rest still run. */
  async dispose(): Promise<void> {
    const run = async (): Promise<void> => {
      this.#asDisposer(() => (this.#abort ??= ABORTED).abort());
      const errors: unknown[] = [];
      for (const disposer of this.#disposers.splice(0).reverse()) errors.push(await this.#clean(disposer));
      if (errors.some(Boolean)) throw errors.find(Boolean);
    };
    await (this.permanent ? run() : traced(this.code!.surroundings.host, this.name, "dispose", run)).catch(() => {});
    this.move("disposed");
  }

  /** Frees what loading took. After this, no new version can be made from its code. */
  async release(): Promise<void> {
    const { release } = this.code!.checked;
    if (release) await this.#clean(release);
  }

  #asDisposer(work: () => unknown): unknown {
    this.inDisposer = true;
    try {
      return work();
    } finally {
      this.inDisposer = false;
    }
  }

  /** Gives the error, if there is one, after reporting it. */
  #clean(work: () => unknown): Promise<MortiseError | void> {
    const { report } = this.code!.surroundings;
    return this.#timed("disposal", () => this.#asDisposer(work)).catch((error: MortiseError) => (report(error), error));
  }

  async #timed(stage: "setup" | "disposal", work: () => unknown): Promise<void> {
    const { timeout } = this.code!.surroundings;
    let late: MortiseError | undefined;
    try {
      const result = work();
      if (isThenable(result))
        await within(result, timeout, () => (late = stageTimedOut(this.candidate, stage, timeout)));
    } catch (thrown) {
      throw late ?? stageFailed(this.candidate, stage, thrown);
    }
  }
}

/** Shared by the versions that never asked for their signal, as aborting one makes an exception with a stack. */
const ABORTED = { signal: AbortSignal.abort(), abort() {} };
