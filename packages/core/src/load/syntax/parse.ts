import type * as Oxc from "oxc-parser";
import { placed } from "../failure.ts";
import { builtin, requireTool, resolveTool } from "../own.ts";
import { isTypeScript, type Source } from "../source.ts";
import type { Format } from "./model.ts";

export interface Parsed {
  readonly program: Oxc.Program;
  readonly comments: () => readonly Oxc.Comment[];
}

export const parser = (): typeof Oxc => requireTool("oxc-parser");

export function languageOf(file: string): Oxc.ParserOptions["lang"] {
  if (/\.d\.[cm]?ts$/.test(file)) return "dts";
  return file.endsWith(".jsx") ? "jsx" : file.endsWith(".tsx") ? "tsx" : isTypeScript(file) ? "ts" : "js";
}

/** The tree of a text, which has none of the errors that the language calls early. */
export function parse(source: Source, sourceType: Format, lang = languageOf(source.file)): Parsed {
  const options = { lang, sourceType, showSemanticErrors: true };
  if (mayOverwhelm(source.text) && !survives(source.text, options)) {
    throw placed(new RangeError("the code is nested too deeply to be parsed"), source, -1);
  }
  const result = parser().parseSync(source.file, source.text, options);
  const error = result.errors.find(({ severity }) => (severity as string) === "Error");
  // Of two labels, such as a declaration and its repeat, the later is the fault.
  if (error)
    throw placed(new SyntaxError(error.message), source, Math.max(0, ...error.labels.map(({ start }) => start)));
  return { program: result.program, comments: () => result.comments };
}

/** Well below what the parser bears. Brackets after a `<` are tried both ways, which doubles the time at each level. */
const MOST = { brackets: 200, guesses: 12, run: 3000 };

/**
 * The parser is native and recursive: a few thousand nested brackets would end the process. This looks only at
 * punctuation, also that in strings, so a false alarm is possible, and costs a trial.
 */
function mayOverwhelm(text: string): boolean {
  // For the text outside each open bracket: how long the present expression is, and how many `<` it has left open.
  const outer: [run: number, angles: number][] = [];
  let [run, angles, guesses] = [0, 0, 0];
  for (let at = 0; at < text.length; at++) {
    const char = text[at]!;
    if (char <= " ") continue;
    // A word counts once, so that an inline source map raises no alarm.
    if (!isAlphanumeric(char) || !isAlphanumeric(text[at - 1] ?? "")) run++;
    if (char === "(" || char === "[" || char === "{") {
      outer.push([run, angles]);
      if (angles > 0) guesses++;
      angles = 0;
    } else if (char === ")" || char === "]" || char === "}") {
      [run, angles] = outer.pop() ?? [run, 0];
      if (angles > 0) guesses--;
    } else if (char === "<") {
      angles++;
    } else if (char === ">") {
      if (angles > 0 && text[at - 1] !== "=") angles--;
    } else if (char === "," || (char === ";" && !text.slice(at, at + 80).includes("else"))) {
      run = outer.at(-1)?.[0] ?? 0;
      if (char === ";") angles = 0;
    }
    if (outer.length + angles > MOST.brackets || guesses > MOST.guesses || run > MOST.run) return true;
  }
  return false;
}

const isAlphanumeric = (char: string): boolean =>
  (char >= "a" && char <= "z") || (char >= "A" && char <= "Z") || (char >= "0" && char <= "9");

/** Parses in a thread with less stack than this one has. */
const trialWith = (stackSizeMb: number): string => `new (require("node:worker_threads").Worker)(
  'const [url, options, text] = require("node:worker_threads").workerData;' +
    'import(url).then(({ parseSync }) => parseSync("trial", text, options).program);',
  { eval: true, workerData: JSON.parse(require("node:fs").readFileSync(0, "utf8")), resourceLimits: { stackSizeMb: ${stackSizeMb} } },
).on("error", () => {});`;
const TRIAL_MS = 5000;

/** Whether another process gets through the text. */
function survives(text: string, options: Oxc.ParserOptions): boolean {
  const trial = trialWith(builtin("node:worker_threads").isMainThread ? 6 : 3);
  const { signal, status } = builtin("node:child_process").spawnSync(process.execPath, ["-e", trial], {
    input: JSON.stringify([resolveTool("oxc-parser"), options, text]),
    env: { ...process.env, NODE_OPTIONS: "", NODE_V8_COVERAGE: "", ELECTRON_RUN_AS_NODE: "1" },
    stdio: ["pipe", "ignore", "ignore"],
    timeout: TRIAL_MS + (text.length >> 8),
    killSignal: "SIGKILL",
    windowsHide: true,
  });
  // Where no process can be started, there is neither.
  return !signal && !status;
}
