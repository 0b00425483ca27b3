import { createRequire } from "node:module";
import type picomatch from "picomatch";

let library: typeof picomatch | undefined;

/** A hook's filters are bound anew whenever its handlers change. */
const compiled = new Map<string, RegExp>();
const MOST_KEPT = 5000;

// Without `debug`, picomatch answers a pattern that it cannot compile with one that matches nothing.
const OPTIONS = { dot: true, windows: false, strictBrackets: true, debug: true, flags: "s" };

const WILDCARDS_ONLY = /^[\w*?./-]{1,1000}$/;
/** A path with a part that is empty, "." or "..". */
const UNUSUAL = /(?:^|\/)\.\.?(?:\/|$)|\/\/|\/$|^$/;
const HERE = /^(?:\.\/)+/;
const HERE_OR_ABOVE = /^(?:\.\.?\/)+/;

/** Throws for a bad pattern. */
function expressionOf(glob: string): RegExp {
  let expression = compiled.get(glob);
  if (!expression) {
    library ??= createRequire(import.meta.url)("picomatch") as typeof picomatch;
    if (compiled.size >= MOST_KEPT) compiled.clear();
    compiled.set(glob, (expression = library.makeRe(glob, OPTIONS)));
  }
  return expression;
}

/**
 * Throws for a bad pattern. A backslash in a path is a separator on every platform, so that a plugin matches the same
 * calls wherever it runs.
 */
export function globMatcher(glob: string): (path: string) => boolean {
  // Compiling an expression for each of many plugins is most of what their filters cost at start-up. A pattern of
  // wildcards alone cannot be bad, so it waits for a path that ends as it does, or in a separator.
  const end = WILDCARDS_ONLY.test(glob) ? glob.split(/[*?/]/).at(-1)! : undefined;
  let expression = end === undefined ? expressionOf(glob) : undefined;
  const isFileType = glob === `**/*${end}`;
  // picomatch lets no wildcard stand for "." or "..", but a pattern that starts with ** means "wherever it lies".
  const lead = /^!?\*\*/.test(glob) ? HERE_OR_ABOVE : HERE;
  return (given) => {
    if (end !== undefined && !given.endsWith(end) && !given.endsWith("/") && !given.endsWith("\\")) return false;
    const posix = given.includes("\\") ? given.replaceAll("\\", "/") : given;
    const path = posix.startsWith(".") ? posix.replace(lead, "") : posix;
    if (isFileType && path.endsWith(end!) && !UNUSUAL.test(path)) return true;
    return posix === glob || (expression ??= expressionOf(glob)).test(path);
  };
}
