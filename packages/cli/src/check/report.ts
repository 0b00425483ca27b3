import type { MortiseError, PluginInfo } from "@mortise/core";
import { reasonFor } from "../commands/list.ts";
import { warningLines } from "../output/error.ts";
import { bold, count, dim, green, indent, paragraphs, red, table, yellow, type Line } from "../output/text.ts";
import { briefValue } from "../output/value.ts";
import type { ExampleRun } from "@mortise/core/internal";

export interface Warning {
  readonly message: string;
  readonly plugins: readonly string[];
  readonly hook?: string;
}

export interface Findings {
  readonly ok: boolean;
  readonly plugins: readonly PluginInfo[];
  readonly examples: readonly ExampleRun[];
  readonly warnings: readonly Warning[];
  /** The required plugins without which the application would not start. */
  readonly refusal?: MortiseError;
}

type Explain = (error: unknown) => Line[];

function pluginLines({ plugins }: Findings, explain: Explain): Line[] {
  const rows = table(
    plugins.map((plugin) => {
      const checked = plugin.error !== undefined || plugin.status === "active";
      const mark = plugin.error ? red("✗ ") : checked ? green("✓ ") : dim("- ");
      const instance = plugin.instanceOf === undefined ? "" : `instance of ${plugin.instanceOf}`;
      const note = checked ? instance : `${plugin.status}: ${reasonFor(plugin, plugins)}`;
      return [[mark, plugin.name], dim(plugin.version), dim(note)];
    }),
  );
  return plugins.flatMap(({ error }, at) => [rows[at] ?? [], ...(error ? indent(explain(error), "    ") : [])]);
}

function exampleLines({ examples }: Findings, explain: Explain): Line[] {
  const groups = new Map<string, ExampleRun[]>();
  for (const run of examples) {
    const key = `${run.example} ${run.hook}`;
    groups.set(key, [...(groups.get(key) ?? []), run]);
  }
  const target = ({ plugin }: ExampleRun): string => plugin ?? "the whole hook";
  return [...groups.values()].flatMap((runs) => {
    const { hook, args } = runs[0] as ExampleRun;
    const given = Array.isArray(args) ? args.map((arg) => briefValue(arg, 32)).join(", ") : briefValue(args);
    const call = `${hook}(${given})`;
    const passed = runs.filter((run) => !run.error).map(target);
    return [
      ...(passed.length > 0 ? [[green("✓ "), call, dim(`  ${passed.join(", ")}`)]] : []),
      ...runs.flatMap((run) =>
        run.error ? [[red("✗ "), call, `  ${target(run)}`], ...indent(explain(run.error), "    ")] : [],
      ),
    ];
  });
}

function summary({ ok, plugins, examples, warnings }: Findings): Line {
  const tally = (noun: string, items: readonly { error?: unknown }[]): string => {
    const failed = items.filter((item) => item.error).length;
    return failed > 0 ? `${failed} of ${count(items.length, noun)} failed` : `${count(items.length, noun)} passed`;
  };
  const checked = plugins.filter(({ status }) => status === "active" || status === "failed");
  const counts = `${tally("plugin", checked)}, ${tally("example run", examples)}`;
  const warned = warnings.length > 0 ? [", ", yellow(count(warnings.length, "warning"))] : [];
  return [ok ? green("OK") : red("FAILED"), `  ${counts}`, ...warned];
}

export function findingLines(findings: Findings, explain: Explain): Line[] {
  const section = (title: string, lines: Line[]): Line[] => (lines.length > 0 ? [[bold(title)], ...indent(lines)] : []);
  return paragraphs([
    section("Plugins", pluginLines(findings, explain)),
    section("Examples", exampleLines(findings, explain)),
    section("The application would not start", findings.refusal ? explain(findings.refusal) : []),
    findings.warnings.flatMap(({ message }) => warningLines(message)),
    [summary(findings)],
  ]);
}
