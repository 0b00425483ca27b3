import { Command, CommanderError, type ParseOptionsResult } from "commander";
import { OK, WRONG_USAGE, type ExitCode } from "./failure.ts";
import type { Terminal } from "./output/terminal.ts";

const NEGATIVE = /^-(?:[.,]?\d|Infinity$)/;

/** commander knows `-5` and `-1.5` for numbers, but takes `-1E3`, `-0x10` and `-Infinity` for options. */
class NumericCommand extends Command {
  override createCommand(name?: string): Command {
    return new NumericCommand(name);
  }

  override parseOptions(words: string[]): ParseOptionsResult {
    const { operands, unknown } = super.parseOptions(words);
    const [first = "", ...others] = unknown;
    if (this.commands.length > 0 || !NEGATIVE.test(first)) return { operands, unknown };
    const rest = this.parseOptions(others);
    return { operands: [...operands, first, ...rest.operands], unknown: rest.unknown };
  }
}

/** Hands a command's work to the parser, which waits for it and keeps its exit code. */
export type Perform = (work: Promise<ExitCode> | ExitCode) => Promise<void>;

/** Parses `words` with the commands that `define` adds, and runs the one that they name. */
export async function parseAndRun(
  terminal: Terminal,
  words: readonly string[],
  define: (program: Command, perform: Perform) => void,
): Promise<ExitCode> {
  let exitCode: ExitCode = OK;
  const program = new NumericCommand().exitOverride().configureOutput({
    writeOut: (text) => terminal.printText(text),
    writeErr: (text) => terminal.noteText(text),
    getOutHelpWidth: () => terminal.stdout.columns || 100,
    getErrHelpWidth: () => terminal.stderr.columns || 100,
  });
  define(program, async (work) => void (exitCode = await work));
  try {
    await program.parseAsync(words, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    return error.exitCode === 0 ? OK : WRONG_USAGE;
  }
  return exitCode;
}
