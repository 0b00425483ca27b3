import type { Host, PluginInfo, PluginStatus } from "@mortise/core";
import { OK, type ExitCode } from "../failure.ts";
import { reportLines, warningLines } from "../output/error.ts";
import { shortPath } from "../output/frame.ts";
import { bold, cyan, dim, green, indent, red, table, yellow, type Line, type Span } from "../output/text.ts";
import type { Project } from "../project.ts";
import type { Session } from "../session.ts";

const COLOURS: Record<PluginStatus, (text: string) => Span> = {
  active: green,
  lazy: cyan,
  failed: red,
  disabled: dim,
  shadowed: yellow,
};

const placeOf = ({ path }: PluginInfo): string => (path === undefined ? "(in code)" : shortPath(path));

/** Why a plugin is not active. */
export function reasonFor(plugin: PluginInfo, all: readonly PluginInfo[]): string | undefined {
  if (plugin.status === "disabled") return "named in the `disabled` option";
  if (plugin.status === "lazy") return "loads at the first call of one of its hooks";
  if (plugin.status !== "shadowed") return plugin.status === "failed" ? plugin.error?.problems[0]?.message : undefined;
  const winner = all.find(({ name, status }) => name === plugin.name && status !== "shadowed");
  return `the plugin of the same name ${winner?.path === undefined ? "given in code" : `at ${placeOf(winner)}`} comes first`;
}

/** Its place among the others: whose instance it is, and the services that it gives and takes. */
function roles({ required, instanceOf, provides, uses }: PluginInfo): Line[] {
  const parts = [
    required && "required",
    instanceOf !== undefined && `instance of ${instanceOf}`,
    provides && `provides ${provides.join(", ")}`,
    uses && `uses ${uses.join(", ")}`,
  ].filter(Boolean);
  return parts.length > 0 ? [[dim(parts.join("; "))]] : [];
}

function details(plugin: PluginInfo, all: readonly PluginInfo[]): Line[] {
  const reason = reasonFor(plugin, all);
  return [
    ...roles(plugin),
    ...(plugin.error ? reportLines(plugin.error.message) : reason ? [[dim(reason)]] : []),
    ...plugin.quarantined.flatMap((hook) => warningLines(`left out of "${hook}" after failing too often`)),
    ...plugin.warnings.flatMap(warningLines),
  ];
}

export function noPlugins({ dirs }: Project): string {
  const where = dirs.length > 0 ? ` in ${dirs.map(shortPath).join(", ")}` : "";
  return `No plugins found${where}. \`mortise new <name>\` writes one.`;
}

export async function list(session: Session, host: Host): Promise<ExitCode> {
  const plugins = host.plugins();
  if (plugins.length === 0) session.terminal.note([[noPlugins(await session.project())]]);
  const data = plugins.map((plugin) => ({ ...plugin, reason: reasonFor(plugin, plugins) }));
  session.report(data, () => {
    if (plugins.length === 0) return [];
    const [heading = [], ...rows] = table([
      ["PLUGIN", "VERSION", "STATUS", "PATH", "HOOKS"].map(dim),
      ...plugins.map((plugin) => [
        bold(plugin.name),
        plugin.version,
        COLOURS[plugin.status](plugin.status),
        placeOf(plugin),
        plugin.hooks.join(", "),
      ]),
    ]);
    return [heading, ...plugins.flatMap((plugin, at) => [rows[at] ?? [], ...indent(details(plugin, plugins))])];
  });
  return OK;
}
