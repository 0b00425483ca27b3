import type { Contract, Logger } from "@mortise/sdk";
import type { Limits } from "../model.ts";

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
  readonly config: ReadonlyMap<string, unknown>;
  readonly disabled: ReadonlySet<string>;
  readonly watch: { polling?: boolean | number; settle?: number } | undefined;
  readonly strict: boolean;
  readonly validate: boolean;
  readonly lazy: boolean;
  readonly timeout: number;
  readonly isolate: ReadonlyMap<string, { memoryMb?: number }>;
  readonly guardProcess: boolean;
  readonly logger: Logger;
  readonly limits: Limits;
}
