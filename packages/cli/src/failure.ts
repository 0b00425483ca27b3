export const OK = 0;
export const FAILED = 1;
export const WRONG_USAGE = 2;

export type ExitCode = typeof OK | typeof FAILED | typeof WRONG_USAGE;

/** A fault that the command finds itself, rather than the host. */
export class CommandError extends Error {
  readonly exitCode: ExitCode;
  readonly hint: string | undefined;

  constructor(exitCode: ExitCode, message: string, hint?: string) {
    super(message);
    this.exitCode = exitCode;
    this.hint = hint;
  }
}

/** Marks an error of the host as caused by what the user typed. */
export class WrongUsage extends Error {
  constructor(cause: unknown) {
    super("wrong usage", { cause });
  }
}

const REASONS: Record<string, string> = {
  ENOENT: "it does not exist",
  ENOTDIR: "it does not exist",
  EACCES: "permission denied",
  EISDIR: "it is a folder",
};

/** For a path on the command line that cannot be used. */
export function unreadable(what: string, path: string, cause: unknown, hint?: string): CommandError {
  const { code = "", message } = cause as NodeJS.ErrnoException;
  return new CommandError(WRONG_USAGE, `cannot read ${what} ${path}: ${REASONS[code] ?? message}`, hint);
}
