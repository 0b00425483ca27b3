import { MortiseError } from "@mortise/sdk";
import { suggest } from "@mortise/sdk/internal";
import type { Candidate } from "../model.ts";
import { instanceHook } from "../validate/scope.ts";

/** A plugin under one of the names that the `instances` option gives it. */
export function instanceOf(plugin: Candidate, name: string): Candidate {
  const identity = { name, instanceOf: plugin.name };
  const filters =
    plugin.filters && new Map(Array.from(plugin.filters, ([hook, filter]) => [instanceHook(hook, identity), filter]));
  return { ...plugin, ...identity, filters, lazy: plugin.lazy?.map((hook) => instanceHook(hook, identity)) };
}

/** It is listed as failed, and loads if its plugin turns up. */
export function instanceOfNothing(name: string, plugin: string, known: Iterable<string>, dir: string): Candidate {
  const message = `option \`instances\` makes it an instance of "${plugin}", but no such plugin was found`;
  const error = new MortiseError({
    code: "UNKNOWN_PLUGIN",
    plugin: name,
    message,
    hint: suggest(plugin, known, `install "${plugin}" or put it in a plugin folder`),
  });
  const manifest = { version: "0.0.0", engines: {}, requires: {}, optional: {} };
  return { name, instanceOf: plugin, origin: "code", dir, fingerprint: "none", warnings: [], error, ...manifest };
}
