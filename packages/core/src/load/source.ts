import { closeSync, constants, fstatSync, openSync, readFileSync, readSync, statSync } from "node:fs";

/** One content of one file. Equal contents are one object, so identity tells a change and keys the compiled code. */
export interface Source {
  readonly file: string;
  readonly text: string;
}

const scratch = Buffer.allocUnsafeSlow(64 * 1024);
const known = new Map<string, WeakRef<Source>>();
const sweeper = new FinalizationRegistry<string>((file) => {
  if (known.get(file)?.deref() === undefined) known.delete(file);
});

/** The file as it is now, or undefined when it is not a regular file that can be read. */
export function readSource(file: string, flags = 0): Source | undefined {
  let text: string;
  try {
    text = readText(file, flags);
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

function readText(file: string, flags = 0): string {
  // Opening a FIFO would otherwise wait for a writer.
  const fd = openSync(file, constants.O_RDONLY | constants.O_NONBLOCK | flags);
  try {
    const length = readSync(fd, scratch, 0, scratch.length, null);
    let bytes = scratch.subarray(0, length);
    // A FIFO gives nothing and a device never ends. Most files are neither empty nor long, and are spared the question.
    if (length === 0 || length === scratch.length) {
      if (!fstatSync(fd).isFile()) throw new Error(`${file} is not a regular file`);
      bytes = Buffer.concat([bytes, readFileSync(fd)]);
    }
    const text = bytes.toString();
    return text.startsWith("\uFEFF") ? text.slice(1) : text;
  } finally {
    closeSync(fd);
  }
}
