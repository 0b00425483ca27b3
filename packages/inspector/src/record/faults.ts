import { types } from "node:util";
import type { Fault } from "../protocol.ts";
import { className, isObject, own } from "./passive.ts";

const MOST_PROBLEMS = 10;
const LONGEST = 4000;

function textAt(source: unknown, key: string): string | undefined {
  const text = own(source, key);
  if (typeof text !== "string") return undefined;
  return text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text;
}

function numberAt(source: unknown, key: string): number | undefined {
  const number = own(source, key);
  return typeof number === "number" ? number : undefined;
}

function faultOf(problem: unknown): Fault {
  return {
    code: textAt(problem, "code") ?? "Error",
    message: textAt(problem, "message") ?? "",
    ...Object.fromEntries(["plugin", "param", "file", "expected", "found", "hint"].map((k) => [k, textAt(problem, k)])),
    line: numberAt(problem, "line"),
    column: numberAt(problem, "column"),
  };
}

function problemsOf(thrown: unknown): Fault[] {
  const problems = own(thrown, "problems");
  if (types.isNativeError(thrown) && !types.isProxy(problems) && Array.isArray(problems) && problems.length > 0) {
    return Array.from({ length: Math.min(problems.length, MOST_PROBLEMS) }, (_, at) => faultOf(own(problems, at)));
  }
  if (!isObject(thrown)) return [faultOf({ code: "Thrown", message: String(thrown) })];
  const code = types.isProxy(thrown) ? "Proxy" : className(thrown) || "Thrown";
  return [{ code, message: textAt(thrown, "message") ?? "" }];
}

/** What was thrown, as text that keeps nothing else alive: an error's stack holds its plugin, and a slice its whole. */
export const faultsOf = (thrown: unknown): Fault[] => JSON.parse(JSON.stringify(problemsOf(thrown))) as Fault[];
