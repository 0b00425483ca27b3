import type { HookDefinition } from "@mortise/core";
import { bind, errorOf, studyHook } from "./bind.ts";
import type { Cell } from "./model.ts";
import { PLAIN } from "./numbers.ts";

/** Converts a command line's words by the parameters' schemas. `signature` is for messages. */
export async function argumentsFromWords(
  hook: string,
  definition: HookDefinition,
  words: readonly string[],
  signature?: string,
): Promise<unknown[]> {
  const target = await studyHook(hook, definition, signature);
  const cells = words.map((word): Cell => {
    const name = definition.params.find((param) => word.startsWith(`${param.name}=`))?.name;
    return { text: name === undefined ? word : word.slice(name.length + 1), form: "word", name };
  });
  const bound = await bind(target, cells, PLAIN);
  if (bound.faults) throw errorOf(target, bound.faults);
  return bound.args;
}
