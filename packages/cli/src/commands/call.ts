import type { Host } from "@mortise/core";
import { OK, type ExitCode } from "../failure.ts";
import { dim } from "../output/text.ts";
import { fullValue } from "../output/value.ts";
import type { Session } from "../session.ts";
import { hasResult, prepareCall } from "./hook.ts";

export async function call(session: Session, host: Host, name: string, words: string[]): Promise<ExitCode> {
  const { definition, args } = await prepareCall(host, name, words);
  const result = await host.invoke(name, args);
  if (session.flags.json) session.printJson(result);
  else if (result !== undefined) session.terminal.printText(fullValue(result));
  else if (hasResult(definition)) session.terminal.note([[dim(`No handler of "${name}" gave a result.`)]]);
  return OK;
}
