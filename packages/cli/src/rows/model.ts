import { MortiseError } from "@mortise/core";
import type { Problem } from "@mortise/core";

export interface RowSource {
  /** Shown in messages. Its extension, if any, says what format to expect. */
  name: string;
  stream: AsyncIterable<Uint8Array>;
  /** Told of the lines above a header, which are no rows. */
  onTitle?: (first: number, last: number) => void;
}

export type Row = { line: number; args: unknown[] } | { line: number; error: MortiseError };

/** A problem that does not know its place yet. Errors are made only for those that get reported. */
export type Fault = Pick<Problem, "message" | "param" | "expected" | "found" | "hint">;
export type Faults = readonly [Fault, ...Fault[]];

export type Bound = { args: unknown[]; faults?: undefined } | { faults: Faults };

export interface Line {
  number: number;
  text: string;
  /** The line break above it, which a quoted cell keeps. */
  above: string;
  /** Why the line's bytes are not text. */
  fault?: Fault;
}

/** One value as it was written. */
export interface Cell {
  text: string;
  /** `quoted`: marked as text by its writer. `json`: the source of a JSON value. `field`: unset when empty. */
  form: "word" | "quoted" | "field" | "json";
  /** The parameter that it is for, where it says so. */
  name?: string;
}

export function argumentError(faults: Faults, place: Pick<Problem, "hook" | "file" | "line"> = {}): MortiseError {
  const problem = (fault: Fault): Problem => ({ code: "ARGUMENT_INVALID", ...place, ...fault });
  return new MortiseError(problem(faults[0]), faults.slice(1).map(problem));
}

/** A user's text for a message: quoted, on one line, and short. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 57)}...` : text);
}

/** The index after what a sticky pattern matches at `at`. */
export function past(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}
