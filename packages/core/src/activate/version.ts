import type { HookDefinition, Logger, MortiseError, PluginContext } from "@mortise/sdk";
import { isThenable, within } from "../deadline.ts";
import { createEntry, type Entry, type Interception, type Owner } from "../dispatch/types.ts";
import type { Candidate, CheckedPlugin } from "../model.ts";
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
  readonly timeout: number;
  readonly logger: Logger;
  hooksOf(version: Version): object;
}

export interface Code {
  readonly checked: CheckedPlugin;
  /** The contract and the `handlers` option are dressed as plugins that stay for the host's life. */
  readonly kind: "plugin" | "isolated" | "contract" | "config";
  readonly surroundings: Surroundings;
}

/** One version of one plugin. It is set up at most once. */
export class Version implements Owner {
  readonly name: string;
  readonly candidate: Candidate;
  readonly code: Code | undefined;
  readonly memory: Memory;
  readonly dependencies: readonly string[];
  readonly context: PluginContext | undefined;
  readonly isolated: boolean;
  readonly permanent: boolean;
  readonly required = false;
  /** Every hook that it defines, implements, taps or stands in on. */
  readonly hooks = new Map<string, Set<Part>>();
  defines: ReadonlyMap<string, HookDefinition>;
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
    this.isolated = code?.kind === "isolated";
    this.permanent = code?.kind === "contract" || code?.kind === "config";
    this.defines = code?.checked.defines ?? (what === "paused" ? before!.defines : new Map());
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
    const { logger } = this.code!.surroundings;
    return (this.#logger ??= formattingLogger((level, text) => logger[level](`[${this.name}] ${text}`)));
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
    const { setup } = this.code!.checked;
    if (setup) await this.#timed("setup", () => setup(this.context!));
    this.move("ready");
  }

  /** Never rejects: a disposer that fails is logged, and the rest still run. */
  async dispose(): Promise<void> {
    if (this.#abort) this.#asDisposer(() => this.#abort!.abort());
    else this.#abort = ABORTED;
    for (const disposer of this.#disposers.splice(0).reverse()) await this.#clean(disposer);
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

  #clean(work: () => unknown): Promise<void> {
    const { logger } = this.code!.surroundings;
    return this.#timed("disposal", () => this.#asDisposer(work)).catch((error: Error) => logger.error(error.message));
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
