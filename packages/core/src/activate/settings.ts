import type { Contract, Snapshot } from "@mortise/sdk";
import type { Limits, Log } from "../model.ts";

/** The options that can change while the host runs. */
export interface Choices {
  readonly config: ReadonlyMap<string, unknown>;
  readonly disabled: ReadonlySet<string>;
  readonly order: readonly string[];
}

/** The host's options, checked, with their defaults filled in. */
export interface Settings {
  readonly contract: Contract | undefined;
  /** The names of the contract's hooks. */
  readonly hooks: readonly string[];
  readonly root: string;
  readonly dirs: string[];
  readonly packages: boolean | readonly string[];
  readonly plugins: readonly unknown[];
  readonly handlers: ReadonlyMap<string, string>;
  /** As they are at the start. From then on each generation has its own. */
  readonly choices: Choices;
  readonly required: ReadonlySet<string>;
  /** The plugin to run under each name. */
  readonly instances: ReadonlyMap<string, string>;
  readonly services: ReadonlyMap<string, unknown>;
  readonly modules: Readonly<Record<string, object>> | undefined;
  readonly concurrency: number;
  readonly verify: boolean | ((next: Snapshot) => unknown);
  readonly watch: { polling?: boolean | number; settle?: number } | undefined;
  readonly strict: boolean;
  readonly validate: boolean;
  readonly lazy: boolean;
  readonly timeout: number;
  readonly isolate: ReadonlyMap<string, { memoryMb?: number }>;
  readonly guardProcess: boolean;
  readonly logger: Log;
  readonly limits: Limits;
}
