import type { Host } from "@mortise/core";
import { OK, type ExitCode } from "../failure.ts";
import { toJson } from "../output/json.ts";
import { dim } from "../output/text.ts";
import { fullValue } from "../output/value.ts";
import type { Session } from "../session.ts";
import { hasResult, prepareCall } from "./hook.ts";

export async function call(
  { terminal }: Session,
  host: Host,
  name: string,
  words: string[],
  { json }: { json?: boolean },
): Promise<ExitCode> {
  const { definition, args } = await prepareCall(host, name, words);
  const result = await host.invoke(name, args);
  if (json) terminal.printText(`${toJson(result, 2)}\n`);
  else if (result !== undefined) terminal.printText(fullValue(result));
  else if (hasResult(definition)) terminal.note([[dim(`No handler of "${name}" gave a result.`)]]);
  return OK;
}
