export const number = (value: number): string => value.toLocaleString("en-US");

export const count = (n: number, noun: string): string => `${number(n)} ${noun}${n === 1 ? "" : "s"}`;

export function duration(ms: number): string {
  const [value, unit] = ms >= 1000 ? [ms / 1000, "s"] : ms >= 1 ? [ms, "ms"] : [Math.max(ms, 0) * 1000, "µs"];
  return `${value.toFixed(value < 9.95 ? 1 : 0)} ${unit}`;
}

export const clock = (time: number): string => new Date(time).toTimeString().slice(0, 8);

/** Whether the texts hold every word of a search. */
export function matches(search: string, ...texts: string[]): boolean {
  const all = texts.join(" ").toLowerCase();
  return search
    .toLowerCase()
    .split(/\s+/)
    .every((word) => all.includes(word));
}
