import type { Host } from "@mortise/core";
import { addHostCommands, JSON_FLAG } from "../commands/index.ts";
import { OK, type ExitCode } from "../failure.ts";
import { shortPath } from "../output/frame.ts";
import { count, dim } from "../output/text.ts";
import { parseAndRun } from "../parser.ts";
import { splitWords } from "../rows/index.ts";
import type { Flags, Session } from "../session.ts";
import { ConfigFollower } from "./config.ts";
import { Journal } from "./journal.ts";
import { Prompt } from "./prompt.ts";

const COMMANDS = ["call", "trace", "describe", "list", "reload", "help", "exit"];

function complete(host: Host, line: string): [string[], string] {
  const words = line.trimStart().split(/\s+/);
  const last = words.pop() ?? "";
  const [command, hook] = words;
  const choices = (): string[] => {
    if (command === undefined || command === "help") return COMMANDS.map((name) => `${name} `);
    if (command === "reload") return host.plugins().map(({ name }) => name);
    if (hook === undefined) return host.describe().hooks.map(({ name }) => `${name} `);
    return host.definition(hook)?.params.map(({ name }) => `${name}=`) ?? [];
  };
  // readline prints completions itself, unescaped.
  return [choices().filter((choice) => choice.startsWith(last) && !/\p{Cc}/u.test(choice)), last];
}

/** Runs one line from the prompt, and says whether it asked to leave. */
async function runLine(session: Session, host: Host, line: string): Promise<boolean> {
  let leave = false;
  const words = splitWords(line);
  if (words[0] === "mortise") words.shift();
  if (words.length === 0) return false;
  await parseAndRun(session.terminal, words, (program, perform) => {
    program
      .name("mortise>")
      .usage("<command>")
      .helpCommand("help [command]", "show help for a command")
      .helpOption("-h, --help", "show help")
      .option(...JSON_FLAG)
      .hook("preAction", () => {
        session.flags = { ...session.flags, json: session.jsonLines || program.opts<Flags>().json };
      });
    addHostCommands(program, perform, session, () => host);
    program
      .command("reload <plugin>")
      .description("reload a plugin now")
      .action(async (name: string) => {
        await host.reload(name).catch((error: unknown) => {
          // A plugin's own failure has been shown with its event.
          if (!host.plugins().some((plugin) => plugin.error === error)) throw error;
        });
      });
    program
      .command("exit")
      .alias("quit")
      .description("dispose of the plugins and leave")
      .action(() => void (leave = true));
  });
  return leave;
}

export interface DevFlags {
  readonly poll?: boolean;
  readonly ui?: boolean;
  readonly verify?: boolean;
}

export async function dev(session: Session, { poll, ui, verify }: DevFlags): Promise<ExitCode> {
  const project = await session.project();
  const { watch, on } = project.options;
  session.jsonLines = session.flags.json ?? false;
  const journal = new Journal(session);
  const follower = await ConfigFollower.of(session, journal, project);
  const host = await session.open(
    {
      watch: { ...(typeof watch === "object" ? watch : {}), ...(poll ? { polling: true } : {}) },
      on: journal.listeners(on),
      guardProcess: true,
      strict: false,
      lazy: false,
      ...(verify && !project.options.verify && { verify }),
    },
    journal.log,
  );
  follower?.start(host);
  if (ui) {
    const inspector = await (await import("@mortise/inspector")).inspect(host);
    session.onClose(inspector.close);
    session.terminal.note([[`Inspector: ${inspector.url}`]]);
  }

  const active = count(host.plugins().filter(({ status }) => status === "active").length, "plugin");
  const watched = project.dirs.map((dir) => `${shortPath(dir)}/`).join(", ") || "the plugins";
  session.terminal.note([[`Watching ${watched} (${active} active). `, dim("Try call, trace, help or exit.")]]);

  const prompt = new Prompt(session.terminal, (line) => complete(host, line));
  session.prompting = true;
  session.onClose(() => prompt.close());
  for await (const line of prompt.lines()) {
    const leave = await runLine(session, host, line).catch((error: unknown) => void session.fail(error));
    if (leave || session.terminal.broken) return OK;
  }
  // A process manager gives no input at all, and still wants the watching.
  if (!process.stdin.isTTY) await new Promise(() => setInterval(() => {}, 2 ** 30));
  return OK;
}
