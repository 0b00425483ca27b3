import type { Logger, MortiseError, PluginContext } from "@mortise/sdk";
import { isThenable, within } from "../deadline.ts";
import type { Candidate, CheckedPlugin, Log } from "../model.ts";
import { traced } from "./channel.ts";
import { checkDisposer, createContext, formattingLogger, type Supplier } from "./context.ts";
import { stageFailed, stageTimedOut } from "./errors.ts";

export type Stage = "setup" | "disposal";

/** What a plugin's code uses of its host. `V` is the version that runs it. */
export interface Surroundings<V> {
  readonly host: object;
  readonly timeout: number;
  readonly logger: Log;
  readonly required: ReadonlySet<string>;
  report(error: MortiseError): void;
  hooksOf(version: V): object;
  /** Runs work so that the calls it leads to are known as a part of that stage. */
  during(version: V, stage: Stage, work: () => Promise<void>): Promise<void>;
  checkService(name: string, value: unknown, provider: Candidate): Promise<void>;
  /** Whether the running call is an experiment of `verify` or `bisect`. */
  isProbe(): boolean;
}

const NO_SERVICES = Object.freeze({});

/** Shared by the versions that never asked for a signal, as aborting one makes an exception with a stack. */
let aborted: AbortSignal | undefined;
const ABORTED = {
  get signal(): AbortSignal {
    return (aborted ??= AbortSignal.abort());
  },
  abort() {},
};

/** Runs one version's own code outside its handlers: its setup, its providers and its disposers. */
export class Life<V extends { readonly candidate: Candidate }> implements Supplier {
  readonly context: PluginContext;
  /** The services that it uses, and those that it provides. */
  given: object = NO_SERVICES;
  provided: Map<string, unknown> | undefined;
  readonly #disposers: (() => unknown)[] = [];
  #abort: AbortController | undefined;
  #stop: AbortController | undefined;
  #logger: Logger | undefined;
  #hooks: object | undefined;

  constructor(
    private readonly version: V,
    private readonly checked: CheckedPlugin,
    private readonly surroundings: Surroundings<V>,
    state: PluginContext["state"],
  ) {
    const { name, version: number, dir } = version.candidate;
    const onDispose = (disposer: () => unknown): void => this.#onDispose(disposer);
    this.context = createContext({ name, version: number, dir, config: checked.config, state, onDispose }, this);
  }

  /** Whether it has given any sign that it will call a hook. */
  get mayCall(): boolean {
    return this.#hooks !== undefined || this.#disposers.length > 0;
  }

  logger(): Logger {
    if (this.#logger) return this.#logger;
    const { name } = this.version.candidate;
    const logger = this.surroundings.logger.about({ plugin: name });
    return (this.#logger = formattingLogger((level, text) => logger[level](`[${name}] ${text}`)));
  }

  hooks(): object {
    return (this.#hooks ??= this.surroundings.hooksOf(this.version));
  }

  services(): object {
    return this.given;
  }

  stopping(): AbortSignal {
    return (this.#stop ??= new AbortController()).signal;
  }

  signal(): AbortSignal {
    return (this.#abort ??= new AbortController()).signal;
  }

  /** Rejects with `SETUP_FAILED` or `TIMEOUT`. The caller must then dispose of it. */
  setUp(): Promise<void> {
    const { setup, services } = this.checked;
    return this.#traced("setup", async () => {
      if (setup) await this.#run("setup", () => setup(this.context));
      for (const [name, provide] of services?.provides ?? []) {
        await this.#run("setup", async () => {
          const value = await provide.call(this.context);
          await this.surroundings.checkService(name, value, this.version.candidate);
          (this.provided ??= new Map()).set(name, value);
        });
      }
    });
  }

  /** Tells it that it has left service. */
  stop(): void {
    (this.#stop ??= ABORTED).abort();
  }

  /** Never rejects: a disposer that fails is reported, and the rest still run. */
  async dispose(): Promise<void> {
    await this.#traced("dispose", async () => {
      const errors: unknown[] = [];
      if (this.#abort) void this.#clean(() => this.#abort!.abort());
      else this.#abort = ABORTED;
      for (const disposer of this.#disposers.splice(0).reverse()) errors.push(await this.#clean(disposer));
      if (errors.some(Boolean)) throw errors.find(Boolean);
    }).catch(() => {});
  }

  /** Frees what loading took. After this, no new version can be made from its code. */
  async release(): Promise<void> {
    if (this.checked.release) await this.#clean(this.checked.release);
  }

  #onDispose(disposer: () => unknown): void {
    checkDisposer(this.version.candidate, disposer);
    // A setup that outlasts its time still opens things, and nothing else would close them.
    if (this.#abort?.signal.aborted) void this.#clean(disposer);
    else this.#disposers.push(disposer);
  }

  #traced(phase: "setup" | "dispose", work: () => Promise<void>): Promise<void> {
    return traced(this.surroundings.host, this.version.candidate.name, phase, work);
  }

  /** Gives the error, if there is one, after reporting it. */
  #clean(work: () => unknown): Promise<MortiseError | void> {
    return this.#run("disposal", work).catch((error: MortiseError) => (this.surroundings.report(error), error));
  }

  #run(stage: Stage, work: () => unknown): Promise<void> {
    const [{ candidate }, { timeout }] = [this.version, this.surroundings];
    return this.surroundings.during(this.version, stage, async () => {
      let late: MortiseError | undefined;
      try {
        const result = work();
        if (isThenable(result)) await within(result, timeout, () => (late = stageTimedOut(candidate, stage, timeout)));
      } catch (thrown) {
        throw late ?? stageFailed(candidate, stage, thrown);
      }
    });
  }
}
