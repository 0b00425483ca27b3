import { useState } from "preact/hooks";
import type { Overview, PluginRow } from "../../src/protocol.ts";
import { clock, count, duration, matches, number } from "../format.ts";
import { Badge, Bar, Empty, Section, Sidebar, Stats, useSome } from "../parts.tsx";
import { to } from "../route.ts";
import type { ViewProps } from "../view.ts";
import { Plugin, toneOf } from "./plugin.tsx";
import { Dependencies } from "./picture.tsx";

function Summary({ host }: { host: Overview }) {
  const having = (status: string): number => host.plugins.filter((plugin) => plugin.status === status).length;
  const troubled = host.plugins.filter(({ error, warnings }) => error !== undefined || warnings.length > 0);
  const [trouble, more] = useSome(
    troubled.toSorted((a, b) => Number(!a.error) - Number(!b.error)),
    5,
  );
  const slowest = host.plugins.filter(({ loadMs }) => loadMs).sort((a, b) => b.loadMs! - a.loadMs!);
  return (
    <>
      <h1>Plugins</h1>
      <Stats
        of={[
          ["Active", number(having("active"))],
          ["Lazy", number(having("lazy"))],
          ["Disabled", number(having("disabled"))],
          ["Failed", number(having("failed")), having("failed") > 0 && "bad"],
        ]}
      />
      {trouble.length > 0 && (
        <Section title="Errors and warnings">
          <div class="card lines">
            {trouble.map(({ name, error, warnings }) => (
              <a href={to("plugins", name)}>
                <strong>{name}</strong>
                <Badge tone={error ? "bad" : "warn"}>{error ?? "warning"}</Badge>
                <span class="dim clip">{warnings[0]}</span>
              </a>
            ))}
            {more}
          </div>
        </Section>
      )}
      <Dependencies host={host} />
      <div class="pair">
        <Section title="Slowest to load">
          <div class="card lines">
            {slowest.slice(0, 6).map(({ name, loadMs }) => (
              <a href={to("plugins", name)}>
                <strong>{name}</strong>
                <Bar share={loadMs! / slowest[0]!.loadMs!} />
                <span class="figure">{duration(loadMs!)}</span>
              </a>
            ))}
            {slowest.length === 0 && <p class="dim">None has been loaded.</p>}
          </div>
        </Section>
        <Section title="Recent changes">
          <div class="card lines">
            {host.happenings.slice(0, 6).map(({ plugin, event, time }) => (
              <a href={to("plugins", plugin)}>
                <strong>{plugin}</strong>
                <Badge tone={event === "failed" ? "bad" : event === "quarantined" ? "warn" : "plain"}>{event}</Badge>
                <time class="figure">{clock(time)}</time>
              </a>
            ))}
            {host.happenings.length === 0 && <p class="dim">Reloads show here as they happen.</p>}
          </div>
        </Section>
      </div>
    </>
  );
}

const Row = ({ plugin }: { plugin: PluginRow }) => (
  <>
    <span class={`dot ${toneOf(plugin)}`} />
    <span class="clip name">{plugin.name}</span>
    {plugin.status !== "active" ? (
      <Badge tone={toneOf(plugin)}>{plugin.status}</Badge>
    ) : plugin.error ? (
      <Badge tone="bad">error</Badge>
    ) : (
      plugin.warnings.length > 0 && <Badge tone="warn">{count(plugin.warnings.length, "warning")}</Badge>
    )}
    <span class="figure">{plugin.loadMs !== undefined && duration(plugin.loadMs)}</span>
  </>
);

export function Plugins({ host, route: [name, copy], revisions }: ViewProps) {
  const [search, setSearch] = useState("");
  // A shadowed plugin has the name of another, so its path is part of its URL.
  const partsOf = ({ name, status, path }: PluginRow): string[] =>
    status === "shadowed" ? [name, path ?? ""] : [name];
  const chosen = name ? to("plugins", ...(copy === undefined ? [name] : [name, copy])) : undefined;
  const all = host.plugins.map((plugin) => ({ plugin, href: to("plugins", ...partsOf(plugin)) }));
  const plugin = all.find(({ href }) => href === chosen)?.plugin;
  const items = all
    .filter(({ plugin }) => matches(search, plugin.name, plugin.status, ...plugin.hooks))
    .map(({ plugin, href }) => ({ key: href, href, content: () => <Row plugin={plugin} /> }));
  return (
    <>
      <Sidebar
        {...{ noun: "plugins", items, chosen, search, onSearch: setSearch }}
        footer={search ? `${number(items.length)} of ${count(all.length, "plugin")}` : count(all.length, "plugin")}
      />
      <main key={chosen}>
        {plugin ? (
          <Plugin plugin={plugin} host={host} revisions={revisions} />
        ) : name ? (
          <Empty title={`There is no plugin "${name}"`}>It shows here when it is loaded.</Empty>
        ) : (
          <Summary host={host} />
        )}
      </main>
    </>
  );
}
