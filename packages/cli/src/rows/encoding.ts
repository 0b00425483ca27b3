import { isUtf8 } from "node:buffer";
import { argumentError } from "./model.ts";
import type { Fault } from "./model.ts";

/** Decodes in two steps, since a file without a byte-order mark shows its encoding only line by line. */
export interface Decoder {
  /** Text that can be split at line ends. No bytes means the end of the input. */
  chunk(bytes?: Buffer): string;
  line(raw: string): string | Fault;
}

const RESAVE = "save the file as UTF-8";
const EXPORT = "save the sheet as CSV";
const FOREIGN: readonly (readonly [start: string, what: string, hint: string])[] = [
  ["504b0304", "a workbook or a zip archive", EXPORT],
  ["d0cf11e0", "an Excel workbook", EXPORT],
  ["1f8b", "compressed with gzip", "unpack it, or pipe it through `gunzip` into `--args-file -`"],
  ["fffe0000", "UTF-32 text", RESAVE],
  ["0000feff", "UTF-32 text", RESAVE],
];

/** Whether more bytes are needed to choose. A short first line of standard input must not be kept waiting. */
export function isUndecided(start: Buffer): boolean {
  const hex = start.toString("hex", 0, 4);
  return start.length < 2 || FOREIGN.some(([mark]) => mark.length > hex.length && mark.startsWith(hex));
}

export function decoderFor(start: Buffer, file: string): Decoder {
  const hex = start.toString("hex", 0, 4);
  const foreign = FOREIGN.find(([mark]) => hex.startsWith(mark));
  if (foreign) throw argumentError([{ message: `the file is ${foreign[1]}`, hint: foreign[2] }], { file });
  if (hex.startsWith("fffe") || (start[0] !== 0 && start[1] === 0)) return utf16("utf-16le", file);
  if (hex.startsWith("feff") || (start[0] === 0 && start[1] !== 0)) return utf16("utf-16be", file);
  return eightBit();
}

function utf16(encoding: string, file: string): Decoder {
  const decoder = new TextDecoder(encoding, { fatal: true });
  return {
    chunk(bytes) {
      try {
        return decoder.decode(bytes, { stream: bytes !== undefined });
      } catch {
        const message = "the file starts as UTF-16 text, but is cut short or goes on in another encoding";
        throw argumentError([{ message, hint: RESAVE }], { file });
      }
    },
    line: (raw) => raw,
  };
}

const UTF8_PART = /[\xc2\xc3][\xa1-\xba\xbc-\xbf]|\xe2\x80[\x90-\xa6]/;
// Bytes that Windows-1252 lacks; whole words of accented letters or symbols, as Cyrillic, Greek, Chinese and Korean
// would be; and Shift JIS kana.
const NOT_WESTERN = /[\x81\x8d\x8f\x90\x9d]|([\xa1-\xff])(?!\1\1)[\xa1-\xff]{3}|[\x82\x83].[\x82\x83]/;

function eightBit(): Decoder {
  let legacy: InstanceType<typeof TextDecoder> | undefined;
  let seenUtf8 = false;
  let isForeign = false;
  return {
    chunk: (bytes) => bytes?.toString("latin1") ?? "",
    line(raw) {
      if (!/[\x80-\xff]/.test(raw)) return raw;
      const bytes = Buffer.from(raw, "latin1");
      if (isUtf8(bytes)) {
        seenUtf8 = true;
        return bytes.toString();
      }
      if (seenUtf8 || UTF8_PART.test(raw))
        return { message: "the file mixes UTF-8 with another encoding", hint: RESAVE };
      isForeign ||= NOT_WESTERN.test(raw);
      if (isForeign) return { message: "this line is neither UTF-8 nor Windows-1252", hint: RESAVE };
      // Without `stream`, some versions of Node decode Windows-1252 as Latin-1, and lose "€" and curly quotes.
      return (legacy ??= new TextDecoder("windows-1252")).decode(bytes, { stream: true });
    },
  };
}
