/** Compares the two versions of one hook. */
import type { HookDescription, ValueDescription } from "@mortise/core";
import { difference, worst, type Difference, type Effect } from "./model.ts";
import { compareTypes } from "./types.ts";

type Param = HookDescription["params"][number];

/** Told of a type in which no change shows, though there could be one. */
export type Unseen = (part: string, type: string) => void;

const breaksIf = (holds: boolean): Effect => (holds ? "breaking" : "compatible");

export function compareHooks(before: HookDescription, after: HookDescription, unseen: Unseen): Difference[] {
  const found = [...compareTraits(before, after), ...compareParams(before, after, unseen)];
  // A waterfall's result is its first parameter, and across kinds a result means something else.
  if (before.kind !== after.kind || after.kind === "waterfall" || !before.returns || !after.returns) return found;
  const change = typeChange("the result", before.returns, after.returns, unseen);
  return change ? [...found, difference("result", change.message, change.writers, change.readers)] : found;
}

function typeChange(
  part: string,
  before: ValueDescription,
  after: ValueDescription,
  unseen: Unseen,
): Exclude<ReturnType<typeof compareTypes>, string> | undefined {
  const change = compareTypes(before, after);
  if (change === "unseen") unseen(part, after.type);
  return typeof change === "string" ? undefined : { ...change, message: `${part} ${change.message}` };
}

function* compareTraits(before: HookDescription, after: HookDescription): Generator<Difference> {
  if (before.kind !== after.kind) {
    yield difference("kind", `its kind was ${before.kind}, and is now ${after.kind}`, "breaking", "breaking");
  }
  if (before.async && !after.async) yield difference("async", "it is no longer async", "breaking", "compatible");
  if (!before.async && after.async) {
    const isWrapped = before.handlers.some(({ role, source }) => role === "around" && source === "plugin");
    const message = `it is now async${isWrapped ? ", so an `around` gets a promise from next()" : ""}`;
    yield difference("async", message, breaksIf(isWrapped), "breaking");
  }
  if (before.hasDefault !== after.hasDefault) {
    const message = after.hasDefault ? "it now has a default" : "it has lost its default, so a call may give undefined";
    yield difference("default", message, "compatible", breaksIf(before.hasDefault));
  }
  if (before.deprecated !== after.deprecated) {
    const message =
      after.deprecated === undefined ? "it is no longer deprecated" : `it is deprecated: ${after.deprecated}`;
    yield difference("deprecated", message, "compatible", "compatible");
  }
  if (before.replay !== after.replay) {
    const message = after.replay ? "it is now replayed" : "it is no longer replayed to a plugin that loads later";
    yield difference("replay", message, breaksIf(before.replay), "compatible");
  }
  for (const name of before.throws?.filter((each) => !after.throws?.includes(each)) ?? [])
    yield difference("throws", `a handler that throws ${name} now fails, where it answered`, "breaking", "breaking");
  for (const name of after.throws?.filter((each) => !before.throws?.includes(each)) ?? [])
    yield difference("throws", `a handler may now throw ${name} as its answer`, "compatible", "compatible");
  // Whether the rest break a plugin depends on what its handler does.
  if (before.parallel !== after.parallel) {
    const message = `its handlers now run ${after.parallel ? "in parallel" : "one after another"}`;
    yield difference("parallel", message, "unknown", "compatible");
  }
  if (before.onError !== after.onError) {
    const skips = after.onError === "skip";
    const message = `a handler that fails ${skips ? "is now skipped" : "now fails the call"}`;
    yield difference("onError", message, skips ? "unknown" : "compatible", skips ? "unknown" : "breaking");
  }
  const [was, is] = [before, after].map(({ timeout }) => timeout ?? Infinity) as [number, number];
  if (was !== is) {
    const shown = (ms: number): string => (ms === Infinity ? "none" : `${ms} ms`);
    const message = `its timeout was ${shown(was)}, and is now ${shown(is)}`;
    yield difference("timeout", message, is < was ? "unknown" : "compatible", "compatible");
  }
}

/** Before a required parameter, one that takes `undefined` shows that only in the signature. */
function mayBeAbsent({ signature }: HookDescription, { name, type, optional }: Param): boolean {
  return optional || ["(", ", "].some((start) => signature.includes(`${start}${name}: ${type} | undefined,`));
}

function* compareParams(before: HookDescription, after: HookDescription, unseen: Unseen): Generator<Difference> {
  const named = ({ params }: HookDescription, name: string): Param | undefined =>
    params.find((each) => each.name === name);
  /** Each old parameter's successor: the one of its name, or else a newcomer in its place. */
  const successors = before.params.map(({ name }, index) => {
    const inPlace = after.params[index];
    return named(after, name) ?? (inPlace && !named(before, inPlace.name) ? inPlace : undefined);
  });
  if (successors.some((param, index) => param && param !== after.params[index])) {
    const [was, is] = [before, after].map(({ params }) => params.map(({ name }) => name).join(", "));
    yield difference("order", `its parameters have moved: (${was}) → (${is})`, "breaking", "breaking");
  }
  for (const [index, old] of before.params.entries()) {
    const param = successors[index];
    if (!param) {
      yield difference("parameter", `parameter "${old.name}" was removed`, "breaking", "breaking");
      continue;
    }
    const part = `parameter "${param.name}"`;
    if (param.name !== old.name) {
      // Handlers take arguments by position. Filters, `invoke` and the command take them by name.
      const isFiltered = before.handlers.some(({ filter }) =>
        Object.keys(filter ?? {}).some((key) => key.split(".")[0] === old.name),
      );
      const message = `parameter "${old.name}" is now named "${param.name}", which matters to calls by name and to filters`;
      yield difference("parameter", message, breaksIf(isFiltered), "breaking");
    }
    const [was, is] = [mayBeAbsent(before, old), mayBeAbsent(after, param)];
    if (was !== is)
      yield difference("parameter", `${part} is now ${is ? "optional" : "required"}`, breaksIf(is), breaksIf(was));

    const change = typeChange(part, old, param, unseen);
    if (!change) continue;
    const { message, readers, writers } = change;
    // Plugins and callers each both give and get a waterfall's value.
    const both = index === 0 && after.kind === "waterfall" ? worst(readers, writers) : undefined;
    yield difference("parameter", message, both ?? readers, both ?? writers);
  }
  for (const param of after.params) {
    if (successors.includes(param)) continue;
    const message = `${param.optional ? "an optional" : "a required"} parameter was added, ${param.name}: ${param.type}`;
    yield difference("parameter", message, "compatible", breaksIf(!param.optional));
  }
}
