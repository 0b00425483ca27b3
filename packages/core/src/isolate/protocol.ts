/** What the host's thread and an isolated plugin's worker can ask of each other. */
import type { Logger } from "@mortise/sdk";
import type { MessagePort } from "node:worker_threads";
import type { Candidate, CheckedHandler } from "../model.ts";
import type { PackedDefinition } from "./definition.ts";

export interface Wiring {
  readonly port: MessagePort;
  /** Carries the answers that the worker blocks for. */
  readonly answers: MessagePort;
  /** Set to 1 when such an answer has been sent. */
  readonly bell: Int32Array;
}

export interface WorkerData extends Wiring {
  /** The host's `process.argv`. Node's own `argv` option would lose the script's place in it. */
  readonly argv: string[];
}

export interface Source {
  readonly candidate: Candidate;
  readonly root: string;
  readonly dirs: readonly string[];
  readonly config: unknown;
  readonly watch: boolean;
  /** The names of the contract's services, and the keys of the `modules` option. Neither can cross. */
  readonly services: readonly string[] | undefined;
  readonly modules: readonly string[];
}

/** A checked plugin with keys in place of its functions. The same code gives the same keys in every worker. */
export interface Outline {
  readonly handlers: (Omit<CheckedHandler, "fn"> & { readonly key: string })[];
  readonly defines: [string, PackedDefinition][];
  readonly exclusive: boolean;
  readonly warnings: readonly string[];
  readonly configJson: Record<string, unknown> | undefined;
}

export type State = Record<string, unknown>;

export interface WorkerMethods {
  ping(): void;
  load(source: Source): Promise<Outline>;
  setup(state: State, epoch: number): Promise<void>;
  call(key: string, args: unknown[]): unknown;
  around(key: string, hook: string, args: unknown[], call: number): Promise<unknown>;
  forget(key: string): void;
  state(): State;
  stop(): void;
  abort(): void;
}

/** Available from the moment a worker starts. */
export interface LoadMethods {
  definition(hook: string): PackedDefinition | undefined;
  hookNames(): string[];
  hasPlugin(name: string): boolean;
  files(files: readonly string[]): void;
}

/** The plugin's context, from `setup` on. */
export interface ContextMethods {
  log(level: keyof Logger, text: string): void;
  hasHook(hook: string): boolean;
  hooks(): string[];
  isUsed(hook: string, serving: number | undefined): boolean;
  /** `serving` is the id of the call on whose behalf it is made. */
  callHook(hook: string, args: unknown[], serving: number | undefined): unknown;
  promiseHook(hook: string, args: unknown[], serving: number | undefined): unknown;
  tap(key: string, hook: string, options: unknown): void;
  untap(key: string): void;
  onDispose(key: string): void;
}

export interface ThreadMethods {
  write(stream: "stdout" | "stderr", chunk: string | Uint8Array, encoding: BufferEncoding): void;
  next(call: number, attempt: number, args: unknown[]): unknown;
  /** The `around` fails with what this attempt at `next` threw. Named rather than copied, it keeps its identity. */
  rethrow(call: number, attempt: number): void;
}

export type HostMethods = LoadMethods & ContextMethods & ThreadMethods;
