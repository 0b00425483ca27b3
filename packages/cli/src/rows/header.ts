import { bind } from "./bind.ts";
import type { Target } from "./bind.ts";
import { quote } from "./model.ts";
import type { Bound, Cell, Fault } from "./model.ts";
import type { Marks } from "./numbers.ts";
import { isFilled } from "./records.ts";
import { spell } from "./words.ts";

/** A row read as parameter names. */
export interface Header {
  /** The parameter that each column is for. */
  columns: (string | undefined)[];
  named: number;
  /** Titles that are no parameter's name. */
  unknown: string[];
  /** Why it cannot serve as the header. */
  fault?: Fault;
}

/** The parameter that a column title or a key means, whatever its letter case and word breaks. */
export function parameterFor({ parameters }: Target, title: string): string | undefined {
  if (parameters.some(({ name }) => name === title)) return title;
  const folded = fold(title);
  const matches = folded === "" ? [] : parameters.filter(({ name }) => fold(name) === folded);
  return matches.length === 1 ? matches[0]?.name : undefined;
}

function fold(title: string): string {
  return title
    .normalize()
    .toLowerCase()
    .replace(/[\s_-]/g, "");
}

export function headerOf(target: Target, titles: readonly string[]): Header {
  const columns = titles.map((title) => parameterFor(target, title));
  const names = columns.filter((name) => name !== undefined);
  const unknown = titles.filter((title, index) => title !== "" && columns[index] === undefined);
  const absent = target.parameters.filter(({ name }) => !names.includes(name));
  const required = absent.find(({ optional }) => !optional);
  const twice = names.find((name, index) => names.indexOf(name) !== index);
  const header: Header = { columns, named: names.length, unknown };
  // An unknown title is harmless only when it cannot be a misspelling of a parameter that has no column.
  if (unknown[0] !== undefined && absent[0]) {
    header.fault = {
      message: `${quote(unknown[0])} is not the name of a parameter`,
      hint: `rename it to ${absent.map(({ name }) => `"${name}"`).join(" or ")}, or remove it`,
    };
  } else if (twice !== undefined) header.fault = { param: twice, message: `"${twice}" is named twice` };
  else if (required) header.fault = { param: required.name, message: `argument "${required.name}" is missing` };
  return header;
}

/** Binds a row's cells by the header, or by position when there is none. */
export function bindRow(target: Target, cells: readonly Cell[], marks: Marks, header?: Header): Promise<Bound> {
  // Spreadsheets pad rows to the width of the widest.
  const width = header ? header.columns.length : target.parameters.length;
  const length = Math.max(cells.findLastIndex(isFilled) + 1, Math.min(width, cells.length));
  if (!header) return bind(target, cells.slice(0, length), marks);
  if (length > width) {
    const message = `the row has ${length} values, but the header has ${width}`;
    return Promise.resolve({ faults: [{ message, hint: "put quotes around a value that holds the separator" }] });
  }
  const named: Cell[] = [];
  for (const [index, cell] of cells.entries()) {
    const name = header.columns[index];
    if (name !== undefined) named.push({ text: spell(cell), form: cell.form, name });
  }
  return bind(target, named, marks);
}
