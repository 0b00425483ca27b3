/** Recorded calls as the page shows them. Secrets are taken out here, when all that are known by now can be. */
import type { Plugins } from "./plugins.ts";
import type { CallDetail, CallRow, Span, Step, Value } from "./protocol.ts";
import type { Call } from "./record/recording.ts";
import type { Scrubber } from "./secrets/scrubber.ts";

const LONGEST_LABEL = 80;
const MOST_NAMES = 4;

function textsIn(value: Value, depth = 0): string[] {
  if (typeof value !== "object" || value === null) return [String(value)];
  if (value.type === "cut") return [value.text];
  if (value.type === "atom" || depth > 0) return [];
  return (value.type === "list" ? value.items : value.entries.map(([, each]) => each)).flatMap((v) => textsIn(v, 1));
}

/** The first argument, or field of one, that reads as a name. Failing that, the beginning of the first. */
function labelOf({ args, values }: Call): string {
  const texts = args.flatMap((index) => (index < 0 ? [] : textsIn(JSON.parse(values[index]!) as Value)));
  const isName = (text: string): boolean => text !== "" && text.length <= LONGEST_LABEL && !/[\n<]/.test(text);
  const label = texts.find(isName) ?? texts[0] ?? "";
  // Through a buffer, as a slice would keep the whole text.
  return label.length > LONGEST_LABEL ? `${Buffer.from(label.slice(0, LONGEST_LABEL))}…` : label;
}

export function callRow(call: Call, scrubber: Scrubber): CallRow {
  const { id, hook, time, status, ms, steps } = call;
  const names = (test: (step: Step) => boolean): string[] =>
    [...new Set(steps.filter(test).map(({ plugin }) => plugin))].slice(0, MOST_NAMES);
  return {
    ...{ id, hook, time, status, ms },
    label: scrubber.text((call.label ??= labelOf(call))),
    steps: steps.length + call.omitted,
    answeredBy: names((step) => step.answered),
    changedBy: names((step) => step.changed),
    failedIn: names((step) => step.status === "failed"),
  };
}

export function callDetail(call: Call, plugins: Plugins): CallDetail {
  const { bytes, kept, ...detail } = call;
  const scrubber = plugins.scrubber();
  const explained = <T extends Span>(span: T): T =>
    span.faults ? { ...span, faults: plugins.explain(span.faults, call.time) } : span;
  return explained({
    ...detail,
    label: scrubber.text(call.label ?? labelOf(call)),
    steps: call.steps.map(explained),
    values: call.values.map((json) => scrubber.value(JSON.parse(json) as Value)),
  });
}
