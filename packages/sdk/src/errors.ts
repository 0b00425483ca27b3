/** Every code that a {@link MortiseError} can carry. */
export type ErrorCode =
  | "CONTRACT_INVALID"
  | "OPTIONS_INVALID"
  | "MANIFEST_INVALID"
  | "ENTRY_NOT_FOUND"
  | "HOST_INCOMPATIBLE"
  | "DEPENDENCY_MISSING"
  | "DEPENDENCY_INCOMPATIBLE"
  | "DEPENDENCY_FAILED"
  | "DEPENDENCY_CYCLE"
  | "IMPORT_FAILED"
  | "PLUGIN_INVALID"
  | "UNKNOWN_HOOK"
  | "SIGNATURE_MISMATCH"
  | "ORDER_CYCLE"
  | "CONFIG_INVALID"
  | "SETUP_FAILED"
  | "ARGUMENT_INVALID"
  | "RESULT_INVALID"
  | "HANDLER_FAILED"
  | "PLUGIN_RELOADING"
  | "PLUGIN_CRASHED"
  | "UNKNOWN_PLUGIN"
  | "TIMEOUT"
  | "LIMIT_EXCEEDED"
  | "HOST_CLOSED"
  | "SNAPSHOT_RELEASED"
  | "PLUGIN_REQUIRED"
  | "UNKNOWN_SERVICE"
  | "SERVICE_INVALID"
  | "SERVICE_CONFLICT"
  | "VERIFY_FAILED"
  | "BISECT_FAILED";

/** One fault. An error reports one or several. */
export interface Problem {
  readonly code: ErrorCode;
  readonly message: string;
  readonly plugin?: string;
  readonly hook?: string;
  /** The parameter at fault, for `ARGUMENT_INVALID`. */
  readonly param?: string;
  readonly file?: string;
  /** Position in `file`, counted from 1. */
  readonly line?: number;
  readonly column?: number;
  readonly expected?: string;
  readonly found?: string;
  /** What to do about it. */
  readonly hint?: string;
  readonly cause?: unknown;
}

// A registered symbol, so that one copy of this package recognises the errors of another.
const BRAND = Symbol.for("mortise.error");

/** The one error class. Its message is the full report; `code` and the other fields are the first problem's. */
export class MortiseError extends Error {
  readonly code: ErrorCode;
  declare readonly plugin?: string;
  declare readonly hook?: string;
  declare readonly file?: string;
  declare readonly line?: number;
  declare readonly column?: number;
  declare readonly hint?: string;
  declare readonly problems: readonly Problem[];

  constructor(first: Problem, more: readonly Problem[] = []) {
    const problems = [first, ...more];
    super(report(problems), "cause" in first ? { cause: first.cause } : undefined);
    this.code = first.code;
    for (const key of ["plugin", "hook", "file", "line", "column", "hint"] as const) {
      if (first[key] !== undefined) Object.assign(this, { [key]: first[key] });
    }
    // Not enumerable: a printed error already shows the problems in its message.
    Object.defineProperty(this, "problems", { value: problems });
  }

  /** Causes are left out, since anything can be thrown and not everything can be serialised. */
  toJSON(): Omit<Problem, "cause"> & { problems: Omit<Problem, "cause">[] } {
    const problems = this.problems.map((problem) => ({ ...problem, cause: undefined }));
    return { ...problems[0], code: this.code, message: this.message, problems };
  }

  static override [Symbol.hasInstance](value: unknown): value is MortiseError {
    try {
      return typeof value === "object" && value !== null && Reflect.get(value, BRAND) === true;
    } catch {
      return false;
    }
  }

  static {
    Object.defineProperty(this.prototype, BRAND, { value: true });
    Object.defineProperty(this.prototype, "name", { value: "MortiseError", writable: true, configurable: true });
  }
}

function report(problems: readonly Problem[]): string {
  const lines: string[] = [];
  let previous = "";
  for (const problem of problems) {
    const place = problem.file && [problem.file, problem.line, problem.column].filter(Boolean).join(":");
    const who = [problem.plugin !== undefined && `plugin "${problem.plugin}"`, place && `(${place})`];
    const heading = `${problem.code}  ${who.filter(Boolean).join(" ")}`.trimEnd();
    if (heading !== previous) lines.push(heading);
    previous = heading;
    lines.push(`  ${problem.message.replaceAll("\n", "\n  ")}`);
    for (const key of ["expected", "found", "hint"] as const) {
      if (problem[key] !== undefined) lines.push(`  ${key.padEnd(8)}  ${problem[key]}`);
    }
  }
  return lines.join("\n");
}
