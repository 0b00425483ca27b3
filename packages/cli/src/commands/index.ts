import type { Host } from "@mortise/core";
import type { Command } from "commander";
import { CommandError, WRONG_USAGE } from "../failure.ts";
import type { Perform } from "../parser.ts";
import type { Session } from "../session.ts";
import type { Purpose } from "../survey.ts";
import { call } from "./call.ts";
import { describe } from "./describe.ts";
import { list } from "./list.ts";
import { callRows } from "./rows.ts";
import { trace } from "./trace.ts";

export const JSON_FLAG = ["--json", "print JSON"] as const;

export const HOOK = ["<hook>", "a hook of the contract, or <plugin>.<hook>"] as const;
export const ARGS = [
  "[args...]",
  "values in order, or name=value; put -- before text that starts with a dash",
] as const;

/** The commands that work on a running host, and so serve both the command line and the prompt of `dev`. */
export function addHostCommands(
  program: Command,
  perform: Perform,
  session: Session,
  hostFor: (purpose: Purpose) => Promise<Host> | Host,
): void {
  program
    .command("list")
    .summary("list the plugins and their status")
    .description("List the plugins, with the reason for any that is not active.")
    .action(async () => perform(list(session, await hostFor("list"))));
  program
    .command("describe")
    .summary("show the hooks' signatures and handlers")
    .description("Show each hook's signature, and its handlers in running order.")
    .argument("[hook]", "show only this hook")
    .option("--param-type <type>", "keep the hooks that take this type, such as string")
    .action(async (hook: string | undefined, { paramType }: { paramType?: string }) =>
      perform(describe(session, await hostFor("describe"), hook, paramType)),
    );
  program
    .command("call")
    .summary("call a hook and print the result")
    .description("Call a hook and print the result. Each argument is converted by its parameter's schema.")
    .argument(...HOOK)
    .argument(...ARGS)
    .option("-f, --args-file <file>", "one call per row of text, CSV, TSV, JSON or JSON Lines; - is standard input")
    .action(async (hook: string, words: string[], { argsFile }: { argsFile?: string }) => {
      if (argsFile === undefined) return perform(call(session, await hostFor("call"), hook, words));
      if (words.length > 0) throw new CommandError(WRONG_USAGE, "give arguments or --args-file, not both");
      return perform(callRows(session, await hostFor("call"), hook, argsFile));
    });
  program
    .command("trace")
    .summary("call a hook and show who ran, with times")
    .description("Call a hook, and show who ran, with what, who answered and who was never reached.")
    .argument(...HOOK)
    .argument(...ARGS)
    .action(async (hook: string, words: string[]) => perform(trace(session, await hostFor("call"), hook, words)));
}
