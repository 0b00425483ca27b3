import { dirname, isAbsolute, join, relative, sep } from "node:path";
import { MortiseError } from "@mortise/sdk";
import { framesOf } from "../stack.ts";
import { describeThrown, fieldOf } from "../thrown.ts";
import type { Miss } from "./module.ts";
import { ownFile, ToolError } from "./own.ts";
import { isFile, isTypeScript, type Source } from "./source.ts";
import { isInstalled, pathAndParents } from "./territory.ts";

export interface Place {
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
}

const places = new WeakMap<object, Place>();
const hints = new WeakMap<object, string>();
const kept = new WeakSet<object>();
const OWN_DIR = dirname(ownFile);

/** Built, Mortise's files lie side by side. Folders below them may then be the application's, as with a bundle. */
const isOwn = ({ file }: Place): boolean =>
  ownFile.endsWith(".ts") ? file.startsWith(OWN_DIR + sep) : dirname(file) === OWN_DIR;

/** An error with the `code` that Node gives, since plugins test it. */
export function coded(code: string, message: string, Kind: ErrorConstructor = Error): Error {
  return Object.assign(new Kind(message), { code });
}

export function advised<E extends object>(error: E, hint: string): E {
  hints.set(error, hint);
  return error;
}

/** Notes that an error came from a module that Node ran, and that it will never run again. */
export function keptByNode<T>(thrown: T): T {
  if (typeof thrown === "object" && thrown !== null) kept.add(thrown);
  return thrown;
}

/** Notes where an error lies, for one that has no frame of the plugin's in its stack. */
export function placed<E extends object>(error: E, { file, text }: Source, offset: number): E {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  places.set(error, offset < 0 ? { file } : { file, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 });
  return error;
}

export function placeOf(thrown: unknown): Place | undefined {
  const noted = places.get(thrown as object);
  if (noted !== undefined) return noted;
  const stack = fieldOf(thrown, "stack") ?? "";
  // Node puts the line of a CommonJS syntax error, and a row of carets, above the stack.
  const [, place, indent = ""] = /^(.+:\d+)\n.*\n(?:([ \t]*)\^)?/.exec(stack) ?? [];
  const [heading] = framesOf(` at ${place}:${indent.length + 1}`);
  if (heading !== undefined && fieldOf(thrown, "name") === "SyntaxError") return heading;
  const frames = framesOf(stack);
  // The frames above the loader's own are the ones that the import ran.
  const first = frames.findIndex((frame) => !isOwn(frame));
  const ran = frames.slice(Math.max(first, 0));
  const end = ran.findIndex(isOwn);
  if (end < 0 && first !== 0) return undefined;
  const own = end < 0 ? ran : ran.slice(0, end);
  return own.find((frame) => !isInstalled(frame.file)) ?? own[0];
}

/** The error for a file that could not be imported. Paths inside `root` are shown relative to it. */
export function importFailed(thrown: unknown, entry: string, about: { plugin?: string; root?: string }): MortiseError {
  const { root, ...who } = about;
  const show = (path: string): string =>
    root !== undefined && path.startsWith(join(root, sep)) ? relative(root, path) : path;
  const place = (thrown instanceof ToolError ? undefined : placeOf(thrown)) ?? { file: entry };
  const name = fieldOf(thrown, "name");
  const text = describeThrown(thrown);
  const { message, hint } = explainMissing(thrown, place.file, show) ?? {
    message: name === undefined || name === "Error" ? text : `${name}: ${text}`,
    hint: hints.get(thrown as object) ?? hintFor(thrown, text, place.file),
  };
  const restart = kept.has(thrown as object) ? "; then restart the process, since Node remembers this failure" : "";
  return new MortiseError({
    code: "IMPORT_FAILED",
    ...who,
    ...place,
    file: show(place.file),
    cause: thrown,
    message,
    hint: hint + restart,
  });
}

function hintFor(thrown: unknown, text: string, file: string): string {
  if (thrown instanceof ToolError) {
    return "the plugin is not at fault: install mortise on this machine with its optional dependencies, and keep it out of a bundle (`--external:mortise`)";
  }
  if (fieldOf(thrown, "name") !== "SyntaxError") return "see the error's `cause` for the full stack";
  if (text.includes("does not provide an export")) {
    const advice = "check the name; of CommonJS or JSON, import the default export and take the name from that";
    return isTypeScript(file) ? `${advice}; pass on a package's type with \`export type\`` : advice;
  }
  return "correct the file at that place";
}

function explainMissing(
  thrown: unknown,
  importer: string,
  show: (path: string) => string,
): { message: string; hint: string } | undefined {
  if (fieldOf(thrown, "code") === "ENOENT" && fieldOf(thrown, "path") === importer) {
    return { message: "the file does not exist", hint: "check the path and its letter case" };
  }
  const specifier = missIn(thrown, importer)?.specifier;
  if (specifier === undefined) return undefined;
  const name = packageNameOf(specifier);
  const folders = [...pathAndParents(dirname(importer))];
  if (name === undefined || folders.some((dir) => isFile(join(dir, "node_modules", name, "package.json")))) {
    return {
      message: `cannot find the file "${show(specifier)}"`,
      hint: "check the path and its letter case; it must be a regular file, and may need building first",
    };
  }
  // What is installed inside a dependency is lost at the next install.
  const home = folders.find((dir) => !isInstalled(dir) && isFile(join(dir, "package.json"))) ?? dirname(importer);
  if (name === "mortise") {
    return {
      message: `"${specifier}" needs mortise to be installed`,
      hint: `install it in ${home}, or import only "mortise"`,
    };
  }
  return { message: `the package "${name}" is not installed`, hint: `run \`npm install ${name}\` in ${home}` };
}

/** The import that an error of Node's says was not found. */
export function missIn(thrown: unknown, near: string): Miss | undefined {
  const code = fieldOf(thrown, "code");
  if (!code?.endsWith("MODULE_NOT_FOUND")) return undefined;
  const pattern = /^Cannot find (?:module|package) '(.+?)'(?: imported from (.*)|\nRequire stack:\n- (.*)|$)/m;
  const [, specifier, importer, requirer] = pattern.exec(describeThrown(thrown)) ?? [];
  const syntax = code.startsWith("ERR_") ? "import" : "require";
  return specifier === undefined ? undefined : { from: importer ?? requirer ?? near, specifier, syntax };
}

/** The package that a bare specifier names. */
export function packageNameOf(specifier: string): string | undefined {
  return isAbsolute(specifier) ? undefined : /^(?:@[^/]+\/)?[^./#:@~][^/:]*(?=\/|$)/.exec(specifier)?.[0];
}
