import { useEffect, useState } from "preact/hooks";
import type { Fault, HookCount, Overview, PluginDetail, PluginRow, Revisions } from "../../src/protocol.ts";
import { clock, duration } from "../format.ts";
import { CountTable } from "../hooks/counts.tsx";
import { Badge, Faults, Section, type Tone } from "../parts.tsx";
import { to } from "../route.ts";
import { act, useQuery } from "../server.ts";
import { Dependencies } from "./picture.tsx";
import { Settings } from "./settings.tsx";

const TONES: Record<string, Tone> = { active: "good", failed: "bad", lazy: "accent" };

export const toneOf = ({ status }: PluginRow): Tone => TONES[status] ?? "plain";

function Handlers({ plugin, revision }: { plugin: PluginRow; revision: number }) {
  const counts = useQuery<HookCount[]>("counts", "", revision) ?? [];
  const rows = plugin.hooks.map((hook) => ({
    key: hook,
    label: (
      <>
        <a href={to("hooks", hook)}>{hook}</a>
        {plugin.quarantined.includes(hook) && <Badge tone="warn">quarantined</Badge>}
      </>
    ),
    counts: counts.find((each) => each.hook === hook)?.handlers.filter((each) => each.plugin === plugin.name) ?? [],
  }));
  return (
    <Section title="Handlers">
      {rows.length > 0 ? <CountTable heading="Hook" rows={rows} /> : <p class="dim">It has none in service.</p>}
    </Section>
  );
}

export function Plugin({ plugin, host, revisions }: { plugin: PluginRow; host: Overview; revisions: Revisions }) {
  const { name, status, required } = plugin;
  const detail = useQuery<PluginDetail>("plugin", name, revisions.plugins + revisions.errors);
  const [busy, setBusy] = useState(false);
  const [refused, setRefused] = useState<Fault[]>([]);
  const [refusedSettings, setRefusedSettings] = useState<Fault[]>([]);
  const loaded = host.happenings.find(({ plugin, event }) => plugin === name && /^(?:re)?loaded$/.test(event));
  useEffect(() => {
    setRefused([]);
    setRefusedSettings([]);
  }, [loaded?.id]);
  const button = (action: string, label: string, why?: string) => (
    <button
      aria-disabled={busy || why !== undefined}
      title={why}
      onClick={async () => {
        if (busy || why !== undefined) return;
        setBusy(true);
        setRefused((await act(action, name)).faults ?? []);
        setBusy(false);
      }}
    >
      {label}
    </button>
  );
  const shadowed = status === "shadowed";
  const isNew = (shown: readonly Fault[]) => (fault: Fault) => !shown.some(({ message }) => message === fault.message);
  // The form shows its own refusal, and an error that the plugin now has shows as the plugin's.
  const faults = (detail?.faults ?? []).filter(isNew(refusedSettings));
  const needs = [
    ...Object.entries(plugin.requires).map(([other, range]) => `${other} ${range}`),
    ...Object.entries(plugin.optional).map(([other, range]) => `${other} ${range} (optional)`),
  ];
  const facts = [
    plugin.loadMs !== undefined && `${status === "failed" ? "Failed after" : "Loaded in"} ${duration(plugin.loadMs)}`,
    plugin.instanceOf !== undefined && `An instance of ${plugin.instanceOf}`,
    needs.length > 0 && `Needs ${needs.slice(0, 6).join(", ")}${needs.length > 6 ? ", …" : ""}`,
  ];

  return (
    <>
      <div class="title">
        <h1>{name}</h1>
        <span class="dim">{plugin.version}</span>
        <Badge tone={toneOf(plugin)}>{status}</Badge>
        {required && <Badge tone="accent">required</Badge>}
        {!shadowed && (
          <span class="buttons">
            {button("reload", "Reload", status === "disabled" ? "Enable it first" : undefined)}
            {status === "disabled"
              ? button("enable", "Enable")
              : button("disable", "Disable", required ? "The host requires it" : undefined)}
          </span>
        )}
      </div>
      <p class="facts">
        <code>{plugin.path ?? "Given in code"}</code>
        {facts.map((fact) => fact && <span>{fact}</span>)}
      </p>
      {plugin.warnings.map((warning) => (
        <p class="warning">{warning}</p>
      ))}
      {shadowed ? (
        <p class="warning">
          <a href={to("plugins", name)}>Another plugin of this name</a> is used in its place.
        </p>
      ) : (
        <>
          <Faults faults={refused.filter(isNew(faults))} />
          {faults.length > 0 && status === "active" && (
            <p class="warning">Its latest change failed. The last good version is still in service.</p>
          )}
          <Faults faults={faults} />
          {detail && <Settings name={name} detail={detail} refused={refusedSettings} onAnswer={setRefusedSettings} />}
          <Handlers plugin={plugin} revision={revisions.calls} />
          <Dependencies host={host} plugin={name} />
          {detail && detail.unheard.length > 0 && (
            <Section title="Errors that no caller got">
              {detail.unheard.map(({ time, faults }) => (
                <>
                  <time class="dim">{clock(time)}</time>
                  <Faults faults={faults} />
                </>
              ))}
            </Section>
          )}
        </>
      )}
    </>
  );
}
