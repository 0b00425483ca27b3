/** Who provides each service, and what follows from that. A plugin's services are known only once it is imported. */
import { MortiseError, type Problem } from "@mortise/sdk";
import type { Candidate, Needs } from "../model.ts";
import { components, cycleThrough, showCycle } from "../resolve/graph.ts";

export interface Wired {
  readonly name: string;
  readonly candidate: Pick<Candidate, "label" | "requires" | "optional">;
  readonly needs: Needs;
  readonly error?: MortiseError | undefined;
}

export interface Wiring {
  /** Those that can be set up, providers and dependencies first. */
  readonly order: readonly string[];
  /** The plugin that provides each service. */
  readonly providers: ReadonlyMap<string, string>;
  readonly failed: ReadonlyMap<string, MortiseError>;
}

/** The plugins outside a change that have to join it, each with a plugin whose services draw it in. */
export function drawnIn(changing: readonly Wired[], outside: Iterable<Wired>): Map<string, string> {
  const changed = new Map(changing.flatMap(({ name, needs }) => needs.provides.map((service) => [service, name])));
  const drawn = new Map<string, string>();
  for (const { name, needs, error } of changed.size > 0 ? outside : []) {
    const standsBy = error?.code === "SERVICE_CONFLICT" ? needs.provides : [];
    const service = [...needs.uses.keys(), ...standsBy].find((each) => changed.has(each));
    if (service !== undefined) drawn.set(name, changed.get(service)!);
  }
  return drawn;
}

/**
 * `entering` comes in the order of its manifests. `serving` has the provider of each service in service, which keeps
 * its place if it is outside the change or provides that service again.
 */
export function wire(
  entering: readonly Wired[],
  serving: ReadonlyMap<string, string>,
  {
    changes,
    fromApplication,
    order,
  }: { changes(plugin: string): boolean; fromApplication(service: string): boolean; order: readonly string[] },
): Wiring {
  const byName = new Map(entering.map((plugin) => [plugin.name, plugin]));
  const stays = ([service, name]: [string, string]): boolean =>
    !changes(name) || byName.get(name)?.needs.provides.includes(service) === true;
  const providers = new Map([...serving].filter(stays));
  const failed = new Map<string, MortiseError>();
  const fail = ({ name, candidate }: Wired, problem: Problem): void => {
    if (!failed.has(name)) failed.set(name, new MortiseError({ plugin: name, file: candidate.label, ...problem }));
  };

  for (const plugin of new Set([...order.flatMap((name) => byName.get(name) ?? []), ...entering])) {
    const { name, needs } = plugin;
    const taken = needs.provides.find((service) => (providers.get(service) ?? name) !== name);
    if (taken !== undefined) fail(plugin, conflict(taken, providers.get(taken)!));
    else for (const service of needs.provides) providers.set(service, name);
  }
  const providersOf = ({ name, needs }: Wired): string[] =>
    [...needs.uses.keys()].flatMap((service) => providers.get(service) ?? []).filter((other) => other !== name);
  for (const plugin of entering) {
    for (const [service, optional] of plugin.needs.uses) {
      const isProvided = (providers.get(service) ?? plugin.name) !== plugin.name || fromApplication(service);
      if (!optional && !isProvided) fail(plugin, missingService(service));
    }
  }

  const among = (names: readonly string[]): Wired[] => names.flatMap((name) => byName.get(name) ?? []);
  const needed = (plugin: Wired): Wired[] => among([...Object.keys(plugin.candidate.requires), ...providersOf(plugin)]);
  const wished = (plugin: Wired): Wired[] => [...needed(plugin), ...among(Object.keys(plugin.candidate.optional))];
  const place = new Map(entering.map((plugin, index) => [plugin, index]));
  // An optional dependency that closes a circle gives no order.
  const tangles = components(entering, wished).flatMap((members) => {
    const inside = new Set(members.sort((a, b) => place.get(a)! - place.get(b)!));
    return components(members, (plugin) => needed(plugin).filter((other) => inside.has(other)));
  });
  for (const tangle of tangles.filter(({ length }) => length > 1)) {
    for (const plugin of tangle)
      fail(plugin, circle(cycleThrough(plugin, new Set(tangle), needed).map(({ name }) => name)));
  }
  return {
    order: tangles
      .flat()
      .map(({ name }) => name)
      .filter((name) => !failed.has(name)),
    providers,
    failed,
  };
}

function conflict(service: string, provider: string): Problem {
  const message = `it provides service "${service}", which plugin "${provider}" provides already`;
  return { code: "SERVICE_CONFLICT", message, hint: "disable one of the two" };
}

function missingService(service: string): Problem {
  const hint = `add a plugin that provides it, give it in the host's \`services\` option, or write "${service}?" if it can do without`;
  return { code: "DEPENDENCY_MISSING", message: `it uses service "${service}", which nobody provides`, hint };
}

function circle(names: readonly string[]): Problem {
  const message = `each of these plugins needs the next, or a service of its: ${showCycle(names, 0)}`;
  return { code: "DEPENDENCY_CYCLE", message, hint: "move one of the services into a plugin of its own" };
}
