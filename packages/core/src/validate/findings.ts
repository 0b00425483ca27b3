import { MortiseError, type Problem } from "@mortise/sdk";
import type { Candidate } from "../model.ts";
import { describeThrown } from "../thrown.ts";

/** Gathers what is wrong with one plugin, so that its author sees all of it at once. */
export class Findings {
  readonly candidate: Candidate;
  readonly warnings: string[] = [];
  readonly #problems: Problem[] = [];

  constructor(candidate: Candidate) {
    this.candidate = candidate;
  }

  add(problem: Problem): void {
    this.#problems.push({ ...problem, plugin: this.candidate.name, file: problem.file ?? this.candidate.label });
  }

  invalid(message: string, details?: Partial<Problem>): void {
    this.add({ code: "PLUGIN_INVALID", message, ...details });
  }

  /** Looking at a plugin runs its getters and proxy traps. One that throws is a problem like any other. */
  reading<T>(what: string, read: () => T): T | undefined {
    try {
      return read();
    } catch (cause) {
      const hint = "look for a getter or proxy that throws";
      this.invalid(`reading \`${what}\` failed: ${describeThrown(cause)}`, { hint, cause });
      return undefined;
    }
  }

  throwIfAny(): void {
    const first = this.#problems[0];
    if (first) throw new MortiseError(first, this.#problems.slice(1));
  }
}
