import type { HandlerDescription, HookDefinition, HookDescription, Schema, ValueDescription } from "@mortise/sdk";
import { resultSchema } from "../dispatch/checks.ts";
import { jsonSchemaOf, typeText } from "../validate/schema.ts";
import { requiredCount, signatureOf } from "../validate/signature.ts";

/** Who is on a hook at the moment. */
interface Occupants {
  readonly owner: string | undefined;
  readonly handlers: HandlerDescription[];
  readonly lazy: string[];
  readonly lazyFilters?: HookDescription["lazyFilters"];
}

/** So that a description equals its own JSON. */
function withoutUndefined<T extends object>(value: T): T {
  return Object.fromEntries(Object.entries(value).filter(([, each]) => each !== undefined)) as T;
}

export function describeValue(schema: Schema | undefined): ValueDescription {
  return withoutUndefined({ type: typeText(schema), schema: schema && jsonSchemaOf(schema) });
}

export function describeHook(name: string, definition: HookDefinition, occupants: Occupants): HookDescription {
  const { kind, params, async, parallel, replay, onError, throws, timeout, description, deprecated } = definition;
  const required = requiredCount(definition);
  const answers = kind !== "event" && kind !== "loop";
  return withoutUndefined({
    name,
    kind,
    signature: signatureOf(definition),
    async,
    parallel,
    replay,
    onError,
    throws: throws?.length ? [...new Set(throws.map((type) => type.name))] : undefined,
    timeout,
    description,
    deprecated,
    owner: occupants.owner,
    params: params.map(({ name, schema }, index) => ({ name, optional: index >= required, ...describeValue(schema) })),
    returns: answers ? describeValue(resultSchema(definition)) : undefined,
    hasDefault: definition.default !== undefined,
    handlers: occupants.handlers,
    lazy: occupants.lazy,
    lazyFilters: occupants.lazyFilters,
  });
}
