import { clearScreenDown, createInterface, cursorTo, moveCursor, type Interface } from "node:readline";
import type { Footer, Terminal } from "../output/terminal.ts";

/** Lines from standard input. On a terminal it has editing, history and completion, and stays below other output. */
export class Prompt implements Footer {
  readonly interactive: boolean;
  readonly #terminal: Terminal;
  readonly #reader: Interface;
  #closed = false;

  constructor(terminal: Terminal, complete: (line: string) => [string[], string]) {
    this.#terminal = terminal;
    this.interactive = process.stdin.isTTY && terminal.live;
    this.#reader = createInterface({
      input: process.stdin,
      ...(this.interactive ? { output: terminal.stderr, completer: complete, historySize: 500 } : {}),
      terminal: this.interactive,
      prompt: "mortise> ",
    });
    this.#reader.on("close", () => (this.#closed = true));
    // While it reads, the terminal gives Ctrl-C as a key.
    this.#reader.on("SIGINT", () => {
      if (this.#reader.line === "") process.emit("SIGINT", "SIGINT");
      for (const name of ["e", "u"]) if (!this.#closed) this.#reader.write(null, { ctrl: true, name });
    });
  }

  async *lines(): AsyncIterable<string> {
    this.#listen();
    for await (const line of this.#reader) {
      this.#suspend();
      yield line;
      this.#terminal.flush();
      this.#listen();
    }
  }

  hide(): void {
    const { stderr } = this.#terminal;
    moveCursor(stderr, 0, -this.#reader.getCursorPos().rows);
    cursorTo(stderr, 0);
    clearScreenDown(stderr);
  }

  show(): void {
    // readline redraws from as many rows up as its cursor was down.
    this.#terminal.stderr.write("\n".repeat(this.#reader.getCursorPos().rows));
    this.#reader.prompt(true);
  }

  close(): void {
    if (this.#terminal.footer === this) {
      this.hide();
      this.#terminal.footer = undefined;
    }
    this.#reader.close();
  }

  #listen(): void {
    if (!this.interactive || this.#closed) return;
    process.stdin.setRawMode(true);
    this.#terminal.footer = this;
    this.#reader.prompt(true);
  }

  /** Gives the keyboard back to the terminal, so that Ctrl-C and Ctrl-\ work while a handler runs. */
  #suspend(): void {
    if (!this.interactive || this.#closed) return;
    // A line that was pasted or typed ahead leaves an unused prompt behind.
    this.hide();
    this.#terminal.footer = undefined;
    this.#reader.pause();
    process.stdin.setRawMode(false);
  }
}
