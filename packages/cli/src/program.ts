import { createRequire } from "node:module";
import type { Command } from "commander";
import type { BisectFlags } from "./commands/bisect.ts";
import { check, type CheckFlags } from "./commands/check.ts";
import type { DiffFlags } from "./commands/diff.ts";
import { addHostCommands, ARGS, HOOK, JSON_FLAG } from "./commands/index.ts";
import { initProject, newPackage, type NewFlags } from "./commands/scaffold.ts";
import { dev, type DevFlags } from "./dev/index.ts";
import type { ExitCode } from "./failure.ts";
import { parseAndRun, type Perform } from "./parser.ts";
import type { Flags, Session } from "./session.ts";
import { openFor } from "./survey.ts";

const EXAMPLES = `
Examples:
  mortise call math.add 5 6
  mortise call math.add b=6 a=-5
  mortise call math.add --args-file pairs.csv
  mortise new greet --hooks transform

Exit codes: 0 for success, 1 for a failure, 2 for wrong usage.`;

const names = (text: string, earlier: string[] = []): string[] => [...earlier, ...text.split(/[,\s]+/).filter(Boolean)];

function addAuthorCommands(program: Command, perform: Perform, session: Session): void {
  program
    .command("check")
    .summary("check the plugins, and run the hooks' examples")
    .description("Load and check every plugin, lazy ones too, then run each hook's examples.")
    .argument(
      "[plugin]",
      "one plugin to check: its folder or file, wherever it lies, or its name in the plugins folder",
    )
    .option("--deny-warnings", "fail on warnings too")
    .action((path: string | undefined, flags: CheckFlags) => perform(check(session, path, flags)));
  program
    .command("diff")
    .summary("compare the contract with an earlier version")
    .description("List what has changed in the contract, whom it breaks, and whether the version was raised enough.")
    .argument("<file>", "the earlier version's `mortise describe --json`; - is standard input")
    .option("--deny-unknown", "count a change that cannot be compared as breaking")
    .action(async (file: string, flags: DiffFlags) => {
      const { diff } = await import("./commands/diff.ts");
      return perform(diff(session, file, flags));
    });
  program
    .command("bisect")
    .summary("find the plugins that make a call fail")
    .description("Make a call with sets of plugins left out, to find those that make it throw or give a wrong result.")
    .argument(...HOOK)
    .argument(...ARGS)
    .option("--expect <value>", "the right result; any other is a failure")
    .option("--keep <names>", "plugins never to leave out, separated by commas", names)
    .action(async (hook: string, words: string[], flags: BisectFlags) => {
      const { bisect } = await import("./commands/bisect.ts");
      return perform(bisect(session, hook, words, flags));
    });
  program
    .command("dev")
    .summary("reload plugins as they change, with a prompt")
    .description("Watch the plugins, show each reload, and take commands such as call and trace at a prompt.")
    .option("--poll", "poll for changes, where the file system reports none")
    .option("--ui", "serve the inspector, and print its URL")
    .option("--verify", "refuse a save that fails the hooks' examples")
    .action((flags: DevFlags) => perform(dev(session, flags)));
  program
    .command("init")
    .summary("write a config file and a contract")
    .description("Write a config file and a contract. No file is overwritten.")
    .argument("[folder]", "where to write them", ".")
    .action((dir: string) => perform(initProject(session, dir)));
  program
    .command("new")
    .summary("write a plugin package, with a test")
    .description("Write a plugin package, with a test, into the plugins folder. No file is overwritten.")
    .argument("<name>", "the plugin's name")
    .option("--hooks <names>", "the hooks to implement, separated by commas", names)
    .option("--js", "write JavaScript instead of TypeScript")
    .action((name: string, flags: NewFlags) => perform(newPackage(session, name, flags)));
}

export function runProgram(session: Session, words: readonly string[]): Promise<ExitCode> {
  const { version } = createRequire(import.meta.url)("mortise/package.json") as { version: string };
  return parseAndRun(session.terminal, words, (program, perform) => {
    program
      .name("mortise")
      .description("List, call, trace, check and write the plugins of a Mortise host.")
      .option("-c, --config <file>", "the config file (default: the nearest mortise.config.*)")
      .option(...JSON_FLAG)
      .option("--verbose", "show debug logs, and the stack of each error's cause")
      .version(version, "-V, --version", "print the version")
      .helpOption("-h, --help", "show help")
      .helpCommand("help [command]", "show help for a command")
      .configureHelp({ showGlobalOptions: true })
      .showHelpAfterError("Add --help for usage.")
      .addHelpText("after", EXAMPLES)
      .hook("preAction", () => void (session.flags = program.opts<Flags>()));
    addHostCommands(program, perform, session, (purpose) => openFor(session, purpose));
    addAuthorCommands(program, perform, session);
  });
}
