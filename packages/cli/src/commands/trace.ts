import { MortiseError, type HookDefinition, type Host, type Trace, type TraceStep } from "@mortise/core";
import { FAILED, OK, type ExitCode } from "../failure.ts";
import { bold, cyan, dim, duration, green, red, table, yellow, type Line } from "../output/text.ts";
import { briefValue } from "../output/value.ts";
import type { Session } from "../session.ts";
import { hasResult, prepareCall } from "./hook.ts";

export const argumentList = (args: readonly unknown[]): string =>
  `(${args.map((arg) => briefValue(arg, 32)).join(", ")})`;

/** The lines of the tree to the left of each step. Built from the end, where it is known who has a later sibling. */
function branches(steps: readonly TraceStep[]): string[] {
  const followed: boolean[] = [];
  const drawn = steps.toReversed().map(({ depth }) => {
    const trunk = Array.from({ length: depth }, (_, level) => (followed[level] ? "│  " : "   ")).join("");
    const branch = followed[depth] ? "├─ " : "└─ ";
    followed.length = depth;
    followed[depth] = true;
    return trunk + branch;
  });
  return drawn.reverse();
}

/** An error that is an answer has no code of the host's, and goes by its class. */
const labelOf = (error: object | undefined): string =>
  error instanceof MortiseError ? error.code : error?.constructor?.name || "failed";

function outcome({ status, result, error, role }: TraceStep, definition: HookDefinition): Line {
  if (status === "unreached") return [dim("not reached")];
  if (status === "filtered") return [dim("filtered out")];
  if (status === "pending") return [yellow("still running when the call ended")];
  if (status === "failed") return [red(`✗ ${labelOf(error)}`)];
  if (definition.kind === "event") return [green("✓")];
  if (result !== undefined) return [green("→ "), briefValue(result)];
  const nothing = { first: "no answer", collect: "nothing", waterfall: "unchanged", loop: "done" }[definition.kind];
  return [dim(`→ ${role === "around" ? "undefined" : nothing}`)];
}

export function tree(
  name: string,
  definition: HookDefinition,
  called: string,
  { steps, result, error, ms }: Trace,
): Line[] {
  const prefixes = branches(steps);
  const rows = steps.map((step, at) => {
    const ran = step.status !== "unreached" && step.status !== "filtered";
    const given = step.status === "unreached" ? called : argumentList(step.args);
    return [
      [dim(prefixes[at] ?? ""), (ran ? cyan : dim)(step.plugin), dim(step.role === "handler" ? "" : ` (${step.role})`)],
      dim((ran && step.status !== "pending" ? duration(step.ms) : "").padStart(7)),
      // Arguments are repeated only where they differ from the call's, so that a change stands out.
      [given === called ? "" : `${given} `, ...outcome(step, definition)],
    ];
  });
  const value = hasResult(definition) ? [green("→ "), bold(briefValue(result, 200))] : [green("✓ done")];
  return [
    [bold(name), called, dim(`  ${definition.kind}`)],
    ...(rows.length > 0 ? table(rows) : [[dim("└─ no handlers")]]),
    [...(error ? [red(`✗ ${labelOf(error)}`)] : value), dim(`  in ${duration(ms)}`)],
  ];
}

export async function trace(session: Session, host: Host, name: string, words: string[]): Promise<ExitCode> {
  const { definition, args } = await prepareCall(host, name, words);
  // Taken now, as a handler may change an object that it is given.
  const called = argumentList(args);
  const traced = await host.trace(name, args);
  session.report(traced, () => tree(name, definition, called, traced));
  if (!traced.error) return OK;
  session.terminal.note([[], ...session.explain(traced.error)]);
  return FAILED;
}
