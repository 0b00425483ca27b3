import { MortiseError, type HookDefinition, type Problem } from "@mortise/sdk";
import { asyncCallError } from "../dispatch/intercept.ts";
import { createEntry, type Entry, type Interception } from "../dispatch/types.ts";
import { checkFilter } from "../filter/check.ts";
import { pathWarnings } from "../filter/paths.ts";
import type { Callable, Placement } from "../model.ts";
import { preview } from "../validate/schema.ts";
import type { Chain } from "./chain.ts";
import type { Router } from "./router.ts";
import type { Part, Version } from "./version.ts";

export type TapStyle = "tap" | "tapPromise" | "tapAsync";
type Undo = () => void;

const TYPES = { tap: undefined, tapPromise: "promise", tapAsync: "async" } as const;
const POINTS = ["call", "tap", "loop", "result", "error", "done", "register"] as const;

export function addTap(
  router: Router,
  hook: string,
  owner: Version | undefined,
  style: TapStyle,
  options: unknown,
  fn: unknown,
): Undo {
  const chain = router.seenBy(owner).chain(hook);
  const refuse = (message: string, hint: string): MortiseError =>
    new MortiseError({ code: "SIGNATURE_MISMATCH", plugin: owner?.name, hook, message, hint });
  if (typeof fn !== "function") {
    throw refuse(`a tap on hook "${hook}" is ${preview(fn)}, not a function`, `write ${style}(name, function)`);
  }
  if (
    chain.definition?.async === false &&
    (style !== "tap" || Reflect.get(fn, Symbol.toStringTag) === "AsyncFunction")
  ) {
    throw refuse(`hook "${hook}" is synchronous, but the tap is async`, "use tap() with a plain function");
  }
  const place = placementOf(options, hook, owner);
  const filter = filterOf(options, hook, chain.definition, owner);
  const handler = { ...place, hook, role: "handler" as const, fn: fn as Callable, type: TYPES[style], filter };
  const entry = createEntry(handler, "tap", owner);
  refuseCycle(router, entry, chain);
  for (const text of pathWarnings(filter, hook, chain.definition)) {
    if (owner) owner.warn(text, hook);
    else router.rules.logger.warn(`tap "${place.plugin}": ${text}`);
  }
  return register(router, entry);
}

/** A tap that closes a cycle is refused now, rather than failing every later call. Most cannot, and are spared the sort. */
function refuseCycle(router: Router, entry: Entry<Version>, { parts }: Chain): void {
  const { plugin, hook, owner, before, after } = entry;
  const precedes = (a: Entry, b: Entry): boolean => a.before.includes(b.plugin) || b.after.includes(a.plugin);
  const isNamed =
    router.mentioned.has(plugin) ||
    parts.some((part) => "fn" in part && (part.before.includes(plugin) || part.after.includes(plugin)));
  const isListed = router.current.choices.order.includes(plugin);
  for (const name of [...before, ...after]) router.mentioned.add(name);
  if (!isNamed && !isListed && (before.length === 0 || after.length === 0)) return;
  const generation = router.seenBy(owner, true);
  const chain = generation.chain(hook);
  const { entries } = chain;
  const isBetween = entries.some((other) => precedes(entry, other)) && entries.some((other) => precedes(other, entry));
  if (isBetween || isListed) chain.amended(entry, true).ordered(generation);
}

export function addInterceptor(router: Router, hook: string, owner: Version | undefined, given: unknown): Undo {
  const interceptor = given as Interception["interceptor"] | null;
  const wrong = (point: (typeof POINTS)[number]): boolean =>
    !["undefined", "function"].includes(typeof interceptor?.[point]);
  if (typeof interceptor !== "object" || interceptor === null || POINTS.some(wrong)) {
    throw invalid(hook, owner, "interceptor", `an object with any of the functions ${POINTS.join(", ")}`, given);
  }
  const interception = { hook, interceptor, owner };
  const isAsync = interceptor.call && Reflect.get(interceptor.call, Symbol.toStringTag) === "AsyncFunction";
  if (isAsync && router.seenBy(owner).chain(hook).definition?.async === false) throw asyncCallError(interception);
  return register(router, interception);
}

function register(router: Router, part: Part): Undo {
  const { hook, owner } = part;
  if (!owner) router.assertOpen();
  if (owner?.isGone) {
    // Throwing would turn a late timer in a failed plugin into an uncaught exception.
    owner.warn(`it tapped hook "${hook}" after its disposal; the tap is refused`, hook);
    return () => {};
  }
  const parts = owner?.partsOn(hook) ?? new Set();
  parts.add(part);
  router.amend(part, true);
  return () => void (parts.delete(part) && router.amend(part, false));
}

function filterOf(
  options: unknown,
  hook: string,
  definition: HookDefinition | undefined,
  owner: Version | undefined,
): Entry["filter"] {
  const problems: Problem[] = [];
  const given = (options as { filter?: unknown }).filter;
  const filter = checkFilter(given, { hook, definition, code: "OPTIONS_INVALID" }, problems);
  const [first, ...more] = problems.map((problem) => ({ ...problem, plugin: owner?.name }));
  if (first) throw new MortiseError(first, more);
  return filter;
}

function placementOf(options: unknown, hook: string, owner: Version | undefined): Placement {
  const given = (typeof options === "string" ? { name: options } : (options ?? {})) as Record<string, unknown>;
  const { name, stage = 0 } = given;
  const [before, after] = [given.before, given.after].map((names) => [names ?? []].flat()) as [string[], string[]];
  const named = typeof name === "string" && name.trim() !== "";
  if (!named || !Number.isFinite(stage) || [...before, ...after].some((other) => typeof other !== "string")) {
    throw invalid(
      hook,
      owner,
      "tap's first argument",
      "a name, or { name, stage?, before?, after?, filter? }",
      options,
    );
  }
  return { plugin: owner?.name ?? name, stage: stage as number, before, after };
}

function invalid(
  hook: string,
  owner: Version | undefined,
  what: string,
  expected: string,
  found: unknown,
): MortiseError {
  const message = `the ${what} on hook "${hook}" is not valid`;
  return new MortiseError({
    code: "OPTIONS_INVALID",
    plugin: owner?.name,
    hook,
    message,
    expected,
    found: preview(found),
  });
}
