import { availableParallelism, cpus, loadavg, totalmem } from "node:os";
import { median } from "./statistics.js";

const figure = (value) =>
  value.toLocaleString("en-US", Math.abs(value) < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 });

const column = (samples, unit) => samples.map((sample) => sample[unit]);

export function describeMachine(version) {
  const memory = Math.round(totalmem() / 2 ** 30);
  const hardware = `${cpus()[0]?.model ?? "unknown CPU"}, ${availableParallelism()} cores, ${memory} GiB`;
  return `${hardware}\nNode ${version} on ${process.platform} ${process.arch}, load ${loadavg()[0].toFixed(2)}`;
}

/** A row per contender and a column per unit: the median of its processes, then their range. */
export function tabulate(samples) {
  const units = [...new Set(Object.values(samples).flatMap(([first]) => Object.keys(first)))];
  const rows = [
    ["", ...units],
    ...Object.entries(samples).map(([name, own]) => [name, ...units.map((unit) => cell(column(own, unit)))]),
  ];
  const widths = rows[0].map((_, index) => Math.max(...rows.map((row) => row[index].length)));
  return rows
    .map((row) => `  ${row.map((text, index) => text.padEnd(widths[index])).join("   ")}`.trimEnd())
    .join("\n");
}

function cell(values) {
  if (values[0] === undefined) return "";
  const [low, high] = [Math.min(...values), Math.max(...values)];
  return figure(median(values)) + (low === high ? "" : ` (${figure(low)} to ${figure(high)})`);
}

/**
 * A target bounds one contender's median (`of`), or its ratio to another's (`over`). A ratio is taken within each
 * round, and then the median of those: a shared machine's speed changes less within a round than between rounds.
 */
export function judge({ unit, of, over, atMost, atLeast, below }, samples) {
  const value = median(samples[of].map((sample, round) => sample[unit] / (samples[over]?.[round][unit] ?? 1)));
  const met = value <= atMost || value >= atLeast || value < below;
  const bound = `${below !== undefined ? "<" : atLeast !== undefined ? "≥" : "≤"} ${figure(atMost ?? atLeast ?? below)}`;
  const subject = over === undefined ? of : `${of} / ${over}`;
  return { met, line: `  ${met ? "met   " : "MISSED"}  ${subject}, ${unit}: ${figure(value)} (target ${bound})` };
}
