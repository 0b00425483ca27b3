import { contractProblems } from "./declaration.ts";
import { MortiseError } from "./errors.ts";
import type { HookDefinition } from "./hook.ts";

export type Definitions = Readonly<Record<string, HookDefinition>>;

/** An application's extension points. */
export interface Contract<Hooks extends Definitions = Definitions> {
  /** The key under which a plugin's `engines` gives the versions it works with. */
  readonly name: string;
  readonly version: string;
  readonly hooks: Hooks;
}

/** Checks and freezes a contract. Throws `CONTRACT_INVALID` with every problem. */
export function defineContract<Hooks extends Definitions>(contract: Contract<Hooks>): Contract<Hooks> {
  const [first, ...more] = contractProblems(contract);
  if (first) throw new MortiseError(first, more);
  return Object.freeze({ name: contract.name, version: contract.version, hooks: Object.freeze({ ...contract.hooks }) });
}
