import { MortiseError, type HookDefinition, type Host, type Problem } from "@mortise/core";
import { CommandError, FAILED, WrongUsage } from "../failure.ts";
import { argumentsFromWords } from "../rows/index.ts";

/** No parameter has an empty name, so the host refuses these before it runs any handler. */
const REFUSED_ARGUMENTS = { "": undefined };

export async function findHook(host: Host, name: string): Promise<HookDefinition> {
  const known = host.definition(name);
  if (known) return known;
  // Only a call makes the host load the lazy plugin that defines the hook, or else name the nearest one.
  const refusal = await host.invoke(name, REFUSED_ARGUMENTS).catch((error: unknown) => error);
  const loaded = host.definition(name);
  if (loaded) return loaded;
  const owner = host.plugins().find((plugin) => plugin.status === "failed" && name.startsWith(`${plugin.name}.`));
  if (owner) throw new CommandError(FAILED, `hook "${name}" is not available: plugin "${owner.name}" failed to load`);
  if (!(refusal instanceof MortiseError) || refusal.code !== "UNKNOWN_HOOK") throw refusal;
  const hint = refusal.hint?.replace("host.describe()", "`mortise describe`");
  throw new WrongUsage(new MortiseError({ ...(refusal.problems[0] as Problem), hint }));
}

export const signatureOf = (host: Host, name: string): string | undefined =>
  host.describe().hooks.find((hook) => hook.name === name)?.signature;

/** A hook and its arguments, from the words that the user typed. */
export async function prepareCall(
  host: Host,
  name: string,
  words: string[],
): Promise<{ definition: HookDefinition; args: unknown[] }> {
  const definition = await findHook(host, name);
  try {
    return { definition, args: await argumentsFromWords(name, definition, words, signatureOf(host, name)) };
  } catch (error) {
    throw error instanceof MortiseError && error.code === "ARGUMENT_INVALID" ? new WrongUsage(error) : error;
  }
}

export const hasResult = ({ kind }: Pick<HookDefinition, "kind">): boolean => kind !== "event" && kind !== "loop";
