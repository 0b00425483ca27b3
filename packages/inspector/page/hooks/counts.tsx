import type { ComponentChildren } from "preact";
import type { Count } from "../../src/protocol.ts";
import { duration, number } from "../format.ts";
import { Bar, useSome } from "../parts.tsx";

export interface CountRow {
  readonly key: string;
  readonly label: ComponentChildren;
  readonly counts: readonly Count[];
}

export const total = (counts: readonly Count[]): Count =>
  counts.reduce(
    (sum, { calls, failures, ms, slowest }) => ({
      calls: sum.calls + calls,
      failures: sum.failures + failures,
      ms: sum.ms + ms,
      slowest: Math.max(sum.slowest, slowest),
    }),
    { calls: 0, failures: 0, ms: 0, slowest: 0 },
  );

/** Calls, failures and time, with a bar for the time. The longest bar has a colour of its own. */
export function CountTable({ heading, rows, sorted }: { heading: string; rows: CountRow[]; sorted?: boolean }) {
  const all = rows.map((row) => ({ ...row, ...total(row.counts) }));
  if (sorted) all.sort((a, b) => b.ms - a.ms);
  const longest = all.reduce((most, { ms }) => Math.max(most, ms), 0);
  const [shown, more] = useSome(all, 100);
  return (
    <div class="card">
      <table>
        <thead>
          <tr>
            <th>{heading}</th>
            {["Calls", "Failures", "Mean", "Slowest", "Total"].map((title) => (
              <th class="figure">{title}</th>
            ))}
            <td class="share" />
          </tr>
        </thead>
        <tbody>
          {shown.map(({ key, label, calls, failures, ms, slowest }) => (
            <tr key={key}>
              <th scope="row">{label}</th>
              <td class="figure">{number(calls)}</td>
              <td class={failures > 0 ? "figure bad" : "figure"}>{number(failures)}</td>
              {[ms / calls, slowest, ms].map((time) => (
                <td class="figure">{calls > 0 ? duration(time) : "–"}</td>
              ))}
              <td class="share">
                <Bar share={ms / longest} tone={ms === longest && all.length > 1 ? "warn" : "accent"} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {more}
    </div>
  );
}
