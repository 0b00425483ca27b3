/** Whether every string or number of one schema fits another. */
import type { Alternative } from "./alternatives.ts";
import { worst, type Effect } from "./model.ts";

type Node = Alternative["node"];

export const fitsIf = (holds: boolean): Effect => (holds ? "compatible" : "breaking");
export const numberOr = (value: unknown, otherwise: number): number => (typeof value === "number" ? value : otherwise);

/** For a rule that one side may meet in a way that cannot be seen. */
const doubted = (effect: Effect): Effect => (effect === "breaking" ? "unknown" : effect);

function matches(pattern: unknown, text: string): Effect {
  try {
    return fitsIf(new RegExp(String(pattern), "u").test(text));
  } catch {
    return "unknown";
  }
}

export function stringFits(given: Node, wanted: Node): Effect {
  const text = typeof given.const === "string" ? given.const : undefined;
  const length = text === undefined ? undefined : [...text].length;
  const lengths = fitsIf(
    (length ?? numberOr(given.minLength, 0)) >= numberOr(wanted.minLength, 0) &&
      (length ?? numberOr(given.maxLength, Infinity)) <= numberOr(wanted.maxLength, Infinity),
  );
  const isShaped = given.pattern !== undefined || given.format !== undefined;
  const shapes = (["pattern", "format"] as const).map((key): Effect => {
    if (wanted[key] === undefined || wanted[key] === given[key]) return "compatible";
    if (text === undefined) return isShaped ? "unknown" : "breaking";
    return wanted.pattern === undefined ? "unknown" : matches(wanted.pattern, text);
  });
  return worst(isShaped ? doubted(lengths) : lengths, ...shapes);
}

/** The lower bound, or with `sign` -1 the upper one, negated. */
function boundOf({ type, node }: Alternative, sign: 1 | -1): { at: number; open: boolean } {
  const [closed, open] = (
    sign === 1 ? [node.minimum, node.exclusiveMinimum] : [node.maximum, node.exclusiveMaximum]
  ).map((value) => sign * numberOr(node.const ?? value, -sign * Infinity)) as [number, number];
  if ("const" in node) return { at: closed, open: false };
  if (type !== "integer") return { at: Math.max(closed, open), open: open >= closed };
  // One library writes the limits of a safe integer out, and another leaves them unsaid.
  return { at: Math.max(Math.ceil(closed), Math.floor(open) + 1, Number.MIN_SAFE_INTEGER), open: false };
}

export function numberFits(given: Alternative, wanted: Alternative): Effect {
  const bounds = ([1, -1] as const).map((sign) => {
    const [mine, theirs] = [boundOf(given, sign), boundOf(wanted, sign)];
    return fitsIf(mine.at > theirs.at || (mine.at === theirs.at && (mine.open || !theirs.open)));
  });
  const step = numberOr(given.node.const ?? given.node.multipleOf, given.type === "integer" ? 1 : NaN);
  const units = [wanted.node.multipleOf, wanted.type === "integer" ? 1 : undefined].filter(
    (unit) => typeof unit === "number",
  );
  const steps = units.map((unit) => fitsIf(Math.abs(step / unit - Math.round(step / unit)) < 1e-9));
  const range = worst(...bounds);
  // The last multiple may lie well inside the bound.
  return worst(given.node.multipleOf === undefined ? range : doubted(range), ...steps);
}

const MOST_LISTED = 100;

/** The members of a short range of integers, which may then be held against a list. */
export function integersOf(given: Alternative): Alternative[] | undefined {
  if (given.type !== "integer" || "const" in given.node || "multipleOf" in given.node) return undefined;
  const [from, to] = [boundOf(given, 1).at, -boundOf(given, -1).at];
  if (to - from >= MOST_LISTED) return undefined;
  return Array.from({ length: to - from + 1 }, (_, index) => ({ type: "integer", node: { const: from + index } }));
}
