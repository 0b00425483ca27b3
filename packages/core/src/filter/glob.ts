import { createRequire } from "node:module";
import type picomatch from "picomatch";

let library: typeof picomatch | undefined;

/** Each glob is compiled when it is checked and again when it is first used. */
const compiled = new Map<string, RegExp>();
const MOST_KEPT = 5000;

// Without `debug`, picomatch answers a pattern that it cannot compile with one that matches nothing.
const OPTIONS = { dot: true, windows: false, strictBrackets: true, debug: true, flags: "s" };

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

/** A backslash in a path is a separator on every platform, so that a plugin matches the same calls wherever it runs. */
export function globMatcher(glob: string): (path: string) => boolean {
  const expression = expressionOf(glob);
  // picomatch lets no wildcard stand for "." or "..", but a pattern that starts with ** means "wherever it lies".
  const lead = /^!?\*\*/.test(glob) ? HERE_OR_ABOVE : HERE;
  return (path) => {
    const posix = path.includes("\\") ? path.replaceAll("\\", "/") : path;
    return posix === glob || expression.test(posix.startsWith(".") ? posix.replace(lead, "") : posix);
  };
}
