const LONGEST = 100;

/** The name that was most likely meant, if any is close. Ties go to the first in alphabetical order. */
export function nearest(name: string, names: Iterable<string>): string | undefined {
  const wanted = String(name).toLowerCase();
  if (wanted.length > LONGEST) return undefined;
  let best: string | undefined;
  let least = Math.min(3, Math.max(1, Math.round(wanted.length / 3)));
  for (const candidate of names) {
    const other = candidate.toLowerCase();
    // "add" for "math.add": the owner was left off.
    const bare = other.endsWith(`.${wanted}`);
    if (!bare && Math.abs(other.length - wanted.length) > least) continue;
    const steps = bare ? 0.5 : distance(wanted, other);
    if (steps > least || (steps === least && best !== undefined && best < candidate)) continue;
    [best, least] = [candidate, steps];
  }
  return best;
}

/** A name that came from outside, cut to a length that a message can quote. */
export function shortened(text: string, longest = 200): string {
  return text.length > longest ? `${text.slice(0, longest - 1)}…` : text;
}

/** A hint that names the nearest name, or else gives `otherwise`. */
export function suggest(name: string, names: Iterable<string>, otherwise: string): string {
  const near = nearest(name, names);
  return near === undefined ? otherwise : `did you mean "${near}"?`;
}

/** Insertions, deletions, replacements and swaps of neighbours. */
function distance(a: string, b: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? older[j - 2]! + 1 : Infinity;
      row[j] = Math.min(previous[j]! + 1, row[j - 1]! + 1, previous[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1), swap);
    }
    [older, previous] = [previous, row];
  }
  return previous[b.length]!;
}
