import { useState } from "preact/hooks";
import type { Count, HookCount, HookRow } from "../../src/protocol.ts";
import { count, duration, matches, number } from "../format.ts";
import { Badge, Empty, PluginLink, Section, Sidebar, Stats, Switch } from "../parts.tsx";
import { to } from "../route.ts";
import { useQuery } from "../server.ts";
import type { ViewProps } from "../view.ts";
import { CountTable, total, type CountRow } from "./counts.tsx";

type Known = ViewProps["known"];

const Totals = ({ of: { calls, failures, ms, slowest } }: { of: Count }) => (
  <Stats
    of={[
      ["Calls", number(calls)],
      ["Failed", number(failures), failures > 0 && "bad"],
      ["Mean", calls > 0 ? duration(ms / calls) : "–"],
      ["Slowest", calls > 0 ? duration(slowest) : "–"],
    ]}
  />
);

function handlerRows(hook: HookRow, counted: HookCount | undefined, known: Known): CountRow[] {
  const counts = new Map(counted?.handlers.map((each) => [`${each.role} ${each.plugin}`, each]));
  const row = (plugin: string, role: string, place: number | "", tags: (string | false)[], filter: string[] = []) => {
    const own = counts.get(`${role} ${plugin}`);
    // Handlers of one name and role share a counter, which the first of them shows.
    counts.delete(`${role} ${plugin}`);
    const label = (
      <>
        <span class="place">{place}</span>
        <PluginLink name={plugin} known={known} />
        {tags.map((tag) => tag && <Badge tone={tag === "around" ? "accent" : "plain"}>{tag}</Badge>)}
        {filter.map((test) => (
          <code class="filter">{test}</code>
        ))}
      </>
    );
    return { key: `${place} ${role} ${plugin}`, label, counts: own ? [own] : [] };
  };
  return [
    ...hook.handlers.map(({ plugin, role, source, stage, before, after, filter }, index) => {
      const order = [
        before.length > 0 && `before ${before.join(", ")}`,
        after.length > 0 && `after ${after.join(", ")}`,
      ];
      const tags = [
        role === "around" && role,
        source !== "plugin" && source,
        stage !== 0 && `stage ${stage}`,
        ...order,
      ];
      return row(plugin, role, index + 1, tags, filter);
    }),
    ...hook.lazy.map(({ plugin, filter }) => row(plugin, "handler", "", ["lazy"], filter)),
    ...[...counts.values()].map(({ plugin, role }) =>
      row(plugin, role, "", [role === "default" ? role : "no longer here"]),
    ),
  ];
}

function Hook({ hook, counted, known }: { hook: HookRow; counted: HookCount | undefined; known: Known }) {
  const rows = handlerRows(hook, counted, known);
  const [sorted, setSorted] = useState(false);
  const order = <Switch label="Order" choices={["Running order", "Slowest first"]} on={sorted} set={setSorted} />;
  return (
    <>
      <div class="title">
        <h1>{hook.name}</h1>
        <Badge tone="accent">{hook.kind}</Badge>
        {hook.traits.map((trait) => (
          <Badge>{trait}</Badge>
        ))}
        <span class="buttons">
          <a class="button" href={to("calls", "new", hook.name)}>
            Call it
          </a>
        </span>
      </div>
      <p class="facts">
        {hook.description && <span>{hook.description}</span>}
        {hook.owner !== undefined && (
          <span>
            Defined by <PluginLink name={hook.owner} known={known} />
          </span>
        )}
      </p>
      {hook.deprecated !== undefined && <p class="warning">Deprecated: {hook.deprecated}</p>}
      <pre class="card signature">{hook.signature}</pre>
      <Totals of={total(counted ? [counted] : [])} />
      <Section title="Handlers" aside={rows.length > 1 && order}>
        {rows.length > 0 ? (
          <CountTable heading="Plugin" rows={rows} sorted={sorted} />
        ) : (
          <p class="dim">No plugin handles it.</p>
        )}
        {hook.handlers.some(({ role }) => role === "around") && (
          <p class="note">The time of an around handler leaves out the handlers inside it.</p>
        )}
      </Section>
    </>
  );
}

function Summary({ hooks, counts, known }: { hooks: HookRow[]; counts: Map<string, HookCount>; known: Known }) {
  const byPlugin = new Map<string, Count[]>();
  for (const each of [...counts.values()].flatMap(({ handlers }) => handlers)) {
    byPlugin.set(each.plugin, [...(byPlugin.get(each.plugin) ?? []), each]);
  }
  const plugins = [...byPlugin].map(([key, counts]) => ({
    key,
    counts,
    label: <PluginLink name={key} known={known} />,
  }));
  const called = hooks.flatMap(({ name }) =>
    counts.has(name) ? { key: name, counts: [counts.get(name)!], label: <a href={to("hooks", name)}>{name}</a> } : [],
  );
  return (
    <>
      <h1>Hooks</h1>
      <Totals of={total([...counts.values()])} />
      {called.length === 0 ? (
        <Empty title="No hook has been called yet">Times show here as the application runs.</Empty>
      ) : (
        <>
          <Section title="Time by plugin">
            <CountTable heading="Plugin" rows={plugins} sorted />
          </Section>
          <Section title="Time by hook">
            <CountTable heading="Hook" rows={called} sorted />
          </Section>
        </>
      )}
    </>
  );
}

export function Hooks({ host, known, route: [name], revisions }: ViewProps) {
  const [search, setSearch] = useState("");
  const counts = new Map(useQuery<HookCount[]>("counts", "", revisions.calls)?.map((each) => [each.hook, each]));
  const hook = host.hooks.find((each) => each.name === name);
  const items = host.hooks
    .filter((each) => matches(search, each.name, each.kind))
    .map(({ name, kind }) => ({
      key: name,
      href: to("hooks", name),
      content: () => (
        <>
          <span class="clip name">{name}</span>
          <span class="dim">{kind}</span>
          <span class="figure">{counts.has(name) && duration(counts.get(name)!.ms)}</span>
        </>
      ),
    }));
  return (
    <>
      <Sidebar
        {...{ noun: "hooks", items, chosen: name, search, onSearch: setSearch }}
        footer={count(items.length, "hook")}
      />
      <main key={name}>
        {hook ? (
          <Hook hook={hook} counted={counts.get(hook.name)} known={known} />
        ) : name ? (
          <Empty title={`There is no hook "${name}"`}>The plugin that defines it may be lazy, or out of service.</Empty>
        ) : (
          <Summary hooks={host.hooks} counts={counts} known={known} />
        )}
      </main>
    </>
  );
}
