/** Hooks as the page shows them. */
import type { HookDescription, TestDescription } from "@mortise/core";
import { fieldOf } from "./form.ts";
import type { Field, HookRow } from "./protocol.ts";
import { Place } from "./secrets/marks.ts";
import type { Scrubber } from "./secrets/scrubber.ts";

function testText(test: TestDescription): string {
  if (typeof test !== "object") return JSON.stringify(test);
  if (Array.isArray(test)) return test.map(testText).join(" or ");
  if ("regex" in test) return `/${test.regex}/${test.flags ?? ""}`;
  if ("glob" in test) return test.glob;
  return Array.isArray(test.not) ? `not (${testText(test.not)})` : `not ${testText(test.not)}`;
}

export function hookRow(hook: HookDescription, scrubber: Scrubber): HookRow {
  const { name, kind, owner } = hook;
  const [description, deprecated] = [hook.description, hook.deprecated].map((text) => text && scrubber.text(text));
  const traits = [
    hook.async ? "async" : "sync",
    hook.parallel && "parallel",
    hook.replay && "replay",
    hook.onError === "skip" && "skips failures",
    hook.timeout !== undefined && `timeout ${hook.timeout} ms`,
    hook.hasDefault && "has a default",
  ].filter((trait) => trait !== false);
  const params = hook.params.map(({ name, type, schema, optional }): Field => {
    // An argument is one input, so that it can be pasted whole.
    const { fields, ...field } = fieldOf(name, new Place(schema), !optional, scrubber);
    return { ...field, input: fields ? "json" : field.input, rule: scrubber.text(type) };
  });
  const filterText = (filter: Record<string, TestDescription> = {}): string[] =>
    Object.entries(filter).map(([key, test]) => scrubber.text(`${key}: ${testText(test)}`));
  const lazy = hook.lazy.map((plugin) => ({ plugin, filter: filterText(hook.lazyFilters?.[plugin]) }));
  const handlers = hook.handlers.map(({ plugin, role, source, stage, before, after, filter }) => ({
    ...{ plugin, role, source, stage, before, after },
    filter: filterText(filter),
  }));
  const signature = scrubber.text(hook.signature);
  return { name, kind, signature, traits, description, deprecated, owner, params, handlers, lazy };
}
