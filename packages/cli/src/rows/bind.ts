import type { HookDefinition, MortiseError } from "@mortise/core";
import { argumentError, quote } from "./model.ts";
import type { Bound, Cell, Fault, Faults, Row } from "./model.ts";
import type { Marks } from "./numbers.ts";
import { convert, studyParameter } from "./parameter.ts";
import type { Parameter } from "./parameter.ts";
import { spell } from "./words.ts";

/** The hook that arguments are read for. */
export interface Target {
  hook: string;
  parameters: readonly Parameter[];
  /** Such as `math.add(a: number, b: number) => number`. */
  usage: string;
  file?: string;
}

export async function studyHook(hook: string, definition: HookDefinition, signature?: string): Promise<Target> {
  const parameters = await Promise.all(definition.params.map(studyParameter));
  const names = parameters.map(({ name, optional }) => (optional ? `${name}?` : name));
  return { hook, parameters, usage: hook + (signature ?? `(${names.join(", ")})`) };
}

/** Gives named cells to their parameters, and the others to the remaining ones in order. */
export async function bind(target: Target, cells: readonly Cell[], marks: Marks): Promise<Bound> {
  const { parameters } = target;
  const faults: Fault[] = [];
  const slots: (Cell | undefined)[] = [];
  const positional: Cell[] = [];
  for (const cell of cells) {
    const index = cell.name === undefined ? -1 : parameters.findIndex(({ name }) => name === cell.name);
    if (index === -1) positional.push(cell.name === undefined ? cell : { text: spell(cell), form: cell.form });
    else if (slots[index]) faults.push({ param: cell.name, message: `argument "${cell.name}" is given twice` });
    else slots[index] = cell;
  }

  const args: unknown[] = [];
  let used = 0;
  for (const [index, parameter] of parameters.entries()) {
    const param = parameter.name;
    const cell = slots[index] ?? positional[used++];
    if (!cell) {
      if (!parameter.optional) faults.push({ param, message: `argument "${param}" is missing` });
      continue;
    }
    const reading = await convert(parameter, cell, marks);
    if (reading.fault) {
      const stray = slots[index] ? undefined : /^([\w-]+)=/.exec(cell.text)?.[1];
      const hint = stray === undefined ? reading.fault.hint : `there is no parameter "${stray}"`;
      faults.push({ ...reading.fault, hint, param, message: `argument "${param}": ${reading.fault.message}` });
    } else if (reading.value !== undefined) {
      while (args.length < index) args.push(undefined);
      args.push(reading.value);
    }
  }

  const surplus = positional[used];
  if (surplus) {
    faults.push({
      message: `too many arguments: ${cells.length} given, and hook "${target.hook}" takes ${parameters.length}`,
      found: `${quote(surplus.text)} after the last one`,
      hint: surplus.form === "json" ? undefined : "put quotes around a value that holds a space or a separator",
    });
  }
  const [first, ...more] = faults;
  return first ? { faults: [first, ...more] } : { args };
}

/** The error for faults, with the hook's signature under the last. */
export function errorOf({ hook, file, usage }: Target, faults: Faults, line?: number): MortiseError {
  const signed = (fault: Fault, index: number): Fault =>
    index === faults.length - 1 ? { ...fault, expected: usage } : fault;
  return argumentError(faults.map(signed) as [Fault, ...Fault[]], { hook, file, line });
}

export function rowOf(target: Target, line: number, bound: Bound): Row {
  return bound.faults ? { line, error: errorOf(target, bound.faults, line) } : { line, args: bound.args };
}
