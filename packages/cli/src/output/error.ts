import { resolve } from "node:path";
import { MortiseError, type Problem } from "@mortise/core";
import { CommandError } from "../failure.ts";
import { codeFrame, shortPath, thrownAt } from "./frame.ts";
import { cyan, dim, indent, linesOf, paragraphs, red, yellow, type Line } from "./text.ts";
import { thrownValue } from "./value.ts";

/** Colours the codes and labels in the text of a `MortiseError`. */
export function reportLines(report: string): Line[] {
  return linesOf(report).map((line) => {
    const [, code, who = ""] = /^([A-Z][A-Z_]+)( {2}.*)?$/.exec(line) ?? [];
    if (code) return [red(code), who];
    const [, label, text = ""] = /^( {2}(?:expected|found {3}|hint {4}) {2})(.*)$/.exec(line) ?? [];
    return label ? [label.includes("hint") ? cyan(label) : dim(label), text] : [line];
  });
}

function frameOf({ code, file, line, column, cause }: Problem, root: string): Line[] {
  if (file !== undefined && line !== undefined) return codeFrame({ file: resolve(root, file), line, column });
  // The stack of the host's own error would lead to the caller, and not to the fault.
  if (code === "VERIFY_FAILED" && cause instanceof MortiseError) return frameOf(cause.problems[0]!, root);
  return frameAt(cause);
}

function frameAt(thrown: unknown): Line[] {
  const position = thrownAt(thrown);
  if (!position) return [];
  return [[dim(`at ${shortPath(position.file)}:${position.line}:${position.column}`)], ...codeFrame(position)];
}

/** Anything that can be thrown, with a code frame where one can be found. Relative files are taken from `root`. */
export function errorLines(error: unknown, root: string, stacks: boolean): Line[] {
  if (error instanceof CommandError) {
    return [[red("error:"), ` ${error.message}`], ...(error.hint ? [[cyan("hint:"), `  ${error.hint}`]] : [])];
  }
  if (!(error instanceof MortiseError)) {
    // Where the user's code threw it, as it does one of a hook's `throws`, that place says more than the host's stack.
    const frame = stacks ? [] : frameAt(error);
    const text = frame.length > 0 ? thrownValue(error).replace(/\n {4}at .*?(?=(?: \{)?$)/gm, "") : thrownValue(error);
    const [first = "", ...rest] = linesOf(text);
    return paragraphs([[[red("error:"), ` ${first}`], ...rest.map((line) => [line])], indent(frame)]);
  }
  // A dependent's cause is shown with the plugin that it belongs to.
  const own = error.problems.filter(({ code }) => code !== "DEPENDENCY_FAILED");
  const frames = own.slice(0, 3).map((problem) => indent(frameOf(problem, root)));
  const causes = own.flatMap(({ cause }) => (stacks && cause !== undefined ? [thrownValue(cause)] : []));
  const traces = causes.map((text) => indent(linesOf(text).map((line) => [dim(line)])));
  return paragraphs([reportLines(error.message), ...frames, ...traces]);
}

export function warningLines(text: string): Line[] {
  return linesOf(text).map((line, at) => (at === 0 ? [yellow("warning:"), ` ${line}`] : [line]));
}
