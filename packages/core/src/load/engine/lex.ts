import { parse } from "es-module-lexer";

/** Imports, exports and whether there is module syntax. Undefined for code that the lexer gives up on. */
export function lex(javascript: string): ReturnType<typeof parse> | undefined {
  try {
    return parse(javascript);
  } catch {
    // The compiler will say what is wrong, and where.
    return undefined;
  }
}
