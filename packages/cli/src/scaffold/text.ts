/** Puts users' text into generated code and commands, where it must stay text. */
import { relative, sep } from "node:path";

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;
const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof undefined var void while with yield`.split(/\s+/),
);

export function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  return JSON.stringify(value);
}

export function propertyKey(name: string): string {
  return IDENTIFIER.test(name) ? name : literal(name);
}

/** Distinct variable names, as near to the given ones as the language allows. */
export function identifiers(names: readonly string[]): string[] {
  const taken = new Set<string>();
  return names.map((name) => {
    let result = name.replace(/[^\p{ID_Continue}$]/gu, "_").replace(/^(?![\p{ID_Start}_$])/u, "_");
    while (RESERVED.has(result) || taken.has(result)) result += "_";
    taken.add(result);
    return result;
  });
}

/** One line that cannot end the comment that holds it. */
export function comment(text: string): string {
  return `/** ${text
    .replace(/[\s\p{Cc}]+/gu, " ")
    .replaceAll("*/", "*\\/")
    .trim()} */`;
}

/** One word for a POSIX shell, or on Windows for cmd.exe. PowerShell reads that too, unless it holds one of " % $ `. */
export function shellWord(text: string, windows = process.platform === "win32"): string {
  if (/^[\w@./-]+$/.test(text) && !(windows && text.startsWith("@"))) return text;
  if (!windows) return `'${text.replaceAll("'", "'\\''")}'`;
  // cmd.exe expands %NAME% even between quotes, and a program takes backslashes before a quote for escapes.
  const quoted = (part: string): string => `"${part.replace(/\\+(?="|$)/g, "$&$&").replaceAll('"', '""')}"`;
  return text.split("%").map(quoted).join("^%");
}

export function relativePath(from: string, to: string): string {
  const path = relative(from, to).split(sep).join("/");
  return path.startsWith("../") ? path : `./${path}`;
}

/** An expression for the URL of `to`, in a module in the folder `from`. */
export function urlOf(from: string, to: string): string {
  const path = encodeURI(relativePath(from, to)).replace(/[#?]/g, encodeURIComponent);
  return `new URL(${literal(path)}, import.meta.url)`;
}

export function indent(lines: readonly string[], depth = 1): string[] {
  return lines.map((line) => line && "  ".repeat(depth) + line);
}

export function fileOf(lines: readonly string[]): string {
  return `${lines.join("\n")}\n`;
}

export function jsonFile(value: unknown): string {
  return fileOf([JSON.stringify(value, undefined, 2)]);
}
