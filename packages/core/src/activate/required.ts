/** What the `required` option forbids. */
import { MortiseError, type Problem } from "@mortise/sdk";
import { reach } from "./graph.ts";
import type { Cover, Version } from "./version.ts";

type Plugins = ReadonlyMap<string, Version>;

const HINT = "take it out of the `required` option if the application can do without it";

/** The plugins that a version cannot do without: those it requires, and the providers of the services that it must have. */
export function needsOf(
  { candidate, needs, providers }: Version,
  isReplaceable = (_service: string): boolean => false,
): string[] {
  const services = [...needs.uses].filter(([service, optional]) => !optional && !isReplaceable(service));
  return [...Object.keys(candidate.requires), ...services.flatMap(([service]) => providers.get(service) ?? [])];
}

/** For each plugin that may not be taken out, the required plugin that is the reason. */
export function protectedIn(
  plugins: Plugins,
  required: ReadonlySet<string>,
  isReplaceable?: (service: string) => boolean,
): Map<string, string> {
  const reasons = new Map(Array.from(required, (name) => [name, name]));
  for (const name of required) {
    const needed = reach([name], (each) => (plugins.has(each) ? needsOf(plugins.get(each)!, isReplaceable) : []));
    for (const other of needed) if (!reasons.has(other)) reasons.set(other, name);
  }
  return reasons;
}

export function mayNotLeave(plugin: string, reason: string, verb: string): MortiseError {
  const message = `it cannot be ${verb}, because ${reason === plugin ? "it is required" : `the required plugin "${reason}" needs it`}`;
  return new MortiseError({
    code: "PLUGIN_REQUIRED",
    plugin,
    message,
    hint: reason === plugin ? HINT : `keep it, or change "${reason}"`,
  });
}

export function notInService(plugin: string, why: string, cause?: MortiseError, hint = HINT): MortiseError {
  const problem: Problem = { code: "PLUGIN_REQUIRED", plugin, message: `it is required, but ${why}`, hint };
  return cause ? new MortiseError({ ...problem, cause }, cause.problems) : new MortiseError(problem);
}

export function coverOf({ hooks }: Version): Cover[] {
  return [...hooks.values()].flatMap((parts) =>
    Array.from(parts, (part): Cover => ({ hook: part.hook, kind: "fn" in part ? "handler" : "interceptor" })),
  );
}

/** Throws if a required plugin's new version lacks something that its last one had on a hook. */
export function assertCovers(version: Version, covered: readonly Cover[]): void {
  const own = coverOf(version);
  const lost = covered.find(({ hook, kind }) => !own.some((other) => other.hook === hook && other.kind === kind));
  if (!lost) return;
  const [{ hook, kind }, { name, label }] = [lost, version.candidate];
  const message = `it is required, and its new version has no ${kind} on hook "${hook}"`;
  const hint = `keep the ${kind}, or restart the application to go without it`;
  throw new MortiseError({ code: "PLUGIN_REQUIRED", plugin: name, file: label, hook, message, hint });
}
