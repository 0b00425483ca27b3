/**
 * The compiler reads a plugin twice: first without the functions whose types depend on the rest, then whole. So the
 * argument of `definePlugin` has two types. `Clues` infers from keys and plain values. `Checked` checks, and gives `this`.
 */
import type { Contract } from "./contract.ts";
import type { HookDefinition } from "./definition.ts";
import type { Exact } from "./exact.ts";
import type { Given, IfGeneric, Inferring, Opaque, Within } from "./inference.ts";
import type { AnyState, ContractHandlers, Plugin, PluginContext, PluginManifest } from "./plugin.ts";
import type { Providers, UsedServices, UseName, Uses } from "./plugin.ts";
import type { View } from "./registry.ts";
import type { OutputOf, Schema } from "./schema.ts";
import type { SeenBy, SoFar, Table } from "./table.ts";

type Key = PropertyKey;
type None = Record<never, never>;

/** Nothing while `Pending` is being inferred, and `T` afterwards. */
type Inferred<Pending, T> = [Pending] extends [never] ? unknown : T;

/**
 * `Keys` are the keys of `hooks`, and `Marks` what each has as `optional`. `Listed` are the plugins in `requires` and
 * `optional`. `Own` are the keys of `defines`, and `Early` those of its values that the first reading gives. `Read` are
 * the plugin's keys, so it is `never` until that reading is done.
 */
type Clues<
  S,
  State,
  Name extends string,
  Use,
  Keys extends Key,
  Marks,
  Listed extends Key,
  Own extends Key,
  Early,
  Defines,
  Read extends Key,
> = Given<Read> & {
  /** Only a literal is inferred into a template, so a name that is not known stays `never`. */
  name?: `${Name}`;
  config?: S;
  state?: Schema<State>;
  uses?: readonly Use[];
  hooks?: Given<Keys> & { [Hook in keyof Marks]: { optional?: Marks[Hook] } };
  requires?: Given<Listed>;
  optional?: Given<Listed>;
  defines?: Given<Own> & { [Hook in keyof Early]: Early[Hook] } & Defines;
};

type Checked<C extends Contract, S, Hooks, Context, This, Defaults> = {
  /** The `""` keeps the name that is given from being widened to `string`. */
  name?: "" | (string & None);
  version?: string;
  requires?: Readonly<Record<string, string>>;
  optional?: Readonly<Record<string, string>>;
  engines?: Readonly<Record<string, string>>;
  /** Checks the plugin's settings and fills in their defaults. */
  config?: S;
  /** `typed<State>()` gives `state` in the plugin's context its type. */
  state?: unknown;
  /** The services that it needs. One that ends in "?" is `undefined` while nobody provides it. */
  uses?: NoInfer<Uses<UseName<C>>>;
  /** Makes the value of each service that it provides, after its `setup`. */
  provides?: NoInfer<Providers<C> & This>;
  hooks?: NoInfer<(Hooks & This) | IfGeneric<C["hooks"], { type: ContractHandlers<C> }>>;
  /** Hooks of its own, each callable as `<plugin>.<hook>`. */
  defines?: Readonly<Record<string, HookDefinition & Defaults>>;
  /** Two versions cannot be set up at once, so a reload disposes of the old one first. */
  exclusive?: boolean;
  setup?(context: Context): unknown;
  // A function or a promise would otherwise pass as a plugin, with nothing in it checked.
  then?: never;
  [Symbol.hasInstance]?: never;
};

/** An interface has no index signature, so a context with one as its state would not pass as a plain `PluginContext`. */
type Flat<State> = { [Name in keyof State]: State[Name] };

/** Only the plugin's `state` key closes the state to a `default`. An annotation on `setup` may list just what that uses. */
type DefaultState<State, Read> = "state" extends Read ? Flat<State> : State & AnyState;

/** `setup`, and what handlers return, are read while `defines` is still being inferred. They get the `Early` view. */
type Whole<C extends Contract, S, Config, State extends object, Used, Hooks, Defaults, Pending, Early, Late> = Checked<
  C,
  S,
  Hooks,
  Opaque<Pending, PluginContext<C, Config, Flat<State>, Used, Early>> & Inferring<Pending, { state: State }>,
  Inferred<Pending, ThisType<PluginContext<C, Config, Flat<State>, Used, Late>>> &
    ThisType<PluginContext<C, Config, Flat<State>, Used, Early>>,
  Defaults
>;

type Factory<Settings, P> = (settings: Settings) => P | Promise<P>;
type OrFactory<Settings, P, More> = P | Factory<Settings, P & More>;

/**
 * `Made` is what a factory returns, and `never` for a plain plugin. Nothing infers `Pending`, so it
 * stays open exactly as long as the call does.
 */
type Source<
  C extends Contract,
  S,
  State extends object,
  Name extends string,
  Use,
  Keys extends Key,
  Marks,
  Listed extends Key,
  Own extends Key,
  Early,
  Defines,
  Settings,
  Made,
  Read extends Key,
  Pending,
  Called = [Name] extends [never] ? string : Name,
  Seen = [Read] extends [never] ? never : SeenBy<Called, Own, Keys, Listed>,
  First = View<Called, SoFar<Own, Early>, Seen>,
  Last = View<Called, SoFar<Own, Defines>, Seen>,
> = Inferring<
  Pending,
  Clues<S, State, Name, Use, Keys, Marks, Listed, Own, Early, Defines, Read> &
    Factory<Settings, Clues<S, State, Name, Use, Keys, Marks, Listed, Own, Early, Defines, Read>> &
    ((settings: never) => Made)
> &
  OrFactory<
    Settings,
    Whole<
      C,
      S,
      OutputOf<S> & Settings,
      State,
      UsedServices<C, Use>,
      Table<C, First, Keys, Marks>,
      Within<C, OutputOf<S>, DefaultState<State, Read>, Use, Listed>,
      Pending,
      First,
      Last
    >,
    Inferred<Made, Opaque<Pending, Exact<C, Awaited<Made>, Table<C, First, Keys, Marks>>>>
  >;

type Defined<P, Read> = P & Partial<PluginManifest> & ("name" extends Read ? { name: string } : unknown);

/** A name that is given as a type argument counts as read. */
type KeyFor<Name> = [Name] extends [never] ? never : "name";

type Result<P, Read, Defines, Settings, Made> = ([Made] extends [never]
  ? Defined<P, Read>
  : (
      ...settings: undefined extends Settings ? [settings?: Settings] : [settings: Settings]
    ) => Made extends PromiseLike<unknown> ? Promise<Defined<P, Read>> : Defined<P, Read>) & {
  /** For the compiler only: absent at run time. */
  readonly "~defines"?: Defines;
};

/** Gives a plugin, or a function that makes one from its settings, its types, and returns it as it is. */
export function definePlugin<
  C extends Contract,
  S extends Schema = Schema,
  State extends object = AnyState,
  Name extends string = never,
  Use extends string = never,
  Keys extends PropertyKey = string,
  Marks = None,
  Listed extends PropertyKey = never,
  Own extends PropertyKey = never,
  Early = None,
  Defines = None,
  Settings = unknown,
  Made = never,
  Read extends Key = never,
  Pending = unknown,
>(
  contract: C,
  plugin: Source<C, S, State, Name, Use, Keys, Marks, Listed, Own, Early, Defines, Settings, Made, Read, Pending>,
): NoInfer<Result<Plugin<C, S, Flat<State>, Use>, Read | KeyFor<Name>, Defines, Settings, Made>>;
export function definePlugin<
  S extends Schema = Schema,
  State extends object = AnyState,
  Name extends string = never,
  Use extends string = never,
  Keys extends PropertyKey = string,
  Marks = None,
  Listed extends PropertyKey = never,
  Own extends PropertyKey = never,
  Early = None,
  Defines = None,
  Settings = unknown,
  Made = never,
  Read extends Key = never,
  Pending = unknown,
>(
  plugin: Source<
    Contract,
    S,
    State,
    Name,
    Use,
    Keys,
    Marks,
    Listed,
    Own,
    Early,
    Defines,
    Settings,
    Made,
    Read,
    Pending
  >,
): NoInfer<Result<Plugin<Contract, S, Flat<State>, Use>, Read | KeyFor<Name>, Defines, Settings, Made>>;
export function definePlugin(...args: unknown[]): unknown {
  return args.at(-1);
}
