import type { HookDefinition, Logger, MortiseError, PluginContext } from "@mortise/sdk";
import { isThenable, within } from "../deadline.ts";
import { createEntry, type Entry, type Interception, type Owner } from "../dispatch/entry.ts";
import { hooksOf } from "../dispatch/handle.ts";
import type { Router } from "../dispatch/router.ts";
import type { Usage } from "../dispatch/usage.ts";
import type { View } from "../dispatch/view.ts";
import type { Candidate, CheckedPlugin } from "../model.ts";
import { checkDisposer, createContext, formattingLogger, type Supplier } from "./context.ts";
import { dependenciesOf } from "./graph.ts";
import { stageFailed, stageTimedOut } from "./stages.ts";

export interface Blueprint {
  readonly candidate: Candidate;
  readonly checked: CheckedPlugin;
  readonly state: PluginContext["state"];
  readonly kind: "plugin" | "isolated" | "contract" | "config";
}

/** One version of one plugin, from its checks to its disposal. It is set up at most once. */
export class Instance implements Owner, Supplier {
  readonly blueprint: Blueprint;
  readonly name: string;
  readonly candidate: Candidate;
  readonly dependencies: readonly string[];
  readonly context: PluginContext;
  readonly isolated: boolean;
  readonly permanent: boolean;
  readonly defines: ReadonlyMap<string, HookDefinition>;
  readonly entries = new Set<Entry>();
  readonly interceptors = new Set<Interception>();
  readonly usages = new Set<Usage>();
  phase: Owner["phase"] = "checked";
  view: View | undefined;
  readonly #router: Router;
  readonly #timeout: number;
  readonly #disposers: (() => unknown)[] = [];
  #abort: AbortController | undefined;
  #logger: Logger | undefined;
  #hooks: object | undefined;

  constructor(blueprint: Blueprint, router: Router, timeout: number) {
    const { candidate, checked, kind, state } = blueprint;
    this.blueprint = blueprint;
    this.name = candidate.name;
    this.candidate = candidate;
    this.dependencies = dependenciesOf(candidate);
    this.isolated = kind === "isolated";
    this.permanent = kind === "contract" || kind === "config";
    this.defines = checked.defines;
    this.#router = router;
    this.#timeout = timeout;
    const source = kind === "config" ? "config" : "plugin";
    for (const handler of checked.handlers) this.entries.add(createEntry(handler, source, this));
    for (const entry of this.entries) router.table.noteConstraints(entry);
    const { name, version, dir } = candidate;
    const onDispose = (disposer: () => unknown): void => this.#onDispose(disposer);
    this.context = createContext({ name, version, dir, config: checked.config, state, onDispose }, this);
  }

  logger(): Logger {
    const { logger } = this.#router.rules;
    return (this.#logger ??= formattingLogger((level, text) => logger[level](`[${this.name}] ${text}`)));
  }

  hooks(): object {
    return (this.#hooks ??= hooksOf(this.#router, this));
  }

  signal(): AbortSignal {
    this.#abort ??= new AbortController();
    if (this.phase === "disposed") this.#abort.abort();
    return this.#abort.signal;
  }

  #onDispose(disposer: () => unknown): void {
    checkDisposer(this.candidate, disposer);
    // A setup that outlasts its time still opens things, and nothing else would close them.
    if (this.phase === "disposed") void this.#clean(disposer);
    else this.#disposers.push(disposer);
  }

  #enter(phase: Owner["phase"]): void {
    this.phase = phase;
    for (const slot of this.#router.table.slotsOf([this])) slot.revision++;
  }

  /** Rejects with `SETUP_FAILED` or `TIMEOUT`. The caller must then dispose of it. */
  async setUp(): Promise<void> {
    this.#enter("starting");
    const { setup } = this.blueprint.checked;
    if (setup) await this.#timed("setup", () => setup(this.context));
    this.#enter("ready");
  }

  /** Never rejects: a disposer that fails is logged, and the rest still run. */
  async dispose(): Promise<void> {
    if (this.phase === "disposed") return;
    this.#enter("disposed");
    this.#abort?.abort();
    for (const disposer of this.#disposers.splice(0).reverse()) await this.#clean(disposer);
  }

  /** Frees what loading took. After this, no new instance can be made from the blueprint. */
  async release(): Promise<void> {
    const { release } = this.blueprint.checked;
    if (release) await this.#clean(release);
  }

  #clean(work: () => unknown): Promise<void> {
    return this.#timed("disposal", work).catch((error: MortiseError) => this.#router.rules.logger.error(error.message));
  }

  async #timed(stage: "setup" | "disposal", work: () => unknown): Promise<void> {
    const { candidate } = this;
    let late: MortiseError | undefined;
    try {
      const result = work();
      if (!isThenable(result)) return;
      await within(result, this.#timeout, () => (late = stageTimedOut(candidate, stage, this.#timeout)));
    } catch (thrown) {
      throw late ?? stageFailed(candidate, stage, thrown);
    }
  }
}
