/** Finds the installed plugins that a change concerns. */
import type { HostDescription, PluginInfo } from "@mortise/core";
import type { Change } from "./model.ts";

/** Who is on the hook, or uses or provides the service, by one description. */
function namedIn({ hooks, services }: HostDescription, { subject, name }: Change): string[] {
  if (subject === "service") {
    const service = services?.find((each) => each.name === name);
    return service ? [...service.users, ...(service.provider === undefined ? [] : [service.provider])] : [];
  }
  const hook = hooks.find((each) => each.name === name);
  return hook
    ? [...hook.handlers.flatMap(({ plugin, source }) => (source === "config" ? [] : plugin)), ...hook.lazy]
    : [];
}

/** By its own entry, which for a plugin that was refused has little but the reasons. */
function mentions({ hooks, uses = [], provides = [], error }: PluginInfo, { subject, name }: Change): boolean {
  const problems = error?.problems ?? [];
  if (subject === "hook") return hooks.includes(name) || problems.some(({ hook }) => hook === name);
  if ([...uses, ...provides].some((each) => each === name || each === `${name}?`)) return true;
  return problems.some(({ message }) => message.includes(`service "${name}"`));
}

/** Their names, sorted. */
export function touchedBy(
  change: Change,
  before: HostDescription,
  after: HostDescription,
  plugins: readonly PluginInfo[],
): string[] {
  const [earlier, now] = [before, after].map((description) => new Set(namedIn(description, change)));
  // A plugin that loads speaks for itself, and may have been updated. For any other, the earlier description does.
  const isOnIt = (plugin: PluginInfo): boolean =>
    now!.has(plugin.name) || mentions(plugin, change) || (plugin.status !== "active" && earlier!.has(plugin.name));
  const touched = new Set(plugins.filter(isOnIt));
  for (const { name, status } of change.plugins === "compatible" ? [] : touched) {
    if (status !== "failed") continue;
    for (const other of plugins) {
      if (other.error?.code === "DEPENDENCY_FAILED" && Object.hasOwn(other.requires, name)) touched.add(other);
    }
  }
  return Array.from(touched, ({ name }) => name).sort();
}
