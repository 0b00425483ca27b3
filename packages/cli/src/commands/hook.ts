import { MortiseError, type HookDefinition, type Host, type Problem } from "@mortise/core";
import { signatureOf } from "@mortise/core/internal";
import { CommandError, FAILED, WrongUsage } from "../failure.ts";
import { argumentsFromWords } from "../rows/index.ts";

export async function findHook(host: Host, name: string): Promise<HookDefinition> {
  try {
    return await host.resolve(name);
  } catch (refusal) {
    const owner = host.plugins().find((plugin) => plugin.status === "failed" && name.startsWith(`${plugin.name}.`));
    if (owner) throw new CommandError(FAILED, `hook "${name}" is not available: plugin "${owner.name}" failed to load`);
    if (!(refusal instanceof MortiseError) || refusal.code !== "UNKNOWN_HOOK") throw refusal;
    const hint = refusal.hint?.replace("host.describe()", "`mortise describe`");
    throw new WrongUsage(new MortiseError({ ...(refusal.problems[0] as Problem), hint }));
  }
}

/** A hook and its arguments, from the words that the user typed. */
export async function prepareCall(
  host: Host,
  name: string,
  words: string[],
): Promise<{ definition: HookDefinition; args: unknown[] }> {
  const definition = await findHook(host, name);
  try {
    return { definition, args: await argumentsFromWords(name, definition, words, signatureOf(definition)) };
  } catch (error) {
    throw error instanceof MortiseError && error.code === "ARGUMENT_INVALID" ? new WrongUsage(error) : error;
  }
}

export const hasResult = ({ kind }: Pick<HookDefinition, "kind">): boolean => kind !== "event" && kind !== "loop";
