const STYLES = { bold: [1, 22], dim: [2, 22], red: [31, 39], green: [32, 39], yellow: [33, 39], cyan: [36, 39] };

export type Style = keyof typeof STYLES;

/** Style is kept apart from text until the last moment, so that all text can be escaped without asking whose it is. */
export type Span = string | { readonly text: string; readonly style: Style };
export type Line = readonly Span[];

const styled =
  (style: Style) =>
  (text: string): Span => ({ text, style });

export const bold = styled("bold");
export const dim = styled("dim");
export const red = styled("red");
export const green = styled("green");
export const yellow = styled("yellow");
export const cyan = styled("cyan");

function spell(character: string): string {
  if (character === "\n") return "\\n";
  if (character === "\r") return "\\r";
  return `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`;
}

/** Spells out every control character but the tab. */
export const escapeLine = (text: string): string => text.replace(/(?!\t)\p{Cc}/gu, spell);

/** As {@link escapeLine}, but keeps line ends. A lone carriage return could overwrite a line, so it is not one. */
export const escapeText = (text: string): string => text.replace(/(?![\t\n]|\r\n)\p{Cc}/gu, spell);

export function render(line: Line, colour: boolean): string {
  const pieces = line.map((span) => {
    if (typeof span === "string") return escapeLine(span);
    const [on, off] = STYLES[span.style];
    return colour && span.text ? `\x1b[${on}m${escapeLine(span.text)}\x1b[${off}m` : escapeLine(span.text);
  });
  return pieces.join("").trimEnd();
}

export const linesOf = (text: string): string[] => text.split(/\r?\n/);

export const indent = (lines: readonly Line[], by: Span = "  "): Line[] => lines.map((line) => [by, ...line]);

function widthOf(cell: Line): number {
  const texts = cell.map((span) => escapeLine(typeof span === "string" ? span : span.text));
  return [...texts.join("")].length;
}

/** Lines whose cells start in the same columns. Columns that are empty throughout take no room. */
export function table(rows: readonly (readonly (Span | Line)[])[]): Line[] {
  const cells = rows.map((row) => row.map((cell): Line => (Array.isArray(cell) ? cell : [cell as Span])));
  const widths: number[] = [];
  for (const row of cells) row.forEach((cell, at) => (widths[at] = Math.max(widths[at] ?? 0, widthOf(cell))));
  return cells.map((row) =>
    row.flatMap((cell, at) => (widths[at] ? [...cell, " ".repeat(widths[at] - widthOf(cell) + 2)] : [])),
  );
}

/** Blocks with an empty line between them. */
export function paragraphs(blocks: readonly (readonly Line[])[]): Line[] {
  return blocks.filter((block) => block.length > 0).flatMap((block, at) => (at === 0 ? block : [[], ...block]));
}

export const count = (n: number, noun: string): string => `${n.toLocaleString("en-US")} ${noun}${n === 1 ? "" : "s"}`;

export function duration(ms: number): string {
  if (ms >= 1000) return `${(ms / 1000).toFixed(1)} s`;
  return `${ms.toFixed(ms < 1 ? 2 : ms < 10 ? 1 : 0)} ms`;
}
