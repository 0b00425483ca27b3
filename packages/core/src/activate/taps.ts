import { MortiseError } from "@mortise/sdk";
import type { Callable, Placement } from "../model.ts";
import { preview } from "../validate/schema.ts";
import { createEntry, type Entry, type Interception, type Owner } from "./entry.ts";
import type { Router } from "./router.ts";
import type { Slot } from "./slot.ts";

export type TapStyle = "tap" | "tapPromise" | "tapAsync";
type Undo = () => void;

const POINTS = ["call", "tap", "loop", "result", "error", "done", "register"] as const;

export function addTap(
  router: Router,
  slot: Slot,
  owner: Owner | undefined,
  style: TapStyle,
  options: unknown,
  fn: unknown,
): Undo {
  const { table } = router;
  const definition = table.defined(slot.name, owner?.view)?.definition;
  const refuse = (message: string, hint: string): MortiseError =>
    new MortiseError({ code: "SIGNATURE_MISMATCH", plugin: owner?.name, hook: slot.name, message, hint });
  if (typeof fn !== "function") {
    throw refuse(`a tap on hook "${slot.name}" is ${preview(fn)}, not a function`, `write ${style}(name, function)`);
  }
  if (definition?.async === false && (style !== "tap" || Reflect.get(fn, Symbol.toStringTag) === "AsyncFunction")) {
    throw refuse(`hook "${slot.name}" is synchronous, but the tap is async`, "use tap() with a plain function");
  }
  const handler = style === "tapAsync" ? promisified(fn as Callable) : (fn as Callable);
  const place = placementOf(options, slot.name, owner);
  const entry = createEntry({ ...place, hook: slot.name, role: "handler", fn: handler }, "tap", owner);
  // A tap that closes a cycle is refused now, rather than failing every later call. Most cannot, and are spared the sort.
  const isBetween = entry.before.length > 0 && entry.after.length > 0;
  if (isBetween || slot.mentioned.has(entry.plugin)) table.ordered(slot, owner?.view, [entry]);
  table.noteConstraints(entry);
  return register(router, slot, entry, slot.entries, owner?.entries);
}

export function addInterceptor(router: Router, slot: Slot, owner: Owner | undefined, given: unknown): Undo {
  const interceptor = given as Interception["interceptor"] | null;
  const wrong = (point: (typeof POINTS)[number]): boolean =>
    !["undefined", "function"].includes(typeof interceptor?.[point]);
  if (typeof interceptor !== "object" || interceptor === null || POINTS.some(wrong)) {
    const expected = `an object with any of the functions ${POINTS.join(", ")}`;
    throw invalid(slot.name, owner, "interceptor", expected, given);
  }
  return register(router, slot, { hook: slot.name, interceptor, owner }, slot.interceptors, owner?.interceptors);
}

function register<T extends Entry | Interception>(
  router: Router,
  slot: Slot,
  item: T,
  live: Set<T>,
  owned?: Set<T>,
): Undo {
  const { table, rules } = router;
  const { owner } = item;
  if (!owner) router.assertOpen();
  if (owner?.phase === "disposed") {
    // Throwing would turn a late timer in a failed plugin into an uncaught exception.
    rules.logger.warn(`plugin "${owner.name}" tapped hook "${slot.name}" after its disposal; the tap is refused`);
    return () => {};
  }
  const serving = (): boolean => !owner || owner.view === undefined;
  const touch = (): void => (serving() ? table.changed(slot) : void slot.revision++);
  owned?.add(item);
  owner?.view?.note(owner, slot.name);
  if (serving()) live.add(item);
  touch();
  return () => {
    const removed = [owned?.delete(item), live.delete(item)];
    if (removed[1]) table.changed(slot);
    else if (removed[0]) touch();
  };
}

export function promisified(fn: Callable): Callable {
  return function (...args) {
    return new Promise((resolve, reject) => {
      const result = fn.call(this, ...args, (error: unknown, value: unknown) =>
        error ? reject(error) : resolve(value),
      );
      Promise.resolve(result).catch(reject);
    });
  };
}

function placementOf(options: unknown, hook: string, owner: Owner | undefined): Placement {
  const given = (typeof options === "string" ? { name: options } : (options ?? {})) as Record<string, unknown>;
  const { name, stage = 0 } = given;
  const [before, after] = [given.before, given.after].map((names) => [names ?? []].flat()) as [string[], string[]];
  const named = typeof name === "string" && name.trim() !== "";
  if (!named || !Number.isFinite(stage) || [...before, ...after].some((other) => typeof other !== "string")) {
    throw invalid(hook, owner, "tap's first argument", "a name, or { name, stage?, before?, after? }", options);
  }
  return { plugin: owner?.name ?? name, stage: stage as number, before, after };
}

function invalid(hook: string, owner: Owner | undefined, what: string, expected: string, found: unknown): MortiseError {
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
