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

function summaryOf({ status, steps, changedBy, answeredBy, failedIn }: CallRow): string {
  if (failedIn.length > 0) return `failed in ${names(failedIn)}`;
  if (status === "failed") return "failed";
  if (changedBy.length > 0) return `changed by ${names(changedBy)}`;
  if (answeredBy.length > 0) return `answered by ${names(answeredBy)}`;
  return steps === 0 ? "no handler ran" : count(steps, "step");
}

const Row = ({ call }: { call: CallRow }) => (
  <span class="call">
    <span class="clip">
      <span class="name">{call.hook}</span> <span class="label">{call.label}</span>
    </span>
    <span class="figure">{call.status === "running" ? "running" : duration(call.ms)}</span>
    <small class={call.failedIn.length > 0 || call.status === "failed" ? "clip bad" : "clip"}>{summaryOf(call)}</small>
    <small class="figure">{clock(call.time)}</small>
  </span>
);

export function Calls(props: ViewProps) {
  const [id] = props.route;
  const [search, setSearch] = useState("");
  const { calls = [], seen = 0, paused = false } = useQuery<CallList>("calls", "", props.revisions.calls) ?? {};
  const items = calls
    .filter((call) => matches(search, call.hook, call.label, call.status, summaryOf(call), ...call.changedBy))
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
