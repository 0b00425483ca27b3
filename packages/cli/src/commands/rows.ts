import { open } from "node:fs/promises";
import type { Readable } from "node:stream";
import { MortiseError, type Host, type Problem } from "@mortise/core";
import { signatureOf } from "@mortise/core/internal";
import { CommandError, FAILED, OK, unreadable, WRONG_USAGE, type ExitCode } from "../failure.ts";
import { toJson } from "../output/json.ts";
import { Progress } from "../output/progress.ts";
import { bold, cyan, dim, red, type Line } from "../output/text.ts";
import { lineValue, thrownValue } from "../output/value.ts";
import { readRows } from "../rows/index.ts";
import type { Session } from "../session.ts";
import { findHook, hasResult } from "./hook.ts";

/** How long rows may run before signals, timers and output get their turn. */
const TURN_MS = 25;
/** Hints can quote their row, so remembering them all would grow with the file. */
const MAX_HINTS = 100;

interface Input {
  readonly name: string;
  readonly stream: Readable;
  readonly size?: number;
}

async function openInput(session: Session, path: string): Promise<Input> {
  if (path === "-") {
    if (session.prompting) throw new CommandError(WRONG_USAGE, "standard input is taken by the prompt", "give a file");
    return { name: "stdin", stream: process.stdin };
  }
  try {
    const file = await open(path);
    const stats = await file.stat();
    if (!stats.isDirectory()) return { name: path, stream: file.createReadStream(), size: stats.size };
    await file.close();
    throw Object.assign(new Error(), { code: "EISDIR" });
  } catch (error) {
    throw unreadable("the argument file", path, error);
  }
}

async function* counted(stream: Readable, progress: Progress): AsyncIterable<Uint8Array> {
  for await (const chunk of stream as AsyncIterable<Uint8Array>) {
    yield chunk;
    progress.bytes += chunk.length;
  }
}

function problemText({ plugin, message, expected, found }: Problem): string {
  const wanted = !message.includes("expected") && expected;
  const details = [wanted && `expected ${expected}`, found && `found ${found}`].filter(Boolean).join(", ");
  return `${plugin === undefined ? "" : `plugin "${plugin}": `}${message}${details && ` (${details})`}`;
}

/** A line per problem, in the form that editors and `grep` understand. A hint that is in `hinted` is not repeated. */
function rowError(place: string, error: unknown, hinted: Set<string>): Line[] {
  if (!(error instanceof MortiseError)) return [[bold(place), ` ${thrownValue(error)}`]];
  return error.problems.flatMap((problem): Line[] => {
    const line = [bold(place), " ", red(problem.code), ` ${problemText(problem)}`];
    if (problem.hint === undefined || hinted.has(problem.hint)) return [line];
    if (hinted.size < MAX_HINTS) hinted.add(problem.hint);
    return [line, [cyan("  hint:"), ` ${problem.hint}`]];
  });
}

export async function callRows(session: Session, host: Host, name: string, path: string): Promise<ExitCode> {
  const { terminal } = session;
  const { json } = session.flags;
  const definition = await findHook(host, name);
  const input = await openInput(session, path);
  const typedIn = path === "-" && process.stdin.isTTY;
  if (typedIn) terminal.note([[dim("Type a row of arguments on each line, and Ctrl-D to finish.")]]);
  const progress = new Progress(terminal, input.size, terminal.live && !typedIn);
  session.onClose(() => progress.stop());
  const cutShort = (): boolean => session.stopping || terminal.broken !== undefined;

  const onTitle = (first: number, last: number): void => {
    const what = first === last ? "this line" : `lines ${first} to ${last}`;
    terminal.note([[dim(`${input.name}:${first}: skipped ${what} as a title above the header`)]]);
  };
  const source = { name: input.name, stream: counted(input.stream, progress), onTitle };
  const hinted = new Set<string>();
  let turnEnds = performance.now() + TURN_MS;
  try {
    for await (const row of readRows(name, definition, source, signatureOf(definition))) {
      if (cutShort()) break;
      const { line } = row;
      try {
        if ("error" in row) throw row.error;
        const result = await host.invoke(name, row.args);
        if (json) terminal.printText(`{"line":${line},"result":${toJson(result)}}\n`);
        else if (hasResult(definition)) terminal.printText(`${lineValue(result)}\n`);
      } catch (error) {
        if (session.stopping) break;
        progress.failed++;
        if (json) terminal.printText(`${toJson({ line, error })}\n`);
        terminal.note(rowError(`${input.name}:${line}:`, error, hinted));
      }
      progress.rows++;
      if (terminal.congested || performance.now() > turnEnds) {
        await terminal.drain();
        turnEnds = performance.now() + TURN_MS;
      }
    }
    const worthSaying = progress.failed > 0 || progress.rows === 0 || progress.shown;
    if (worthSaying && !cutShort()) terminal.note([[(progress.failed > 0 ? red : dim)(progress.summary())]]);
  } finally {
    progress.stop();
    input.stream.destroy();
  }
  return progress.failed > 0 ? FAILED : OK;
}
