import { useRef, useState } from "preact/hooks";
import type { CallDetail, Span, Step } from "../../src/protocol.ts";
import { clock, count, duration, number } from "../format.ts";
import { Badge, Bar, Empty, Faults, moveInList, PluginLink, Section, Switch, useSome } from "../parts.tsx";
import { to } from "../route.ts";
import { useQuery } from "../server.ts";
import type { ViewProps } from "../view.ts";
import { Difference, Shown } from "./code.tsx";

/** A longer timeline first shows only the steps that had an effect, or took this share of the time. */
const FEW_STEPS = 12;
const SLOW = 0.05;

const paramOf = ({ params }: CallDetail, index: number): string => params[index] ?? `argument ${index + 1}`;

const Arguments = ({ call, of }: { call: CallDetail; of: Span }) => (
  <>
    {of.args.map((value, index) => (
      <Shown title={paramOf(call, index)} value={call.values[value]} />
    ))}
  </>
);

function Effect({ call, step }: { call: CallDetail; step: Step }) {
  if (step.status !== "returned") return <Badge tone={step.status === "failed" ? "bad" : "warn"}>{step.status}</Badge>;
  if (step.changed) return <Badge tone="good">changed</Badge>;
  if (step.answered) return <Badge tone="good">answered</Badge>;
  if (step.result < 0 || step.flow?.includes(-1)) return <span class="dim">not kept</span>;
  if (step.flow) return <span class="dim">no change</span>;
  const asks = call.kind === "first" || call.kind === "collect";
  return <span class="dim">{!asks ? "ran" : step.role === "around" ? "passed on" : "no answer"}</span>;
}

function Timeline({ call, chosen }: { call: CallDetail; chosen: number }) {
  const [all, setAll] = useState(false);
  const long = call.steps.length > FEW_STEPS;
  const matters = ({ changed, answered, status, ms }: Step): boolean =>
    changed || answered || status !== "returned" || ms > call.ms * SLOW;
  const listed = [...call.steps.entries()].filter(([index, step]) => all || !long || index === chosen || matters(step));
  const [steps, more] = useSome(listed, 100, listed.findIndex(([index]) => index === chosen) + 2);
  const choice = (
    <Switch
      label="Steps shown"
      choices={["With an effect, or slow", `All ${number(call.steps.length)}`]}
      on={all}
      set={setAll}
    />
  );
  const whole = call.steps.reduce((end, { at, ms }) => Math.max(end, at + ms), call.ms) || 1;
  return (
    <Section title="Steps" aside={long && choice}>
      <nav class="card timeline" aria-label="Steps" onKeyDown={moveInList}>
        {steps.map(([index, step]) => (
          <a
            key={index}
            class="row"
            href={to("calls", call.id, index + 1)}
            aria-current={index === chosen || undefined}
            tabIndex={index === Math.max(chosen, 0) ? 0 : -1}
          >
            <span class="who" style={{ paddingLeft: `${Math.min(step.depth, 6) * 14}px` }}>
              <span class="clip name">{step.plugin}</span>
              {step.role !== "handler" && <span class="dim">{step.role}</span>}
            </span>
            <span class="effect">
              <Effect call={call} step={step} />
            </span>
            <Bar
              from={step.at / whole}
              share={(step.status === "running" ? whole - step.at : step.ms) / whole || 0.001}
              tone={step.status === "failed" ? "bad" : step.role === "around" ? "plain" : "accent"}
            />
            <span class="figure">{step.status !== "running" && duration(step.ms)}</span>
          </a>
        ))}
        {more}
        {steps.length === 0 && <p class="row dim">No handler ran.</p>}
      </nav>
      {call.omitted > 0 && <p class="note">{count(call.omitted, "later step")} went unrecorded.</p>}
    </Section>
  );
}

function StepView({ call, step, known }: { call: CallDetail; step: Step; known: ViewProps["known"] }) {
  const pairs = step.args.map((before, index) =>
    index === 0 && step.flow ? step.flow : [before, step.role === "around" ? before : step.left[index]!],
  );
  const changes = pairs.flatMap(([from, into], index) => {
    const [before, after] = [call.values[from!], call.values[into!]];
    if (from === into || before === undefined || after === undefined) return [];
    const title = index === 0 && step.flow ? paramOf(call, 0) : `${paramOf(call, index)}, changed in place`;
    return <Difference {...{ title, before, after }} />;
  });
  const link = known.has(step.plugin) && <a href={to("plugins", step.plugin)}>Open the plugin</a>;
  return (
    <Section title={`What ${step.plugin} did`} aside={link}>
      <Faults faults={step.faults} />
      {changes}
      {step.status === "returned" && (!step.flow || step.flow.includes(-1)) && (
        <Shown title="Returned" value={call.values[step.result]} />
      )}
      {step.status === "returned" && step.flow && !step.flow.includes(-1) && changes.length === 0 && (
        <p class="dim">It handed on what it was given.</p>
      )}
      {step.args.length > 0 && (
        <details>
          <summary>What it was given</summary>
          <Arguments call={call} of={step} />
        </details>
      )}
    </Section>
  );
}

export function Call({ known, route: [id, place], revisions }: ViewProps) {
  // A call that has ended never changes, so it is not asked for again.
  const settledAt = useRef<number>(undefined);
  const call = useQuery<CallDetail>("call", id!, settledAt.current ?? revisions.calls);
  if (call === undefined) return null;
  if (call === null) return <Empty title={`Call ${id} is not kept`}>Only the most recent calls are.</Empty>;
  if ([call, ...call.steps].every(({ status }) => status !== "running")) settledAt.current ??= revisions.calls;

  const notable = [
    call.steps.findLastIndex(({ status }) => status === "failed"),
    call.steps.findIndex(({ changed }) => changed),
    call.steps.findIndex(({ answered }) => answered),
  ];
  const chosen = place ? Number(place) - 1 : (notable.find((index) => index >= 0) ?? 0);
  const step = call.steps[chosen];
  const repeated = JSON.stringify(step?.faults) === JSON.stringify(call.faults);
  return (
    <>
      <div class="title">
        <h1>
          <a href={to("hooks", call.hook)}>{call.hook}</a>
        </h1>
        <span class="subject clip">{call.label}</span>
        <Badge tone="accent">{call.kind}</Badge>
        {call.status !== "returned" && <Badge tone={call.status === "failed" ? "bad" : "warn"}>{call.status}</Badge>}
        <span class="buttons">
          <a class="button" href={to("calls", "new", call.hook, call.id)}>
            Call again…
          </a>
        </span>
      </div>
      <p class="facts">
        <span>
          Call {call.id} at {clock(call.time)}
        </span>
        {call.status !== "running" && <span>Took {duration(call.ms)}</span>}
        {call.parent && (
          <span>
            Made by <PluginLink name={call.parent.plugin} known={known} /> during{" "}
            <a href={to("calls", call.parent.id)}>{call.parent.hook}</a>
          </span>
        )}
      </p>
      {!repeated && <Faults faults={call.faults} />}
      <Timeline call={call} chosen={chosen} />
      {step && <StepView key={chosen} call={call} step={step} known={known} />}
      <Section title="The whole call">
        <Arguments call={call} of={call} />
        {call.status === "returned" && <Shown title="Result" value={call.values[call.result]} />}
      </Section>
    </>
  );
}
