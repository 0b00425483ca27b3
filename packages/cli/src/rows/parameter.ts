import type { Param } from "@mortise/core";
import { labelOf, schemaFor } from "./labels.ts";
import { quote } from "./model.ts";
import type { Cell, Fault } from "./model.ts";
import { PLAIN } from "./numbers.ts";
import type { Marks } from "./numbers.ts";
import { guess, jsonReading, readingsOf } from "./readings.ts";
import type { Reading } from "./readings.ts";

type Verdict = { output: unknown; complaint?: undefined } | { complaint: string };

/** A parameter, and what its schema revealed when asked. Only the Standard Schema interface is used. */
export interface Parameter {
  name: string;
  optional: boolean;
  /** It takes any value, so its schema cannot say what a text stands for. */
  open: boolean;
  /** False when its JSON Schema rules strings out, which saves a failing check on every row. */
  takesText: boolean;
  /** What the schema says to a value of the wrong type. */
  wrongType: string;
  check(value: unknown): Promise<Verdict>;
}

export async function studyParameter({ name, schema: declared }: Param): Promise<Parameter> {
  const label = labelOf(declared);
  const schema = (label && schemaFor(label)) ?? declared;
  async function check(value: unknown): Promise<Verdict> {
    try {
      const result = await schema["~standard"].validate(value);
      if (!result.issues) return { output: result.value };
      const complaints = result.issues.slice(0, 3).map(({ path = [], message }) => {
        const keys = path.map((step) => String(typeof step === "object" ? step.key : step));
        return keys.length > 0 ? `${keys.join(".")}: ${message}` : message;
      });
      return { complaint: complaints.join("; ") };
    } catch (error) {
      return { complaint: `its schema threw${error instanceof Error ? `: ${error.message}` : ""}` };
    }
  }
  const stranger = Symbol();
  const verdict = await check(stranger);
  const open = verdict.complaint === undefined && verdict.output === stranger;
  const optional = label?.optional ?? (await check(undefined)).complaint === undefined;
  return { name, optional, open, takesText: mayTakeText(schema), wrongType: verdict.complaint ?? "", check };
}

/** The value that a cell stands for as this parameter's argument. */
export async function convert(parameter: Parameter, cell: Cell, marks: Marks): Promise<Reading> {
  const { text, form } = cell;
  if (form === "json") {
    if (parameter.open) return jsonReading(text);
    if (text.startsWith('"')) return convert(parameter, { text: JSON.parse(text) as string, form: "quoted" }, marks);
    return firstAccepted(parameter, text, /^[-\d]/.test(text) ? readingsOf(text, PLAIN) : [jsonReading(text)], []);
  }
  if (parameter.open) return form === "quoted" ? { value: text } : guess(text, marks);
  if (text === "" && form === "field") {
    if (parameter.optional) return { value: undefined };
    const empty = await firstAccepted(parameter, text, [{ value: "" }, { value: null }], []);
    return empty.fault ? { fault: { message: "the cell is empty" } } : empty;
  }
  // A schema that coerces accepts the text but wants something else, and handlers get arguments unchanged.
  const asText = parameter.takesText ? await parameter.check(text) : undefined;
  if (asText && asText.complaint === undefined && typeof asText.output === "string") return { value: text };
  return firstAccepted(parameter, text, readingsOf(text, marks), [text]);
}

async function firstAccepted(
  parameter: Parameter,
  text: string,
  readings: Iterable<Reading>,
  lastly: readonly string[],
): Promise<Reading> {
  const complaints: string[] = [];
  let fault: Fault | undefined;
  for (const reading of readings) {
    if (reading.fault) {
      fault = reading.fault;
      continue;
    }
    const { complaint } = await parameter.check(reading.value);
    if (complaint === undefined) return reading;
    complaints.push(complaint);
  }
  for (const value of lastly) {
    const { complaint } = await parameter.check(value);
    if (complaint === undefined) return { value };
    complaints.unshift(complaint);
  }
  // The most telling complaint is the one least like "wrong type": it comes from the reading that nearly fitted.
  const likeness = (complaint: string): number => sharedStart(complaint, parameter.wrongType);
  const [complaint = ""] = complaints.sort((a, b) => likeness(a) - likeness(b));
  if (fault && (await parameter.check("")).complaint !== undefined) return { fault };
  const hint = /^\d+[./-]\d+[./-]\d+/.test(text) && /date/i.test(complaint) ? "write a date as 2024-12-31" : undefined;
  return { fault: { message: complaint || (fault?.message ?? "not accepted"), found: quote(text), hint } };
}

function sharedStart(a: string, b: string): number {
  const words = b.split(" ");
  const differs = a.split(" ").findIndex((word, index) => word !== words[index]);
  return differs === -1 ? words.length : differs;
}

function mayTakeText(schema: Param["schema"]): boolean {
  type Offer = { jsonSchema?: { input(options: { target: string }): { type?: unknown } } };
  try {
    const type = (schema["~standard"] as Offer).jsonSchema?.input({ target: "draft-2020-12" }).type;
    return typeof type !== "string" || type === "string";
  } catch {
    // JSON Schema cannot express every type.
    return true;
  }
}
