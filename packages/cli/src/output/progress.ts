import type { Footer, Terminal } from "./terminal.ts";
import { count, duration } from "./text.ts";

const CLEAR_LINE = "\r\x1b[2K";
const BAR = 20;

/** Counts the rows of an argument file, and shows the counts on a terminal once a run has lasted long enough. */
export class Progress implements Footer {
  rows = 0;
  failed = 0;
  bytes = 0;
  readonly #terminal: Terminal;
  readonly #size: number | undefined;
  readonly #began = performance.now();
  readonly #timer: NodeJS.Timeout | undefined;

  constructor(terminal: Terminal, size: number | undefined, visible: boolean) {
    this.#terminal = terminal;
    this.#size = size;
    if (!visible) return;
    this.#timer = setInterval(() => {
      terminal.footer = this;
      this.show();
    }, 200).unref();
  }

  get shown(): boolean {
    return this.#terminal.footer === this;
  }

  summary(): string {
    const failed = this.failed > 0 ? `, ${this.failed.toLocaleString("en-US")} failed` : "";
    return `${count(this.rows, "row")}${failed}, ${duration(performance.now() - this.#began)}`;
  }

  hide(): void {
    this.#terminal.stderr.write(CLEAR_LINE);
  }

  show(): void {
    const { stderr } = this.#terminal;
    stderr.write(CLEAR_LINE + (this.#bar() + this.summary()).slice(0, (stderr.columns || 80) - 1));
  }

  stop(): void {
    clearInterval(this.#timer);
    if (!this.shown) return;
    this.hide();
    this.#terminal.footer = undefined;
  }

  #bar(): string {
    if (!this.#size) return "";
    const share = Math.min(1, this.bytes / this.#size);
    return `${"█".repeat(share * BAR).padEnd(BAR, "░")} ${String(Math.floor(share * 100)).padStart(3)}%  `;
  }
}
