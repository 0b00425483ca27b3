import { closeSync, constants, fstatSync, openSync, readSync, statSync } from "node:fs";

/** One content of one file. Equal contents are one object, so identity tells a change and keys the compiled code. */
export interface Source {
  readonly file: string;
  readonly text: string;
}

const known = new Map<string, WeakRef<Source>>();
const sweeper = new FinalizationRegistry<string>((file) => {
  if (known.get(file)?.deref() === undefined) known.delete(file);
});

/** The file as it is now, or undefined when it is not a regular file that can be read. */
export function readSource(file: string): Source | undefined {
  let text: string;
  try {
    text = readText(file);
  } catch {
    return undefined;
  }
  return intern(file, text);
}

/** As `readSource`, but throws the reason. */
export function requireSource(file: string): Source {
  return intern(file, readText(file));
}

export function isChanged(file: string, source: Source | undefined): boolean {
  return readSource(file)?.text !== source?.text;
}

export function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() === true;
  } catch {
    return false;
  }
}

export function isTypeScript(file: string): boolean {
  return /\.(?:[cm]?ts|[jt]sx)$/.test(file);
}

function intern(file: string, text: string): Source {
  const previous = known.get(file)?.deref();
  if (previous?.text === text) return previous;
  const source = { file, text };
  known.set(file, new WeakRef(source));
  sweeper.register(source, file);
  return source;
}

function readText(file: string): string {
  // Opening a FIFO would otherwise wait for a writer.
  const fd = openSync(file, constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    const stats = fstatSync(fd);
    if (!stats.isFile()) throw new Error(`${file} is not a regular file`);
    const bytes = Buffer.allocUnsafe(stats.size);
    let length = 0;
    for (let read = 1; read > 0 && length < bytes.length; length += read) {
      read = readSync(fd, bytes, length, bytes.length - length, length);
    }
    const text = bytes.toString("utf8", 0, length);
    return text.startsWith("\uFEFF") ? text.slice(1) : text;
  } finally {
    closeSync(fd);
  }
}
