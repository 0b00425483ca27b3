import type { HandlerDescription, HookDescription, PluginInfo } from "@mortise/core";

function dependsOn(name: string, wanted: string, plugins: ReadonlyMap<string, PluginInfo>): boolean {
  const reached = new Set([name]);
  for (const current of reached) {
    const plugin = plugins.get(current);
    for (const next of Object.keys({ ...plugin?.requires, ...plugin?.optional })) reached.add(next);
    const used = plugin?.uses?.map((service) => service.replace(/\?$/, "")) ?? [];
    for (const other of used.length > 0 ? plugins.values() : [])
      if (other.provides?.some((service) => used.includes(service))) reached.add(other.name);
  }
  return reached.has(wanted);
}

/**
 * Runs of plugins on a `first` hook that nothing but their names puts in order. Looking at neighbours is enough: when
 * each has a reason to follow the one before, the whole order has one.
 */
export function tiesOn(hook: HookDescription, active: readonly PluginInfo[], order: readonly string[]): string[][] {
  if (hook.kind !== "first") return [];
  const plugins = new Map(active.map((plugin) => [plugin.name, plugin]));
  const tied = (a: HandlerDescription, b: HandlerDescription): boolean =>
    a.stage === b.stage &&
    !(order.includes(a.plugin) && order.includes(b.plugin)) &&
    !a.before.includes(b.plugin) &&
    !b.after.includes(a.plugin) &&
    !dependsOn(b.plugin, a.plugin, plugins);

  const runs: HandlerDescription[][] = [];
  const handlers = hook.handlers.filter(({ role, source }) => role === "handler" && source !== "config");
  handlers.forEach((handler, at) => {
    const previous = handlers[at - 1];
    if (previous && tied(previous, handler)) runs.at(-1)?.push(handler);
    else runs.push([handler]);
  });
  return runs.filter((run) => run.length > 1 && !isDivided(run)).map((run) => run.map(({ plugin }) => plugin));
}

/** Handlers that each have a filter of their own are taken to be meant for different calls. */
function isDivided(run: readonly HandlerDescription[]): boolean {
  return new Set(run.flatMap(({ filter }) => (filter ? JSON.stringify(filter) : []))).size === run.length;
}

export function tieWarning(hook: string, names: readonly string[]): string {
  const quoted = names.map((name) => `"${name}"`);
  const all = new Intl.ListFormat("en-GB").format(quoted);
  return (
    `${all} implement "${hook}", where the first answer wins, and only their names put ${quoted[0]} first\n` +
    "  give their handlers a `stage`, `before` or `after`"
  );
}
