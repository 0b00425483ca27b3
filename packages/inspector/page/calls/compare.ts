/** The difference between two texts, in a bounded time whatever they are. */
import { diffArrays, diffWordsWithSpace } from "diff";

export interface Line {
  readonly kind: "same" | "removed" | "added";
  readonly text: string;
  /** Its number in the old text if it was removed, and otherwise in the new. */
  readonly number: number;
  /** Where it differs from the line that stands in its place. */
  marks?: [from: number, to: number][];
}

export interface Comparison {
  readonly lines: Line[];
  /** The texts differ in so many places that their lines are not matched up. */
  readonly coarse: boolean;
}

interface Change {
  value: string[];
  added?: boolean;
  removed?: boolean;
}

const BLOCK = 10;
const LINES_MS = 100;
const WORDS_MS = 50;
const MOST_EDITS = 2000;
const LONGEST_FOR_WORDS = 2000;

/** How many items two lists share at their beginning, and then at their end. */
function sharedEnds(a: ArrayLike<string>, b: ArrayLike<string>): [number, number] {
  const shortest = Math.min(a.length, b.length);
  let [head, tail] = [0, 0];
  while (head < shortest && a[head] === b[head]) head++;
  while (head + tail < shortest && a[a.length - 1 - tail] === b[b.length - 1 - tail]) tail++;
  return [head, tail];
}

function markWords(old: Line, next: Line, deadline: number): void {
  const timeout = deadline - performance.now();
  const small = timeout > 0 && old.text.length + next.text.length <= LONGEST_FOR_WORDS;
  const changes = small ? diffWordsWithSpace(old.text, next.text, { timeout, maxEditLength: 40 }) : undefined;
  if (!changes) {
    const [head, tail] = sharedEnds(old.text, next.text);
    for (const line of [old, next]) line.marks = [[head, line.text.length - tail]];
    return;
  }
  const shared = changes.reduce((sum, { added, removed, value }) => sum + (added || removed ? 0 : value.length), 0);
  // Between lines that have little in common, marks are only noise.
  if (shared < Math.min(old.text.length, next.text.length) / 2) return;
  for (const line of [old, next]) {
    let at = 0;
    line.marks = [];
    for (const { added, removed, value } of changes) {
      if (line === old ? added : removed) continue;
      if (added || removed) line.marks.push([at, at + value.length]);
      at += value.length;
    }
  }
}

/** Old and new lines in alternate blocks, so that the first screen shows some of each. */
function inTurns(old: string[], next: string[]): Change[] {
  const changes: Change[] = [];
  for (let at = 0; at < old.length || at < next.length; at += BLOCK) {
    changes.push(
      { value: old.slice(at, at + BLOCK), removed: true },
      { value: next.slice(at, at + BLOCK), added: true },
    );
  }
  return changes;
}

export function compare(before: string, after: string): Comparison {
  const [a, b] = [before.split("\n"), after.split("\n")];
  const [head, tail] = sharedEnds(a, b);
  const [old, next] = [a.slice(head, a.length - tail), b.slice(head, b.length - tail)];
  const fine = diffArrays(old, next, { timeout: LINES_MS, maxEditLength: MOST_EDITS });
  const changes: Change[] = [
    { value: a.slice(0, head) },
    ...(fine ?? inTurns(old, next)),
    { value: a.slice(a.length - tail) },
  ];

  const deadline = performance.now() + WORDS_MS;
  let [inOld, inNew] = [0, 0];
  let replaced: Line[] = [];
  const lines = changes.flatMap(({ value, added, removed }) => {
    const block = value.map((text): Line => {
      if (!added) inOld++;
      if (!removed) inNew++;
      return { kind: added ? "added" : removed ? "removed" : "same", text, number: removed ? inOld : inNew };
    });
    if (added) replaced.slice(0, block.length).forEach((line, index) => markWords(line, block[index]!, deadline));
    replaced = removed ? block : [];
    return block;
  });
  return { lines, coarse: fine === undefined };
}
