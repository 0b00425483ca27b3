import { syncBuiltinESMExports } from "node:module";
import { Writable } from "node:stream";
import { StringDecoder } from "node:string_decoder";
import { escapeText, render, type Line } from "./text.ts";

/** What stays below all other output: a progress line or a prompt. */
export interface Footer {
  hide(): void;
  show(): void;
}

function wantsColour(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== "dumb";
}

const written = (stream: NodeJS.WriteStream): Promise<void> => new Promise((done) => stream.write("", () => done()));

/** The only writer to the real stdout and stderr. Results go to the first and all else to the second. */
export class Terminal {
  readonly stdout = process.stdout;
  readonly stderr = process.stderr;
  /** Whether stderr can redraw a line. */
  readonly live = this.stderr.isTTY && process.env.TERM !== "dumb";
  /** Why stdout takes nothing more. `EPIPE` only means that its reader has had enough. */
  broken: NodeJS.ErrnoException | undefined;
  footer: Footer | undefined;
  #batch = "";
  #midLine = false;

  constructor() {
    this.stdout.on("error", (error) => (this.broken ??= error));
    this.stderr.on("error", () => {});
  }

  print(lines: readonly Line[]): void {
    this.#toStdout(lines.map((line) => `${render(line, wantsColour(this.stdout))}\n`).join(""));
  }

  printText(text: string): void {
    this.#toStdout(escapeText(text));
  }

  note(lines: readonly Line[]): void {
    if (lines.length === 0) return;
    const text = lines.map((line) => `${render(line, wantsColour(this.stderr))}\n`).join("");
    this.#toStderr(this.#midLine ? `\n${text}` : text);
  }

  noteText(text: string): void {
    if (text !== "") this.#toStderr(escapeText(text));
  }

  /** Whether output is piling up in memory. */
  get congested(): boolean {
    return this.#batch.length > 65_536 || this.stdout.writableNeedDrain || this.stderr.writableNeedDrain;
  }

  flush(): void {
    const text = this.#batch;
    this.#batch = "";
    if (text !== "" && !this.broken) this.#write(this.stdout, text);
  }

  /** Resolves once everything so far has left the process, or cannot. */
  async drain(): Promise<void> {
    this.flush();
    await Promise.all([written(this.stdout), written(this.stderr)]);
    // A stream reports its error only after it has called back.
    await new Promise(setImmediate);
  }

  /** From now on, whatever other code writes to `process.stdout` or `process.stderr` goes, escaped, to stderr. */
  capture(): void {
    for (const name of ["stdout", "stderr"]) {
      const decoder = new StringDecoder();
      const sink = new Writable({
        write: (chunk: Buffer, _encoding, done) => {
          this.noteText(decoder.write(chunk));
          done();
        },
      });
      // `fd` serves loggers and child processes that bypass the stream. Like the real ones, it cannot be ended.
      const value = Object.assign(sink, { fd: this.stderr.fd, end: () => sink });
      Object.defineProperty(process, name, { value, configurable: true, enumerable: true });
    }
    syncBuiltinESMExports();
  }

  /** Results are batched until the next turn of the event loop: a system call per row would cost more than the row. */
  #toStdout(text: string): void {
    if (this.#batch === "") setImmediate(() => this.flush());
    this.#batch += text;
  }

  #toStderr(text: string): void {
    this.flush();
    this.#write(this.stderr, text);
  }

  #write(stream: NodeJS.WriteStream, text: string): void {
    const footer = stream.isTTY ? this.footer : undefined;
    if (!this.#midLine) footer?.hide();
    stream.write(text);
    if (stream.isTTY || stream === this.stderr) this.#midLine = !text.endsWith("\n");
    if (!this.#midLine) footer?.show();
  }
}
