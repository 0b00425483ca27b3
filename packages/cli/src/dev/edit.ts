/** Decides what an edit to the config file asks of a running host. */
import type { HostOptions } from "@mortise/core";
import { choicesIn } from "@mortise/core/internal";
import { codeIn, isAlike, likenessOf, type Likeness } from "./likeness.ts";

const LIVE = ["config", "disabled", "order"];
/** `dev` sets these itself. */
const OVERRIDDEN = ["logger", "strict", "lazy", "guardProcess"];

/** The options that a running host can change. */
export interface Choices {
  readonly config: Map<string, Likeness>;
  readonly disabled: Set<string>;
  order: readonly string[];
}

export type Step =
  | { readonly verb: "disable" | "enable"; readonly name: string }
  | { readonly verb: "configure"; readonly name: string; readonly settings: Likeness | undefined }
  | { readonly verb: "reorder"; readonly order: readonly string[] };

export interface Edit {
  readonly wanted: Choices;
  /** The options that only a new host can take. */
  readonly restart: string[];
}

/** The options with which the host was started. */
export class Baseline {
  readonly #options: HostOptions;
  readonly #likeness: Likeness;

  constructor(options: HostOptions) {
    this.#options = options;
    this.#likeness = likenessOf(options);
  }

  choices(options = this.#options, likeness = this.#likeness): Choices {
    const { config, disabled, order } = options;
    // Names mean what they mean to the running host.
    const read = choicesIn({ config, disabled, order, instances: this.#options.instances });
    const given = likeness.parts!.get("config")?.parts;
    const settings = Array.from(read.config, ([name, value]) => [name, given?.get(name) ?? likenessOf(value)] as const);
    return { config: new Map(settings), disabled: new Set(read.disabled), order: read.order };
  }

  /** Throws if a new host would refuse the options. */
  compare(options: HostOptions, applied: Choices): Edit {
    choicesIn({ ...options, ...Object.fromEntries(OVERRIDDEN.map((key) => [key, undefined])) });
    const likeness = likenessOf(options);
    const [before, after] = [this.#likeness.parts!, likeness.parts!];
    const fixed = [...new Set([...before.keys(), ...after.keys()])].filter(
      (key) => ![...LIVE, ...OVERRIDDEN].includes(key),
    );
    const restart = fixed.filter((key) => !isAlike(before.get(key), after.get(key)));

    // An evaluation that has made what the host shares with its plugins a second time may have let the copy into any
    // function or object that it made. A plugin that threw such a copy of an error class would not be understood.
    const shared = new Set(sharedBy(this.#options));
    const isForked = sharedBy(options).some((value) => !shared.has(value));
    const wanted = this.choices(options, likeness);
    for (const [name, settings] of wanted.config) {
      const running = applied.config.get(name);
      const known = new Set([...shared, ...codeIn(running)]);
      // A function's text does not show the variables that it reads.
      const isSame = isAlike(running, settings, (value) => isForked || typeof value !== "function");
      const isUnsafe = !isSame && isForked && codeIn(settings).some((value) => !known.has(value));
      if (isUnsafe) restart.push(`config.${name}`);
      if (!isSame && !isUnsafe) continue;
      if (running) wanted.config.set(name, running);
      else wanted.config.delete(name);
    }
    return { wanted, restart };
  }
}

/** What plugins and the host must agree on by identity. */
function sharedBy({ contract, services = {}, modules = {} }: HostOptions): unknown[] {
  const classes = [contract, ...Object.values(contract?.hooks ?? {})].flatMap((each) => each?.throws ?? []);
  const lent = Object.values(modules).flatMap((module) => Object.values(module) as unknown[]);
  return [...classes, ...Object.values(services), ...lent].filter((value) => Object(value) === value);
}

/** A provider leaves before its successor comes, and a plugin is enabled with its new settings. */
export function stepsBetween(now: Choices, wanted: Choices): Step[] {
  const only = (a: Choices, b: Choices): string[] => [...a.disabled].filter((name) => !b.disabled.has(name));
  const configured = [...new Set([...now.config.keys(), ...wanted.config.keys()])].filter(
    (name) => now.config.get(name) !== wanted.config.get(name),
  );
  const isReordered = JSON.stringify(now.order) !== JSON.stringify(wanted.order);
  return [
    ...only(wanted, now).map((name): Step => ({ verb: "disable", name })),
    ...configured.map((name): Step => ({ verb: "configure", name, settings: wanted.config.get(name) })),
    ...(isReordered ? [{ verb: "reorder", order: wanted.order } as const] : []),
    ...only(now, wanted).map((name): Step => ({ verb: "enable", name })),
  ];
}

/** Notes a step as taken, and gives the one that undoes it. */
export function record(choices: Choices, step: Step): Step {
  if (step.verb === "reorder") {
    const { order } = choices;
    choices.order = step.order;
    return { verb: "reorder", order };
  }
  const { name } = step;
  if (step.verb === "configure") {
    const settings = choices.config.get(name);
    if (step.settings) choices.config.set(name, step.settings);
    else choices.config.delete(name);
    return { verb: "configure", name, settings };
  }
  if (step.verb === "disable") choices.disabled.add(name);
  else choices.disabled.delete(name);
  return { verb: step.verb === "disable" ? "enable" : "disable", name };
}
