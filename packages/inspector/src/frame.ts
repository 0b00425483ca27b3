/** The source around the place of an error. */
import { readFileSync, statSync } from "node:fs";
import { dirname, resolve, sep } from "node:path";
import type { Fault, Frame } from "./protocol.ts";
import { isSecretName } from "./secrets/marks.ts";
import { HIDDEN } from "./secrets/scrubber.ts";

const CONTEXT = 3;
const WIDTH = 200;
const MOST_BYTES = 4 * 1024 * 1024;

/** An error's file is relative to the host's root, which is a folder above the plugin, or else the working one. */
function locate(file: string, plugin: string): string | undefined {
  const guesses = [resolve(file)];
  for (let dir = plugin; dir !== dirname(dir);) guesses.push(resolve((dir = dirname(dir)), file));
  const found = guesses.filter((guess) => statSync(guess, { throwIfNoEntry: false })?.isFile());
  return found.find((path) => path === plugin || path.startsWith(plugin + sep)) ?? found[0];
}

/** A plugin that does not import has no schema to tell its secrets, so texts that follow a secret's name are hidden. */
function withoutSecrets(line: string): string {
  const name = [...line.matchAll(/([\w$]{1,64})["']?\s*[:=]/g)].find(([, word]) => isSecretName(word!));
  const from = /\b(?:writeOnly|secret|sensitive)"?:\s*true|format:\s*["']password/.test(line)
    ? 0
    : name && name.index + name[0].length;
  if (from === undefined) return line;
  return line.slice(0, from) + line.slice(from).replace(/(["'`])(?:\\.|(?!\1).)*\1?/g, `$1${HIDDEN}$1`);
}

/** Undefined if the file cannot be read, or has changed since `time` and so would show other code. */
export function frameOf({ file, line, column }: Fault, plugin: string | undefined, time = Infinity): Frame | undefined {
  if (file === undefined || line === undefined || plugin === undefined) return undefined;
  try {
    const path = locate(file, plugin);
    if (path === undefined) return undefined;
    const { size, mtimeMs } = statSync(path);
    if (size > MOST_BYTES || Math.floor(mtimeMs) > time) return undefined;
    const from = Math.max(1, line - CONTEXT);
    const source = readFileSync(path, "utf8").trimEnd().split(/\r?\n/);
    const lines = source
      .slice(from - 1, line + CONTEXT)
      .map((text) => withoutSecrets(text.length > WIDTH ? `${text.slice(0, WIDTH)}…` : text));
    return lines.length > 0 ? { file, line, column, from, lines } : undefined;
  } catch {
    return undefined;
  }
}
