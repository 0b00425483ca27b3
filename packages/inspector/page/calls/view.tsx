import { useState } from "preact/hooks";
import type { CallList, CallRow } from "../../src/protocol.ts";
import { clock, count, duration, matches, number } from "../format.ts";
import { Empty, Sidebar } from "../parts.tsx";
import { to } from "../route.ts";
import { act, useQuery } from "../server.ts";
import type { ViewProps } from "../view.ts";
import { Call } from "./call.tsx";
import { Invoke } from "./invoke.tsx";

const names = (plugins: string[]): string => plugins.slice(0, 3).join(", ") + (plugins.length > 3 ? ", …" : "");

const Row = ({ call: { hook, label, status, ms, time, changedBy, failedIn } }: { call: CallRow }) => (
  <span class="call">
    <span class="clip">
      <span class={status === "failed" ? "name bad" : "name"}>{hook}</span> <span class="label">{label}</span>
    </span>
    <span class="figure">{status === "running" ? "running" : duration(ms)}</span>
    <small class={failedIn.length > 0 || status === "failed" ? "clip bad" : "clip"}>
      {failedIn.length > 0
        ? `failed in ${names(failedIn)}`
        : status === "failed"
          ? "failed"
          : changedBy.length > 0 && `changed by ${names(changedBy)}`}
    </small>
    <small class="figure">{clock(time)}</small>
  </span>
);

export function Calls(props: ViewProps) {
  const [id] = props.route;
  const [search, setSearch] = useState("");
  const { calls = [], seen = 0, paused = false } = useQuery<CallList>("calls", "", props.revisions.calls) ?? {};
  const items = calls
    .filter(({ hook, label, status, changedBy, failedIn }) =>
      matches(search, hook, label, failedIn.length > 0 ? "failed" : status, ...changedBy, ...failedIn),
    )
    .map((call) => ({ key: String(call.id), href: to("calls", call.id), content: () => <Row call={call} /> }));
  const tools = (
    <a class="button primary" href={to("calls", "new")}>
      Call a hook
    </a>
  );
  const footer = (
    <>
      <span class={paused ? "warn" : ""}>
        {paused && "Paused. "}
        {number(calls.length)} kept of {count(seen, "call")}
      </span>
      <button class="quiet" onClick={() => act("pause", "", !paused)}>
        {paused ? "Resume" : "Pause"}
      </button>
      <button class="quiet" onClick={() => act("clear")}>
        Clear
      </button>
    </>
  );
  return (
    <>
      <Sidebar {...{ noun: "calls", items, chosen: id, search, onSearch: setSearch, tools, footer }} />
      <main key={id}>
        {id === "new" ? (
          <Invoke {...props} />
        ) : id ? (
          <Call {...props} />
        ) : (
          <Empty
            title={calls.length > 0 ? "Choose a call to see what each plugin did" : "Calls show here as they happen"}
          >
            <kbd>/</kbd> searches by hook, argument or plugin. <kbd>↑</kbd> <kbd>↓</kbd> move through a list.{" "}
            <kbd>1</kbd> <kbd>2</kbd> <kbd>3</kbd> change the view.
          </Empty>
        )}
      </main>
    </>
  );
}
