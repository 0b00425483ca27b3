import type { HookDefinition, MortiseError, PluginContext } from "@mortise/sdk";
import { createEntry, type Entry, type Interception, type Owner } from "../dispatch/types.ts";
import type { Candidate, CheckedPlugin, Needs } from "../model.ts";
import { dependenciesOf } from "./graph.ts";
import { Life, type Surroundings as Around } from "./life.ts";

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

/** The kind of a part, and its hook. */
export interface Cover {
  readonly hook: string;
  readonly kind: "handler" | "interceptor";
}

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

export type Surroundings = Around<Version>;

export interface Code {
  readonly checked: CheckedPlugin;
  /** The contract and the `handlers` option are dressed as plugins that stay for the host's life. */
  readonly kind: "plugin" | "isolated" | "contract" | "config";
  readonly surroundings: Surroundings;
  /** Its module, for another version in case its files are gone. */
  readonly exports?: unknown;
}

const NOTHING: ReadonlyMap<string, never> = new Map<string, never>();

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
  /** For a required plugin, what its last version to be set up had put on the hooks. */
  covered: readonly Cover[] | undefined;
  readonly warnings: string[];
  readonly life: Life<Version> | undefined;
  readonly context: PluginContext | undefined;
  readonly isolated: boolean;
  readonly permanent: boolean;
  readonly required: boolean;
  /** Every hook that it defines, implements, taps or stands in on. */
  readonly hooks = new Map<string, Set<Part>>();
  readonly defines: ReadonlyMap<string, HookDefinition>;
  isSetUp = false;
  /** Why it failed, or why it could not be replaced. */
  error: MortiseError | undefined;
  /** The last change that was rolled back: what was tried, and whose changes wait until this plugin is mended. */
  attempt: { readonly candidate: Candidate; readonly holdsBack: readonly string[] } | undefined;
  loadMs: number | undefined;
  /** Calls of its own `replay` hooks from before it was in service. */
  earlyReplays: Map<string, Replay> | undefined;
  #state: State;

  constructor(candidate: Candidate, what: Code | StandIn, before?: Version, hooks: Iterable<string> = []) {
    const code = typeof what === "string" ? undefined : what;
    const { name } = candidate;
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
    this.covered = before?.covered;
    if (what === "paused") this.connect(before!.providers);
    for (const hook of [...hooks, ...this.defines.keys()]) this.partsOn(hook);
    if (!code) return;
    const source = code.kind === "config" ? "config" : "plugin";
    for (const handler of code.checked.handlers) this.partsOn(handler.hook).add(createEntry(handler, source, this));
    this.life = new Life<Version>(this, code.checked, code.surroundings, this.memory.state);
    this.context = this.life.context;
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
}
