import { closeSync, constants, fstatSync, openSync, readFileSync, readSync, statSync } from "node:fs";

/** One content of one file. Equal contents are one object, so identity tells a change and keys the compiled code. */
export interface Source {
  readonly file: string;
  readonly text: string;
  /** Node would misread it: it is UTF-16, or has a byte-order mark before `#!`. */
  readonly unusual?: boolean;
}

const scratch = Buffer.allocUnsafeSlow(64 * 1024);
const known = new Map<string, WeakRef<Source>>();
const sweeper = new FinalizationRegistry<string>((file) => {
  if (known.get(file)?.deref() === undefined) known.delete(file);
});

/** The file as it is now, or undefined when it is not a regular file that can be read. */
export function readSource(file: string, flags = 0): Source | undefined {
  try {
    return requireSource(file, flags);
  } catch {
    return undefined;
  }
}

/** As `readSource`, but throws the reason. */
export function requireSource(file: string, flags = 0): Source {
  const bytes = readBytes(file, flags);
  const isWide = (bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] === 0xfe && bytes[1] === 0xff);
  const text = isWide ? decodeWide(bytes.subarray(0, bytes.length & ~1)) : bytes.toString();
  return text.startsWith("\uFEFF")
    ? intern(file, text.slice(1), isWide || text.startsWith("#!", 1))
    : intern(file, text, false);
}

function decodeWide(bytes: Buffer): string {
  return (bytes[0] === 0xff ? bytes : bytes.swap16()).toString("utf16le");
}

/** A regular file as UTF-8. */
export function readText(file: string): string {
  return readBytes(file, 0).toString();
}

/** Whether Node reads it as it is read here. UTF-16 with no byte-order mark shows by its zeros. */
export function suitsNode({ text, unusual }: Source): boolean {
  return !unusual && text[0] !== "\0" && text[1] !== "\0";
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

function intern(file: string, text: string, unusual: boolean): Source {
  const previous = known.get(file)?.deref();
  if (previous?.text === text && previous.unusual === unusual) return previous;
  const source = { file, text, unusual };
  known.set(file, new WeakRef(source));
  sweeper.register(source, file);
  return source;
}

/** The bytes last only until the next read. */
function readBytes(file: string, flags: number): Buffer {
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
    return bytes;
  } finally {
    closeSync(fd);
  }
}
