import {
  bold,
  count,
  cyan,
  dim,
  green,
  indent,
  paragraphs,
  red,
  table,
  yellow,
  type Line,
  type Span,
} from "../output/text.ts";
import type { Change, Effect, Uncompared } from "./model.ts";

/** What `mortise diff --json` prints. */
export interface Report {
  ok: boolean;
  name: string;
  from: string;
  to: string;
  /** Whether `to` satisfies `^from`, so that plugins made for the one are loaded by the other. */
  inRange: boolean;
  changes: (Change & { touches: string[] })[];
  uncompared: Uncompared[];
  /** The installed plugins that do not load now, for whatever reason. */
  failing: { name: string; code: string; message: string }[];
}

const EFFECTS: Record<Effect, Span> = {
  breaking: red("breaking"),
  unknown: yellow("cannot be compared"),
  compatible: green("compatible"),
};

function changeLines({ subject, name, message, plugins, callers, touches }: Report["changes"][number]): Line[] {
  const rows = [
    [dim("for plugins"), EFFECTS[plugins]],
    [dim(subject === "hook" ? "for callers" : "for the application"), EFFECTS[callers]],
    [dim("touches"), touches.length > 0 ? cyan(touches.join(", ")) : "no installed plugin"],
  ];
  return [[`${subject} `, bold(name), `: ${message}`], ...indent(table(rows))];
}

const section = (title: string, rows: Span[][]): Line[] =>
  rows.length > 0 ? [[bold(title)], ...indent(table(rows))] : [];

/** The first version that `^version` leaves out. */
function nextBreaking(version: string): string {
  const parts = version.match(/\d+/g)!.slice(0, 3).map(Number);
  const leading = parts[0] ? 0 : parts[1] ? 1 : 2;
  return parts.map((part, index) => (index === leading ? part + 1 : 0)).join(".");
}

function verdict({ ok, from, to, inRange, changes }: Report): Line[] {
  const [breaking = 0, unknown = 0] = ["breaking", "unknown"].map(
    (effect) => changes.filter(({ plugins }) => plugins === effect).length,
  );
  const summary = [
    changes.length === 0
      ? "no change found"
      : `${count(changes.length, "change")}, ${breaking || "none"} breaking for plugins`,
    ...(unknown > 0 ? [`${unknown} that cannot be compared`] : []),
  ].join(", ");
  if (ok) return [[green("OK"), `  ${summary}${breaking > 0 && !inRange ? `; ${to} is outside ^${from}` : ""}`]];
  return [
    [red("FAILED"), `  ${summary}, and ${to} still satisfies ^${from}`],
    [dim("  hint  "), `raise the contract's version to ${nextBreaking(from)}, or keep what plugins rely on`],
  ];
}

export function diffLines(report: Report): Line[] {
  const { name, from, to, changes, uncompared, failing } = report;
  return paragraphs([
    [[bold(name), ` ${from} → ${to}`]],
    ...changes.map(changeLines),
    section(
      "Types that read the same, but cannot be compared in full",
      uncompared.map((each) => [`${each.subject} ${each.name}`, each.part, dim(each.type)]),
    ),
    section(
      "Plugins that do not load",
      failing.map((each) => [each.name, red(each.code), each.message.split("\n")[0]!]),
    ),
    verdict(report),
  ]);
}
