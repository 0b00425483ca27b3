import { contractProblems } from "./declaration.ts";
import type { ErrorClass, HookDefinition } from "./definition.ts";
import { MortiseError } from "./errors.ts";
import type { InputOf, Schema } from "./schema.ts";

export type Definitions = Readonly<Record<string, HookDefinition>>;
type Schemas = Readonly<Record<string, Schema>>;

/** An application's extension points. */
export interface Contract<Hooks extends Definitions = Definitions, Provided extends Schemas = Schemas> {
  /** The key under which a plugin's `engines` gives the versions it works with. */
  readonly name: string;
  readonly version: string;
  readonly hooks: Hooks;
  /** A schema for each service that the application or a plugin may provide. */
  readonly services?: Provided;
  /** Errors that are answers, on every hook: an instance passes from a handler to the caller as it is. */
  readonly throws?: readonly ErrorClass[];
}

/** The value of each of a contract's services, by name. */
export type Services<C extends Contract = Contract> = C extends { readonly services?: infer Provided }
  ? { readonly [Name in keyof Provided]: InputOf<Provided[Name]> }
  : never;

/** An empty type would take any object, so a contract with no services gets one that says why none fits. */
export type ByService<C extends Contract, Table> = [keyof Services<C>] extends [never]
  ? { "the contract has no services"?: never }
  : Table;

/** Checks and freezes a contract. Throws `CONTRACT_INVALID` with every problem. */
export function defineContract<Hooks extends Definitions, Provided extends Schemas = Record<never, never>>(
  contract: Contract<Hooks, Provided>,
): Contract<Hooks, Provided> {
  const [first, ...more] = contractProblems(contract);
  if (first) throw new MortiseError(first, more);
  const { name, version, hooks, services, throws } = contract;
  return Object.freeze({
    name,
    version,
    hooks: Object.freeze({ ...hooks }),
    ...(services && { services: Object.freeze({ ...services }) }),
    ...(throws && { throws: Object.freeze([...throws]) }),
  });
}
